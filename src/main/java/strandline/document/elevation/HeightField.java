package strandline.document.elevation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;

/** Immutable heights on a lattice, in whole steps, held in tiles that versions share. */
public final class HeightField {
    public static final double LIMIT_METRES = 30_000;
    public static final double USUAL_STEP_METRES = 0.5;
    private static final int TILE = 32;
    private static final double RUN_OUT_MM = 40;

    private final Lattice lattice;
    private final double step;
    private final int[][] tiles;

    private HeightField(Lattice lattice, double step, int[][] tiles) {
        this.lattice = lattice;
        this.step = step;
        this.tiles = tiles;
    }

    /** Level ground at sea level. */
    public static HeightField flat(Lattice lattice, double step) {
        int[][] tiles = new int[tilesFor(lattice.columns()) * tilesFor(lattice.rows())][];
        Arrays.fill(tiles, new int[TILE * TILE]);
        return new HeightField(lattice, Limits.check("step", step, 0.001, 100), tiles);
    }

    public static HeightField of(Grid metres, double step) {
        return flat(metres.lattice(), step).with(metres);
    }

    private static int tilesFor(int nodes) {
        return (nodes + TILE - 1) / TILE;
    }

    private int tileOf(int column, int row) {
        return row / TILE * tilesFor(lattice.columns()) + column / TILE;
    }

    public Lattice lattice() {
        return lattice;
    }

    /** The metres between one level and the next. */
    public double step() {
        return step;
    }

    public int level(int column, int row) {
        return tiles[tileOf(column, row)][row % TILE * TILE + column % TILE];
    }

    /** The height at the nearest node. */
    public double at(Point point) {
        return step * level(lattice.column(point.x()), lattice.row(point.y()));
    }

    public Grid grid() {
        return grid(lattice);
    }

    /** A copy of the heights on a window of this field's lattice. */
    public Grid grid(Lattice window) {
        int left = lattice.column(window.left());
        int top = lattice.row(window.top());
        Grid grid = new Grid(window);
        float[] values = grid.values();
        for (int row = 0, i = 0; row < window.rows(); row++) {
            for (int column = left, right = left + window.columns(); column < right; ) {
                var tile = tiles[tileOf(column, top + row)];
                int start = (top + row) % TILE * TILE;
                for (int k = column % TILE; k < TILE && column < right; k++, column++)
                    values[i++] = (float) (step * tile[start + k]);
            }
        }
        return grid;
    }

    /** Rounding never takes a height to or across sea level. */
    private int levelOf(double metres) {
        return (int) (Math.signum(metres) * Math.max(1, Math.round(Math.min(LIMIT_METRES, Math.abs(metres)) / step)));
    }

    /** The nearest height that this field can hold on the given side of sea level. */
    public double snapped(double metres, boolean land) {
        return step * levelOf(land ? Math.max(step, metres) : Math.min(-step, metres));
    }

    /** This field with a window of it replaced. */
    public HeightField with(Grid patch) {
        Lattice window = patch.lattice();
        int left = lattice.column(window.left());
        int top = lattice.row(window.top());
        int[][] changed = tiles.clone();
        for (int row = top, i = 0; row < top + window.rows(); row++) {
            for (int column = left; column < left + window.columns(); column++, i++) {
                int level = levelOf(patch.get(i));
                if (level == level(column, row)) continue;
                int tile = tileOf(column, row);
                if (changed[tile] == tiles[tile]) changed[tile] = tiles[tile].clone();
                changed[tile][row % TILE * TILE + column % TILE] = level;
            }
        }
        return new HeightField(lattice, step, changed);
    }

    /** The same heights with the lattice moved, and widened where the box needs it, falling away to deep sea. */
    public HeightField reframed(Point by, Box cover) {
        double cell = lattice.cell();
        Box old = lattice.bounds().shifted(by);
        int left = (int) Math.max(0, Math.ceil((old.minX() - cover.minX()) / cell));
        int top = (int) Math.max(0, Math.ceil((old.minY() - cover.minY()) / cell));
        int columns = lattice.columns() + left + (int) Math.max(0, Math.ceil((cover.maxX() - old.maxX()) / cell));
        int rows = lattice.rows() + top + (int) Math.max(0, Math.ceil((cover.maxY() - old.maxY()) / cell));
        Lattice wider = new Lattice(
                exact(old.minX() - left * cell, cell), exact(old.minY() - top * cell, cell), cell, columns, rows);
        double deepest = Math.min(-step, -grid().map(height -> -height).max());
        return of(
                Grid.of(
                        wider,
                        (i, x, y) -> Scalars.mix(
                                at(new Point(x, y).minus(by)),
                                deepest,
                                Scalars.ease(-cell, -RUN_OUT_MM, old.inset(x, y)))),
                step);
    }

    /** The same heights on a sheet that has been scaled about its corner. */
    public HeightField scaled(double factor) {
        return new HeightField(
                new Lattice(
                        lattice.left() * factor,
                        lattice.top() * factor,
                        lattice.cell() * factor,
                        lattice.columns(),
                        lattice.rows()),
                step,
                tiles);
    }

    /** The same number however it was reached, so that a point midway between nodes has the same height after shifting there and back. */
    public static double exact(double edge, double cell) {
        double whole = Math.rint(edge / cell) * cell;
        return Math.abs(whole - edge) < 1e-6 ? whole : Scalars.rounded(edge);
    }

    /** Boxes around every node whose height differs. */
    public List<Box> differences(HeightField other) {
        if (!lattice.equals(other.lattice) || step != other.step)
            return List.of(lattice.bounds().union(other.lattice.bounds()));
        List<Box> boxes = new ArrayList<>();
        int across = tilesFor(lattice.columns());
        for (int tile = 0; tile < tiles.length; tile++) {
            if (Arrays.equals(tiles[tile], other.tiles[tile])) continue;
            Box box = Box.EMPTY;
            for (int i = 0; i < TILE * TILE; i++) {
                if (tiles[tile][i] != other.tiles[tile][i]) {
                    box = box.union(Box.around(
                            new Point(
                                    lattice.x(tile % across * TILE + i % TILE),
                                    lattice.y(tile / across * TILE + i / TILE)),
                            0));
                }
            }
            boxes.add(box);
        }
        return boxes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HeightField field
                && lattice.equals(field.lattice)
                && step == field.step
                && Arrays.deepEquals(tiles, field.tiles);
    }

    @Override
    public int hashCode() {
        return lattice.hashCode();
    }

    /** The memory in tiles that it does not share with another version. */
    public long bytesNotIn(HeightField other) {
        return (long) Integer.BYTES
                * TILE
                * TILE
                * IntStream.range(0, tiles.length)
                        .filter(i -> i >= other.tiles.length || tiles[i] != other.tiles[i])
                        .count();
    }
}
