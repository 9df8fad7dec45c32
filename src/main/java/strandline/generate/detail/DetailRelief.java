package strandline.generate.detail;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.elevation.HeightField;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * The parent's heights, with spurs and valleys in proportion to their slope. The ground sinks towards every stream and
 * rises between them, so the brooks lie in valleys, and flat country stays flat.
 */
final class DetailRelief {
    private static final double SPUR_WAVELENGTH_MM = 30;
    private static final double VALLEY_MM = 10;
    private static final double KNOLL_MM = 7;
    /** Shares of the relief. */
    private static final double KNOLL_SHARE = 0.045;

    private static final double SWELL_SHARE = 0.004;

    private DetailRelief() {}

    static Grid of(DetailEnlargement view, Region land, List<WaterItem.River> rivers, List<Point> knolls) {
        HeightField field = view.parent().elevation().heights();
        Grid parents = field.grid(field.lattice().window(view.source().grown(6)));
        Grid up = parents.map(height -> Math.max(0, height));
        Grid down = parents.map(height -> Math.max(0, -height));
        Grid slopes = Grid.of(
                        up.lattice(), (i, x, y) -> up.slope(new Point(x, y)).length())
                .blurred(1.5);
        Lattice lattice = view.lattice(1);
        Grid shore = DistanceField.signed(land, lattice);
        Grid toRiver = DistanceField.toLines(
                        rivers.stream().map(WaterItem.River::course).toList(), lattice)
                .map(distance -> Math.min(distance, 2 * VALLEY_MM))
                .blurred(1);
        Grid toKnoll = DistanceField.toLines(knolls.stream().map(Line::of).toList(), lattice);
        Noise spurs = view.dice(LayerId.ELEVATION).noise("spurs");
        double hills = view.generates(LayerId.ELEVATION) ? view.number(LayerId.ELEVATION, "hills", 0.45) / 0.45 : 0;
        double relief = view.transform().relief();
        // The run, on the parent, over which a spur rises.
        double run = Math.min(1.5, 7 / view.zoom());
        return Grid.of(lattice, (i, x, y) -> {
            Point home = view.back(new Point(x, y));
            if (shore.get(i) <= 0)
                return -Math.max(
                        1, down.smoothAt(home.x(), home.y()) * Scalars.ease(-1, 0.7 * view.zoom(), -shore.get(i)));
            Point at = view.onPlane(new Point(x, y));
            double base = Math.max(1, up.smoothAt(home.x(), home.y()));
            double room = Scalars.ease(0, VALLEY_MM, toRiver.get(i));
            double ridge = 1
                    - 1.6
                            * Math.abs(spurs.fractal(
                                    at.plus(spurs.drift(at, 20, 2, 0.5).times(3)), SPUR_WAVELENGTH_MM, 3, 0.4));
            double rise = Math.min(0.5 * base, run * slopes.at(home))
                    + SWELL_SHARE * relief * Scalars.ease(0, 12, shore.get(i));
            double knoll = KNOLL_SHARE * relief * Math.exp(-Math.pow(toKnoll.get(i) / KNOLL_MM, 2));
            return Math.max(
                    1,
                    (base + Math.min(1.5, hills) * rise * (room * (0.6 + 0.8 * ridge) - 0.7) + knoll * room)
                            * Scalars.ease(-1, 2.5, shore.get(i)));
        });
    }
}
