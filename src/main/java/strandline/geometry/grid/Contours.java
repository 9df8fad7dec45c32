package strandline.geometry.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import strandline.common.Scalars;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Marching squares. Lines run with the higher ground on their inner side, as a {@link Face}'s rings do. */
public final class Contours {
    private final Grid grid;
    private final double level;
    private final int columns;
    // Edge 2i runs right from node i and edge 2i + 1 runs down; each link takes a contour from one to another.
    private int[] entries = new int[256];
    private int[] exits = new int[256];
    private int links;

    private Contours(Grid grid, double level) {
        this.grid = grid;
        this.level = level;
        columns = grid.lattice().columns();
    }

    /** Rings, and open lines where a contour leaves the lattice. */
    public static List<Line> at(Grid grid, double level) {
        return new Contours(grid, level).trace();
    }

    /** The rings around everything above the level, closed along the lattice's border. */
    public static List<Line> ringsAbove(Grid grid, double level) {
        Lattice inner = grid.lattice();
        Grid padded =
                new Grid(new Lattice(inner.x(-1), inner.y(-1), inner.cell(), inner.columns() + 2, inner.rows() + 2));
        Arrays.fill(padded.values(), 0, inner.columns() + 2, -1e30f);
        Arrays.fill(padded.values(), (inner.rows() + 1) * (inner.columns() + 2), padded.values().length, -1e30f);
        for (int row = 0; row < inner.rows(); row++) {
            padded.set((row + 1) * (inner.columns() + 2), -1e30f);
            padded.set((row + 2) * (inner.columns() + 2) - 1, -1e30f);
            System.arraycopy(
                    grid.values(),
                    row * inner.columns(),
                    padded.values(),
                    (row + 1) * (inner.columns() + 2) + 1,
                    inner.columns());
        }
        return at(padded, level);
    }

    public static Region above(Grid grid, double level) {
        return Region.ofRings(ringsAbove(grid, level));
    }

    private List<Line> trace() {
        for (int row = 0; row < grid.lattice().rows() - 1; row++) scan(row * columns);
        int[] next = successors();
        boolean[] entered = new boolean[links];
        for (int link : next) if (link >= 0) entered[link] = true;
        boolean[] done = new boolean[links];
        List<Line> lines = new ArrayList<>();
        for (int link = 0; link < links; link++) if (!entered[link]) lines.add(follow(link, next, done));
        for (int link = 0; link < links; link++) if (!done[link]) lines.add(follow(link, next, done));
        lines.removeIf(line -> line.size() < 2);
        return lines;
    }

    private void scan(int start) {
        float[] values = grid.values();
        int below = columns;
        // The greatest float that is not above the level.
        float bar = (float) level > level ? Math.nextDown((float) level) : (float) level;
        int high = (values[start] > bar ? 2 : 0) | (values[start + below] > bar ? 4 : 0);
        for (int i = start + 1, end = start + below; i < end; i++) {
            int right = (values[i] > bar ? 2 : 0) | (values[i + below] > bar ? 4 : 0);
            // The last cell's right corners are this one's left.
            if (right != high || right == 2 || right == 4) link(i - 1, ((high & 2) >> 1) | ((high & 4) << 1) | right);
            high = right;
        }
    }

    /** For each link, the one that starts at its exit, or -1; found through an open hash table of the entries. */
    private int[] successors() {
        int shift = Integer.numberOfLeadingZeros(2 * links + 1);
        int[] table = new int[1 << (32 - shift)];
        for (int link = 0; link < links; link++) table[slot(table, shift, entries[link])] = link + 1;
        int[] next = new int[links];
        for (int link = 0; link < links; link++) next[link] = table[slot(table, shift, exits[link])] - 1;
        return next;
    }

    private int slot(int[] table, int shift, int edge) {
        int slot = (edge * 0x9E3779B9) >>> shift;
        while (table[slot] != 0 && entries[table[slot] - 1] != edge) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void link(int i, int high) {
        int[] sides = {2 * i, 2 * (i + 1) + 1, 2 * (i + columns), 2 * i + 1};
        boolean joined = grid.get(i) + grid.get(i + 1) + grid.get(i + columns) + grid.get(i + columns + 1) > 4 * level;
        for (int side = 0; side < 4; side++) {
            if (!isHigh(high, side) || isHigh(high, side + 1)) continue;
            for (int turn = 1; turn < 4; turn++) {
                int exit = (side + (joined ? turn : 4 - turn)) & 3;
                if (!isHigh(high, exit) && isHigh(high, exit + 1)) {
                    if (links == entries.length) {
                        entries = Arrays.copyOf(entries, 2 * links);
                        exits = Arrays.copyOf(exits, 2 * links);
                    }
                    entries[links] = sides[side];
                    exits[links++] = sides[exit];
                    break;
                }
            }
        }
    }

    private static boolean isHigh(int corners, int corner) {
        return ((corners >> (corner & 3)) & 1) != 0;
    }

    private Line follow(int start, int[] next, boolean[] done) {
        List<Point> points = new ArrayList<>(List.of(crossing(entries[start])));
        for (int link = start; link >= 0 && !done[link]; link = next[link]) {
            done[link] = true;
            points.add(crossing(exits[link]));
        }
        return Line.of(points);
    }

    private Point crossing(int edge) {
        int from = edge >> 1;
        int down = edge & 1;
        // Staying off the nodes keeps neighbouring rings from touching.
        double share = Scalars.clamp(
                (level - grid.get(from)) / (grid.get(from + (down == 0 ? 1 : columns)) - grid.get(from)), 0.01, 0.99);
        int row = from / columns;
        int column = from - row * columns;
        Lattice lattice = grid.lattice();
        return new Point(
                Scalars.mix(lattice.x(column), lattice.x(column + 1 - down), share),
                Scalars.mix(lattice.y(row), lattice.y(row + down), share));
    }
}
