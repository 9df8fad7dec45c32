/** The panels around the map: thin views over FXML layouts and view models. */
package strandline.editor.panels;
