package strandline.edit.players;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.CampaignState;
import strandline.document.FeatureInfoStore;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightField;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.LabelRole;

/** Cuts away what the players have not explored. Ground is kept as far as the map fades; places and names only where they have been. */
final class UnexploredFilter {
    private final MapDocument map;
    private final Region explored;
    private final Region kept;
    private final RegionIndex seen;
    private final RegionIndex fading;

    private UnexploredFilter(MapDocument map, Region explored) {
        this.map = map;
        this.explored = explored;
        kept = explored.buffered(CampaignState.FADE_MM * map.sheet().detail());
        seen = new RegionIndex(explored);
        fading = new RegionIndex(kept);
    }

    static MapDocument cutFrom(MapDocument map) {
        Region explored = map.campaign().explored();
        return explored == null || map.campaign().veiled() ? map : new UnexploredFilter(map, explored).cut();
    }

    /** Whether any part of a feature, or its label, lies on explored ground. */
    static boolean isReached(Item<?> feature, MapDocument map, Region explored) {
        UnexploredFilter filter = new UnexploredFilter(map, explored);
        if (feature instanceof PlaceItem.Place place) return filter.seen.contains(place.at());
        if (feature instanceof Landform island
                && island.kind() == Landform.Kind.ISLAND
                && map.land()
                        .faceAt(island.anchor())
                        .filter(face -> new Region(List.of(face)).meets(explored))
                        .isPresent()) return true;
        return filter.isMet(feature)
                || map.labelOf(feature.id())
                        .flatMap(Label::shown)
                        .filter(arc -> filter.seen.contains(arc.at()))
                        .isPresent();
    }

    private MapDocument cut() {
        Set<ItemId> places = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> seen.contains(place.at()))
                .map(PlaceItem::id)
                .collect(Collectors.toSet());
        List<Item<?>> items = map.items()
                .filter(item -> !(item instanceof Label))
                .<Item<?>>flatMap(item -> parts(item, places))
                .toList();
        Map<ItemId, Item<?>> byId = new HashMap<>();
        items.forEach(item -> byId.put(item.id(), item));
        List<Label> labels = map.labels().items().stream()
                .filter(label -> isKnown(label, byId))
                .toList();
        Set<ItemId> lettered =
                labels.stream().map(label -> label.featureOrNone()).collect(Collectors.toSet());
        HeightField heights = map.elevation().heights();
        Grid ground = heights.grid();
        Region land = map.land().intersection(kept);
        boolean[] within = RegionRasteriser.of(kept, heights.lattice());
        MapDocument cut = map.with(new CoastLayer(map.coastline().recipe(), null, List.of(), land, List.of()))
                .with(new ElevationLayer(
                        map.elevation().recipe(),
                        null,
                        List.of(),
                        HeightField.of(
                                Grid.of(heights.lattice(), (i, x, y) -> within[i] ? ground.get(i) : -1),
                                heights.step())));
        for (LayerId layer : LayerId.values())
            if (map.layer(layer) instanceof ItemLayer<?>) cut = cut.withItems(layer, List.of());
        // A name that was lettered beyond the explored ground is one that they have not learnt.
        FeatureInfoStore featureInfo = FeatureInfoStore.EMPTY.with(map.featureInfo().entries().stream()
                .filter(info -> lettered.contains(info.id())
                        || (byId.containsKey(info.id())
                                && (places.contains(info.id())
                                        || map.labelOf(info.id()).isEmpty())
                                && isMet(Objects.requireNonNull(byId.get(info.id())))))
                .toList());
        return cut.withAll(items)
                .withItems(LayerId.LABELS, labels)
                .with(featureInfo)
                .with(new CampaignState(explored, true, map.campaign().speeds()));
    }

    private boolean isMet(Item<?> item) {
        ItemShape shape = item.shape();
        return item instanceof FurniturePiece
                || (shape instanceof ItemShape.Spot spot
                        ? seen.contains(spot.at())
                        : shape instanceof ItemShape.Course course
                                ? !explored.inside(course.line()).isEmpty()
                                : explored.meets(((ItemShape.Area) shape).region()));
    }

    private boolean isKnown(Label label, Map<ItemId, Item<?>> items) {
        ItemId feature = label.feature();
        boolean here = label.shown().filter(arc -> seen.contains(arc.at())).isPresent();
        if (feature == null) return here || label.role() == LabelRole.TITLE;
        Item<?> item = items.get(feature);
        return item instanceof FurniturePiece
                || item instanceof PlaceItem.Place
                || (item != null && here && isMet(item));
    }

    private Stream<? extends Item<?>> parts(Item<?> item, Set<ItemId> places) {
        if (item instanceof FurniturePiece piece) {
            Inset inset = piece.inset();
            return Stream.of(piece)
                    .filter(own -> inset != null
                            ? Region.of(inset.region()).minus(explored).isEmpty()
                            : !own.kind().swims()
                                    || Region.of(own.bounds()).minus(explored).isEmpty());
        }
        if (item instanceof PlaceItem.Place place)
            return Stream.of(place)
                    .filter(own -> places.contains(own.id()))
                    .map(own -> own.type().isLong()
                            ? own.planned(own.plan().stream()
                                    .flatMap(line -> longest(line).stream())
                                    .toList())
                            : own);
        if (item instanceof PlaceItem.Road road)
            return runs(
                    road.path(),
                    road.id(),
                    (id, run) -> new PlaceItem.Road(
                            id,
                            run,
                            road.sea(),
                            run.first().equals(road.path().first()) && places.contains(road.from())
                                    ? road.from()
                                    : null,
                            run.last().equals(road.path().last()) && places.contains(road.to()) ? road.to() : null,
                            road.pinned()));
        if (item instanceof PlaceItem.Trail trail)
            return runs(
                    trail.path(),
                    trail.id(),
                    (id, run) -> new PlaceItem.Trail(
                            id,
                            run,
                            trail.by(),
                            trail.stops().stream().filter(places::contains).toList()));
        if (item instanceof WaterItem.River river) {
            MeasuredLine whole = new MeasuredLine(river.course());
            return runs(
                    river.course(),
                    river.id(),
                    (id, run) -> new WaterItem.River(
                            id,
                            run,
                            river.width(whole.nearest(run.first()) / whole.length()),
                            river.width(whole.nearest(run.last()) / whole.length()),
                            river.pinned()));
        }
        Item<?> part = clipped(item);
        return Stream.ofNullable(part).filter(own -> !own.bounds().isEmpty());
    }

    private @Nullable Item<?> clipped(Item<?> item) {
        if (item instanceof WaterItem.Tarn tarn)
            return new WaterItem.Tarn(tarn.id(), tarn.water().intersection(kept), tarn.level(), tarn.pinned());
        if (item instanceof CoverItem.Tract tract)
            return tract.covering(tract.area().intersection(kept));
        if (item instanceof CoverItem.Stand stand)
            return new CoverItem.Stand(stand.id(), stand.kind(), stand.area().intersection(kept));
        if (item instanceof Realm realm) return realm.claiming(realm.claim().intersection(kept));
        if (item instanceof BarrierChain chain) {
            Region islands = chain.islands().intersection(kept);
            Optional<Line> course = longest(chain.course());
            return islands.isEmpty() || course.isEmpty()
                    ? null
                    : new BarrierChain(
                            chain.id(),
                            new BarrierChain.Plan(
                                    course.get(),
                                    chain.plan().width(),
                                    chain.plan().lagoon(),
                                    List.of(),
                                    false,
                                    ""),
                            course.get(),
                            islands,
                            chain.pinned());
        }
        if (item instanceof Landform form)
            return seen.contains(form.anchor())
                    ? form.withWater(form.water().intersection(kept))
                    : form.kind() != Landform.Kind.SEA
                            ? null
                            : map.labelOf(form.id())
                                    .flatMap(Label::shown)
                                    .filter(arc -> seen.contains(arc.at()))
                                    .map(arc -> form.anchoredAt(arc.at()))
                                    .orElse(null);
        return item.shape() instanceof ItemShape.Spot spot && (item.isScattered() ? fading : seen).contains(spot.at())
                ? item
                : null;
    }

    private List<Line> inside(Line line) {
        return kept.inside(line).stream()
                .filter(run -> run.length() > 0.3)
                .map(run -> new MeasuredLine(line).nearest(run.first()) > new MeasuredLine(line).nearest(run.last())
                        ? run.reversed()
                        : run)
                .sorted(Comparator.comparingDouble(run -> -run.length()))
                .toList();
    }

    private Optional<Line> longest(Line line) {
        return inside(line).stream().findFirst();
    }

    /** The longest keeps the id, and the others are numbered after it. */
    private Stream<? extends Item<?>> runs(Line line, ItemId id, BiFunction<ItemId, Line, Item<?>> make) {
        List<Line> runs = inside(line);
        return IntStream.range(0, runs.size())
                .mapToObj(i -> make.apply(i == 0 ? id : new ItemId(id + "/seen" + i), runs.get(i)));
    }
}
