/** The window. Only this package and those in it know JavaFX. */
package strandline.editor;
