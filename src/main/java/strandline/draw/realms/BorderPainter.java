package strandline.draw.realms;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.draw.Java2dPaths;
import strandline.draw.LineGaps;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.DashedLines;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.Pen;

/** The marks along the borders between realms, on land only. */
public final class BorderPainter {
    /** A mark is left out if another realm has drawn one this near, in millimetres. */
    private static final double SHARED_MM = 0.3;
    /** From the middle of a cross to a tip, on A3. */
    private static final double ARM_MM = 0.43;

    private static final double PITCH_MM = 1.15;
    /** The lines of a cross and the dots, as shares of the border pen's width. */
    private static final double ARM_WEIGHT = 0.45;

    private static final double DOT_WEIGHT = 0.8;

    private static final double STIPPLE_PITCH_MM = 0.42;
    private static final double STIPPLE_WIDTH_MM = 1.25;

    private BorderPainter() {}

    /** Plain dots, for a style whose borders lie under everything else. */
    public static List<Mark> dots(PaintContext context) {
        Pen pen = context.style().realms().border().scaled(context.detail());
        List<Mark> marks = new ArrayList<>();
        eachOutline(
                context,
                (ring, own) -> marks.add(DashedLines.along(
                        ring, pen, 0.02, 2.3 * pen.width() + 0.15, own.and(at -> !context.isUnderText(at)))));
        return marks;
    }

    /**
     * Crosses and dots in turn, which no road, track or trail has. They are left out along rivers, and wherever {@code hidden} says that a
     * symbol stands. Realms without colours get a stippled band, which goes on along both banks of a river.
     */
    public static List<Mark> crosses(PaintContext context, RiverBorders rivers, Predicate<Point> hidden) {
        Pen pen = context.style().realms().border().scaled(context.detail());
        if (context.map().realms().items().isEmpty()) return List.of();
        BoxIndex<Footprint> places = new BoxIndex<>(
                context.map().places().all(PlaceItem.Place.class).stream()
                        .filter(place -> context.map().shows(LayerId.PLACES))
                        .map(PlaceItem.Place::ground)
                        .toList(),
                Footprint::bounds);
        Predicate<Point> open = at -> !places.any(Box.around(at, 0), ground -> ground.contains(at)) && !hidden.test(at);
        double arm = Math.max(ARM_MM * context.detail(), 0.7 * pen.width());
        double pitch = arm * PITCH_MM / ARM_MM;
        List<Mark> marks = new ArrayList<>();
        eachOutline(context, (ring, own) -> {
            Line drawn = rivers.onRivers(ring);
            MeasuredLine line = new MeasuredLine(ring);
            BoxIndex<Point> kept = new BoxIndex<>(
                    Curves.densified(drawn, SHARED_MM, context.area().grown(4)).points().stream()
                            .filter(at -> context.area().grown(2).contains(at)
                                    && context.shore().at(at) > -1)
                            .toList(),
                    at -> Box.around(at, SHARED_MM));
            List<Line> arms = new ArrayList<>();
            List<Point> dots = new ArrayList<>();
            for (int i = 0; (i + 0.5) * pitch < line.length(); i++) {
                Point at = line.at(i * pitch);
                if (!own.test(at)
                        || kept.meeting(Box.around(at, 0)).isEmpty()
                        || rivers.toBank(at, 2 * arm) < 1.35 * arm
                        || context.letters().covers(at, LineGaps.MARGIN_MM + 2 * arm)) continue;
                Point way = line.heading(i * pitch, 1).times(arm);
                if (!Stream.of(way, way.outward()).allMatch(tip -> open.test(at.plus(tip)) && open.test(at.minus(tip))))
                    continue;
                if (i % 2 == 1) dots.add(at);
                else Stream.of(way, way.outward()).forEach(tip -> arms.add(Line.of(at.minus(tip), at.plus(tip))));
            }
            marks.add(Mark.Stroke.of(Java2dPaths.of(arms), pen.scaled(ARM_WEIGHT)));
            marks.add(Mark.Stroke.of(Java2dPaths.dots(dots), pen.scaled(DOT_WEIGHT)));
        });
        if (context.style().realms().colours().isEmpty() && pen.draws()) marks.add(0, stipple(context, rivers, open));
        return marks;
    }

    /** Two crosses and the dot between them, for a legend. */
    public static void sample(SymbolPen symbolPen, Pen border) {
        SymbolPen pen = symbolPen.inked(border);
        for (double x : List.of(-0.3, 0.3))
            pen.lines(
                    List.of(SymbolPen.points(x - 0.11, 0, x + 0.11, 0), SymbolPen.points(x, -0.11, x, 0.11)),
                    ARM_WEIGHT);
        pen.line(SymbolPen.points(0, 0, 0.01, 0), DOT_WEIGHT);
    }

    /** The dots are keyed on a lattice, so an edit moves none elsewhere. */
    private static Mark stipple(PaintContext context, RiverBorders rivers, Predicate<Point> open) {
        double pitch = STIPPLE_PITCH_MM * context.detail();
        double width = STIPPLE_WIDTH_MM * context.detail();
        Box area = context.area().grown(2 * width);
        Noise scatter = new Noise(95);
        Set<Point> dots = new LinkedHashSet<>();
        for (Realm realm : context.map().realms().items()) {
            for (Line ring : realm.claim().near(area).rings()) {
                for (Point on :
                        Curves.densified(rivers.onRivers(ring), pitch, area).points()) {
                    if (!area.contains(on) || context.shore().at(on) < 0) continue;
                    double reach = width + Math.abs(rivers.toBank(on, 0));
                    for (int row = (int) Math.floor((on.y() - reach) / pitch); row * pitch < on.y() + reach; row++) {
                        for (int column = (int) Math.floor((on.x() - reach) / pitch);
                                column * pitch < on.x() + reach;
                                column++) {
                            Point dot = new Point(
                                            column + 0.7 * scatter.white(column, row),
                                            row + 0.7 * scatter.white(row, ~column))
                                    .times(pitch);
                            if (dot.distance(on) < reach) dots.add(dot);
                        }
                    }
                }
            }
        }
        return Mark.Stroke.of(
                Java2dPaths.dots(dots.stream()
                        .filter(dot -> context.area().contains(dot)
                                && context.shore().at(dot) > 0.3
                                && !context.isUnderText(dot)
                                && rivers.toBank(dot, 0.3) > 0.2
                                && open.test(dot))
                        .toList()),
                new Pen(context.style().realms().border().colour(), 0.13 * context.detail()));
    }

    /** Each outline near the window, with a test for its points that are in the window, on land, and not on an earlier realm's outline. */
    private static void eachOutline(PaintContext context, BiConsumer<Line, Predicate<Point>> painter) {
        if (!context.style().realms().border().draws()) return;
        Grid shore = context.shore();
        Box area = context.area().grown(1);
        List<RegionIndex> earlier = new ArrayList<>();
        for (Realm realm : context.map().realms().items()) {
            for (Line ring : realm.claim().near(area).rings())
                painter.accept(
                        ring,
                        at -> area.contains(at)
                                && shore.at(at) > 0.3
                                && earlier.stream().noneMatch(other -> other.gapToEdge(at) < SHARED_MM));
            earlier.add(new RegionIndex(realm.claim()));
        }
    }
}
