/** Undo and redo. */
package strandline.edit.history;
