package strandline.draw.raster;

/** Gives the edges of a line drawn with a round pen. */
final class StrokeOutliner {
    /** How far an outline may stray from the true one, in pixels. */
    private static final double TOLERANCE = 0.08;

    private final PixelCoverage edges;
    private double radius;
    private double stepCos = 1;
    private double stepSin;
    private double swell;
    private double leftX;
    private double leftY;
    private double rightX;
    private double rightY;

    StrokeOutliner(PixelCoverage edges) {
        this.edges = edges;
    }

    void setRadius(double pixels) {
        if (pixels == radius) return;
        radius = pixels;
        int steps = Math.max(3, (int) Math.ceil(Math.PI / Math.sqrt(12 * TOLERANCE / radius)));
        double step = Math.PI / steps;
        stepCos = Math.cos(step);
        stepSin = Math.sin(step);
        // Corners stand a little outside the circle, so that a dot has its true area.
        swell = Math.pow(step / stepSin, 0.5 * steps / (steps - 1));
    }

    /** Draws the points from {@code first} to {@code last}, both included. */
    void draw(double[] xs, double[] ys, int first, int last) {
        double x = xs[first];
        double y = ys[first];
        // The last segment's length, and the radius to its left.
        double length = 0;
        double nx = 0;
        double ny = radius;
        for (int i = first + 1; i <= last; i++) {
            double dx = xs[i] - x;
            double dy = ys[i] - y;
            double onward = Math.sqrt(dx * dx + dy * dy);
            if (onward < 1e-6) continue;
            double scale = radius / onward;
            if (length == 0) start(x, y, -dy * scale, dx * scale);
            else join(x, y, nx, ny, -dy * scale, dx * scale, onward < length ? onward : length);
            nx = -dy * scale;
            ny = dx * scale;
            length = onward;
            x = xs[i];
            y = ys[i];
        }
        if (length == 0) start(x, y, nx, ny);
        leftTo(x + nx, y + ny);
        rightTo(x - nx, y - ny);
        arc(x, y, nx, ny, -nx, -ny);
    }

    private void start(double x, double y, double nx, double ny) {
        leftX = x + nx;
        leftY = y + ny;
        rightX = x - nx;
        rightY = y - ny;
        arc(x, y, -nx, -ny, nx, ny);
    }

    private void join(double x, double y, double nx, double ny, double mx, double my, double room) {
        double square = radius * radius;
        double sum = square + nx * mx + ny * my;
        double cross = nx * my - ny * mx;
        // A slight turn is mitred, which adds no edges. The mitre is too small to see or to overrun a segment.
        double most = radius + TOLERANCE;
        if (2 * square * square < sum * most * most && Math.abs(cross) * radius < sum * room) {
            double reach = square / sum;
            leftTo(x + (nx + mx) * reach, y + (ny + my) * reach);
            rightTo(x - (nx + mx) * reach, y - (ny + my) * reach);
            return;
        }
        leftTo(x + nx, y + ny);
        rightTo(x - nx, y - ny);
        // Where the segments are long enough to hide it, the inner side cuts the corner, and so counts no ink twice.
        boolean pivots = sum < square || Math.abs(cross) > room * radius;
        if (cross < 0) {
            arc(x, y, nx, ny, mx, my);
            leftX = x + mx;
            leftY = y + my;
            if (pivots) rightTo(x, y);
            rightTo(x - mx, y - my);
        } else {
            arc(x, y, -mx, -my, -nx, -ny);
            rightX = x - mx;
            rightY = y - my;
            if (pivots) leftTo(x, y);
            leftTo(x + mx, y + my);
        }
    }

    /** Up to half a turn about a point, from one radius to another. */
    private void arc(double x, double y, double fromX, double fromY, double toX, double toY) {
        double near = radius * radius * (stepCos - 1e-6);
        double atX = x + fromX;
        double atY = y + fromY;
        double rx = fromX;
        double ry = fromY;
        while (rx * toX + ry * toY < near) {
            double turned = rx * stepCos + ry * stepSin;
            ry = ry * stepCos - rx * stepSin;
            rx = turned;
            edges.edge(atX, atY, x + rx * swell, y + ry * swell);
            atX = x + rx * swell;
            atY = y + ry * swell;
        }
        edges.edge(atX, atY, x + toX, y + toY);
    }

    private void leftTo(double x, double y) {
        edges.edge(leftX, leftY, x, y);
        leftX = x;
        leftY = y;
    }

    private void rightTo(double x, double y) {
        edges.edge(x, y, rightX, rightY);
        rightX = x;
        rightY = y;
    }
}
