package strandline.editor.viewport;

import java.util.List;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Where the sheet lies in the view. {@code scale} is view pixels to the millimetre. */
public record Camera(Point corner, double scale) {
    public static final double MIN_SCALE = 0.1;
    public static final double MAX_SCALE = 120;
    private static final double FIT_MARGIN_PX = 14;

    public static Camera fitting(Box box, double width, double height) {
        double scale = Scalars.clamp(
                Math.min((width - 2 * FIT_MARGIN_PX) / box.width(), (height - 2 * FIT_MARGIN_PX) / box.height()),
                MIN_SCALE,
                MAX_SCALE);
        return new Camera(new Point(width / 2, height / 2).minus(box.centre().times(scale)), scale);
    }

    public Point toSheet(Point view) {
        return view.minus(corner).times(1 / scale);
    }

    public Point toView(Point sheet) {
        return sheet.times(scale).plus(corner);
    }

    public Camera panned(Point pixels) {
        return new Camera(corner.plus(pixels), scale);
    }

    /** Keeps the spot under the pivot still. */
    public Camera zoomed(double factor, Point pivot) {
        double next = Scalars.clamp(scale * factor, MIN_SCALE, MAX_SCALE);
        return new Camera(pivot.minus(toSheet(pivot).times(next)), next);
    }

    public Box visible(double width, double height) {
        return Box.of(List.of(toSheet(Point.ZERO), toSheet(new Point(width, height))));
    }
}
