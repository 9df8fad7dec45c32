package strandline.generate.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceOutline;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;

/** The costs of positions at which a reader could take a name for something else's. */
final class LabelDoubts {
    /** Dearer than a leader, a broken road or a smaller size. */
    private static final double ASTRAY_COST = 5;

    /** A rival must be this many times as far from a name as its own place is, with a little to spare. */
    private static final double RIVAL_RATIO = 1.6;

    private static final double CLEAR_RATIO = 2.4;
    private static final double BROAD_RIVER_MM = 0.62;
    private static final double SEARCH_MM = 12;
    private static final double TIP_MM = 3.5;
    private static final double OFFSHORE_COST = 13;

    private final MapDocument map;
    private final double unit;
    private final Lazy<BoxIndex<PlaceItem.Place>> places;
    private final Lazy<BoxIndex<RiverPoint>> rivers;

    private record RiverPoint(ItemId river, Point at, Point next, double width) {}

    LabelDoubts(MapDocument map) {
        this.map = map;
        unit = map.world().detail();
        places = new Lazy<>(() -> new BoxIndex<>(
                map.places().all(PlaceItem.Place.class).stream()
                        .filter(place -> !place.type().isLandmark())
                        .toList(),
                PlaceItem.Place::bounds));
        rivers = new Lazy<>(() -> {
            List<RiverPoint> points = new ArrayList<>();
            for (WaterItem.River river : map.rivers().all(WaterItem.River.class)) {
                Line course = Curves.resampled(river.course(), 1.2 * unit);
                for (int i = 1; i < course.size(); i++)
                    points.add(new RiverPoint(
                            river.id().whole(),
                            course.point(i - 1),
                            course.point(i),
                            river.width((double) i / course.size())));
            }
            return new BoxIndex<>(points, point -> Box.around(point.at(), 0));
        });
    }

    /** A place's name is close to it, on its side of any broad river, and clearly nearer to it than to any other place. */
    LabelSubject.Doubt ofPlace(PlaceItem.Place place, Box symbol) {
        double usual = place.type().isCapital() ? 6.8 : place.type().role() == LabelRole.TOWN ? 5.3 : 3.8;
        double farthest = Math.max(
                usual + Math.max(0, place.size() - place.type().usualWidth()) / 2, symbol.longSide() / 2 + 1.1);
        Lazy<List<RiverPoint>> broad = new Lazy<>(() -> rivers.get().meeting(symbol.grown(SEARCH_MM * unit)).stream()
                .filter(point -> point.width() >= BROAD_RIVER_MM)
                .toList());
        return (letters, leader) -> {
            Box name = union(letters);
            Point nearest = nearest(letters, place.at());
            double own = nearest.distance(place.at());
            double cost = 0;
            for (PlaceItem.Place rival : places.get().meeting(name.grown(CLEAR_RATIO * Math.min(own, farthest)))) {
                if (rival.at().equals(place.at())) continue;
                double ratio = nearest(letters, rival.at()).distance(rival.at()) / own;
                boolean touching = gap(name, Leader.symbol(rival, map)) < (leader ? 2 : 1 + gap(name, symbol));
                cost = Math.max(
                        cost,
                        (touching ? 1.5 : 0)
                                + (leader
                                        ? 0
                                        : ratio < RIVAL_RATIO ? ASTRAY_COST : 0.7 * Math.max(0, CLEAR_RATIO - ratio)));
            }
            if (leader) return cost;
            boolean across = broad.get().stream()
                    .anyMatch(
                            reach -> crosses(reach, place.at(), nearest) || crosses(reach, place.at(), name.centre()));
            return cost + (own > farthest ? ASTRAY_COST : 0) + (across ? ASTRAY_COST : 0);
        };
    }

    /** A landmark's name faces the middle of it, and not an empty corner of its bounds. */
    LabelSubject.Doubt ofLandmark(PlaceItem.Place place) {
        List<Box> parts = place.ground().outlines().stream().map(Line::bounds).toList();
        return (letters, leader) -> {
            double gap = parts.stream()
                    .mapToDouble(part -> {
                        Point way = nearest(letters, part.centre()).minus(part.centre());
                        return way.length()
                                * (1 - 1 / Math.hypot(2 * way.x() / part.width(), 2 * way.y() / part.height()));
                    })
                    .min()
                    .orElse(0);
            boolean inTheSmoke = place.type().traits().outline() == PlaceOutline.CONE
                    && union(letters).centre().y() < place.at().y() - 0.15 * place.size();
            return (inTheSmoke ? 2.5 : 0) + (leader || !(gap > 1.5) ? 0 : 0.4 * (gap - 1.5));
        };
    }

    /** A name that stands right beside a town's symbol is read as the town's. */
    LabelSubject.Doubt offPlaces() {
        return (letters, leader) ->
                places.get().meeting(union(letters).grown(1.8 * unit)).isEmpty() ? 0 : 0.5;
    }

    /** A river's name keeps close to it from end to end, and no other river is nearer. */
    LabelSubject.Doubt ofRiver(ItemId river) {
        return (letters, leader) -> {
            if (leader) return 0;
            List<RiverPoint> near = rivers.get().meeting(union(letters).grown(6 * unit));
            double cost = 0;
            for (int probe = 0; probe < 4; probe++) {
                Point at = letters.get(probe * (letters.size() - 1) / 3).at((probe + 0.5) / 4, 0.5);
                double own = 8 * unit;
                double other = Double.POSITIVE_INFINITY;
                for (RiverPoint point : near) {
                    double gap = point.at().distance(at) - point.width() / 2;
                    if (point.river().equals(river)) own = Math.min(own, gap);
                    else other = Math.min(other, gap);
                }
                cost += 0.13 * Math.max(0, own / unit - 2.6) + (other < 1.2 * own ? 0.45 : 0);
            }
            return cost;
        };
    }

    /** A cape's name stands off its tip, and not along the shore beside it or by some other land. */
    LabelSubject.Doubt ofCape(Point tip) {
        Lazy<BoxIndex<Point>> shore = new Lazy<>(() -> shorePoints(
                map.land().faces().stream(), Box.around(tip, 30 * unit), point -> point.distance(tip) > TIP_MM * unit));
        return (letters, leader) -> {
            Box name = union(letters);
            double gap = name.nearest(tip).distance(tip);
            return leader || shore.get().meeting(name.grown(gap + 0.6)).isEmpty() ? 0 : 1.7;
        };
    }

    /** Among many mountains, a summit's name is known as its own only right above or below it. */
    LabelSubject.Doubt ofSummit(Point summit) {
        return (letters, leader) ->
                leader ? 0 : 0.12 * Math.abs(union(letters).centre().x() - summit.x()) / unit;
    }

    /** A large island's name at sea could be the sea's, or a chain's, so every letter that is off it is dear. */
    LabelSubject.Doubt ofIsland(Face island) {
        Lazy<Grid> depth = depth(island::region);
        return (letters, leader) -> {
            Grid grid = depth.get();
            double afloat = 0;
            double farthest = 0;
            for (Box letter : letters) {
                double offshore = -grid.at(letter.centre());
                if (offshore > 0) afloat++;
                farthest = Math.max(farthest, Math.min(offshore, 40));
            }
            return OFFSHORE_COST * Math.sqrt(afloat / letters.size()) + 0.1 * farthest / unit;
        };
    }

    /** An islet's name, where it is not on the islet, is clearly nearer to it than to any other shore of some size. */
    LabelSubject.Doubt ofIslet(Face islet) {
        Lazy<List<Point>> own =
                new Lazy<>(() -> Curves.resampled(islet.shell(), unit).points());
        Box around = islet.bounds().grown(30 * unit);
        Lazy<BoxIndex<Point>> others = new Lazy<>(() -> shorePoints(
                map.land().faces().stream().filter(face -> !face.equals(islet) && face.area() > 0.15 * islet.area()),
                around,
                point -> true));
        return (letters, leader) -> {
            Box name = union(letters);
            if (leader || islet.contains(name.centre())) return 0;
            double gap = own.get().stream()
                    .mapToDouble(point -> name.nearest(point).distance(point))
                    .min()
                    .orElse(0);
            Point aside = name.centre().minus(islet.bounds().centre());
            boolean facing = Math.abs(aside.x()) < 0.4 * islet.bounds().width() + 1
                    || Math.abs(aside.y()) < 0.4 * islet.bounds().height() + 1;
            return (facing ? 0 : 1.2)
                    + 0.25 * Math.max(0, gap - 1.5)
                    + (others.get().meeting(name.grown(RIVAL_RATIO * gap + 0.5)).isEmpty() ? 0 : 1.3);
        };
    }

    /** A cost for each millimetre that the letters lie outside an area, on average, beyond some that are free. */
    LabelSubject.Doubt outside(Supplier<Region> area, double freeMm, double costPerMm) {
        Lazy<Grid> depth = depth(area);
        return (letters, leader) -> {
            if (leader) return 0;
            Grid grid = depth.get();
            int probes = letters.size() > 2 ? 1 : 5;
            double sum = 0;
            for (Box letter : letters) {
                for (int probe = 0; probe < probes; probe++) {
                    Point at = letter.at((probe + 0.5) / probes, 0.5);
                    sum += Math.max(0, Math.min(-grid.at(at), 40) - freeMm * unit);
                }
            }
            return costPerMm * sum / (unit * probes * letters.size());
        };
    }

    /** How far inside an area each point is; negative outside. */
    private Lazy<Grid> depth(Supplier<Region> area) {
        return new Lazy<>(() -> {
            Region region = area.get();
            Box box = region.bounds().intersection(map.sheet().bounds());
            Box reach = (box.isEmpty() ? map.sheet().bounds() : box).grown(SEARCH_MM * unit);
            return DistanceField.signed(region, Lattice.covering(reach, Math.max(1.5 * unit, reach.longSide() / 80)));
        });
    }

    private BoxIndex<Point> shorePoints(Stream<Face> faces, Box near, Predicate<Point> wanted) {
        return new BoxIndex<>(
                faces.flatMap(face -> face.shell().stretchesNear(near).stream())
                        .flatMap(shore -> Curves.resampled(shore, unit).points().stream())
                        .filter(wanted)
                        .toList(),
                point -> Box.around(point, 0));
    }

    private static boolean crosses(RiverPoint reach, Point from, Point to) {
        Point way = to.minus(from);
        Point flow = reach.next().minus(reach.at());
        return way.cross(reach.at().minus(from)) * way.cross(reach.next().minus(from)) <= 0
                && flow.cross(from.minus(reach.at())) * flow.cross(to.minus(reach.at())) <= 0;
    }

    private static Point nearest(List<Box> letters, Point point) {
        Point best = letters.get(0).nearest(point);
        for (Box letter : letters)
            if (letter.nearest(point).distance(point) < best.distance(point)) best = letter.nearest(point);
        return best;
    }

    private static double gap(Box one, Box other) {
        Point near = one.nearest(other.centre());
        return near.distance(other.nearest(near));
    }

    static Box union(List<Box> letters) {
        Box all = Box.EMPTY;
        for (Box letter : letters) all = all.union(letter);
        return all;
    }
}
