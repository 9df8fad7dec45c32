package strandline.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.cover.CoverItem;
import strandline.document.drawings.DrawingGroup;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightField;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.memory.MapMemory;
import strandline.document.memory.SettingsSnapshot;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.DetailTransform;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/**
 * One sheet's map as an immutable value. An edit is a function from one document to the next.
 *
 * @param earlierSettings the map before its last changes of settings; a copy with other content has none
 */
public record MapDocument(
        Sheet sheet,
        Style style,
        Set<LayerId> hidden,
        Set<LayerId> locked,
        @JsonName("canon") FeatureInfoStore featureInfo,
        Layers layers,
        MapMemory memory,
        @Nullable CampaignState play,
        @Nullable List<SettingsSnapshot> earlierSettings) {
    public MapDocument {
        hidden = Collections.unmodifiableSet(new TreeSet<>(hidden));
        locked = Collections.unmodifiableSet(new TreeSet<>(locked));
        earlierSettings = earlierSettings == null || earlierSettings.isEmpty() ? null : List.copyOf(earlierSettings);
    }

    public List<SettingsSnapshot> snapshots() {
        return Objects.requireNonNullElse(earlierSettings, List.of());
    }

    public MapDocument withSnapshots(List<SettingsSnapshot> others) {
        return new MapDocument(sheet, style, hidden, locked, featureInfo, layers, memory, play, others);
    }

    /** Open sea, with recipes that have not been run. */
    public static MapDocument blank(Sheet sheet, Style style, Function<LayerId, LayerRecipe> recipes) {
        HeightField flat = HeightField.flat(sheet.lattice(), HeightField.USUAL_STEP_METRES);
        Map<LayerId, Layer> layers = new EnumMap<>(LayerId.class);
        for (LayerId id : LayerId.generated()) {
            LayerRecipe recipe = recipes.apply(id);
            layers.put(
                    id,
                    switch (id) {
                        case COASTLINE -> new CoastLayer(recipe, null, List.of(), Region.EMPTY, List.of());
                        case ELEVATION -> new ElevationLayer(recipe, null, List.of(), flat);
                        default -> ItemLayer.empty(recipe);
                    });
        }
        Set<LayerId> none = Set.of();
        return new MapDocument(
                sheet, style, none, none, FeatureInfoStore.EMPTY, new Layers(layers), MapMemory.EMPTY, null, null);
    }

    public Layer layer(LayerId id) {
        return layers.get(id);
    }

    /** Whether the sheet has this layer. */
    public boolean has(LayerId id) {
        return layers.byId().containsKey(id);
    }

    public CoastLayer coastline() {
        return (CoastLayer) layer(LayerId.COASTLINE);
    }

    public ElevationLayer elevation() {
        return (ElevationLayer) layer(LayerId.ELEVATION);
    }

    public ItemLayer<BarrierChain> barrierIslands() {
        return itemLayer(LayerId.BARRIER_ISLANDS);
    }

    public ItemLayer<WaterItem> rivers() {
        return itemLayer(LayerId.RIVERS);
    }

    public ItemLayer<CoverItem> landCover() {
        return itemLayer(LayerId.LAND_COVER);
    }

    public ItemLayer<PlaceItem> places() {
        return itemLayer(LayerId.PLACES);
    }

    public ItemLayer<Realm> realms() {
        return itemLayer(LayerId.REALMS);
    }

    public ItemLayer<FurniturePiece> furniture() {
        return itemLayer(LayerId.FURNITURE);
    }

    public ItemLayer<Label> labels() {
        return itemLayer(LayerId.LABELS);
    }

    @SuppressWarnings("unchecked") // Layers has checked that the items belong there.
    public <T extends Item<T>> ItemLayer<T> itemLayer(LayerId id) {
        return (ItemLayer<T>) layer(id);
    }

    /** The layer must be of the kind that the id names. */
    public MapDocument with(LayerId id, Layer layer) {
        return new MapDocument(sheet, style, hidden, locked, featureInfo, layers.with(id, layer), memory, play, null);
    }

    public MapDocument with(CoastLayer layer) {
        return with(LayerId.COASTLINE, layer);
    }

    public MapDocument with(ElevationLayer layer) {
        return with(LayerId.ELEVATION, layer);
    }

    public MapDocument withItems(LayerId id, List<? extends Item<?>> items) {
        return with(id, layer(id).holding(items));
    }

    /** Adds the item to its layer, or replaces the one with its id. */
    public MapDocument with(Item<?> item) {
        return withAll(List.of(item));
    }

    public MapDocument with(Sheet other) {
        return new MapDocument(other, style, hidden, locked, featureInfo, layers, memory, play, null);
    }

    public MapDocument with(Style other) {
        return new MapDocument(sheet, other, hidden, locked, featureInfo, layers, memory, play, earlierSettings);
    }

    public MapDocument with(FeatureInfoStore other) {
        if (other.equals(featureInfo)) return this;
        return new MapDocument(sheet, style, hidden, locked, other, layers, memory, play, null);
    }

    public MapDocument with(FeatureInfo info) {
        return with(featureInfo.with(List.of(info)));
    }

    public MapDocument with(MapMemory other) {
        return new MapDocument(sheet, style, hidden, locked, featureInfo, layers, other, play, null);
    }

    public CampaignState campaign() {
        return Objects.requireNonNullElse(play, CampaignState.NONE);
    }

    public MapDocument with(CampaignState other) {
        CampaignState stored = other.equals(CampaignState.NONE) ? null : other;
        return new MapDocument(sheet, style, hidden, locked, featureInfo, layers, memory, stored, earlierSettings);
    }

    /** With some items taken off their layers and put to sleep. */
    public MapDocument makingDormant(List<? extends Item<?>> items, DormantItem.Cause cause) {
        return without(items.stream().map(Item::id).collect(Collectors.toSet()))
                .with(memory.makingDormant(items, cause));
    }

    public MapDocument without(Set<ItemId> ids) {
        MapDocument map = this;
        for (LayerId id : LayerId.values()) {
            if (!ids.isEmpty() && layer(id).items().stream().anyMatch(item -> ids.contains(item.id())))
                map = map.withItems(
                        id,
                        layer(id).items().stream()
                                .filter(item -> !ids.contains(item.id()))
                                .toList());
        }
        return map;
    }

    /** Adds items to their layers, or replaces those with their ids. */
    public MapDocument withAll(Collection<? extends Item<?>> items) {
        MapDocument map = this;
        for (LayerId id : LayerId.values()) {
            Map<ItemId, Item<?>> own = new LinkedHashMap<>();
            items.stream().filter(item -> item.layer() == id).forEach(item -> own.put(item.id(), item));
            if (own.isEmpty()) continue;
            List<Item<?>> all = new ArrayList<>(layer(id).items());
            all.replaceAll(old -> Objects.requireNonNullElse(own.remove(old.id()), old));
            all.addAll(own.values());
            map = map.withItems(id, all);
        }
        return map;
    }

    public WorldExtent world() {
        return Objects.requireNonNullElseGet(coastline().recipe().world(), () -> WorldExtent.of(sheet));
    }

    public MapDocument in(@Nullable WorldExtent other) {
        return with(coastline().withRecipe(coastline().recipe().in(other)));
    }

    public MapDocument withHidden(Set<LayerId> ids) {
        return new MapDocument(sheet, style, ids, locked, featureInfo, layers, memory, play, earlierSettings);
    }

    public MapDocument withLocked(Set<LayerId> ids) {
        return new MapDocument(sheet, style, hidden, ids, featureInfo, layers, memory, play, null);
    }

    /** The items of every layer, in order. */
    public Stream<Item<?>> items() {
        return layers.byId().values().stream().flatMap(layer -> layer.items().stream());
    }

    public Optional<Item<?>> item(ItemId id) {
        for (Layer layer : layers.byId().values()) {
            for (Item<?> item : layer.items()) if (item.id().equals(id)) return Optional.of(item);
        }
        return Optional.empty();
    }

    public Optional<LayerId> layerOf(ItemId id) {
        return item(id).map(Item::layer);
    }

    /** Every id that still stands for something: on the map, asleep, deleted but restorable, or named by a label. */
    public Set<ItemId> knownIds() {
        Set<ItemId> ids = new HashSet<>();
        items().forEach(item -> ids.add(item.id()));
        memory.items().forEach(item -> {
            ids.add(item.id());
            if (item instanceof Label label && label.pinned() && label.feature() != null) ids.add(label.feature());
        });
        for (Layer layer : layers.byId().values())
            if (layer instanceof ItemLayer<?> own) own.deleted().forEach(item -> ids.add(item.id()));
        Stream.concat(labels().items().stream(), labels().deleted().stream())
                .flatMap(label -> Stream.ofNullable(label.feature()))
                .forEach(ids::add);
        return ids;
    }

    /** An id for an item added by hand. Generated ids have six characters, so the two never collide. */
    public ItemId freshId(String kind) {
        return freshId(kind, knownIds());
    }

    /** On a detail sheet it holds the sheet's number, since an id stands for one feature on every sheet. */
    public ItemId freshId(String kind, Set<ItemId> taken) {
        int number = detailTransform().map(DetailTransform::number).orElse(0);
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> ItemId.byHand(kind, number, n))
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    /** Present on a detail sheet. */
    public Optional<DetailTransform> detailTransform() {
        return Optional.ofNullable(sheet.detailTransform());
    }

    public boolean isDetail() {
        return sheet.detailTransform() != null;
    }

    /** The point from which cells and noise are counted. */
    public Point origin() {
        return detailTransform().map(DetailTransform::origin).orElseGet(() -> world().origin());
    }

    /** Every layer's features, in order, but for hidden drawings and those that have lost their paper. */
    public List<Feature> features(Typesetter typesetter) {
        Set<ItemId> lettered = labels().items().stream()
                .filter(label -> label.shown().isPresent())
                .flatMap(label -> Stream.ofNullable(label.feature()))
                .collect(Collectors.toSet());
        MapDocument shown = DrawingGroup.withoutHidden(this);
        return shown.layers.byId().values().stream()
                .flatMap(layer -> layer.features(shown, typesetter).stream())
                .filter(feature -> feature.shape().meets(sheet.bounds()) || lettered.contains(feature.id()))
                .toList();
    }

    public FeatureInfo info(ItemId id) {
        return featureInfo.of(id);
    }

    /** Whether players are kept from an item. A label is secret whenever the name that it letters is. */
    public boolean isSecret(Item<?> item) {
        return item instanceof Label label
                ? label.look().secret() || info(label.featureOrNone()).hidesName()
                : info(item.id()).secret()
                        || (isDetail() && info(item.id().whole()).secret());
    }

    /** What the title says, or else the largest island's name. */
    public String title() {
        return labels().items().stream()
                .filter(label ->
                        (label.role() == LabelRole.TITLE || label.role() == LabelRole.ISLAND) && !isSecret(label))
                .min(Comparator.comparing(Label::role))
                .map(Label::name)
                .orElse("Map");
    }

    public Region land() {
        return coastline().land();
    }

    public boolean shows(LayerId layer) {
        return !hidden.contains(layer);
    }

    public boolean takesClicks(LayerId layer) {
        return shows(layer) && !locked.contains(layer);
    }

    /** Every barrier island. They may touch the land or each other, so this is a list and not a region. */
    public List<Face> barrierFaces() {
        return barrierIslands().items().stream()
                .flatMap(chain -> chain.islands().faces().stream())
                .toList();
    }

    /** The label with this id, or the one that names the feature with this id. */
    public Optional<Label> labelOf(ItemId id) {
        return labels().find(id)
                .or(() -> labels().items().stream()
                        .filter(label -> id.equals(label.feature()))
                        .findFirst());
    }

    /** The lakes in hollows of the land. */
    public Region tarns() {
        return new Region(rivers().all(WaterItem.Tarn.class).stream()
                .flatMap(tarn -> tarn.water().faces().stream())
                .toList());
    }

    /** The land that is not under a tarn. */
    public Region dryLand() {
        return rivers().all(WaterItem.Tarn.class).stream()
                .map(WaterItem.Tarn::water)
                .reduce(land(), Region::minus);
    }

    /** The height that the elevation was drafted to reach, which mountains and shading are judged against. */
    public double peak() {
        return Math.max(20, elevation().recipe().number("peak", 2400));
    }

    /** This map, unless the layer is locked against change. */
    public MapDocument requireUnlocked(LayerId layer) {
        if (locked.contains(layer))
            throw new Refusal("The " + layer.keyword() + " layer is locked; unlock it to change it.");
        return this;
    }

    /** A label that carries its own secrecy, so that a copy which names nothing gives nothing away. */
    public Label standingAlone(Label label) {
        return label.styled(label.role(), label.look().withSecret(isSecret(label)));
    }
}
