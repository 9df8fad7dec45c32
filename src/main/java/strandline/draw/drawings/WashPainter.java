package strandline.draw.drawings;

import java.util.ArrayList;
import java.util.List;
import strandline.common.Scalars;
import strandline.document.drawings.DrawingLook;
import strandline.document.drawings.FreeDrawing;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;

/**
 * A watercolour wash: uneven inside, and darker towards a soft rim. It is many faint coats, each over the ground where
 * the colour is at least so strong, and so stays a vector drawing in PDF and SVG.
 */
final class WashPainter {
    private static final int COATS = 18;
    private static final int MOST_CELLS_ACROSS = 360;

    private WashPainter() {}

    /** Nothing is painted far outside {@code sheet}. */
    static List<Mark> paint(FreeDrawing wash, DrawingInk ink, Noise noise, Box sheet) {
        Region area = wash.area().clipped(sheet.grown(wash.look().width() + 5));
        if (area.isEmpty()) return List.of();
        Point anchor = wash.path().first();
        Grid strength = strength(area, anchor, wash.look(), noise, ink.unit());
        List<Mark> marks = new ArrayList<>();
        if (ink.monochrome()) {
            marks.add(ink.hatching(Contours.above(strength, 0.12), anchor, 45, 1.3, 0.15));
            marks.add(ink.hatching(Contours.above(strength, 0.55), anchor, -45, 0.9, 0.14));
            marks.add(ink.hatching(
                    Contours.above(strength, 0.74), anchor.plus(0, 0.65 * Math.sqrt(2) * ink.unit()), 45, 1.3, 0.15));
        } else {
            for (int coat = 0; coat < COATS; coat++) {
                List<Line> rings = Contours.ringsAbove(strength, (coat + 0.5) / COATS).stream()
                        .map(ring -> Curves.simplified(ring, 0.02))
                        .toList();
                Colour colour = DrawingInk.darker(ink.fill(), 0.3 * coat * coat / COATS / COATS)
                        .faded(0.056);
                if (!rings.isEmpty()) marks.add(Mark.Fill.of(Java2dPaths.of(rings), colour));
            }
            if (wash.look().fill() == DrawingLook.Fill.HATCHED) marks.addAll(ink.filling(area, anchor));
        }
        return marks;
    }

    /** How strong the colour is at each point, from 0 to 1. */
    private static Grid strength(Region area, Point anchor, DrawingLook look, Noise noise, double unit) {
        Box box = area.bounds().grown(2 * unit);
        Lattice lattice = Lattice.covering(box, Math.max(0.25, box.longSide() / MOST_CELLS_ACROSS));
        Grid inside = DistanceField.signed(area, lattice).blurred(Math.min(1.5 * unit, box.shortSide() / 20));
        double body = switch (look.fill()) {
            case NONE, HATCHED -> 0;
            case TINT -> 0.32;
            case SOLID -> 0.75;
        };
        double ragged = Math.min(0.9 * unit, box.shortSide() / 25);
        return Grid.of(lattice, (i, x, y) -> {
            if (inside.get(i) < -2 * unit) return 0;
            Point at = new Point(x, y).minus(anchor);
            double depth = inside.get(i) + ragged * noise.fractal(at, 6 * unit, 3, 0.55);
            double blots = noise.fractal(at.plus(500, 0), 16 * unit, 3, 0.55);
            double rim = Math.exp(-Math.max(0, depth) / (0.55 * look.width() * (1 + 0.5 * blots)));
            return Scalars.ease(-0.35 * unit, 0.35 * unit, depth)
                    * Scalars.mix(body * (1 + 0.45 * blots), 1 + 0.2 * blots, rim);
        });
    }
}
