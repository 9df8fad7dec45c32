package strandline.edit.elevation;

import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.elevation.HeightField;
import strandline.document.elevation.HeightGesture;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Cuts a pass down to its floor. It only ever lowers land, and a second stroke over the same pass leaves it as deep. */
final class PassBrush {
    /** The saddle lies between these shares of the highest ground beside the path. */
    private static final double LOWEST_SADDLE_SHARE = 0.2;

    private static final double HIGHEST_SADDLE_SHARE = 0.35;
    /** The floor's height at both ends, as a share of the saddle's, so that water runs out of the pass. */
    private static final double END_SHARE = 0.75;

    private PassBrush() {}

    /** The pass with a saddle just above the ground at its ends, as far as that makes a clear gap in the range. */
    static HeightGesture.Pass fitted(HeightGesture.Pass pass, HeightField ground) {
        if (pass.height() != null) return pass;
        // The shoulders count too, or each new stroke along a pass would measure its floor and cut deeper.
        double crest = Curves.densified(pass.path(), Math.max(1, pass.path().length() / 400)).points().stream()
                .flatMap(point ->
                        Stream.concat(Stream.of(point), Line.circle(point, pass.radius(), 8).corners().stream()))
                .mapToDouble(ground::at)
                .max()
                .orElse(0);
        double foot =
                Math.max(ground.at(pass.path().first()), ground.at(pass.path().last()));
        double top = Math.max(1, crest);
        double saddle = Scalars.clamp(foot / END_SHARE, LOWEST_SADDLE_SHARE * top, HIGHEST_SADDLE_SHARE * top);
        return new HeightGesture.Pass(pass.path(), pass.radius(), Math.ceil(saddle));
    }

    static void apply(Grid heights, HeightGesture.Pass pass, HeightField field) {
        Double saddle = pass.height();
        if (saddle == null) return;
        MeasuredLine path = new MeasuredLine(Curves.simplified(pass.path(), 0.05 * pass.radius()));
        double radius = Math.max(pass.radius(), field.lattice().cell());
        Lattice window = heights.lattice().window(pass.bounds());
        Parallel.each(window.size(), node -> {
            Point at = window.point(node);
            int i = heights.lattice().index(at);
            if (heights.get(i) <= 0) return;
            double along = path.nearest(at);
            double fromMiddle = path.length() == 0 ? 0 : Math.abs(2 * along / path.length() - 1);
            double floor = Math.min(heights.get(i), saddle * Scalars.mix(1, END_SHARE, fromMiddle));
            double side = Scalars.ease(
                    HeightGesture.Pass.FLOOR_SHARE * radius,
                    radius,
                    path.at(along).distance(at));
            heights.set(i, field.snapped(Scalars.mix(floor, heights.get(i), side), true));
        });
    }
}
