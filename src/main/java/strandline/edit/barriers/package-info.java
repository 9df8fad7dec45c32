/** Grows, reshapes and trims chains. */
package strandline.edit.barriers;
