/** Paints, erases and places cover. */
package strandline.edit.cover;
