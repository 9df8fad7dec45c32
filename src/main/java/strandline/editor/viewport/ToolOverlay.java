package strandline.editor.viewport;

import java.awt.geom.PathIterator;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;

/** Tool feedback over the map, drawn in sheet coordinates with widths in screen pixels. */
public final class ToolOverlay {
    public static final Color ACCENT = Color.web("#0b62d6");
    public static final Color WARNING = Color.web("#d6360b");
    public static final Color HOVER = Color.web("#2f9bff");
    public static final Color GUIDE = Color.web("#e0187a");
    private static final Color CASING = Color.web("#ffffffc0");
    private static final double HANDLE_PX = 4.5;

    private final GraphicsContext pen;
    private final Camera camera;
    private final Box visible;

    ToolOverlay(GraphicsContext pen, Camera camera, Box visible) {
        this.pen = pen;
        this.camera = camera;
        this.visible = visible;
        pen.setLineCap(StrokeLineCap.ROUND);
        pen.setLineJoin(StrokeLineJoin.ROUND);
    }

    /** The millimetres that one screen pixel spans. */
    public double pixel() {
        return 1 / camera.scale();
    }

    public Box visible() {
        return visible;
    }

    public InfoCards cards() {
        return new InfoCards(pen, camera);
    }

    /** A line with a pale casing, which shows on any style. */
    public void line(Line line, Color colour) {
        if (!trace(line)) return;
        stroke(CASING, 3.2);
        stroke(colour, 1.4);
    }

    public void faint(Line line, Color colour) {
        if (trace(line)) stroke(colour.deriveColor(0, 1, 1, 0.75), 1.1);
    }

    public void dashed(Line line, Color colour) {
        if (!trace(line)) return;
        stroke(CASING, 2.6);
        pen.setLineDashes(4, 4);
        stroke(colour, 1.4);
        pen.setLineDashes();
    }

    /** A translucent band of a brush's width. */
    public void band(Line line, double radius, Color colour) {
        if (trace(line.size() == 1 ? Line.of(line.first(), line.first().plus(0.01, 0)) : line))
            stroke(colour.deriveColor(0, 1, 1, 0.4), 2 * radius * camera.scale());
    }

    public void area(Line ring, Color colour) {
        if (!trace(ring)) return;
        pen.setFill(colour.deriveColor(0, 1, 1, 0.3));
        pen.fill();
    }

    public void circle(Point centre, double radius, Color colour) {
        line(Line.circle(centre, radius, 48), colour);
    }

    public void handle(Point at) {
        dot(at, HANDLE_PX, Color.WHITE, ACCENT);
    }

    public void dot(Point at, double pixels, Color fill, Color edge) {
        Point view = camera.toView(at);
        pen.beginPath();
        pen.arc(view.x(), view.y(), pixels, pixels, 0, 360);
        pen.setFill(fill);
        pen.fill();
        stroke(edge, 1.4);
    }

    public void caption(String text, Point at) {
        Point view = camera.toView(at).plus(12, -12);
        pen.setFont(Font.font(13));
        pen.setLineWidth(4);
        pen.setStroke(Color.WHITE);
        pen.strokeText(text, view.x(), view.y());
        pen.setFill(Color.web("#16202c"));
        pen.fillText(text, view.x(), view.y());
    }

    public void fill(java.awt.Shape shape, Color colour) {
        double[] c = new double[6];
        pen.beginPath();
        for (PathIterator parts = shape.getPathIterator(null, 0.3 * pixel()); !parts.isDone(); parts.next()) {
            int kind = parts.currentSegment(c);
            Point view = camera.toView(new Point(c[0], c[1]));
            if (kind == PathIterator.SEG_MOVETO) pen.moveTo(view.x(), view.y());
            if (kind == PathIterator.SEG_LINETO) pen.lineTo(view.x(), view.y());
        }
        pen.setFill(colour);
        pen.fill();
    }

    /** Leaves out vertices that are too close to tell apart or out of sight, so that a whole coast is cheap. */
    private boolean trace(Line line) {
        if (line.isEmpty()) return false;
        pen.beginPath();
        Point last = line.first();
        pen.moveTo(camera.toView(last).x(), camera.toView(last).y());
        for (int i = 1; i < line.size(); i++) {
            Point point = line.point(i);
            if (i < line.size() - 1 && point.distance(last) < Math.max(2 * pixel(), -visible.inset(point) / 4))
                continue;
            pen.lineTo(camera.toView(point).x(), camera.toView(point).y());
            last = point;
        }
        return true;
    }

    private void stroke(Color colour, double width) {
        pen.setStroke(colour);
        pen.setLineWidth(width);
        pen.stroke();
    }
}
