package strandline.editor.tools;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import strandline.document.Keyword;
import strandline.document.edits.PlayEdit;
import strandline.document.places.TravelMode;
import strandline.editor.controls.ControlFactory;
import strandline.editor.dialogs.SpeedsDialog;
import strandline.editor.session.MapSession;
import strandline.generate.furniture.PlayGrid;
import strandline.generate.travel.Journey;

/** The toolbar's controls for the tools of play. */
public final class PlayToolOptions {
    private PlayToolOptions() {}

    /** Empty for any other tool. */
    public static Optional<Node> of(Tool tool, MapSession session) {
        if (tool instanceof JourneyTool journey) {
            ComboBox<TravelMode> by = ControlFactory.choice(
                    "Travel by",
                    List.of(TravelMode.values()),
                    journey.by().get(),
                    travelMode -> Keyword.title(new Journey(travelMode, List.of()).manner()),
                    journey.by()::set);
            by.setId("travel-by");
            Button keep = ControlFactory.button("Keep as a trail", "Draw this route on the map", journey::keep);
            keep.setId("keep-trail");
            keep.disableProperty().bind(journey.found().map(Optional::isEmpty));
            Button speeds = ControlFactory.button(
                    "Speeds…",
                    "How far a day takes you over each kind of ground",
                    () -> SpeedsDialog.show(by.getScene().getWindow(), session));
            speeds.setId("speeds");
            return Optional.of(row(by, keep, speeds));
        }
        if (!(tool instanceof ExploreTool explore)) return Optional.empty();
        CheckBox byCell = ControlFactory.check("Whole cells", explore.byCell().get(), explore.byCell()::set);
        byCell.disableProperty()
                .bind(session.mapProperty().map(map -> PlayGrid.of(map).isEmpty()));
        CheckBox players = ControlFactory.check("As players see it", false, seen -> {});
        players.selectedProperty().bindBidirectional(session.asPlayersProperty());
        Button all = ControlFactory.button(
                "Show them everything",
                "Take this sheet's marks of exploring away",
                () -> session.apply("Show players everything", List.of(new PlayEdit.ExploreAll(false))));
        all.disableProperty()
                .bind(session.mapProperty().map(map -> map.campaign().explored() == null));
        return Optional.of(row(byCell, players, all));
    }

    private static Node row(Node... controls) {
        HBox row = new HBox(10, controls);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
