/** Places and roads, and their edits. */
package strandline.document.places;
