package strandline.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import strandline.common.Lazy;

/**
 * Costly parts of one drawing, kept for the next. A part is used again only if all that it was made from is equal, so
 * the drawing is the same as without them. Grids count as equal only to themselves, and a kept one must not be changed.
 */
public final class DrawingPartsCache {
    private record Part(String name, List<?> inputs, Lazy<?> value) {}

    /** Caches nothing, for a single drawing. Its washes refer to their context, which would keep every cached part in memory. */
    static final DrawingPartsCache NONE = new DrawingPartsCache();

    private List<Part> earlier = List.of();
    private List<Part> used = new ArrayList<>();

    /** Forgets the parts that the last drawing did not use. */
    synchronized void beginDrawing() {
        earlier = used;
        used = new ArrayList<>();
    }

    @SuppressWarnings("unchecked") // One name is always made by the same code.
    <T> T get(String name, List<?> inputs, Supplier<T> maker) {
        return equals(NONE)
                ? maker.get()
                : (T) find(name, inputs, maker).value().get();
    }

    /** Compared and never hashed: the inputs are large, and mostly the very same objects. */
    private synchronized Part find(String name, List<?> inputs, Supplier<?> maker) {
        for (Part part : earlier) {
            if (part.name().equals(name) && part.inputs().equals(inputs)) {
                used.add(part);
                return part;
            }
        }
        Part part = new Part(name, inputs, new Lazy<>(maker));
        used.add(part);
        return part;
    }
}
