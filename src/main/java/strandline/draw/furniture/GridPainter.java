package strandline.draw.furniture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import strandline.common.Scalars;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.style.LabelStyle;
import strandline.style.Pen;
import strandline.style.text.TextBlock;

/** The grid for play, with each edge drawn once. */
public final class GridPainter {
    /** In smaller cells a 6 pt number would not fit. */
    private static final double SMALLEST_NUMBERED_MM = 8;

    private GridPainter() {}

    public static List<Mark> paint(PaintContext context, PlayGrid grid) {
        Pen pen = context.style().frame().grid();
        List<Mark> marks = new ArrayList<>();
        if (grid.size() < PlayGrid.SMALLEST_CELL_MM) return marks;
        LabelStyle figures = new LabelStyle(
                "Alegreya Sans",
                Scalars.clamp(0.32 * grid.size(), LabelStyle.MIN_POINTS, 14),
                pen.colour().opaque().faded(0.8),
                false,
                0);
        Map<Integer, List<Line>> rows = new TreeMap<>();
        Box frame = context.map().sheet().neatline();
        for (PlayGrid.Cell cell : grid.cells(context.area())) {
            List<Point> corners = grid.corners(cell);
            rows.computeIfAbsent(cell.row(), row -> new ArrayList<>())
                    .add(Line.of(corners.subList(0, corners.size() / 2 + 1)));
            Point at = grid.centre(cell).plus(0, -grid.size() / 2 + 0.9 * figures.size() * TextBlock.MM_PER_POINT);
            Box room = Box.around(at, 3.5, 1.2);
            if (grid.numbered()
                    && cell.column() >= 0
                    && grid.size() >= SMALLEST_NUMBERED_MM
                    && frame.contains(room)
                    && !context.meetsText(room)) {
                marks.add(
                        Mark.Text.of(context.typesetter().set(cell.number(), figures, context.style()), Arc.level(at)));
            }
        }
        rows.values().forEach(edges -> marks.add(Mark.Stroke.of(Java2dPaths.of(edges), pen)));
        return marks;
    }
}
