package strandline.draw.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.rivers.WaterItem;
import strandline.draw.Java2dPaths;
import strandline.draw.LineGaps;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.Pen;
import strandline.style.Style;

/** Rivers that widen downstream, and the tarns that they pass through. */
public final class RiverPainter {
    /** A river as wide as this runs on under a name, since a gap in it would look like a dam. */
    private static final double UNBROKEN_MM = 0.7;

    private static final Noise UNEVENNESS = new Noise(90);

    private RiverPainter() {}

    public static List<Mark> paint(PaintContext context) {
        Style.Rivers style = context.style().rivers();
        double bank = style.ink().width() * context.detail();
        boolean uneven = context.style().artOptions().unevenRivers();
        List<Mark> banks = new ArrayList<>();
        List<Mark> water = new ArrayList<>();
        for (WaterItem item : context.map().rivers().items()) {
            if (!item.bounds().grown(WaterItem.River.MAX_WIDTH_MM).meets(context.area())) continue;
            int earlierBanks = banks.size();
            int earlierWater = water.size();
            if (item instanceof WaterItem.Tarn tarn && !isInkedAsShore(context)) {
                banks.add(Mark.Stroke.of(
                        Java2dPaths.of(tarn.water()), new Pen(style.ink().colour(), 3 * bank)));
                water.add(Mark.Fill.of(Java2dPaths.of(tarn.water()), style.water()));
            } else if (item instanceof WaterItem.River river) {
                MeasuredLine measured = new MeasuredLine(Curves.densified(river.course(), uneven ? 0.3 : 0.5));
                // A river tapers to a point at its spring.
                DoubleUnaryOperator half = along -> river.width(along / measured.length())
                        / 2
                        * (uneven ? 1 + 0.2 * UNEVENNESS.fractal(measured.at(along), 5 * context.detail(), 2, 0.6) : 1)
                        * (river.sourceWidth() < 0.15 * context.detail() ? 0.3 + 0.7 * Scalars.ease(0, 4, along) : 1);
                LineGaps gaps = new LineGaps(
                        measured,
                        context.letters(),
                        bank / 2,
                        along -> context.clearsForText()
                                && river.width(along / measured.length()) < UNBROKEN_MM * context.detail());
                banks.addAll(gaps.hairlines(style.ink().colour()));
                for (LineGaps.Span reach : reaches(river, measured, context).stream()
                        .flatMap(whole -> gaps.around(whole).stream())
                        .toList()) {
                    double[] stations = stations(measured, reach);
                    Line line = Line.of(
                            Arrays.stream(stations).mapToObj(measured::at).toList());
                    if (line.size() < 2) continue;
                    banks.add(Mark.Fill.of(
                            Java2dPaths.of(List.of(
                                    Curves.ribbon(line, i -> half.applyAsDouble(stations[i]) * 1.15 + bank / 4))),
                            style.ink().colour()));
                    water.add(Mark.Fill.of(
                            Java2dPaths.of(List.of(Curves.ribbon(
                                    line, i -> Math.max(0, between(half.applyAsDouble(stations[i]), bank))))),
                            style.water()));
                }
            }
            Stream.concat(banks.stream().skip(earlierBanks), water.stream().skip(earlierWater))
                    .forEach(mark -> context.owned(item.id(), mark));
        }
        // All the water over all the banks, so that confluences are open.
        banks.addAll(water);
        return banks;
    }

    private static boolean isInkedAsShore(PaintContext context) {
        return context.style().artOptions().oneShore() && context.map().shows(LayerId.COASTLINE);
    }

    /** The distances along a line of a stretch's ends, and of the line's points between them. */
    private static double[] stations(MeasuredLine measured, LineGaps.Span span) {
        DoubleStream inner = IntStream.range(0, measured.line().size())
                .mapToDouble(measured::distanceTo)
                .filter(along -> along > span.from() + 0.01 && along < span.to() - 0.01);
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(span.from()), inner), DoubleStream.of(span.to()))
                .toArray();
    }

    /** The stretches of a course that are drawn. Those in a lake or an estuary are left out, as are very short ones between them. */
    private static List<LineGaps.Span> reaches(WaterItem.River river, MeasuredLine measured, PaintContext context) {
        double end = measured.length() - InkedShoreline.estuaryLength(river, context.map());
        List<Region> lakes = context.map().rivers().all(WaterItem.Tarn.class).stream()
                .map(WaterItem.Tarn::water)
                .filter(lake -> isInkedAsShore(context) && lake.bounds().meets(river.bounds()))
                .toList();
        Box area = context.area().grown(WaterItem.River.MAX_WIDTH_MM);
        List<List<Integer>> reaches = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < measured.line().size(); i++) {
            Point at = measured.line().point(i);
            boolean cut = area.contains(at)
                    && (measured.distanceTo(i) > end + 0.01
                            || lakes.stream().anyMatch(lake -> lake.contains(at))
                            || (isInkedAsShore(context) && context.shore().at(at) < -0.3));
            if (cut) reaches.add(new ArrayList<>());
            else reaches.get(reaches.size() - 1).add(i);
        }
        return reaches.stream()
                .filter(reach -> reach.size() > 1
                        && (reach.size() == measured.line().size()
                                || !context.clearsForText()
                                || measured.distanceTo(reach.get(reach.size() - 1)) - measured.distanceTo(reach.get(0))
                                        > (reach.get(0) == 0 ? 4.5 : 1.5)
                                || reach.get(reach.size() - 1)
                                        == measured.line().size() - 1))
                .map(reach -> new LineGaps.Span(
                        measured.distanceTo(reach.get(0)), measured.distanceTo(reach.get(reach.size() - 1))))
                .toList();
    }

    /** Half the water that shows between a river's banks. */
    private static double between(double halfWidth, double bank) {
        return halfWidth * 1.15 - 0.75 * bank;
    }

    /** Water to lay over the coast's ink where a river meets it, so that no line crosses the mouth. */
    public static List<Mark> mouths(PaintContext context) {
        Style.Rivers style = context.style().rivers();
        double reach = 0.85 * context.style().shore().ink().width() * context.detail();
        List<Mark> marks = new ArrayList<>();
        if (!context.map().shows(LayerId.RIVERS) || reach == 0) return marks;
        for (WaterItem.River river : context.map().rivers().all(WaterItem.River.class)) {
            for (int end = 0; end <= 1; end++) {
                double estuary = end == 0 || !InkedShoreline.mayReach(river, context.map(), context.area())
                        ? 0
                        : InkedShoreline.estuaryLength(river, context.map());
                if (estuary > 0) {
                    MeasuredLine measured = new MeasuredLine(river.course());
                    double head = measured.length() - estuary;
                    Line neck = Curves.resampled(
                            measured.slice(
                                    Math.max(0, head - 0.8 * river.mouthWidth() - 1.5 * reach),
                                    head + river.mouthWidth()),
                            0.2);
                    marks.add(Mark.Fill.of(
                            Java2dPaths.of(List.of(Curves.ribbon(
                                    neck,
                                    i -> between(
                                            river.width(head / measured.length()) / 2,
                                            style.ink().width() * context.detail())))),
                            style.water()));
                    continue;
                }
                Point mouth = end == 0 ? river.course().first() : river.course().last();
                double half = between(river.width(end) / 2, style.ink().width() * context.detail());
                if (half < 0.06
                        || !context.area().grown(half + reach).contains(mouth)
                        || Math.abs(context.shore().at(mouth)) > 0.4 * context.detail()) continue;
                MeasuredLine measured = new MeasuredLine(river.course());
                Point way = measured.heading(end * measured.length(), reach).times(reach + 0.3 * half);
                marks.add(Mark.Fill.of(
                        Java2dPaths.of(List.of(Curves.ribbon(Line.of(mouth.minus(way), mouth.plus(way)), i -> half))),
                        style.water()));
            }
        }
        return marks;
    }
}
