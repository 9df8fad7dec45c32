package strandline.edit.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** Gives a long stretch of new shore the skerries of the shore around it, as thickly as they come there. They are copies of real neighbours, and stay close to the stroke. */
final class NewSkerries {
    private static final double LONG_SHORE_MM = 60;
    private static final double SURVEY_MM = 45;
    private static final double LARGEST_SKERRY_MM2 = 22;
    /** With the reach of a repair, this keeps within the promised 25 mm of a stroke. */
    private static final double REACH_MM = 8;

    /** Most tries find no room between the shore and the end of that reach. */
    private static final double TRIES = 3;

    private static final double MOST_TAKEN_SHARE = 0.025;

    private final Region land;
    private final WorldExtent world;

    NewSkerries(Region land, WorldExtent world) {
        this.land = land;
        this.world = world;
    }

    LandAndWaterAreas appliedTo(LandAndWaterAreas landAndWaterAreas, Region drawn) {
        if (drawn.rings().stream().mapToDouble(Line::length).sum() < LONG_SHORE_MM) return landAndWaterAreas;
        Box box = drawn.bounds().grown(SURVEY_MM);
        List<Face> skerries = land.near(box).faces().stream()
                .filter(face -> face.area() < LARGEST_SKERRY_MM2)
                .toList();
        if (skerries.isEmpty()) return landAndWaterAreas;
        Region around = land.near(box);
        double known = around.filter(face -> face.area() >= LARGEST_SKERRY_MM2).rings().stream()
                .flatMap(ring -> Curves.runs(Curves.densified(ring, 1, box), box::contains).stream())
                .mapToDouble(run -> Curves.smoothed(run, 2, 1).length())
                .sum();
        if (known < LONG_SHORE_MM) return landAndWaterAreas;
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
        Rocks placed = new Rocks(
                after,
                drawn,
                SeededRandom.of("manner")
                        .keyed(new Point(drawn.bounds().width(), drawn.bounds().height())));
        for (MeasuredLine shore : fresh) {
            placed.along(
                    shore,
                    TRIES * skerries.size() / known,
                    at -> placed.skerry(shore, at, placed.random.pick(skerries)));
        }

        Region rocks = Region.unionOf(placed.rocks);
        return new LandAndWaterAreas(
                landAndWaterAreas.land().union(rocks), landAndWaterAreas.water().minus(rocks));
    }

    /** The rocks of one stroke, so far. */
    private static final class Rocks {
        private final RegionIndex land;
        private final Region drawn;
        private final RegionIndex stroke;
        private final SeededRandom random;

        private final List<Region> rocks = new ArrayList<>();
        private double allowance;

        Rocks(Region land, Region drawn, SeededRandom random) {
            this.land = new RegionIndex(land.near(drawn.bounds().grown(SURVEY_MM)));
            this.drawn = drawn;
            this.random = random;
            stroke = new RegionIndex(drawn);
            allowance = MOST_TAKEN_SHARE * drawn.area();
        }

        /** At uneven intervals, since they come in clusters. */
        void along(MeasuredLine shore, double perMm, DoubleConsumer add) {
            if (perMm == 0) return;
            for (double at = random.next() / perMm;
                    at < shore.length();
                    at += (0.15 + 2.5 * Math.pow(random.next(), 2)) / perMm) add.accept(at);
        }

        private boolean isInReach(Point point) {
            return stroke.contains(point) || stroke.gapToEdge(point) < REACH_MM - 1;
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
