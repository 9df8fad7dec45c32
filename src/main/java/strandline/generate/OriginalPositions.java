package strandline.generate;

import java.util.ArrayList;
import java.util.List;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastEdit;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.RegionIndex;

/** Where a point of ground was when the world was drafted, so that an island's woods and hills go wherever the island is moved. */
public final class OriginalPositions {
    private record Carried(Box bounds, RegionIndex land, Motion back) {}

    private final List<Carried> latestFirst = new ArrayList<>();
    private final Motion toDrafted;

    public OriginalPositions(MapDocument map) {
        toDrafted = map.isDetail()
                ? new Motion(Point.ZERO, map.origin().times(-1), 0, 1)
                : map.world().toDrafted();
        for (CoastEdit edit : map.coastline().edits()) {
            Motion motion = edit.motion();
            if (motion != null)
                latestFirst.add(0, new Carried(edit.land().bounds(), new RegionIndex(edit.land()), motion.inverse()));
        }
    }

    /** Counted from the corner of the world's frame. */
    public Point of(Point point) {
        Point at = point;
        for (Carried carried : latestFirst)
            if (carried.bounds().contains(at) && carried.land().contains(at))
                at = carried.back().apply(at);
        return toDrafted.apply(at);
    }
}
