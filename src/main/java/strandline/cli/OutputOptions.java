package strandline.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import strandline.document.MapDocument;
import strandline.document.sheet.PaperSizes;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.geometry.Box;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportFormats;
import strandline.io.export.ExportOptions;
import strandline.io.export.raster.RasterPlan;

/** The options that every command with {@code -o} takes. */
final class OutputOptions {
    private enum Coordinates {
        LONLAT,
        SHEET
    }

    @Option(names = "--dpi", paramLabel = "N", description = "Raster resolution; 300 by default.")
    private @Nullable Double dpi;

    @Option(names = "--width", paramLabel = "PX", description = "Raster width in pixels, instead of --dpi.")
    private @Nullable Integer width;

    @Option(
            names = "--pixels-per-cell",
            paramLabel = "N|auto",
            description = "For a virtual tabletop: whole pixels to a grid cell; auto stays within 8192 px.")
    private @Nullable String perCell;

    @Option(names = "--tile", paramLabel = "PAPER", description = "Cut the map into poster pages of this paper.")
    private @Nullable String tile;

    @Option(
            names = "--fit",
            paramLabel = "PAPER",
            description = "Scale the map onto one page of this paper, within a home printer's margins.")
    private @Nullable String fit;

    @Option(names = "--overlap", paramLabel = "LENGTH", description = "How far poster pages overlap; 10mm by default.")
    private String overlap = "10mm";

    @Option(names = "--bleed", paramLabel = "LENGTH", description = "A printer's bleed, such as 3mm, with crop marks.")
    private String bleed = "0";

    @Option(names = "--gazetteer", description = "Add pages that list the places.")
    private boolean gazetteer;

    @Option(names = "--all-sheets", description = "Write an atlas: a key map, every sheet, and an index.")
    private boolean allSheets;

    @Option(names = "--grid", paramLabel = "none|square|hex-pointy|hex-flat", description = "A grid for play.")
    private @Nullable String grid;

    @Option(
            names = "--cell",
            paramLabel = "LENGTH",
            description = "A cell across its flats: on paper (1in, 25mm) or in the world (6mi, 10km).")
    private @Nullable String cell;

    @Option(names = "--hide-grid", description = "Leave the grid's lines out, for a tabletop that draws its own.")
    private boolean hideGrid;

    @Option(names = "--player", description = "Leave out secrets, the referee's notes, and what is unexplored.")
    private boolean player;

    @Option(
            names = "--region",
            paramLabel = "X,Y,W,H",
            description = "A part of the sheet, in mm: what 'detail' enlarges, or else a map of its own.")
    private @Nullable String region;

    @Option(
            names = "--enlarge",
            paramLabel = "FACTOR",
            description = "Write the map this many times larger than its sheet.")
    private double enlarge = 1;

    @Option(
            names = "--layers",
            split = ",",
            paramLabel = "LAYER",
            description = "Draw only these layers, on transparency unless 'paper' is one.")
    private Set<String> layers = new HashSet<>();

    @Option(names = "--heightmap", description = "Write the heights as 16-bit grey.")
    private boolean heightmap;

    @Option(
            names = "--coordinates",
            paramLabel = "lonlat|sheet",
            description = "Longitude and latitude (default), or millimetres on the sheet.")
    private Coordinates coordinates = Coordinates.LONLAT;

    @Option(names = "--hex-key", description = "Number the grid's cells, and list what each holds.")
    private boolean hexKey;

    @Option(names = "--days", description = "List the days between the chief towns, instead of the places.")
    private boolean days;

    @Option(names = "--no-marks", description = "A page of exactly trim plus bleed.")
    private boolean noMarks;

    @Option(
            names = "--press",
            paramLabel = "PROFILE.icc",
            description = "Write flat CMYK PDF/X-1a, through the shop's profile.")
    private @Nullable Path press;

    @Option(names = "--editable-text", description = "Real text instead of outlines. Its fonts must be installed.")
    private boolean editableText;

    @Option(
            names = "--max-size",
            paramLabel = "SIZE",
            description = "Lower the quality to stay within a size such as 10MB. An image that cannot is refused.")
    private String mostBytes = "";

    private final FormatOptions formats;

    OutputOptions(ExportFormats formats) {
        this.formats = new FormatOptions(formats);
    }

    /** Picocli calls this once it has added these options to a command. */
    @Spec(Spec.Target.MIXEE)
    void addedTo(CommandSpec command) {
        formats.addTo(command);
    }

    FormatOptions formats() {
        return formats;
    }

    MapDocument withGrid(MapDocument map) {
        return grid == null && cell == null ? map : FurnitureGenerator.withGrid(map, grid, cell, enlarge);
    }

    boolean isAtlas() {
        return allSheets;
    }

    ExportOptions options(MapDocument map, Function<String, RuntimeException> misuse) {
        return fit == null ? options(misuse) : options(misuse).fittedTo(fit, map.sheet());
    }

    ExportOptions options(Function<String, RuntimeException> misuse) {
        if (Stream.of(dpi, width, perCell).filter(Objects::nonNull).count() > 1)
            throw misuse.apply("Give only one of --dpi, --width and --pixels-per-cell");
        if ((dpi != null && !(dpi > 0)) || (width != null && width <= 0))
            throw misuse.apply("--dpi and --width must be greater than zero");
        if (perCell != null && !perCell.matches("auto|[1-9]\\d{0,4}"))
            throw misuse.apply("--pixels-per-cell must be a whole number or 'auto'");
        if (fit != null && (tile != null || enlarge != 1 || PaperSizes.length(bleed) > 0))
            throw misuse.apply("--fit cannot be given with --tile, --enlarge or --bleed");
        if (hexKey && days) throw misuse.apply("Give only one of --hex-key and --days");
        Box box = region(misuse).orElse(null);
        return new ExportOptions(
                        new ExportOptions.Pixels(
                                dpi == null ? ExportOptions.USUAL.pixels().dpi() : dpi,
                                width,
                                perCell == null ? null : Integer.valueOf(perCell.replace("auto", "0"))),
                        new ExportOptions.Pages(tile, PaperSizes.length(overlap), PaperSizes.length(bleed), gazetteer)
                                .ofAllSheets(allSheets),
                        new ExportExtent(player, box, enlarge, layers, hideGrid),
                        heightmap,
                        coordinates == Coordinates.SHEET)
                .with(new ExportOptions.Finish(
                        hexKey, days, noMarks, press, editableText, RasterPlan.bytes(mostBytes)));
    }

    private Optional<Box> region(Function<String, RuntimeException> misuse) {
        if (region == null) return Optional.empty();
        double[] sides = Arrays.stream(region.split(",", -1))
                .mapToDouble(PaperSizes::length)
                .toArray();
        if (sides.length != 4) throw misuse.apply("--region must be four lengths: left, top, width and height");
        return Optional.of(new Box(sides[0], sides[1], sides[0] + sides[2], sides[1] + sides[3]));
    }

    Optional<Box> takeRegion(Function<String, RuntimeException> misuse) {
        Optional<Box> box = region(misuse);
        region = null;
        return box;
    }
}
