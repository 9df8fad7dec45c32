package strandline.generate.elevation;

import java.util.ArrayList;
import java.util.List;
import strandline.common.Scalars;
import strandline.document.elevation.HeightGesture;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.MeasuredLine;

/**
 * The range that a ridge stroke stands for. Its crest wanders about the stroke, swells into massifs, dips to passes and
 * tapers at both ends. Spurs fall from it on alternate sides, and a skirt of foothills lies around. Everything is keyed
 * on the stroke's own shape, so it is the same range wherever it is moved.
 */
public final class DrawnRange {
    /** These are shares of the stroke's radius. */
    private static final double WANDER = 0.3;

    private static final double STEP = 0.12;
    private static final double TAPER = 2.2;
    private static final double SPUR_GAP = 0.95;
    private static final double FOOTHILL_SHARE = 0.2;
    private static final int MOST_STEPS = 1500;

    /** A cone of rock: every point of a crest or spur is one. */
    private record Summit(Point at, double height, double radius) {}

    private final HeightGesture.Ridge ridge;
    private final MeasuredLine stroke;
    private final Noise noise;
    private final BoxIndex<Summit> summits;

    public DrawnRange(HeightGesture.Ridge ridge) {
        this.ridge = ridge;
        double radius = ridge.radius();
        stroke = new MeasuredLine(Curves.smoothed(
                ridge.path(), radius / 2, Math.max(radius / 2, ridge.path().length() / 200)));
        SeededRandom random = new SeededRandom(ridge.path().size())
                .keyed(Math.round(ridge.path().length()));
        noise = random.noise("range");
        List<Summit> all = new ArrayList<>();
        double step = Math.max(STEP * radius, stroke.length() / MOST_STEPS);
        double nextSpur = random.between(0.3, 1) * radius;
        int side = random.sign();
        for (double along = 0; along <= stroke.length(); along += step) {
            double toEnd = Math.min(along, stroke.length() - along) / radius;
            double taper = stroke.length() < radius
                    ? 1
                    : Scalars.mix(0.55, 1, Scalars.ease(0, Math.min(TAPER, stroke.length() / radius / 2), toEnd));
            double massif = Math.tanh(1.5 * noise.fractal(along / (4.5 * radius), 0.5, 2, 0.6));
            Point heading = stroke.heading(along, radius / 2);
            Point at = stroke.at(along)
                    .plus(heading.outward()
                            .times(WANDER * radius * Math.tanh(noise.fractal(along / (3 * radius), 7.5, 2, 0.5))));
            Summit crest = new Summit(at, taper * (0.84 + 0.16 * massif), radius * taper * (0.95 + 0.25 * massif));
            all.add(crest);
            if (along < nextSpur) continue;
            spur(
                    crest,
                    heading.outward().times(side).angle() + random.spread(0.65),
                    radius * taper * random.between(0.8, 1.6 + 0.3 * massif),
                    random,
                    all);
            side = random.chance(0.85) ? -side : side;
            nextSpur = along + Math.max(step, SPUR_GAP * radius * random.between(0.5, 1.5));
        }
        summits = new BoxIndex<>(all, summit -> Box.around(summit.at(), summit.radius()));
    }

    private static void spur(Summit root, double bearing, double length, SeededRandom random, List<Summit> all) {
        double curl = random.spread(0.09);
        Point at = root.at();
        for (int i = 1; i <= 10; i++) {
            at = at.plus(Point.polar(length / 10, bearing + curl * i));
            all.add(new Summit(at, root.height() * (0.9 - 0.06 * i), root.radius() * (0.62 - 0.02 * i)));
        }
    }

    /** How high it stands at a point, from nothing to about 1 on the crest. */
    public double at(Point point) {
        double away = stroke.gapTo(point);
        if (away >= ridge.reach()) return 0;
        if (ridge.exact()) return 1 - away / ridge.reach();
        Point local = point.minus(ridge.path().first());
        double rock = 0;
        for (Summit summit : summits.meeting(Box.around(point, 0)))
            rock = Math.max(
                    rock,
                    summit.height() * Math.pow(Math.max(0, 1 - point.distance(summit.at()) / summit.radius()), 1.15));
        double skirt = Scalars.ease(ridge.reach(), 0.45 * ridge.reach(), away);
        double crags = noise.fractal(local, 0.6 * ridge.radius(), 3, 0.55);
        double foothills = FOOTHILL_SHARE
                * skirt
                * Math.max(0.1, 0.75 + 0.7 * noise.fractal(local.plus(900, 0), 1.1 * ridge.radius(), 3, 0.5));
        return Scalars.ease(ridge.reach(), 0.85 * ridge.reach(), away)
                * (rock * (1 + 0.14 * crags) + foothills * (1 - 0.6 * rock));
    }
}
