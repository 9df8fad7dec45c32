package strandline.generate.cover;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.rivers.WaterItem;
import strandline.generate.EditNeighbourhood;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.generate.TerrainSurvey;
import strandline.generate.TerrainSurveyCache;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;
import strandline.style.CoverKind;

/** Decides which cover a change keeps and where {@link SymbolScatterer} sows again, and keeps the named {@link CoverAreaFinder} in step. */
public final class ClimateCover implements Generator<List<CoverItem>> {
    static final Parameter.Choice CLIMATE = new Parameter.Choice(
            "climate",
            List.of("any", "temperate", "cold", "arctic", "arid", "tropical"),
            "Decides between broadleaf, conifer, palm, desert and ice; any leaves it to the character");
    static final Parameter.Amount FORESTS = Parameter.amount("forests", 0, 1, 0.5, "How much of the land is wooded")
            .shownAs("Forests", Measure.PERCENT);
    static final Parameter.Amount MOUNTAINS = Parameter.amount(
                    "mountains", 0, 1, 0.5, "How far down the slopes mountain symbols reach")
            .shownAs("Mountains", Measure.PERCENT);
    private static final Parameter.Amount SIZE = Parameter.amount("size", 0.6, 3, 1, "Size of all generated symbols")
            .shownAs("Symbol size", Measure.PERCENT);

    /** How far from an edit symbols are sown again. */
    private static final double RESOW_REACH_MM = 11;

    private final TerrainSurveyCache terrainSurveyCache;

    public ClimateCover(TerrainSurveyCache terrainSurveyCache) {
        this.terrainSurveyCache = terrainSurveyCache;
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
    public List<CoverItem> generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        List<CoverItem> items = resown(map, protectedItems, protectedItems.in(map.landCover()), settings, random);
        return new CoverAreaFinder(map, trimmed(items, map, protectedItems))
                .withFound(random, point -> !protectedItems.isLocked(point));
    }

    /** Every symbol sown again, under the same ranges and forests as far as those are still there. */
    public List<CoverItem> refit(
            MapDocument before,
            MapDocument map,
            EditNeighbourhood near,
            GeneratorSettings settings,
            SeededRandom random) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        List<CoverItem> items = new ArrayList<>(map.landCover().items());
        if (near.widened()) {
            // Symbols kept clear of the old frame, which is now open country.
            Box sown = before.world().neatline().grown(-EditNeighbourhood.REACH_MM);
            items.addAll(sow(
                    map,
                    map.world().neatline(),
                    point -> !sown.contains(point) && !protectedItems.isLocked(point),
                    items,
                    settings,
                    random));
            return new CoverAreaFinder(map, items).withFound(random, near::isNew);
        }
        items = resown(
                map,
                protectedItems,
                items.stream()
                        .filter(item -> !item.isScattered() || protectedItems.isLocked(item))
                        .toList(),
                settings,
                random);
        if (map.landCover().recipe().drawnOnly())
            items.removeIf(item -> item instanceof CoverItem.Peak && !protectedItems.holds(item));
        items = new CoverAreaFinder(map, trimmed(items, map, protectedItems))
                .following(before, item -> !protectedItems.isLocked(item));
        return new CoverAreaFinder(map, items).withFound(random, point -> !protectedItems.isLocked(point));
    }

    /** All that is no generated symbol, among new symbols. */
    public List<CoverItem> sownAmong(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        List<CoverItem> items = new ArrayList<>(map.landCover().items().stream()
                .filter(item -> !item.isScattered())
                .toList());
        items.addAll(sow(map, map.world().neatline(), point -> true, items, settings, random));
        return items;
    }

    /** A detail's cover, with the symbols in a zone sown again. */
    public List<CoverItem> sownAgain(
            MapDocument map, Box area, Predicate<Point> zone, GeneratorSettings settings, SeededRandom random) {
        List<CoverItem> items = new ArrayList<>(map.landCover().items().stream()
                .filter(item ->
                        !(item instanceof CoverItem.Symbol symbol && symbol.isScattered() && zone.test(symbol.at())))
                .toList());
        items.addAll(sow(map, area.intersection(map.world().neatline()), zone, items, settings, random));
        return items;
    }

    /** The given items among new symbols. A lock's fringe, and a range or forest that was touched, keep those that they have. */
    private List<CoverItem> resown(
            MapDocument map,
            ProtectedItems protectedItems,
            List<CoverItem> given,
            GeneratorSettings settings,
            SeededRandom random) {
        List<CoverItem.Tract> touched = map.landCover().all(CoverItem.Tract.class).stream()
                .filter(protectedItems::isTouched)
                .toList();
        Lazy<TerrainSurvey> terrain = new Lazy<>(() -> terrainSurveyCache.of(map));
        // What was drawn needs no keeping, since its stroke sows it again.
        Lazy<PaintedCover> drawn = new Lazy<>(() -> new PaintedCover(terrain.get()));
        Predicate<Point> held = point -> (protectedItems.isOnFringe(point)
                        || touched.stream().anyMatch(tract -> tract.area().contains(point)))
                && drawn.get().sowing(point).isEmpty()
                && !drawn.get().isRaised(point);
        List<CoverItem> items = new ArrayList<>(given);
        map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.isScattered()
                        && held.test(symbol.at())
                        && !protectedItems.isLocked(symbol)
                        && SymbolScatterer.stands(symbol, terrain.get()))
                .forEach(items::add);
        items.addAll(sow(
                map,
                map.world().neatline(),
                point -> !held.test(point) && !protectedItems.isLocked(point),
                items,
                settings,
                random));
        return items;
    }

    /** A tract that runs out of a locked area keeps only as much outside as still has its cover. */
    private static List<CoverItem> trimmed(List<CoverItem> items, MapDocument map, ProtectedItems protectedItems) {
        CoverAreaFinder coverAreaFinder = new CoverAreaFinder(map, items);
        return items.stream()
                .map(item -> item instanceof CoverItem.Tract tract
                                && protectedItems.isLocked(tract)
                                && !protectedItems.isTouched(tract)
                        ? coverAreaFinder.trimmed(tract, protectedItems.lockedArea())
                        : item)
                .toList();
    }

    /** The cover with the part near an edit, or under a changed stroke, sown again. */
    public List<CoverItem> follow(
            MapDocument before,
            MapDocument map,
            EditNeighbourhood near,
            GeneratorSettings settings,
            SeededRandom random) {
        List<Box> brushed = before.landCover().differences(map.landCover()).stream()
                .filter(CoverItem.Sowing.class::isInstance)
                .map(CoverItem::bounds)
                .toList();
        List<WaterItem.Tarn> tarns = before.rivers().differences(map.rivers()).stream()
                .filter(WaterItem.Tarn.class::isInstance)
                .map(WaterItem.Tarn.class::cast)
                .toList();
        List<Box> boxes = Stream.concat(brushed.stream(), tarns.stream().map(WaterItem::bounds))
                .map(box -> box.grown(3))
                .toList();
        Box area = boxes.stream().reduce(near.bounds().grown(EditNeighbourhood.REACH_MM), Box::union);
        if (area.isEmpty()) return map.landCover().items();
        Predicate<Point> zone = point -> area.contains(point)
                && (boxes.stream().anyMatch(box -> box.contains(point)) || near.reaches(point, RESOW_REACH_MM));
        List<CoverItem> kept = new ArrayList<>(map.landCover().items());
        kept.removeIf(item -> item instanceof CoverItem.Symbol symbol && !symbol.pinned() && zone.test(symbol.at()));
        Set<CoverItem> wanted = new LinkedHashSet<>(kept);
        wanted.addAll(sow(map, area.intersection(map.world().neatline()), zone, kept, settings, random));

        // Survivors keep their order and their identity, so that the history shares them.
        List<CoverItem> items = new ArrayList<>(
                map.landCover().items().stream().filter(wanted::remove).toList());
        items.addAll(wanted);
        List<HeightGesture.Ridge> ridges = map.elevation().edits().stream()
                .filter(stroke ->
                        !near.shoreChanged() && !before.elevation().edits().contains(stroke))
                .map(HeightEdit::gesture)
                .filter(HeightGesture.Ridge.class::isInstance)
                .map(HeightGesture.Ridge.class::cast)
                .toList();
        // A ridge drawn where a range once stood is a new range, and does not wake the old one.
        List<CoverItem> followed = new CoverAreaFinder(map, items)
                .following(
                        before,
                        item -> item.bounds().meets(area)
                                && !near.isSealed(item.bounds().centre())
                                && (ridges.isEmpty() || !map.memory().isDormant(item.id())));
        // What has just been painted or raised is a feature at once, so that it can be named.
        for (CoverItem.Sowing stroke : map.landCover().all(CoverItem.Sowing.class)) {
            CoverKind kind = stroke.kind();
            if (kind != null && before.item(stroke.id()).isEmpty() && !near.shoreChanged())
                followed = new CoverAreaFinder(map, followed).withPainted(kind, stroke.bounds(), stroke.area(), random);
        }
        for (HeightGesture.Ridge ridge : ridges) followed = new CoverAreaFinder(map, followed).withRange(ridge, random);
        return followed;
    }

    private List<CoverItem.Symbol> sow(
            MapDocument map,
            Box area,
            Predicate<Point> zone,
            List<CoverItem> kept,
            GeneratorSettings settings,
            SeededRandom random) {
        if (area.isEmpty() || map.land().isEmpty()) return List.of();
        TerrainSurvey terrain =
                area.contains(map.world().neatline()) ? terrainSurveyCache.of(map) : new TerrainSurvey(map, area);
        SymbolScatterer symbolScatterer = new SymbolScatterer(
                terrain,
                new VegetationRules(terrain, settings, random),
                map.origin(),
                settings.number(SIZE) * map.world().detail());
        List<CoverItem> settled =
                Stream.concat(kept.stream(), map.landCover().deleted().stream()).toList();
        Set<ItemId> taken = settled.stream().map(CoverItem::id).collect(Collectors.toSet());
        BoxIndex<CoverItem> placed = new BoxIndex<>(
                kept.stream()
                        .filter(item -> item.pinned() && item instanceof CoverItem.Symbol)
                        .toList(),
                CoverItem::bounds);
        return Parallel.map(
                        List.of(CoverKind.values()),
                        kind -> symbolScatterer.sow(kind, area, random.noise(kind.name())).stream()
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
