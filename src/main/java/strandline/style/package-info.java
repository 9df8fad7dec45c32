/** A map's look, as data. */
package strandline.style;
