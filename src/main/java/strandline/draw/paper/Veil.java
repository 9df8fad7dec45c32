package strandline.draw.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import strandline.document.Campaign;
import strandline.document.MapDocument;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.draw.Scene;
import strandline.geometry.Contours;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.style.Style;

/** Blank paper over all that the players have not explored. It thickens in steps, so that it is plain fills in every format. */
public final class Veil {
    private static final int STEPS = 12;
    /** Of the way to where the ground has been cut: it must be opaque before the false shore there. */
    private static final double OPAQUE_SHARE = 0.72;

    private static final double MOTTLE_MM = 46;
    private static final int MOTTLES = 9;

    private Veil() {}

    public static List<Mark> paint(Scene scene) {
        MapDocument map = scene.map();
        Region explored = Objects.requireNonNullElse(map.campaign().explored(), Region.EMPTY)
                .near(scene.area().grown(20));
        Style.Paper paper = scene.style().paper();
        Region all = Region.of(map.sheet().extent().grown(200));
        double reach = OPAQUE_SHARE * Campaign.FADE_MM * scene.detail();
        List<Mark> marks = new ArrayList<>();
        Region blank = all;
        for (int step = 1; step <= STEPS; step++) {
            blank = all.minus(explored.buffered(reach * step / STEPS));
            double before = Scalars.ease(0, STEPS, step - 1);
            marks.add(Mark.Fill.of(
                    Outlines.of(blank),
                    paper.colour().opaque().faded((Scalars.ease(0, STEPS, step) - before) / (1 - before))));
        }
        Noise age = new Noise(0);
        Grid mottle = Grid.of(
                Lattice.covering(map.sheet().extent(), 2 * scene.detail()),
                (i, x, y) -> age.fractal(new Point(x, y), MOTTLE_MM * scene.detail(), 5, 0.62));
        for (int level = 0; level < MOTTLES && paper.mottle() > 0; level++)
            marks.add(Mark.Fill.of(
                    Outlines.of(Contours.above(mottle, 0.16 * level - 0.6).intersection(blank)),
                    paper.age().opaque().faded(0.05 * paper.mottle())));
        return marks;
    }
}
