/** The manual, read from the files beside the program, and the first steps. */
package strandline.editor.help;
