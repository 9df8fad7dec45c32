package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.List;
import strandline.document.ItemLayer;
import strandline.document.MapDocument;
import strandline.document.rivers.Water;
import strandline.geometry.Walk;

/** A drawn river keeps its own width, so the generated ones that feed it are no wider than it is where they join. */
final class Feeders {
    /** Any narrower, and a long feeder would hardly show. */
    private static final double LEAST_MM = 0.3;

    private final List<Water.River> trunks;
    private final double least;

    Feeders(MapDocument map) {
        trunks = new ArrayList<>(map.rivers().all(Water.River.class).stream()
                .filter(river -> ItemLayer.wasAddedByHand(river.id()))
                .toList());
        least = LEAST_MM * map.world().detail();
    }

    /** Ask of a river before its tributaries. */
    Water.River fitted(Water.River river) {
        Water.River trunk = trunks.stream()
                .filter(other -> Courses.joins(river, other))
                .findFirst()
                .orElse(null);
        if (trunk == null) return river;
        Walk walk = new Walk(trunk.course());
        double most = Math.max(least, trunk.width(walk.nearest(river.course().last()) / walk.length()));
        Water.River fitted = new Water.River(
                river.id(),
                river.course(),
                Math.min(river.sourceWidth(), most),
                Math.min(river.mouthWidth(), most),
                false);
        trunks.add(fitted);
        return fitted;
    }
}
