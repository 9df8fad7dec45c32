package strandline.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import strandline.document.Edit;
import strandline.document.MapDocument;

/** Finds the one handler of an edit. There is no fallback: an edit that nobody registered is a fault in the program. */
final class EditDispatcher {
    /** Makes an edit and lets the later layers follow, showing {@code early} the first results. */
    @FunctionalInterface
    interface Handler<E> {
        MapDocument apply(MapDocument map, E edit, Consumer<MapDocument> early);
    }

    private final Map<Class<?>, Handler<Edit>> handlers = new HashMap<>();

    <E extends Edit> void on(Class<E> type, Handler<E> handler) {
        if (handlers.put(type, (map, edit, early) -> handler.apply(map, type.cast(edit), early)) != null)
            throw new IllegalStateException(type + " has two handlers");
    }

    Optional<Handler<Edit>> handlerOf(Class<?> type) {
        return lookUp(handlers, type);
    }

    /** The entry for a kind of edit, or else for the family of edits that it belongs to. */
    static <H> Optional<H> lookUp(Map<Class<?>, H> entries, Class<?> type) {
        return Optional.ofNullable(entries.get(type))
                .or(() -> Arrays.stream(type.getInterfaces())
                        .flatMap(family -> lookUp(entries, family).stream())
                        .findFirst());
    }

    MapDocument apply(MapDocument map, Edit edit, Consumer<MapDocument> early) {
        return handlerOf(edit.getClass())
                .orElseThrow(() -> new IllegalStateException("nothing handles the edit '" + edit.op() + "'"))
                .apply(map, edit, early);
    }
}
