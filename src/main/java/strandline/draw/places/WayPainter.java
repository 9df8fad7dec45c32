package strandline.draw.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.document.rivers.Water;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Dashes;
import strandline.draw.art.Nib;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.RegionIndex;
import strandline.geometry.Walk;
import strandline.style.Pen;
import strandline.style.Style;

/** Roads with their bridges, sea lanes, and the trail to a treasure. */
public final class WayPainter {
    private static final double BRIDGE_MM = 1.7;
    private static final double TRACK_SHARE = 0.72;

    private WayPainter() {}

    public static List<Mark> paint(Scene scene) {
        MapDocument map = scene.map();
        Style.Ways style = scene.style().ways();
        double unit = scene.detail();
        List<Mark> marks = new ArrayList<>();
        List<Site.Road> roads = map.places().all(Site.Road.class).stream()
                .filter(road -> road.bounds().grown(3).meets(scene.area()))
                .sorted(Comparator.comparing(road -> road.isTrack(map)))
                .toList();
        for (int i = 0; i < roads.size(); i++) {
            Site.Road road = roads.get(i);
            double weight = road.isTrack(map) ? TRACK_SHARE : 1;
            Pen pen = (road.sea() ? style.seaLane() : style.road()).scaled(unit * weight);
            BoxIndex<Point> earlier = new BoxIndex<>(
                    roads.subList(0, i).stream()
                            .filter(other -> other.bounds().grown(1).meets(road.bounds()))
                            .flatMap(other -> Curves.densified(other.path(), 0.4).points().stream())
                            .filter(road.bounds().grown(1)::contains)
                            .toList(),
                    point -> Box.around(point, 0));
            // Where routes share their way it is dashed once.
            marks.add(Dashes.along(
                    road.path(),
                    pen,
                    road.sea() ? 0.05 : 1.1 * unit * weight * weight,
                    (road.sea() ? 1.25 : 0.75) * unit,
                    scene.clearsForText(),
                    point -> !scene.isUnderText(point)
                            && earlier.meeting(Box.around(point, 0.4)).isEmpty()));
            scene.owned(road.id(), marks.get(marks.size() - 1));
        }
        if (map.shows(LayerId.RIVERS)) bridges(scene, roads, marks);
        for (Site.Trail trail : map.places().all(Site.Trail.class)) {
            if (!trail.bounds().grown(3).meets(scene.area())) continue;
            // Beside the road that it follows, and not on it.
            Line beside = Curves.offset(Curves.smoothed(trail.path(), 0.5 * unit, 0.4), 0.75 * unit);
            marks.add(scene.owned(
                    trail.id(),
                    Dashes.along(
                            beside,
                            new Pen(scene.style().symbols().treasure().opaque(), 0.75 * unit),
                            0.05,
                            1.35 * unit,
                            point -> !scene.isUnderText(point))));
        }
        if (style.trail().draws())
            trails(map)
                    .forEach(trail -> marks.add(Dashes.along(
                            trail,
                            style.trail().scaled(unit),
                            2.2 * unit,
                            1.7 * unit,
                            point -> !scene.isUnderText(point))));
        return marks;
    }

    private static void bridges(Scene scene, List<Site.Road> roads, List<Mark> marks) {
        List<Point> built = new ArrayList<>();
        Style.Symbols style = scene.style().symbols();
        for (Site.Road road : roads) {
            for (Water.River river : scene.map().rivers().all(Water.River.class)) {
                if (road.sea() || !river.bounds().meets(road.bounds())) continue;
                for (Point at : Curves.crossings(road.path(), river.course())) {
                    // A brook is forded.
                    boolean ford = scene.clearsForText()
                            && river.width(new Walk(river.course()).nearest(at)
                                            / river.course().length())
                                    < 0.32 * scene.detail();
                    if (ford
                            || built.stream().anyMatch(other -> other.distance(at) < BRIDGE_MM)
                            || (scene.clearsForText() && scene.meetsText(Box.around(at, 1)))) continue;
                    built.add(at);
                    Walk walk = new Walk(road.path());
                    double turn = walk.heading(walk.nearest(at), 0.7).angle();
                    Nib nib = new Nib(
                            marks,
                            at,
                            (BRIDGE_MM + river.mouthWidth() / 2) * scene.detail(),
                            style.ink().scaled(scene.detail()),
                            new Dice(0));
                    List<List<Point>> parapets = Stream.of(-1, 1)
                            .map(side -> (scene.clearsForText()
                                            ? Nib.curve(-0.4, 0.24 * side, 0, 0.1 * side, 0.4, 0.24 * side)
                                            : Nib.points(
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
                    nib.fill(
                            Nib.join(parapets.get(0), Nib.reversed(parapets.get(1))),
                            scene.clearsForText() ? scene.style().shore().sand() : style.walls());
                    nib.lines(parapets, 1);
                }
            }
        }
    }

    /** A wandering way over land to each treasure, from a landing some way off. */
    public static List<Line> trails(MapDocument map) {
        List<Line> trails = new ArrayList<>();
        for (Site.Place place : map.places().all(Site.Place.class)) {
            if (place.type() != PlaceType.TREASURE) continue;
            map.land().faceAt(place.at()).ifPresent(island -> {
                RegionIndex land = new RegionIndex(island.region());
                Noise wander = Dice.of(place.id()).noise("trail");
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
