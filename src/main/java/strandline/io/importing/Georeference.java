package strandline.io.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import strandline.document.Projection;
import strandline.document.Sheet;
import strandline.generate.coastline.CoastGenerator;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.Scalars;

/** Chooses how a file's coordinates go onto the sheet. */
final class Georeference {
    /** Wider than this, in degrees, a region no longer suits a projection about one point. */
    private static final double WIDEST_REGION = 60;

    private Georeference() {}

    /** The map's own projection, if it suits these coordinates and puts them on the sheet. */
    static Optional<Projection> existing(Sheet sheet, List<Point> points, Positions positions) {
        return Optional.ofNullable(sheet.projection())
                .filter(kept -> positions == Positions.DEGREES
                        ? kept.isGeographic()
                        : kept.kind()
                                == (positions == Positions.PLANE ? Projection.Kind.PLANAR : Projection.Kind.PICTURE))
                .filter(kept -> points.stream().map(kept::toSheet).anyMatch(sheet.bounds()::contains));
    }

    /** The way onto a map that is there already: as its coast came in, or else as it exports itself. */
    static UnaryOperator<Point> onto(ImportRequest request, List<Point> points, Positions positions) {
        Sheet sheet = request.base().sheet();
        if (positions == Positions.SHEET) return point -> point;
        return existing(sheet, points, positions)
                        .or(() -> Optional.of(sheet.geography())
                                .filter(own -> own.isGeographic() == (positions == Positions.DEGREES)))
                        .orElseThrow(
                                () -> request.refusal(
                                        positions == Positions.DEGREES
                                                ? "it has longitudes and latitudes, but the map's coast was imported in other coordinates"
                                                : "it has projected coordinates, but the map's coast was not imported in them; if they are millimetres on the sheet, give --positions sheet"))
                ::toSheet;
    }

    /** A sheet with a new projection that fits the points, and a true scale. Azgaar's degrees are {@code linear} in its pixels, as a globe's are only at the equator. */
    static Sheet fitted(
            List<Point> points, Positions positions, boolean linear, Drafting.Cuts cuts, Drafting drafting) {
        Box bounds = Box.of(points);
        boolean geographic = positions == Positions.DEGREES;
        Projection unit = geographic && linear
                ? new Projection(
                        Projection.Kind.CYLINDRICAL, new Point(bounds.centre().x(), 0), Point.ZERO, 1)
                : geographic
                        ? globe(points, bounds)
                        : new Projection(
                                positions == Positions.PLANE ? Projection.Kind.PLANAR : Projection.Kind.PICTURE,
                                bounds.centre(),
                                Point.ZERO,
                                1);
        Box flat = Box.of(points.stream().map(unit::toSheet).toList());
        Box data =
                flat.longSide() < 1e-9 ? flat.grown(10) : flat.union(Box.around(flat.centre(), flat.longSide() / 50));
        Drafting.Fit fit = drafting.fit(data, cuts, CoastGenerator.SEA_ROOM);
        Sheet sheet = fit.sheet();
        // Projected files are nearly always in metres; tiny numbers are a drawing's own units.
        double kilometres = geographic
                ? 1 / fit.scale()
                : data.longSide() > 2000 && positions == Positions.PLANE
                        ? 0.001 / fit.scale()
                        : sheet.kilometresPerMm();
        return new Sheet(
                sheet.width(),
                sheet.height(),
                Scalars.clamp(kilometres, 0.00001, 1000),
                new Projection(unit.kind(), unit.centre(), fit.shift(), fit.scale()),
                sheet.underlay());
    }

    /** Centred opposite the widest gap in longitude, so that land across the antimeridian is kept together. */
    private static Projection globe(List<Point> points, Box bounds) {
        double[] longitudes = points.stream()
                .mapToDouble(point -> Math.IEEEremainder(point.x(), 360))
                .sorted()
                .toArray();
        double west = longitudes[0];
        double span = longitudes[longitudes.length - 1] - west;
        for (int i = 1; i < longitudes.length; i++) {
            double around = 360 - (longitudes[i] - longitudes[i - 1]);
            if (around < span - 1e-9 && around < 270) {
                span = around;
                west = longitudes[i];
            }
        }
        boolean region = span < WIDEST_REGION && bounds.height() < WIDEST_REGION;
        Point centre = new Point(
                Math.IEEEremainder(west + span / 2, 360),
                Scalars.clamp(bounds.centre().y(), region ? -90 : -60, region ? 90 : 60));
        return new Projection(region ? Projection.Kind.CONFORMAL : Projection.Kind.CYLINDRICAL, centre, Point.ZERO, 1);
    }
}
