/** The controls for free drawings: their look, and their groups. */
package strandline.editor.drawings;
