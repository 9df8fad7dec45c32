package strandline.editor.viewport;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.document.elevation.HeightField;
import strandline.draw.Java2dPaths;
import strandline.draw.elevation.Hillshade;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.grid.Grid;
import strandline.style.Colour;
import strandline.style.ColourStop;

/** Paints height colours, shading and contours over the land. They are translucent, so names and rivers show through. */
final class ReliefPainter {
    private static final int CONTOURS_TO_THE_PEAK = 14;
    private static final int HEAVY_EVERY = 5;
    private static final int SHADOW = 0x1d1a2b;
    private static final int CONTOUR = 0x5a3413;

    /** By share of the map's peak. The lowlands, where most names and rivers are, have the thinnest colour. */
    private static final List<ColourStop> TINTS = List.of(
            new ColourStop(0, Colour.parse("#2f9a3a3c")),
            new ColourStop(0.12, Colour.parse("#9cc23a4c")),
            new ColourStop(0.28, Colour.parse("#f0c84a70")),
            new ColourStop(0.5, Colour.parse("#cf7a3490")),
            new ColourStop(0.75, Colour.parse("#9b5a48a0")),
            new ColourStop(1.05, Colour.parse("#ffffffc0")));

    private record Painted(HeightField heights, List<Object> rest, BufferedImage image) {}

    private @Nullable Painted last;

    /** The metres between contours: a round number in the map's units. */
    static double interval(MapDocument map) {
        Units units = Units.of(map);
        double least = units.fromMetres(map.peak()) / CONTOURS_TO_THE_PEAK;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double leading = least / power;
        return units.toMetres(power * (leading < 1.4 ? 1 : leading < 3.2 ? 2 : leading < 7 ? 5 : 10));
    }

    /** If only heights have changed since the last call, only the pixels near those are painted again. */
    BufferedImage paint(MapDocument map, PixelWindow view) {
        HeightField heights = map.elevation().heights();
        List<Object> rest = List.of(view, map.land(), map.tarns(), map.peak(), interval(map));
        BufferedImage image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        int[] pixels = Rasteriser.pixels(image);
        Optional<PixelWindow> stale = Optional.of(view);
        Painted old = last;
        if (old != null && old.rest().equals(rest)) {
            System.arraycopy(Rasteriser.pixels(old.image()), 0, pixels, 0, pixels.length);
            stale = view.partOver(heights.differences(old.heights()).stream()
                    .map(box -> box.grown(margin(heights)))
                    .toList());
        }
        stale.ifPresent(part -> paint(map, part, view, pixels));
        last = new Painted(heights, rest, image);
        return image;
    }

    /** How far a height affects the shading and contours around it. */
    private static double margin(HeightField heights) {
        return 7 * heights.lattice().cell();
    }

    private static void paint(MapDocument map, PixelWindow part, PixelWindow view, int[] pixels) {
        HeightField field = map.elevation().heights();
        Grid heights = field.grid(field.lattice().window(part.bounds().grown(margin(field) + 2 / part.pixelsPerMmX())));
        double peak = map.peak();
        double interval = interval(map);
        Grid shade = Hillshade.of(heights, peak, map.world().size());
        Grid levels = heights.map(height -> Math.max(0, height) / interval)
                .blurred(0.7 * field.lattice().cell())
                .doubled();
        byte[] land = Rasteriser.mask(Java2dPaths.of(map.land().near(part.bounds())), part);
        byte[] tarns = Rasteriser.mask(Java2dPaths.of(map.tarns().near(part.bounds())), part);
        double pixel = 1 / part.pixelsPerMmX();
        Parallel.each(part.height(), row -> {
            double y = part.y(part.top() + row + 0.5);
            int start = (part.top() - view.top() + row) * view.width() + part.left() - view.left();
            for (int column = 0; column < part.width(); column++) {
                int cover = (land[row * part.width() + column] & 255) - (tarns[row * part.width() + column] & 255);
                if (cover <= 0) continue;
                double x = part.x(part.left() + column + 0.5);
                double level = levels.at(x, y);
                double east = levels.at(x + pixel, y) - level;
                double south = levels.at(x, y + pixel) - level;
                double light = shade.at(x, y);
                double share = cover / 255.0;
                int tint = ColourStop.at(TINTS, level * interval / peak);
                int colour = over(0, tint, share * (tint >>> 24) / 255);
                colour = over(colour, light < 0 ? SHADOW : 0xffffff, share * Math.min(0.6, 0.55 * Math.abs(light)));
                pixels[start + column] =
                        over(colour, CONTOUR, share * contour(level, Math.sqrt(east * east + south * south)));
            }
        });
    }

    /** The opacity of contour ink at a pixel, from its height and its rise, both counted in contours. */
    private static double contour(double level, double rise) {
        long nearest = Math.round(level);
        if (nearest == 0 || rise < 1e-6) return 0;
        double pixelsAway = Math.abs(level - nearest) / rise;
        // Light lines fade where they would run together.
        return nearest % HEAVY_EVERY == 0
                ? 0.8 * Scalars.clamp(1.2 - pixelsAway, 0, 1)
                : 0.6 * Scalars.clamp(0.9 - pixelsAway, 0, 1) * Scalars.ease(0.7, 0.2, rise);
    }

    /** A colour laid on a premultiplied pixel. */
    private static int over(int below, int rgb, double opacity) {
        int weight = (int) (256 * opacity);
        int result = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int top = shift == 24 ? 255 : (rgb >> shift) & 255;
            result |= ((top * weight + ((below >>> shift) & 255) * (256 - weight)) >> 8) << shift;
        }
        return result;
    }
}
