package strandline.document.project;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;

/** Adds up hashes in the squares of a detail's paper, and in a margin around it. Points are given on the parent. */
public final class TileHashes {
    /** On the detail's paper. */
    private static final double TILE_MM = 20;

    private static final int MARGIN_TILES = 3;

    private final Box region;
    private final double zoom;
    private final int columns;
    private final long[] sums;

    /** Every square starts from {@code common}. */
    public TileHashes(ProjectSheet detail, long common) {
        Sheet paper = detail.map().sheet();
        region = Objects.requireNonNull(detail.parent()).region();
        zoom = detail.zoom();
        columns = (int) Math.ceil(paper.width() / TILE_MM) + 2 * MARGIN_TILES;
        sums = new long[columns * ((int) Math.ceil(paper.height() / TILE_MM) + 2 * MARGIN_TILES)];
        Arrays.fill(sums, SeededRandom.mix(common, Math.round(1000 * zoom)));
    }

    /** The part of the parent that the squares cover. */
    public Box source() {
        return region.grown(MARGIN_TILES * TILE_MM / zoom);
    }

    public void addShoreAndHeights(MapDocument parent) {
        parent.land().near(source()).rings().forEach(ring -> add(ring, 1));
        HeightField heights = parent.elevation().heights();
        Grid ground = heights.grid(heights.lattice().window(source()));
        for (int i = 0; i < ground.lattice().size(); i++)
            add(ground.lattice().point(i), Float.floatToIntBits(ground.get(i)));
    }

    public void add(Line line, long value) {
        Curves.densified(line, TILE_MM / zoom / 2).points().forEach(point -> add(point, value));
    }

    private void add(Point point, long value) {
        Point at = point.minus(region.at(0, 0)).rounded();
        int column = (int) Math.floor(at.x() * zoom / TILE_MM) + MARGIN_TILES;
        int row = (int) Math.floor(at.y() * zoom / TILE_MM) + MARGIN_TILES;
        if (column >= 0 && column < columns && row >= 0 && row < sums.length / columns)
            sums[row * columns + column] += SeededRandom.mix(value, at);
    }

    public List<Integer> values() {
        return Arrays.stream(sums).mapToObj(Long::hashCode).toList();
    }

    /** The squares, on the detail's paper, that differ from earlier values. */
    public List<Box> changedSince(List<Integer> earlier) {
        List<Integer> now = values();
        return IntStream.range(0, sums.length)
                .filter(i -> earlier.size() != sums.length || !earlier.get(i).equals(now.get(i)))
                .mapToObj(i -> new Box(0, 0, TILE_MM, TILE_MM)
                        .shifted(new Point(i % columns - MARGIN_TILES, Math.floorDiv(i, columns) - MARGIN_TILES)
                                .times(TILE_MM)))
                .toList();
    }
}
