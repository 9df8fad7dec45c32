/** The edits of free drawings. */
package strandline.edit.drawings;
