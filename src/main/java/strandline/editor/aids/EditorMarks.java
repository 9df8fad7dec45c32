package strandline.editor.aids;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.document.LayerId;
import strandline.document.coastline.CoastGesture;
import strandline.document.project.ProjectSheet;
import strandline.editor.selection.ItemPicker;
import strandline.editor.selection.SelectionOutlines;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** The lines that the editor draws over the map and no export has, each with its meaning in words. */
public record EditorMarks(MapSession session, SelectionOutlines outlines) {
    static final String SECRET = "Violet dashes mark a secret, which is left off players' maps.";

    /** One line and what it means. */
    public record Mark(Line line, String meaning) {
        boolean isAt(Point point, double reach) {
            return line.bounds().grown(reach).contains(point) && new MeasuredLine(line).gapTo(point) < reach;
        }
    }

    /** Those on the map as it is shown, which lacks some layers while a slider moves. */
    private List<Line> secrets() {
        return outlines.secrets(new ItemPicker(
                session.shownProperty().get(),
                session.services().typesetter(),
                session.layerProperty().get()));
    }

    /** Locked areas are shown only while a coast tool is in hand. */
    private List<Line> locks(@Nullable LayerId toolLayer) {
        if (toolLayer != LayerId.COASTLINE || session.asPlayersProperty().get()) return List.of();
        return session.map().coastline().edits().stream()
                .flatMap(edit -> edit.gesture() instanceof CoastGesture.LockArea lock
                        ? Stream.of(lock.outline().closed())
                        : Stream.empty())
                .toList();
    }

    public List<Mark> all(@Nullable LayerId toolLayer) {
        List<Mark> marks = new ArrayList<>();
        secrets().forEach(line -> marks.add(new Mark(line, SECRET)));
        for (ProjectSheet sheet : new SheetOutlines(session).sheets())
            marks.add(new Mark(
                    SheetOutlines.of(sheet).outline(),
                    "The green box is the detail sheet " + sheet.name()
                            + ". Double-click it with Select to go there."));
        locks(toolLayer)
                .forEach(line -> marks.add(
                        new Mark(line, "The brown line is a locked area, which seeds and sliders leave as it is.")));
        session.ghostProperty()
                .get()
                .forEach(line -> marks.add(new Mark(line, "The red line is the shore as it was one round earlier.")));
        return marks;
    }

    public void paint(ToolOverlay overlay, @Nullable LayerId toolLayer) {
        session.ghostProperty().get().forEach(line -> overlay.faint(line, ToolOverlay.WARNING));
        for (Line lock : locks(toolLayer)) {
            overlay.faint(lock, Color.SADDLEBROWN);
            overlay.caption("Locked", lock.first());
        }
        new SheetOutlines(session).paint(overlay);
        secrets().forEach(line -> overlay.dashed(line, SelectionOutlines.SECRET));
    }
}
