/** Free drawings, their groups and their edits. */
package strandline.document.drawings;
