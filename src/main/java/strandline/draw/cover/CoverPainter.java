package strandline.draw.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.CoverSymbols;
import strandline.draw.art.Nib;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Pen;
import strandline.style.Style;

/** The land cover's symbols, from the back to the front so that near ones overlap far ones. */
public final class CoverPainter {
    private static final double SNOW_LINE = 0.62;

    private CoverPainter() {}

    public static List<Mark> paint(Scene scene, ToIntFunction<Point> underfoot) {
        List<Mark> marks = new ArrayList<>(symbols(scene, underfoot));
        if (scene.style().look(CoverKind.MOUNTAIN).drawn()) return marks;
        // With no mountain drawn, a peak's name needs something to point at.
        Pen ink = scene.style().symbols().ink();
        for (Cover.Peak peak : scene.map().landCover().all(Cover.Peak.class))
            new Nib(marks, peak.at(), 1.8 * scene.detail(), ink, new Dice(0))
                    .fill(Nib.points(-0.5, 0.3, 0, -0.57, 0.5, 0.3), ink.colour());
        return marks;
    }

    private static List<Mark> symbols(Scene scene, ToIntFunction<Point> underfoot) {
        MapDocument map = scene.map();
        Style style = scene.style();
        Clearings clearings = new Clearings(map, scene.area(), scene.typesetter());
        List<Cover.Symbol> symbols = map.landCover().all(Cover.Symbol.class).stream()
                .filter(symbol -> reach(symbol).meets(scene.area())
                        && (symbol.pinned() || style.look(symbol.kind()).drawn()))
                .sorted(Comparator.<Cover.Symbol>comparingDouble(
                                symbol -> symbol.at().y())
                        .thenComparing(Cover.Symbol::id))
                .toList();
        return Parallel.map(symbols, symbol -> {
                    List<Mark> marks = new ArrayList<>();
                    if (clearings.hides(symbol)) return marks;
                    scene.gallery()
                            .picture(style, symbol.art(), symbol.bounds())
                            .ifPresentOrElse(marks::add, () -> {
                                Pen ink = style.symbols()
                                        .ink()
                                        .scaled(Math.sqrt(scene.detail()
                                                * symbol.size()
                                                / symbol.kind().usualWidth()));
                                CoverSymbols.draw(
                                        symbol.kind(),
                                        new Nib(marks, symbol.at(), symbol.size(), ink, Dice.of(symbol.id())),
                                        style.symbols(),
                                        new Colour(style.look(symbol.kind())
                                                .fill()
                                                .over(underfoot.applyAsInt(symbol.at()), 1)),
                                        map.elevation().heights().at(symbol.at()) > SNOW_LINE * map.peak());
                            });
                    return marks;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** All that a symbol may ink. */
    public static Box reach(Cover.Symbol symbol) {
        return symbol.bounds().grown(0.3 * symbol.size());
    }
}
