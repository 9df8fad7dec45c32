package strandline.generate.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.document.elevation.HeightField;
import strandline.geometry.Box;
import strandline.geometry.Contours;
import strandline.geometry.Dice;
import strandline.geometry.DistanceField;
import strandline.geometry.Face;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.style.CoverKind;

/** Finds the ranges, forests, marshes, deserts and summits that are worth a name. */
final class Tracts {
    private static final double SMALLEST_MM2 = 520;
    private static final double PEAK_SPACING_MM = 80;

    private Tracts() {}

    /** Trees of all kinds make one forest. */
    private static CoverKind family(CoverKind kind) {
        return kind.isTree() ? CoverKind.BROADLEAF : kind;
    }

    static List<Cover> find(MapDocument map, List<Cover.Symbol> symbols, Dice dice) {
        double unit = map.sheet().detail();
        Lattice lattice = Lattice.covering(map.sheet().bounds(), 2 * unit);
        List<Cover> found = new ArrayList<>();
        for (CoverKind kind :
                List.of(CoverKind.MOUNTAIN, CoverKind.BROADLEAF, CoverKind.MARSH, CoverKind.DESERT, CoverKind.ICE)) {
            boolean[] sites = new boolean[lattice.size()];
            symbols.stream()
                    .filter(symbol -> family(symbol.kind()) == kind)
                    .forEach(symbol -> sites[lattice.index(symbol.core().centre())] = true);
            double reach = (kind == CoverKind.BROADLEAF ? 2.2 : 0.6 * kind.usualWidth()) * unit;
            Grid presence = DistanceField.toNodes(sites, lattice)
                    .map(distance -> distance < reach ? 1 : 0)
                    .blurred(2.2 * unit);
            for (Face face : Contours.above(presence, 0.55).faces()) {
                if (face.area() < SMALLEST_MM2 * unit * unit * (kind == CoverKind.MARSH ? 0.5 : 1)) continue;
                found.add(new Cover.Tract(
                        "tract-"
                                + dice.keyed(kind.name())
                                        .keyed(face.shell().first())
                                        .tag(),
                        kind,
                        Face.of(face.shell()).region().simplified(0.6),
                        false));
            }
        }
        HeightField heights = map.elevation().heights();
        List<Point> summits = new ArrayList<>();
        for (Cover.Symbol mountain : symbols.stream()
                .filter(symbol -> symbol.kind() == CoverKind.MOUNTAIN)
                .sorted(Comparator.comparingDouble(symbol -> -heights.at(symbol.at())))
                .toList()) {
            if (heights.at(mountain.at()) < 0.65 * map.peak()
                    || summits.stream().anyMatch(other -> other.distance(mountain.at()) < PEAK_SPACING_MM * unit))
                continue;
            summits.add(mountain.at());
            found.add(new Cover.Peak("peak-" + dice.keyed(mountain.at()).tag(), mountain.at(), false));
        }
        return found;
    }

    /** Whether an edit has left a tract without its cover, or a peak without its height. */
    static boolean isGone(Cover item, List<Cover.Symbol> symbols, MapDocument map) {
        if (item instanceof Cover.Peak peak) return map.elevation().heights().at(peak.at()) < 0.2 * map.peak();
        if (!(item instanceof Cover.Tract tract)) return false;
        Box box = tract.bounds();
        return symbols.stream()
                        .filter(symbol -> family(symbol.kind()) == tract.kind()
                                && box.contains(symbol.at())
                                && tract.area().contains(symbol.at()))
                        .limit(2)
                        .count()
                < 2;
    }
}
