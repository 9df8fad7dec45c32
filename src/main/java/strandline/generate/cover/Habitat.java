package strandline.generate.cover;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.generate.Provenance;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.geometry.Dice;
import strandline.geometry.Grid;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.CoverKind;

/**
 * What grows at a point, from height, slope, moisture and climate, unless a brush stroke says otherwise. The climate
 * sets a warmth and a wetness; heat then falls with altitude, moisture rises beside rivers, and noise varies both. The
 * first rule that fits wins: mountain, ice, forest, hill, desert, marsh, and otherwise grass. There is no latitude,
 * wind or rain shadow, and the settings move thresholds, so they promise no exact share of the land.
 */
final class Habitat {
    private static final double LOWEST_MOUNTAIN_METRES = 420;
    private static final double DRAWN_STATURE = 0.8;

    // Heat and moisture are scores without units; altitudes are shares of the map's relief.
    private static final double ARCTIC_HEAT = 0.02;
    private static final double COLD_HEAT = 0.27;
    private static final double TEMPERATE_HEAT = 0.55;
    private static final double ARID_HEAT = 0.8;
    private static final double TROPICAL_HEAT = 1.05;
    private static final double ARID_MOISTURE = -0.42;
    private static final double TROPICAL_MOISTURE = 0.1;
    private static final double UPLAND_BLUR_MM = 1.6;
    private static final double HIGHEST_TREE_LINE_SHARE = 0.58;
    private static final double LOWEST_TREE_LINE_SHARE = 0.08;
    private static final double ALTITUDE_COOLING = 0.9;
    private static final double HEAT_VARIATION = 0.2;
    private static final double HEAT_WAVELENGTH_MM = 110;
    private static final double RAIN_VARIATION = 0.4;
    private static final double RAIN_WAVELENGTH_MM = 85;
    private static final double RIVER_MOISTURE = 0.16;
    private static final double RIVER_REACH_MM = 7;
    private static final double ICE_HEAT = -0.06;
    /** Noise that breaks forest into separate woods. */
    private static final double STAND_VARIATION = 0.42;

    private static final double STAND_WAVELENGTH_MM = 30;
    /** What forest needs, less the next times the forests setting. */
    private static final double FOREST_MOISTURE = 0.68;

    private static final double FOREST_SETTING_WEIGHT = 0.95;
    /** This and the next are shares of the tree line, above which mountains stand. */
    private static final double FOREST_TOP_SHARE = 0.85;

    private static final double HILL_FOOT_SHARE = 0.5;
    private static final double CONIFER_HEAT = 0.43;
    private static final double PALM_HEAT = 0.98;
    private static final double STEEP_HILL_ALTITUDE_SHARE = 0.04;
    private static final double HILL_STEEPNESS = 0.02;
    private static final double DESERT_MOISTURE = -0.3;
    private static final double DESERT_HEAT = 0.62;
    private static final double MARSH_WAVELENGTH_MM = 24;
    private static final double MARSH_MOISTURE = 0.12;
    private static final double MARSH_ALTITUDE_SHARE = 0.016;
    private static final double MARSH_STEEPNESS = 0.004;

    private final Terrain terrain;
    private final Grid upland;
    private final double unit;
    private final double warmth;
    private final double wetness;
    private final double forests;
    private final double treeLine;
    private final Noise rains;
    private final Noise stands;
    private final Noise seasons;
    private final Brushwork brushwork;
    private final boolean drawnOnly;
    private final boolean mountains;
    private final Provenance provenance;

    Habitat(Terrain terrain, Settings settings, Dice dice) {
        this.terrain = terrain;
        MapDocument map = terrain.map();
        unit = map.world().size();
        upland = terrain.heights()
                .map(height -> Math.max(0, height))
                .blurred(UPLAND_BLUR_MM * map.world().detail());
        String climate = settings.text(ClimateCover.CLIMATE);
        warmth = switch (climate) {
            case "arctic" -> ARCTIC_HEAT;
            case "cold" -> COLD_HEAT;
            case "arid" -> ARID_HEAT;
            case "tropical" -> TROPICAL_HEAT;
            default -> TEMPERATE_HEAT;
        };
        wetness = climate.equals("arid") ? ARID_MOISTURE : climate.equals("tropical") ? TROPICAL_MOISTURE : 0;
        forests = settings.number(ClimateCover.FORESTS);
        treeLine = Scalars.mix(
                HIGHEST_TREE_LINE_SHARE, LOWEST_TREE_LINE_SHARE, Math.sqrt(settings.number(ClimateCover.MOUNTAINS)));
        rains = dice.noise("rains");
        provenance = new Provenance(map);
        stands = dice.noise("stands");
        seasons = dice.noise("seasons");
        brushwork = new Brushwork(terrain);
        drawnOnly = map.landCover().recipe().drawnOnly();
        mountains = drawnOnly || settings.number(ClimateCover.MOUNTAINS) > 0;
    }

    /** The smoothed height as a share of the map's relief. */
    private double altitude(Point at) {
        return upland.at(at) / terrain.relief();
    }

    Point uphill(Point at) {
        return upland.slope(at).unit();
    }

    /** The stroke that rules here, if any. */
    Optional<Cover.Sowing> stroke(Point at) {
        return brushwork.sowing(at);
    }

    /** The altitude that sets a mountain's size. A drawn range is as grand as any, however low the land under it. */
    double stature(Point at) {
        return Math.max(altitude(at), DRAWN_STATURE * brushwork.range(at));
    }

    /** {@code luck}, from 0 to 1, frays the edges between kinds. */
    @Nullable
    CoverKind at(Point at, double luck) {
        Optional<Cover.Sowing> stroke = stroke(at);
        Optional<CoverKind> relief = brushwork.relief(at);
        // Woods and marsh that are painted across a drawn range stop at its foot.
        if (stroke.isPresent()
                && (stroke.get().kind() == null
                        || !stroke.get().natural()
                        || stroke.get().kind().isRelief()
                        || !relief.equals(Optional.of(CoverKind.MOUNTAIN))))
            return stroke.get().kind();
        if (relief.equals(Optional.of(CoverKind.MOUNTAIN))) return CoverKind.MOUNTAIN;
        double altitude = altitude(at);
        double fray = luck - 0.5;
        boolean high = altitude > treeLine && upland.at(at) > LOWEST_MOUNTAIN_METRES;
        if (drawnOnly)
            return relief.or(() -> Optional.of(high ? CoverKind.MOUNTAIN : CoverKind.HILL)
                            .filter(kind -> altitude > HILL_FOOT_SHARE * treeLine && brushwork.isRaised(at)))
                    .orElse(null);
        if (high) return mountains ? CoverKind.MOUNTAIN : CoverKind.HILL;
        if (relief.isPresent()) return relief.get();
        Point home = provenance.of(at);
        double heat = warmth
                - ALTITUDE_COOLING * altitude
                + HEAT_VARIATION * seasons.at(home, HEAT_WAVELENGTH_MM * unit)
                + 0.06 * fray;
        double moisture = wetness
                + RAIN_VARIATION * rains.fractal(home, RAIN_WAVELENGTH_MM * unit, 2, 0.5)
                + RIVER_MOISTURE * Scalars.ease(RIVER_REACH_MM, 0, terrain.toRiver(at));
        if (heat < ICE_HEAT) return altitude > 0.6 * treeLine ? CoverKind.HILL : CoverKind.ICE;
        if (moisture
                                + STAND_VARIATION * stands.fractal(home, STAND_WAVELENGTH_MM * unit, 3, 0.45)
                                + 0.04 * fray
                                + 0.4 * Math.min(altitude, 0.15)
                        > FOREST_MOISTURE - FOREST_SETTING_WEIGHT * forests
                && forests > 0
                && altitude < FOREST_TOP_SHARE * treeLine) {
            return heat + 0.12 * fray < CONIFER_HEAT
                    ? CoverKind.CONIFER
                    : heat + 0.3 * fray > PALM_HEAT ? CoverKind.PALM : CoverKind.BROADLEAF;
        }
        if (altitude > HILL_FOOT_SHARE * treeLine * (1 + 0.5 * stands.at(home, 14 * unit))
                || (altitude > STEEP_HILL_ALTITUDE_SHARE && terrain.steepness(at) > HILL_STEEPNESS))
            return CoverKind.HILL;
        if (moisture + 0.08 * fray < DESERT_MOISTURE && heat > DESERT_HEAT) return CoverKind.DESERT;
        if (moisture + 0.25 * seasons.at(home, MARSH_WAVELENGTH_MM * unit) > MARSH_MOISTURE
                && altitude < MARSH_ALTITUDE_SHARE
                && terrain.steepness(at) < MARSH_STEEPNESS) return CoverKind.MARSH;
        return CoverKind.GRASS;
    }
}
