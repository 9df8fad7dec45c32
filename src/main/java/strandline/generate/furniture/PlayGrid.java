package strandline.generate.furniture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.sheet.Sheet;
import strandline.generate.GeneratorSettings;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** A square or hex grid whose first cell touches the sheet's top left corner; {@code size} is across the flats, in mm. */
public record PlayGrid(Form form, double size, boolean numbered) {
    public static final double SMALLEST_CELL_MM = 2;
    private static final double ROW_SPACING = Math.sqrt(3) / 2;

    /** The shapes of cell. Odd rows of pointy hexes are shifted right, and odd columns of flat ones down. */
    public enum Form {
        SQUARE,
        HEX_POINTY,
        HEX_FLAT
    }

    /** A cell, counted from zero. */
    public record Cell(int column, int row) {
        /** Column letter and row number, which no spreadsheet mistakes for a date. */
        public String number() {
            return String.format(Locale.ROOT, "%s%d", letters(column), row + 1);
        }

        /** A to Z, then AA, as a spreadsheet names its columns. */
        public static String letters(int column) {
            return column < 0 ? "" : letters(column / 26 - 1) + (char) ('A' + column % 26);
        }
    }

    /** The map's grid, if it has one. */
    public static Optional<PlayGrid> of(MapDocument map) {
        GeneratorSettings settings =
                new GeneratorSettings(map.furniture().recipe().settings());
        return settings.is(FurnitureGenerator.GRID, "none") ? Optional.empty() : Optional.of(orSquare(map));
    }

    /** The map, unless its grid is too fine to draw. */
    public static MapDocument checked(MapDocument map) {
        if (of(map).filter(grid -> grid.size() < SMALLEST_CELL_MM).isPresent())
            throw new Refusal(
                    "A grid's cells must be at least " + Scalars.plain(SMALLEST_CELL_MM) + " mm across on the paper.");
        return map;
    }

    /** The map's grid, or squares of its cell size. */
    public static PlayGrid orSquare(MapDocument map) {
        GeneratorSettings settings =
                new GeneratorSettings(map.furniture().recipe().settings());
        double size = settings.number(FurnitureGenerator.CELL)
                * millimetres(settings.text(FurnitureGenerator.CELL_UNIT), map.sheet());
        return new PlayGrid(
                settings.is(FurnitureGenerator.GRID, "none")
                        ? Form.SQUARE
                        : Keyword.parse(Form.class, "grid", settings.text(FurnitureGenerator.GRID)),
                size,
                settings.is(FurnitureGenerator.NUMBERS, "yes"));
    }

    /** The length on the sheet of one of a unit. */
    public static double millimetres(String unit, Sheet sheet) {
        double mile = Units.KM_PER_MILE / sheet.kilometresPerMm();
        return switch (unit) {
            case "mm" -> 1;
            case "inches" -> 25.4;
            case "kilometres" -> 1 / sheet.kilometresPerMm();
            case "leagues" -> 3 * mile;
            case "days" -> 24 * mile;
            default -> mile;
        };
    }

    /** The distance between the centres of neighbouring columns and rows. */
    public Point pitch() {
        return new Point(
                form == Form.HEX_FLAT ? size * ROW_SPACING : size, form == Form.HEX_POINTY ? size * ROW_SPACING : size);
    }

    public Point centre(Cell cell) {
        double corner = size / Math.sqrt(3);
        Point step = new Point(cell.column() * pitch().x(), cell.row() * pitch().y());
        return switch (form) {
            case SQUARE -> step.plus(size / 2, size / 2);
            case HEX_POINTY -> step.plus(size / 2 * (1 + (cell.row() & 1)), corner);
            case HEX_FLAT -> step.plus(corner, size / 2 * (1 + (cell.column() & 1)));
        };
    }

    /** Clockwise. */
    public List<Point> corners(Cell cell) {
        int sides = form == Form.SQUARE ? 4 : 6;
        double turn = form == Form.HEX_FLAT ? 0 : Math.PI / sides;
        return IntStream.range(0, sides)
                .mapToObj(i -> centre(cell)
                        .plus(Point.polar(size / 2 / Math.cos(Math.PI / sides), turn + 2 * Math.PI * i / sides)))
                .toList();
    }

    /** Every cell that meets the box, and a few around it. */
    public List<Cell> cells(Box box) {
        List<Cell> cells = new ArrayList<>();
        for (int row = (int) Math.floor(box.minY() / pitch().y()) - 2; row <= box.maxY() / pitch().y() + 1; row++) {
            for (int column = (int) Math.floor(box.minX() / pitch().x()) - 2;
                    column <= box.maxX() / pitch().x() + 1;
                    column++) cells.add(new Cell(column, row));
        }
        return cells;
    }

    /** The numbered cells that lie at least partly in a box, row by row. */
    public List<Cell> cellsOn(Box box) {
        return cells(box).stream()
                .filter(cell -> cell.column() >= 0
                        && cell.row() >= 0
                        && Box.of(corners(cell)).grown(-0.01).meets(box))
                .toList();
    }

    public Cell cellAt(Point point) {
        return cells(Box.around(point, 0)).stream()
                .min(Comparator.comparingDouble(cell -> centre(cell).distance(point)))
                .orElseThrow();
    }
}
