package strandline.edit.coastline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import strandline.document.Figure;
import strandline.document.Item;
import strandline.document.LayerId;
import strandline.document.Lore;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.cover.Cover;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.furniture.Ornament;
import strandline.document.labels.Label;
import strandline.document.places.Site;
import strandline.document.realms.Realm;
import strandline.edit.Drafter;
import strandline.edit.Handwork;
import strandline.edit.elevation.CarriedGround;
import strandline.geometry.Box;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Face;
import strandline.geometry.Line;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.RegionIndex;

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
        Set<String> ids = aboard.stream().map(Item::id).collect(Collectors.toSet());
        List<Item<?>> carried = new ArrayList<>();
        Set<String> taken = edited.knownIds();
        for (Item<?> item : aboard) {
            boolean shared = item instanceof Cover.Sowing sowing && alsoElsewhere(sowing.path(), sowing.radius());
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
    MapDocument copied(MapDocument edited, String edit) {
        Dice dice = Drafter.dice(before, LayerId.COASTLINE).keyed(edit).keyed(motion.by());
        List<Item<?>> aboard = aboard();
        Set<String> taken = edited.knownIds();
        Map<String, String> ids = new HashMap<>();
        for (Item<?> item : aboard)
            ids.put(
                    item.id(),
                    item.pinned() && !(item instanceof Landform)
                            ? nextId(item, taken)
                            : prefix(item) + "-" + dice.keyed(item.id()).tag());
        List<Item<?>> copies = new ArrayList<>();
        List<Lore> lore = new ArrayList<>();
        for (Item<?> item : aboard) {
            String id = Objects.requireNonNull(ids.get(item.id()));
            Item<?> copy = (item instanceof Label label ? before.standingAlone(label) : item)
                    .moved(motion)
                    .withId(id);
            copies.add(
                    item instanceof Site.Road road
                            ? new Site.Road(
                                    id,
                                    road.path().map(motion::apply),
                                    road.sea(),
                                    ids.get(road.from()),
                                    ids.get(road.to()),
                                    road.pinned())
                            : copy);
            lore.add(before.lore(item.id()).about(id).named("", false));
        }
        MapDocument map = edited.withAll(copies).with(edited.canon().with(lore));
        return island ? withRealms(withGround(map, true), dice) : map;
    }

    private static String prefix(Item<?> item) {
        return item.id().replaceFirst("-.*", "");
    }

    private String nextId(Item<?> item, Set<String> taken) {
        String id = before.freshId(prefix(item), taken);
        taken.add(id);
        return id;
    }

    private List<Item<?>> aboard() {
        Box reach = shape.bounds().grown(OFFSHORE_MM);
        return before.items()
                .filter(item -> !item.isSown()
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
        if (item instanceof Realm || item instanceof Ornament) return false;
        if (item instanceof Label label)
            return label.feature() == null && own.contains(label.bounds().centre());
        if (item instanceof Cover.Sowing sowing) return reaches(sowing.path(), sowing.radius(), own);
        if (item instanceof BarrierChain chain)
            return belongs(chain.plan().shore().point(chain.plan().shore().size() / 2));
        Figure figure = item.figure();
        if (figure instanceof Figure.Spot spot) return belongs(spot.at());
        if (figure instanceof Figure.Course course)
            return belongs(course.line().first())
                    && belongs(course.line().last())
                    && (item instanceof Site.Road
                            || own.contains(course.line().point(course.line().size() / 2)));
        Region area = ((Figure.Area) figure).region();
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
                strokes.add(new HeightEdit(
                        Handwork.nextId("height", strokes.stream().map(HeightEdit::id)),
                        stroke.moved(motion).gesture()));
            else strokes.set(strokes.indexOf(stroke), stroke.moved(motion));
        }
        return map.with(map.elevation()
                .withEdits(strokes)
                .withDraft(CarriedGround.draft(before, outline, otherLand, motion, copy)));
    }

    /** Each realm keeps its part of the island. With dice, it is a copy, and a realm that lay wholly there is copied too. */
    private MapDocument withRealms(MapDocument map, @Nullable Dice dice) {
        if (map.realms().items().isEmpty() || map.locked().contains(LayerId.REALMS)) return map;
        Region zone = outline.simplified(0.3).buffered(VERGE_MM);
        Region landing = zone.map(motion::apply).minus(dice == null ? otherLand : before.land());
        MapDocument result = map;
        int colour = map.realms().items().stream().mapToInt(Realm::colour).max().orElse(0);
        for (Realm realm : map.realms().items()) {
            Region brought = realm.claim().intersection(zone).map(motion::apply).intersection(landing);
            boolean twin = dice != null
                    && !brought.isEmpty()
                    && realm.claim().intersection(otherLand).area()
                            < realm.claim().intersection(outline).area() / 4;
            if (dice != null && twin) {
                String id = "realm-" + dice.keyed(realm.id()).tag();
                result = result.with(new Realm(id, brought, ++colour, null, realm.culture(), realm.pinned()))
                        .with(map.lore(realm.id()).about(id).named("", false));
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
