package strandline.draw.rivers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.rivers.Water;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.draw.Scene;
import strandline.geometry.Box;
import strandline.geometry.Curves;
import strandline.geometry.Line;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;
import strandline.style.Pen;
import strandline.style.Style;

/** Rivers that widen downstream, and the tarns that they pass through. */
public final class RiverPainter {
    /** A river as wide as this runs on under a name, since a gap in it would look like a dam. */
    private static final double UNBROKEN_MM = 0.7;

    private static final Noise PRESSURE = new Noise(90);

    private RiverPainter() {}

    public static List<Mark> paint(Scene scene) {
        Style.Rivers style = scene.style().rivers();
        double bank = style.ink().width() * scene.detail();
        List<Mark> banks = new ArrayList<>();
        List<Mark> water = new ArrayList<>();
        for (Water item : scene.map().rivers().items()) {
            if (!item.bounds().grown(Water.River.MAX_WIDTH_MM).meets(scene.area())) continue;
            int earlierBanks = banks.size();
            int earlierWater = water.size();
            if (item instanceof Water.Tarn tarn && !isInkedAsShore(scene)) {
                banks.add(Mark.Stroke.of(
                        Outlines.of(tarn.water()), new Pen(style.ink().colour(), 3 * bank)));
                water.add(Mark.Fill.of(Outlines.of(tarn.water()), style.water()));
            } else if (item instanceof Water.River river) {
                Walk walk = new Walk(Curves.densified(river.course(), scene.clearsForText() ? 0.3 : 0.5));
                // A spring starts from nothing.
                IntToDoubleFunction half = i -> river.width(walk.distanceTo(i) / walk.length())
                        / 2
                        * (scene.clearsForText()
                                ? 1 + 0.2 * PRESSURE.fractal(walk.line().point(i), 5 * scene.detail(), 2, 0.6)
                                : 1)
                        * (river.sourceWidth() < 0.15 * scene.detail()
                                ? 0.3 + 0.7 * Scalars.ease(0, 4, walk.distanceTo(i))
                                : 1);
                for (List<Integer> reach : reaches(river, walk, scene)) {
                    Line line = Line.of(reach.stream().map(walk.line()::point).toList());
                    banks.add(Mark.Fill.of(
                            Outlines.of(List.of(
                                    Curves.ribbon(line, i -> half.applyAsDouble(reach.get(i)) * 1.15 + bank / 4))),
                            style.ink().colour()));
                    water.add(Mark.Fill.of(
                            Outlines.of(List.of(Curves.ribbon(
                                    line, i -> Math.max(0, between(half.applyAsDouble(reach.get(i)), bank))))),
                            style.water()));
                }
            }
            Stream.concat(banks.stream().skip(earlierBanks), water.stream().skip(earlierWater))
                    .forEach(mark -> scene.owned(item.id(), mark));
        }
        // All the water over all the banks, so that confluences are open.
        banks.addAll(water);
        return banks;
    }

    private static boolean isInkedAsShore(Scene scene) {
        return scene.style().manner().oneShore() && scene.map().shows(LayerId.COASTLINE);
    }

    /** The runs of a course's points that are drawn: not under a name, in a lake or in an estuary, and no scrap between two of those. */
    private static List<List<Integer>> reaches(Water.River river, Walk walk, Scene scene) {
        double end = walk.length() - DrawnShore.estuaryLength(river, scene.map());
        List<Region> lakes = scene.map().rivers().all(Water.Tarn.class).stream()
                .map(Water.Tarn::water)
                .filter(lake -> isInkedAsShore(scene) && lake.bounds().meets(river.bounds()))
                .toList();
        Box area = scene.area().grown(Water.River.MAX_WIDTH_MM);
        List<List<Integer>> reaches = new ArrayList<>(List.of(new ArrayList<>()));
        for (int i = 0; i < walk.line().size(); i++) {
            Point at = walk.line().point(i);
            boolean cut = area.contains(at)
                    && (walk.distanceTo(i) > end + 0.01
                            || lakes.stream().anyMatch(lake -> lake.contains(at))
                            || (scene.clearsForText()
                                    && river.width(walk.distanceTo(i) / walk.length()) < UNBROKEN_MM * scene.detail()
                                    && scene.isUnderText(at))
                            || (isInkedAsShore(scene) && scene.shore().at(at) < -0.3));
            if (cut) reaches.add(new ArrayList<>());
            else reaches.get(reaches.size() - 1).add(i);
        }
        return reaches.stream()
                .filter(reach -> reach.size() > 1
                        && (reach.size() == walk.line().size()
                                || !scene.clearsForText()
                                || walk.distanceTo(reach.get(reach.size() - 1)) - walk.distanceTo(reach.get(0))
                                        > (reach.get(0) == 0 ? 4.5 : 1.5)
                                || reach.get(reach.size() - 1) == walk.line().size() - 1))
                .toList();
    }

    /** Half the water that shows between a river's banks. */
    private static double between(double halfWidth, double bank) {
        return halfWidth * 1.15 - 0.75 * bank;
    }

    /** Water to lay over the coast's ink where a river meets it, so that no mouth is walled off. */
    public static List<Mark> mouths(Scene scene) {
        Style.Rivers style = scene.style().rivers();
        double reach = 0.85 * scene.style().shore().ink().width() * scene.detail();
        List<Mark> marks = new ArrayList<>();
        if (!scene.map().shows(LayerId.RIVERS) || reach == 0) return marks;
        for (Water.River river : scene.map().rivers().all(Water.River.class)) {
            for (int end = 0; end <= 1; end++) {
                double estuary = end == 0 || !DrawnShore.mayReach(river, scene.map(), scene.area())
                        ? 0
                        : DrawnShore.estuaryLength(river, scene.map());
                if (estuary > 0) {
                    Walk walk = new Walk(river.course());
                    double head = walk.length() - estuary;
                    Line neck = Curves.resampled(
                            walk.slice(
                                    Math.max(0, head - 0.8 * river.mouthWidth() - 1.5 * reach),
                                    head + river.mouthWidth()),
                            0.2);
                    marks.add(Mark.Fill.of(
                            Outlines.of(List.of(Curves.ribbon(
                                    neck,
                                    i -> between(
                                            river.width(head / walk.length()) / 2,
                                            style.ink().width() * scene.detail())))),
                            style.water()));
                    continue;
                }
                Point mouth = end == 0 ? river.course().first() : river.course().last();
                double half = between(river.width(end) / 2, style.ink().width() * scene.detail());
                if (half < 0.06
                        || !scene.area().grown(half + reach).contains(mouth)
                        || Math.abs(scene.shore().at(mouth)) > 0.4 * scene.detail()) continue;
                Walk walk = new Walk(river.course());
                Point way = walk.heading(end * walk.length(), reach).times(reach + 0.3 * half);
                marks.add(Mark.Fill.of(
                        Outlines.of(List.of(Curves.ribbon(Line.of(mouth.minus(way), mouth.plus(way)), i -> half))),
                        style.water()));
            }
        }
        return marks;
    }
}
