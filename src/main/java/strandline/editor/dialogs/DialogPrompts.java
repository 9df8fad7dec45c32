package strandline.editor.dialogs;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.Prompts;

/** Asks the mapmaker's answers in modal dialogs. */
public record DialogPrompts(Window owner) implements Prompts {
    @Override
    public Unsaved askAboutChanges(String name) {
        return ask("Save the changes to " + name + "?", "Save", "Don't save", "Cancel");
    }

    @Override
    public Unsaved askAboutRecovery(String question) {
        return ask(question, "Recover", "Delete it", "Not now");
    }

    private Unsaved ask(String question, String keep, String lose, String neither) {
        ButtonType save = new ButtonType(keep, ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType(lose, ButtonBar.ButtonData.NO);
        return alert(
                        Alert.AlertType.WARNING,
                        question,
                        save,
                        discard,
                        new ButtonType(neither, ButtonBar.ButtonData.CANCEL_CLOSE))
                .showAndWait()
                .map(answer ->
                        answer.equals(save) ? Unsaved.SAVE : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL)
                .orElse(Unsaved.CANCEL);
    }

    @Override
    public boolean confirm(String question, String yes, String no) {
        ButtonType agree = new ButtonType(yes, ButtonBar.ButtonData.OK_DONE);
        return alert(
                        Alert.AlertType.CONFIRMATION,
                        question,
                        agree,
                        new ButtonType(no, ButtonBar.ButtonData.CANCEL_CLOSE))
                .showAndWait()
                .filter(agree::equals)
                .isPresent();
    }

    @Override
    public void showError(String sentence) {
        alert(Alert.AlertType.ERROR, sentence, ButtonType.OK).show();
    }

    private static ButtonType cancel() {
        return new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private Alert alert(Alert.AlertType type, String text, ButtonType... buttons) {
        Alert alert = new Alert(type, text, buttons);
        alert.initOwner(owner);
        alert.setTitle("Strandline");
        alert.setHeaderText(null);
        alert.getDialogPane().setMinHeight(Control.USE_PREF_SIZE);
        return alert;
    }

    /** A dialog with some content, a button that does the deed, and Cancel. */
    static Dialog<Boolean> form(
            Window owner, String title, String deed, Node content, ObservableValue<Boolean> invalid) {
        Dialog<Boolean> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        ButtonType proceed = new ButtonType(deed, ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().setAll(proceed, cancel());
        // The theme leaves the left margin to an icon, which a form does not have.
        content.setStyle("-fx-padding: 14 14 0 14");
        // On Linux a new window may first report a tiny size, and the dialog then shrinks to its least.
        if (content instanceof Region region) region.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        ControlFactory.styled(dialog.getDialogPane()).setContent(content);
        growWithContent(dialog.getDialogPane());
        Node button = dialog.getDialogPane().lookupButton(proceed);
        button.setId("proceed");
        button.disableProperty().bind(invalid);
        dialog.setResultConverter(proceed::equals);
        // Enter would press whichever button has the focus, which is Cancel while the deed is not yet possible. Some
        // fields and lists would keep Escape.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean choosing = event.getTarget() instanceof ComboBoxBase<?> box && box.isShowing();
            if (choosing || (event.getCode() != KeyCode.ENTER && event.getCode() != KeyCode.ESCAPE)) return;
            event.consume();
            if (event.getCode() == KeyCode.ESCAPE) {
                dialog.close();
                return;
            }
            if (event.getTarget() instanceof ComboBox<?> box) box.commitValue();
            ((Button) button).fire();
        });
        return dialog;
    }

    /** Options and advice come and go, and a dialog would otherwise keep the size that it opened with. */
    private static void growWithContent(DialogPane pane) {
        Scene scene = pane.getScene();
        double[] granted = {0};
        scene.addPostLayoutPulseListener(() -> {
            double wanted = pane.prefHeight(pane.getWidth());
            if (wanted <= scene.getHeight() + 1 || wanted == granted[0]) return;
            granted[0] = wanted;
            scene.getWindow().sizeToScene();
        });
    }
}
