/** Rivers and tarns, and their edits. */
package strandline.document.rivers;
