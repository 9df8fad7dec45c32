package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.generate.TerrainSurvey;
import strandline.generate.rivers.Meanders;
import strandline.generate.rivers.RiverCourses;
import strandline.generate.rivers.StreamTracer;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/**
 * The parent's rivers, wider and winding, and the brooks that feed them. Brooks are read from the parent's own heights,
 * over its whole sheet, so every detail finds the same ones.
 */
final class DetailRivers {
    /** The ground that a brook drains at its mouth, on the plane, under the usual rain. */
    private static final double BROOK_BASIN_MM2 = 620;

    private static final double SHORTEST_BROOK_MM = 14;
    private static final double BROOK_GAP_MM = 13;
    private static final double MOST_BESIDE_SHARE = 0.55;
    private static final double DESERT_RAIN_SHARE = 0.12;
    private static final double WIDENING = 0.45;

    private final DetailEnlargement view;

    private final RegionIndex shore;
    private final List<WaterItem.River> rivers = new ArrayList<>();

    DetailRivers(DetailEnlargement view, Region dryLand) {
        this.view = view;

        shore = new RegionIndex(dryLand);
    }

    /** Widths are for A3. A river that leaves and comes back is several, under one id. */
    static List<WaterItem.River> bent(DetailEnlargement view, DetailLineWiggles detailLineWiggles) {
        double widening =
                Math.pow(view.zoom(), WIDENING) / view.parent().world().detail();
        List<WaterItem.River> rivers = new ArrayList<>();
        for (WaterItem.River river : view.parent().rivers().all(WaterItem.River.class)) {
            MeasuredLine whole = new MeasuredLine(river.course());
            ToDoubleFunction<Point> width = at -> Scalars.clamp(
                    widening * river.width(whole.nearest(view.back(at)) / whole.length()),
                    WaterItem.River.MIN_WIDTH_MM,
                    WaterItem.River.MAX_WIDTH_MM);
            for (Line run : detailLineWiggles.of(river.course(), 1))
                rivers.add(new WaterItem.River(
                        river.id(),
                        run,
                        river.sourceWidth() < 0.15
                                        && run.first()
                                                        .distance(view.of(
                                                                river.course().first()))
                                                < view.zoom()
                                ? WaterItem.River.MIN_WIDTH_MM
                                : width.applyAsDouble(run.first()),
                        width.applyAsDouble(run.last()),
                        false));
        }
        return rivers;
    }

    List<WaterItem.River> of(List<WaterItem.River> inherited, Region coast) {
        RegionIndex sea = new RegionIndex(coast);
        for (WaterItem.River river : inherited) {
            Point end = river.course().last();
            double reach = 0.3 + 0.12 * view.zoom();
            Optional<Point> mouth = sea.nearestEdge(end)
                    .filter(edge -> edge.distance(end) < reach)
                    .or(() -> nearest(
                                    end,
                                    inherited.stream()
                                            .filter(other -> !other.equals(river))
                                            .toList())
                            .filter(at -> at.distance(end) < reach));
            List<Point> points = river.course().points();
            while (mouth.isPresent()
                    && points.size() > 2
                    && points.get(points.size() - 1).distance(mouth.get()) < reach) {
                points.remove(points.size() - 1);
            }
            mouth.ifPresent(points::add);
            rivers.add(river.along(Line.of(points)));
        }
        if (view.generates(LayerId.RIVERS) && view.number(LayerId.RIVERS, "rainfall", 0.5) > 0) brooks();
        return rivers;
    }

    private static Optional<Point> nearest(Point at, List<WaterItem.River> among) {
        return among.stream()
                .filter(river ->
                        river.bounds().grown(DetailEnlargement.MARGIN_MM).contains(at))
                .map(river -> new MeasuredLine(river.course()))
                .map(measured -> measured.at(measured.nearest(at)))
                .min(Comparator.comparingDouble(at::distance));
    }

    private void brooks() {
        MapDocument parent = view.parent();
        Grid coarse = parent.elevation().heights().grid();
        Grid surface =
                coarse.lattice().cell() * view.zoom() > 5 && coarse.lattice().size() < 1_000_000
                        ? coarse.doubled()
                        : coarse;
        Lattice lattice = surface.lattice();
        parent.rivers()
                .all(WaterItem.River.class)
                .forEach(river -> Curves.densified(river.course(), lattice.cell() / 2)
                        .points()
                        .forEach(point -> surface.set(lattice.index(point), -1)));
        Lattice squares = Lattice.covering(lattice.bounds(), 6);
        boolean[] dry = new boolean[squares.size()];
        parent.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.kind().traits().isDry())
                .forEach(symbol -> dry[squares.index(symbol.at())] = true);
        Drainage drainage = new Drainage(surface, new Noise(0));
        double cell = lattice.cell() * view.zoom();
        float[] flow = drainage.accumulate(
                node -> cell * cell * (dry[squares.index(lattice.point(node))] ? DESERT_RAIN_SHARE : 1));
        double least = Math.max(12 * cell * cell, BROOK_BASIN_MM2)
                * Math.pow(0.1, view.number(LayerId.RIVERS, "rainfall", 0.5) - 0.5);
        for (int[] stream : apart(
                StreamTracer.of(
                        drainage,
                        surface,
                        flow,
                        least,
                        1.3 * TerrainSurvey.UPLAND * view.transform().relief()),
                flow,
                lattice)) {
            Line nodes = Line.of(Arrays.stream(stream).mapToObj(lattice::point).toList());
            if (!nodes.bounds().meets(view.source())) continue;
            SeededRandom random = view.dice(LayerId.RIVERS)
                    .keyed(lattice.point(stream[stream.length - 2]).minus(parent.origin()));
            ItemId id = view.transform().minorId("river", random);
            double width = Math.min(0.5, 0.13 + 0.0036 * Math.sqrt(flow[stream[stream.length - 2]]));
            settled(wound(nodes.map(view::of), cell, random), 3 * cell + 3)
                    .ifPresent(course ->
                            rivers.add(new WaterItem.River(id, course, WaterItem.River.MIN_WIDTH_MM, width, false)));
        }
    }

    /** Down an even slope streams run side by side like a comb's teeth; of such a pair, only the fuller is kept. */
    private List<int[]> apart(List<int[]> streams, float[] flow, Lattice lattice) {
        boolean[] beside = new boolean[flow.length];
        boolean[] dropped = new boolean[flow.length];
        double reach = BROOK_GAP_MM / view.zoom();
        List<int[]> kept = new ArrayList<>();
        for (int[] stream : streams.stream()
                .sorted(Comparator.comparingDouble(each -> -flow[each[each.length - 2]]))
                .toList()) {
            int[] own = Arrays.copyOf(stream, stream.length - 1);
            if (dropped[stream[own.length]]
                    || Arrays.stream(own).filter(node -> beside[node]).count() > MOST_BESIDE_SHARE * own.length) {
                for (int node : own) dropped[node] = true;
                continue;
            }
            kept.add(stream);
            for (int node : own) {
                Lattice window = lattice.window(Box.around(lattice.point(node), reach));
                for (int i = 0; i < window.size(); i++)
                    if (window.point(i).distance(lattice.point(node)) <= reach)
                        beside[lattice.index(window.point(i))] = true;
            }
        }
        return kept;
    }

    /** It is bent off the lattice's eight directions, and round the parent's places. */
    private Line wound(Line nodes, double cell, SeededRandom random) {
        Noise drift = view.dice(LayerId.RIVERS).noise("drift");
        List<Point> places = view.parent().places().all(PlaceItem.Place.class).stream()
                .map(place -> view.of(place.at()))
                .filter(nodes.bounds().grown(20)::contains)
                .toList();
        Line valley = Curves.smoothed(nodes, 1.1 * cell, 1)
                .map(point -> point.plus(
                        drift.drift(view.onPlane(point), 14 + 4 * cell, 2, 0.5).times(1.2 + 0.45 * cell)));
        double winding = view.number(LayerId.RIVERS, "meander", 0.6);
        return Meanders.along(valley, 1, share -> 5 + 3 * share, at -> 0.75 * winding, random.noise("meanders"))
                .map(point -> places.stream()
                        .reduce(
                                point,
                                (at, place) -> at.distance(place) > 12
                                        ? at
                                        : at.plus(at.minus(place)
                                                .unit()
                                                .times(4.5 * Scalars.ease(12, 0, at.distance(place))))));
    }

    /** Its first stretch on land, ended on the first water that it meets, or on the nearest within reach. */
    private Optional<Line> settled(Line line, double reach) {
        List<Line> parts = Curves.runs(line, point -> view.work().grown(-2).contains(point) && shore.contains(point));
        Optional<Line> longest = parts.stream()
                .max(Comparator.comparingDouble(part -> Curves.runs(part, view.extent()::contains).stream()
                                .mapToDouble(Line::length)
                                .sum()
                        + part.length() / 100));
        return longest.flatMap(part -> RiverCourses.joined(part, rivers).or(() -> {
                    Point end = part.last();
                    if (view.work().inset(end) < 3) return Optional.of(part);
                    return Stream.concat(nearest(end, rivers).stream(), shore.nearestEdge(end).stream())
                            .filter(at -> at.distance(end) < reach)
                            .min(Comparator.comparingDouble(end::distance))
                            .map(mouth -> Curves.densified(
                                    Line.of(Stream.concat(part.points().stream(), Stream.of(mouth))
                                            .toList()),
                                    0.8));
                }))
                .filter(course -> course.length() > SHORTEST_BROOK_MM
                        && nearest(course.first(), rivers)
                                .filter(at -> at.distance(course.first()) < 4)
                                .isEmpty());
    }
}
