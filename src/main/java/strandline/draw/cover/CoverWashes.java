package strandline.draw.cover;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.draw.LandWash;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.style.Colour;
import strandline.style.CoverKind;

/** The colour under each kind of cover. */
public final class CoverWashes {
    private CoverWashes() {}

    public static List<LandWash> of(PaintContext context) {
        if (!context.map().shows(LayerId.LAND_COVER)) return List.of();
        Box area = LandWash.area(context);
        List<Box> cones = context.map().places().all(PlaceItem.Place.class).stream()
                .filter(place ->
                        place.type() == PlaceType.VOLCANO && context.map().shows(LayerId.PLACES))
                .map(place -> place.bounds().grown(-0.1 * place.size()))
                .toList();
        Map<CoverKind, List<CoverItem.Symbol>> byKind = context.map().landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.art() == null
                        && area.contains(symbol.at())
                        && cones.stream().noneMatch(cone -> cone.contains(symbol.at()))
                        && context.style().look(symbol.kind()).wash().isVisible())
                .collect(Collectors.groupingBy(CoverItem.Symbol::kind, TreeMap::new, Collectors.toList()));
        return byKind.entrySet().stream()
                .map(kind -> under(
                        context.style().look(kind.getKey()).wash(),
                        kind.getValue(),
                        LandWash.cell(context),
                        context.detail(),
                        context.style().artOptions().crispWashes()
                                && !kind.getKey().isRelief()))
                .toList();
    }

    /** A {@code crisp} wash ends at a sharp, ragged edge; any other fades out. */
    private static LandWash under(
            Colour colour, List<CoverItem.Symbol> symbols, double cell, double unit, boolean crisp) {
        double spread = crisp && !symbols.get(0).kind().isTree() ? 1.45 : 1;

        Lattice lattice = Lattice.covering(
                Box.of(symbols.stream().map(CoverItem.Symbol::at).toList()).grown(LandWash.REACH_MM * unit), cell);
        Grid presence = new Grid(lattice);
        for (CoverItem.Symbol symbol : symbols) {
            Box box = Box.around(
                    symbol.at().plus(0, -0.25 * Math.min(symbol.size(), 4 * unit)),
                    Math.min(spread * Math.min(0.7 * symbol.size(), 3.6 * unit), 4.2 * unit),
                    spread * Math.min(0.52 * symbol.size(), 2.6 * unit));
            for (int row = lattice.row(box.minY()); row <= lattice.row(box.maxY()); row++) {
                Arrays.fill(
                        presence.values(),
                        row * lattice.columns() + lattice.column(box.minX()),
                        row * lattice.columns() + lattice.column(box.maxX()) + 1,
                        1);
            }
        }
        Noise ragged = new Noise(91);
        Grid soft = presence.blurred((crisp ? 1.7 : 1.3) * unit);
        if (crisp)
            return new LandWash(
                    colour,
                    Grid.of(
                            lattice,
                            (i, x, y) -> soft.get(i) < 0.05
                                    ? 0
                                    : Scalars.ease(
                                            0.2,
                                            0.3,
                                            soft.get(i)
                                                    + 0.13
                                                            * Math.tanh(2
                                                                    * ragged.fractal(
                                                                            new Point(x, y), 5 * unit, 2, 0.7)))));
        return new LandWash(colour, soft.map(share -> Scalars.ease(0.05, 0.75, share)));
    }
}
