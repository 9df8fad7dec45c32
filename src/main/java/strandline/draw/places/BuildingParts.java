package strandline.draw.places;

import java.util.ArrayList;
import java.util.List;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.Style;

/** The parts that every building is drawn from. */
class BuildingParts {
    final SymbolPen pen;
    final Style.Symbols style;
    final SeededRandom random;

    BuildingParts(SymbolPen pen, Style.Symbols style) {
        this.pen = pen;
        this.style = style;
        random = pen.dice();
    }

    static List<Point> box(double left, double top, double right, double bottom) {
        return SymbolPen.points(left, bottom, left, top, right, top, right, bottom);
    }

    static List<Point> battlements(double left, double top, double right, double bottom, int merlons) {
        double step = (right - left) / (2 * merlons - 1);
        List<Point> outline = new ArrayList<>(SymbolPen.points(left, bottom));
        for (int i = 0; i < 2 * merlons - 1; i++) {
            double y = top + (i % 2) * Math.min(step, 0.06);
            outline.addAll(SymbolPen.points(left + i * step, y, left + (i + 1) * step, y));
        }
        outline.add(new Point(right, bottom));
        return outline;
    }

    void door(double x, double ground, double width, double height) {
        pen.fill(
                SymbolPen.join(
                        SymbolPen.points(x - width / 2, ground),
                        SymbolPen.arc(x, ground - height + width / 2, width / 2, width / 2, 180, 360),
                        SymbolPen.points(x + width / 2, ground)),
                pen.ink().colour());
    }

    void house(double x, double ground, double width) {
        double eaves = ground - width * random.between(0.38, 0.5);
        double ridge = eaves - width * 0.36;
        double left = x - width / 2;
        double corner = left + 0.45 * width;
        double gable = (left + corner) / 2;
        pen.shape(box(corner, eaves, x + width / 2, ground), shaded(style.walls()));
        pen.shape(
                SymbolPen.points(gable, ridge, x + 0.3 * width, ridge, x + 0.55 * width, eaves, corner, eaves),
                style.roofs());
        pen.shape(
                SymbolPen.points(left, ground, left, eaves, gable, ridge, corner, eaves, corner, ground),
                style.walls());
        door(gable, ground, 0.15 * width, 0.28 * width);
    }

    Colour shaded(Colour colour) {
        return new Colour(style.shade().over(colour.opaque().argb(), 0.55));
    }

    void tower(double x, double ground, double width, double height, boolean spire) {
        double top = ground - height;
        pen.shape(
                spire
                        ? box(x - width / 2, top, x + width / 2, ground)
                        : battlements(x - width / 2, top, x + width / 2, ground, 3),
                style.walls());
        pen.fill(
                box(x + width / 6, top + (spire ? 0 : 0.05), x + width / 2, ground),
                style.shade().faded(0.6));
        if (spire)
            pen.shape(
                    SymbolPen.points(x - 0.68 * width, top, x, top - 1.25 * width, x + 0.68 * width, top),
                    style.roofs());
        door(x - 0.04 * width, top + 0.42 * height, 0.22 * width, 0.2 * height);
    }

    void flag(double x, double foot, double size) {
        pen.line(SymbolPen.points(x, foot, x, foot - size), 0.8);
        pen.inked(pen.ink().scaled(0.6))
                .shape(
                        SymbolPen.points(x, foot - size, x + size, foot - 0.72 * size, x, foot - 0.45 * size),
                        style.roofs());
    }
}
