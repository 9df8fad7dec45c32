package strandline.generate.labels;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import strandline.document.Item;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.ArtOptions;
import strandline.style.text.TextBlock;
import strandline.style.text.Typesetter;

/** The short line from a name to what it names. It is worked out from where both are, so it follows when either moves. */
public record Leader(Point from, Point to) {
    private static final double TEXT_GAP_MM = 0.35;
    private static final double SYMBOL_GAP_MM = 0.15;

    /** A name that is nearer than this needs no line. */
    private static final double SHORTEST_MM = 1.2;

    /** A label's leader, if it has one and stands far enough from its feature. */
    public static Optional<Leader> of(Label label, MapDocument map, Typesetter typesetter) {
        return label.shown()
                .filter(arc -> label.leader())
                .flatMap(arc -> map.item(label.featureOrNone())
                        .flatMap(
                                item -> between(label.set(typesetter, map.style()), arc, target(item, arc.at(), map))));
    }

    /** From the nearest corner of the text, or middle of a side, to the edge of a box. */
    public static Optional<Leader> between(TextBlock text, Arc arc, Box target) {
        Point goal = target.centre();
        Point from = text.footprint(arc, TEXT_GAP_MM).outlines().stream()
                .flatMap(quad -> IntStream.range(0, 2 * (quad.size() - 1))
                        .mapToObj(i -> quad.point(i / 2).towards(quad.point(i / 2 + 1), 0.5 * (i % 2))))
                .min(Comparator.comparingDouble(goal::distance))
                .orElse(goal);
        Point way = from.minus(goal);
        double inside = Math.min(
                (target.width() / 2 + SYMBOL_GAP_MM) / Math.abs(way.x()),
                (target.height() / 2 + SYMBOL_GAP_MM) / Math.abs(way.y()));
        return inside < 1 && (1 - inside) * way.length() >= SHORTEST_MM
                ? Optional.of(new Leader(from, goal.towards(from, inside)))
                : Optional.empty();
    }

    /** What a leader from a name at some point ends on: a symbol's edge, the middle of an area, or the nearest point of a line. */
    public static Box target(Item<?> item, Point name, MapDocument map) {
        if (item instanceof PlaceItem.Place place)
            return place.type().isLong() && !place.plan().isEmpty()
                    ? Box.around(nearest(place.plan().get(0), name), place.size() / 3)
                    : Box.around(
                            place.at(),
                            0.8 * symbol(place, map).width() / 2,
                            0.8 * symbol(place, map).height() / 2);
        if (item instanceof Landform form) return Box.around(form.anchor(), 0);
        if (item.shape() instanceof ItemShape.Course course) return Box.around(nearest(course.line(), name), 0);
        if (item.shape() instanceof ItemShape.Area area
                && !area.region().isEmpty()
                && !area.region().contains(item.bounds().centre()))
            return Box.around(new RegionIndex(area.region()).nearestEdge(name).orElse(name), 0);
        return Box.around(item.bounds().centre(), 0);
    }

    /** What a place's symbol fills. An atlas's ring is far smaller than a picture. */
    public static Box symbol(PlaceItem.Place place, MapDocument map) {
        if (place.type().isLandmark()) return place.ground().bounds();
        return place.type().isSettlement()
                        && place.art() == null
                        && map.style().artOptions().settlements() == ArtOptions.Settlements.RINGS
                ? Box.around(place.at(), 0.24 * place.size())
                : place.bounds();
    }

    private static Point nearest(Line line, Point point) {
        MeasuredLine measured = new MeasuredLine(line);
        return measured.at(measured.nearest(point));
    }

    public Line line() {
        return Line.of(from, to);
    }
}
