package strandline.edit.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/**
 * Gives a long stretch of new shore the fjords and skerries of the shore around it, as thickly as they come there. The
 * skerries are copies of real neighbours. They take little of what was drawn, and stay close to it.
 */
final class FjordsAndSkerries {
    private static final double LONG_SHORE_MM = 60;
    private static final double SURVEY_MM = 45;
    private static final double FJORD_HALF_WIDTH_MM = 1.7;
    private static final double SHORTEST_FJORD_MM = 3.5;
    private static final double LONGEST_FJORD_MM = 15;
    private static final double LARGEST_SKERRY_MM2 = 22;
    /** With the reach of a repair, this keeps within the promised 25 mm of a stroke. */
    private static final double REACH_MM = 8;

    private static final double MOST_TAKEN_SHARE = 0.025;
    private static final double STEP_MM = 0.5;

    private final Region land;
    private final WorldExtent world;

    FjordsAndSkerries(Region land, WorldExtent world) {
        this.land = land;
        this.world = world;
    }

    LandAndWaterAreas appliedTo(LandAndWaterAreas landAndWaterAreas, Region drawn) {
        if (drawn.rings().stream().mapToDouble(Line::length).sum() < LONG_SHORE_MM) return landAndWaterAreas;
        Box box = drawn.bounds().grown(SURVEY_MM);
        Region around = land.near(box).clipped(box);
        List<Face> skerries = land.near(box).faces().stream()
                .filter(face -> face.area() < LARGEST_SKERRY_MM2)
                .toList();
        Region coast = around.filter(face -> face.area() >= LARGEST_SKERRY_MM2).simplified(0.15);
        Region closed = coast.buffered(FJORD_HALF_WIDTH_MM).buffered(-FJORD_HALF_WIDTH_MM);
        double known = closed.rings().stream()
                .flatMap(ring -> Curves.runs(Curves.densified(ring, 1), box.grown(-1)::contains).stream())
                .mapToDouble(Line::length)
                .sum();
        if (known < LONG_SHORE_MM) return landAndWaterAreas;
        List<Face> fjords = closed.minus(coast.buffered(0.1)).faces().stream()
                .filter(face -> face.bounds().longSide() > SHORTEST_FJORD_MM && face.area() > SHORTEST_FJORD_MM)
                .toList();
        Region after = landAndWaterAreas.appliedTo(land);
        RegionIndex old = new RegionIndex(around);
        List<MeasuredLine> fresh = after.near(drawn.bounds()).rings().stream()
                .flatMap(ring -> Curves.runs(
                        Curves.densified(ring, 1, box),
                        point -> box.grown(-2).contains(point)
                                && world.bounds().contains(point)
                                && old.gapToEdge(point) > 1)
                        .stream())
                .map(run -> new MeasuredLine(Curves.smoothed(run, 2, 1)))
                .toList();
        if (fresh.stream().mapToDouble(MeasuredLine::length).sum() < LONG_SHORE_MM) return landAndWaterAreas;
        Carving carving = new Carving(
                after,
                drawn,
                SeededRandom.of("manner")
                        .keyed(new Point(drawn.bounds().width(), drawn.bounds().height())));
        for (MeasuredLine shore : fresh) {
            carving.along(
                    shore,
                    fjords.size() / known,
                    at -> carving.fjord(
                            shore, at, carving.random.pick(fjords).bounds().longSide()));
            carving.along(
                    shore, skerries.size() / known, at -> carving.skerry(shore, at, carving.random.pick(skerries)));
        }
        Region water = Region.unionOf(carving.inlets);
        Region rocks = Region.unionOf(carving.rocks);
        return new LandAndWaterAreas(
                landAndWaterAreas.land().minus(water).union(rocks),
                landAndWaterAreas.water().union(water).minus(rocks));
    }

    /** The inlets and rocks of one stroke, so far. */
    private static final class Carving {
        private final RegionIndex land;
        private final Region drawn;
        private final RegionIndex stroke;
        private final SeededRandom random;
        private final List<Region> inlets = new ArrayList<>();
        private final List<Region> rocks = new ArrayList<>();
        private double allowance;

        Carving(Region land, Region drawn, SeededRandom random) {
            this.land = new RegionIndex(land.near(drawn.bounds().grown(SURVEY_MM)));
            this.drawn = drawn;
            this.random = random;
            stroke = new RegionIndex(drawn);
            allowance = MOST_TAKEN_SHARE * drawn.area();
        }

        /** At uneven intervals, since both come in clusters. */
        void along(MeasuredLine shore, double perMm, DoubleConsumer add) {
            if (perMm == 0) return;
            for (double at = random.next() / perMm;
                    at < shore.length();
                    at += (0.15 + 2.5 * Math.pow(random.next(), 2)) / perMm) add.accept(at);
        }

        private boolean isInReach(Point point) {
            return stroke.contains(point) || stroke.gapToEdge(point) < REACH_MM - 1;
        }

        void fjord(MeasuredLine shore, double at, double length) {
            Point inward = shore.heading(at, 3).outward().times(-1);
            double heading = inward.angle() + random.spread(0.5);
            List<Point> walk = new ArrayList<>(List.of(shore.at(at).minus(inward.times(2.5))));
            double turn = 0;
            for (double gone = -2.5; gone < Math.min(length, LONGEST_FJORD_MM); gone += STEP_MM) {
                turn = 0.7 * turn + random.spread(0.16);
                heading += turn;
                Point next = walk.get(walk.size() - 1).plus(Point.polar(STEP_MM, heading));
                // It ends rather than break through to other water.
                if (!isInReach(next)
                        || (gone > 2.5 && (!land.contains(next) || land.gapToEdge(next) < Math.min(3, gone / 2))))
                    break;
                walk.add(next);
            }
            if (walk.size() * STEP_MM < SHORTEST_FJORD_MM + 2.5) return;
            Noise banks = random.noise("banks" + at);
            double half = random.between(0.6, 1.1);
            Line line = Line.of(walk);
            Region inlet = Region.enclosedBy(Curves.rounded(
                    Curves.ribbon(
                            line,
                            i -> 0.25
                                    + half
                                            * Math.sqrt(1 - (double) i / line.size())
                                            * (1 + 0.6 * Math.tanh(banks.fractal(line.point(i), 2.5, 2, 0.6)))),
                    2));
            if (inlets.stream().noneMatch(inlet.buffered(2)::meets) && afford(inlet)) inlets.add(inlet);
        }

        void skerry(MeasuredLine shore, double at, Face model) {
            Point centre = shore.at(at)
                    .plus(shore.heading(at, 3).outward().times(model.bounds().longSide() / 2 + random.between(1.5, 4)));
            Region rock = Face.of(model.shell())
                    .region()
                    .map(new Motion(
                            model.bounds().centre(),
                            centre.minus(model.bounds().centre()),
                            random.spread(25) + 180 * random.roll(0, 1),
                            random.between(0.7, 1))::apply);
            boolean clear = !rock.isEmpty()
                    && !land.contains(centre)
                    && rock.rings().stream()
                            .allMatch(ring -> land.gapToEdge(ring) > 1
                                    && ring.points().stream().allMatch(this::isInReach));
            if (clear && rocks.stream().noneMatch(rock.buffered(1)::meets) && afford(rock)) rocks.add(rock);
        }

        private boolean afford(Region piece) {
            double taken = piece.intersection(drawn).area();
            if (taken > allowance) return false;
            allowance -= taken;
            return true;
        }
    }
}
