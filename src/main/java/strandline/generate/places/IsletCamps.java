package strandline.generate.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.sheet.WorldExtent;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;

/** The village of huts, its shrine and the castaway's sign, after flexagoon. Lengths are on a canvas of 600. */
public final class IsletCamps {
    static final Parameter.Amount VILLAGE =
            Parameter.amount("huts", 0, 1, 0.5, "Chance of a village of huts").shownAs("Huts", Measure.PERCENT);
    static final Parameter.Amount SHRINE = Parameter.amount(
                    "shrine", 0, 1, 0.5, "Chance that the village of huts has a shrine")
            .shownAs("Shrine", Measure.PERCENT);
    static final Parameter.Amount CASTAWAY = Parameter.amount("castaway", 0, 1, 0.5, "Chance of a castaway's HELP sign")
            .shownAs("Castaway's sign", Measure.PERCENT);
    static final Parameter.Amount SIZE = Parameter.amount(
                    "camp-size", 0.15, 1, 0.24, "Size of huts, shrine and sign; full size suits an islet")
            .shownAs("Camp size", Measure.PERCENT);
    private static final double CANVAS = 600;
    private static final int TRIES = 1500;
    /** H, E, L and P as strokes in a cell two wide and four high. */
    private static final int[][][] HELP = {
        {{0, 0, 0, 4}, {2, 0, 2, 4}, {0, 2, 2, 2}},
        {{2, 0, 0, 0, 0, 4, 2, 4}, {0, 2, 2, 2}},
        {{0, 0, 0, 4, 2, 4}},
        {{0, 4, 0, 0, 2, 0, 2, 2, 0, 2}}
    };

    private final TerrainSurvey terrain;
    private final WorldExtent world;
    private final double canvas;
    private final double drawn;
    private final Lazy<Double> highest;

    public IsletCamps(TerrainSurvey terrain, GeneratorSettings settings) {
        this.terrain = terrain;
        world = terrain.map().world();
        canvas = world.frame().shortSide() / CANVAS;
        drawn = canvas * settings.number(SIZE);
        highest = new Lazy<>(() -> Math.max(1, terrain.heights().max()));
    }

    /** Each is left out if its chance fails or no site qualifies. */
    List<PlaceItem.Place> generate(GeneratorSettings settings, BiPredicate<Point, Double> free, SeededRandom random) {
        List<PlaceItem.Place> camps = new ArrayList<>();
        SeededRandom village = random.keyed("village");
        Optional<Point> centre = !village.chance(settings.number(VILLAGE))
                ? Optional.empty()
                : site(
                        village,
                        point -> terrain.inland(point) > 16 * drawn
                                && free.test(point, 26 * drawn)
                                && deviation(point) <= 0.02);
        List<Line> huts = centre.map(point -> huts(point, village)).orElse(List.of());
        if (!huts.isEmpty()) {
            camps.add(place(PlaceType.HUTS, centre.orElseThrow(), random).planned(huts));
            if (village.chance(settings.number(SHRINE)))
                camps.add(place(PlaceType.SHRINE, centre.orElseThrow(), random)
                        .planned(shrine(centre.orElseThrow(), huts.size(), village)));
        }
        SeededRandom castaway = random.keyed("castaway");
        if (castaway.chance(settings.number(CASTAWAY))) {
            site(
                            castaway,
                            point -> height(point) >= 0.1
                                    && height(point) <= 0.2
                                    && terrain.inland(point) > 10 * drawn
                                    && free.test(point, 22 * drawn)
                                    && camps.stream().allMatch(camp -> camp.at().distance(point) > 120 * canvas)
                                    && sign(point).stream()
                                            .flatMap(line -> line.points().stream())
                                            .allMatch(end -> terrain.inland(end) > 0.5),
                            12)
                    .ifPresent(point ->
                            camps.add(place(PlaceType.CASTAWAY, point, random).planned(sign(point))));
        }
        return camps;
    }

    /** The lines for a place of one of these types at a point; none for other types. */
    public List<Line> plan(PlaceType type, Point at, SeededRandom random) {
        return switch (type) {
            case HUTS -> huts(at, random);
            case SHRINE -> shrine(at, 3, random);
            case CASTAWAY -> sign(at);
            default -> List.of();
        };
    }

    private PlaceItem.Place place(PlaceType type, Point at, SeededRandom random) {
        return PlaceItem.Place.of(ItemId.generated(Keyword.of(type), random.keyed(at)), type, at, world);
    }

    private double height(Point at) {
        return terrain.heights().at(at) / highest.get();
    }

    private Optional<Point> site(SeededRandom random, Predicate<Point> suits) {
        return site(random, suits, 1);
    }

    /** Of the first few spots that suit, the one nearest the water. */
    private Optional<Point> site(SeededRandom random, Predicate<Point> suits, int among) {
        Box area = terrain.map().land().bounds().intersection(world.neatline().grown(-30 * drawn));
        if (area.isEmpty()) return Optional.empty();
        return Stream.generate(() -> area.at(random.next(), random.next()).rounded())
                .limit(TRIES)
                .filter(suits)
                .limit(among)
                .min(Comparator.comparingDouble(terrain::inland));
    }

    private double deviation(Point centre) {
        Box window = Box.around(centre, 10 * canvas);
        double[] heights = IntStream.range(0, 121)
                .mapToDouble(i -> Math.max(0, height(window.at(i % 11 / 10.0, Math.floorDiv(i, 11) / 10.0))))
                .toArray();
        double mean = Arrays.stream(heights).average().orElse(0);
        return Math.sqrt(Arrays.stream(heights)
                .map(height -> (height - mean) * (height - mean))
                .average()
                .orElse(0));
    }

    private List<Line> huts(Point centre, SeededRandom random) {
        int count = random.roll(1, 5);
        double first = random.angle();
        return IntStream.range(0, count)
                .mapToObj(i -> polygon(
                        centre.plus(Point.polar(
                                drawn * random.between(19, 22), first + 2 * Math.PI * i / count + random.spread(0.3))),
                        4,
                        5.5,
                        random))
                .filter(hut -> hut.points().stream().allMatch(corner -> terrain.inland(corner) > 0.3))
                .toList();
    }

    private List<Line> shrine(Point centre, int huts, SeededRandom random) {
        int sides = random.roll(3, 6);
        int satellites = random.roll(0, Math.min(3, huts));
        double first = random.angle();
        List<Line> lines = new ArrayList<>(List.of(polygon(centre, sides, 5, random)));
        for (int i = 0; i < satellites; i++)
            lines.add(polygon(
                    centre.plus(Point.polar(12 * drawn, first + 2 * Math.PI * i / satellites)),
                    random.roll(3, sides),
                    3,
                    random));
        return lines;
    }

    private Line polygon(Point centre, int sides, double radius, SeededRandom random) {
        double turn = random.angle();
        return Line.circle(Point.ZERO, radius * drawn, sides).map(corner -> centre.plus(corner.turned(turn)));
    }

    private List<Line> sign(Point at) {
        Point along = terrain.landward(at).outward();
        double turn = (along.x() < 0 ? along.times(-1) : along).angle();
        List<Line> logs = new ArrayList<>();
        for (int letter = 0; letter < HELP.length; letter++) {
            double left = 3.2 * letter - 5.8;
            for (int[] stroke : HELP[letter]) {
                logs.add(Line.of(IntStream.range(0, stroke.length / 2)
                        .mapToObj(i -> at.plus(new Point(left + stroke[2 * i], stroke[2 * i + 1] - 2)
                                .times(3.2 * drawn)
                                .turned(turn)))
                        .toList()));
            }
        }
        return logs;
    }
}
