/** Draws and reshapes rivers. */
package strandline.edit.rivers;
