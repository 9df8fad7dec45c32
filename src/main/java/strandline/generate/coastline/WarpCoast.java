package strandline.generate.coastline;

import java.util.List;
import strandline.document.MapDocument;
import strandline.document.sheet.WorldExtent;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * A circle displaced by broad and then by fine noise, after flexagoon. The first warp gives the island its shape and
 * the second its bays; each moves the points in proportion to its wavelength. The outline is then fitted to the sheet,
 * rounded and filled. Neighbouring points move together, so the shore is soft, and nothing is done to make fjords or
 * skerries. Lengths are on the original's canvas of 600.
 */
public final class WarpCoast implements CoastGenerator {
    private static final double RADIUS = 150;
    private static final Parameter.Choice START = new Parameter.Choice(
                    "start", List.of("circle", "sketch"), "Begin with a circle, or with only your sketches")
            .shownAs("Start from");
    private static final Parameter.Amount POINTS = Parameter.count("points", 12, 3600, 360, "Points on the circle");
    private static final Parameter.Amount BROAD = Parameter.amount(
                    "broad", 50, 600, 300, "Wavelength of the first warp; the circle's radius is 150")
            .shownAs("Broad waves", Measure.CANVAS);
    private static final Parameter.Amount FINE = Parameter.amount("fine", 5, 100, 35, "Wavelength of the second warp")
            .shownAs("Fine waves", Measure.CANVAS);

    @Override
    public String name() {
        return "warp";
    }

    @Override
    public String summary() {
        return "A soft, rounded island: a circle bent twice by noise";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(START, POINTS, BROAD, FINE);
    }

    @Override
    public Region generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        if (settings.is(START, "sketch")) return Region.EMPTY;
        Line circle = Line.circle(Point.ZERO, RADIUS, settings.count(POINTS));
        Line outline = warped(
                warped(circle, settings.number(BROAD), random.noise("broad")),
                settings.number(FINE),
                random.noise("fine"));
        return filled(outline.map(CoastGenerator.fitting(outline.bounds(), map.world())));
    }

    /** The sketch takes the place of the broad warp. */
    @Override
    public Region detail(Line sketch, WorldExtent world, GeneratorSettings settings, SeededRandom random) {
        double scale = sketch.length() / (2 * Math.PI * RADIUS);
        return filled(warped(
                Curves.resampled(sketch, sketch.length() / settings.count(POINTS)),
                settings.number(FINE) * scale,
                random.noise("fine")));
    }

    private static Line warped(Line ring, double wavelength, Noise noise) {
        return ring.map(point -> point.plus(noise.drift(point, wavelength, 1, 0).times(wavelength / 2)));
    }

    private static Region filled(Line outline) {
        return Region.enclosedBy(Curves.rounded(outline, 2));
    }
}
