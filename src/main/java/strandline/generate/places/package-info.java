/** Founds places and lays roads. */
package strandline.generate.places;
