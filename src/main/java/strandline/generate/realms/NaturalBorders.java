package strandline.generate.realms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.rivers.WaterItem;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.CostField;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;

/**
 * Finds the country around a point that rivers, ridges and shores enclose. Those seldom close a ring, so the ground
 * well clear of them is parted into cores first, which shuts any narrow gap. Then each core spreads back over the rest,
 * slowly across a river or a crest, and the one that reaches the point is the country.
 */
public final class NaturalBorders {
    private static final double CELL_MM = 0.7;
    /** On A3: half the widest gap that still counts as closed. */
    private static final double CLOSING_MM = 13;

    private static final double SHORTEST_RIVER_MM = 35;
    private static final double SMALLEST_CORE_MM2 = 120;
    private static final double HIGHLAND_SHARE = 0.42;
    private static final double BARRIER_TOLL = 60;
    private static final double OFFING_MM = 7;

    private NaturalBorders() {}

    /** It takes in the inshore water and its islets, and nothing of {@code taken}. Empty if the point is not on land. */
    public static Region around(Point at, MapDocument map, Region taken) {
        Optional<Face> island = map.land().faceAt(at);
        if (island.isEmpty()) return Region.EMPTY;
        double unit = map.world().size();
        Lattice lattice = Lattice.covering(island.get().bounds().grown(2 * OFFING_MM), CELL_MM * Math.max(1, unit));
        TerrainSurvey terrain = new TerrainSurvey(map, lattice.bounds());
        Grid inland = DistanceField.signed(Face.of(island.get().shell()).region(), lattice);
        Grid toLine = DistanceField.toLines(
                Stream.concat(
                                map.rivers().all(WaterItem.River.class).stream()
                                        .filter(river ->
                                                river.pinned() || river.course().length() > SHORTEST_RIVER_MM * unit)
                                        .map(WaterItem.River::course),
                                map.elevation().edits().stream()
                                        .map(HeightEdit::gesture)
                                        .filter(HeightGesture.Ridge.class::isInstance)
                                        .map(HeightGesture::path))
                        .toList(),
                lattice);
        boolean[] claimed = RegionRasteriser.of(taken, lattice);
        boolean[] barrier = new boolean[lattice.size()];
        for (int i = 0; i < barrier.length; i++)
            barrier[i] = inland.get(i) > 0
                    && (toLine.get(i) < lattice.cell() || terrain.altitude(lattice.point(i)) > HIGHLAND_SHARE);
        Grid clear = DistanceField.toNodes(barrier, lattice);
        List<Face> cores = Contours.above(
                        Grid.of(
                                lattice,
                                (i, x, y) ->
                                        claimed[i] ? -1 : Math.min(inland.get(i), clear.get(i) - CLOSING_MM * unit)),
                        0)
                .filter(core -> core.area() > SMALLEST_CORE_MM2 * unit * unit)
                .faces();
        List<Integer> sources = new ArrayList<>();
        List<Integer> coreOf = new ArrayList<>();
        for (Face core : cores) {
            core.rings().forEach(ring -> ring.points().forEach(point -> sources.add(lattice.index(point))));
            coreOf.addAll(Collections.nCopies(sources.size() - coreOf.size(), cores.indexOf(core)));
        }
        Noise whim = SeededRandom.of("bounds").noise("whim");
        Grid toll = Grid.of(
                lattice,
                (i, x, y) -> inland.get(i) < 0
                        ? 12
                        : Math.exp(1.3
                                        * whim.fractal(
                                                new Point(x, y)
                                                        .minus(map.world().origin()),
                                                9 * unit,
                                                3,
                                                0.7))
                                + (toLine.get(i) < 0.8 * lattice.cell() ? BARRIER_TOLL : 0)
                                + 20 * Math.pow(Math.max(0, terrain.altitude(new Point(x, y))), 1.5));
        int[] owner = Arrays.stream(CostField.territories(lattice, sources, (from, to) -> toll.get(to)))
                .map(source -> source < 0 ? -1 : coreOf.get(source))
                .toArray();
        int own = owner[lattice.index(at)];
        Grid share = Grid.of(lattice, (i, x, y) -> owner[i] == own && inland.get(i) > -OFFING_MM ? 1 : 0)
                .blurred(0.8 * lattice.cell());
        return Contours.above(share, 0.5)
                .mapRings(ring -> Curves.simplified(Curves.rounded(ring, 1), 0.02))
                .minus(taken)
                .withoutSpecks(4);
    }
}
