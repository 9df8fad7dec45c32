package strandline.edit.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.coastline.CoastLayer;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.ElevationLayer;
import strandline.document.memory.DormantItem;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.DetailTransform;
import strandline.edit.MapEditor;
import strandline.edit.coastline.CoastStage;
import strandline.edit.elevation.ElevationStage;
import strandline.generate.detail.InheritedContent;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Region;

/**
 * Brings a detail up to date with its parent. The whole {@link InheritedContent} is worked out again, but only what lies near a
 * change of the parent is taken from it, and never in place of handwork. Then the handwork's repairs are made again.
 */
final class DetailUpdater {
    /** On the detail's paper: how far a change of the parent reaches, besides two of the parent's millimetres. */
    private static final double REACH_MM = 12;
    /** After a change of this share of the ground, all of it is taken afresh. */
    private static final double WHOLE_SHARE = 0.9;
    /** New worlds on the parent would otherwise pile up the names of the old ones. */
    private static final int MOST_SLEEPERS = 800;
    /** Among the checksums of items, that of the recipes. No item has this id. */
    private static final ItemId RECIPES = new ItemId(" recipes");

    private final MapEditor mapEditor;
    private final Project project;
    private final ProjectSheet sheet;
    private final ProjectSheet.Parent link;
    private final MapDocument parent;
    private final Map<ItemId, Integer> given;

    DetailUpdater(MapEditor mapEditor, Project project, ProjectSheet behind) {
        this.mapEditor = mapEditor;
        this.project = project;
        link = Objects.requireNonNull(behind.parent());
        parent = project.sheet(link.sheet()).map();
        sheet = behind.with(DetailFraming.tied(behind, parent, mapEditor));
        given = new TreeMap<>(link.taken() == null ? Map.of() : link.taken().items());
    }

    ProjectSheet result() {
        Checksums ground = new Checksums(parent, sheet);
        List<Integer> earlier = link.taken() == null ? List.of() : link.taken().tiles();
        List<Box> changed = ground.changedSince(earlier).stream()
                .map(tile -> tile.grown(REACH_MM + 2 * sheet.zoom()))
                .filter(sheet.map().sheet().extent()::meets)
                .toList();
        MapDocument before = sheet.map();
        if (changed.isEmpty())
            return sheet.with(new ProjectSheet.Parent(
                    link.sheet(), link.region(), new ProjectSheet.Inheritance(ground.tiles(), given)));
        boolean everywhere = ground.changedSince(earlier).size()
                > WHOLE_SHARE * ground.tiles().size();
        BoxIndex<Box> zone = new BoxIndex<>(changed, box -> box);
        Box area = everywhere ? before.sheet().extent() : changed.stream().reduce(Box.EMPTY, Box::union);
        Predicate<Point> within = point -> everywhere
                || (area.contains(point) && !zone.meeting(Box.around(point, 0)).isEmpty());
        InheritedContent inheritedContent = InheritedContent.of(parent, link.region(), before);
        MapDocument map = CoastStage.redrafted(
                before,
                inheritedContent.land(),
                everywhere
                        ? Optional.empty()
                        : Optional.of(
                                Region.unionOf(changed.stream().map(Region::of).toList())));
        map = ElevationStage.redrafted(map, inheritedContent.heights(), area, within);
        // Other dice or settings, here or for the parent's coast, ask for other lesser features; any other change does
        // not.
        Optional<MinorFeatureRules> locals = earlier.isEmpty() || !Objects.equals(given.get(RECIPES), ground.recipes())
                ? Optional.empty()
                : Optional.of(new MinorFeatureRules(before, map, inheritedContent));
        given.remove(RECIPES);
        map = merged(
                map,
                inheritedContent,
                item -> everywhere || zone.meeting(item.bounds()).stream().anyMatch(item.shape()::meets),
                locals);
        given.put(RECIPES, ground.recipes());
        map = repaired(told(locals.isPresent() ? mended(before, map) : map));
        ProtectedItems protectedItems = new ProtectedItems(map);
        if (!map.locked().contains(LayerId.LAND_COVER) || earlier.isEmpty())
            map = mapEditor.resown(
                    map, area, within.and(point -> earlier.isEmpty() || !protectedItems.isLocked(point)));
        map = earlier.isEmpty()
                ? mapEditor.furnished(map)
                : mapEditor.followed(before, map, List.of(LayerId.FURNITURE, LayerId.LABELS));
        return sheet.with(mapEditor.settled(before, map))
                .with(new ProjectSheet.Parent(
                        link.sheet(), link.region(), new ProjectSheet.Inheritance(ground.tiles(), given)));
    }

    /** Whatever the heritage has changed or dropped is changed or dropped here, unless the mapmaker has had a hand in it. */
    private MapDocument merged(
            MapDocument map,
            InheritedContent inheritedContent,
            Predicate<Item<?>> near,
            Optional<MinorFeatureRules> locals) {
        DetailTransform transform = map.detailTransform().orElseThrow();
        ProtectedItems protectedItems = new ProtectedItems(map);
        Map<ItemId, Item<?>> own = new HashMap<>();
        map.items().filter(item -> !item.isScattered()).forEach(item -> own.put(item.id(), item));
        Predicate<Item<?>> handwork = item -> map.locked().contains(item.layer())
                || (protectedItems.isLocked(item) && !(item instanceof CoverItem.Stand))
                || (item.pinned() && !Objects.equals(given.get(item.id()), Checksums.of(item)));
        Predicate<Item<?>> stays = old -> locals.filter(rule -> rule.stays(old)).isPresent();
        List<Item<?>> taken = new ArrayList<>();
        for (Item<?> item : inheritedContent.items()) {
            Item<?> old = own.get(item.id());
            int sum = Checksums.of(item);
            if (Objects.equals(given.get(item.id()), sum)
                    || (map.layer(item.layer()) instanceof ItemLayer<?> layer && layer.wasDeleted(item.id()))
                    || (old != null && handwork.test(old))) continue;
            if (transform.isMinor(item.id()) && !near.test(item) && (old == null || !near.test(old))) continue;
            if (transform.isMinor(item.id())
                    && (old == null ? locals.filter(rule -> !rule.admits(item)).isPresent() : stays.test(old)))
                continue;
            taken.add(old != null && old.pinned() ? item.withPin(true) : item);
            given.put(item.id(), sum);
        }
        Set<ItemId> offered = inheritedContent.items().stream().map(Item::id).collect(Collectors.toSet());
        List<Item<?>> gone = new ArrayList<>();
        for (ItemId id : List.copyOf(given.keySet())) {
            Item<?> old = own.get(id);
            if (offered.contains(id)
                    || (old != null
                            && (handwork.test(old)
                                    || (transform.isMinor(id)
                                            && (!near.test(old) || stays.test(old) || protectedItems.isTouched(old))))))
                continue;
            given.remove(id);
            if (old != null) gone.add(old);
        }
        Set<ItemId> back = taken.stream().map(Item::id).collect(Collectors.toSet());
        // What has a name sleeps, so that it has that name still if it comes back.
        return map.without(gone.stream().map(Item::id).collect(Collectors.toSet()))
                .withAll(taken)
                .with(map.memory()
                        .makingDormant(
                                gone.stream()
                                        .filter(item -> map.featureInfo().byId().containsKey(item.id()))
                                        .toList(),
                                DormantItem.Cause.SURPLUS)
                        .forgetting(dormant ->
                                back.contains(dormant.item().id()) || isForgettable(dormant, map, protectedItems)));
    }

    /** Lesser rivers and tracks that stayed are led to the new shore and the new rivers. What is the parent's is left as given. */
    private MapDocument mended(MapDocument before, MapDocument map) {
        DetailTransform transform = map.detailTransform().orElseThrow();
        List<LayerId> layers = List.of(LayerId.RIVERS, LayerId.PLACES);
        List<Item<?>> inherited = map.items()
                .filter(item ->
                        layers.contains(item.layer()) && given.containsKey(item.id()) && !transform.isMinor(item.id()))
                .toList();
        Set<ItemId> ids = inherited.stream().map(Item::id).collect(Collectors.toSet());
        // The new heights have valleys for the heritage's brooks, which must not turn the old ones aside.
        MapDocument result =
                mapEditor.followed(before.with(map.elevation()), map, layers).withAll(inherited);
        RiverCourses riverCourses = new RiverCourses(result);
        List<WaterItem.River> rivers = result.rivers().all(WaterItem.River.class);
        ProtectedItems protectedItems = new ProtectedItems(result);
        List<WaterItem.River> lost = rivers.stream()
                .filter(river -> transform.isMinor(river.id())
                        && !protectedItems.holds(river)
                        && map.sheet().neatline().contains(river.course().last())
                        && !riverCourses.endsWell(river, rivers))
                .toList();
        result = result.without(lost.stream().map(Item::id).collect(Collectors.toSet()))
                .makingDormant(lost, DormantItem.Cause.SURPLUS);
        return result.with(result.memory()
                .forgetting(dormant -> ids.contains(dormant.item().id())));
    }

    /** The detail, vouching for a parent that has only been scaled to other paper, so that nothing is taken again. */
    static ProjectSheet unmoved(ProjectSheet detail, MapDocument parent, MapEditor mapEditor) {
        ProjectSheet.Parent link = Objects.requireNonNull(detail.parent());
        if (link.taken() == null) return detail;
        return detail.with(new ProjectSheet.Parent(
                link.sheet(),
                link.region(),
                new ProjectSheet.Inheritance(
                        new Checksums(parent, detail.with(DetailFraming.tied(detail, parent, mapEditor))).tiles(),
                        link.taken().items())));
    }

    private static boolean isForgettable(DormantItem dormant, MapDocument map, ProtectedItems protectedItems) {
        return map.memory().dormant().size() > MOST_SLEEPERS
                && !protectedItems.isTouched(dormant.item())
                && map.memory()
                        .dormant()
                        .subList(0, map.memory().dormant().size() - MOST_SLEEPERS)
                        .contains(dormant);
    }

    /** With all that any sheet knows, so that a shared feature has its name, and no name is given twice. */
    private MapDocument told(MapDocument map) {
        Map<ItemId, FeatureInfo> all = new HashMap<>();
        for (ProjectSheet other : project.sheets()) {
            Set<ItemId> furniture =
                    other.map().furniture().items().stream().map(Item::id).collect(Collectors.toSet());
            other.map().featureInfo().entries().stream()
                    .filter(info -> !furniture.contains(info.id())
                            && !info.id().isRoadSign()
                            && (map.info(info.id()).name().isEmpty()
                                    || other.id().equals(link.sheet())))
                    .forEach(info -> all.merge(
                            info.id(), info, (first, second) -> first.name().isEmpty() ? second : first));
        }
        all.replaceAll((id, info) -> info.name().isEmpty()
                ? info.named(map.info(id).name(), map.info(id).given())
                : info);
        return map.with(map.featureInfo().with(all.values()));
    }

    /** As if the sheet's own strokes had just been made on what it has inherited. */
    private MapDocument repaired(MapDocument map) {
        if (map.coastline().edits().isEmpty() && map.elevation().edits().isEmpty()) return map;
        CoastLayer coast = map.coastline();
        MapDocument bare = map.with(
                        new CoastLayer(coast.recipe(), null, List.of(), coast.unedited(), coast.landforms()))
                .with(new ElevationLayer(
                        map.elevation().recipe(),
                        null,
                        List.of(),
                        map.elevation().unedited()));
        return mapEditor.followed(
                bare, map, List.of(LayerId.COASTLINE, LayerId.BARRIER_ISLANDS, LayerId.RIVERS, LayerId.PLACES));
    }
}
