package strandline.generate.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.MapScope;
import strandline.generate.LandscapeType;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/**
 * Gives a world one or two wonders that suit its {@link LandscapeType}, each on the ground that would make it: a volcano on
 * the highest cone, a glacier below a summit, a canyon or a waterfall on a river, a wall across a gap between seas or
 * mountains. One that finds no such ground is passed over for the next.
 */
public final class LandmarkPlacer {
    // Lengths are on A3.
    private static final double SPOT_MM = 3;
    private static final double APART_MM = 45;
    private static final double CANYON_MM = 42;
    private static final double GLACIER_MM = 30;
    private static final double SHORTEST_WALL_MM = 34;
    private static final double LONGEST_WALL_MM = 80;
    private static final double SECOND_CHANCE = 0.65;

    private final TerrainSurvey terrain;
    private final MapDocument map;
    private final double unit;

    public LandmarkPlacer(TerrainSurvey terrain) {
        this.terrain = terrain;
        map = terrain.map();
        unit = map.world().detail();
    }

    /** The landmarks that suit this map's character and scale, in the order that their rows give. */
    private List<PlaceType> suiting() {
        String landscape = Keyword.of(LandscapeType.of(map));
        return Arrays.stream(PlaceType.values())
                .filter(type -> type.traits().landscapes().containsKey(landscape)
                        && (!MapScope.of(map).isClose() || type.traits().fitsCloseMap(landscape)))
                .sorted(Comparator.comparing(type -> type.traits().landscapes().get(landscape)))
                .toList();
    }

    /** The new ones, beside any that stand or were deleted. */
    List<PlaceItem.Place> generate(Predicate<Point> open, SeededRandom random) {
        List<PlaceItem.Place> standing = Stream.concat(map.places().items().stream(), map.places().deleted().stream())
                .filter(PlaceItem.Place.class::isInstance)
                .map(PlaceItem.Place.class::cast)
                .toList();
        List<PlaceType> types = new ArrayList<>(suiting());
        if (types.isEmpty() || MapScope.of(map) == MapScope.WORLD) return List.of();
        // A desert, a volcanic isle and the north always try their first; the others are in no order.
        boolean plain = LandscapeType.of(map) == LandscapeType.RIVER_PLAIN
                || LandscapeType.of(map) == LandscapeType.FEN
                || LandscapeType.of(map) == LandscapeType.HIGHLAND;
        Collections.rotate(types.subList(plain ? 0 : 1, types.size()), random.roll(0, 11));
        long wanted = (random.chance(SECOND_CHANCE) ? 2 : 1)
                - standing.stream()
                        .filter(place ->
                                place.type().isLandmark() && !place.id().isByHand())
                        .count();
        List<PlaceItem.Place> found = new ArrayList<>();
        Box frame = map.world().neatline().grown(-20 * unit);
        for (PlaceType type : types) {
            if (found.size() >= wanted || standing.stream().anyMatch(place -> place.type() == type)) continue;
            Predicate<Point> free = at -> frame.contains(at)
                    && open.test(at)
                    && Stream.concat(standing.stream(), found.stream())
                            .allMatch(other -> other.at().distance(at)
                                    > unit * (other.type().isLandmark() ? APART_MM : 15));
            SeededRandom own = random.keyed(type.name());
            site(type, free, own)
                    .map(at -> PlaceItem.Place.of(ItemId.generated("place", own.keyed(at)), type, at, map.world()))
                    .map(place -> place.planned(plan(type, place.at(), own)))
                    .filter(place -> place.plan().stream()
                                    .allMatch(line -> line.points().stream().allMatch(open))
                            && standing.stream()
                                    .noneMatch(other -> other.ground().meets(place.ground())))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Some landmarks have a rule of their own for their site. Any other goes by the preferences in its row. */
    private Optional<Point> site(PlaceType type, Predicate<Point> free, SeededRandom random) {
        Lattice lattice = Lattice.covering(map.world().neatline(), (type == PlaceType.WALL ? 3 : 1) * SPOT_MM * unit);
        Noise whim = random.noise("whim");
        Stream<Point> spots = IntStream.range(0, lattice.size()).mapToObj(lattice::point);
        Stream<Point> onRivers = map.rivers().all(WaterItem.River.class).stream()
                .filter(river ->
                        river.mouthWidth() > 0.35 * unit && river.course().length() > CANYON_MM * unit)
                .flatMap(river -> Curves.resampled(
                        new MeasuredLine(river.course())
                                .slice(
                                        0.25 * river.course().length(),
                                        0.8 * river.course().length()),
                        SPOT_MM)
                        .points()
                        .stream());
        return switch (type) {
            case VOLCANO ->
                best(
                        spots,
                        free,
                        13,
                        at -> terrain.toRiver(at) < 8 * unit || terrain.altitude(at) < 0.25
                                ? Double.NaN
                                : loneliness(at));
            case GLACIER ->
                best(
                        spots,
                        free,
                        9,
                        at -> terrain.altitude(at) < 0.38
                                ? Double.NaN
                                : glacier(at).bounds().height() / unit
                                        + 8 * whim.at(at, 40)
                                        + glacier(at).length() / unit);
            case CRATER_LAKE ->
                best(
                        spots,
                        free,
                        11,
                        at -> terrain.toRiver(at) < 8 * unit
                                ? Double.NaN
                                : 0.05 * whim.at(at, 40) - Math.abs(terrain.altitude(at) - 0.12));
            case WATERFALL ->
                best(
                        onRivers,
                        free,
                        7,
                        at -> terrain.altitude(at.plus(0, -4 * unit))
                                - terrain.altitude(at.plus(0, 4 * unit))
                                - 0.02
                                        * Math.max(
                                                terrain.toRiver(at.plus(0, -4 * unit)),
                                                terrain.toRiver(at.plus(0, 4 * unit))));
            case CANYON ->
                best(
                        onRivers,
                        free,
                        9,
                        at -> Math.min(20, terrain.inland(at)) / 200
                                + Line.circle(at, 7 * unit, 8).points().stream()
                                        .mapToDouble(terrain::altitude)
                                        .min()
                                        .orElse(0)
                                + 0.02 * whim.at(at, 40));
            case WALL ->
                best(
                        spots,
                        free,
                        9,
                        at -> wall(at).map(line -> line.bounds().width() / unit + 15 * whim.at(at, 40))
                                .orElse(Double.NaN));
            default -> preferred(type, type.standsOn(PlaceGround.RIVER) ? onRivers : spots, free, whim);
        };
    }

    private Optional<Point> preferred(PlaceType type, Stream<Point> spots, Predicate<Point> free, Noise whim) {
        PlaceSiteScorer scorer = new PlaceSiteScorer(terrain);
        return best(
                spots,
                at -> free.test(at) && scorer.hasOpenWater(type, at),
                Double.NEGATIVE_INFINITY,
                at -> scorer.score(type, at) + 0.2 * whim.at(at, 40));
    }

    private Optional<Point> best(
            Stream<Point> spots, Predicate<Point> free, double inland, ToDoubleFunction<Point> merit) {
        return spots.filter(at -> terrain.inland(at) > inland * unit && free.test(at))
                .map(at -> Map.entry(at.rounded(), merit.applyAsDouble(at.rounded())))
                .filter(entry -> !entry.getValue().isNaN())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** How far a point stands above the highest ground around it. A cone in the midst of a range would break the range. */
    private double loneliness(Point at) {
        return terrain.altitude(at)
                - Line.circle(at, 16 * unit, 12).points().stream()
                        .mapToDouble(terrain::altitude)
                        .max()
                        .orElse(0);
    }

    /** The line of a long landmark through a point; nothing for any other type. */
    public List<Line> plan(PlaceType type, Point at, SeededRandom random) {
        if (!type.isLong()) return List.of();
        Optional<Line> natural = switch (type) {
            case WALL -> wall(at);
            case GLACIER -> Optional.of(glacier(at));
            case CANYON -> canyon(at);
            default -> Optional.empty();
        };
        Point half =
                Point.polar(GLACIER_MM * unit / 2, (type == PlaceType.GLACIER ? Math.PI / 2 : 0) + random.spread(0.5));
        return List.of(natural.filter(line -> line.length() > 10 * unit)
                .orElseGet(() -> wandering(Line.of(at.minus(half), at.plus(half)), at)));
    }

    /** A stretch of the river that passes a point. */
    private Optional<Line> canyon(Point at) {
        return map.rivers().all(WaterItem.River.class).stream()
                .map(river -> new MeasuredLine(river.course()))
                .filter(course -> course.gapTo(at) < 4 * unit)
                .findFirst()
                .map(course -> Curves.smoothed(
                        course.slice(
                                Math.max(0, course.nearest(at) - CANYON_MM * unit / 2),
                                Math.min(course.length(), course.nearest(at) + CANYON_MM * unit / 2)),
                        1.5 * unit,
                        0.7));
    }

    private Line wandering(Line straight, Point through) {
        Noise noise = new SeededRandom(0).keyed(through).noise("line");
        return Curves.resampled(straight, 1)
                .map(point -> point.plus(noise.drift(point, 17 * unit, 2, 0.4)
                        .minus(noise.drift(through, 17 * unit, 2, 0.4))
                        .times(2.6 * unit)));
    }

    /** Ice has weight, and keeps its way. */
    private Line glacier(Point head) {
        List<Point> points = new ArrayList<>(List.of(head));
        Point way = Point.ZERO;
        for (Point at = head;
                points.size() < GLACIER_MM
                        && terrain.inland(at) > 2.5 * unit
                        && (points.size() < 8 || terrain.toRiver(at) > 2.5 * unit)
                        && terrain.altitude(at) < terrain.altitude(head) + 0.05;
                points.add(at)) {
            Point fall = new Point(
                    terrain.altitude(at.plus(-3 * unit, 0)) - terrain.altitude(at.plus(3 * unit, 0)),
                    terrain.altitude(at.plus(0, -3 * unit)) - terrain.altitude(at.plus(0, 3 * unit)));
            way = way.times(5).plus(fall.unit()).unit().turned(0.09 * Math.sin(head.x() + points.size() / 3.5));
            at = at.plus(way.times(unit));
        }
        return Line.of(points);
    }

    /** The shortest line through a point that ends at water or mountains both ways. */
    private Optional<Line> wall(Point at) {
        return IntStream.rangeClosed(-4, 4)
                .mapToObj(i -> Point.polar(unit, 0.22 * i))
                .map(way -> Line.of(end(at, way.times(-1)), end(at, way)))
                .filter(line -> line.length() > SHORTEST_WALL_MM * unit
                        && line.length() < LONGEST_WALL_MM * unit
                        && Math.min(line.first().distance(at), line.last().distance(at)) > line.length() / 4)
                .min(Comparator.comparingDouble(Line::length))
                .map(line -> wandering(line, at));
    }

    private Point end(Point from, Point step) {
        Point at = from;
        for (int i = 0;
                i < LONGEST_WALL_MM && terrain.inland(at) > 0 && terrain.altitude(at) < TerrainSurvey.UPLAND;
                i++) at = at.plus(step);
        return at;
    }
}
