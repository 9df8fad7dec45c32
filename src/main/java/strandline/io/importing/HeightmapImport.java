package strandline.io.importing;

import strandline.document.MapDocument;
import strandline.document.Sheet;
import strandline.document.elevation.HeightField;
import strandline.geometry.Box;
import strandline.geometry.Contours;
import strandline.geometry.Coverage;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;

/** Elevation, and the coast where it crosses sea level, from a grey image. */
record HeightmapImport(ImportRequest request, Drafting drafting, Notes notes) {
    private static final Point USUAL_RANGE = new Point(-500, 2000);

    MapDocument run() {
        Pixels pixels = Pixels.read(request);
        String given = request.heightRange();
        Point range = given == null ? USUAL_RANGE : Numbers.range(given, request);
        String level = request.seaLevel();
        if (given == null)
            notes.add("No height range was given, so white is " + Scalars.plain(range.y()) + " m"
                    + (level == null ? " and sea level is 20% grey." : "."));
        double sea = level == null ? -range.x() / (range.y() - range.x()) : seaLevel(level, pixels.white());
        double low = level == null ? range.x() : Math.min(-1, range.x());
        double high = level == null ? range.y() : Math.max(1, range.y());
        // Half a level up, so that grey exactly at sea level is sea.
        double shore = sea + 0.5 / pixels.white() * (pixels.white() < 255 ? 0.01 : 1);
        Grid metres = pixels.greys(0)
                .map(grey -> (level == null
                                ? Scalars.mix(low, high, grey)
                                : grey > sea
                                        ? high * (grey - sea) / (1 - sea)
                                        : low * (sea - grey) / Math.max(1e-9, sea))
                        - (grey <= shore ? 0.01 : 0));
        Drafting.Fit fit = drafting.fit(metres.lattice().bounds(), Drafting.Cuts.of(metres, 0), 0.02);
        Sheet sheet = Drafting.pictured(fit);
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
            double height = source.smoothAt(at.x(), at.y());
            // Beyond the picture the sea deepens, or its last row would be drawn out into streaks.
            return height > 0
                    ? height
                    : Scalars.mix(height, Math.min(height, low), Scalars.ease(0, -10, picture.inset(at) * fit.scale()));
        };
        Region land = Drafting.smoothed(
                Contours.above(Grid.of(Lattice.covering(sheet.extent().grown(2), lattice.cell() / 2), sampled), 0.005),
                0.3 * pixel,
                sheet);
        if (land.isEmpty())
            throw request.refusal("nothing in it is above sea level; give a lower sea level or another height range");
        boolean[] dry = Coverage.of(land, lattice);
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
        double number = Numbers.parse(text.replace("%", "")).orElse(-1);
        double share = text.contains("%") ? number / 100 : number < 1 ? number : number / white;
        if (!(share >= 0 && share < 1))
            throw request.refusal(
                    "the sea level '" + text + "' must be a grey below white, such as 20%, 0.2 or " + white / 5);
        return share;
    }
}
