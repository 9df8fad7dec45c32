package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** Where the rain on a map goes. Lakes pass it on, unless they lie in a hollow with no way out. */
public final class Watershed {
    private final Grid heights;
    private final Drainage drainage;

    public Watershed(MapDocument map) {
        this(map, map.elevation().heights().grid());
    }

    /** A quicker and rougher one, good enough to foresee where rivers will reach the sea. */
    public static Watershed coarse(MapDocument map) {
        Grid fine = map.elevation().heights().grid();
        return new Watershed(
                map,
                fine.resampled(Lattice.covering(
                        fine.lattice().bounds(), 2 * fine.lattice().cell())));
    }

    private Watershed(MapDocument map, Grid heights) {
        this.heights = heights;
        Lattice lattice = heights.lattice();
        Noise wander = new Noise(0);
        Grid surface = heights.copy();
        List<List<Integer>> lakes = new ArrayList<>();
        for (Face lake : throughLakes(map)) {
            Lattice window = lattice.window(lake.bounds());
            boolean[] inside = RegionRasteriser.of(lake.region(), window);
            List<Integer> nodes = IntStream.range(0, inside.length)
                    .filter(i -> inside[i])
                    .mapToObj(i -> lattice.index(window.point(i)))
                    .toList();
            double level = nodes.stream()
                    .flatMap(node -> Stream.of(node - 1, node + 1, node - lattice.columns(), node + lattice.columns()))
                    .filter(node -> node >= 0 && node < lattice.size())
                    .mapToDouble(heights::get)
                    .filter(height -> height > 0)
                    .min()
                    .orElse(1);
            nodes.forEach(node -> surface.set(node, level));
            if (!nodes.isEmpty()) lakes.add(nodes);
        }
        Drainage open = new Drainage(surface, wander);
        List<Integer> closed = lakes.stream()
                .filter(nodes -> open.filled().get(nodes.get(0)) - surface.get(nodes.get(0)) > shallows(map))
                .flatMap(List::stream)
                .toList();
        closed.forEach(node -> surface.set(node, -1));
        drainage = closed.isEmpty() ? open : new Drainage(surface, wander);
    }

    /** The lakes small enough to have an outflow; larger ones are seas. */
    public static List<Face> throughLakes(MapDocument map) {
        return map.coastline().lakes().stream()
                .filter(lake -> lake.area() < 1200 * Math.pow(map.world().size(), 2))
                .toList();
    }

    /** The metres that a river cuts through rather than ponds behind. */
    public static double shallows(MapDocument map) {
        return 0.012 * map.peak();
    }

    public Grid heights() {
        return heights;
    }

    public Drainage drainage() {
        return drainage;
    }

    /** Where the larger rivers reach the sea under even rain. */
    public List<Point> mouths(double leastArea) {
        double cell = heights.lattice().cell();
        float[] flow = drainage.accumulate(node -> cell * cell);
        return IntStream.range(0, flow.length)
                .filter(node -> drainage.receiver(node) == node && flow[node] > leastArea)
                .mapToObj(heights.lattice()::point)
                .toList();
    }

    /** The nodes downhill from a point, as far as the first outlet. */
    List<Point> downhill(Point from) {
        Lattice lattice = heights.lattice();
        List<Point> points = new ArrayList<>(List.of(from));
        for (int node = lattice.index(from); drainage.receiver(node) != node; node = drainage.receiver(node))
            points.add(lattice.point(drainage.receiver(node)));
        return points;
    }

    /** Hollows too deep to cut through, filled to their spill level. */
    List<WaterItem.Tarn> tarns(MapDocument map, SeededRandom random) {
        double shallows = shallows(map);
        Grid depth = Grid.of(
                heights.lattice(),
                (i, x, y) -> heights.get(i) > 0 ? drainage.filled().get(i) - heights.get(i) : 0);
        if (depth.max() <= shallows) return List.of();
        List<WaterItem.Tarn> tarns = new ArrayList<>();
        for (Face face : Contours.above(depth, shallows / 3).faces()) {
            Lattice window = heights.lattice().window(face.bounds());
            boolean[] inside = RegionRasteriser.of(face.region(), window);
            Point deepest = IntStream.range(0, inside.length)
                    .filter(i -> inside[i])
                    .mapToObj(window::point)
                    .max(Comparator.comparingDouble(depth::at))
                    .orElse(face.shell().first());
            if (depth.at(deepest) <= shallows || face.area() < 3 * map.world().size()) continue;
            Region water = face.region()
                    .mapRings(ring -> Curves.simplified(Curves.smoothed(ring, 0.35, 0.15), 0.008))
                    .intersection(map.land())
                    .withoutSpecks(1);
            if (!water.isEmpty() && !isBehindARange(water, map))
                tarns.add(new WaterItem.Tarn(
                        ItemId.generated("tarn", random.keyed(deepest)),
                        water,
                        Math.rint(drainage.filled().at(deepest)),
                        false));
        }
        return tarns;
    }

    /** A drawn range or valley dams no lake, unless the ground there was lowered as well. */
    private static boolean isBehindARange(Region water, MapDocument map) {
        RegionIndex lake = new RegionIndex(water);
        List<HeightGesture> beside = map.elevation().edits().stream()
                .map(HeightEdit::gesture)
                .filter(stroke -> stroke.bounds().meets(water.bounds())
                        && (lake.gapToEdge(stroke.path()) < stroke.reach()
                                || lake.contains(stroke.path().first())))
                .toList();
        return beside.stream().noneMatch(HeightGesture.Lower.class::isInstance)
                && beside.stream()
                        .anyMatch(stroke -> stroke instanceof HeightGesture.Valley
                                || stroke instanceof HeightGesture.Pass
                                || (stroke instanceof HeightGesture.Ridge ridge && !ridge.exact()));
    }
}
