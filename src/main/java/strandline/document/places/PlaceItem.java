package strandline.document.places;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.Feature;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.cover.SymbolItem;
import strandline.document.sheet.Clip;
import strandline.document.sheet.Enlargement;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.style.SymbolLook;
import strandline.style.text.Typesetter;

/** Something on the places layer. */
public sealed interface PlaceItem extends Item<PlaceItem> {
    @Override
    default LayerId layer() {
        return LayerId.PLACES;
    }

    /**
     * A town, ruin or the like.
     *
     * @param size its symbol's width in millimetres
     * @param plan for huts, shrines and castaways' signs: the lines that are drawn instead of a symbol
     * @param art the name of a picture in the style to draw instead
     */
    @JsonName("place")
    record Place(
            ItemId id,
            PlaceType type,
            Point at,
            double size,
            List<Line> plan,
            @Nullable String art,
            boolean pinned,
            @Nullable SymbolLook look)
            implements PlaceItem, SymbolItem {

        public Place {
            at = at.rounded();
            size = Scalars.rounded(
                    Limits.check("size", size, CoverItem.Symbol.MIN_SIZE_MM, CoverItem.Symbol.MAX_SIZE_MM));
            plan = List.copyOf(plan);
            look = type.isLong() ? null : look;
        }

        public Place(
                ItemId id,
                PlaceType type,
                Point at,
                double size,
                List<Line> plan,
                @Nullable String art,
                boolean pinned) {
            this(id, type, at, size, plan, art, pinned, null);
        }

        @Override
        public Place withLook(SymbolLook other) {
            return new Place(id, type, at, size, plan, art, true, other.stored());
        }

        @Override
        public boolean takesALook() {
            return !type.isLong();
        }

        public static Place of(ItemId id, PlaceType type, Point at, WorldExtent world) {
            return new Place(id, type, at, type.usualWidth() * world.detail(), List.of(), null, false);
        }

        @Override
        public PlaceItem scaled(double factor) {
            return moved(Motion.scaling(factor))
                    .resized(CoverItem.Symbol.allowed(size * Math.sqrt(factor)))
                    .orElseThrow()
                    .withPin(pinned);
        }

        @Override
        public Box bounds() {
            return look == null ? uprightBounds() : look.bounds(uprightBounds());
        }

        @Override
        public Box uprightBounds() {
            return type.traits().outline().bounds(this);
        }

        /** The paper that it takes, which for a long landmark is far less than its bounds. */
        public Footprint ground() {
            return look != null && look.turn() != 0
                    ? Footprint.of(bounds())
                    : type.traits().outline().footprint(this);
        }

        public Place planned(List<Line> lines) {
            return new Place(id, type, at, size, lines, art, pinned, look);
        }

        /** The same place as another type, with its symbol's size in proportion. */
        public Place as(PlaceType other) {
            return new Place(id, other, at, size * other.usualWidth() / type.usualWidth(), plan, art, pinned, look);
        }

        @Override
        public ItemShape shape() {
            return new ItemShape.Spot(at);
        }

        @Override
        public OptionalDouble drawnWidth() {
            return OptionalDouble.of(size);
        }

        @Override
        public Optional<PlaceItem> resized(double width) {
            List<Line> scaled = type.isLong()
                    ? plan
                    : plan.stream()
                            .map(line -> line.map(point -> at.towards(point, width / size)))
                            .toList();
            return Optional.of(new Place(id, type, at, width, scaled, art, true, look));
        }

        @Override
        public List<Feature> features(MapDocument map, Typesetter typesetter) {
            return Feature.of(this, map, "place", shape(), Map.of("type", Keyword.of(type)));
        }

        @Override
        public Place shifted(Point by) {
            return new Place(
                    id,
                    type,
                    at.plus(by),
                    size,
                    plan.stream().map(line -> line.shifted(by)).toList(),
                    art,
                    pinned,
                    look);
        }

        @Override
        public Place moved(Motion motion) {
            if (type.isLong())
                return new Place(
                        id,
                        type,
                        motion.apply(at),
                        size,
                        plan.stream().map(line -> line.map(motion::apply)).toList(),
                        art,
                        pinned,
                        look);
            return shifted(motion.apply(at).minus(at).rounded());
        }

        @Override
        public Place withPin(boolean pin) {
            return new Place(id, type, at, size, plan, art, pin, look);
        }

        @Override
        public Place withId(ItemId other) {
            return new Place(other, type, at, size, plan, art, pinned, look);
        }
    }

    /**
     * A road or sea lane, with the ids of the places at its ends if it has them.
     *
     * @param kind null unless the mapmaker has chosen one
     */
    @JsonName("road")
    record Road(
            ItemId id,
            Line path,
            boolean sea,
            @Nullable ItemId from,
            @Nullable ItemId to,
            boolean pinned,
            @Nullable RoadKind kind)
            implements PlaceItem {
        public Road {
            if (path.size() < 2) throw new IllegalArgumentException("a road needs two points");
            if (kind != null && sea != (kind == RoadKind.FERRY))
                throw new IllegalArgumentException("a ferry goes by sea, and no other kind of road does");
        }

        public Road(ItemId id, Line path, boolean sea, @Nullable ItemId from, @Nullable ItemId to, boolean pinned) {
            this(id, path, sea, from, to, pinned, null);
        }

        /** The same way as a pinned road of a chosen kind. */
        public Road as(RoadKind other) {
            return new Road(id, path, other == RoadKind.FERRY, from, to, true, other);
        }

        /** Its kind in plain words, such as "highway" or "sea lane". */
        public String kindName(MapDocument map) {
            return kind != null ? Keyword.of(kind) : sea ? "sea lane" : isTrack(map) ? "track" : "road";
        }

        @Override
        public String noun() {
            return kind == null ? "road" : Keyword.of(kind);
        }

        public List<ItemId> ends() {
            return Stream.concat(Stream.ofNullable(from), Stream.ofNullable(to)).toList();
        }

        /** Unless its kind was chosen, a generated way to anything less than a village is only a track. */
        public boolean isTrack(MapDocument map) {
            if (kind != null) return kind == RoadKind.TRACK;
            return !sea
                    && !pinned
                    && ends().stream()
                            .flatMap(end -> map.places().find(end, Place.class).stream())
                            .anyMatch(place -> !place.type().traits().rank().isAtLeast(SettlementRank.VILLAGE));
        }

        public Road along(Line other) {
            return new Road(id, other, sea, from, to, pinned, kind);
        }

        @Override
        public List<? extends Item<?>> clipped(Clip clip) {
            return clip.runsOf(path).stream()
                    .map(run -> new Road(
                            id,
                            run,
                            sea,
                            from != null && clip.keepsLinkTo(from, run.first().equals(path.first())) ? from : null,
                            to != null && clip.keepsLinkTo(to, run.last().equals(path.last())) ? to : null,
                            pinned,
                            kind))
                    .toList();
        }

        @Override
        public Road asPiece(ItemId other) {
            return new Road(other, path, sea, from, to, pinned, kind);
        }

        @Override
        public Box bounds() {
            return path.bounds();
        }

        @Override
        public ItemShape shape() {
            return new ItemShape.Course(path);
        }

        @Override
        public List<Feature> features(MapDocument map, Typesetter typesetter) {
            return Feature.of(
                    this,
                    map,
                    sea ? "sea-lane" : "road",
                    shape(),
                    kind == null ? Map.of() : Map.of("type", Keyword.of(kind)));
        }

        @Override
        public Road shifted(Point by) {
            return along(path.shifted(by));
        }

        @Override
        public Road moved(Motion motion) {
            return along(path.map(motion::apply));
        }

        @Override
        public Road withPin(boolean pin) {
            return new Road(id, path, sea, from, to, pin, kind);
        }

        @Override
        public Road withId(ItemId other) {
            return new Road(other, path, sea, null, null, pinned, kind);
        }
    }

    /** A journey that has been kept, and is drawn. It follows its stops, which are ids of places, and keeps those of any that are gone. */
    @JsonName("trail")
    record Trail(ItemId id, Line path, TravelMode by, List<ItemId> stops) implements PlaceItem {
        public Trail {
            if (path.size() < 2) throw new IllegalArgumentException("a trail needs two points");
            stops = List.copyOf(stops);
        }

        public Trail along(Line other) {
            return new Trail(id, other, by, stops);
        }

        @Override
        public List<? extends Item<?>> clipped(Clip clip) {
            List<ItemId> known =
                    stops.stream().filter(stop -> clip.keepsLinkTo(stop, true)).toList();
            return clip.runsOf(path).stream()
                    .map(run -> new Trail(id, run, by, known))
                    .toList();
        }

        @Override
        public List<? extends Item<?>> enlarged(Enlargement detail) {
            return detail.way(path, stops, by == TravelMode.SHIP).stream()
                    .map(this::along)
                    .toList();
        }

        @Override
        public boolean pinned() {
            return true;
        }

        @Override
        public Box bounds() {
            return path.bounds();
        }

        @Override
        public ItemShape shape() {
            return new ItemShape.Course(path);
        }

        @Override
        public List<Feature> features(MapDocument map, Typesetter typesetter) {
            return Feature.of(this, map, "trail", shape(), Map.of("by", Keyword.of(by)));
        }

        @Override
        public Trail shifted(Point offset) {
            return along(path.shifted(offset));
        }

        @Override
        public Trail moved(Motion motion) {
            return along(path.map(motion::apply));
        }

        @Override
        public Trail withPin(boolean pin) {
            return this;
        }

        @Override
        public Trail withId(ItemId other) {
            return new Trail(other, path, by, stops);
        }
    }
}
