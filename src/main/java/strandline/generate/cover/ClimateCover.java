package strandline.generate.cover;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.Kept;
import strandline.document.Keyword;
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
import strandline.geometry.Noise;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.style.CoverKind;

/**
 * Scatters each kind of symbol on its own jittered grid, keeping those whose spot suits them. {@link Habitat} says what
 * belongs at a spot; chance then thins the symbols, and mountains move towards the crest and grow with height. A symbol
 * that would stand in water or on a river is dropped, though a hill or mountain is tried smaller first. Symbols may
 * overlap each other. Every symbol depends on its own cell alone, so any part of the map can be sown again without
 * disturbing the rest.
 */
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
    /** This and the next are shares of the grid's pitch. */
    private static final double COLUMN_JITTER_SHARE = 0.62;

    private static final double ROW_JITTER_SHARE = 0.72;
    private static final double SPOT_INLAND_MM = 0.5;
    private static final double OUTLINE_INLAND_MM = 0.45;
    /** A symbol's centre keeps this far from a river, plus the next as a share of its core. */
    private static final double RIVER_GAP_MM = 0.25;

    private static final double RIVER_GAP_SHARE = 0.55;
    private static final double LEAST_SIZE_SHARE = 0.85;
    private static final double MOST_SIZE_SHARE = 1.15;
    private static final double CREST_PULL_MM = 1.1;
    /** A mountain's size, as a share of the usual, is this plus the next times its altitude. */
    private static final double MOUNTAIN_BASE_SHARE = 0.42;

    private static final double MOUNTAIN_ALTITUDE_GAIN = 1.25;
    private static final double LEAST_MOUNTAIN_SHARE = 0.72;
    private static final double MOST_MOUNTAIN_SHARE = 1.55;
    /** This and the next two: the chance that a suitable spot, not brushed, gets its symbol. */
    private static final double GRASS_CHANCE = 0.42;

    private static final double HILL_CHANCE = 0.66;
    private static final double OTHER_CHANCE = 0.96;

    /** In a world with a character, mountains stand on the crests and high flanks alone, about this far apart, and are sized by the three after it. */
    private static final double CREST_PITCH_MM = 6.4;

    private static final double CREST_BASE_SHARE = 0.58;
    private static final double CREST_ALTITUDE_GAIN = 1.15;
    private static final double LEAST_CREST_SHARE = 0.7;
    private static final double MOST_CREST_SHARE = 1.62;
    private static final double STAGGER_MM = 2.3;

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
                        && stands(symbol, terrain.get()))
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
        Habitat habitat = new Habitat(terrain, settings, dice);
        double scale = settings.number(SIZE) * map.world().detail();
        List<Cover> settled =
                Stream.concat(kept.stream(), map.landCover().deleted().stream()).toList();
        Set<String> taken = settled.stream().map(Cover::id).collect(Collectors.toSet());
        BoxIndex<Cover> placed = new BoxIndex<>(
                kept.stream()
                        .filter(item -> item.pinned() && item instanceof Cover.Symbol)
                        .toList(),
                Cover::bounds);
        Point origin = map.origin();
        Box cells = area.shifted(origin.times(-1));
        return Parallel.map(List.of(CoverKind.values()), kind -> {
                    boolean alongCrests = kind == CoverKind.MOUNTAIN && habitat.hasCharacter();
                    Point pitch = (alongCrests ? new Point(CREST_PITCH_MM, CREST_PITCH_MM) : pitch(kind)).times(scale);
                    Noise noise = dice.noise(kind.name());
                    List<Cover.Symbol> symbols = new ArrayList<>();
                    for (int row = (int) (cells.minY() / pitch.y()) - 2; row < cells.maxY() / pitch.y() + 2; row++) {
                        for (int column = (int) (cells.minX() / pitch.x()) - 2;
                                column < cells.maxX() / pitch.x() + 2;
                                column++) {
                            Point at = new Point(
                                            (column + 0.5 * (row & 1) + COLUMN_JITTER_SHARE * noise.white(column, row))
                                                    * pitch.x(),
                                            (row + ROW_JITTER_SHARE * noise.white(row, ~column)) * pitch.y())
                                    .plus(origin);
                            if (terrain.inland(at) < SPOT_INLAND_MM) continue;
                            if (alongCrests && habitat.stroke(at).isEmpty()) {
                                int rank = row;
                                Optional<Point> crest = habitat.crestIn(Box.around(
                                        new Point(column + 0.5, row + 0.5)
                                                .times(pitch.x())
                                                .plus(origin),
                                        pitch.x() / 2));
                                if (crest.isEmpty() && !habitat.isAFlank(at, pitch.x())) continue;
                                // Peaks that stood straight behind each other would stack into a column.
                                at = crest.map(point -> point.plus(
                                                habitat.northward(point) * (1 - 2 * (rank & 1)) * STAGGER_MM * scale,
                                                0))
                                        .orElse(at);
                            }
                            Cover.Symbol symbol = symbol(
                                    kind, column, row, at, scale, habitat, terrain, new Dice(noise.hash(column, row)));
                            if (symbol != null
                                    && area.contains(symbol.at())
                                    && zone.test(symbol.at())
                                    && !taken.contains(symbol.id())
                                    && map.world().neatline().contains(symbol.bounds())
                                    && placed.meeting(Box.around(symbol.at(), 0))
                                            .isEmpty()) symbols.add(symbol);
                        }
                    }
                    return symbols;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static Point pitch(CoverKind kind) {
        return switch (kind) {
            case MOUNTAIN -> new Point(5, 2.8);
            case HILL -> new Point(5.4, 3.2);
            case BROADLEAF -> new Point(1.9, 1.35);
            case PALM -> new Point(2.7, 2);
            case CONIFER -> new Point(1.6, 1.4);
            case MARSH -> new Point(4.2, 2.4);
            case DESERT, ICE -> new Point(7, 4.4);
            case GRASS -> new Point(6.5, 5);
            case FIELD -> new Point(4.6, 3.4);
        };
    }

    private static Cover.@Nullable Symbol symbol(
            CoverKind kind,
            int column,
            int row,
            Point spot,
            double scale,
            Habitat habitat,
            Terrain terrain,
            Dice dice) {
        if (habitat.at(spot, dice.next()) != kind) return null;
        Point at = spot;
        double size = kind.usualWidth() * dice.between(LEAST_SIZE_SHARE, MOST_SIZE_SHARE);
        if (kind == CoverKind.MOUNTAIN && habitat.hasCharacter()) {
            size *= Scalars.clamp(
                    CREST_BASE_SHARE + CREST_ALTITUDE_GAIN * habitat.stature(at), LEAST_CREST_SHARE, MOST_CREST_SHARE);
        } else if (kind == CoverKind.MOUNTAIN) {
            // Drawn towards the crest, so that the peaks gather into a range.
            if (habitat.stroke(spot).isEmpty())
                at = spot.plus(habitat.uphill(spot).times(CREST_PULL_MM * scale));
            size *= Scalars.clamp(
                            MOUNTAIN_BASE_SHARE + MOUNTAIN_ALTITUDE_GAIN * habitat.stature(at),
                            LEAST_MOUNTAIN_SHARE,
                            MOST_MOUNTAIN_SHARE)
                    * dice.between(0.88, 1.12);
            if (dice.next() > 1.25 - 0.03 * size) return null;
        } else if (habitat.stroke(spot).isEmpty()
                && !dice.chance(habitat.thickness(kind, spot)
                        * (kind == CoverKind.GRASS
                                ? GRASS_CHANCE
                                : kind == CoverKind.HILL ? HILL_CHANCE : OTHER_CHANCE))) {
            return null;
        }
        String id =
                Keyword.of(kind) + "-" + Long.toString(36L * 36 * 36 * 36 * 36 + (row + 9L) * 7000 + column + 9, 36);
        for (double share : kind.isRelief() ? List.of(1.0, 0.8, 0.62) : List.of(1.0)) {
            Cover.Symbol symbol =
                    new Cover.Symbol(id, kind, at, Math.rint(10 * size * scale * share) / 10, null, false);
            if (stands(symbol, terrain)) return symbol;
        }
        return null;
    }

    /** Whether a symbol is on dry ground and clear of rivers. */
    private static boolean stands(Cover.Symbol symbol, Terrain terrain) {
        Box box = symbol.bounds();
        Box core = symbol.core();
        return Stream.of(
                                box.at(0, 1),
                                box.at(0.25, 1),
                                symbol.at(),
                                box.at(0.75, 1),
                                box.at(1, 1),
                                box.centre(),
                                box.at(0.5, 0.1),
                                core.at(0, 0),
                                core.at(1, 0))
                        .allMatch(point -> terrain.inland(point) > OUTLINE_INLAND_MM)
                && terrain.toRiver(core.centre()) > RIVER_GAP_MM + RIVER_GAP_SHARE * core.longSide();
    }
}
