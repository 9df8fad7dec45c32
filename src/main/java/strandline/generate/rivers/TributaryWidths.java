package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.List;
import strandline.document.MapDocument;
import strandline.document.rivers.WaterItem;
import strandline.geometry.shapes.MeasuredLine;

/** A drawn river keeps its own width, so the generated ones that feed it are no wider than it is where they join. */
final class TributaryWidths {
    /** Any narrower, and a long feeder would hardly show. */
    private static final double LEAST_MM = 0.3;

    private final List<WaterItem.River> trunks;
    private final double least;

    TributaryWidths(MapDocument map) {
        trunks = new ArrayList<>(map.rivers().all(WaterItem.River.class).stream()
                .filter(river -> river.id().isByHand())
                .toList());
        least = LEAST_MM * map.world().detail();
    }

    /** Ask of a river before its tributaries. */
    WaterItem.River fitted(WaterItem.River river) {
        WaterItem.River trunk = trunks.stream()
                .filter(other -> RiverCourses.joins(river, other))
                .findFirst()
                .orElse(null);
        if (trunk == null) return river;
        MeasuredLine measured = new MeasuredLine(trunk.course());
        double most =
                Math.max(least, trunk.width(measured.nearest(river.course().last()) / measured.length()));
        WaterItem.River fitted = new WaterItem.River(
                river.id(),
                river.course(),
                Math.min(river.sourceWidth(), most),
                Math.min(river.mouthWidth(), most),
                false);
        trunks.add(fitted);
        return fitted;
    }
}
