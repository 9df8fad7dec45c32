package strandline.generate.detail;

import java.util.List;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.generate.coastline.ShoreRoughness;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * The parent's shore with coves, rocks and beaches. Noise is added to the distance from that shore, more where the parent
 * is ragged, and the new shore is traced from the sum. The noise dies away in narrows, and beside everything that must
 * keep its side, so no strait closes and no town drowns.
 */
final class DetailShore {
    /** The most that the shore sways, in the parent's millimetres and in the detail's. */
    private static final double SWAY_SHARE = 0.55;

    private static final double MOST_SWAY_MM = 9;
    private static final double CELL_MM = 0.4;
    private static final double SMALLEST_ROCK_MM2 = 0.9;
    private static final double SMALLEST_POND_MM2 = 14;

    private DetailShore() {}

    /** The distance from the parent's own shore, positive on land. */
    static Grid plain(DetailEnlargement view) {
        return DistanceField.signed(view.of(view.parent().land()), view.lattice(view.zoom() < 3.5 ? 0.5 : 0.8))
                .map(distance -> Scalars.clamp(distance, -DetailEnlargement.MARGIN_MM, DetailEnlargement.MARGIN_MM));
    }

    /** {@code fixed} are the lines and points beside which the shore stays as it is. */
    static Region of(DetailEnlargement view, Grid plain, List<Line> fixed) {
        double zoom = view.zoom();
        double ruggedness = view.generates(LayerId.COASTLINE) ? view.number(LayerId.COASTLINE, "ruggedness", 0.5) : 0;
        double islets = view.generates(LayerId.COASTLINE) ? view.number(LayerId.COASTLINE, "islets", 0.5) : 0;
        double sway = Math.min(MOST_SWAY_MM, SWAY_SHARE * zoom) * Math.min(1.25, 2 * ruggedness);
        double offing = Math.min(8, 0.5 + 0.85 * zoom);
        SeededRandom random = view.dice(LayerId.COASTLINE);
        Noise crags = random.noise("crags");
        Noise coves = random.noise("coves");
        Noise rocks = random.noise("rocks");
        Grid depth = plain.blurred(0.04 * zoom);
        Grid parents = ShoreRoughness.spread(view.parent().land(), view.source(), 1, 3);
        Lattice coarse = view.lattice(1.2);
        Grid gist = plain.resampled(coarse).blurred(0.6 + 0.7 * sway);
        Grid toFixed = DistanceField.toLines(fixed, coarse);
        Grid free = Grid.of(
                coarse,
                (i, x, y) -> Math.abs(gist.get(i)) > 3 * sway + offing
                        ? 0
                        : Scalars.ease(1.2, 2.5 + 2.2 * sway, toFixed.get(i)));
        Grid open = Grid.of(
                        coarse,
                        (i, x, y) -> free.get(i) == 0
                                ? 0
                                : Scalars.ease(
                                        0.4, 0.85, gist.slope(new Point(x, y)).length()))
                .blurred(1.2);
        // Even a ragged shore has pockets of sand between its points.
        Grid rock = Grid.of(
                coarse,
                (i, x, y) -> free.get(i) == 0
                        ? 0
                        : Scalars.ease(-0.45, 0.55, parents.at(view.back(new Point(x, y))) + ruggedness - 0.5)
                                * Scalars.ease(
                                        -0.55,
                                        0.05,
                                        coves.at(view.onPlane(new Point(x, y)).plus(900, 0), 48)));
        double wavelength = 9 + 1.6 * zoom;
        int octaves = (int) Math.round(Math.log(wavelength / 0.9) / Math.log(2));
        Grid field = Grid.of(view.lattice(CELL_MM), (i, x, y) -> {
            double inland = depth.at(x, y);
            double share = inland > 2.8 * sway + 1 || inland < -1.6 * sway - offing ? 0 : free.at(x, y);
            if (share == 0) return inland;
            Point at = view.onPlane(new Point(x, y));
            double hard = rock.at(x, y);
            Point bent = at.plus(crags.drift(at, 0.35 * wavelength, 3, 0.5).times(0.07 * wavelength * hard));
            double land = inland
                    + share
                            * open.at(x, y)
                            * sway
                            * ((0.55 + 0.75 * hard) * crags.fractal(bent, wavelength, octaves, 0.36 + 0.3 * hard)
                                    + 0.2
                                    - (0.7 + 0.9 * hard) * Scalars.ease(0.25, 0.7, coves.at(bent, wavelength)));
            if (inland > -0.8 || islets == 0) return land;
            double bar = 1.42
                    - 0.5 * islets
                    - 0.6 * hard
                    - 0.45 * rocks.at(at.plus(0, 900), 30)
                    + Math.pow(inland / offing, 4)
                    + 2 * (1 - share)
                    + 0.6 * Scalars.ease(-2.5, -0.8, inland);
            return Math.max(land, 2 * (rocks.fractal(bent, 3 + 0.2 * zoom, 3, 0.45) - bar));
        });
        List<Line> rings = Contours.ringsAbove(field, 0).stream()
                .filter(ring -> ring.signedArea() > SMALLEST_ROCK_MM2 || ring.signedArea() < -SMALLEST_POND_MM2)
                .toList();
        return Region.ofRings(Parallel.map(rings, ring -> Curves.simplified(Curves.rounded(ring, 2), 0.008)));
    }
}
