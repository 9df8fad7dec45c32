package strandline.draw.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.places.RoadKind;
import strandline.document.rivers.WaterItem;
import strandline.draw.Java2dPaths;
import strandline.draw.LineGaps;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.DashedLines;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.Style;

/** Roads with their bridges and fords, sea lanes, and the trail to a treasure. */
public final class RoadPainter {
    private static final double BRIDGE_MM = 1.7;
    private static final double FORD_MM = 1.1;

    static final double TRACK_SHARE = 0.72;

    private RoadPainter() {}

    public static List<Mark> paint(PaintContext context, ToIntFunction<Point> groundColour) {
        MapDocument map = context.map();
        Style.Ways style = context.style().ways();
        double unit = context.detail();
        List<Mark> marks = new ArrayList<>();
        List<PlaceItem.Road> roads = map.places().all(PlaceItem.Road.class).stream()
                .filter(road -> road.bounds().grown(3).meets(context.area()))
                .sorted(Comparator.comparing(road -> road.kind() == RoadKind.HIGHWAY ? 0 : road.isTrack(map) ? 2 : 1))
                .toList();

        for (int i = 0; i < roads.size(); i++) {
            PlaceItem.Road road = roads.get(i);
            double weight = road.isTrack(map) ? TRACK_SHARE : 1;
            Pen pen = (road.sea() ? style.seaLane() : style.road()).scaled(unit * weight);
            BoxIndex<Point> earlier = new BoxIndex<>(
                    roads.subList(0, i).stream()
                            .filter(other -> other.bounds().grown(1).meets(road.bounds()))
                            .flatMap(other -> Curves.densified(other.path(), 0.4).points().stream())
                            .filter(road.bounds().grown(1)::contains)
                            .toList(),
                    point -> Box.around(point, 0));
            if (!road.sea() && road.kind() != RoadKind.HIGHWAY)
                junctionDashes(context, road, pen, earlier).forEach(dash -> marks.add(context.owned(road.id(), dash)));
            // Where routes share their way it is dashed once.
            Predicate<Point> alone =
                    point -> earlier.meeting(Box.around(point, 0.4)).isEmpty();
            List<Mark> dashes = road.kind() == RoadKind.HIGHWAY
                    ? RoadKindPainter.highway(context, road.path(), pen, alone)
                    : road.kind() == RoadKind.FERRY
                            ? RoadKindPainter.ferry(context, road.path())
                            : road.sea()
                                    ? List.of(DashedLines.along(
                                            road.path(),
                                            pen,
                                            0.05,
                                            1.25 * unit,
                                            alone.and(point -> !context.isUnderText(point))))
                                    : DashedLines.around(
                                            context.letters(),
                                            road.path(),
                                            pen,
                                            1.1 * unit * weight * weight,
                                            0.75 * unit,
                                            alone);
            dashes.forEach(mark -> marks.add(context.owned(road.id(), mark)));
        }
        if (map.shows(LayerId.RIVERS)) bridges(context, roads, groundColour, marks);
        for (PlaceItem.Trail trail : map.places().all(PlaceItem.Trail.class)) {
            if (!trail.bounds().grown(3).meets(context.area())) continue;
            // Beside the road that it follows, and not on it.
            Line beside = Curves.offset(Curves.smoothed(trail.path(), 0.5 * unit, 0.4), 0.75 * unit);
            Pen pen = new Pen(context.style().symbols().treasure().opaque(), 0.75 * unit);
            DashedLines.around(context.letters(), beside, pen, 0.05, 1.35 * unit, point -> true)
                    .forEach(mark -> marks.add(context.owned(trail.id(), mark)));
        }
        if (style.trail().draws())
            trails(map)
                    .forEach(trail -> marks.addAll(DashedLines.around(
                            context.letters(),
                            trail,
                            style.trail().scaled(unit),
                            2.2 * unit,
                            1.7 * unit,
                            point -> true)));
        return marks;
    }

    /** A dash wherever a road ends or joins an earlier one, since a gap there would look as if it stopped short. */
    private static List<Mark> junctionDashes(
            PaintContext context, PlaceItem.Road road, Pen pen, BoxIndex<Point> earlier) {
        List<Line> dashes = new ArrayList<>();
        for (Line run : Curves.runs(
                Curves.densified(road.path(), 0.2),
                point -> earlier.meeting(Box.around(point, 0.25)).isEmpty())) {
            MeasuredLine alone = new MeasuredLine(run);
            double dash = 0.7 * context.detail();
            if (alone.length() > 3 * dash)
                dashes.addAll(List.of(alone.slice(0, dash), alone.slice(alone.length() - dash, alone.length())));
        }
        dashes.removeIf(
                dash -> context.letters().covers(dash.bounds().centre(), dash.length() / 2 + LineGaps.MARGIN_MM));
        return dashes.isEmpty() ? List.of() : List.of(Mark.Stroke.of(Java2dPaths.of(dashes), pen));
    }

    /** The brook is broken, and the road runs through the gap with no gap of its own. */
    private static void ford(PaintContext context, PlaceItem.Road road, Point at, Colour ground, List<Mark> marks) {
        MeasuredLine measured = new MeasuredLine(road.path());
        double along = measured.nearest(at);
        double reach = FORD_MM / 2 * context.detail();
        Line crossing = measured.slice(Math.max(0, along - reach), Math.min(measured.length(), along + reach));
        marks.add(Mark.Stroke.of(crossing, new Pen(ground, 0.8 * context.detail())));
        marks.add(Mark.Stroke.of(
                crossing,
                context.style()
                        .ways()
                        .road()
                        .scaled(context.detail() * (road.isTrack(context.map()) ? TRACK_SHARE : 1))));
    }

    private static void bridges(
            PaintContext context, List<PlaceItem.Road> roads, ToIntFunction<Point> groundColour, List<Mark> marks) {
        List<Point> built = new ArrayList<>();
        ArtOptions options = context.style().artOptions();
        Style.Symbols style = context.style().symbols();
        for (PlaceItem.Road road : roads) {
            for (WaterItem.River river : context.map().rivers().all(WaterItem.River.class)) {
                if (road.sea() || !river.bounds().meets(road.bounds())) continue;
                for (Point at : Curves.crossings(road.path(), river.course())) {

                    boolean ford = options.fords()
                            && road.kind() != RoadKind.HIGHWAY
                            && river.width(new MeasuredLine(river.course()).nearest(at)
                                            / river.course().length())
                                    < 0.32 * context.detail();
                    // Roads that share their way share its bridge, but two streams close together have one each.
                    if (built.stream().anyMatch(other -> other.distance(at) < 1)) continue;
                    built.add(at);
                    if (ford) {
                        if (!context.letters().covers(at, FORD_MM / 2 + LineGaps.MARGIN_MM))
                            ford(context, road, at, new Colour(groundColour.applyAsInt(at)), marks);
                        continue;
                    }
                    MeasuredLine measured = new MeasuredLine(road.path());
                    double turn = measured.heading(measured.nearest(at), 0.7).angle();
                    SymbolPen symbolPen = new SymbolPen(
                            marks,
                            at,
                            (BRIDGE_MM + river.mouthWidth() / 2) * context.detail(),
                            style.ink().scaled(context.detail()),
                            new SeededRandom(0));
                    List<List<Point>> parapets = Stream.of(-1, 1)
                            .map(side -> (options.curvedBridges()
                                            ? SymbolPen.curve(-0.4, 0.24 * side, 0, 0.1 * side, 0.4, 0.24 * side)
                                            : SymbolPen.points(
                                                    -0.5,
                                                    0.34 * side,
                                                    -0.34,
                                                    0.18 * side,
                                                    0.34,
                                                    0.18 * side,
                                                    0.5,
                                                    0.34 * side))
                                    .stream().map(point -> point.turned(turn)).toList())
                            .toList();
                    symbolPen.fill(
                            SymbolPen.join(parapets.get(0), SymbolPen.reversed(parapets.get(1))),
                            options.curvedBridges() ? context.style().shore().sand() : style.walls());
                    symbolPen.lines(parapets, 1);
                }
            }
        }
    }

    /** A wandering way over land to each treasure, from a landing some way off. */
    public static List<Line> trails(MapDocument map) {
        List<Line> trails = new ArrayList<>();
        for (PlaceItem.Place place : map.places().all(PlaceItem.Place.class)) {
            if (place.type() != PlaceType.TREASURE) continue;
            map.land().faceAt(place.at()).ifPresent(island -> {
                RegionIndex land = new RegionIndex(island.region());
                Noise wander = place.id().random().noise("trail");
                double wanted = 95 * map.sheet().size();
                IntStream.range(0, 24)
                        .mapToObj(bearing -> {
                            List<Point> points = new ArrayList<>();
                            Point at = place.at();
                            for (int step = 0;
                                    step < 2 * wanted
                                            && land.contains(at)
                                            && map.sheet().neatline().inset(at) > 2;
                                    step++) {
                                if (at.distance(place.at()) > 0.6 * place.size()) points.add(at);
                                at = at.plus(
                                        Point.polar(1, bearing * Math.PI / 12 + 1.7 * wander.at(step / 26.0, 0.5)));
                            }
                            return Line.of(points);
                        })
                        .filter(line -> line.size() > 1)
                        .min(Comparator.comparingDouble(line -> Math.abs(line.length() - wanted)))
                        .ifPresent(trails::add);
            });
        }
        return trails;
    }
}
