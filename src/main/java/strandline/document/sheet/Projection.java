package strandline.document.sheet;

import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.geometry.Motion;
import strandline.geometry.Orientation;
import strandline.geometry.Point;

/**
 * How an imported file's coordinates lie on the sheet, kept so that later imports line up and exports can go back.
 *
 * @param centre a point in the file's own coordinates
 * @param at where that point is on the sheet
 * @param scale millimetres to the kilometre on a globe, and otherwise to the file's unit
 * @param orientation how the map has been flipped or turned since, about {@code at}
 */
public record Projection(
        Kind kind,
        Point centre,
        Point at,
        double scale,
        @Nullable Orientation orientation) {
    public static final double EARTH_RADIUS_KM = 6371.0088;

    /** The ways of flattening. */
    public enum Kind {
        /** Stereographic about the centre, which keeps shapes true: for regions. */
        CONFORMAL,
        /** Equirectangular, true along the centre's parallel: for continents and worlds. */
        CYLINDRICAL,
        /** Projected already, with y up. */
        PLANAR,
        /** An image's or drawing's own pixels, with y down. */
        PICTURE
    }

    public Projection {
        Limits.check("a projection's scale", scale, 1e-12, 1e12);
    }

    public Projection(Kind kind, Point centre, Point at, double scale) {
        this(kind, centre, at, scale, null);
    }

    /** On a map that has been flipped or turned. */
    public Projection turned(Motion motion) {
        return new Projection(
                kind,
                centre,
                motion.apply(at),
                scale,
                Orientation.of(orientation).then(motion.orientation()).stored());
    }

    public boolean isGeographic() {
        return kind == Kind.CONFORMAL || kind == Kind.CYLINDRICAL;
    }

    public Projection shifted(Point by) {
        return new Projection(kind, centre, at.plus(by), scale, orientation);
    }

    public Point toSheet(Point source) {
        Point flat = flattened(source);
        return orientation == null ? flat : at.plus(orientation.apply(flat.minus(at)));
    }

    private Point flattened(Point source) {
        Point offset = source.minus(centre);
        if (!isGeographic()) return at.plus(offset.x() * scale, offset.y() * (kind == Kind.PLANAR ? -scale : scale));
        // Exactly half way round stays on its own side, so a world's two edges do not collapse into one.
        double east = Math.toRadians(Math.abs(offset.x()) <= 180 ? offset.x() : Math.IEEEremainder(offset.x(), 360));
        double north = Math.toRadians(source.y());
        double middle = Math.toRadians(centre.y());
        double radius = EARTH_RADIUS_KM * scale;
        if (kind == Kind.CYLINDRICAL) return at.plus(radius * east * Math.cos(middle), -radius * (north - middle));
        double stretch = 2
                * radius
                / Math.max(
                        0.05,
                        1 + Math.sin(middle) * Math.sin(north) + Math.cos(middle) * Math.cos(north) * Math.cos(east));
        return at.plus(
                stretch * Math.cos(north) * Math.sin(east),
                -stretch * (Math.cos(middle) * Math.sin(north) - Math.sin(middle) * Math.cos(north) * Math.cos(east)));
    }

    /** Longitudes run on past ±180 rather than jump, so that a ring stays whole. */
    public Point toSource(Point sheet) {
        Point offset =
                Orientation.of(orientation).inverse().apply(sheet.minus(at)).times(1 / scale);
        if (!isGeographic()) return centre.plus(offset.x(), kind == Kind.PLANAR ? -offset.y() : offset.y());
        double x = offset.x() / EARTH_RADIUS_KM;
        double y = -offset.y() / EARTH_RADIUS_KM;
        double middle = Math.toRadians(centre.y());
        if (kind == Kind.CYLINDRICAL) return centre.plus(Math.toDegrees(x / Math.cos(middle)), Math.toDegrees(y));
        double reach = Math.hypot(x, y);
        if (reach == 0) return centre;
        double arc = 2 * Math.atan(reach / 2);
        return new Point(
                centre.x()
                        + Math.toDegrees(Math.atan2(
                                x * Math.sin(arc),
                                reach * Math.cos(middle) * Math.cos(arc) - y * Math.sin(middle) * Math.sin(arc))),
                Math.toDegrees(
                        Math.asin(Math.cos(arc) * Math.sin(middle) + y * Math.sin(arc) * Math.cos(middle) / reach)));
    }
}
