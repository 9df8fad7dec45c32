package strandline.document.drawings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.Feature;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.sheet.Clip;
import strandline.document.sheet.Enlargement;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.text.Typesetter;

/**
 * A line, arrow, area, ellipse or wash that the mapmaker drew over the map.
 *
 * @param path its points, as {@link DrawingPaths} reads them; of a piece, the very line or ring that is left
 * @param piece present if it was cut from a larger drawing, by a detail's edge or the end of explored ground
 */
@JsonName("drawing")
public record FreeDrawing(
        ItemId id,
        @JsonName("shape") DrawingShape kind,
        Line path,
        DrawingLook look,
        DrawingGroup group,
        @Nullable Piece piece,
        boolean pinned)
        implements Item<FreeDrawing> {
    public FreeDrawing {
        Limits.check("width", look.width(), DrawingShape.MIN_WIDTH_MM, kind.maxWidth());
        if (path.isEmpty()) throw new IllegalArgumentException("a drawing needs some points");
    }

    /**
     * What is known of the drawing that a piece was cut from.
     *
     * @param from where the piece begins, as a share of the whole line, so that an arrow tapers as it did
     * @param to where it ends; only a piece that ends at 1 has the arrow's head
     * @param holes of a closed shape
     */
    public record Piece(double from, double to, List<Line> holes) {
        public static final Piece WHOLE = new Piece(0, 1, List.of());

        public Piece {
            from = Scalars.rounded(Limits.check("from", from, 0, 1));
            to = Scalars.rounded(Limits.check("to", to, from - 0.001, 1));
            holes = List.copyOf(holes);
        }
    }

    public static ItemLayer<FreeDrawing> on(MapDocument map) {
        return map.itemLayer(LayerId.DRAWINGS);
    }

    public Piece pieceOrWhole() {
        return Objects.requireNonNullElse(piece, Piece.WHOLE);
    }

    /** The line that it follows, or the ring around it. */
    public Line course() {
        return piece == null ? DrawingPaths.traced(kind, path) : path;
    }

    /** The ground that it covers; none for a line. */
    public Region area() {
        if (kind == DrawingShape.ARROW) return ArrowOutline.of(this).body();
        if (!kind.isClosed() || path.size() < 3) return Region.EMPTY;
        return pieceOrWhole().holes.stream().map(Region::enclosedBy).reduce(Region.enclosedBy(course()), Region::minus);
    }

    /** Whether it hides what is at a point. */
    public boolean covers(Point point) {
        return (kind == DrawingShape.ARROW || look.fill() == DrawingLook.Fill.SOLID)
                && bounds().contains(point)
                && area().contains(point);
    }

    /** As a whole drawing with other points. */
    public FreeDrawing withPath(Line other) {
        return new FreeDrawing(id, kind, DrawingPaths.checked(kind, other, look.width()), look, group, null, pinned);
    }

    public FreeDrawing with(DrawingLook other) {
        return new FreeDrawing(id, kind, path, other, group, piece, pinned);
    }

    public FreeDrawing with(DrawingGroup other) {
        return new FreeDrawing(id, kind, path, look, other, piece, pinned);
    }

    /** With each of its points somewhere else. {@code points} are its own, with perhaps more between them. */
    public FreeDrawing mapped(Line points, UnaryOperator<Point> change) {
        Piece carried = piece == null
                ? null
                : new Piece(
                        piece.from,
                        piece.to,
                        piece.holes.stream().map(hole -> hole.map(change)).toList());
        return new FreeDrawing(id, kind, points.map(change), look, group, carried, pinned);
    }

    private FreeDrawing widened(double factor) {
        return with(look.withWidth(kind.allowedWidth(look.width() * factor)));
    }

    @Override
    public FreeDrawing shifted(Point by) {
        return mapped(path, point -> point.plus(by));
    }

    @Override
    public FreeDrawing moved(Motion motion) {
        return mapped(path, motion::apply);
    }

    /** An arrow keeps its proportions. */
    @Override
    public FreeDrawing scaled(double factor) {
        return moved(Motion.scaling(factor)).widened(kind == DrawingShape.ARROW ? factor : Math.sqrt(factor));
    }

    /** An arrow grows less than the ground does, or it would cover the detail. */
    @Override
    public List<FreeDrawing> enlarged(Enlargement detail) {
        double zoom = detail.of(new Point(100, 0)).distance(detail.of(Point.ZERO)) / 100;
        return List.of(mapped(path, detail::of)
                .widened(kind == DrawingShape.ARROW ? Math.sqrt(zoom) : detail.symbolGrowth())
                .withPin(false));
    }

    @Override
    public List<FreeDrawing> clipped(Clip clip) {
        if (kind.isClosed()) {
            Region whole = area();
            Region left = clip.partOf(whole);
            if (left.area() > whole.area() - 0.01) return List.of(this);
            return left.faces().stream()
                    .sorted(Comparator.comparingDouble(face -> -face.area()))
                    .map(face -> cutTo(face.shell(), new Piece(0, 1, face.holes())))
                    .toList();
        }
        MeasuredLine whole = new MeasuredLine(course());
        List<Line> runs = clip.runsOf(whole.line());
        if (runs.stream().mapToDouble(Line::length).sum() > whole.length() - 0.05) return List.of(this);
        Piece own = pieceOrWhole();
        ToDoubleFunction<Point> share =
                point -> Scalars.clamp(Scalars.mix(own.from, own.to, whole.nearest(point) / whole.length()), 0, 1);
        return runs.stream()
                .map(run -> {
                    double to = share.applyAsDouble(run.last());
                    return cutTo(run, new Piece(Math.min(to, share.applyAsDouble(run.first())), to, List.of()));
                })
                .toList();
    }

    private FreeDrawing cutTo(Line left, Piece part) {
        return new FreeDrawing(id, kind, left, look, group, part, pinned);
    }

    /** Reaches as far as an arrow's barbs or the pen's edge. */
    @Override
    public Box bounds() {
        return course().bounds().grown(kind == DrawingShape.WASH ? 0 : look.width());
    }

    @Override
    public ItemShape shape() {
        return kind == DrawingShape.LINE ? new ItemShape.Course(course()) : new ItemShape.Area(area());
    }

    public boolean isHidden() {
        return group.hidden();
    }

    /** A group's name is the referee's own note. */
    @Override
    public FreeDrawing forPlayers() {
        return with(new DrawingGroup("Group " + group.level(), group.level(), group.hidden()));
    }

    @Override
    public Reach reach() {
        return isHidden() ? Reach.NEVER : Reach.ALWAYS;
    }

    @Override
    public Optional<FreeDrawing> resized(double width) {
        return Optional.of(with(look.changed(kind, null, width, null, null)).withPin(true));
    }

    @Override
    public FreeDrawing withPin(boolean pin) {
        return new FreeDrawing(id, kind, path, look, group, piece, pin);
    }

    @Override
    public FreeDrawing withId(ItemId other) {
        return new FreeDrawing(other, kind, path, look, group, piece, pinned);
    }

    @Override
    public LayerId layer() {
        return LayerId.DRAWINGS;
    }

    @Override
    public String noun() {
        return Keyword.of(kind);
    }

    /** An outline that crosses itself gives a polygon for each loop. */
    @Override
    public List<Feature> features(MapDocument map, Typesetter typesetter) {
        Map<String, Object> more = new TreeMap<>(Map.of(
                "shape", Keyword.of(kind),
                "width", look.width(),
                "dash", Keyword.of(look.dash()),
                "fill", Objects.toString(look.fillColour(), Keyword.of(look.fill())),
                "group", group.name()));
        if (look.colour() != null) more.put("colour", String.valueOf(look.colour()));
        List<? extends ItemShape> parts = kind.isClosed()
                ? area().faces().stream()
                        .map(face -> new ItemShape.Area(face.region()))
                        .toList()
                : List.of(new ItemShape.Course(course()));
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new Feature(
                        layer(), "drawing", i == 0 ? id : id.part(i + 1), map.info(id.whole()), parts.get(i), more))
                .toList();
    }
}
