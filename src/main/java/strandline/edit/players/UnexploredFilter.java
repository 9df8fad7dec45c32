package strandline.edit.players;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightField;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.sheet.Clip;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.LabelRole;

/** Cuts away what the players have not explored. Ground is kept as far as the map fades; places and names only where they have been. */
final class UnexploredFilter implements Clip {
    private final MapDocument map;
    private final Region explored;
    private final Region kept;
    private final RegionIndex seen;
    private final RegionIndex fading;
    private final Set<ItemId> places;

    private UnexploredFilter(MapDocument map, Region explored) {
        this.map = map;
        this.explored = explored;
        kept = explored.buffered(CampaignState.FADE_MM * map.sheet().detail());
        seen = new RegionIndex(explored);
        fading = new RegionIndex(kept);
        places = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> seen.contains(place.at()))
                .map(PlaceItem::id)
                .collect(Collectors.toSet());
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

        List<Item<?>> items = map.items()
                .filter(item -> !(item instanceof Label))
                .<Item<?>>flatMap(this::parts)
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

    /** The longest piece keeps the id, and the others are numbered after it. */
    private Stream<Item<?>> parts(Item<?> item) {
        List<? extends Item<?>> pieces = withoutHints(item).clipped(this);
        return IntStream.range(0, pieces.size())
                .<Item<?>>mapToObj(
                        i -> i == 0 ? pieces.get(0) : pieces.get(i).asPiece(new ItemId(item.id() + "/seen" + i)))
                .filter(piece -> !piece.bounds().isEmpty());
    }

    /** Without what a plain cut would leave of the ground beyond. */
    private Item<?> withoutHints(Item<?> item) {
        if (item instanceof PlaceItem.Place place && place.type().isLong())
            return place.planned(place.plan().stream()
                    .flatMap(line -> longest(line).stream())
                    .toList());
        if (item instanceof BarrierChain chain)
            return longest(chain.course())
                    .map(course -> new BarrierChain(
                            chain.id(),
                            new BarrierChain.Plan(
                                    course, chain.plan().width(), chain.plan().lagoon(), List.of(), false, ""),
                            course,
                            chain.islands(),
                            chain.pinned()))
                    .orElse(chain.withIslands(Region.EMPTY));
        // A sea is known wherever its name has been seen.
        if (item instanceof Landform form && form.kind() == Landform.Kind.SEA && !seen.contains(form.anchor()))
            return map.labelOf(form.id())
                    .flatMap(Label::shown)
                    .map(arc -> form.anchoredAt(arc.at()))
                    .orElse(form);
        return item;
    }

    @Override
    public Region partOf(Region region) {
        return region.intersection(kept);
    }

    @Override
    public boolean keeps(Item<?> item, Point at) {
        if (!(item instanceof FurniturePiece piece)) return (item.isScattered() ? fading : seen).contains(at);
        Inset inset = piece.inset();
        return inset != null ? isExplored(inset.region()) : !piece.kind().swims() || isExplored(piece.bounds());
    }

    private boolean isExplored(Box box) {
        return Region.of(box).minus(explored).isEmpty();
    }

    @Override
    public boolean keepsLinkTo(ItemId place, boolean reached) {
        return reached && places.contains(place);
    }

    @Override
    public List<Line> runsOf(Line line) {
        return kept.inside(line).stream()
                .filter(run -> run.length() > 0.3)
                .map(run -> new MeasuredLine(line).nearest(run.first()) > new MeasuredLine(line).nearest(run.last())
                        ? run.reversed()
                        : run)
                .sorted(Comparator.comparingDouble(run -> -run.length()))
                .toList();
    }

    private Optional<Line> longest(Line line) {
        return runsOf(line).stream().findFirst();
    }
}
