package strandline.document.project;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.FeatureInfo;
import strandline.document.FeatureInfoStore;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.geometry.Box;

/** What a change to one sheet means at once for each other sheet. */
final class SheetPropagation {
    private final ProjectSheet source;
    private final MapDocument map;
    private final Lazy<List<FeatureInfo>> retold;

    SheetPropagation(ProjectSheet source, MapDocument map) {
        this.source = source;
        this.map = map;
        retold = new Lazy<>(() -> retold(source.map(), map));
    }

    /** A name that only went away with its feature is no change, and a title or a single symbol belongs to its own sheet. */
    private static List<FeatureInfo> retold(MapDocument before, MapDocument after) {
        List<FeatureInfo> changed = after.featureInfo().changedSince(before.featureInfo());
        if (changed.isEmpty()) return changed;
        Set<ItemId> features = after.items()
                .filter(item -> !item.isScattered() && !(item instanceof FurniturePiece))
                .map(Item::id)
                .collect(Collectors.toSet());
        return changed.stream().filter(info -> features.contains(info.id())).toList();
    }

    ProjectSheet through(ProjectSheet other) {
        ProjectSheet sheet =
                source.map().campaign().speeds().equals(map.campaign().speeds())
                        ? other
                        : other.with(other.map().with(other.map().campaign().withSpeedsOf(map.campaign())));
        FeatureInfoStore featureInfo = sheet.map()
                .featureInfo()
                .with(retold.get().stream()
                        .filter(info -> knows(sheet.map(), info))
                        .map(info -> heard(info, sheet.map()))
                        .toList());
        ProjectSheet told = featureInfo.equals(sheet.map().featureInfo())
                ? sheet
                : sheet.with(sheet.map().with(featureInfo)).withBehind(true);
        ProjectSheet.Parent link = sheet.parent();
        if (link == null || !sheet.isDetailOf(source.id())) return told;
        return told.with(new ProjectSheet.Parent(link.sheet(), carried(link.region()), link.taken()))
                .withBehind(true);
    }

    private static boolean knows(MapDocument other, FeatureInfo info) {
        return other.featureInfo().byId().containsKey(info.id())
                || ((info.given() || info.hidesName() || info.hasNotes())
                        && other.item(info.id()).isPresent());
    }

    /** A brook that only a detail is large enough to name stays nameless on the parent, until the mapmaker names it. */
    private static FeatureInfo heard(FeatureInfo info, MapDocument other) {
        return info.given() || !other.info(info.id()).name().isEmpty() ? info : info.named("", false);
    }

    /** A change of paper moves the world's frame, and the details with it. A new world has no frame of its own yet. */
    private Box carried(Box region) {
        Box was = source.map().world().frame();
        Box now = map.world().frame();
        if (was.equals(now) || map.coastline().recipe().world() == null || map.isDetail()) return region;
        return Box.of(Stream.of(region.at(0, 0), region.at(1, 1))
                .map(corner -> corner.minus(was.at(0, 0))
                        .times(now.width() / was.width())
                        .plus(now.at(0, 0)))
                .toList());
    }
}
