package strandline.geometry.shapes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import strandline.geometry.Box;

/** Finds where two versions of a region differ, without the cost of an overlay. */
public final class RegionDifference {
    private static final double BOX_SIDE = 3;

    private RegionDifference() {}

    /** Small boxes that cover every edge found in only one of the two. */
    public static List<Box> between(Region before, Region after) {
        if (before.equals(after)) return List.of();
        return between(before.rings(), after.rings());
    }

    /** The same for the edges near a box, at the cost of those alone. */
    public static List<Box> near(Box box, Region before, Region after) {
        return between(before.stretchesNear(box), after.stretchesNear(box));
    }

    private static List<Box> between(List<Line> before, List<Line> after) {
        List<Line> gone = new ArrayList<>(before);
        List<Line> come = new ArrayList<>(after);
        gone.removeAll(new HashSet<>(after));
        come.removeAll(new HashSet<>(before));
        List<Box> boxes = new ArrayList<>();
        addUnmatched(gone, come, boxes);
        addUnmatched(come, gone, boxes);
        return boxes;
    }

    private static void addUnmatched(List<Line> rings, List<Line> others, List<Box> boxes) {
        long[] known = edges(others);
        for (Line ring : rings) {
            Box box = Box.EMPTY;
            for (int i = 1; i < ring.size(); i++) {
                if (known[slot(known, ring.edgeKey(i))] != 0) continue;
                Line edge = Curves.densified(Line.of(ring.point(i - 1), ring.point(i)), BOX_SIDE / 2);
                for (int k = 1; k < edge.size(); k++) {
                    Box piece = Box.of(List.of(edge.point(k - 1), edge.point(k)));
                    if (box.union(piece).longSide() > BOX_SIDE) {
                        boxes.add(box);
                        box = Box.EMPTY;
                    }
                    box = box.union(piece);
                }
            }
            if (!box.isEmpty()) boxes.add(box);
        }
    }

    /** An open-addressed set of the rings' edges; this runs on the whole coast after every stroke. */
    private static long[] edges(List<Line> rings) {
        long[] table = new long
                [4
                        * Integer.highestOneBit(
                                1 + rings.stream().mapToInt(Line::size).sum())];
        for (Line ring : rings) {
            for (int i = 1; i < ring.size(); i++) table[slot(table, ring.edgeKey(i))] = ring.edgeKey(i);
        }
        return table;
    }

    private static int slot(long[] table, long key) {
        int slot = (int) key & (table.length - 1);
        while (table[slot] != 0 && table[slot] != key) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
