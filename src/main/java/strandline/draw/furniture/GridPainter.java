package strandline.draw.furniture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.draw.Scene;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.Lettering;
import strandline.style.Pen;
import strandline.style.text.TextBlock;

/** The grid for play, with each edge drawn once. */
public final class GridPainter {
    /** In smaller cells a 6 pt number would not fit. */
    private static final double SMALLEST_NUMBERED_MM = 8;

    private GridPainter() {}

    public static List<Mark> paint(Scene scene, PlayGrid grid) {
        Pen pen = scene.style().frame().grid();
        List<Mark> marks = new ArrayList<>();
        if (grid.size() < PlayGrid.SMALLEST_CELL_MM) return marks;
        Lettering figures = new Lettering(
                "Alegreya Sans",
                Scalars.clamp(0.32 * grid.size(), Lettering.MIN_POINTS, 14),
                pen.colour().opaque().faded(0.8),
                false,
                0);
        Map<Integer, List<Line>> rows = new TreeMap<>();
        Box frame = scene.map().sheet().neatline();
        for (PlayGrid.Cell cell : grid.cells(scene.area())) {
            List<Point> corners = grid.corners(cell);
            rows.computeIfAbsent(cell.row(), row -> new ArrayList<>())
                    .add(Line.of(corners.subList(0, corners.size() / 2 + 1)));
            Point at = grid.centre(cell).plus(0, -grid.size() / 2 + 0.9 * figures.size() * TextBlock.MM_PER_POINT);
            Box room = Box.around(at, 3.5, 1.2);
            if (grid.numbered()
                    && cell.column() >= 0
                    && grid.size() >= SMALLEST_NUMBERED_MM
                    && frame.contains(room)
                    && !scene.meetsText(room)) {
                marks.add(Mark.Text.of(scene.typesetter().set(cell.number(), figures, scene.style()), Arc.level(at)));
            }
        }
        rows.values().forEach(edges -> marks.add(Mark.Stroke.of(Outlines.of(edges), pen)));
        return marks;
    }
}
