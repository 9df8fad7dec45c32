package strandline.document.project;

import java.util.List;
import java.util.Set;
import strandline.document.Item;
import strandline.document.MapDocument;
import strandline.document.memory.MapMemory;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.style.AssetStore;

/** Hashes a value as it is stored in a project file, so that no field can be forgotten. A hash is the same in every run. */
public interface ContentHasher {
    /**
     * A value in two parts, so that a change of its geometry can be found by where it is.
     *
     * @param attributes the hash of all but its geometry
     * @param lines its points, lines and rings
     */
    record Parts(long attributes, List<Line> lines) {}

    Parts partsOf(Object stored);

    default int of(Object stored) {
        Parts parts = partsOf(stored);
        long hash = parts.attributes();
        for (Line line : parts.lines()) {
            hash = SeededRandom.mix(hash, line.size());
            for (Point point : line.points()) hash = SeededRandom.mix(hash, point);
        }
        return Long.hashCode(hash);
    }

    /** Pinning an item does not change it. */
    default int ofItem(Item<?> item) {
        return of(item.withPin(false));
    }

    /** Of all that a picture of the map depends on. */
    default int ofMap(MapDocument map) {
        return of(map.with(MapMemory.EMPTY)
                .withLocked(Set.of())
                .with(map.style().with(AssetStore.EMPTY))
                .with(map.sheet().withUnderlay(null)));
    }
}
