package strandline.editor.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverItem;
import strandline.document.drawings.FreeDrawing;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.draw.cover.SymbolClearings;
import strandline.draw.labels.LabelPainter;
import strandline.editor.session.MapSession;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.text.TextBlock;
import strandline.style.text.Typesetter;

/**
 * Finds what lies under the pointer, and outlines it. Hidden and locked layers take no clicks. Things are picked by
 * their {@link Item#shape} and {@link Item#reach}, so a new layer needs nothing here.
 */
public record ItemPicker(MapDocument map, Typesetter typesetter, LayerId chosen) {
    private static final Set<LayerId> PICKED_AS_DRAWN = Set.of(LayerId.COASTLINE, LayerId.LAND_COVER, LayerId.LABELS);

    /** No name counts as smaller than this. */
    private static final double NAME_MM2 = 150;
    /** An area of the chosen layer counts as this much smaller, so that a realm can be picked over its woods and islands. */
    private static final double CHOSEN_WEIGHT = 1e-6;

    public static ItemPicker of(MapSession session) {
        return new ItemPicker(
                session.asPlayersProperty().get() ? session.shownProperty().get() : session.map(),
                session.services().typesetter(),
                session.layerProperty().get());
    }

    /** A thing under the pointer, and the square millimetres that it covers. */
    private record Hit(ItemId id, double size) {
        static Hit of(Item<?> item, Box box) {
            return new Hit(item.id(), box.width() * box.height());
        }
    }

    /** The smallest visible thing at a point. Lines are thin, so they come before the scenery and the areas that they cross. */
    public Optional<ItemId> at(Point point, double grip) {
        return smallestHit(marksAt(point, grip))
                .or(() -> coveringDrawingAt(point))
                .or(() -> chainAt(point, grip).map(BarrierChain::id))
                .or(() -> lineAt(point, 0.6 * grip))
                .or(() -> edgeAt(point, 0.6 * grip))
                .or(() -> longLandmarkAt(point, grip))
                .or(() -> sceneryAt(point))
                .or(() -> smallestHit(areasAt(point, grip)));
    }

    private static Optional<ItemId> smallestHit(Stream<Hit> hits) {
        return hits.min(Comparator.comparingDouble(Hit::size)).map(Hit::id);
    }

    /** What stands on a spot, lettering, symbols that were placed by hand, and islets. */
    private Stream<Hit> marksAt(Point point, double grip) {
        Stream<Hit> spots = plainItems()
                .filter(item -> item.shape() instanceof ItemShape.Spot
                        && item.bounds().grown(grip / 4).contains(point)
                        && !(item instanceof PlaceItem.Place place
                                && place.type().isLong()))
                .map(item -> Hit.of(item, item.bounds()));
        // A name gives way to the town or islet that it touches, however short it is.
        Stream<Hit> names = labelAt(point, grip).flatMap(map.labels()::find).stream()
                .map(label -> new Hit(
                        label.id(),
                        Math.max(NAME_MM2, text(label).width() * text(label).height())));
        Stream<Hit> symbols =
                symbols(Box.around(point, 0), CoverItem.Symbol::pinned).map(symbol -> Hit.of(symbol, symbol.bounds()));
        Stream<Hit> islets = landHit(isletNear(point, grip).filter(islet -> islet.contains(point)));
        return Stream.of(spots, names, symbols, islets).flatMap(hits -> hits);
    }

    private Stream<Hit> landHit(Optional<Face> shape) {
        return shape
                .filter(any -> map.takesClicks(LayerId.COASTLINE))
                .flatMap(face -> idOf(face).map(id -> new Hit(id, face.area())))
                .stream();
    }

    /** An arrow or a solid shape hides the rivers and peaks beneath it. */
    private Optional<ItemId> coveringDrawingAt(Point point) {
        return smallest(plainItems().filter(item -> item instanceof FreeDrawing drawing && drawing.covers(point)));
    }

    /** Of lines that cross, the one on the upper layer. */
    private Optional<ItemId> lineAt(Point point, double reach) {
        return plainItems()
                .filter(item -> item.shape() instanceof ItemShape.Course course && isOn(course.line(), point, reach))
                .min(Comparator.<Item<?>, LayerId>comparing(Item::layer)
                        .reversed()
                        .thenComparingDouble(item -> item.bounds().longSide()))
                .map(Item::id);
    }

    /** An area is picked by its edge whichever layer is chosen. Of two that share a border, the one that the point is in. */
    private Optional<ItemId> edgeAt(Point point, double reach) {
        return itemsByShape()
                .filter(item -> item.shape() instanceof ItemShape.Area area
                        && isSeenAt(item, point)
                        && area.region().stretchesNear(Box.around(point, reach)).stream()
                                .anyMatch(edge -> isOn(edge, point, reach)))
                .min(Comparator.<Item<?>>comparingDouble(item -> item.shape().gapTo(point))
                        .thenComparingDouble(item -> item.bounds().longSide()))
                .map(Item::id);
    }

    /** The areas that divide up the ground run on over the sea, where they are not drawn. */
    private boolean isSeenAt(Item<?> area, Point point) {
        return area.reach() == Item.Reach.ALWAYS || map.land().contains(point);
    }

    /** A canyon, glacier or wall. The rivers and roads that run through it come first. */
    private Optional<ItemId> longLandmarkAt(Point point, double grip) {
        Footprint pointer = Footprint.of(Box.around(point, grip / 2));
        return smallest(plainItems()
                .filter(item -> item instanceof PlaceItem.Place place
                        && place.type().isLong()
                        && place.bounds().grown(grip).contains(point)
                        && place.ground().meets(pointer)));
    }

    /** A generated mountain or hill. Trees and the like are picked singly only while their layer is chosen. */
    private Optional<ItemId> sceneryAt(Point point) {
        boolean all = chosen == LayerId.LAND_COVER;
        return symbols(
                        Box.around(point, 0),
                        symbol -> all
                                || (symbol.kind().isRelief()
                                        && Region.enclosedBy(outline(symbol)).contains(point)))
                .max(Comparator.comparingDouble(symbol -> symbol.at().y()))
                .map(CoverItem::id);
    }

    private Stream<Hit> areasAt(Point point, double grip) {
        // A wood may cover a whole island, which can then still be picked by its shore.
        boolean onShore = chosen != LayerId.LAND_COVER
                && map.land().stretchesNear(Box.around(point, grip)).stream()
                        .anyMatch(shore -> isOn(shore, point, 0.6 * grip));
        Stream<CoverItem.Tract> tracts = map.landCover().all(CoverItem.Tract.class).stream()
                .filter(tract -> !onShore && map.takesClicks(tract.layer()));
        List<Hit> areas = Stream.<Item<?>>concat(plainItems(), tracts)
                .flatMap(item -> item.shape() instanceof ItemShape.Area area
                                && area.region().contains(point)
                                && isSeenAt(item, point)
                        ? Stream.of(
                                new Hit(item.id(), area.region().area() * (item.layer() == chosen ? CHOSEN_WEIGHT : 1)))
                        : Stream.empty())
                .toList();
        return Stream.concat(
                areas.stream(),
                landHit(isletNear(point, grip).or(() -> map.coastline().shapeAt(point))));
    }

    /** An islet a few pixels across takes clicks from as far off as a handle does. */
    private Optional<Face> isletNear(Point point, double grip) {
        return map.land().near(Box.around(point, grip)).faces().stream()
                .filter(face -> face.bounds().shortSide() < 2 * grip
                        && (face.contains(point)
                                || (!map.land().contains(point) && new MeasuredLine(face.shell()).gapTo(point) < grip)))
                .min(Comparator.comparingDouble(
                        face -> face.contains(point) ? 0 : new MeasuredLine(face.shell()).gapTo(point)));
    }

    /** What is wholly told by its shape. Shores, symbols and lettering are picked by what is drawn. */
    private Stream<Item<?>> itemsByShape() {
        return Arrays.stream(LayerId.values())
                .filter(layer -> map.takesClicks(layer) && !PICKED_AS_DRAWN.contains(layer))
                .<Item<?>>flatMap(layer -> map.layer(layer).items().stream())
                .filter(item -> !(item instanceof FurniturePiece piece) || piece.isDrawnIn(map.style()))
                .filter(item -> item.reach() != Item.Reach.NEVER);
    }

    /** Those of them that take a click anywhere on them now. */
    private Stream<Item<?>> plainItems() {
        return itemsByShape().filter(item -> item.reach() == Item.Reach.ALWAYS || item.layer() == chosen);
    }

    /** Whether a point is on this river, road or symbol, whatever lies over it. */
    public boolean touches(ItemId id, Point point, double grip) {
        return course(id).filter(line -> isOn(line, point, 0.6 * grip)).isPresent()
                || map.landCover()
                        .find(id, CoverItem.Symbol.class)
                        .filter(symbol -> symbol.bounds().contains(point))
                        .isPresent();
    }

    /** Of two that overlap, the smaller is the harder to hit elsewhere. */
    private static Optional<ItemId> smallest(Stream<? extends Item<?>> hits) {
        return hits.min(Comparator.comparingDouble(item -> item.bounds().longSide()))
                .map(Item::id);
    }

    private static boolean isOn(Line line, Point point, double grip) {
        return line.bounds().grown(grip).contains(point) && new MeasuredLine(line).gapTo(point) < grip;
    }

    public Optional<ItemId> labelAt(Point point, double grip) {
        if (!map.takesClicks(LayerId.LABELS)) return Optional.empty();
        return map.labels().items().stream()
                .filter(label -> label.shown()
                                .filter(arc -> mayReach(label, arc, point)
                                        && text(label).footprint(arc, grip / 3).contains(point))
                                .isPresent()
                        && LabelPainter.isShown(label, map))
                .min(Comparator.comparingDouble(Label::size))
                .map(Label::id);
    }

    private static boolean mayReach(Label label, Arc arc, Point point) {
        return arc.at().distance(point)
                < 5
                        + label.size()
                                * TextBlock.MM_PER_POINT
                                * (1 + label.spacing())
                                * (label.text().length() + 1);
    }

    /** The wanted symbols that are drawn in a box. */
    private Stream<CoverItem.Symbol> symbols(Box box, Predicate<CoverItem.Symbol> wanted) {
        if (!map.takesClicks(LayerId.LAND_COVER)) return Stream.empty();
        Lazy<SymbolClearings> clearings = new Lazy<>(() -> new SymbolClearings(map, box, typesetter));
        return map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.bounds().meets(box) && wanted.test(symbol))
                .filter(symbol -> symbol.pinned()
                        || (map.style().look(symbol.kind()).drawn()
                                && !clearings.get().hides(symbol)));
    }

    public Optional<BarrierChain> chainAt(Point point, double grip) {
        return smallest(map.barrierIslands().items().stream()
                        .filter(chain -> map.takesClicks(chain.layer())
                                && isOn(
                                        chain.course(),
                                        point,
                                        Math.max(0.7 * grip, chain.plan().width()))))
                .flatMap(map.barrierIslands()::find);
    }

    private Optional<ItemId> idOf(Face shape) {
        return map.coastline().landforms().stream()
                .filter(form -> form.isShape() && shape.contains(form.anchor()))
                .map(Landform::id)
                .findFirst();
    }

    /** What lies wholly in a box on the chosen layer, or if nothing of that does, on any. */
    public List<ItemId> within(Box box) {
        List<ItemId> own = chosen == LayerId.RIVERS || chosen == LayerId.REALMS
                ? plainItems()
                        .filter(item -> item.layer() == chosen
                                && box.contains(
                                        item instanceof Realm realm
                                                ? realm.claim()
                                                        .intersection(map.land())
                                                        .bounds()
                                                : item.bounds()))
                        .map(Item::id)
                        .toList()
                : List.of();
        List<ItemId> all = allWithin(box);
        Set<ItemId> layer = map.layer(chosen).items().stream().map(Item::id).collect(Collectors.toSet());
        List<ItemId> chosenOnly = Stream.concat(own.stream(), all.stream().filter(layer::contains))
                .distinct()
                .toList();
        return chosenOnly.isEmpty() ? all : chosenOnly;
    }

    /** Rivers and roads are left out, since they follow what they run between. */
    List<ItemId> allWithin(Box box) {
        List<ItemId> ids = new ArrayList<>();
        // With those that a name or a road hides, or a felled wood would leave them standing.
        if (chosen == LayerId.LAND_COVER)
            return map.landCover().all(CoverItem.Symbol.class).stream()
                    .filter(symbol -> map.takesClicks(chosen)
                            && box.contains(symbol.at())
                            && (symbol.pinned()
                                    || map.style().look(symbol.kind()).drawn()))
                    .map(CoverItem::id)
                    .toList();
        if (map.takesClicks(LayerId.COASTLINE))
            map.land().faces().stream()
                    .filter(face -> box.contains(face.bounds()))
                    .forEach(face -> idOf(face).ifPresent(ids::add));
        Stream.of(
                        plainItems()
                                .filter(item -> item instanceof BarrierChain
                                        || item instanceof FreeDrawing
                                        || item.shape() instanceof ItemShape.Spot),
                        symbols(box, CoverItem.Symbol::pinned),
                        map.labels().items().stream()
                                .filter(label -> map.takesClicks(LayerId.LABELS) && LabelPainter.isShown(label, map)))
                .<Item<?>>flatMap(items -> items)
                .filter(item -> box.contains(item.bounds()))
                .forEach(item -> ids.add(item.id()));
        return ids;
    }

    /** The island or lake with this id. */
    public Optional<Face> shape(ItemId id) {
        return map.coastline()
                .landform(id)
                .filter(Landform::isShape)
                .flatMap(form -> map.coastline().shapeAt(form.anchor()))
                .or(() -> map.rivers()
                        .find(id, WaterItem.Tarn.class)
                        .flatMap(tarn -> tarn.water().largest()));
    }

    /** The course of the river or road with this id. */
    public Optional<Line> course(ItemId id) {
        return map.item(id)
                .flatMap(item -> item.shape() instanceof ItemShape.Course course
                        ? Optional.of(course.line())
                        : Optional.empty());
    }

    public TextBlock text(Label label) {
        return label.set(typesetter, map.style());
    }

    public List<Line> outline(ItemId id) {
        Item<?> item = map.item(id).orElse(null);
        if (item == null || item instanceof Landform)
            return shape(id).map(face -> List.of(face.shell())).orElse(List.of());
        if (item instanceof Label label) return label.arc() == null ? List.of() : List.of(outline(label, label.arc()));
        if (item instanceof CoverItem.Symbol symbol) return List.of(outline(symbol));
        if (item instanceof Realm realm)
            return realm.claim().intersection(map.land()).rings();
        if (item.shape() instanceof ItemShape.Area area) return area.region().rings();
        return item.bounds().isEmpty()
                ? List.of()
                : List.of(course(id).orElseGet(() -> item.bounds().grown(0.3).outline()));
    }

    private static Line outline(CoverItem.Symbol symbol) {
        Box box = symbol.bounds().grown(0.3);
        return symbol.kind().isRelief() && symbol.art() == null
                ? Line.ring(List.of(
                        box.at(0, 1), box.at(0, 0.85), box.at(0.4, 0), box.at(0.6, 0), box.at(1, 0.85), box.at(1, 1)))
                : box.outline();
    }

    Line outline(Label label, Arc arc) {
        return text(label).envelope(arc, 0.9);
    }

    public Box bounds(ItemId id) {
        return outline(id).stream().map(Line::bounds).reduce(Box.EMPTY, Box::union);
    }
}
