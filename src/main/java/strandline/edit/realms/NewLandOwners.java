package strandline.edit.realms;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.realms.Realm;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/**
 * Gives each newly drawn peninsula or small island to one realm. Claims run out over the sea, so a border there would otherwise cut off a tip. Land
 * that fills a bay, widens a shore or joins two realms keeps the borders that run through it.
 */
final class NewLandOwners {
    /** A peninsula's neck is at most this many times as wide as its tip is far from the neck. */
    private static final double MOST_NECK_RATIO = 2.5;
    /** On A3. */
    private static final double LARGEST_ISLAND_MM2 = 1100;

    private static final double SMALLEST_MM2 = 1;
    /** The water that goes with the land. */
    private static final double VERGE_MM = 2;
    /** Islets this near to a new peninsula, and made with it, go with it. */
    private static final double OFFSHORE_MM = 10;

    private NewLandOwners() {}

    static MapDocument assigned(MapDocument before, MapDocument map) {
        // A moved island brings its realms along.
        Box box = map.coastline().edits().stream()
                .skip(before.coastline().edits().size())
                .filter(edit -> edit.motion() == null && !(edit.gesture() instanceof CoastGesture.LockArea))
                .map(CoastEdit::bounds)
                .reduce(Box.EMPTY, Box::union);
        if (box.isEmpty() || map.realms().items().isEmpty()) return map;
        Box around = box.grown(OFFSHORE_MM);
        // Islets that the new land has swallowed are part of it.
        Region drawn = map.land()
                .near(box)
                .clipped(around)
                .minus(before.land().near(around))
                .withoutSpecks(SMALLEST_MM2);
        Region old = before.land()
                .near(around)
                .filter(face -> !around.contains(face.bounds())
                        || face.area() > drawn.area() / 2
                        || !face.region().buffered(0.1).meets(drawn))
                .clipped(around.grown(VERGE_MM));
        Region added = map.land().near(box).clipped(around).minus(old).withoutSpecks(SMALLEST_MM2);
        RegionIndex shore = new RegionIndex(old);
        MapDocument result = map;
        Region left = added;
        for (Face piece : added.faces().stream()
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .toList()) {
            if (!left.faces().contains(piece)) continue;
            Region reach = piece.region().simplified(0.3).buffered(OFFSHORE_MM);
            Region ground = left.filter(face -> face.equals(piece)
                    || (face.region().meets(reach) && map.land().faces().contains(face)));
            Optional<Realm> owner = owner(piece, shore, result);
            if (owner.isEmpty()) continue;
            left = left.filter(face -> !ground.faces().contains(face));
            if (ground.minus(owner.get().claim()).area() < 0.1) continue;
            Region gained = ground.simplified(0.3).buffered(VERGE_MM).minus(old);
            result = RealmStage.ceding(result, gained, false)
                    .map()
                    .with(owner.get().claiming(owner.get().claim().union(gained)));
        }
        return result;
    }

    /** The realm that has most of a peninsula's neck, or of an island's shore. */
    private static Optional<Realm> owner(Face piece, RegionIndex oldShore, MapDocument map) {
        List<Point> outline = Curves.resampled(piece.shell(), 0.5).points();
        List<Point> neck =
                outline.stream().filter(at -> oldShore.gapToEdge(at) < 0.05).toList();
        if (neck.isEmpty()
                && piece.area() > LARGEST_ISLAND_MM2 * Math.pow(map.world().size(), 2)) return Optional.empty();
        // The old shore is ragged, so the neck is measured straight across.
        if (!neck.isEmpty()
                && Box.of(neck).longSide()
                        > MOST_NECK_RATIO
                                * outline.stream()
                                        .mapToDouble(at -> neck.stream()
                                                .mapToDouble(at::distance)
                                                .min()
                                                .orElseThrow())
                                        .max()
                                        .orElseThrow()) return Optional.empty();
        List<Point> votes = neck.isEmpty() ? outline : neck;
        ToLongFunction<Realm> held = realm ->
                votes.stream().filter(new RegionIndex(realm.claim())::contains).count();
        return map.realms().items().stream()
                .max(Comparator.comparingLong(held))
                .filter(realm -> held.applyAsLong(realm) > votes.size() / 4);
    }
}
