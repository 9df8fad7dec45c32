package strandline.io.importing.svg;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.art.CustomSymbol;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.io.importing.raster.LandAndSeaColours;
import strandline.style.Asset;
import strandline.style.Colour;

/** Turns an SVG symbol into plain fills, so that it stays vector in every export. One that needs more than fills becomes pixels. */
public final class SvgFlattener {
    private static final int CHECK_PX = 160;
    /** Out of 255: how far the fills may differ, on average, from the library's own picture. */
    private static final double TOLERANCE = 5;

    private static final int MOST_FILLS = 3000;
    private static final int BANDS = 14;
    private static final int BAND_PX = 40;

    private SvgFlattener() {}

    /** {@code recolour} is applied to every fill. Empty if fills would not look like it. */
    public static Optional<Asset> of(SvgFile svg, UnaryOperator<Colour> recolour) {
        Box page = svg.page(CustomSymbol.WIDTH);
        AffineTransform widen =
                AffineTransform.getScaleInstance(CustomSymbol.WIDTH / page.width(), CustomSymbol.WIDTH / page.width());
        List<SvgRecorder.Stroke> strokes = svg.strokes(CustomSymbol.WIDTH);
        if (strokes.size() > MOST_FILLS) return Optional.empty();
        List<Mark.Fill> fills = new ArrayList<>();
        for (SvgRecorder.Stroke stroke : strokes) {
            java.awt.Shape shape = stroke.transform()
                    .createTransformedShape(
                            stroke.pen() == null ? stroke.own() : stroke.pen().createStrokedShape(stroke.own()));
            Rectangle2D bounds = shape.getBounds2D();
            if (!(Math.abs(bounds.getX()) + Math.abs(bounds.getY()) + bounds.getWidth() + bounds.getHeight()
                    < 100 * CustomSymbol.WIDTH)) continue;
            List<java.awt.Shape> clips = Stream.concat(
                            stroke.clips().stream(),
                            Stream.of(new Rectangle2D.Double(0, 0, page.width(), page.height())))
                    .filter(clip -> !clip.contains(bounds))
                    .toList();
            if (!clips.isEmpty() || shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) {
                Area area = new Area(shape);
                clips.forEach(clip -> area.intersect(new Area(clip)));
                shape = area;
            }
            if (stroke.paint() instanceof Color) fills.add(fill(shape, stroke.colour(), widen));
            else fills.addAll(banded(stroke, shape, widen));
        }
        double height = CustomSymbol.WIDTH * page.height() / page.width();
        return CustomSymbol.of(CustomSymbol.flat(fills, height))
                .filter(art -> difference(art, svg.picture(CHECK_PX)) < TOLERANCE)
                .map(art -> CustomSymbol.flat(
                        fills.stream()
                                .map(fill -> Mark.Fill.of(fill.path(), recolour.apply(fill.colour())))
                                .toList(),
                        height));
    }

    private static Mark.Fill fill(java.awt.Shape shape, Colour colour, AffineTransform widen) {
        Path2D path = new Path2D.Float(shape, widen);
        path.setWindingRule(Path2D.WIND_NON_ZERO);
        return Mark.Fill.of(path, colour);
    }

    /** A gradient, as steps of flat colour that each lie within the one before. */
    private static List<Mark.Fill> banded(SvgRecorder.Stroke stroke, java.awt.Shape shape, AffineTransform widen) {
        int[] pixels = Rasteriser.pixels(stroke.painted(BAND_PX));
        Rectangle2D box = stroke.own().getBounds2D();
        Colour first = Arrays.stream(pixels)
                .mapToObj(Colour::new)
                .min(Comparator.comparingDouble(LandAndSeaColours::light))
                .orElse(Colour.NONE);
        Grid away = Grid.of(
                new Lattice(-1.5, -1.5, 1, BAND_PX + 4, BAND_PX + 4),
                (i, x, y) -> LandAndSeaColours.apart(
                        first,
                        new Colour(pixels[
                                Scalars.clamp((int) y, 0, BAND_PX - 1) * BAND_PX
                                        + Scalars.clamp((int) x, 0, BAND_PX - 1)])));
        AffineTransform toPage = new AffineTransform(stroke.transform());
        toPage.concatenate(
                new AffineTransform(box.getWidth() / BAND_PX, 0, 0, box.getHeight() / BAND_PX, box.getX(), box.getY()));
        List<Mark.Fill> fills = new ArrayList<>(List.of(fill(shape, first.faded(stroke.opacity()), widen)));
        for (int band = 1; band < BANDS && away.max() > BANDS; band++) {
            double level = away.max() * band / BANDS;
            Area area = new Area(toPage.createTransformedShape(Java2dPaths.of(
                    Contours.above(away.blurred(0.6), level).simplified(0.1).rings())));
            area.intersect(new Area(shape));
            fills.add(fill(
                    area,
                    Arrays.stream(pixels)
                            .mapToObj(Colour::new)
                            .min(Comparator.comparingDouble(colour -> Math.abs(
                                    LandAndSeaColours.apart(first, colour) - level - away.max() / (2 * BANDS))))
                            .orElse(first)
                            .faded(stroke.opacity()),
                    widen));
        }
        return fills;
    }

    private static double difference(CustomSymbol art, BufferedImage picture) {
        BufferedImage own = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = own.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        art.paint(graphics, new Box(0, 0, own.getWidth(), own.getHeight()));
        graphics.dispose();
        int[] mine = Rasteriser.pixels(own);
        int[] theirs = Rasteriser.pixels(picture);
        return IntStream.range(0, mine.length)
                .filter(i -> mine[i] != 0 || theirs[i] != 0)
                .map(i -> LandAndSeaColours.apart(
                        new Colour(new Colour(mine[i]).over(0xFF808080, 1)),
                        new Colour(new Colour(theirs[i]).over(0xFF808080, 1))))
                .average()
                .orElse(0);
    }
}
