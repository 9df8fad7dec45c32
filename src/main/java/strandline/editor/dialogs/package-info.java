/** Modal dialogs, each with an FXML layout. */
package strandline.editor.dialogs;
