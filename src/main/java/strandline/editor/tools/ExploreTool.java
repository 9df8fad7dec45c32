package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.document.edits.PlayEdit;
import strandline.draw.Java2dPaths;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Marks what the players have explored: by the cell where the map has a grid, and else with a brush. Shift forgets. */
final class ExploreTool extends PathRecordingTool {
    private static final Color SHADE = Color.rgb(30, 24, 18, 0.45);

    private final MapSession session;
    private final ToolSettings settings;
    private final BooleanProperty byCell = new SimpleBooleanProperty(true);

    ExploreTool(Card card, MapSession session, ToolSettings settings) {
        super(card);

        this.session = session;
        this.settings = settings;
    }

    BooleanProperty byCell() {
        return byCell;
    }

    private Optional<PlayGrid> grid() {
        return PlayGrid.of(session.map()).filter(any -> byCell.get());
    }

    private List<PlayGrid.Cell> cells(PlayGrid grid, List<Point> path) {
        return Curves.densified(Line.of(path), grid.size() / 4).points().stream()
                .filter(session.map().sheet().bounds()::contains)
                .map(grid::cellAt)
                .filter(cell -> cell.column() >= 0 && cell.row() >= 0)
                .distinct()
                .toList();
    }

    @Override
    public void release(Pointer pointer) {
        List<Point> path = List.copyOf(points);
        if (!cancel()) return;
        List<String> cells = grid().stream()
                .flatMap(grid -> cells(grid, path).stream())
                .map(PlayGrid.Cell::number)
                .toList();
        if (grid().isPresent() && cells.isEmpty()) return;
        session.apply(
                pointer.shift() ? "Unexplore" : "Explore",
                List.of(
                        grid().isPresent()
                                ? new PlayEdit.ExploreCells(cells, pointer.shift())
                                : new PlayEdit.Explore(Line.of(path), settings.millimetres(), pointer.shift())));
    }

    @Override
    public void paint(ToolOverlay overlay, @Nullable Pointer pointer) {
        Region explored = session.map().campaign().explored();
        if (explored != null && !session.asPlayersProperty().get()) {
            Path2D unknown = new Path2D.Float(Path2D.WIND_EVEN_ODD);
            unknown.append(Java2dPaths.of(List.of(session.map().sheet().bounds().outline())), false);
            unknown.append(
                    Java2dPaths.of(explored.clipped(session.map().sheet().bounds()).rings().stream()
                            .map(Line::reversed)
                            .toList()),
                    false);
            overlay.fill(unknown, SHADE);
        }
        List<Point> path = points.isEmpty() && pointer != null ? List.of(pointer.at()) : points;
        if (path.isEmpty()) return;
        grid().ifPresentOrElse(
                        grid -> cells(grid, path)
                                .forEach(cell -> overlay.area(Line.ring(grid.corners(cell)), ToolOverlay.ACCENT)),
                        () -> overlay.band(Line.of(path), settings.millimetres(), ToolOverlay.ACCENT));
    }
}
