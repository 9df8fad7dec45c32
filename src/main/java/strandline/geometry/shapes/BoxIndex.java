package strandline.geometry.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.locationtech.jts.index.hprtree.HPRtree;
import strandline.geometry.Box;

/** Finds the items whose boxes meet a box, in the order they were given. Safe to share between threads. */
public final class BoxIndex<T> {
    private final List<T> items;
    private final HPRtree tree = new HPRtree(8);

    public BoxIndex(List<T> items, Function<T, Box> bounds) {
        this.items = List.copyOf(items);
        for (int i = 0; i < items.size(); i++) {
            Box box = bounds.apply(items.get(i));
            if (!box.isEmpty()) tree.insert(JtsConversion.envelope(box), i);
        }
        tree.build();
    }

    public List<T> meeting(Box box) {
        if (tree.size() == 0 || box.isEmpty()) return List.of();
        List<Integer> found = new ArrayList<>();
        tree.query(JtsConversion.envelope(box), index -> found.add((Integer) index));
        if (found.isEmpty()) return List.of();
        int[] indices = new int[found.size()];
        for (int i = 0; i < indices.length; i++) indices[i] = found.get(i);
        Arrays.sort(indices);
        List<T> meeting = new ArrayList<>(indices.length);
        for (int index : indices) meeting.add(items.get(index));
        return meeting;
    }

    /** Whether some item that meets the box passes a test. */
    public boolean any(Box box, Predicate<T> test) {
        for (T item : meeting(box)) if (test.test(item)) return true;
        return false;
    }
}
