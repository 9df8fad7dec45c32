package strandline.generate.travel;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.TravelTerrain;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;

/** What the country is like at each node of a lattice, read from the symbols and painted cover there. Roads are not in it. */
public final class TravelTerrainGrid {
    /** Later kinds win. */
    private static final List<TravelTerrain> ORDER = List.of(
            TravelTerrain.DESERT,
            TravelTerrain.ICE,
            TravelTerrain.HILLS,
            TravelTerrain.MARSH,
            TravelTerrain.FOREST,
            TravelTerrain.MOUNTAINS);

    private final Lattice lattice;
    private final TravelTerrain[] going;

    public TravelTerrainGrid(MapDocument map) {
        lattice = Lattice.covering(
                map.sheet().bounds(), Scalars.rounded(0.9 * map.sheet().size()));
        going = new TravelTerrain[lattice.size()];
        boolean[] dry = RegionRasteriser.of(
                new Region(Stream.concat(map.dryLand().faces().stream(), map.barrierFaces().stream())
                        .toList()),
                lattice);
        Arrays.setAll(going, i -> dry[i] ? TravelTerrain.OPEN : TravelTerrain.SEA);
        // A painted range is a barrier from end to end, though its symbols leave gaps.
        for (CoverItem.Sowing stroke : map.landCover().all(CoverItem.Sowing.class)) {
            Lattice window = lattice.window(stroke.bounds());
            boolean[] painted = RegionRasteriser.of(stroke.area(), window);
            for (int i = 0; i < painted.length; i++) {
                int node = lattice.index(window.point(i));
                if (painted[i] && dry[node])
                    going[node] = stroke.kind() == null ? TravelTerrain.OPEN : of(stroke.kind());
            }
        }
        for (CoverItem.Symbol symbol : map.landCover().all(CoverItem.Symbol.class)) {
            TravelTerrain kind = of(symbol.kind());
            if (kind == TravelTerrain.OPEN || symbol.art() != null) continue;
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

    private static TravelTerrain of(CoverKind kind) {
        return TravelTerrain.valueOf(kind.traits().travelTerrain().toUpperCase(Locale.ROOT));
    }

    public Lattice lattice() {
        return lattice;
    }

    public TravelTerrain at(int node) {
        return going[node];
    }
}
