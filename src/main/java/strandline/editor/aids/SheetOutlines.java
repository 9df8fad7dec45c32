package strandline.editor.aids;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.paint.Color;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Where the details of the sheet in focus lie on it. */
public record SheetOutlines(MapSession session) {
    public static final Color COLOUR = Color.web("#0a7a6c");

    /** Players are shown none. The smallest comes first, since it is the hardest to hit. */
    public List<ProjectSheet> sheets() {
        Project project = session.project();
        return session.asPlayersProperty().get()
                ? List.of()
                : project.detailsOf(project.focus()).stream()
                        .sorted(Comparator.comparingDouble(sheet -> of(sheet).longSide()))
                        .toList();
    }

    public static Box of(ProjectSheet sheet) {
        return sheet.outline().orElseThrow();
    }

    public Optional<ProjectSheet> edgeAt(Point point, double grip) {
        return sheets().stream()
                .filter(sheet -> Math.abs(of(sheet).inset(point)) < grip)
                .findFirst();
    }

    public Optional<ProjectSheet> at(Point point, double grip) {
        return edgeAt(point, grip)
                .or(() -> sheets().stream()
                        .filter(sheet -> of(sheet).contains(point))
                        .findFirst());
    }

    public void paint(ToolOverlay overlay) {
        for (ProjectSheet sheet : sheets()) {
            overlay.line(of(sheet).outline(), COLOUR);
            overlay.caption(sheet.name(), of(sheet).at(0, 0).plus(-12 * overlay.pixel(), 7 * overlay.pixel()));
        }
    }
}
