package strandline.io.importing.svg;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import strandline.common.Scalars;
import strandline.draw.Java2dPaths;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.io.importing.LayerNameMeaning;
import strandline.style.Colour;

/**
 * One fill or outline of an SVG, measured.
 *
 * @param rings its closed or nearly closed outlines, largest first
 * @param width of its line; 0 for a fill
 * @param stamp alike for the copies of one symbol
 */
public record SvgPiece(
        java.awt.Shape shape,
        List<java.awt.Shape> clips,
        List<Line> rings,
        Colour colour,
        double width,
        Optional<LayerNameMeaning> meaning,
        List<String> names,
        String stamp) {
    /** A line whose ends are this near, as a share of its length, was meant to close. */
    private static final double GAP_SHARE = 0.04;

    static SvgPiece of(SvgRecorder.Stroke stroke, AffineTransform toPage) {
        java.awt.Shape shape = toPage.createTransformedShape(stroke.onPage());
        double width = stroke.pen() instanceof BasicStroke pen
                ? Math.max(
                        0.01,
                        pen.getLineWidth()
                                * Math.sqrt(Math.abs(stroke.transform().getDeterminant() * toPage.getDeterminant())))
                : 0;
        List<Line> rings = lines(shape).stream()
                .filter(line -> width == 0 || line.first().distance(line.last()) <= GAP_SHARE * line.length())
                .map(line -> Line.ring(line.points()))
                .filter(ring -> ring.isRing() && Math.abs(ring.signedArea()) > 0.5)
                .sorted(Comparator.comparingDouble(ring -> -Math.abs(ring.signedArea())))
                .toList();
        List<LayerNameMeaning> meanings = stroke.names().stream()
                .flatMap(name -> LayerNameMeaning.of(name).stream())
                .toList();
        // A legend's swatch is decoration whatever it is called; otherwise the nearest name knows best.
        Optional<LayerNameMeaning> meaning = meanings.contains(LayerNameMeaning.DECORATION)
                ? Optional.of(LayerNameMeaning.DECORATION)
                : meanings.stream().reduce((outer, inner) -> inner);
        Rectangle2D own = stroke.own().getBounds2D();
        return new SvgPiece(
                shape,
                stroke.clips().stream().map(toPage::createTransformedShape).toList(),
                rings,
                stroke.colour(),
                width,
                meaning,
                stroke.names(),
                String.format(
                        Locale.ROOT,
                        "%.2g %.2g %d %s",
                        own.getWidth(),
                        own.getHeight(),
                        rings.isEmpty() ? 0 : rings.get(0).size(),
                        stroke.colour()));
    }

    private static List<Line> lines(java.awt.Shape shape) {
        List<List<Point>> parts = new ArrayList<>();
        double[] c = new double[6];
        for (PathIterator path = shape.getPathIterator(null, 0.3); !path.isDone(); path.next()) {
            int kind = path.currentSegment(c);
            if (kind == PathIterator.SEG_MOVETO || parts.isEmpty()) parts.add(new ArrayList<>());
            List<Point> part = parts.get(parts.size() - 1);
            part.add(
                    kind == PathIterator.SEG_CLOSE && !part.isEmpty()
                            ? part.get(0)
                            : new Point(near(c[0]), near(c[1])));
        }
        return parts.stream().map(Line::of).filter(line -> line.size() > 2).toList();
    }

    private static double near(double value) {
        return Double.isNaN(value) ? 0 : Scalars.clamp(value, -100_000, 100_000);
    }

    boolean isFill() {
        return width == 0;
    }

    boolean means(LayerNameMeaning... any) {
        return meaning.filter(List.of(any)::contains).isPresent();
    }

    Box bounds() {
        return rings.stream().map(Line::bounds).reduce(Box.EMPTY, Box::union);
    }

    /** Within its largest outline. */
    double area() {
        return Math.abs(rings.get(0).signedArea());
    }

    static boolean isBoxy(Line ring) {
        return Math.abs(ring.signedArea())
                > 0.96 * ring.bounds().width() * ring.bounds().height();
    }

    boolean isRound() {
        return 4 * Math.PI * area() > 0.985 * Math.pow(rings.get(0).length(), 2);
    }

    /** As a river is, when it is drawn as a fill. */
    boolean isThin(Box page) {
        return area() / rings.get(0).length() < 0.0012 * page.longSide()
                && rings.get(0).length() > 0.06 * page.longSide();
    }

    /** The same line, as the one of its outlines. */
    SvgPiece only(Line ring) {
        return new SvgPiece(Java2dPaths.of(List.of(ring)), clips, List.of(ring), colour, width, meaning, names, stamp);
    }

    SvgPiece meaning(Optional<LayerNameMeaning> other) {
        return new SvgPiece(shape, clips, rings, colour, width, other, names, stamp);
    }

    SvgPiece unclipped() {
        return new SvgPiece(shape, List.of(), rings, colour, width, meaning, names, stamp);
    }

    double share(Box page) {
        return area() / (page.width() * page.height());
    }

    /** Whether its name says that it is neither land nor water. */
    boolean isAside() {
        return means(
                LayerNameMeaning.DECORATION, LayerNameMeaning.RIVER, LayerNameMeaning.ROAD, LayerNameMeaning.COVER);
    }

    /** A compass rose's star has few corners, and fills little of its bounds. */
    boolean isSpiky(Optional<SvgPiece> chief) {
        Box box = bounds();
        return chief.filter(land -> area() < land.area() / 4).isPresent()
                && rings().get(0).size() < 40
                && box.shortSide() > 0.9 * box.longSide()
                && area() < 0.4 * box.width() * box.height();
    }
}
