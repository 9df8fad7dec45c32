package strandline.io.export.web;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.draw.art.CustomSymbol;
import strandline.geometry.Box;
import strandline.style.Colour;
import strandline.style.Pen;

/**
 * A drawing's fills, strokes and pictures, packed for the web map's script: whole numbers as varints, and positions as steps in
 * hundredths of a millimetre. Each mark is its kind, its paint's number and its clip's number, and then its path or its box.
 */
final class WebMapLinework {
    private static final double UNITS_PER_MM = 100;
    private static final int PICTURE_PX = 320;
    private static final int END = 5;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<Object> paints = new ArrayList<>();
    private final List<List<Double>> clips = new ArrayList<>();
    private long x;
    private long y;

    WebMapLinework(Drawing drawing) {
        for (Drawing.Group group : drawing.groups()) {
            Box clip = Objects.requireNonNullElse(group.clip(), drawing.sheet()).intersection(drawing.sheet());
            clips.add(List.of(clip.minX(), clip.minY(), clip.width(), clip.height()));
            for (Mark mark : group.meeting(drawing.sheet())) {
                if (mark instanceof Mark.Fill fill && fill.colour().isVisible())
                    path(0, fill.colour(), () -> List.of(css(fill.colour()), 0), fill.path());
                if (mark instanceof Mark.Text text)
                    path(
                            0,
                            text.colour(),
                            () -> List.of(css(text.colour()), 0),
                            text.outline().get());
                if (mark instanceof Mark.Stroke stroke && stroke.pen().draws()) {
                    Pen pen = new Pen(
                            stroke.pen().colour(),
                            Math.max(0.01, Math.rint(UNITS_PER_MM * stroke.pen().width()) / UNITS_PER_MM));
                    path(1, pen, () -> List.of(css(pen.colour()), pen.width()), stroke.path());
                }
                if (mark instanceof Mark.Picture picture) {
                    head(2, picture.art(), () -> List.of(png(picture.art()), 0));
                    point(picture.bounds().minX(), picture.bounds().minY());
                    point(picture.bounds().maxX(), picture.bounds().maxY());
                }
            }
        }
    }

    private static String css(Colour colour) {
        return String.format("#%06x%02x", colour.argb() & 0xFFFFFF, colour.alpha());
    }

    private static String png(CustomSymbol art) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(art.thumbnail(PICTURE_PX), "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(out.toByteArray());
    }

    private void head(int kind, Object paint, Supplier<Object> described) {
        bytes.write(kind);
        number(numbers.computeIfAbsent(paint, key -> {
            paints.add(described.get());
            return paints.size() - 1;
        }));
        number(clips.size() - 1);
    }

    private void path(int kind, Object paint, Supplier<Object> described, Path2D path) {
        if (path.getCurrentPoint() == null) return;
        head(kind, paint, described);
        double[] c = new double[6];
        for (PathIterator segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            int segment = segments.currentSegment(c);
            bytes.write(segment);
            for (int i = 0; i < (segment == PathIterator.SEG_CLOSE ? 0 : Math.max(1, segment)); i++)
                point(c[2 * i], c[2 * i + 1]);
        }
        bytes.write(END);
    }

    private void point(double across, double down) {
        long nextX = Math.round(across * UNITS_PER_MM);
        long nextY = Math.round(down * UNITS_PER_MM);
        number(((nextX - x) << 1) ^ ((nextX - x) >> 63));
        number(((nextY - y) << 1) ^ ((nextY - y) >> 63));
        x = nextX;
        y = nextY;
    }

    private void number(long value) {
        long left = value;
        for (; left > 127; left >>= 7) bytes.write((int) (left & 127) | 128);
        bytes.write((int) left);
    }

    Map<String, Object> described() {
        return new TreeMap<>(Map.of(
                "paints", paints, "clips", clips, "marks", Base64.getEncoder().encodeToString(bytes.toByteArray())));
    }
}
