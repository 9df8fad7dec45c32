package strandline.draw.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import strandline.common.Scalars;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.ShipSymbols;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.ArtOptions;
import strandline.style.Pen;

/** A town that a detail sheet shows large: a townscape in the middle, houses around it, and boats at its quay. */
final class LargeTownSymbol {
    /** A settlement this many times its usual width is drawn in this way. */
    private static final double LARGE = 1.65;

    private static final double HEART_WIDTHS = 1.35;
    private static final double HOUSE_MM = 2.5;

    private LargeTownSymbol() {}

    static boolean surround(PlaceItem.Place place, PaintContext context) {
        return context.map().isDetail()
                && place.type().isSettlement()
                && place.size() > LARGE * place.type().usualWidth() * context.detail()
                && context.style().artOptions().settlements() == ArtOptions.Settlements.TOWNSCAPES;
    }

    static void paint(PlaceItem.Place place, PaintContext context, String culture, List<Mark> marks) {
        double unit = context.detail();
        Pen ink = context.style().symbols().ink().scaled(0.9 * unit);
        SeededRandom random = place.id().random();
        Box ground = place.bounds();
        double heart = HEART_WIDTHS * place.type().usualWidth() * unit;
        RegionIndex land = new RegionIndex(context.landNear(ground.grown(place.size())));
        List<MeasuredLine> rivers = context.map().rivers().all(WaterItem.River.class).stream()
                .filter(river -> river.bounds().meets(ground))
                .map(river -> new MeasuredLine(river.course()))
                .toList();
        double house = HOUSE_MM * unit;
        List<Point> plots = new ArrayList<>(List.of(place.at().plus(0, 0.38 * heart)));
        List<Point> berths = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            Point at = ground.centre()
                    .plus(Point.polar(Math.sqrt(random.next()), random.angle()).times(0.46 * place.size()));
            Point plot = new Point(at.x(), Scalars.mix(ground.centre().y(), at.y(), 0.8));
            if (land.contains(plot)
                    && land.gapToEdge(plot) > 0.55 * house
                    && rivers.stream().allMatch(river -> river.gapTo(plot) > house)
                    && !Box.around(place.at().plus(0, 0.22 * heart), 0.5 * heart, 0.3 * heart)
                            .contains(plot)
                    && plots.stream()
                            .allMatch(other -> Math.abs(other.x() - plot.x()) > 0.9 * house
                                    || Math.abs(other.y() - plot.y()) > 0.62 * house)) plots.add(plot);
            if (place.type().hasHarbour()
                    && !land.contains(at)
                    && land.gapToEdge(at) > 2.2 * unit
                    && berths.size() < 3
                    && berths.stream().allMatch(other -> other.distance(at) > 4.2 * unit)) berths.add(at);
        }
        for (Point berth : berths) {
            Point quay = land.nearestEdge(berth).orElse(berth);
            Point aside = berth.minus(quay).unit().outward().times(0.3 * unit);
            Point end = quay.towards(berth, 0.75);
            new SymbolPen(marks, Point.ZERO, 1, ink, random)
                    .shape(
                            List.of(quay.plus(aside), end.plus(aside), end.minus(aside), quay.minus(aside)),
                            context.style().symbols().walls());
            ShipSymbols.boat(
                    new SymbolPen(marks, berth.plus(0, 0.6 * unit), 3.2 * unit, ink, random).facing(random.sign()),
                    context.style().symbols());
        }
        Point gate = plots.get(0);
        plots.sort(Comparator.comparingDouble(Point::y));
        for (Point plot : plots) {
            if (plot.equals(gate))
                new SettlementSymbols(
                                new SymbolPen(
                                        marks,
                                        place.at(),
                                        heart,
                                        ink,
                                        place.id().random()),
                                context.style().symbols(),
                                culture)
                        .draw(place.type().traits().rank(), false);
            else
                new SettlementSymbols(
                                new SymbolPen(
                                        marks, plot, house, ink.scaled(0.85), random.keyed(plot.minus(place.at()))),
                                context.style().symbols(),
                                culture)
                        .dwelling(0, 0.2, 1);
        }
    }
}
