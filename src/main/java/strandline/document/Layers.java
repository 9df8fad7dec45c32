package strandline.document;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * One value for each layer. A layer of items that is not given starts empty, with a recipe that has never been run, so
 * a project from before that layer existed opens as it was.
 */
public record Layers(Map<LayerId, Layer> byId) {
    public Layers {
        Map<LayerId, Layer> all = new EnumMap<>(LayerId.class);
        for (LayerId id : LayerId.values()) {
            Layer layer = byId.get(id);
            if (layer == null && (id == LayerId.COASTLINE || id == LayerId.ELEVATION))
                throw new IllegalArgumentException("the layer '" + id.keyword() + "' is missing");
            if (layer != null
                    && !layer.items().isEmpty()
                    && layer.items().get(0).layer() != id)
                throw new IllegalArgumentException(
                        "a " + layer.items().get(0).noun() + " does not belong on the " + id.keyword() + " layer");
            all.put(id, layer == null ? ItemLayer.empty(LayerRecipe.NEVER_RUN) : layer);
        }
        byId = Collections.unmodifiableMap(all);
    }

    Layer get(LayerId id) {
        return Objects.requireNonNull(byId.get(id));
    }

    Layers with(LayerId id, Layer layer) {
        Map<LayerId, Layer> changed = new EnumMap<>(byId);
        changed.put(id, layer);
        return new Layers(changed);
    }
}
