package strandline.io.importing.raster;

import java.nio.charset.StandardCharsets;
import java.util.function.DoublePredicate;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Region;
import strandline.io.files.UnsupportedFormats;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.ImportedMapBuilder;
import strandline.io.importing.tables.NumberParser;

/** Elevation, and the coast where it crosses sea level, from a grey image. */
public record HeightmapImport(ImportRequest request, ImportedMapBuilder drafting, ImportNotes notes) {
    private static final Point USUAL_RANGE = new Point(-500, 2000);
    private static final double COLOURED_SHARE = 0.1;
    /** Sixteen bits that stay below this are metres, not shares of white. */
    private static final double HIGHEST_METRES = 9000;

    private static final double NO_DATA = -9999;

    public MapDocument run() {
        PictureFile pixels = PictureFile.read(request);
        boolean tiff = new String(UnsupportedFormats.head(request.file()), StandardCharsets.ISO_8859_1)
                .matches("(?s)(II|MM).*");
        if (pixels.isMeasured()
                || (tiff
                        && pixels.white() > 255
                        && pixels.image().getRaster().getNumBands() == 1
                        && request.heightRange() == null
                        && pixels.samples().max() < HIGHEST_METRES)) return measured(pixels);
        if (pixels.colouredShare() > COLOURED_SHARE)
            notes.add(
                    "Warning: the picture is coloured, and was read as grey heights. If it is a finished map, import it as a sketch, with --as sketch.");
        String given = request.heightRange();
        Point range = given == null ? USUAL_RANGE : NumberParser.range(given, request);
        String level = request.seaLevel();
        if (given == null)
            notes.add("No height range was given, so white is " + Scalars.plain(range.y()) + " m"
                    + (level == null ? " and sea level is 20% grey." : "."));
        double sea = level == null ? -range.x() / (range.y() - range.x()) : seaLevel(level, pixels.white());
        double low = level == null ? range.x() : Math.min(-1, range.x());
        double high = level == null ? range.y() : Math.max(1, range.y());
        // Half a level up, so that grey exactly at sea level is sea.
        double shore = sea + 0.5 / pixels.white() * (pixels.white() < 255 ? 0.01 : 1);
        Grid metres = pixels.greys(request.choices().swap() ? 1 : 0)
                .map(grey -> request.choices().swap() ? 1 - grey : grey)
                .map(grey -> (level == null
                                ? Scalars.mix(low, high, grey)
                                : grey > sea
                                        ? high * (grey - sea) / (1 - sea)
                                        : low * (sea - grey) / Math.max(1e-9, sea))
                        - (grey <= shore ? 0.01 : 0));
        return drafted(metres, pixels, low, high);
    }

    /** Heights that a TIFF gives as numbers. Where it has no data there is sea. */
    private MapDocument measured(PictureFile pixels) {
        Grid samples = pixels.samples();
        DoublePredicate known = value -> Math.abs(value) < HeightField.LIMIT_METRES && value != NO_DATA;
        double most = samples.map(value -> known.test(value) ? value : -1e9).max();
        double least = -samples.map(value -> known.test(value) ? -value : -1e9).max();
        if (!(most >= least))
            throw request.refusal(
                    "it holds no heights within " + Scalars.plain(HeightField.LIMIT_METRES) + " m of sea level");
        boolean shares = least >= 0 && most <= 1;
        String given = request.heightRange();
        Point range =
                given != null ? NumberParser.range(given, request) : shares ? USUAL_RANGE : new Point(least, most);
        Point ends = shares ? new Point(0, 1) : new Point(least, most);
        String level = request.seaLevel();
        double sea = level == null
                ? 0
                : shares || level.contains("%")
                        ? Scalars.mix(range.x(), range.y(), seaLevel(level, 255))
                        : NumberParser.parse(level.replace("m", ""))
                                .orElseThrow(() ->
                                        request.refusal("the sea level '" + level + "' must be a height in metres"));
        double sign = request.choices().swap() ? -1 : 1;
        double low = Math.max(
                -HeightField.LIMIT_METRES, Math.min(-1, Math.min(sign * (range.x() - sea), sign * (range.y() - sea))));
        double high = Scalars.clamp(
                Math.max(sign * (range.x() - sea), sign * (range.y() - sea)), 1, HeightField.LIMIT_METRES);
        if (given == null)
            notes.add((shares
                            ? "Its values run from 0 to 1, and were taken as "
                            : "Its values were taken as metres, from ")
                    + Math.round(range.x()) + " to " + Math.round(range.y())
                    + " m; --height-range and --sea-level change that.");
        return drafted(
                samples.map(value -> known.test(value)
                        ? sign
                                        * (Scalars.mix(
                                                        range.x(),
                                                        range.y(),
                                                        (value - ends.x()) / Math.max(1e-9, ends.y() - ends.x()))
                                                - sea)
                                - 0.01
                        : low),
                pixels,
                low,
                high);
    }

    private MapDocument drafted(Grid metres, PictureFile pixels, double low, double high) {
        ImportedMapBuilder.Fit fit =
                drafting.fit(metres.lattice().bounds(), ImportedMapBuilder.Cuts.of(metres, 0), 0.02);
        Sheet sheet = ImportedMapBuilder.pictured(fit);
        double pixel = fit.scale() * pixels.step();
        double usual = sheet.lattice().cell();
        Lattice lattice = Lattice.covering(sheet.extent(), Scalars.rounded(Scalars.clamp(pixel, 0.65 * usual, usual)));
        // Eight bits make terraces of gentle slopes, and many pixels to a node would alias.
        Grid source = pixels.white() <= 255 || lattice.cell() > 1.5 * pixel
                ? metres.blurred(pixels.step() * Math.max(0.55, 0.4 * lattice.cell() / pixel))
                : metres;
        Box picture = source.lattice().bounds();
        Grid.Formula sampled = (i, x, y) -> {
            Point at = new Point(x, y).minus(fit.shift()).times(1 / fit.scale());
            // The spline would ripple a flat sea at the foot of a cliff into islets.
            double height =
                    source.at(at) > 0 ? source.smoothAt(at.x(), at.y()) : Math.min(0, source.smoothAt(at.x(), at.y()));
            // Beyond the picture the sea deepens, or its last row would be drawn out into streaks.
            return height > 0
                    ? height
                    : Scalars.mix(height, Math.min(height, low), Scalars.ease(0, -10, picture.inset(at) * fit.scale()));
        };
        Region land = ImportedMapBuilder.smoothed(
                Contours.above(Grid.of(Lattice.covering(sheet.extent().grown(2), lattice.cell() / 2), sampled), 0.005),
                0.3 * pixel,
                sheet);
        if (land.isEmpty())
            throw request.refusal("nothing in it is above sea level; give a lower sea level or another height range");
        boolean[] dry = RegionRasteriser.of(land, lattice);
        double step =
                Scalars.clamp((high - low) / Math.max(4095, pixels.white()), 0.001, HeightField.USUAL_STEP_METRES);
        Grid heights = Grid.of(lattice, (i, x, y) -> {
            double height = sampled.at(i, x, y);
            return dry[i] ? Scalars.clamp(height, step, high) : Math.min(-step, Math.max(height, low));
        });
        return drafting.withHeights(drafting.coasted(sheet, land), HeightField.of(heights, step));
    }

    /** A percentage, a share below one, or a level of the image's own. */
    private double seaLevel(String text, int white) {
        double number = NumberParser.parse(text.replace("%", "")).orElse(-1);
        double share = text.contains("%") ? number / 100 : number < 1 ? number : number / white;
        if (!(share >= 0 && share < 1))
            throw request.refusal(
                    "the sea level '" + text + "' must be a grey below white, such as 20%, 0.2 or " + white / 5);
        return share;
    }
}
