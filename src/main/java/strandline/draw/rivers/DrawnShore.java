package strandline.draw.rivers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.Site;
import strandline.document.rivers.Water;
import strandline.generate.rivers.Courses;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Walk;

/** The land as it is inked: less its tarns and the estuaries of its great rivers, if the style draws all water alike.  */
public final class DrawnShore {
    /** On A3: a river this wide at the sea has an estuary, whose length and half width are the next two in its widths. */
    private static final double GREAT_MM = 0.6;

    private static final double LENGTH_WIDTHS = 11;
    private static final double FLARE_WIDTHS = 1.5;
    private static final double LONGEST_MM = 15;

    private DrawnShore() {}

    /** Good within a box. */
    public static Region of(MapDocument map, Box near) {
        if (!map.style().manner().oneShore() || !map.shows(LayerId.RIVERS)) return map.land();
        List<Region> water = new ArrayList<>(map.rivers().all(Water.Tarn.class).stream()
                .map(Water.Tarn::water)
                .toList());
        for (Water.River river : map.rivers().all(Water.River.class))
            if (mayReach(river, map, near)) estuary(river, map).ifPresent(water::add);
        Region land = map.land();
        for (Region each : water) if (each.bounds().meets(near)) land = land.minus(each);
        return land;
    }

    /** Whether a river's estuary, if it has one, could lie in a box. */
    static boolean mayReach(Water.River river, MapDocument map, Box box) {
        return box.inset(river.course().last())
                > -(LONGEST_MM + 5) * map.world().detail() - 3 * river.mouthWidth();
    }

    /** How far up from the sea a river is open water. */
    static double estuaryLength(Water.River river, MapDocument map) {
        double unit = map.world().detail();
        Point mouth = river.course().last();
        if (!map.style().manner().oneShore()
                || !map.shows(LayerId.COASTLINE)
                || river.mouthWidth() < GREAT_MM * unit
                || shoresIn(Box.around(mouth, Courses.TOUCH_MM), map).stream()
                        .noneMatch(shore -> shore.gapTo(mouth) < Courses.TOUCH_MM)) return 0;
        // A river that parts into a delta has only a short one.
        Walk course = new Walk(river.course());
        boolean parted = map.rivers().all(Water.River.class).stream().anyMatch(arm -> Courses.leaves(arm, river));
        double most = Math.min(Math.min(LONGEST_MM * unit, course.length() / 3), LENGTH_WIDTHS * river.mouthWidth())
                / (parted ? 3 : 1);
        // It stops short of bridges and towns, and of a bend that comes back to the shore.
        Box near = Box.around(mouth, most + 5 * unit);
        List<Walk> shores = shoresIn(near, map);
        List<Site> sites = map.places().items().stream()
                .filter(site -> site.bounds().meets(near) && !(site instanceof Site.Road road && road.sea()))
                .toList();
        double length = 0;
        while (length < most) {
            Point at = course.at(course.length() - length - unit);
            double inland = 0.3 * length;
            if (shores.stream().anyMatch(shore -> shore.gapTo(at) < inland)
                    || sites.stream()
                            .anyMatch(site -> site.figure().gapTo(at)
                                    < river.mouthWidth() + site.drawnWidth().orElse(unit) / 2)) break;
            length += 0.5 * unit;
        }
        return length < 2 * unit ? 0 : length;
    }

    private static List<Walk> shoresIn(Box box, MapDocument map) {
        return map.land().stretchesNear(box).stream().map(Walk::new).toList();
    }

    private static Optional<Region> estuary(Water.River river, MapDocument map) {
        double length = estuaryLength(river, map);
        if (length == 0) return Optional.empty();
        Walk walk = new Walk(river.course());
        double width = river.mouthWidth();
        double flare = Math.min(FLARE_WIDTHS * width, length / 5);
        Noise banks = Dice.of(river.id()).noise("banks");
        List<Region> pools = new ArrayList<>();
        for (double up = 0; up <= length; up += 0.3 * width)
            pools.add(Region.enclosedBy(Line.circle(
                    walk.at(walk.length() - up),
                    0.68 * width + flare * Math.pow(1 - up / length, 1.7) * (1 + 0.3 * banks.at(up / (2 * width), 0.5)),
                    20)));
        return Optional.of(Region.unionOf(pools));
    }
}
