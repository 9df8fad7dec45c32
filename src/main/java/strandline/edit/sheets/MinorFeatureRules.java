package strandline.edit.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.places.PlaceItem;
import strandline.document.project.ContentHasher;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.DetailTransform;
import strandline.generate.detail.InheritedContent;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;

/**
 * After a change of the parent, a detail may be offered other brooks and hamlets there. This decides which of the old ones stay
 * all the same, and which of the new ones have room.
 */
final class MinorFeatureRules {
    private static final double APART_MM = 14;
    private static final double NEW_SHORE_MM = 6;
    private static final double BESIDE_MM = 6;
    private static final double TOWN_MM = 5;
    private static final double DAM_SHARE = 0.08;

    private final MapDocument before;
    private final MapDocument map;
    private final RegionIndex land;
    private final RegionIndex formerLand;
    private final Map<ItemId, Item<?>> offered = new HashMap<>();
    private final List<PlaceItem.Place> towns;
    private final List<Line> rivers;

    /** {@code map} has the new shore and heights, and all else as it was {@code before}. */
    MinorFeatureRules(MapDocument before, MapDocument map, InheritedContent inheritedContent, ContentHasher hasher) {
        this.before = before;
        this.map = map;
        DetailTransform transform = map.detailTransform().orElseThrow();
        land = new RegionIndex(map.land());
        formerLand = new RegionIndex(before.land());
        inheritedContent.items().forEach(item -> offered.put(item.id(), item));
        List<Item<?>> inherited = inheritedContent.items().stream()
                .filter(item -> !transform.isMinor(item.id())
                        && map.item(item.id())
                                .filter(old -> hasher.ofItem(old) == hasher.ofItem(item))
                                .isEmpty())
                .toList();
        towns = inherited.stream()
                .filter(PlaceItem.Place.class::isInstance)
                .map(PlaceItem.Place.class::cast)
                .toList();
        rivers = inherited.stream()
                .filter(WaterItem.River.class::isInstance)
                .map(river -> ((WaterItem.River) river).course())
                .toList();
    }

    /** Whether an old one stays as it is. A river or a track that stays is then mended like any other. */
    boolean stays(Item<?> old) {
        if (old instanceof PlaceItem.Place place)
            return land.contains(place.at())
                    && towns.stream().noneMatch(town -> town.at().distance(place.at()) < TOWN_MM);
        if (old instanceof WaterItem.River river)
            return Curves.shareNear(river.course(), rivers, BESIDE_MM / 2) < 0.5
                    && RiverProfile.deepestCut(river.course(), map)
                            < RiverProfile.deepestCut(river.course(), before) + DAM_SHARE * map.peak();
        if (old instanceof PlaceItem.Road road)
            return !isInPlace(road.from())
                    || (!offered.containsKey(road.id()) && road.to() != null && isInPlace(road.to()));
        if (old instanceof Landform form)
            return form.isShape()
                    ? map.coastline().shapeAt(form.anchor()).isPresent()
                            && land.contains(form.anchor()) == (form.kind() == Landform.Kind.ISLAND)
                    : !isChanged(form.anchor());
        return land.contains(old.bounds().centre());
    }

    /** Whether a place is offered just where the sheet has it. */
    private boolean isInPlace(@Nullable ItemId id) {
        return id != null
                && offered.get(id) instanceof PlaceItem.Place place
                && map.places()
                        .find(id, PlaceItem.Place.class)
                        .filter(own -> own.at().distance(place.at()) > 0.5)
                        .isEmpty();
    }

    private boolean isChanged(Point at) {
        return land.contains(at) != formerLand.contains(at)
                || (Math.min(land.gapToEdge(at), formerLand.gapToEdge(at)) < NEW_SHORE_MM
                        && Math.abs(land.gapToEdge(at) - formerLand.gapToEdge(at)) > NEW_SHORE_MM / 3);
    }

    /** Whether one that the sheet lacks is taken: it was here once, or it lies on ground that is new. */
    boolean admits(Item<?> item) {
        if (item instanceof PlaceItem.Road road)
            return road.ends().stream()
                    .allMatch(end -> isInPlace(end)
                            && (map.item(end).isPresent() || admits(Objects.requireNonNull(offered.get(end)))));
        if (item instanceof Landform form && form.isShape())
            return map.coastline()
                    .shapeAt(form.anchor())
                    .filter(shape -> map.coastline().landforms().stream()
                            .noneMatch(other -> other.kind() == form.kind() && shape.contains(other.anchor())))
                    .isPresent();
        if (item instanceof WaterItem.River river)
            return (map.memory().isDormant(item.id())
                            || isChanged(new MeasuredLine(river.course())
                                    .at(river.course().length() / 2)))
                    && Curves.shareNear(river.course(), riversThatRemain(), BESIDE_MM) < 0.4;
        Point at = item instanceof Landform form ? form.anchor() : item.bounds().centre();
        return map.memory().isDormant(item.id())
                || (isChanged(at)
                        && map.layer(item.layer()).items().stream()
                                .noneMatch(other -> other.getClass().equals(item.getClass())
                                        && !other.bounds().isEmpty()
                                        && other.bounds().centre().distance(at) < APART_MM));
    }

    /** The sheet's own rivers, and the parent's as they are now. */
    private List<Line> riversThatRemain() {
        DetailTransform transform = map.detailTransform().orElseThrow();
        return Stream.concat(
                        map.rivers().items().stream().filter(item -> item.pinned() || transform.isMinor(item.id())),
                        offered.values().stream().filter(item -> !transform.isMinor(item.id())))
                .flatMap(item -> item instanceof WaterItem.River river ? Stream.of(river.course()) : Stream.empty())
                .toList();
    }
}
