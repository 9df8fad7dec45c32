/** Places and describes towns, and draws roads. */
package strandline.edit.places;
