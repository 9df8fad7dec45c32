package strandline.generate.places;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Point;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;

/** Whether a place has the ground that it needs, and where it finds that again if not. */
final class PlaceGroundRules {
    /** A place moves at most this far to find its ground; beyond it, the place sleeps. */
    private static final double RETREAT_MM = 9;
    /** Within this, it takes a spot that is barely dry rather than go farther for a good one. */
    private static final double NUDGE_MM = 2.9;

    private static final double BARELY_DRY_MM = 0.6;
    /** On A3: a port or lighthouse farther than this from the sea is inland. */
    private static final double COASTAL_MM = 6;
    /** Less water than this floats no ship. */
    private static final double POND_MM2 = 150;

    private static final double ELBOW_ROOM_MM = 4;
    private static final int SPOTS = 400;

    private final Lazy<RegionIndex> dry;
    private final Lazy<RegionIndex> seaboard;
    private final double coastal;
    private final List<WaterItem.River> rivers;

    PlaceGroundRules(MapDocument map) {
        dry = new Lazy<>(() -> new RegionIndex(map.dryLand()));
        seaboard = new Lazy<>(() ->
                new RegionIndex(map.land().without(ring -> ring.signedArea() < 0 && ring.signedArea() > -POND_MM2)));
        coastal = COASTAL_MM * map.world().detail();
        rivers = map.rivers().all(WaterItem.River.class);
    }

    RegionIndex dryLand() {
        return dry.get();
    }

    static boolean needsTheSea(PlaceItem.Place place) {
        return place.type().standsOn(PlaceGround.COAST);
    }

    static boolean needsARiver(PlaceItem.Place place) {
        return place.type().standsOn(PlaceGround.RIVER);
    }

    boolean isOnItsSide(PlaceItem.Place place) {
        if (needsARiver(place)
                && rivers.stream()
                        .noneMatch(river -> river.bounds().grown(NUDGE_MM).contains(place.at())
                                && new MeasuredLine(river.course()).gapTo(place.at()) < NUDGE_MM)) return false;
        return dry.get().contains(place.at()) != place.type().standsOn(PlaceGround.SEA);
    }

    boolean isInland(PlaceItem.Place place) {
        return needsTheSea(place)
                && seaboard.get().contains(place.at())
                && seaboard.get().gapToEdge(place.at()) > coastal;
    }

    boolean wakes(PlaceItem.Place place, Collection<PlaceItem> others) {
        return isOnItsSide(place)
                && !isInland(place)
                && others.stream()
                        .noneMatch(other -> other instanceof PlaceItem.Place near
                                && near.at().distance(place.at()) < ELBOW_ROOM_MM
                                && (near.plan().isEmpty() || place.plan().isEmpty()));
    }

    /** The place where it is, or a little way off. A port that cannot reach the sea becomes a town. */
    Optional<PlaceItem.Place> found(PlaceItem.Place place) {
        if (isOnItsSide(place) && !isInland(place)) return Optional.of(place);
        if (place.type().isLong()) return Optional.empty();
        Optional<PlaceItem.Place> moved = near(place, NUDGE_MM, PlaceGenerator.FOOTING_MM)
                .or(() -> near(place, NUDGE_MM, BARELY_DRY_MM))
                .or(() -> near(place, RETREAT_MM, PlaceGenerator.FOOTING_MM));
        return moved.or(
                () -> place.type().traits().withoutHarbour().map(place::as).flatMap(this::found));
    }

    private Optional<PlaceItem.Place> near(PlaceItem.Place place, double reach, double inland) {
        return IntStream.range(1, SPOTS)
                .mapToObj(i -> Point.polar(reach * Math.sqrt((double) i / SPOTS), 2.4 * i)
                        .rounded())
                .map(place::shifted)
                .filter(moved -> isOnItsSide(moved)
                        && dry.get().gapToEdge(moved.at()) > inland
                        && (!needsTheSea(place) || seaboard.get().gapToEdge(moved.at()) < 0.7 * coastal))
                .findFirst();
    }
}
