package strandline.generate;

import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.document.sheet.MapScope;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Motion;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;

/**
 * The climate of a continent or a world. Warmth falls with latitude. Rain is heavy at the equator and in the temperate
 * belt, and fails between them and in the lee of ranges. Winds blow from the east in the tropics, and from the west
 * elsewhere. Only the drafted heights cast shadows, so no stroke changes the weather far from itself.
 */
public final class ClimateBelts {
    private static final double DESERT_DEGREES = 27;
    private static final double TRADE_WIND_DEGREES = 28;
    /** On A3: how far a range's shadow reaches. */
    private static final double SHADOW_MM = 36;

    private final Box frame;
    private final double north;
    private final double south;
    private final Noise sway;
    private final Lazy<Grid> shadow;

    ClimateBelts(MapDocument map, SeededRandom random) {
        frame = map.world().asDrafted().frame();
        boolean whole = MapScope.of(map) == MapScope.WORLD;
        LandscapeType landscape = LandscapeType.of(map);
        // A continent is given more latitude than its size would, so that one sheet has both its ice and its sand.
        north = whole
                ? 80
                : landscape == LandscapeType.FROZEN_NORTH
                        ? 82
                        : landscape == LandscapeType.VOLCANIC ? 56 : landscape == LandscapeType.DESERT_EDGE ? 62 : 73;
        south = whole ? -north : north - 62;
        sway = random.noise("belts");
        shadow = new Lazy<>(() -> shadows(map));
    }

    private double latitude(Point at) {
        return Math.abs(Scalars.mix(north, south, at.y() / frame.height())
                + 4 * sway.fractal(at, 0.25 * frame.longSide(), 3, 0.5));
    }

    /** Points are counted from the corner of the frame. */
    double heatAt(Point at) {
        return 1.22 - 1.15 * Math.pow(latitude(at) / 62, 1.7);
    }

    double moistureAt(Point at) {
        double latitude = latitude(at);
        return 0.26
                + 0.25 * Scalars.ease(18, 6, latitude)
                - 0.95 * Math.exp(-Math.pow((latitude - DESERT_DEGREES) / 7, 2))
                - shadow.get().at(at);
    }

    private Grid shadows(MapDocument map) {
        WorldExtent world = map.world();
        HeightField heights = map.elevation().unedited();
        double reach = SHADOW_MM * world.size() * (MapScope.of(map) == MapScope.WORLD ? 0.5 : 1);
        double peak = map.peak();
        Motion toSheet = world.toDrafted().inverse();
        return Grid.of(Lattice.covering(world.asDrafted().extent(), 2 * world.size()), (i, x, y) -> {
                    Point at = toSheet.apply(new Point(x, y));
                    double upwind = latitude(new Point(x, y)) < TRADE_WIND_DEGREES ? reach : -reach;
                    double barrier = IntStream.rangeClosed(1, 16)
                            .mapToDouble(step -> heights.at(toSheet.apply(new Point(x + upwind * step / 16, y)))
                                    * Scalars.ease(18, 6, step))
                            .max()
                            .orElse(0);
                    return 0.55 * Scalars.ease(0.1, 0.4, (barrier - Math.max(0, heights.at(at))) / peak);
                })
                .blurred(3 * world.size());
    }
}
