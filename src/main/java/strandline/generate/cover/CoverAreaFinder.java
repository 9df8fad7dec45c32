package strandline.generate.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightField;
import strandline.document.elevation.HeightGesture;
import strandline.document.memory.DormantItem;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;

/** Finds the ranges, forests, marshes, deserts and summits that are worth a name, and keeps them true to their symbols. */
final class CoverAreaFinder {
    private static final double SMALLEST_HOLE_MM2 = 104;
    private static final double SMALLEST_PAINTED_MM2 = 60;
    private static final double PEAK_SPACING_MM = 80;
    /** These three are shares of a tract: it is gone below the first, wakes above the second, and shrinks if a change leaves less than the third. */
    private static final double GONE_SHARE = 0.2;

    private static final double WAKING_SHARE = 0.5;
    private static final double SHRINKING_SHARE = 0.8;
    /** A new tract that lies this much on a known one is that one again. */
    private static final double SAME_SHARE = 0.15;
    /** These two are shares of the map's peak. */
    private static final double NAMED_PEAK_SHARE = 0.65;

    private static final double LOST_PEAK_SHARE = 0.3;

    private final MapDocument map;
    private final List<CoverItem> items;
    private final double unit;

    CoverAreaFinder(MapDocument map, List<CoverItem> items) {
        this.map = map;
        this.items = items;
        unit = map.world().detail();
    }

    /** Trees of all kinds make one forest. */
    private static CoverKind family(CoverKind kind) {
        return kind.isTree() ? CoverKind.BROADLEAF : kind;
    }

    private static List<CoverItem.Symbol> symbols(List<CoverItem> among, CoverKind kind, Box box) {
        return among.stream()
                .filter(CoverItem.Symbol.class::isInstance)
                .map(CoverItem.Symbol.class::cast)
                .filter(symbol -> family(symbol.kind()) == kind && box.contains(symbol.at()))
                .toList();
    }

    private Region presence(List<CoverItem.Symbol> symbols, CoverKind kind, Box box) {
        Lattice lattice = Lattice.covering(box, 2 * unit);
        boolean[] sites = new boolean[lattice.size()];
        symbols.forEach(symbol -> sites[lattice.index(symbol.core().centre())] = true);
        double reach = (kind.isTree() ? 2.2 : 0.6 * kind.usualWidth()) * unit;
        return Contours.above(
                DistanceField.toNodes(sites, lattice)
                        .map(distance -> distance < reach ? 1 : 0)
                        .blurred(2.2 * unit),
                0.55);
    }

    /** The items, with the tracts and summits on open ground that none of them stands for yet. */
    List<CoverItem> withFound(SeededRandom random, Predicate<Point> open) {
        List<CoverItem> known = new ArrayList<>(Stream.concat(items.stream(), map.landCover().deleted().stream())
                .filter(item -> item instanceof CoverItem.Tract || item instanceof CoverItem.Peak)
                .toList());
        int old = known.size();
        Box bounds = map.world().bounds();
        for (CoverKind kind : CoverKind.values()) {
            double smallest = kind.traits().smallestNamedMm2() * unit * unit;
            if (Double.isInfinite(smallest)) continue;
            for (Face face :
                    presence(symbols(items, kind, bounds), kind, bounds).faces()) {
                if (face.area() < smallest) continue;
                CoverItem.Tract tract = new CoverItem.Tract(
                        ItemId.generated(
                                "tract",
                                random.keyed(kind.name()).keyed(face.shell().first())),
                        kind,
                        Face.of(face.shell()).region().simplified(0.6),
                        false);
                if (open.test(face.interiorPoint())
                        && known.subList(0, old).stream()
                                .noneMatch(other -> other.id().equals(tract.id())
                                        || (other instanceof CoverItem.Tract same
                                                && same.kind() == kind
                                                && same.area()
                                                                .intersection(tract.area())
                                                                .area()
                                                        > SAME_SHARE
                                                                * tract.area().area()))) known.add(tract);
            }
        }
        HeightField heights = map.elevation().heights();
        for (CoverItem.Symbol mountain : symbols(items, CoverKind.MOUNTAIN, bounds).stream()
                .filter(CoverItem::isScattered)
                .sorted(Comparator.comparingDouble(symbol -> -heights.at(symbol.at())))
                .toList()) {
            CoverItem.Peak peak =
                    new CoverItem.Peak(ItemId.generated("peak", random.keyed(mountain.at())), mountain.at(), false);
            if (!map.landCover().recipe().drawnOnly()
                    && heights.at(peak.at()) >= NAMED_PEAK_SHARE * map.peak()
                    && open.test(peak.at())
                    && known.stream()
                            .noneMatch(other -> other.id().equals(peak.id())
                                    || (other instanceof CoverItem.Peak near
                                            && near.at().distance(peak.at()) < PEAK_SPACING_MM * unit)))
                known.add(peak);
        }
        return Stream.of(
                        items.stream().filter(item -> !item.isScattered()),
                        known.stream().skip(old),
                        items.stream().filter(CoverItem::isScattered))
                .flatMap(part -> part)
                .toList();
    }

    /** The items, with each doubtful tract shrunk to what is left of it, or gone, or woken. */
    List<CoverItem> following(MapDocument before, Predicate<CoverItem> doubtful) {
        List<CoverItem> result = new ArrayList<>();
        for (CoverItem item : items) {
            if (item instanceof CoverItem.Tract tract && doubtful.test(item))
                remains(tract, before).ifPresent(result::add);
            else if (!(item instanceof CoverItem.Peak peak)
                    || !doubtful.test(item)
                    || stands(peak, peak.pinned() || map.isDetail() ? 0 : LOST_PEAK_SHARE)) result.add(item);
        }
        for (CoverItem item : map.memory().dormant(CoverItem.class, DormantItem.Cause.GROUND)) {
            if (!doubtful.test(item)) continue;
            boolean back = item instanceof CoverItem.Tract tract
                    ? covered(tract, items).area() > WAKING_SHARE * tract.area().area()
                            && result.stream()
                                    .noneMatch(other -> other instanceof CoverItem.Tract same
                                            && same.kind() == tract.kind()
                                            && same.area()
                                                            .intersection(tract.area())
                                                            .area()
                                                    > WAKING_SHARE
                                                            * tract.area().area())
                    : item instanceof CoverItem.Peak peak && stands(peak, WAKING_SHARE);
            if (back) result.add(item);
        }
        return result;
    }

    CoverItem.Tract trimmed(CoverItem.Tract tract, Region locked) {
        Region left = covered(tract, items)
                .union(tract.area().intersection(locked))
                .filter(face -> face.region().meets(locked));
        return left.isEmpty() || left.area() > SHRINKING_SHARE * tract.area().area() ? tract : tract.covering(left);
    }

    /** The items, with a stroke's cover added to the tract that it adjoins, or else as a tract of its own. */
    List<CoverItem> withPainted(CoverKind painted, Box box, Region stroke, SeededRandom random) {
        CoverKind kind = family(painted);
        Region area = withoutScraps(under(stroke, kind, box));
        if (area.isEmpty() || kind.traits().isFiller()) return items;
        return tracts(kind)
                .filter(tract -> tract.area().meets(area))
                .findFirst()
                .map(tract -> items.stream()
                        .map(item ->
                                item.equals(tract) ? tract.covering(tract.area().union(area)) : item)
                        .toList())
                .orElseGet(() -> withTract(kind, area, random.keyed(box.centre())));
    }

    /** The items, with the mountains of a drawn ridge as a range of their own. Older ranges keep their ground. */
    List<CoverItem> withRange(HeightGesture.Ridge ridge, SeededRandom random) {
        Region area = withoutScraps(tracts(CoverKind.MOUNTAIN)
                .map(CoverItem.Tract::area)
                .reduce(
                        under(Region.around(ridge.path(), ridge.reach()), CoverKind.MOUNTAIN, ridge.bounds()),
                        Region::minus));
        return area.isEmpty()
                ? items
                : withTract(
                        CoverKind.MOUNTAIN, area, random.keyed(ridge.bounds().centre()));
    }

    private Stream<CoverItem.Tract> tracts(CoverKind kind) {
        return items.stream()
                .filter(CoverItem.Tract.class::isInstance)
                .map(CoverItem.Tract.class::cast)
                .filter(tract -> tract.kind() == kind);
    }

    /** Where a kind of cover stands under a stroke. */
    private Region under(Region stroke, CoverKind kind, Box box) {
        Box wide = box.grown(8 * unit);
        return presence(symbols(items, kind, wide), kind, wide).intersection(stroke.buffered(CoverItem.Sowing.FRAY_MM));
    }

    private static Region withoutScraps(Region area) {
        return area.without(ring -> Math.abs(ring.signedArea()) < SMALLEST_PAINTED_MM2)
                .simplified(0.6);
    }

    private List<CoverItem> withTract(CoverKind kind, Region area, SeededRandom random) {
        Set<ItemId> known = map.knownIds();
        ItemId fresh = Stream.iterate(random, next -> next.keyed(1))
                .map(own -> ItemId.generated("tract", own))
                .filter(id -> !known.contains(id))
                .findFirst()
                .orElseThrow();
        return Stream.concat(items.stream(), Stream.of(new CoverItem.Tract(fresh, kind, area, false)))
                .toList();
    }

    private boolean stands(CoverItem.Peak peak, double share) {
        return map.elevation().heights().at(peak.at()) > share * map.peak();
    }

    private Region covered(CoverItem.Tract tract, List<CoverItem> among) {
        Box box = tract.bounds().grown(8 * unit);
        return box.isEmpty()
                ? Region.EMPTY
                : presence(symbols(among, tract.kind(), box), tract.kind(), box).intersection(tract.area());
    }

    private Optional<CoverItem> remains(CoverItem.Tract tract, MapDocument before) {
        List<CoverItem> old = before.landCover().items();
        // Losing a tenth of its symbols is the least that could matter, and counting is quick.
        if (symbols(items, tract.kind(), tract.bounds()).size()
                        > 0.9 * symbols(old, tract.kind(), tract.bounds()).size()
                && before.landCover().items().contains(tract)) return Optional.of(tract);
        Region left = covered(tract, items);
        if (left.area() < GONE_SHARE * tract.area().area()) return Optional.empty();
        if (left.area() > SHRINKING_SHARE * covered(tract, old).area()) return Optional.of(tract);
        return left.largest()
                .filter(part -> part.area() > SMALLEST_PAINTED_MM2)
                .map(part -> tract.covering(part.region()
                        .without(ring -> ring.signedArea() < 0 && ring.signedArea() > -SMALLEST_HOLE_MM2)
                        .simplified(0.6)));
    }
}
