package strandline.document;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The layers that one sheet has. Every sheet has a coastline and heights. Any other layer that it lacks reads as empty,
 * is never generated, and joins the sheet when something is first put on it.
 */
public record Layers(Map<LayerId, Layer> byId) {
    private static final Layer ABSENT = ItemLayer.empty(LayerRecipe.NEVER_RUN);

    public Layers {
        for (LayerId id : List.of(LayerId.COASTLINE, LayerId.ELEVATION))
            if (!byId.containsKey(id))
                throw new IllegalArgumentException("the layer '" + id.keyword() + "' is missing");
        Map<LayerId, Layer> present = new EnumMap<>(byId);
        present.values().removeIf(ABSENT::equals);
        present.forEach((id, layer) -> {
            if (!layer.items().isEmpty() && layer.items().get(0).layer() != id)
                throw new IllegalArgumentException(
                        "a " + layer.items().get(0).noun() + " does not belong on the " + id.keyword() + " layer");
        });
        byId = Collections.unmodifiableMap(present);
    }

    Layer get(LayerId id) {
        return byId.getOrDefault(id, ABSENT);
    }

    Layers with(LayerId id, Layer layer) {
        Map<LayerId, Layer> changed = new EnumMap<>(byId);
        changed.put(id, layer);
        return new Layers(changed);
    }
}
