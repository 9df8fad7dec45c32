package strandline.generate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;

/** Lets the layers that are drafted on the same ground share one survey of it. Safe to share between threads. */
public final class TerrainSurveyCache {
    private @Nullable TerrainSurvey last;

    /** The terrain of the whole sheet. */
    public synchronized TerrainSurvey of(MapDocument map) {
        TerrainSurvey known = last;
        TerrainSurvey terrain = known != null && groundOf(known.map()).equals(groundOf(map))
                ? known.under(map)
                : new TerrainSurvey(map);
        last = terrain;
        return terrain;
    }

    private static List<Object> groundOf(MapDocument map) {
        return List.of(map.world(), map.land(), map.elevation(), map.rivers());
    }
}
