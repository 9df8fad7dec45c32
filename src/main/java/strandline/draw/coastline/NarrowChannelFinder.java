package strandline.draw.coastline;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.coastline.CoastGesture;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** Finds shores made by hand that face another so closely that two full strokes of the pen would run together. */
final class NarrowChannelFinder {
    static final int GRADES = 3;

    /** Channels are sorted into grades by width. Each grade is this many pen widths wider than the one before. */
    private static final double GRADE_WIDTHS = 0.9;

    private static final int PIECE_EDGES = 32;
    private static final Set<Class<?>> CUTTING = Set.of(
            CoastGesture.CarveWater.class,
            CoastGesture.PaintWater.class,
            CoastGesture.AddLand.class,
            CoastGesture.PaintLand.class);

    private final PaintContext context;
    private final double step;
    private final Lazy<BoxIndex<Line>> shores;
    private final Region cuts;
    private final Box reach;
    private final Lazy<RegionIndex> cut;

    NarrowChannelFinder(PaintContext context, double penWidth) {
        this.context = context;
        step = GRADE_WIDTHS * penWidth;
        cuts = new Region(context.map().coastline().edits().stream()
                .filter(edit -> CUTTING.contains(edit.gesture().getClass()))
                .flatMap(edit -> Stream.of(edit.land(), edit.water()))
                .flatMap(region -> region.near(context.area().grown(PaintContext.MARGIN_MM)).faces().stream())
                .toList());
        reach = cuts.bounds().grown(0.01);
        cut = new Lazy<>(() -> new RegionIndex(cuts));
        shores = new Lazy<>(() -> new BoxIndex<>(
                context.land().stretchesNear(cuts.bounds().grown((GRADES + 1) * step)).stream()
                        .flatMap(NarrowChannelFinder::pieces)
                        .toList(),
                Line::bounds));
    }

    private static Stream<Line> pieces(Line stretch) {
        List<Point> points = stretch.points();
        return IntStream.iterate(0, i -> i < points.size() - 1, i -> i + PIECE_EDGES)
                .mapToObj(i -> Line.of(points.subList(i, Math.min(points.size(), i + PIECE_EDGES + 1))));
    }

    /** The share of the pen's width that leaves water showing, at a grade. */
    static double share(int grade) {
        return 0.3 + 0.2 * grade;
    }

    /** From 0 for the narrowest water off an edge of the shore, to {@link #GRADES} for open water. */
    int grade(Point from, Point to) {

        Point middle = from.towards(to, 0.5);
        if (!reach.contains(middle)) return GRADES;
        Point out = to.minus(from).unit().outward();
        // The distance field is coarse, but it rules out nearly all of a coast at once.
        if (context.shore().at(middle.plus(out.times(GRADES * step + 0.3))) < -0.55 * GRADES * step) return GRADES;
        Point afloat = middle.plus(out.times(0.01));
        for (int grade = 0; grade < GRADES; grade++) {
            Point across = middle.plus(out.times((grade + 1) * step));
            if (shores.get().any(Box.of(List.of(afloat, across)), shore -> shore.crosses(afloat, across)))
                return cut.get().gapToEdge(middle) < 0.01 ? grade : GRADES;
        }
        return GRADES;
    }
}
