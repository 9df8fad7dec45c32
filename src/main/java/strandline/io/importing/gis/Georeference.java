package strandline.io.importing.gis;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import strandline.common.Scalars;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Sheet;
import strandline.generate.coastline.CoastGenerator;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.importing.CoordinateKind;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.ImportedMapBuilder;

/** Chooses how a file's coordinates go onto the sheet. */
public final class Georeference {
    /** Wider than this, in degrees, a region no longer suits a projection about one point. */
    private static final double WIDEST_REGION = 60;

    private Georeference() {}

    /** The map's own projection, if it suits these coordinates and puts them on the sheet. */
    public static Optional<Projection> existing(Sheet sheet, List<Point> points, CoordinateKind coordinateKind) {
        return Optional.ofNullable(sheet.projection())
                .filter(kept -> coordinateKind == CoordinateKind.DEGREES
                        ? kept.isGeographic()
                        : kept.kind()
                                == (coordinateKind == CoordinateKind.PLANE
                                        ? Projection.Kind.PLANAR
                                        : Projection.Kind.PICTURE))
                .filter(kept -> points.stream().map(kept::toSheet).anyMatch(sheet.bounds()::contains));
    }

    /** The way onto a map that is there already: as its coast came in, or else as it exports itself. */
    public static UnaryOperator<Point> onto(ImportRequest request, List<Point> points, CoordinateKind coordinateKind) {
        Sheet sheet = request.base().sheet();
        if (coordinateKind == CoordinateKind.SHEET) return point -> point;
        return existing(sheet, points, coordinateKind)
                        .or(() -> Optional.of(sheet.geography())
                                .filter(own -> own.isGeographic() == (coordinateKind == CoordinateKind.DEGREES)))
                        .orElseThrow(
                                () -> request.refusal(
                                        coordinateKind == CoordinateKind.DEGREES
                                                ? "it has longitudes and latitudes, but the map's coast was imported in other coordinates"
                                                : "it has projected coordinates, but the map's coast was not imported in them; if they are millimetres on the sheet, give --positions sheet"))
                ::toSheet;
    }

    /** A sheet with a new projection that fits the points, and a true scale. Azgaar's degrees are {@code linear} in its pixels, as a globe's are only at the equator. */
    public static Sheet fitted(
            List<Point> points,
            CoordinateKind coordinateKind,
            boolean linear,
            ImportedMapBuilder.Cuts cuts,
            ImportedMapBuilder importedMapBuilder) {
        Box bounds = Box.of(points);
        boolean geographic = coordinateKind == CoordinateKind.DEGREES;
        Projection unit = geographic && linear
                ? new Projection(
                        Projection.Kind.CYLINDRICAL, new Point(bounds.centre().x(), 0), Point.ZERO, 1)
                : geographic
                        ? globe(points, bounds)
                        : new Projection(
                                coordinateKind == CoordinateKind.PLANE
                                        ? Projection.Kind.PLANAR
                                        : Projection.Kind.PICTURE,
                                bounds.centre(),
                                Point.ZERO,
                                1);
        Box flat = Box.of(points.stream().map(unit::toSheet).toList());
        Box data =
                flat.longSide() < 1e-9 ? flat.grown(10) : flat.union(Box.around(flat.centre(), flat.longSide() / 50));
        ImportedMapBuilder.Fit fit = importedMapBuilder.fit(data, cuts, CoastGenerator.SEA_ROOM);
        Sheet sheet = fit.sheet();
        // Projected files are nearly always in metres; tiny numbers are a drawing's own units.
        double kilometres = geographic
                ? 1 / fit.scale()
                : data.longSide() > 2000 && coordinateKind == CoordinateKind.PLANE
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
