package strandline.draw.barriers;

import java.util.ArrayList;
import java.util.List;
import strandline.common.Scalars;
import strandline.document.barriers.BarrierChain;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.Style;

/** Barrier islands as stippled sand with a fine outline. */
public final class BarrierPainter {
    private static final double DOT_PITCH_MM = 0.36;

    private BarrierPainter() {}

    public static List<Mark> paint(PaintContext context) {
        Style.Shore shore = context.style().shore();
        List<Mark> marks = new ArrayList<>();
        for (BarrierChain chain : context.map().barrierIslands().items()) {
            Region islands = chain.islands().near(context.area().grown(2));
            if (islands.isEmpty()) continue;
            Pen pen = new Pen(
                    shore.ink().colour(),
                    Math.min(
                            0.62 * shore.ink().width() * context.detail(),
                            0.3 * chain.plan().width()));
            marks.add(Mark.Fill.of(Java2dPaths.of(islands), shore.sand()));
            if (shore.stipple().isVisible())
                islands.faces().forEach(island -> marks.add(stipple(island, shore.stipple())));
            marks.add(Mark.Stroke.of(Java2dPaths.of(islands), pen));
            if (chain.plan().spit()) marks.addAll(join(chain, context, pen));
        }
        return marks;
    }

    /** Paints out the ink where a spit meets the land, so that the two read as one shore. */
    private static List<Mark> join(BarrierChain chain, PaintContext context, Pen pen) {
        Style.Shore shore = context.style().shore();
        Region root =
                Region.around(Line.of(chain.course().first()), 4 * chain.plan().width());
        Region spit = chain.islands().intersection(root);
        Region joint = spit.buffered(0.01)
                .union(context.land().intersection(root))
                .buffered(-pen.width() / 2)
                .intersection(spit.buffered(shore.ink().width() * context.detail()));
        return joint.isEmpty()
                ? List.of()
                : List.of(Mark.Fill.of(Java2dPaths.of(joint), shore.sand().opaque()));
    }

    /** Dots on the sand, thinning out into the shallows around it. */
    private static Mark stipple(Face island, Colour colour) {
        Lattice lattice = Lattice.covering(island.bounds().grown(1.2), DOT_PITCH_MM);
        Grid inside = DistanceField.signed(island.region(), lattice);
        Noise scatter = new Noise(30);
        List<Point> dots = new ArrayList<>();
        for (int i = 0; i < lattice.size(); i++) {
            if (inside.get(i) < -1.1) continue;
            Point node = lattice.point(i);
            int column = (int) Math.round(node.x() / DOT_PITCH_MM);
            int row = (int) Math.round(node.y() / DOT_PITCH_MM);
            double density = inside.get(i) > 0 ? 0.5 : 0.7 * Scalars.ease(-1.1, -0.2, inside.get(i));
            if (scatter.white(column, row) < density)
                dots.add(node.plus(
                        0.8 * DOT_PITCH_MM * (scatter.white(column + 999, row) - 0.5),
                        0.8 * DOT_PITCH_MM * (scatter.white(column, row + 999) - 0.5)));
        }
        return Mark.Stroke.of(Java2dPaths.dots(dots), new Pen(colour, 0.12));
    }
}
