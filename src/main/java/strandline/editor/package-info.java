/** The window. This floor alone knows JavaFX. */
package strandline.editor;
