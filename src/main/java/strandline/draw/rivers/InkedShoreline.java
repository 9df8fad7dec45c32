package strandline.draw.rivers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/** The land whose outline is inked. Tarns and estuaries are cut out of it if the style asks for that.  */
public final class InkedShoreline {
    /** On A3, a river this wide at the sea has an estuary. The next two constants are its length and half width, in river widths. */
    private static final double GREAT_MM = 0.6;

    private static final double LENGTH_WIDTHS = 11;
    private static final double FLARE_WIDTHS = 1.5;
    private static final double LONGEST_MM = 15;

    private InkedShoreline() {}

    /** The result is correct only inside {@code near}. */
    public static Region of(MapDocument map, Box near) {
        if (!map.shows(LayerId.RIVERS)) return map.land();
        List<Region> water = new ArrayList<>();
        if (map.style().artOptions().oneShore())
            map.rivers().all(WaterItem.Tarn.class).forEach(tarn -> water.add(tarn.water()));
        for (WaterItem.River river : map.rivers().all(WaterItem.River.class))
            if (mayReach(river, map, near)) estuary(river, map).ifPresent(water::add);
        Region land = map.land();
        for (Region each : water) if (each.bounds().meets(near)) land = land.minus(each);
        return land;
    }

    /** Whether a river's estuary, if it has one, could lie in a box. */
    static boolean mayReach(WaterItem.River river, MapDocument map, Box box) {
        return box.inset(river.course().last())
                > -(LONGEST_MM + 5) * map.world().detail() - 3 * river.mouthWidth();
    }

    /** How far up from the sea a river is open water. */
    static double estuaryLength(WaterItem.River river, MapDocument map) {
        double unit = map.world().detail();
        Point mouth = river.course().last();
        if (!map.style().artOptions().estuaries()
                || !map.shows(LayerId.COASTLINE)
                || river.mouthWidth() < GREAT_MM * unit
                || shoresIn(Box.around(mouth, RiverCourses.TOUCH_MM), map).stream()
                        .noneMatch(shore -> shore.gapTo(mouth) < RiverCourses.TOUCH_MM)) return 0;
        // A river that parts into a delta has only a short one.
        MeasuredLine course = new MeasuredLine(river.course());
        boolean parted =
                map.rivers().all(WaterItem.River.class).stream().anyMatch(arm -> RiverCourses.leaves(arm, river));
        double most = Math.min(Math.min(LONGEST_MM * unit, course.length() / 3), LENGTH_WIDTHS * river.mouthWidth())
                / (parted ? 3 : 1);
        // It stops short of bridges and towns, and of a bend that comes back to the shore.
        Box near = Box.around(mouth, most + 5 * unit);
        List<MeasuredLine> shores = shoresIn(near, map);
        List<PlaceItem> sites = map.places().items().stream()
                .filter(item -> item.bounds().meets(near) && !(item instanceof PlaceItem.Road road && road.sea()))
                .toList();
        double length = 0;
        while (length < most) {
            Point at = course.at(course.length() - length - unit);
            double inland = 0.3 * length;
            if (shores.stream().anyMatch(shore -> shore.gapTo(at) < inland)
                    || sites.stream()
                            .anyMatch(item -> item.shape().gapTo(at)
                                    < river.mouthWidth() + item.drawnWidth().orElse(unit) / 2)) break;
            length += 0.5 * unit;
        }
        return length < 2 * unit ? 0 : length;
    }

    private static List<MeasuredLine> shoresIn(Box box, MapDocument map) {
        return map.land().stretchesNear(box).stream().map(MeasuredLine::new).toList();
    }

    private static Optional<Region> estuary(WaterItem.River river, MapDocument map) {
        double length = estuaryLength(river, map);
        if (length == 0) return Optional.empty();
        MeasuredLine measured = new MeasuredLine(river.course());
        double width = river.mouthWidth();
        double flare = Math.min(FLARE_WIDTHS * width, length / 5);
        Noise banks = river.id().random().noise("banks");
        List<Region> pools = new ArrayList<>();
        for (double up = 0; up <= length; up += 0.3 * width)
            pools.add(Region.enclosedBy(Line.circle(
                    measured.at(measured.length() - up),
                    0.68 * width + flare * Math.pow(1 - up / length, 1.7) * (1 + 0.3 * banks.at(up / (2 * width), 0.5)),
                    20)));
        return Optional.of(Region.unionOf(pools));
    }
}
