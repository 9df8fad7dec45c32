package strandline.edit.sheets;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import strandline.common.Lazy;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.project.ContentHasher;
import strandline.document.project.Inheritance;
import strandline.document.project.ParentHashes;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.edit.MapEditor;
import strandline.edit.coastline.CoastStage;
import strandline.edit.elevation.ElevationStage;
import strandline.generate.detail.InheritedContent;

/**
 * Brings a detail up to date with its parent. All its {@link InheritedContent} is worked out again. The shore and heights are
 * taken where the parent has changed, the items go through a {@link DetailMerge}, and the detail's own strokes are made again.
 */
record DetailUpdater(MapEditor mapEditor, ContentHasher hasher) {
    /** Untouched dormant items beyond this many are forgotten, or each new world on the parent would add to them. */
    private static final int MOST_DORMANT = 800;

    ProjectSheet updated(Project project, ProjectSheet behind) {
        ProjectSheet.Parent link = Objects.requireNonNull(behind.parent());
        MapDocument parent = project.sheet(link.sheet()).map();
        Inheritance earlier = link.inheritance();
        Map<String, String> settings = new TreeMap<>(InheritedSettings.offeredTo(behind, parent));
        String world = Inheritance.worldOf(project, behind);
        settings.put(Inheritance.WORLD, world);
        boolean newWorld =
                !earlier.settings().getOrDefault(Inheritance.WORLD, world).equals(world);
        ProjectSheet sheet =
                behind.with(InheritedSettings.merged(behind.map(), earlier.settings(), settings, newWorld, mapEditor));
        sheet = sheet.with(DetailFraming.tied(sheet, parent, mapEditor));
        MapDocument before = sheet.map();
        boolean renaming = (newWorld || !DetailNames.soundAlike(behind.map(), before))
                && !before.locked().contains(LayerId.LABELS);

        ParentHashes hashes = new ParentHashes(parent, sheet, hasher);
        ChangedArea changed = new ChangedArea(sheet, hashes, earlier);
        if (changed.isEmpty() && hashes.source() == earlier.source() && !renaming)
            return sheet.with(DetailNames.renamedLike(before, parent))
                    .with(link.with(new Inheritance(
                            hashes.tiles(), hashes.source(), earlier.items(), hashes.recipes(), settings)));

        InheritedContent content = InheritedContent.of(parent, link.region(), before);
        MapDocument ground = withGround(before, content, changed);
        Set<LayerId> rerolled = newWorld ? hashes.recipes().keySet() : rerolled(earlier, hashes);
        DetailMerge merge = DetailMerge.of(
                earlier.items(),
                content.items(),
                ground.items().filter(item -> !item.isScattered()).toList(),
                hasher::ofItem,
                new DetailMergeRules(
                        ground,
                        new ProtectedItems(ground),
                        changed,
                        rerolled,
                        new Lazy<>(() -> new MinorFeatureRules(before, ground, content, hasher))));
        MapDocument map = withOneLandformToAShape(merged(ground, merge), merge);
        DetailRepairs repairs = new DetailRepairs(mapEditor);
        Map<ItemId, Integer> inherited = new TreeMap<>(merge.inherited());
        if (!rerolled.containsAll(List.of(LayerId.RIVERS, LayerId.PLACES))) {
            MapDocument joined = repairs.withMinorFeaturesJoined(before, map, inherited.keySet());
            // What could not be joined counts as never inherited, so that a later merge can bring it back.
            map.items()
                    .map(Item::id)
                    .filter(id -> inherited.containsKey(id) && joined.memory().isDormant(id))
                    .forEach(inherited::remove);
            map = joined;
        }
        // Sheets that are still behind hold the old names.
        List<ProjectSheet> informed = project.sheets().stream()
                .filter(other -> !renaming || isCurrent(project, other))
                .toList();
        map = DetailNames.knowing(renaming ? DetailNames.withoutOwnNames(map, parent) : map, informed, link.sheet());
        map = withSymbols(repairs.afterItsOwnStrokes(map), changed, earlier.isNothing());
        map = earlier.isNothing()
                ? mapEditor.furnished(map)
                : mapEditor.followed(before, map, List.of(LayerId.FURNITURE, LayerId.LABELS));
        // A note that has just arrived is fitted inside the frame, as on a new sheet.
        boolean lettering = renaming || merge.taken().stream().anyMatch(Label.class::isInstance);
        return sheet.with(mapEditor.settled(before, lettering ? mapEditor.withMissingNames(map) : map))
                .with(link.with(
                        new Inheritance(hashes.tiles(), hashes.source(), inherited, hashes.recipes(), settings)));
    }

    private static boolean isCurrent(Project project, ProjectSheet sheet) {
        return !sheet.behind()
                && project.parentOf(sheet)
                        .map(parent -> isCurrent(project, parent))
                        .orElse(true);
    }

    /** The layers whose recipes now ask for other minor features. */
    private static Set<LayerId> rerolled(Inheritance earlier, ParentHashes hashes) {
        Set<LayerId> layers = EnumSet.noneOf(LayerId.class);
        hashes.recipes().forEach((layer, hash) -> {
            if (!hash.equals(earlier.recipes().get(layer))) layers.add(layer);
        });
        // Minor hills are on the cover layer, and the elevation's settings say how many there are.
        if (layers.contains(LayerId.ELEVATION)) layers.add(LayerId.LAND_COVER);
        return layers;
    }

    private static MapDocument withGround(MapDocument map, InheritedContent content, ChangedArea changed) {
        return changed.isEmpty()
                ? map
                : ElevationStage.redrafted(
                        CoastStage.redrafted(map, content.land(), changed.part()),
                        content.heights(),
                        changed.bounds(),
                        changed::contains);
    }

    private static MapDocument merged(MapDocument map, DetailMerge merge) {
        Set<ItemId> taken = merge.taken().stream().map(Item::id).collect(Collectors.toSet());
        ProtectedItems protectedItems = new ProtectedItems(map);
        List<DormantItem> dormant = map.memory().dormant();
        Set<DormantItem> oldest = new HashSet<>(dormant.subList(0, Math.max(0, dormant.size() - MOST_DORMANT)));
        // A minor feature gets its place back only if it is dormant, and a named one keeps its name that way.
        List<Item<?>> remembered = merge.removed().stream()
                .filter(item -> item.id().origin() == ItemId.Origin.MINOR
                        || map.featureInfo().byId().containsKey(item.id()))
                .toList();
        Set<ItemId> gone = merge.removed().stream().map(Item::id).collect(Collectors.toCollection(HashSet::new));
        // A feature can change layers, as a tarn does when a coast tool makes it a lake.
        for (Item<?> item : merge.taken())
            if (map.layerOf(item.id()).filter(layer -> layer != item.layer()).isPresent()) gone.add(item.id());
        return map.without(gone)
                .withAll(merge.taken())
                .with(map.memory()
                        .forgetting(each -> oldest.contains(each) && !protectedItems.isTouched(each.item()))
                        .forgettingItems(item -> taken.contains(item.id()))
                        .makingDormant(remembered, DormantItem.Cause.SURPLUS));
    }

    /** Where the parent now has an island or lake that the detail had found for itself, the parent's stands for both. */
    private static MapDocument withOneLandformToAShape(MapDocument map, DetailMerge merge) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        Set<ItemId> twins = new HashSet<>();
        for (Item<?> item : merge.taken()) {
            if (!(item instanceof Landform given) || !given.isShape()) continue;
            map.coastline()
                    .shapeAt(given.anchor())
                    .ifPresent(shape -> map.coastline().landforms().stream()
                            .filter(own -> own.kind() == given.kind()
                                    && !merge.inherited().containsKey(own.id())
                                    && !protectedItems.holds(own)
                                    && shape.contains(own.anchor()))
                            .forEach(own -> twins.add(own.id())));
        }
        return map.without(twins);
    }

    /** On a new sheet nothing is locked yet. */
    private MapDocument withSymbols(MapDocument map, ChangedArea changed, boolean first) {
        if (changed.isEmpty() || (!first && map.locked().contains(LayerId.LAND_COVER))) return map;
        ProtectedItems protectedItems = new ProtectedItems(map);
        return mapEditor.rescattered(
                map, changed.bounds(), point -> changed.contains(point) && (first || !protectedItems.isLocked(point)));
    }

    /** For a parent that has only been scaled to other paper: the detail records it as unchanged, and so takes nothing again. */
    ProjectSheet markedAsCurrent(ProjectSheet detail, MapDocument parent) {
        ProjectSheet.Parent link = Objects.requireNonNull(detail.parent());
        if (link.inheritance().isNothing()) return detail;
        return detail.with(link.with(link.inheritance()
                .with(new ParentHashes(parent, detail.with(DetailFraming.tied(detail, parent, mapEditor)), hasher))));
    }
}
