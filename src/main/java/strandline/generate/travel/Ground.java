package strandline.generate.travel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.document.places.Going;
import strandline.geometry.Box;
import strandline.geometry.Coverage;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.style.CoverKind;

/** What the country is like at each node of a lattice, read from the symbols and painted cover there. Roads are not in it. */
public final class Ground {
    /** Later kinds win. */
    private static final List<Going> ORDER =
            List.of(Going.DESERT, Going.ICE, Going.HILLS, Going.MARSH, Going.FOREST, Going.MOUNTAINS);

    private final Lattice lattice;
    private final Going[] going;

    public Ground(MapDocument map) {
        lattice = Lattice.covering(
                map.sheet().bounds(), Scalars.rounded(0.9 * map.sheet().size()));
        going = new Going[lattice.size()];
        boolean[] dry = Coverage.of(
                new Region(Stream.concat(map.dryLand().faces().stream(), map.barrierFaces().stream())
                        .toList()),
                lattice);
        Arrays.setAll(going, i -> dry[i] ? Going.OPEN : Going.SEA);
        // A painted range is a barrier from end to end, though its symbols leave gaps.
        for (Cover.Sowing stroke : map.landCover().all(Cover.Sowing.class)) {
            Lattice window = lattice.window(stroke.bounds());
            boolean[] painted = Coverage.of(stroke.area(), window);
            for (int i = 0; i < painted.length; i++) {
                int node = lattice.index(window.point(i));
                if (painted[i] && dry[node]) going[node] = stroke.kind() == null ? Going.OPEN : of(stroke.kind());
            }
        }
        for (Cover.Symbol symbol : map.landCover().all(Cover.Symbol.class)) {
            Going kind = of(symbol.kind());
            if (kind == Going.OPEN || symbol.art() != null) continue;
            double radius = Math.max(
                    lattice.cell(),
                    symbol.size()
                            * (symbol.kind().isRelief() ? 0.5 : symbol.kind().isTree() ? 0.7 : 1));
            Point middle = symbol.at().plus(0, -0.15 * symbol.size());
            Lattice window = lattice.window(Box.around(middle, radius));
            for (int i = 0; i < window.size(); i++) {
                int node = lattice.index(window.point(i));
                if (dry[node]
                        && window.point(i).distance(middle) <= radius
                        && ORDER.indexOf(kind) > ORDER.indexOf(going[node])) going[node] = kind;
            }
        }
    }

    private static Going of(CoverKind kind) {
        return switch (kind) {
            case MOUNTAIN -> Going.MOUNTAINS;
            case HILL -> Going.HILLS;
            case MARSH -> Going.MARSH;
            case DESERT -> Going.DESERT;
            case ICE -> Going.ICE;
            default -> kind.isTree() ? Going.FOREST : Going.OPEN;
        };
    }

    public Lattice lattice() {
        return lattice;
    }

    public Going at(int node) {
        return going[node];
    }
}
