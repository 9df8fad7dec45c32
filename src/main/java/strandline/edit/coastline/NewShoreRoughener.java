package strandline.edit.coastline;

import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.sheet.WorldExtent;
import strandline.generate.coastline.ShoreRoughness;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/** Makes new edges that look like the shore beside them, by adding noise to distance fields. */
public final class NewShoreRoughener {
    /** The width of the seam around a locked area. */
    public static final double BAND_MM = 30;

    private static final double FINEST_CELL_MM = 0.25;
    private static final double MOST_CELLS = 1200;

    private final Region land;
    private final double unit;

    public NewShoreRoughener(Region land, WorldExtent world) {
        this.land = land;
        unit = Math.min(world.size(), 1.5);
    }

    private static Lattice lattice(Box box) {
        return Lattice.covering(box, Math.max(FINEST_CELL_MM, box.longSide() / MOST_CELLS));
    }

    private Grid roughness(Box box) {
        return ShoreRoughness.spread(land, box, unit, 10 * unit);
    }

    /** Keyed on the stroke, so that the same edit always gives the same edge. */
    private static Noise noise(Box box, String seed) {
        return SeededRandom.of(seed).keyed(new Point(box.width(), box.height())).noise("edge");
    }

    static Region traced(Grid field) {
        return Region.ofRings(Contours.ringsAbove(field, 0).stream()
                .filter(ring -> Math.abs(ring.signedArea()) > 0.02)
                .map(ring -> Curves.simplified(Curves.rounded(ring, 2), 0.006))
                .toList());
    }

    /** The stroke with a natural edge. The edge only moves outward, so all that was drawn is kept. */
    public Region roughened(Region drawn) {
        if (drawn.isEmpty()) return drawn;
        double thickness = 2
                * drawn.area()
                / drawn.rings().stream().mapToDouble(Line::length).sum();
        double most = Math.min(Math.min(4 * unit, 2.6), 0.1 + 0.4 * thickness);
        Box box = drawn.bounds().grown(2.2 * most + 1);
        Grid roughness = roughness(box);
        Grid inside = DistanceField.signed(drawn, lattice(box));
        Noise noise = noise(drawn.bounds(), "");
        Point origin = drawn.bounds().at(0, 0);
        double slack = 0.3 * inside.lattice().cell();
        // Noise is wasted on nodes further than this from wherever the edge can come.
        double verge = 1.5 * inside.lattice().cell();
        Grid field = Grid.of(inside.lattice(), (i, x, y) -> {
            if (inside.get(i) > verge) return inside.get(i);
            double rough = roughness.at(x, y);
            double swing = most * (0.6 + 0.4 * rough);
            if (inside.get(i) + slack + 2 * swing < -verge) return inside.get(i);
            Point at = new Point(x, y).minus(origin);
            double wavelength = most * (7 - 3.2 * rough);
            double crag = noise.fractal(
                    at.plus(noise.drift(at, wavelength / 2, 3, 0.55).times(1.1 * most * rough)),
                    wavelength,
                    5,
                    0.36 + 0.34 * rough);
            return inside.get(i) + slack + swing * (1 + Math.tanh((1.7 + 1.8 * rough) * crag - 0.15));
        });
        Region rough = traced(field).filter(face -> face.region().meets(drawn));
        return rough.without(ring -> ring.signedArea() < 0 && ring.signedArea() > -most * most)
                .union(drawn);
    }

    /** The line made as ragged as the shore near it, with its ends in place. */
    Line roughened(Line drawn) {
        MeasuredLine measured = new MeasuredLine(Curves.smoothed(drawn, 0.4, 0.15));
        Line line = measured.line();
        Grid roughness = roughness(line.bounds());
        Noise noise = noise(line.bounds(), "");
        return Line.of(IntStream.range(0, line.size())
                .mapToObj(i -> {
                    Point at = line.point(i);
                    double rough = roughness.at(at);
                    double fade = Scalars.ease(
                            0, 2, Math.min(measured.distanceTo(i), measured.length() - measured.distanceTo(i)));
                    return at.plus(noise.drift(at.minus(line.first()), 7 * unit, 5, 0.4 + 0.2 * rough)
                            .times(fade * unit * (0.3 + 1.5 * rough)));
                })
                .toList());
    }

    /** The other land, turning into this one somewhere in a band around the area. Where it turns wanders widely, or the area's outline would show. */
    Region joinedTo(Region other, Region area, double band) {
        Region zone = area.buffered(band - 0.5);
        Lattice lattice = lattice(zone.bounds().grown(6));
        Grid mine = DistanceField.signed(land, lattice);
        Grid theirs = DistanceField.signed(other, lattice);
        Grid within = DistanceField.signed(area, lattice);
        Noise noise = noise(area.bounds(), "");
        Point origin = area.bounds().at(0, 0);
        // Where the two nearly agree there is no seam to hide.
        Grid apart = Grid.of(
                        lattice,
                        (i, x, y) -> Math.abs(Scalars.clamp(mine.get(i), -5, 5) - Scalars.clamp(theirs.get(i), -5, 5)))
                .blurred(2);
        Grid field = Grid.of(lattice, (i, x, y) -> {
            double across = Scalars.clamp((within.get(i) + band - 1.5) / (band - 2), 0, 1);
            if (across == 0 || across == 1) return Scalars.clamp(across == 0 ? theirs.get(i) : mine.get(i), -5, 5);
            Point at = new Point(x, y).minus(origin);
            double share = Scalars.ease(
                    0,
                    1,
                    Math.pow(
                            across,
                            Math.exp(2.2 * Math.tanh(1.3 * noise.fractal(at.plus(500, 0), 1.7 * band, 2, 0.5)))));
            double fade = Scalars.ease(0, 0.08, Math.min(across, 1 - across)) * Scalars.ease(0.5, 3, apart.get(i));
            return Scalars.mix(Scalars.clamp(theirs.get(i), -5, 5), Scalars.clamp(mine.get(i), -5, 5), share)
                    + fade * 4 * share * (1 - share) * 3.4 * Math.tanh(1.4 * noise.fractal(at, 13, 5, 0.5));
        });
        return LandAndWaterAreas.matching(traced(field).withoutSpecks(0.9), zone)
                .appliedTo(other);
    }

    /** The land with new bays and points inside the area, fading to the old shore at its edge. */
    Region rerolled(Region area, String seed) {
        Box box = area.bounds().grown(6);
        Lattice lattice = lattice(box);
        Grid old = DistanceField.signed(land, lattice);
        Grid within = DistanceField.signed(area, lattice);
        double depth = Math.max(0.5, within.max());
        double scale = Math.min(0.6 * depth, 9 * unit);
        Grid gist = old.map(distance -> Math.max(-4 * scale, Math.min(4 * scale, distance)))
                .blurred(0.6 * scale);
        Grid roughness = roughness(box);
        Noise noise = noise(area.bounds(), seed);
        Point origin = box.at(0, 0);
        Grid field = Grid.of(lattice, (i, x, y) -> {
            double share = Scalars.ease(0.3, 0.3 + 0.5 * depth, within.get(i));
            if (share == 0) return old.get(i);
            Point at = new Point(x, y).minus(origin);
            double rough = roughness.at(x, y);
            Point bent = at.plus(noise.drift(at, 0.7 * scale, 4, 0.52).times(0.14 * scale * rough));
            return Scalars.mix(
                    old.get(i),
                    gist.get(i) + 0.85 * scale * noise.fractal(bent, 2.6 * scale, 6, 0.34 + 0.24 * rough),
                    share);
        });
        if (land.rings().stream()
                .allMatch(ring -> Curves.runs(
                                Curves.densified(ring, 1, box), point -> box.contains(point) && within.at(point) > 0)
                        .isEmpty())) return land;
        return LandAndWaterAreas.matching(traced(field).withoutSpecks(0.9), area)
                .appliedTo(land);
    }
}
