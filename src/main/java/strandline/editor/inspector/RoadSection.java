package strandline.editor.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import strandline.document.Item;
import strandline.document.Keyword;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.RoadKind;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.MapSession;

/** The kind of the selected roads. */
final class RoadSection implements InspectorSection {
    private final MapSession session;
    private final ChoiceViewModel<RoadKind> kind = new ChoiceViewModel<>(RoadKind.ROAD);

    RoadSection(MapSession session) {
        this.session = session;
    }

    @Override
    public Node load() {
        ComboBox<RoadKind> box = ControlBindings.choice(new ComboBox<>(), kind, Keyword::title);
        box.setId("road-kind");
        box.setAccessibleText("Kind of road");
        box.setPromptText("Choose a kind");
        return ControlFactory.row("Kind of road", "How it is drawn, and how fast it is travelled", box);
    }

    @Override
    public boolean show(List<Item<?>> selected) {
        List<PlaceItem.Road> roads = selected.stream()
                .filter(PlaceItem.Road.class::isInstance)
                .map(PlaceItem.Road.class::cast)
                .toList();
        if (roads.isEmpty()) return false;
        List<Optional<RoadKind>> kinds =
                roads.stream().map(this::kindOf).distinct().toList();
        kind.show(
                kinds.size() == 1 ? kinds.get(0).orElse(null) : null,
                List.of(RoadKind.values()),
                chosen -> session.applyAsOne(
                        "Make a " + Keyword.of(chosen),
                        roads.stream()
                                .map(road -> new PlaceEdit.SetRoad(road.id(), chosen))
                                .toList()));
        return true;
    }

    /** A sea lane is none of the kinds. */
    private Optional<RoadKind> kindOf(PlaceItem.Road road) {
        if (road.kind() != null || road.sea()) return Optional.ofNullable(road.kind());
        return Optional.of(road.isTrack(session.map()) ? RoadKind.TRACK : RoadKind.ROAD);
    }
}
