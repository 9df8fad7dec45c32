package strandline.editor.dialogs;

import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.MapSession;
import strandline.generate.Parameter;

/** Asks by how many degrees to turn the whole map. */
public final class TurnDialog {
    private static final Parameter.Amount ANGLE = Parameter.amount("The angle", -360, 360, 30, "Degrees clockwise");

    private TurnDialog() {}

    public static void show(Window owner, MapSession session) {
        TextField angle = new TextField(ANGLE.usual());
        angle.setId("turn-angle");
        angle.setPrefColumnCount(5);
        Label problem = new Label();
        problem.getStyleClass().add("danger");
        angle.textProperty().subscribe(text -> {
            try {
                ANGLE.checked(text);
                problem.setText("");
            } catch (Refusal | IllegalArgumentException e) {
                problem.setText(e.getMessage());
            }
        });
        VBox content = new VBox(
                10,
                ControlFactory.row("Angle", ANGLE.help(), angle, new Label("° clockwise")),
                ControlFactory.note(
                        "Names and symbols stay upright, and north stays at the top. The paper grows if the land needs it."),
                problem);
        content.setPrefSize(380, 130);
        if (DialogPrompts.form(
                        owner,
                        "Turn the map",
                        "Turn",
                        content,
                        problem.textProperty().isNotEmpty())
                .showAndWait()
                .orElse(false)) session.apply(new MapEdit.TurnMap(Double.parseDouble(ANGLE.checked(angle.getText()))));
    }
}
