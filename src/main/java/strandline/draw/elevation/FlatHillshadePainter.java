package strandline.draw.elevation;

import java.util.ArrayList;
import java.util.List;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.Style;

/** Hillshade as a few flat tones of shadow and light. They are vector shapes, so they stay sharp at any resolution. */
public final class FlatHillshadePainter {
    private static final List<Double> SHADOWS = List.of(0.11, 0.24, 0.4, 0.58);
    private static final List<Double> LIGHTS = List.of(0.13, 0.25);

    private FlatHillshadePainter() {}

    public static List<Mark> paint(PaintContext context) {
        Style.Land land = context.style().land();
        if (context.style().artOptions().relief() != ArtOptions.Relief.TONES
                || !(land.shadow().isVisible() || land.light().isVisible())) return List.of();
        Grid shade = Hillshade.of(
                context.heights(), context.map().peak(), context.map().sheet().size());
        Grid shore = context.shore();
        Grid ashore = Grid.of(shade.lattice(), (i, x, y) -> shade.get(i) * Scalars.ease(0, 0.8, shore.at(x, y)));
        Grid shadow = ashore.map(light -> -light);
        List<Mark> marks = new ArrayList<>();
        Parallel.map(LIGHTS, level -> tone(ashore, level, land.light().faded(0.3)))
                .forEach(marks::addAll);
        Parallel.map(SHADOWS, level -> tone(shadow, level, land.shadow().faded(0.14 + 0.2 * level)))
                .forEach(marks::addAll);
        return marks;
    }

    private static List<Mark> tone(Grid strength, double level, Colour colour) {
        return colour.isVisible()
                ? Java2dPaths.fills(
                        Contours.ringsAbove(strength, level).stream()
                                .filter(ring -> Math.abs(ring.signedArea()) > 0.4)
                                .toList(),
                        colour)
                : List.of();
    }
}
