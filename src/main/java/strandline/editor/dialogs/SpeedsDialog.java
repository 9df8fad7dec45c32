package strandline.editor.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import strandline.common.Scalars;
import strandline.document.CampaignState;
import strandline.document.Keyword;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.edits.PlayEdit;
import strandline.document.places.TravelMode;
import strandline.document.places.TravelTerrain;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.MapSession;
import strandline.generate.Parameter;

/** The project's speeds of travel, in the map's units. */
public final class SpeedsDialog {
    private SpeedsDialog() {}

    public static void show(Window owner, MapSession session) {
        CampaignState campaign = session.map().campaign();
        Units units = Units.of(session.map());
        GridPane table = new GridPane(8, 5);
        Label problem = new Label();
        problem.getStyleClass().add("danger");
        problem.setWrapText(true);
        problem.setMaxWidth(360);
        Map<TextField, Supplier<Optional<PlayEdit.SetSpeed>>> fields = new LinkedHashMap<>();
        for (TravelMode by : TravelMode.values())
            table.add(
                    new Label(Keyword.title(by)),
                    1 + List.of(TravelMode.values()).indexOf(by),
                    0);
        for (TravelTerrain over : TravelTerrain.values()) {
            int row = table.getRowCount();
            table.add(new Label(Keyword.title(over)), 0, row);
            for (TravelMode by : TravelMode.values()) {
                if (!over.suits(by)) continue;
                String shown = Units.digits(units.fromKilometres(campaign.speed(by, over)))
                        .replace(",", "");
                TextField field = new TextField(shown);
                field.setId("speed-" + Keyword.of(by) + "-" + Keyword.of(over));
                field.setAccessibleText(Keyword.title(by) + ", " + Keyword.of(over));
                field.setPrefColumnCount(4);
                fields.put(
                        field,
                        () -> Optional.of(field.getText())
                                .filter(typed -> !typed.equals(shown))
                                .map(typed -> new PlayEdit.SetSpeed(by, over, kilometres(typed, units))));
                table.add(field, 1 + List.of(TravelMode.values()).indexOf(by), row);
            }
        }
        Supplier<List<PlayEdit.SetSpeed>> edits = () -> fields.values().stream()
                .flatMap(change -> change.get().stream())
                .toList();
        fields.keySet()
                .forEach(field -> field.textProperty().subscribe(() -> {
                    try {
                        edits.get().forEach(set -> campaign.withSpeed(set.by(), set.over(), set.speed()));
                        problem.setText("");
                    } catch (Refusal | IllegalArgumentException e) {
                        problem.setText(e.getMessage());
                    }
                }));
        VBox content = new VBox(
                10,
                ControlFactory.note(Keyword.title(units) + " a day, for the whole project. 0 closes that ground."),
                table,
                problem);
        if (DialogPrompts.form(
                                owner,
                                "Speeds",
                                "Change",
                                content,
                                problem.textProperty().isNotEmpty())
                        .showAndWait()
                        .orElse(false)
                && !edits.get().isEmpty()) session.apply("Change speeds", edits.get());
    }

    private static double kilometres(String typed, Units units) {
        double fastest = Math.floor(units.fromKilometres(CampaignState.FASTEST));
        return Scalars.rounded(units.toKilometres(Double.parseDouble(
                Parameter.amount("A speed", 0, fastest, 0, "").checked(typed))));
    }
}
