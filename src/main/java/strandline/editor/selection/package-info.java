/** Picking things on the map, and what can be done to them. */
package strandline.editor.selection;
