package strandline.generate.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.generate.OriginalPositions;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.CoverKind;

/** What stands at a point of a detail sheet: what its parent has there, with the glades and valleys that the parent was too small to show. */
final class DetailCoverSampler {
    private static final double GLADE_WAVELENGTH_MM = 24;
    private static final double KNOLL_MM = 5.5;
    /** Ground is a crest if it stands above the mean of what lies within about this distance. */
    private static final double SURROUNDINGS_MM = 7;

    private record Patch(CoverKind kind, Box bounds, RegionIndex area) {}

    private final List<Patch> latestFirst = new ArrayList<>();
    private final List<Point> knolls;
    private final List<Point> summits;
    private final Grid upland;
    private final Lazy<Grid> surroundings;
    private final Noise glades;
    private final OriginalPositions originalPositions;
    private final double gladeBar;

    DetailCoverSampler(MapDocument map, Grid upland, double forests, SeededRandom random) {
        this.upland = upland;
        map.landCover().all(CoverItem.Stand.class).stream()
                .sorted(Comparator.comparing((CoverItem.Stand stand) -> stand.kind() == CoverKind.MOUNTAIN)
                        .thenComparing(stand -> stand.kind().isTree())
                        .thenComparing(stand -> stand.kind() == CoverKind.HILL)
                        .thenComparing(CoverItem::id))
                .forEach(stand ->
                        latestFirst.add(0, new Patch(stand.kind(), stand.bounds(), new RegionIndex(stand.area()))));
        List<Point> peaks = map.landCover().all(CoverItem.Peak.class).stream()
                .map(CoverItem.Peak::at)
                .toList();
        summits = peaks.stream().filter(at -> kindAt(at) == CoverKind.MOUNTAIN).toList();
        knolls = peaks.stream().filter(at -> !summits.contains(at)).toList();
        surroundings = new Lazy<>(() -> upland.blurred(SURROUNDINGS_MM));
        glades = random.noise("glades");
        originalPositions = new OriginalPositions(map);
        gladeBar = 0.2 + 0.75 * forests;
    }

    private @Nullable CoverKind kindAt(Point at) {
        for (Patch patch : latestFirst)
            if (patch.bounds().contains(at) && patch.area().contains(at)) return patch.kind();
        return null;
    }

    boolean isAKnoll(Point at) {
        return knolls.stream().anyMatch(knoll -> knoll.distance(at) < KNOLL_MM);
    }

    /** In metres: how far the ground stands above its surroundings. */
    double prominence(Point at) {
        return upland.at(at) - surroundings.get().at(at);
    }

    @Nullable
    CoverKind at(Point at, double luck) {
        if (isAKnoll(at)) return CoverKind.HILL;
        CoverKind kind = kindAt(at);
        if (kind == null) return CoverKind.GRASS;
        if (kind == CoverKind.MOUNTAIN)
            return prominence(at) > 0 || summits.stream().anyMatch(summit -> summit.distance(at) < 2 * KNOLL_MM)
                    ? kind
                    : luck < 0.3 ? CoverKind.HILL : null;
        if (kind == CoverKind.HILL) return prominence(at) > 0 ? kind : CoverKind.GRASS;
        return kind.isTree() && glades.fractal(originalPositions.of(at), GLADE_WAVELENGTH_MM, 2, 0.4) > gladeBar
                ? null
                : kind;
    }
}
