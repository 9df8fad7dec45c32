package strandline.draw.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import strandline.draw.Java2dPaths;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

class PathRasteriserTest {
    private static final int SIDE = 64;
    private static final int FINER = 4;
    private static final PixelWindow VIEW = PixelWindow.of(new Box(0, 0, SIDE, SIDE), SIDE, SIDE);

    @Test
    void fillsAndStrokesCoverWhatJava2dCoversAtAFinerGrain() {
        SeededRandom random = new SeededRandom(1);
        double wrong = 0;
        double edge = 0;
        for (int i = 0; i < 400; i++) {
            Path2D path = scribble(random);
            double width = i % 4 == 0 ? 0 : Math.exp(random.between(-1, 3));
            int[] ours = painted(VIEW, path, width);
            double[] wanted = reference(path, width);

            for (int p = 0; p < ours.length; p++) {
                double share = (ours[p] >>> 24) / 255.0;
                if (wanted[p] == 0 || wanted[p] == 1)
                    assertThat(Math.abs(share - wanted[p]))
                            .as("pixel %d of path %d", p, i)
                            .isLessThan(0.3);
                else edge++;
                wrong += Math.abs(share - wanted[p]);
            }
        }
        assertThat(wrong / edge).isLessThan(0.04);
    }

    @Test
    void aPixelIsTheSameInAnyPartOfTheView() {
        SeededRandom random = new SeededRandom(2);
        for (int i = 0; i < 400; i++) {
            Path2D path = scribble(random);
            double width = i % 2 == 0 ? 0 : Math.exp(random.between(-1, 3));
            int[] whole = painted(VIEW, path, width);
            PixelWindow part = VIEW.part(i % 40, i % 37, 20, 17);
            int[] cut = new int[20 * 17];
            Arrays.setAll(cut, p -> whole[(part.top() + p / 20) * SIDE + part.left() + p % 20]);
            assertThat(painted(part, path, width)).as("path %d", i).isEqualTo(cut);
        }
    }

    @Test
    void aDotHasTheAreaOfItsPen() {
        for (double width : new double[] {0.8, 1.5, 3, 9, 40}) {
            int[] pixels = painted(VIEW, Java2dPaths.dots(List.of(new Point(31.3, 30.8))), width);
            double area = Arrays.stream(pixels).map(pixel -> pixel >>> 24).sum() / 255.0;
            assertThat(area / (Math.PI * width * width / 4))
                    .as("width %s", width)
                    .isBetween(0.94, 1.06);
        }
    }

    private static Path2D scribble(SeededRandom random) {
        Path2D path = new Path2D.Double();
        double step = Math.exp(random.between(0, 4));
        Point at = new Point(random.between(0, SIDE), random.between(0, SIDE));
        path.moveTo(at.x(), at.y());
        for (int i = 0; i < 5; i++) {
            Point pull = at.plus(random.spread(step), random.spread(step));
            at = pull.plus(random.spread(step), random.spread(step));
            if (random.chance(0.3)) path.quadTo(pull.x(), pull.y(), at.x(), at.y());
            else path.lineTo(at.x(), at.y());
        }
        if (random.chance(0.5)) path.closePath();
        return path;
    }

    private static int[] painted(PixelWindow view, Path2D path, double width) {
        int[] pixels = new int[view.width() * view.height()];
        PathRasteriser paths = new PathRasteriser(view, pixels);
        if (width == 0) paths.fill(path, 0xFFFFFFFF);
        else paths.stroke(path, width, 0xFFFFFFFF);
        return pixels;
    }

    private static double[] reference(Path2D path, double width) {
        BufferedImage image = new BufferedImage(FINER * SIDE, FINER * SIDE, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(FINER, FINER);
        if (width == 0) {
            graphics.fill(path);
        } else {
            graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            // Flattened, because Java2D's outline of a tight curve has gaps.
            Path2D flat = new Path2D.Double();
            flat.append(path.getPathIterator(null, 0.01), false);
            graphics.draw(flat);
        }
        int[] fine = Rasteriser.pixels(image);
        double[] shares = new double[SIDE * SIDE];
        for (int p = 0; p < fine.length; p++)
            shares[p / (FINER * SIDE) / FINER * SIDE + p % (FINER * SIDE) / FINER] += fine[p] >>> 24;
        return Arrays.stream(shares).map(sum -> sum / (255 * FINER * FINER)).toArray();
    }
}
