package strandline.io.export.raster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.draw.raster.PixelWindow;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.ExportOptions;

/**
 * The pixels of an image, settled before anything is drawn.
 *
 * @param perCell whole pixels to a grid cell, or 0 if the image is not for a tabletop
 */
public record RasterPlan(PixelWindow view, double dpi, int perCell, PlayGrid grid) {
    public static final int MAX_SIDE_PIXELS = 100_000;
    public static final int TABLETOP_PIXELS = 8192;
    private static final int USUAL_PER_CELL = 280;
    private static final int ROLL20_PER_CELL = 70;
    public static final int FOUNDRY_LEAST_PER_CELL = 20;
    /** The most pixels that a side may have in files of some extension. */
    public record SideLimit(String extension, int pixels) {
        int rounded(double side) {
            if (!(side >= 0.5 && side < pixels + 0.5))
                throw new Refusal(
                        "An image with a side of " + Scalars.plain(Math.rint(side)) + " pixels cannot be made; a ."
                                + extension + " file's sides must be from 1 to " + pixels + " pixels.");
            return (int) Math.round(side);
        }
    }

    /** An image sized by resolution, by width or by pixels to a cell, as the options ask. */
    public static RasterPlan of(MapDocument map, ExportOptions options, SideLimit limit) {
        if (options.pixels().perCell() != null) return inWholeCells(map, options, limit);
        Box sheet = options.extract().sheetOf(map.sheet()).bounds();
        double enlarge = options.extract().enlarge();
        Integer width = options.pixels().width();
        double scale = width == null ? options.pixels().dpi() * enlarge / 25.4 : width / sheet.width();
        PixelWindow view =
                PixelWindow.of(sheet, limit.rounded(sheet.width() * scale), limit.rounded(sheet.height() * scale));
        return new RasterPlan(view, scale * 25.4 / enlarge, 0, PlayGrid.orSquare(map));
    }

    /** An image with a whole number of pixels to a grid cell, however its size was asked for. */
    public static RasterPlan inWholeCells(MapDocument map, ExportOptions options, SideLimit limit) {
        Box sheet = options.extract().sheetOf(map.sheet()).bounds();
        double enlarge = options.extract().enlarge();
        PlayGrid grid = PlayGrid.orSquare(map);
        Integer width = options.pixels().width();
        Integer asked = options.pixels().perCell();
        // Squares are filled out to whole cells; hexes cannot be.
        boolean square = grid.form() == PlayGrid.Form.SQUARE;
        double across = square ? Math.ceil(sheet.width() / grid.size() - 1e-6) : sheet.width() / grid.size();
        double down = square ? Math.ceil(sheet.height() / grid.size() - 1e-6) : sheet.height() / grid.size();
        int perCell = asked != null && asked > 0
                ? asked
                : (int) Math.max(
                        1,
                        width != null
                                ? width / across
                                : Math.min(USUAL_PER_CELL, TABLETOP_PIXELS / Math.max(across, down)));
        double scale = perCell / grid.size();
        return new RasterPlan(
                new PixelWindow(
                        Point.ZERO, scale, scale, 0, 0, limit.rounded(across * perCell), limit.rounded(down * perCell)),
                scale * 25.4 / enlarge,
                perCell,
                grid);
    }

    /** The size, and for a tabletop the values to enter there. {@code hideGrid} says how to leave the grid out. */
    public String description(String hideGrid) {
        String size = view.width() + " × " + view.height() + " pixels";
        if (perCell == 0) return size + " at " + Math.round(dpi) + " dpi.";
        String foundry = perCell < FOUNDRY_LEAST_PER_CELL
                ? "Foundry needs at least " + FOUNDRY_LEAST_PER_CELL
                        + " pixels a cell, so give more, or use larger cells"
                : "In Foundry: grid type "
                        + (grid.form() == PlayGrid.Form.SQUARE
                                ? "Square"
                                : "Hexagonal " + (grid.form() == PlayGrid.Form.HEX_POINTY ? "Rows" : "Columns")
                                        + " - Even")
                        + ", grid size " + perCell;
        if (grid.form() != PlayGrid.Form.SQUARE)
            return size + ". " + foundry + (perCell < FOUNDRY_LEAST_PER_CELL ? "" : ", padding 0")
                    + ". Roll20's hexes are not regular, so they will drift from these; there, turn its grid off or "
                    + hideGrid + ".";
        int across = view.width() / perCell;
        int down = view.height() / perCell;
        return size + ", " + across + " × " + down + " cells. " + foundry + ". In Roll20: a page of " + across + " × "
                + down + " cells, with the image set to " + across * ROLL20_PER_CELL + " × " + down * ROLL20_PER_CELL
                + " pixels.";
    }

    /** A size as people write it, in the decimal megabytes that are the smaller; 0 for an empty text. */
    public static long bytes(String text) {
        if (text.isBlank()) return 0;
        Matcher size = Pattern.compile("(?i)\\s*(\\d{1,6}(?:[.,]\\d{1,6})?)\\s*([kmg]?)i?b?\\s*")
                .matcher(text);
        double bytes = !size.matches()
                ? 0
                : Double.parseDouble(size.group(1).replace(',', '.'))
                        * (size.group(2).equalsIgnoreCase("k")
                                ? 1e3
                                : size.group(2).equalsIgnoreCase("g") ? 1e9 : 1e6);
        if (bytes < 1) throw new Refusal("'" + text + "' is not a size such as 10MB or 800kB.");
        return (long) bytes;
    }
}
