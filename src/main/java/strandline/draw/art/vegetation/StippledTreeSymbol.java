package strandline.draw.art.vegetation;

import java.util.List;
import strandline.draw.art.SymbolPen;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;

/** A tree as surveyors engraved it: a small ring, or a caret for a conifer. */
public final class StippledTreeSymbol {
    private StippledTreeSymbol() {}

    public static void draw(SymbolPen pen, Colour body, boolean conifer) {
        SeededRandom random = pen.dice();

        double radius = random.between(0.14, 0.26);
        if (conifer) {
            pen.lines(List.of(SymbolPen.points(-radius, -0.3, 0, -0.4 - 2 * radius, radius, -0.3)), 0.7);
            return;
        }
        pen.fill(SymbolPen.arc(0, -0.5, radius, radius, 0, 360), body);
        pen.swelling(
                List.of(SymbolPen.arc(0, -0.5, radius, radius, 225, 585)),
                share -> 0.35 + 0.8 * Math.sin(Math.PI * share));
    }
}
