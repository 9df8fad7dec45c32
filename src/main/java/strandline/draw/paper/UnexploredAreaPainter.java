package strandline.draw.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import strandline.common.Scalars;
import strandline.document.CampaignState;
import strandline.document.MapDocument;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Region;
import strandline.style.Style;

/** Blank paper over all that the players have not explored. Its edge fades in steps, so that every format can draw it as plain fills. */
public final class UnexploredAreaPainter {
    private static final int STEPS = 12;
    /** A share of the distance to where the players' map cuts the land off. The paper must be opaque before that, or the cut would look like a shore. */
    private static final double OPAQUE_SHARE = 0.72;

    private static final double MOTTLE_MM = 46;
    private static final int MOTTLES = 9;

    private UnexploredAreaPainter() {}

    public static List<Mark> paint(PaintContext context) {
        MapDocument map = context.map();
        Region explored = Objects.requireNonNullElse(map.campaign().explored(), Region.EMPTY)
                .near(context.area().grown(20));
        Style.Paper paper = context.style().paper();
        Region all = Region.of(map.sheet().extent().grown(200));
        double reach = OPAQUE_SHARE * CampaignState.FADE_MM * context.detail();
        List<Mark> marks = new ArrayList<>();
        Region blank = all;
        for (int step = 1; step <= STEPS; step++) {
            blank = all.minus(explored.buffered(reach * step / STEPS));
            double before = Scalars.ease(0, STEPS, step - 1);
            marks.add(Mark.Fill.of(
                    Java2dPaths.of(blank),
                    paper.colour().opaque().faded((Scalars.ease(0, STEPS, step) - before) / (1 - before))));
        }
        Noise age = new Noise(0);
        Grid mottle = Grid.of(
                Lattice.covering(map.sheet().extent(), 2 * context.detail()),
                (i, x, y) -> age.fractal(new Point(x, y), MOTTLE_MM * context.detail(), 5, 0.62));
        for (int level = 0; level < MOTTLES && paper.mottle() > 0; level++)
            marks.add(Mark.Fill.of(
                    Java2dPaths.of(Contours.above(mottle, 0.16 * level - 0.6).intersection(blank)),
                    paper.age().opaque().faded(0.05 * paper.mottle())));
        return marks;
    }
}
