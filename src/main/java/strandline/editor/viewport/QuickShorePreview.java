package strandline.editor.viewport;

import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import strandline.common.Lazy;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastEdit;
import strandline.draw.Drawing;
import strandline.draw.DrawingBuilder;
import strandline.draw.Java2dPaths;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.shapes.RegionDifference;

/** The first sight of a coast edit: only the ground that changed sides is painted, and only as shore and colour. */
final class QuickShorePreview {
    private static final Set<LayerId> LEFT_OUT =
            Set.of(LayerId.RIVERS, LayerId.LAND_COVER, LayerId.PLACES, LayerId.REALMS);

    private final MapDocument before;
    private final MapDocument after;
    private final double inkWidth;
    private final Box changed;
    private final Lazy<Drawing> drawing;

    QuickShorePreview(DrawingBuilder drawingBuilder, MapDocument before, MapDocument after) {
        this.before = before;
        this.after = after;
        inkWidth = 1.5 * after.style().shore().ink().width() * after.sheet().detail();
        Box stroke = after.coastline().edits().stream()
                .skip(before.coastline().edits().size())
                .map(CoastEdit::bounds)
                .reduce(Box.EMPTY, Box::union);
        Box box = (stroke.isEmpty()
                        ? RegionDifference.between(before.land(), after.land())
                        : RegionDifference.near(stroke.grown(1), before.land(), after.land()))
                .stream().reduce(Box.EMPTY, Box::union).grown(inkWidth);
        changed = box;
        Set<LayerId> hidden = new HashSet<>(LEFT_OUT);
        hidden.addAll(after.hidden());
        drawing = new Lazy<>(() -> drawingBuilder.draw(after.withHidden(hidden), box));
    }

    /** The part of a view that the new shore changes. */
    Optional<PixelWindow> partOf(PixelWindow view) {
        return view.partOver(List.of(changed));
    }

    /** A tile's image with the sketch on it; the same image if that lies elsewhere. */
    BufferedImage over(BufferedImage image, PixelWindow view) {
        PixelWindow part = partOf(view).orElse(null);
        if (part == null) return image;
        int[] fresh = Rasteriser.pixels(Rasteriser.paint(drawing.get(), part));
        byte[] was = Rasteriser.mask(Java2dPaths.of(before.land().near(changed)), part);
        byte[] now = Rasteriser.mask(Java2dPaths.of(after.land().near(changed)), part);
        BufferedImage result = new BufferedImage(view.width(), view.height(), image.getType());
        int[] pixels = Rasteriser.pixels(result);
        System.arraycopy(Rasteriser.pixels(image), 0, pixels, 0, pixels.length);
        int reach = (int) Math.ceil(inkWidth / 2 * view.pixelsPerMmX());
        for (int i = 0; i < fresh.length; i++) {
            if (Math.abs((was[i] & 255) - (now[i] & 255)) < 8) continue;
            // With the pixels around it, which hold the ink of both shores.
            int left = Math.max(0, i % part.width() - reach);
            int right = Math.min(part.width(), i % part.width() + reach + 1);
            for (int row = Math.max(0, i / part.width() - reach);
                    row < Math.min(part.height(), i / part.width() + reach + 1);
                    row++)
                System.arraycopy(
                        fresh,
                        row * part.width() + left,
                        pixels,
                        (part.top() - view.top() + row) * view.width() + part.left() - view.left() + left,
                        right - left);
        }
        return result;
    }
}
