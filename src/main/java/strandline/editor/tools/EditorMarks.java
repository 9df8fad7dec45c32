package strandline.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import strandline.document.LayerId;
import strandline.document.coastline.CoastGesture;
import strandline.document.project.ProjectSheet;
import strandline.editor.selection.ItemPicker;
import strandline.editor.selection.SelectionOutlines;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** The lines that the editor draws over the map and no export has, each with its meaning in words. */
record EditorMarks(MapSession session, SelectionOutlines outlines) {
    static final String SECRET = "Violet dashes mark a secret, which is left off players' maps.";

    /** One line and what it means. */
    record Mark(Line line, String meaning) {
        boolean isAt(Pointer pointer) {
            double reach = 0.6 * pointer.grip();
            return line.bounds().grown(reach).contains(pointer.at())
                    && new MeasuredLine(line).gapTo(pointer.at()) < reach;
        }
    }

    /** Locked areas are shown only while a coast tool is in hand. */
    private List<Line> locks(Tool tool) {
        if (tool.card().layer() != LayerId.COASTLINE
                || session.asPlayersProperty().get()) return List.of();
        return session.map().coastline().edits().stream()
                .flatMap(edit -> edit.gesture() instanceof CoastGesture.LockArea lock
                        ? Stream.of(lock.outline().closed())
                        : Stream.empty())
                .toList();
    }

    List<Mark> all(Tool tool) {
        List<Mark> marks = new ArrayList<>();
        outlines.secrets(ItemPicker.of(session)).forEach(line -> marks.add(new Mark(line, SECRET)));
        for (ProjectSheet sheet : new SheetOutlines(session).sheets())
            marks.add(new Mark(
                    SheetOutlines.of(sheet).outline(),
                    "The green box is the detail sheet " + sheet.name()
                            + ". Double-click it with Select to go there."));
        locks(tool)
                .forEach(line -> marks.add(
                        new Mark(line, "The brown line is a locked area, which seeds and sliders leave as it is.")));
        session.ghostProperty()
                .get()
                .forEach(line -> marks.add(new Mark(line, "The red line is the shore as it was one round earlier.")));
        return marks;
    }

    void paint(ToolOverlay overlay, Tool tool) {
        session.ghostProperty().get().forEach(line -> overlay.faint(line, ToolOverlay.WARNING));
        for (Line lock : locks(tool)) {
            overlay.faint(lock, Color.SADDLEBROWN);
            overlay.caption("Locked", lock.first());
        }
        new SheetOutlines(session).paint(overlay);
        outlines.secrets(ItemPicker.of(session)).forEach(line -> overlay.dashed(line, SelectionOutlines.SECRET));
    }
}
