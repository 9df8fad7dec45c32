package strandline.edit.coastline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.ListedEdit;
import strandline.edit.elevation.MovedIslandHeights;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/**
 * What goes with an island that is moved, turned, scaled or copied: its heights, and all that stands on it or lies
 * off its shore. Generated symbols are not carried but sown again, in the pattern that they had. A lake takes only its name.
 */
final class IslandContents {
    private static final double VERGE_MM = 3;
    private static final double OFFSHORE_MM = 12;

    private final MapDocument before;
    private final Face shape;
    private final Motion motion;
    private final boolean island;
    private final Region outline;
    private final RegionIndex own;
    private final Region otherLand;
    private final RegionIndex others;

    IslandContents(MapDocument before, Face shape, Motion motion) {
        this.before = before;
        this.shape = shape;
        this.motion = motion;
        island = before.land().contains(shape.interiorPoint());
        outline = Face.of(shape.shell()).region();
        own = new RegionIndex(outline);
        otherLand = before.land().minus(outline.buffered(0.02));
        others = new RegionIndex(otherLand);
    }

    MapDocument moved(MapDocument edited) {
        List<Item<?>> aboard = aboard();
        Set<ItemId> ids = aboard.stream().map(Item::id).collect(Collectors.toSet());
        List<Item<?>> carried = new ArrayList<>();
        Set<ItemId> taken = edited.knownIds();
        for (Item<?> item : aboard) {
            boolean shared = item instanceof CoverItem.Sowing sowing && alsoElsewhere(sowing.path(), sowing.radius());
            carried.add(shared ? item.moved(motion).withId(nextId(item, taken)) : item.moved(motion));
        }
        for (Label label : before.labels().items()) {
            if (!ids.contains(label.feature()) || before.locked().contains(LayerId.LABELS)) continue;
            // Lettering stays upright, so on turned or scaled land an automatic name is placed again.
            carried.add(
                    label.pinned() || motion.isShift()
                            ? label.moved(motion)
                            : label.placed(null, label.size(), label.spacing()));
        }
        MapDocument map = edited.withAll(carried);
        return island ? withRealms(withGround(map, false), null) : map;
    }

    /** Copies have their originals' notes and secrets, but ids and names of their own. */
    MapDocument copied(MapDocument edited, ItemId edit) {
        SeededRandom random = ConfiguredGenerator.dice(before, LayerId.COASTLINE)
                .keyed(edit.text())
                .keyed(motion.by());
        List<Item<?>> aboard = aboard();
        Set<ItemId> taken = edited.knownIds();
        Map<ItemId, ItemId> ids = new HashMap<>();
        for (Item<?> item : aboard)
            ids.put(
                    item.id(),
                    item.pinned() && !(item instanceof Landform)
                            ? nextId(item, taken)
                            : ItemId.generated(
                                    item.id().kind(), random.keyed(item.id().text())));
        List<Item<?>> copies = new ArrayList<>();
        List<FeatureInfo> infos = new ArrayList<>();
        for (Item<?> item : aboard) {
            ItemId id = Objects.requireNonNull(ids.get(item.id()));
            Item<?> copy = (item instanceof Label label ? before.standingAlone(label) : item)
                    .moved(motion)
                    .withId(id);
            copies.add(
                    item instanceof PlaceItem.Road road
                            ? new PlaceItem.Road(
                                    id,
                                    road.path().map(motion::apply),
                                    road.sea(),
                                    ids.get(road.from()),
                                    ids.get(road.to()),
                                    road.pinned(),
                                    road.kind())
                            : copy);
            infos.add(before.info(item.id()).withId(id).named("", false));
        }
        MapDocument map = edited.withAll(copies).with(edited.featureInfo().with(infos));
        return island ? withRealms(withGround(map, true), random) : map;
    }

    private ItemId nextId(Item<?> item, Set<ItemId> taken) {
        ItemId id = before.freshId(item.id().kind(), taken);
        taken.add(id);
        return id;
    }

    private List<Item<?>> aboard() {
        Box reach = shape.bounds().grown(OFFSHORE_MM);
        return before.items()
                .filter(item -> !item.isScattered()
                        && item.bounds().meets(reach)
                        && !before.locked().contains(item.layer())
                        && (item instanceof Landform form ? isAboard(form) : island && standsOn(item)))
                .toList();
    }

    private boolean isAboard(Landform form) {
        return switch (form.kind()) {
            case SEA -> island && own.contains(form.anchor());
            case ISLAND -> island && own.contains(form.anchor());
            case LAKE -> own.contains(form.anchor());
            case CAPE -> own.contains(form.anchor()) || own.gapToEdge(form.anchor()) < 0.05;
            case BAY ->
                form.water().rings().stream()
                        .anyMatch(ring -> 3
                                        * Curves.resampled(ring, 1).points().stream()
                                                .filter(point -> own.contains(point) || own.gapToEdge(point) < 0.3)
                                                .count()
                                > ring.length());
        };
    }

    private boolean standsOn(Item<?> item) {
        if (item instanceof Realm || item instanceof FurniturePiece) return false;
        if (item instanceof Label label)
            return label.feature() == null && own.contains(label.bounds().centre());
        if (item instanceof CoverItem.Sowing sowing) return reaches(sowing.path(), sowing.radius(), own);
        if (item instanceof BarrierChain chain)
            return belongs(chain.plan().shore().point(chain.plan().shore().size() / 2));
        ItemShape itemShape = item.shape();
        if (itemShape instanceof ItemShape.Spot spot) return belongs(spot.at());
        if (itemShape instanceof ItemShape.Course course)
            return belongs(course.line().first())
                    && belongs(course.line().last())
                    && (item instanceof PlaceItem.Road
                            || own.contains(course.line().point(course.line().size() / 2)));
        Region area = ((ItemShape.Area) itemShape).region();
        return area.intersection(outline).area() > area.area() / 2;
    }

    /** On the island, or in the water nearer to it than to other land. */
    private boolean belongs(Point at) {
        return own.contains(at)
                || (!others.contains(at) && own.gapToEdge(at) < Math.min(OFFSHORE_MM, others.gapToEdge(at)));
    }

    private static boolean reaches(Line path, double radius, RegionIndex land) {
        return land.contains(path.first()) || land.gapToEdge(path) < radius / 2;
    }

    /** A stroke that also runs over other land stays there, and a copy of it travels. */
    private boolean alsoElsewhere(Line path, double radius) {
        return Curves.resampled(path, radius / 2).points().stream().anyMatch(others::contains);
    }

    private MapDocument withGround(MapDocument map, boolean copy) {
        if (map.locked().contains(LayerId.ELEVATION)) return map;
        List<HeightEdit> strokes = new ArrayList<>(map.elevation().edits());
        for (HeightEdit stroke : before.elevation().edits()) {
            HeightGesture gesture = stroke.gesture();
            if (!reaches(gesture.path(), gesture.radius(), own)) continue;
            if (copy || alsoElsewhere(gesture.path(), gesture.radius()))
                strokes.add(stroke.moved(motion)
                        .withId(ListedEdit.nextId("height", strokes.stream().map(HeightEdit::id))));
            else strokes.set(strokes.indexOf(stroke), stroke.moved(motion));
        }
        return map.with(map.elevation()
                .withEdits(strokes)
                .withDraft(MovedIslandHeights.draft(before, outline, otherLand, motion, copy)));
    }

    /** Each realm keeps its part of the island. With dice, it is a copy, and a realm that lay wholly there is copied too. */
    private MapDocument withRealms(MapDocument map, @Nullable SeededRandom random) {
        if (map.realms().items().isEmpty() || map.locked().contains(LayerId.REALMS)) return map;
        Region zone = outline.simplified(0.3).buffered(VERGE_MM);
        Region landing = zone.map(motion::apply).minus(random == null ? otherLand : before.land());
        MapDocument result = map;
        int colour = map.realms().items().stream().mapToInt(Realm::colour).max().orElse(0);
        for (Realm realm : map.realms().items()) {
            Region brought = realm.claim().intersection(zone).map(motion::apply).intersection(landing);
            boolean twin = random != null
                    && !brought.isEmpty()
                    && realm.claim().intersection(otherLand).area()
                            < realm.claim().intersection(outline).area() / 4;
            if (random != null && twin) {
                ItemId id = ItemId.generated("realm", random.keyed(realm.id().text()));
                result = result.with(new Realm(id, brought, ++colour, null, realm.culture(), realm.pinned()))
                        .with(map.info(realm.id()).withId(id).named("", false));
            }
            if (!brought.isEmpty() || realm.claim().meets(landing))
                result = result.with(realm.claiming(realm.claim()
                        .minus(twin ? landing : landing.minus(brought))
                        .union(twin ? Region.EMPTY : brought)
                        .withoutSpecks(0.5)));
        }
        return result.withItems(
                LayerId.REALMS,
                result.realms().items().stream()
                        .filter(realm -> !realm.claim().isEmpty())
                        .toList());
    }
}
