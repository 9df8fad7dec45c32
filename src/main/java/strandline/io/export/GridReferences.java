package strandline.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.draw.DrawingBuilder;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.pdf.PageMarks;
import strandline.style.LabelStyle;
import strandline.style.text.Typesetter;

/**
 * The cells by which a list cites places on a sheet. They are the play grid's if that is drawn. A PDF with a list in it
 * letters them in the margin, and otherwise marks squares of its own.
 *
 * @param drawn whether the cells are a play grid that shows on the sheet
 */
public record GridReferences(MapDocument map, PlayGrid grid, boolean drawn, boolean cited) {
    /** Narrower cells have no room for a letter in the margin. */
    private static final double NARROWEST_MM = 6;

    private static final double ATLAS_CELL_MM = 42;
    private static final double CROSS_MM = 1.1;

    public static GridReferences of(MapDocument map, ExportOptions options) {
        ExportExtent exportExtent = options.extract();
        boolean lettered = options.pages().gazetteer() || options.pages().allSheets();
        Optional<PlayGrid> shown = PlayGrid.of(map)
                .filter(grid -> !exportExtent.hideGrid()
                        && (exportExtent.layers().isEmpty()
                                || exportExtent.layers().contains(DrawingBuilder.GRID))
                        && (!lettered || grid.size() >= NARROWEST_MM));
        double usual = PlayGrid.orSquare(map).size();
        return new GridReferences(
                map,
                shown.orElseGet(() -> new PlayGrid(
                        PlayGrid.Form.SQUARE,
                        options.pages().allSheets() || usual < NARROWEST_MM
                                ? ATLAS_CELL_MM * map.sheet().detail()
                                : usual,
                        false)),
                shown.isPresent(),
                lettered || shown.isPresent());
    }

    /** Empty if the sheet shows no cell there. */
    public String at(Point point) {
        if (!cited) return "";
        PlayGrid.Cell cell = grid.cellAt(map.sheet().neatline().grown(-0.01).nearest(point));
        return new PlayGrid.Cell(Math.max(0, cell.column()), Math.max(0, cell.row())).number();
    }

    /** The line in the margin that letters and numbers stand on. */
    public Box band() {
        return map.sheet().neatline().grown(0.3 * map.sheet().neatline().minX());
    }

    /** Letters above and below, numbers at both sides, and a cross at each corner of cells that are not drawn. */
    public void mark(PageMarks marks, Typesetter typesetter) {
        List<Box> taken = new ArrayList<>(
                map.furniture().items().stream().map(FurniturePiece::bounds).toList());
        map.labels()
                .items()
                .forEach(label -> label.shown()
                        .ifPresent(arc ->
                                taken.add(label.set(typesetter, map.style()).bounds(arc))));
        Box frame = map.sheet().neatline();
        Box band = band();
        double points = Scalars.clamp(0.8 * frame.minX(), LabelStyle.MIN_POINTS, 14);
        Map<Integer, Box> columns = new TreeMap<>();
        Map<Integer, Box> rows = new TreeMap<>();
        for (PlayGrid.Cell cell : grid.cells(frame)) {
            Box part = Box.of(grid.corners(cell)).intersection(frame);
            if (part.isEmpty() || part.shortSide() < 0.01) continue;
            columns.merge(Math.max(0, cell.column()), part, Box::union);
            rows.merge(Math.max(0, cell.row()), part, Box::union);
            Point corner = part.at(0, 0);
            if (drawn || (cell.column() <= 0 && cell.row() <= 0)) continue;
            if (taken.stream().noneMatch(Box.around(corner, CROSS_MM)::meets)) cross(marks, corner);
            if (part.maxX() == frame.maxX()) cross(marks, part.at(1, 0));
            if (part.maxY() == frame.maxY()) cross(marks, part.at(0, 1));
        }
        columns.forEach((column, part) -> List.of(band.minY(), band.maxY())
                .forEach(y -> marks.tablet(
                        PlayGrid.Cell.letters(column),
                        points,
                        new Point(part.centre().x(), y),
                        false)));
        rows.forEach((row, part) -> List.of(band.minX(), band.maxX())
                .forEach(x -> marks.tablet(
                        String.valueOf(row + 1),
                        points,
                        new Point(x, part.centre().y()),
                        false)));
    }

    private static void cross(PageMarks marks, Point at) {
        marks.line(at.plus(-CROSS_MM, 0), at.plus(CROSS_MM, 0));
        marks.line(at.plus(0, -CROSS_MM), at.plus(0, CROSS_MM));
    }
}
