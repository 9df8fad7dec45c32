package strandline.editor.viewport;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import strandline.document.LayerId;
import strandline.document.MapDocument;

/** A map without the trees, peaks and realm colours that would hide its relief. Tiles know a map by identity, so it is kept. */
@SuppressWarnings("ReferenceEquality")
final class UncoveredMap {
    private static final Set<LayerId> LEFT_OUT = Set.of(LayerId.LAND_COVER, LayerId.REALMS);

    private @Nullable MapDocument source;
    private @Nullable MapDocument uncovered;

    MapDocument of(MapDocument map) {
        if (uncovered == null || map != source) {
            Set<LayerId> hidden = new HashSet<>(LEFT_OUT);
            hidden.addAll(map.hidden());
            source = map;
            uncovered = map.withHidden(hidden);
        }
        return uncovered;
    }

    /** The map that a painted one stands for. */
    MapDocument sourceOf(MapDocument painted) {
        return source != null && painted == uncovered ? source : painted;
    }
}
