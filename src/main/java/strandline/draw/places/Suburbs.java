package strandline.draw.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.document.rivers.Water;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Nib;
import strandline.draw.art.Ships;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.geometry.RegionIndex;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;
import strandline.style.Manner;
import strandline.style.Pen;

/** A town that a detail sheet shows large: its heart as a townscape, houses along the ground around that, and boats at its quay. */
final class Suburbs {
    /** A settlement this many times its usual width has room for them. */
    private static final double LARGE = 1.65;

    private static final double HEART_WIDTHS = 1.35;
    private static final double HOUSE_MM = 2.5;

    private Suburbs() {}

    static boolean surround(Site.Place place, Scene scene) {
        return scene.map().isDetail()
                && place.type().isSettlement()
                && place.size() > LARGE * place.type().usualWidth() * scene.detail()
                && scene.style().manner().settlements() == Manner.Settlements.TOWNSCAPES;
    }

    static void paint(Site.Place place, Scene scene, String culture, List<Mark> marks) {
        double unit = scene.detail();
        Pen ink = scene.style().symbols().ink().scaled(0.9 * unit);
        Dice dice = Dice.of(place.id());
        Box ground = place.bounds();
        double heart = HEART_WIDTHS * place.type().usualWidth() * unit;
        RegionIndex land = new RegionIndex(scene.landNear(ground.grown(place.size())));
        List<Walk> rivers = scene.map().rivers().all(Water.River.class).stream()
                .filter(river -> river.bounds().meets(ground))
                .map(river -> new Walk(river.course()))
                .toList();
        double house = HOUSE_MM * unit;
        List<Point> plots = new ArrayList<>(List.of(place.at().plus(0, 0.38 * heart)));
        List<Point> berths = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            Point at = ground.centre()
                    .plus(Point.polar(Math.sqrt(dice.next()), dice.angle()).times(0.46 * place.size()));
            Point plot = new Point(at.x(), Scalars.mix(ground.centre().y(), at.y(), 0.8));
            if (land.contains(plot)
                    && land.gapToEdge(plot) > 0.55 * house
                    && rivers.stream().allMatch(river -> river.gapTo(plot) > house)
                    && !Box.around(place.at().plus(0, 0.22 * heart), 0.5 * heart, 0.3 * heart)
                            .contains(plot)
                    && plots.stream()
                            .allMatch(other -> Math.abs(other.x() - plot.x()) > 0.9 * house
                                    || Math.abs(other.y() - plot.y()) > 0.62 * house)) plots.add(plot);
            if (place.type() == PlaceType.PORT
                    && !land.contains(at)
                    && land.gapToEdge(at) > 2.2 * unit
                    && berths.size() < 3
                    && berths.stream().allMatch(other -> other.distance(at) > 4.2 * unit)) berths.add(at);
        }
        for (Point berth : berths) {
            Point quay = land.nearestEdge(berth).orElse(berth);
            Point aside = berth.minus(quay).unit().outward().times(0.3 * unit);
            Point end = quay.towards(berth, 0.75);
            new Nib(marks, Point.ZERO, 1, ink, dice)
                    .shape(
                            List.of(quay.plus(aside), end.plus(aside), end.minus(aside), quay.minus(aside)),
                            scene.style().symbols().walls());
            Ships.boat(
                    new Nib(marks, berth.plus(0, 0.6 * unit), 3.2 * unit, ink, dice).facing(dice.sign()),
                    scene.style().symbols());
        }
        Point gate = plots.get(0);
        plots.sort(Comparator.comparingDouble(Point::y));
        for (Point plot : plots) {
            if (plot.equals(gate))
                new Townscapes(
                                new Nib(marks, place.at(), heart, ink, Dice.of(place.id())),
                                scene.style().symbols(),
                                culture)
                        .draw(place.type() == PlaceType.PORT ? PlaceType.TOWN : place.type());
            else
                new Townscapes(
                                new Nib(marks, plot, house, ink.scaled(0.85), dice.keyed(plot.minus(place.at()))),
                                scene.style().symbols(),
                                culture)
                        .dwelling(0, 0.2, 1);
        }
    }
}
