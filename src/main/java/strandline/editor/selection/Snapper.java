package strandline.editor.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.draw.labels.LabelPainter;
import strandline.editor.viewport.ToolOverlay;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Finds what a dragged point should snap to: a thing, the grid, a line, or a row or column with things of its own layer. */
public final class Snapper {
    private static final double POINT_PX = 8;
    private static final double LINE_PX = 4;
    /** Things that are further off than this are not lined up with, or a crowded map would catch the pointer everywhere. */
    private static final double NEIGHBOUR_PX = 160;

    /** Where a point ends up, what it snapped to in words, and the lines that show it. */
    public record Snap(Point at, String target, List<Line> guides) {
        public void paint(ToolOverlay overlay) {
            guides.forEach(guide -> overlay.line(guide, ToolOverlay.GUIDE));
            overlay.dot(at, 3.5, ToolOverlay.GUIDE, Color.WHITE);
        }
    }

    private final MapDocument map;
    private final List<Item<?>> others;
    private final @Nullable LayerId layer;

    /** {@code dragged} are the things that move, which is none for the end of a ruler. */
    public Snapper(MapDocument map, List<ItemId> dragged) {
        this.map = map;
        Optional<Item<?>> first = dragged.stream().findFirst().flatMap(map::item);
        layer = first.map(Item::layer).orElse(null);
        Set<ItemId> moving = Set.copyOf(dragged);
        Optional<Point> home =
                first.filter(item -> item.shape() instanceof ItemShape.Spot).map(Snapper::anchor);
        others = map.items()
                .filter(item -> item.reach() == Item.Reach.ALWAYS && map.shows(item.layer()))
                .filter(item -> !(item instanceof Landform) && !moving.contains(item.id()))
                .filter(item ->
                        !(item instanceof Label label) || (layer == LayerId.LABELS && LabelPainter.isShown(label, map)))
                .filter(item -> !(item instanceof FurniturePiece piece)
                        || (layer == LayerId.FURNITURE && piece.isDrawnIn(map.style())))
                // A town's own roads follow it.
                .filter(item -> !(item.shape() instanceof ItemShape.Course course
                        && item.layer() == layer
                        && home.filter(at -> course.gapTo(at) < 1).isPresent()))
                .toList();
    }

    /** The point of a thing that snaps. */
    public static Point anchor(Item<?> item) {
        return item.shape() instanceof ItemShape.Spot spot
                ? spot.at()
                : item.bounds().centre();
    }

    /** {@code pixel} is the millimetres that one screen pixel spans. */
    public Optional<Snap> near(Point point, double pixel) {
        // Names and furniture are laid out on the paper, and should not land on a town or a river.
        boolean onTheGround = layer == null || layer.isInherited();
        return (onTheGround
                        ? nearest(things(), point, POINT_PX * pixel)
                                .or(() -> nearest(
                                        grid(point),
                                        point,
                                        Math.min(
                                                POINT_PX * pixel,
                                                PlayGrid.orSquare(map).size() / 3)))
                                .or(() -> nearest(lines(point, LINE_PX * pixel), point, LINE_PX * pixel))
                        : Optional.<Snap>empty())
                .or(() -> inLine(point, pixel));
    }

    private static Optional<Snap> nearest(Stream<Snap> snaps, Point point, double reach) {
        return snaps.filter(snap -> snap.at().distance(point) < reach)
                .min(Comparator.comparingDouble(snap -> snap.at().distance(point)));
    }

    /** One town is not put on top of another. */
    private Stream<Snap> things() {
        return others.stream()
                .filter(item -> item.shape() instanceof ItemShape.Spot && item.layer() != layer)
                .map(item -> new Snap(
                        anchor(item),
                        "On " + ItemNames.inASentence(map, item),
                        List.of(item.bounds().outline())));
    }

    private Stream<Snap> grid(Point point) {
        return PlayGrid.of(map).stream().flatMap(grid -> {
            PlayGrid.Cell cell = grid.cellAt(point);
            if (cell.column() < 0 || cell.row() < 0) return Stream.empty();
            List<Line> outline = List.of(Line.ring(grid.corners(cell)));
            return Stream.concat(
                    Stream.of(new Snap(grid.centre(cell), "Centre of cell " + cell.number(), outline)),
                    grid.corners(cell).stream()
                            .map(corner -> new Snap(corner, "Corner of cell " + cell.number(), outline)));
        });
    }

    private Stream<Snap> lines(Point point, double reach) {
        return others.stream().flatMap(item -> {
            if (!(item.shape() instanceof ItemShape.Course course)
                    || !course.line().bounds().grown(reach).contains(point)) return Stream.empty();
            MeasuredLine line = new MeasuredLine(course.line());
            return Stream.of(new Snap(
                    line.at(line.nearest(point)), "On " + ItemNames.inASentence(map, item), List.of(course.line())));
        });
    }

    private Optional<Snap> inLine(Point point, double pixel) {
        List<Snap> marks = new ArrayList<>();
        if (layer == LayerId.LABELS || layer == LayerId.FURNITURE)
            marks.add(new Snap(map.sheet().bounds().centre(), "the middle of the sheet", List.of()));
        for (Item<?> item : others)
            if (item.layer() == layer
                    && item.shape() instanceof ItemShape.Spot spot
                    && (layer == LayerId.FURNITURE || spot.at().distance(point) < NEIGHBOUR_PX * pixel))
                marks.add(new Snap(spot.at(), ItemNames.inASentence(map, item), List.of()));
        Optional<Snap> column = closest(marks, mark -> Math.abs(mark.at().x() - point.x()), LINE_PX * pixel);
        Optional<Snap> row = closest(marks, mark -> Math.abs(mark.at().y() - point.y()), LINE_PX * pixel)
                .filter(mark -> !column.equals(Optional.of(mark))
                        || mark.at().equals(map.sheet().bounds().centre()));
        Point at = new Point(
                column.map(mark -> mark.at().x()).orElse(point.x()),
                row.map(mark -> mark.at().y()).orElse(point.y()));
        List<Snap> met = Stream.concat(column.stream(), row.stream()).distinct().toList();
        return met.isEmpty()
                ? Optional.empty()
                : Optional.of(new Snap(
                        at,
                        met.stream().map(Snap::target).collect(Collectors.joining(" and ", "In line with ", "")),
                        met.stream().map(mark -> Line.of(mark.at(), at)).toList()));
    }

    private static Optional<Snap> closest(List<Snap> marks, ToDoubleFunction<Snap> gap, double reach) {
        return marks.stream().filter(mark -> gap.applyAsDouble(mark) < reach).min(Comparator.comparingDouble(gap));
    }
}
