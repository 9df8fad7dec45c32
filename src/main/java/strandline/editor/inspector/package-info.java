/** Sections of the inspector for particular kinds of item. */
package strandline.editor.inspector;
