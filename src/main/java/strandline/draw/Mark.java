package strandline.draw;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import strandline.common.Lazy;
import strandline.draw.art.CustomSymbol;
import strandline.geometry.Box;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.text.TextBlock;

/** One thing to paint, in sheet millimetres. Shapes are never changed once they are in a mark. */
public sealed interface Mark {
    Box bounds();

    /** A path filled by the non-zero rule. */
    record Fill(Path2D path, Colour colour, Box bounds) implements Mark {
        public static Fill of(Path2D path, Colour colour) {
            return new Fill(path, colour, Java2dPaths.bounds(path));
        }
    }

    /** A stroked path with round caps and joins. */
    record Stroke(Path2D path, Pen pen, Box bounds) implements Mark {
        public static Stroke of(Path2D path, Pen pen) {
            return new Stroke(path, pen, Java2dPaths.bounds(path).grown(pen.width()));
        }

        public static Stroke of(Line line, Pen pen) {
            return of(Java2dPaths.of(List.of(line)), pen);
        }
    }

    /** Shaped text on an arc. */
    record Text(TextBlock text, Arc arc, Supplier<Path2D> outline, Box bounds) implements Mark {
        public static Text of(TextBlock text, Arc arc) {
            return new Text(text, arc, new Lazy<>(() -> text.outline(arc)), text.bounds(arc));
        }

        public Colour colour() {
            return text.lettering().colour();
        }
    }

    /** One of the mapmaker's own symbols, stretched to a box. */
    record Picture(CustomSymbol art, Box bounds) implements Mark {}

    /** A procedural raster: coats, each over the one before, with no detail finer than {@code grain} millimetres. */
    record Wash(List<Coat> coats, double grain, Box bounds) implements Mark {}

    /** Opaque colour over an area; with no area, everywhere. */
    record Coat(@Nullable Path2D area, Shader shader) {}

    /** A colour for every point. */
    @FunctionalInterface
    interface Shader {
        int argb(double x, double y);
    }
}
