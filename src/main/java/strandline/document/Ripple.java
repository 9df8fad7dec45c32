package strandline.document;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.furniture.Ornament;
import strandline.geometry.Box;
import strandline.geometry.Lazy;

/** What a change to one sheet means at once for each other sheet. */
final class Ripple {
    private final ProjectSheet source;
    private final MapDocument map;
    private final Lazy<List<Lore>> retold;

    Ripple(ProjectSheet source, MapDocument map) {
        this.source = source;
        this.map = map;
        retold = new Lazy<>(() -> retold(source.map(), map));
    }

    /** Lore that merely went with its feature is no news, and a title or a single symbol belongs to its own sheet. */
    private static List<Lore> retold(MapDocument before, MapDocument after) {
        List<Lore> changed = after.canon().changedSince(before.canon());
        if (changed.isEmpty()) return changed;
        Set<String> features = after.items()
                .filter(item -> !item.isSown() && !(item instanceof Ornament))
                .map(Item::id)
                .collect(Collectors.toSet());
        return changed.stream().filter(lore -> features.contains(lore.id())).toList();
    }

    ProjectSheet through(ProjectSheet other) {
        ProjectSheet sheet =
                source.map().campaign().speeds().equals(map.campaign().speeds())
                        ? other
                        : other.with(other.map().with(other.map().campaign().withSpeedsOf(map.campaign())));
        Canon canon = sheet.map()
                .canon()
                .with(retold.get().stream()
                        .filter(lore -> knows(sheet.map(), lore))
                        .map(lore -> heard(lore, sheet.map()))
                        .toList());
        ProjectSheet told = canon.equals(sheet.map().canon())
                ? sheet
                : sheet.with(sheet.map().with(canon)).lagging(true);
        ProjectSheet.Parent link = sheet.parent();
        if (link == null || !sheet.isDetailOf(source.id())) return told;
        return told.with(new ProjectSheet.Parent(link.sheet(), carried(link.region()), link.taken()))
                .lagging(true);
    }

    private static boolean knows(MapDocument other, Lore lore) {
        return other.canon().byId().containsKey(lore.id())
                || ((lore.given() || lore.hidesName() || lore.hasNotes())
                        && other.item(lore.id()).isPresent());
    }

    /** A brook that only a detail is large enough to name stays nameless on the parent, until the mapmaker names it. */
    private static Lore heard(Lore lore, MapDocument other) {
        return lore.given() || !other.lore(lore.id()).name().isEmpty() ? lore : lore.named("", false);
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
