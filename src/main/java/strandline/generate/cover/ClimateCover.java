package strandline.generate.cover;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Kept;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.rivers.Water;
import strandline.generate.Generator;
import strandline.generate.Neighbourhood;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.generate.Terrains;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Dice;
import strandline.geometry.Lazy;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.style.CoverKind;

/** Decides which cover a change keeps and where {@link Sower} sows again, and keeps the named {@link Tracts} in step. */
public final class ClimateCover implements Generator<List<Cover>> {
    static final Parameter.Choice CLIMATE = new Parameter.Choice(
            "climate",
            List.of("any", "temperate", "cold", "arctic", "arid", "tropical"),
            "Decides between broadleaf, conifer, palm, desert and ice; any leaves it to the character");
    static final Parameter.Amount FORESTS = Parameter.amount("forests", 0, 1, 0.5, "How much of the land is wooded");
    static final Parameter.Amount MOUNTAINS =
            Parameter.amount("mountains", 0, 1, 0.5, "How far down the slopes mountain symbols reach");
    private static final Parameter.Amount SIZE = Parameter.amount("size", 0.6, 3, 1, "Size of all generated symbols");

    /** How far from an edit symbols are sown again. */
    private static final double RESOW_REACH_MM = 11;

    private final Terrains terrains;

    public ClimateCover(Terrains terrains) {
        this.terrains = terrains;
    }

    @Override
    public String name() {
        return "climate";
    }

    @Override
    public String summary() {
        return "Mountains, hills, forest, marsh, desert, grass and ice";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CLIMATE, FORESTS, MOUNTAINS, SIZE);
    }

    @Override
    public boolean appliesByHand(String parameter) {
        return parameter.equals(SIZE.name());
    }

    @Override
    public List<Cover> generate(MapDocument map, Settings settings, Dice dice) {
        Kept kept = new Kept(map);
        List<Cover> items = resown(map, kept, kept.in(map.landCover()), settings, dice);
        return new Tracts(map, trimmed(items, map, kept)).withFound(dice, point -> !kept.isLocked(point));
    }

    /** Every symbol sown again, under the same ranges and forests as far as those are still there. */
    public List<Cover> refit(MapDocument before, MapDocument map, Neighbourhood near, Settings settings, Dice dice) {
        Kept kept = new Kept(map);
        List<Cover> items = new ArrayList<>(map.landCover().items());
        if (near.widened()) {
            // Symbols kept clear of the old frame, which is now open country.
            Box sown = before.world().neatline().grown(-Neighbourhood.REACH_MM);
            items.addAll(sow(
                    map,
                    map.world().neatline(),
                    point -> !sown.contains(point) && !kept.isLocked(point),
                    items,
                    settings,
                    dice));
            return new Tracts(map, items).withFound(dice, near::isNew);
        }
        items = resown(
                map,
                kept,
                items.stream()
                        .filter(item -> !item.isSown() || kept.isLocked(item))
                        .toList(),
                settings,
                dice);
        if (map.landCover().recipe().drawnOnly())
            items.removeIf(item -> item instanceof Cover.Peak && !kept.holds(item));
        items = new Tracts(map, trimmed(items, map, kept)).following(before, item -> !kept.isLocked(item));
        return new Tracts(map, items).withFound(dice, point -> !kept.isLocked(point));
    }

    /** All that is no generated symbol, among new symbols. */
    public List<Cover> sownAmong(MapDocument map, Settings settings, Dice dice) {
        List<Cover> items = new ArrayList<>(
                map.landCover().items().stream().filter(item -> !item.isSown()).toList());
        items.addAll(sow(map, map.world().neatline(), point -> true, items, settings, dice));
        return items;
    }

    /** A detail's cover, with the symbols in a zone sown again. */
    public List<Cover> sownAgain(MapDocument map, Box area, Predicate<Point> zone, Settings settings, Dice dice) {
        List<Cover> items = new ArrayList<>(map.landCover().items().stream()
                .filter(item -> !(item instanceof Cover.Symbol symbol && symbol.isSown() && zone.test(symbol.at())))
                .toList());
        items.addAll(sow(map, area.intersection(map.world().neatline()), zone, items, settings, dice));
        return items;
    }

    /** The given items among new symbols. A lock's fringe, and a range or forest that was touched, keep those that they have. */
    private List<Cover> resown(MapDocument map, Kept kept, List<Cover> given, Settings settings, Dice dice) {
        List<Cover.Tract> touched = map.landCover().all(Cover.Tract.class).stream()
                .filter(kept::isTouched)
                .toList();
        Lazy<Terrain> terrain = new Lazy<>(() -> terrains.of(map));
        // What was drawn needs no keeping, since its stroke sows it again.
        Lazy<Brushwork> drawn = new Lazy<>(() -> new Brushwork(terrain.get()));
        Predicate<Point> held = point -> (kept.isOnFringe(point)
                        || touched.stream().anyMatch(tract -> tract.area().contains(point)))
                && drawn.get().sowing(point).isEmpty()
                && !drawn.get().isRaised(point);
        List<Cover> items = new ArrayList<>(given);
        map.landCover().all(Cover.Symbol.class).stream()
                .filter(symbol -> symbol.isSown()
                        && held.test(symbol.at())
                        && !kept.isLocked(symbol)
                        && Sower.stands(symbol, terrain.get()))
                .forEach(items::add);
        items.addAll(sow(
                map,
                map.world().neatline(),
                point -> !held.test(point) && !kept.isLocked(point),
                items,
                settings,
                dice));
        return items;
    }

    /** A tract that runs out of a locked area keeps only as much outside as still has its cover. */
    private static List<Cover> trimmed(List<Cover> items, MapDocument map, Kept kept) {
        Tracts tracts = new Tracts(map, items);
        return items.stream()
                .map(item -> item instanceof Cover.Tract tract && kept.isLocked(tract) && !kept.isTouched(tract)
                        ? tracts.trimmed(tract, kept.lockedArea())
                        : item)
                .toList();
    }

    /** The cover with the part near an edit, or under a changed stroke, sown again. */
    public List<Cover> follow(MapDocument before, MapDocument map, Neighbourhood near, Settings settings, Dice dice) {
        List<Box> brushed = before.landCover().differences(map.landCover()).stream()
                .filter(Cover.Sowing.class::isInstance)
                .map(Cover::bounds)
                .toList();
        List<Water.Tarn> tarns = before.rivers().differences(map.rivers()).stream()
                .filter(Water.Tarn.class::isInstance)
                .map(Water.Tarn.class::cast)
                .toList();
        List<Box> boxes = Stream.concat(brushed.stream(), tarns.stream().map(Water::bounds))
                .map(box -> box.grown(3))
                .toList();
        Box area = boxes.stream().reduce(near.bounds().grown(Neighbourhood.REACH_MM), Box::union);
        if (area.isEmpty()) return map.landCover().items();
        Predicate<Point> zone = point -> area.contains(point)
                && (boxes.stream().anyMatch(box -> box.contains(point)) || near.reaches(point, RESOW_REACH_MM));
        List<Cover> kept = new ArrayList<>(map.landCover().items());
        kept.removeIf(item -> item instanceof Cover.Symbol symbol && !symbol.pinned() && zone.test(symbol.at()));
        Set<Cover> wanted = new LinkedHashSet<>(kept);
        wanted.addAll(sow(map, area.intersection(map.world().neatline()), zone, kept, settings, dice));

        // Survivors keep their order and their identity, so that the history shares them.
        List<Cover> items = new ArrayList<>(
                map.landCover().items().stream().filter(wanted::remove).toList());
        items.addAll(wanted);
        List<Cover> followed = new Tracts(map, items)
                .following(
                        before,
                        item -> item.bounds().meets(area)
                                && !near.isSealed(item.bounds().centre()));
        // What has just been painted or raised is a feature at once, so that it can be named.
        for (Cover.Sowing stroke : map.landCover().all(Cover.Sowing.class)) {
            CoverKind kind = stroke.kind();
            if (kind != null && before.item(stroke.id()).isEmpty() && !near.shoreChanged())
                followed = new Tracts(map, followed).withPainted(kind, stroke.bounds(), stroke.area(), dice);
        }
        for (HeightEdit stroke : map.elevation().edits()) {
            if (stroke.gesture() instanceof HeightGesture.Ridge ridge
                    && !before.elevation().edits().contains(stroke)
                    && !near.shoreChanged())
                followed = new Tracts(map, followed)
                        .withPainted(
                                CoverKind.MOUNTAIN, ridge.bounds(), Region.around(ridge.path(), ridge.reach()), dice);
        }
        return followed;
    }

    private List<Cover.Symbol> sow(
            MapDocument map, Box area, Predicate<Point> zone, List<Cover> kept, Settings settings, Dice dice) {
        if (area.isEmpty() || map.land().isEmpty()) return List.of();
        Terrain terrain = area.contains(map.world().neatline()) ? terrains.of(map) : new Terrain(map, area);
        Sower sower = new Sower(
                terrain,
                new Habitat(terrain, settings, dice),
                map.origin(),
                settings.number(SIZE) * map.world().detail());
        List<Cover> settled =
                Stream.concat(kept.stream(), map.landCover().deleted().stream()).toList();
        Set<String> taken = settled.stream().map(Cover::id).collect(Collectors.toSet());
        BoxIndex<Cover> placed = new BoxIndex<>(
                kept.stream()
                        .filter(item -> item.pinned() && item instanceof Cover.Symbol)
                        .toList(),
                Cover::bounds);
        return Parallel.map(
                        List.of(CoverKind.values()),
                        kind -> sower.sow(kind, area, dice.noise(kind.name())).stream()
                                .filter(symbol -> zone.test(symbol.at())
                                        && !taken.contains(symbol.id())
                                        && map.world().neatline().contains(symbol.bounds())
                                        && placed.meeting(Box.around(symbol.at(), 0))
                                                .isEmpty())
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
