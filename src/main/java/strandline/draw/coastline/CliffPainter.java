package strandline.draw.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.style.Pen;

/** A rim behind each high shore, with strokes dropped from it to the water. Strokes are keyed on a lattice, so an edit moves none elsewhere. */
public final class CliffPainter {
    private static final double PITCH_MM = 0.36;
    private static final double RIM_MM = 1.25;
    /** The height this far inland, as a share of the map's peak, at which a shore begins to be a cliff. */
    private static final double INLAND_MM = 2;

    private static final double LOWEST_SHARE = 0.016;

    /** A stroke that runs this share of the way from the rim to the foot. */
    private record Drop(Point rim, Point foot, double share) {}

    private record Faces(List<Line> shade, List<Line> rims, List<Drop> drops) {}

    private CliffPainter() {}

    public static List<Mark> paint(PaintContext context) {
        if (!context.style().artOptions().cliffs()
                || !context.map().shows(LayerId.ELEVATION)
                || context.land().isEmpty()) return List.of();
        double unit = context.detail();
        Grid shore = context.shore();
        Grid heights = context.heights();
        double peak = context.map().peak();
        Box area = context.area();
        Faces faces = context.kept(
                "cliffs", List.of(shore, heights, peak, unit, area), () -> faces(shore, heights, peak, unit, area));
        Pen pen = context.style().symbols().ink().scaled(unit);
        List<Mark> marks = new ArrayList<>(Java2dPaths.fills(
                faces.shade(), context.style().symbols().shade().faded(0.75)));
        marks.addAll(context.strokes(faces.rims(), pen.scaled(0.8), at -> shore.at(at) > 0.55 * unit));
        List<List<Point>> strokes = faces.drops().stream()
                .filter(drop -> !context.isUnderText(drop.rim()) && !context.isUnderText(drop.foot()))
                .map(drop -> List.of(
                        drop.rim(),
                        drop.rim().towards(drop.foot(), 0.4),
                        drop.rim().towards(drop.foot(), drop.share())))
                .toList();
        for (int i = 0; i < strokes.size(); i += 60)
            new SymbolPen(marks, Point.ZERO, 1, pen, new SeededRandom(0))
                    .flicks(strokes.subList(i, Math.min(strokes.size(), i + 60)), 0.95);
        return marks;
    }

    private static Faces faces(Grid shore, Grid metres, double peak, double unit, Box area) {
        Grid heights = metres.map(height -> Math.max(0, height)).blurred(1.2 * unit);
        Noise crags = new Noise(80);
        double lowest = LOWEST_SHARE * peak;
        // How far in the rim lies: furthest where the face is turned to the viewer.
        ToDoubleFunction<Point> depth = at -> {
            Point inward = shore.slope(at).unit();
            Point behind = at.plus(inward.times(INLAND_MM * unit - shore.at(at)));
            double high = Scalars.ease(lowest, 1.7 * lowest, heights.at(behind));
            if (high == 0) return 0;
            return RIM_MM
                    * unit
                    * high
                    * Scalars.ease(0.8 * unit, 1.6 * unit, shore.at(behind))
                    * Scalars.ease(
                            1.4 * unit, 2.4 * unit, -shore.at(behind.minus(inward.times((INLAND_MM + 2.8) * unit))))
                    * Math.max(0, 0.62 - 0.6 * inward.y() + 0.4 * crags.fractal(at, 2.2 * unit, 2, 0.8));
        };
        Lattice lattice = Lattice.covering(area.grown(2 * unit), PITCH_MM * unit);
        Grid face = new Grid(lattice);
        Grid rock = new Grid(lattice);
        Parallel.each(lattice.rows(), row -> {
            double y = lattice.y(row);
            for (int column = 0, first = row * lattice.columns(); column < lattice.columns(); ) {
                double inland = shore.at(lattice.x(column), y);
                double clear = Math.max(-unit - inland, inland - 2.6 * unit);
                float rim =
                        (float) (clear > 0 ? -inland : depth.applyAsDouble(new Point(lattice.x(column), y)) - inland);
                // Far from a shore only the sign matters, and it holds for about as far as the shore is.
                for (int end = Math.min(
                                lattice.columns(), column + 1 + (int) (Math.max(0, clear) / (1.5 * lattice.cell())));
                        column < end;
                        column++) {
                    face.set(first + column, rim);
                    rock.set(first + column, rim < inland - 0.05 ? rim : inland - 0.05);
                }
            }
        });
        List<Drop> drops = new ArrayList<>();
        for (int i = 0; i < lattice.size(); i++) {
            if (face.get(i) < 0.1 * unit || rock.get(i) < 0) continue;
            Point node = lattice.point(i);
            double inland = shore.at(node);
            if (inland < 0.2 * unit || inland > (0.2 + 0.9 * PITCH_MM) * unit) continue;
            Point inward = shore.slope(node).unit();
            Point foot = node.minus(inward.times(inland));
            Point rim =
                    foot.plus((inward.y() < -0.3 ? inward.plus(0, -0.8).unit() : inward).times(face.get(i) + inland));
            drops.add(new Drop(rim, foot, 0.85 + 0.3 * crags.at(node, 0.3)));
        }
        return new Faces(Contours.ringsAbove(rock, 0), Contours.at(face, 0), drops);
    }
}
