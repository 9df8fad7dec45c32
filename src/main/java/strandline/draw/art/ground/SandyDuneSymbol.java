package strandline.draw.art.ground;

import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.draw.art.CoverSymbols;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Style;

/** A dune of varying size, with grains of sand dotted at its foot. */
public final class SandyDuneSymbol {
    private SandyDuneSymbol() {}

    public static void draw(SymbolPen pen, Style style, Colour body) {
        SeededRandom random = pen.dice();
        CoverSymbols.draw(CoverKind.DESERT, pen.part(0, 0, random.between(0.8, 1.35)), style.symbols(), body, false);
        pen.inked(pen.ink().faded(0.7))
                .lines(
                        IntStream.range(0, 22)
                                .mapToObj(
                                        i -> new Point(0.15 + 0.3 * random.gaussian(), 0.1 + 0.07 * random.gaussian()))
                                .map(grain -> new Point(Scalars.clamp(grain.x(), -0.75, 0.75), grain.y()))
                                .map(grain -> List.of(grain, grain.plus(0.003, 0)))
                                .toList(),
                        0.8);
    }
}
