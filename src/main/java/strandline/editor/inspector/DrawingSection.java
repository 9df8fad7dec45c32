package strandline.editor.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingGroup;
import strandline.document.drawings.FreeDrawing;
import strandline.document.edits.MapEdit;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.drawings.LookChange;
import strandline.editor.drawings.LookControls;
import strandline.editor.session.MapSession;

/** The inspector's controls for the selected drawings: their look, and their group. */
final class DrawingSection implements InspectorSection {
    private final MapSession session;
    private final LookControls controls;
    private final ChoiceViewModel<String> group = new ChoiceViewModel<>(DrawingGroup.USUAL);
    private String newGroup = "";

    DrawingSection(MapSession session) {
        this.session = session;
        controls = new LookControls(session, "drawing-");
    }

    @Override
    public Node load() {
        VBox box = new VBox(6);
        box.getChildren().setAll(controls.rows());
        ComboBox<String> groups = ControlFactory.described(
                ControlBindings.choice(new ComboBox<>(), group, name -> name.equals(newGroup) ? "A new group" : name),
                "Group",
                "Groups are hidden, renamed and reordered in the Drawings layer");
        groups.setId("drawing-group");
        box.getChildren().add(ControlFactory.row("Group", groups));
        return box;
    }

    /** Shows the first one's look, and changes them all. */
    @Override
    public boolean show(List<Item<?>> selected) {
        List<FreeDrawing> drawings = selected.stream()
                .filter(FreeDrawing.class::isInstance)
                .map(FreeDrawing.class::cast)
                .toList();
        if (drawings.isEmpty()) return false;
        Function<LookChange, List<Edit>> edits =
                change -> drawings.stream().<Edit>map(change::madeTo).toList();
        controls.show(
                drawings.get(0).kind(),
                drawings.get(0).look(),
                session.map().style(),
                change -> session.preview(new MapEdit.Batch(edits.apply(change))),
                change -> session.applyAsOne(change.title(), edits.apply(change)));
        List<String> names = new ArrayList<>(DrawingGroup.allOn(session.map()).stream()
                .map(DrawingGroup::name)
                .toList());
        newGroup = DrawingGroup.freshName(names);
        names.add(newGroup);
        group.showShared(
                drawings.stream().map(drawing -> drawing.group().name()).toList(),
                names,
                name -> session.applyAsOne(
                        "Move to the group " + name,
                        drawings.stream()
                                .map(drawing -> DrawingEdit.SetDrawing.group(drawing.id(), name))
                                .toList()));
        return true;
    }
}
