package strandline.draw.elevation;

import java.util.ArrayList;
import java.util.List;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.draw.Scene;
import strandline.geometry.Contours;
import strandline.geometry.Grid;
import strandline.geometry.Parallel;
import strandline.geometry.Scalars;
import strandline.style.Colour;
import strandline.style.Manner;
import strandline.style.Style;

/** Hillshade as a few flat tones of shadow and light. They are outlines, and so as sharp as the printer. */
public final class TonePainter {
    private static final List<Double> SHADOWS = List.of(0.11, 0.24, 0.4, 0.58);
    private static final List<Double> LIGHTS = List.of(0.13, 0.25);

    private TonePainter() {}

    public static List<Mark> paint(Scene scene) {
        Style.Land land = scene.style().land();
        if (scene.style().manner().relief() != Manner.Relief.TONES
                || !(land.shadow().isVisible() || land.light().isVisible())) return List.of();
        Grid shade = Hillshade.of(
                scene.heights(), scene.map().peak(), scene.map().sheet().size());
        Grid shore = scene.shore();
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
                ? Outlines.fills(
                        Contours.ringsAbove(strength, level).stream()
                                .filter(ring -> Math.abs(ring.signedArea()) > 0.4)
                                .toList(),
                        colour)
                : List.of();
    }
}
