package strandline.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;

/** Makes a tool's edit on its own layer only. No later layer follows, so it is quick enough to show during a drag. */
public final class EditPreviewer implements EditRegistry {
    private final Map<Class<?>, BiFunction<MapDocument, Edit, EditResult>> handlers = new HashMap<>();

    public EditPreviewer(LayerCatalogue catalogue) {
        for (LayerId layer : LayerId.values()) catalogue.stage(layer).register(this);
    }

    @Override
    public <E extends Edit> void on(Class<E> type, BiFunction<MapDocument, E, EditResult> make) {
        handlers.put(type, (map, edit) -> make.apply(map, type.cast(edit)));
    }

    /** The same map if the edit would be refused, as half of a stroke often is. */
    public MapDocument after(MapDocument map, Edit edit) {
        try {
            return EditDispatcher.lookUp(handlers, edit.getClass())
                    .map(handler -> handler.apply(map, edit).map())
                    .orElse(map);
        } catch (Refusal | IllegalArgumentException unfinished) {
            return map;
        }
    }
}
