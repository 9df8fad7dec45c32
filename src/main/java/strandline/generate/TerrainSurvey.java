package strandline.generate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Region;

/** Quick answers about the ground of one map, worked out when first needed. */
public final class TerrainSurvey {
    /** Distances are only true up to here, so that none depends on anything farther off. */
    public static final double HORIZON_MM = 12;

    public static final double UPLAND = 0.226;

    private final MapDocument map;
    private final Lattice lattice;
    private final double relief;
    private final Lazy<Grid> heights;
    private final Lazy<Grid> shore;
    private final Lazy<Grid> toRiver;

    public TerrainSurvey(MapDocument map) {
        this(map, map.world().extent());
    }

    /** Good within the area. */
    public TerrainSurvey(MapDocument map, Box area) {
        this.map = map;
        Lattice window = map.elevation().heights().lattice().window(area.grown(2 * HORIZON_MM));
        lattice = window;
        relief = relief(map);
        heights = new Lazy<>(() -> map.elevation().heights().grid(window));
        shore = new Lazy<>(() -> DistanceField.signed(
                new Region(Stream.concat(map.land().faces().stream(), map.tarns().faces().stream())
                        .toList()),
                window));
        toRiver = new Lazy<>(() -> DistanceField.toLines(
                map.rivers().all(WaterItem.River.class).stream()
                        .map(WaterItem.River::course)
                        .toList(),
                window));
    }

    private TerrainSurvey(MapDocument map, TerrainSurvey same) {
        this.map = map;
        lattice = same.lattice;
        relief = same.relief;
        heights = same.heights;
        shore = same.shore;
        toRiver = same.toRiver;
    }

    /** This ground, under a map that differs only in what stands on it. */
    TerrainSurvey under(MapDocument other) {
        return new TerrainSurvey(other, this);
    }

    /** Works everything out now, on all cores, so that layers drafted side by side do not wait for each other. */
    public void prepare() {
        Parallel.map(List.of(shore, toRiver, heights), Lazy::get);
    }

    public MapDocument map() {
        return map;
    }

    public Lattice lattice() {
        return lattice;
    }

    public Grid heights() {
        return heights.get();
    }

    /**
     * The height that counts as 1. It is set so that a fifth of the drafted land lies above {@link #UPLAND}, which makes
     * one set of rules suit a plateau as well as a plain with one range, and no hand edit changes it.
     */
    public static double relief(MapDocument map) {
        if (map.isDetail()) return map.detailTransform().orElseThrow().relief();
        HeightField draft = map.elevation().unedited();
        Lattice lattice = draft.lattice();
        double[] land = IntStream.range(0, lattice.size() / 23)
                .mapToDouble(i -> draft.step() * draft.level(23 * i % lattice.columns(), 23 * i / lattice.columns()))
                .filter(height -> height > 0)
                .toArray();
        return land.length < 20 ? map.peak() : Math.max(0.6 * map.peak(), Scalars.quantile(land, 0.8) / UPLAND);
    }

    public double relief() {
        return relief;
    }

    /** The height as a share of the {@link #relief}. */
    public double altitude(Point at) {
        return heights().at(at) / relief;
    }

    /** The slope, in shares of the relief to the millimetre of A3. */
    public double steepness(Point at) {
        return heights().slope(at).length() / relief * map.world().size();
    }

    /** The distance to any water's edge: positive on dry land. */
    public double inland(Point at) {
        return shore.get().at(at);
    }

    public Point landward(Point at) {
        return shore.get().slope(at).unit();
    }

    public double toRiver(Point at) {
        return toRiver.get().at(at);
    }
}
