package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import strandline.document.Keyword;
import strandline.document.sheet.MapScope;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/** The broad arrangement of land and sea. Masses are laid out around the origin, in the millimetres of an A3 sheet. */
public enum CoastTemplate {
    ISLAND,
    ARCHIPELAGO,
    CONTINENT,
    COAST,
    PENINSULA,
    INLAND_SEA,
    ATOLL,
    /** One small island seen from close by, with room for single huts. */
    ISLET,
    /** An empty sheet, on which the mapmaker's sketches are the only land. */
    SKETCH,
    /** Several continents, from one pole's ice nearly to the other's. */
    WORLD;

    /** The template that some settings, keyed {@code LAYER.KEY}, name; else the usual one. */
    public static CoastTemplate in(Map<String, String> settings) {
        int index = Keyword.all(CoastTemplate.class)
                .indexOf(settings.getOrDefault("coastline.template", "").strip().toLowerCase(Locale.ROOT));
        return index < 0 ? ISLAND : values()[index];
    }

    /** The kilometres across a sheet of A3's shape. */
    public double kilometres() {
        return switch (this) {
            case ISLET -> 1.68;
            case ATOLL -> 42;
            case ARCHIPELAGO -> 252;
            case ISLAND, SKETCH -> 420;
            case COAST -> 630;
            case PENINSULA -> 840;
            case INLAND_SEA -> 1260;
            case CONTINENT -> 6300;
            case WORLD -> 25_200;
        };
    }

    /** What it implies for the other layers at some scope, keyed {@code LAYER.KEY}. */
    public Map<String, String> presets(MapScope scope) {
        String ofScope = switch (scope) {
            case ISLET ->
                "coastline.lakes=0 elevation.generator=island elevation.peak=90 elevation.depth=150 elevation.contours=10 elevation.character=none rivers.rainfall=0.2 land-cover.size=2 places.capitals=0 places.towns=0 places.landmarks=0.6 places.camp-size=1";
            case DISTRICT ->
                "coastline.lakes=1 elevation.peak=600 elevation.depth=300 elevation.contours=50 elevation.depth-lines=50 land-cover.size=1.15 land-cover.mountains=0.3 rivers.width=0.8 places.capitals=0";
            case COUNTRY -> "";
            case CONTINENT ->
                "coastline.lakes=3 elevation.peak=5400 elevation.depth=4000 elevation.ranges=5 elevation.breadth=8 elevation.contours=500 elevation.depth-lines=1000 land-cover.size=0.8 rivers.width=0.8";
            case WORLD ->
                "coastline.lakes=2 coastline.fjords=0.3 elevation.peak=7000 elevation.depth=5000 elevation.ranges=7 elevation.breadth=5.5 elevation.contours=1000 elevation.depth-lines=1000 land-cover.size=0.65 rivers.width=0.7 labels.size=0.9 furniture.graticule=yes";
        };
        String ofVast = scope.isVast()
                ? "barrier-islands.chains=1 barrier-islands.length=50 barrier-islands.width=0.9 barrier-islands.lagoon=1.6 places.capitals=12 places.huts=0 places.castaway=0"
                : "";
        String own = this == ATOLL
                ? "elevation.peak=400 elevation.character=volcanic land-cover.climate=tropical"
                : this == ISLET ? "land-cover.climate=tropical" : "";
        Map<String, String> all = new LinkedHashMap<>();
        Pattern.compile("(\\S+)=(\\S+)")
                .matcher(String.join(" ", ofScope, ofVast, own))
                .results()
                .forEach(setting -> all.put(setting.group(1), setting.group(2)));
        return all;
    }

    /** Whether the land is scaled to lie within the frame, rather than running off it. */
    boolean isFitted() {
        return this != COAST && this != PENINSULA && this != INLAND_SEA;
    }

    /** How strongly noise may bend the mass; a thin ring must stay a ring. */
    double pliancy() {
        return this == ATOLL ? 0.6 : this == ARCHIPELAGO || this == ISLET || this == WORLD ? 0.75 : 1;
    }

    LandmassShape mass(Box frame, SeededRandom random) {
        LandmassShape landmassShape = new LandmassShape(random);
        double lengthways = (frame.width() >= frame.height() ? 0 : Math.PI / 2) + (random.chance(0.5) ? Math.PI : 0);
        switch (this) {
            case ISLAND -> {
                List<Point> spine = landmassShape.body(
                        Point.ZERO,
                        lengthways + random.spread(0.45),
                        random.between(140, 250),
                        random.between(52, 72),
                        random.roll(3, 5));
                landmassShape.embellish(spine, random.roll(2, 4), random.roll(1, 3), random.roll(1, 3), 1);
            }
            case ISLET ->
                landmassShape.embellish(
                        landmassShape.body(Point.ZERO, lengthways + random.spread(0.5), random.between(70, 130), 80, 3),
                        random.roll(1, 2),
                        random.roll(1, 2),
                        random.roll(0, 2),
                        1.2);
            case CONTINENT -> {
                List<Point> spine =
                        new ArrayList<>(landmassShape.body(Point.ZERO, lengthways + random.spread(0.2), 270, 88, 5));
                spine.addAll(landmassShape.body(
                        random.pick(spine.subList(1, 5)), lengthways + Math.PI / 2 + random.spread(0.6), 130, 66, 3));
                landmassShape.embellish(spine, random.roll(4, 6), random.roll(3, 5), random.roll(3, 5), 1.1);
            }
            case ARCHIPELAGO -> archipelago(landmassShape, frame, random);
            case WORLD -> continents(landmassShape, frame, random);
            case COAST -> mainland(landmassShape, frame, random, random.angle(), 0.02);
            case PENINSULA -> peninsula(landmassShape, frame, random, lengthways + random.spread(0.4));
            case INLAND_SEA -> inlandSea(landmassShape, frame, random, lengthways + random.spread(0.35));
            case ATOLL -> atoll(landmassShape, random, lengthways + random.spread(0.4));
            case SKETCH -> {}
        }
        return landmassShape;
    }

    private static void archipelago(LandmassShape landmassShape, Box frame, SeededRandom random) {
        double grain = random.angle();
        int count = random.roll(8, 12);
        for (int i = 0; i < count; i++) {
            double girth = 36 / Math.pow(1 + i, 0.55);
            Point site = IntStream.range(0, 40)
                    .mapToObj(k -> frame.at(random.between(0.08, 0.92), random.between(0.08, 0.92)))
                    .min(Comparator.comparingDouble(
                            point -> Math.abs(landmassShape.depth(point) + 1.9 * girth + 10) + 0.02 * point.length()))
                    .orElseThrow();
            List<Point> spine =
                    landmassShape.body(site, grain + random.spread(0.7), girth * random.between(1.6, 3), girth, 3);
            if (i < 3) landmassShape.embellish(spine, 1, 1, 0, 0.55);
        }
    }

    /** Each is put where it has the most ocean around it, and the last few are only great islands. */
    private static void continents(LandmassShape landmassShape, Box frame, SeededRandom random) {
        int count = random.roll(3, 4);
        for (int i = 0; i < count + 3; i++) {
            double girth = i < count ? 50 - 6 * i : random.between(6, 11);
            Point site = IntStream.range(0, i == 0 ? 1 : 30)
                    .mapToObj(k -> frame.at(
                            random.chance(0.5) ? random.between(0.08, 0.35) : random.between(0.45, 0.92),
                            random.between(0.14, 0.86)))
                    .min(Comparator.comparingDouble(landmassShape::depth))
                    .orElseThrow();
            List<Point> spine = landmassShape.body(
                    site, Math.PI / 2 + random.spread(1.2), girth * random.between(2.2, 3.2), girth, 4);
            if (i < count) landmassShape.embellish(spine, 3, 3, 1, 0.65);
        }
    }

    private static void mainland(
            LandmassShape landmassShape, Box frame, SeededRandom random, double seaward, double setBack) {
        Point out = Point.polar(1, seaward);
        double across = Math.abs(out.x()) * frame.width() + Math.abs(out.y()) * frame.height();
        double radius = 2 * frame.longSide();
        Point centre = out.times(-radius - setBack * across);
        landmassShape.land(
                centre.minus(out.outward().times(radius)),
                centre.plus(out.outward().times(radius)),
                radius,
                radius);
        List<Point> edge = new ArrayList<>();
        for (int i = -3; i <= 3; i++)
            edge.add(out.times(-setBack * across - 6).plus(out.outward().times(55 * i + random.spread(20))));
        if (setBack > 0.1) return;
        for (int i = 0; i < 2; i++)
            landmassShape.body(random.pick(edge.subList(1, 6)), seaward + random.spread(0.9), 90, 36, 3);
        landmassShape.water(
                random.pick(edge.subList(1, 6)).plus(out.times(20)),
                random.pick(edge.subList(2, 5)).minus(out.times(35)),
                32,
                14);
        for (int i = 0; i < 3; i++) {
            Point shore = landmassShape.shoreFrom(random.pick(edge.subList(1, 6)), seaward);
            landmassShape.body(
                    shore.plus(out.times(random.between(28, 50))),
                    seaward + Math.PI / 2,
                    random.between(18, 50),
                    random.between(7, 16),
                    2);
        }
    }

    private static void peninsula(LandmassShape landmassShape, Box frame, SeededRandom random, double seaward) {
        mainland(landmassShape, frame, random, seaward, 0.33);
        double length = frame.longSide();
        List<Point> spine = landmassShape.body(Point.polar(-0.07 * length, seaward), seaward, 0.62 * length, 50, 4);
        landmassShape.land(spine.get(0), Point.polar(-0.6 * length, seaward), 42, 80);
        landmassShape.embellish(spine.subList(1, 5), 3, 1, 3, 0.85);
    }

    private static void inlandSea(LandmassShape landmassShape, Box frame, SeededRandom random, double heading) {
        landmassShape.land(Point.ZERO, Point.ZERO, 4 * frame.longSide(), 4 * frame.longSide());
        double radius = 0.2 * frame.shortSide();
        List<Point> basins = new ArrayList<>();
        for (int i = 0; i < 4; i++)
            basins.add(Point.polar(frame.longSide() * 0.16 * (i - 1.5), heading)
                    .plus(random.spread(12), random.spread(22)));
        for (int i = 0; i < 3; i++)
            landmassShape.water(
                    basins.get(i),
                    basins.get(i + 1),
                    radius * random.between(0.65, 1.2),
                    radius * random.between(0.65, 1.1));
        for (int i = 0; i < 4; i++) {
            Point root = random.pick(basins);
            landmassShape.water(
                    root,
                    root.plus(Point.polar(radius * random.between(1.2, 1.7), random.angle())),
                    radius * 0.45,
                    radius * 0.15);
        }
        Point side = Point.polar(random.sign(), heading).outward();
        landmassShape.land(
                basins.get(1).plus(side.times(1.3 * radius)), basins.get(2).plus(side.times(0.3 * radius)), 20, 8);
        landmassShape.body(basins.get(3 * random.roll(0, 1)), random.angle(), 22, 10, 2);
    }

    private static void atoll(LandmassShape landmassShape, SeededRandom random, double heading) {
        int joints = 34;
        double stretch = random.between(1.2, 1.6);
        Noise girth = random.noise("girth");
        List<Point> ring = IntStream.rangeClosed(0, joints)
                .mapToObj(i -> Point.polar(92, 2 * Math.PI * i / joints))
                .map(point -> point.plus(girth.drift(point, 150, 1, 0).times(30)))
                .map(point -> new Point(point.x() * stretch, point.y()).turned(heading))
                .toList();
        int pass = random.roll(0, joints - 1);
        for (int i = 0; i < joints; i++) {
            if (i == pass || (random.chance(0.17) && Math.abs(i - pass) > 1)) continue;
            double radius = Math.max(3.5, 7 + 10 * girth.at(ring.get(i), 80));
            landmassShape.land(
                    ring.get(i).plus(random.spread(4), random.spread(4)),
                    ring.get(i).towards(ring.get(i + 1), 0.8),
                    radius * random.between(0.6, 1.4),
                    radius * random.between(0.4, 1.1));
        }
        if (random.chance(0.6))
            landmassShape.body(
                    new Point(random.spread(35), random.spread(15)), random.angle(), 36, random.between(12, 26), 2);
    }
}
