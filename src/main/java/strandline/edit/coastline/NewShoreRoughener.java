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

    /** The farthest that a new shore lies outside its stroke. With the reach of a repair, this keeps within the promised 25 mm. */
    private static final double MOST_REACH_MM = 7.5;
    /** A stroke whose shore has less room than this gets no inlets or headlands. */
    private static final double LEAST_INDENTED_MM = 3;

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
    private static SeededRandom random(Box box, String seed) {
        return SeededRandom.of(seed).keyed(new Point(box.width(), box.height()));
    }

    private static Noise noise(Box box, String seed) {
        return random(box, seed).noise("edge");
    }

    static Region traced(Grid field) {
        return Region.ofRings(Contours.ringsAbove(field, 0).stream()
                .filter(ring -> Math.abs(ring.signedArea()) > 0.02)
                .map(ring -> Curves.simplified(Curves.rounded(ring, 2), 0.006))
                .toList());
    }

    /** An area with a ragged edge, which lies wholly outside it. */
    public Region roughened(Region area) {
        return roughened(area, Edge.OUTLINE);
    }

    /** A stroke of land or water with a shore like those nearby: ragged, and with inlets and headlands. */
    Region asShore(Region drawn, boolean water) {
        return roughened(drawn, water ? Edge.OF_WATER : Edge.OF_LAND);
    }

    private enum Edge {
        OUTLINE,
        OF_LAND,
        OF_WATER
    }

    private Region roughened(Region drawn, Edge edge) {
        if (drawn.isEmpty()) return drawn;
        double thickness = 2
                * drawn.area()
                / drawn.rings().stream().mapToDouble(Line::length).sum();
        double reach = Math.min(Math.min(11 * unit, MOST_REACH_MM), 0.2 + thickness * Math.max(0.8, 0.3 * thickness));
        double swell = Math.min(0.7 * reach, 0.65 * thickness);
        double cragSize = Math.min(1.3 * unit, 0.2 * reach);
        Box box = drawn.bounds().grown(reach + 1);
        Grid rock = ShoreRoughness.spread(land, box, unit, 16 * unit).map(rough -> Scalars.ease(0.1, 0.62, rough));
        Grid inside = DistanceField.signed(drawn, lattice(box));
        double cell = inside.lattice().cell();
        SeededRandom random = random(drawn.bounds(), "");
        Noise noise = random.noise("edge");
        Point origin = drawn.bounds().at(0, 0);
        InletsAndHeadlands indents = new InletsAndHeadlands(inside, edge == Edge.OF_WATER, unit, reach, random);
        if (edge != Edge.OUTLINE && reach > LEAST_INDENTED_MM) indents.layAlong(drawn, thickness, land.near(box), rock);
        Grid swells = Grid.of(
                Lattice.covering(box, Math.max(cell, swell / 4)),
                (i, x, y) -> swell
                        * Math.pow(
                                0.5
                                        + 0.5
                                                * Math.tanh(1.6
                                                        * noise.fractal(
                                                                new Point(x + 300, y).minus(origin),
                                                                3 * reach,
                                                                2,
                                                                0.5)),
                                1.4));
        double verge = Math.min(3 * cragSize + 2 * cell, InletsAndHeadlands.VERGE_MM - 0.5);
        Grid field = Grid.of(inside.lattice(), (i, x, y) -> {
            double least = inside.get(i) + 0.3 * cell;
            if (least < -reach - 2 * cell) return least;
            double grown =
                    Math.max(inside.get(i) + swells.at(x, y), indents.added().at(x, y));
            double kept = -indents.taken().at(x, y);
            // Noise is wasted on nodes that the edge cannot come near.
            if (Math.min(grown, kept) < -verge) return Math.min(grown, kept);
            if (kept > verge && (grown > verge || least > 2 * cell)) return Math.min(grown, least + reach);
            Point at = new Point(x, y);
            double hard = rock.at(x, y);
            Point bent =
                    at.plus(noise.drift(at.minus(origin), 4 * cragSize, 3, 0.55).times(cragSize * (0.1 + 0.6 * hard)));
            double crag = cragSize
                    * (0.25 + 1.15 * hard)
                    * noise.fractal(at.minus(origin), 5 * cragSize, 4, 0.42 + 0.26 * hard);
            double outer = Math.max(
                    inside.at(bent) + swells.at(bent) + cragSize * hard + crag,
                    indents.added().at(bent) + 0.5 * crag);
            return Math.min(
                    Scalars.clamp(outer, least, least + reach),
                    0.5 * crag - indents.taken().at(bent));
        });
        Region rough = traced(field)
                .filter(face -> face.region().meets(drawn))
                .without(ring -> ring.signedArea() < 0 && ring.signedArea() > -reach * reach / 8);
        return indents.taken().max() > 0 ? rough : rough.union(drawn);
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
