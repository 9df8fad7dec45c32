package strandline.generate.cover;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.generate.ClimateField;
import strandline.generate.GeneratorSettings;
import strandline.generate.LandscapeType;
import strandline.generate.OriginalPositions;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.style.CoverKind;

/**
 * What grows at a point, from height, slope, moisture and climate, unless a brush stroke says otherwise. The climate
 * sets a warmth and a wetness; heat then falls with altitude, moisture rises beside rivers, and noise varies both. The
 * first rule that fits wins: mountain, ice, forest, hill, desert, marsh, and otherwise grass. The settings move thresholds, so they promise no exact share of the land.
 */
final class VegetationRules {
    private static final double LOWEST_MOUNTAIN_METRES = 420;
    private static final double DRAWN_STATURE = 0.8;

    // Heat and moisture are scores without units; altitudes are shares of the map's relief.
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

    /** In a world with a character, woods are fewer and larger. */
    private static final double MASS_WAVELENGTH_MM = 58;

    private static final double FEN_WAVELENGTH_MM = 60;
    private static final double LONE_TREE_SHARE = 0.014;
    /** How sharply ground must fall away on both sides to be a crest, in shares of the relief to the square millimetre. */
    private static final double CREST_CURVE = 0.003;

    private final TerrainSurvey terrain;
    private final Grid upland;
    private final double unit;
    private final ClimateField climateField;
    private final LandscapeType landscape;
    private final double forests;
    private final double treeLine;
    private final Noise rains;
    private final Noise stands;
    private final Noise seasons;
    private final PaintedCover paintedCover;
    private final boolean drawnOnly;
    private final boolean mountains;
    private final OriginalPositions originalPositions;
    private final @Nullable DetailCoverSampler inherited;

    VegetationRules(TerrainSurvey terrain, GeneratorSettings settings, SeededRandom random) {
        this.terrain = terrain;
        MapDocument map = terrain.map();
        unit = map.world().size();
        upland = terrain.heights()
                .map(height -> Math.max(0, height))
                .blurred(UPLAND_BLUR_MM * map.world().detail());
        climateField = ClimateField.of(map, settings.text(ClimateCover.CLIMATE));
        landscape = LandscapeType.of(map);
        forests = settings.number(ClimateCover.FORESTS);
        treeLine = Scalars.mix(
                HIGHEST_TREE_LINE_SHARE, LOWEST_TREE_LINE_SHARE, Math.sqrt(settings.number(ClimateCover.MOUNTAINS)));
        rains = random.noise("rains");
        originalPositions = new OriginalPositions(map);
        stands = random.noise("stands");
        seasons = random.noise("seasons");
        paintedCover = new PaintedCover(terrain);
        drawnOnly = map.landCover().recipe().drawnOnly();
        inherited = map.isDetail() ? new DetailCoverSampler(map, upland, forests, random) : null;
        mountains = drawnOnly || settings.number(ClimateCover.MOUNTAINS) > 0;
    }

    /** The smoothed height as a share of the map's relief. */
    private double altitude(Point at) {
        return upland.at(at) / terrain.relief();
    }

    Point uphill(Point at) {
        return upland.slope(at).unit();
    }

    boolean hasCharacter() {
        return landscape != LandscapeType.NONE || inherited != null;
    }

    /** Valleys have been cleared for the plough, except in a desert, where nothing else is green. */
    private double riverside() {
        return !hasCharacter() ? 1 : landscape == LandscapeType.DESERT_EDGE ? 0.5 : -0.55;
    }

    /** Low ground beside a river or behind a shore. A fen country has it in broad sheets. */
    private boolean isFen(Point at, Point home, double altitude, double moisture) {
        double waterside = Math.max(Scalars.ease(10, 0, terrain.toRiver(at)), Scalars.ease(9, 0, terrain.inland(at)));
        return altitude < MARSH_ALTITUDE_SHARE * (landscape == LandscapeType.FEN ? 2.2 : 0.6)
                && 0.3 * moisture
                                + 0.3 * waterside
                                + 0.6 * seasons.fractal(home.plus(900, 0), FEN_WAVELENGTH_MM * unit, 2, 0.4)
                        > (landscape == LandscapeType.FEN ? 0.36 : 0.52);
    }

    /** A share of the usual number of symbols. Plains are left open, and foothills thin outwards. */
    double thickness(CoverKind kind, Point at) {
        if (!hasCharacter()) return 1;
        if (inherited != null && kind == CoverKind.HILL) return inherited.isAKnoll(at) ? 2 : 0.8;
        if (kind == CoverKind.HILL)
            return paintedCover.isRaised(at) ? 0.7 : 0.4 + 0.8 * Scalars.ease(0.35 * treeLine, treeLine, altitude(at));
        return kind == CoverKind.GRASS
                ? 2.3
                        * Scalars.ease(
                                -0.25, 0.45, stands.at(originalPositions.of(at).plus(0, 900), 26 * unit))
                : 1;
    }

    /** The point of a crest in a cell, found by climbing across the line along which the ground curves least. */
    Optional<Point> crestIn(Box cell) {
        Point at = cell.centre();
        if (altitude(at) < 0.3 * treeLine && paintedCover.range(at) == 0) return Optional.empty();
        double step = cell.width() / 4;
        double move = 0;
        for (int round = 0; round < 6; round++) {
            double here = 2 * altitude(at);
            double xx = altitude(at.plus(step, 0)) + altitude(at.plus(-step, 0)) - here;
            double yy = altitude(at.plus(0, step)) + altitude(at.plus(0, -step)) - here;
            double xy = (altitude(at.plus(step, step))
                            + altitude(at.plus(-step, -step))
                            - altitude(at.plus(step, -step))
                            - altitude(at.plus(-step, step)))
                    / 4;
            Point across = Point.polar(step, Math.atan2(-2 * xy, yy - xx) / 2);
            double curve = (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
            if (curve > -CREST_CURVE * step * step / unit) return Optional.empty();
            move = Scalars.clamp((altitude(at.minus(across)) - altitude(at.plus(across))) / (2 * curve), -1, 1);
            at = at.plus(across.times(move));
        }
        return Math.abs(move) < 0.3 && cell.contains(at) ? Optional.of(at) : Optional.empty();
    }

    /** From 0 where a crest runs across the sheet to 1 where it runs up it. */
    double northward(Point at) {
        double across = 2 * altitude(at) - altitude(at.plus(4 * unit, 0)) - altitude(at.plus(-4 * unit, 0));
        double along = 2 * altitude(at) - altitude(at.plus(0, 4 * unit)) - altitude(at.plus(0, -4 * unit));
        return Scalars.ease(0.5, 0.9, across / Math.max(1e-6, Math.abs(across) + Math.abs(along)));
    }

    /** High ground that lies well below the crest, where a minor peak has room. */
    boolean isAFlank(Point at, double room) {
        if (inherited != null) return inherited.prominence(at) > 0.008 * terrain.relief();
        return stature(at) > 0.95 * treeLine
                && altitude(at.plus(uphill(at).times(0.85 * room)))
                        > altitude(at.plus(uphill(at).times(0.45 * room)));
    }

    /** The stroke that rules here, if any. */
    Optional<CoverItem.Sowing> stroke(Point at) {
        return paintedCover.sowing(at);
    }

    /** The altitude that sets a mountain's size. A drawn range is as grand as any, however low the land under it. */
    double stature(Point at) {
        return Math.max(altitude(at), DRAWN_STATURE * paintedCover.range(at));
    }

    /** {@code luck}, from 0 to 1, frays the edges between kinds. */
    @Nullable
    CoverKind at(Point at, double luck) {
        Optional<CoverItem.Sowing> stroke = stroke(at);
        Optional<CoverKind> relief = paintedCover.relief(at);
        // Woods and marsh that are painted across a drawn range stop at its foot.
        if (stroke.isPresent()
                && (stroke.get().kind() == null
                        || !stroke.get().natural()
                        || stroke.get().kind().isRelief()
                        || !relief.equals(Optional.of(CoverKind.MOUNTAIN))))
            return paintedCover.isGlade(stroke.get(), at) ? null : stroke.get().kind();
        if (relief.equals(Optional.of(CoverKind.MOUNTAIN))) return CoverKind.MOUNTAIN;
        double altitude = altitude(at);
        double fray = luck - 0.5;
        boolean high = altitude > treeLine && upland.at(at) > LOWEST_MOUNTAIN_METRES;
        if (inherited != null
                && relief.isEmpty()
                && !(paintedCover.isRaised(at) && altitude > HILL_FOOT_SHARE * treeLine)) {
            CoverKind kind = inherited.at(at, luck);
            return drawnOnly && kind == CoverKind.GRASS ? null : kind;
        }
        if (drawnOnly || inherited != null)
            return relief.or(() -> Optional.of(high ? CoverKind.MOUNTAIN : CoverKind.HILL)
                            .filter(kind -> altitude > HILL_FOOT_SHARE * treeLine && paintedCover.isRaised(at)))
                    .orElse(null);
        if (high) return mountains ? CoverKind.MOUNTAIN : CoverKind.HILL;
        if (relief.isPresent()) return relief.get();
        Point home = originalPositions.of(at);
        double heat = climateField.heatAt(home)
                - ALTITUDE_COOLING * altitude
                + HEAT_VARIATION * seasons.at(home, HEAT_WAVELENGTH_MM * unit)
                + 0.06 * fray;
        double moisture = climateField.moistureAt(home)
                + RAIN_VARIATION * rains.fractal(home, RAIN_WAVELENGTH_MM * unit, 2, 0.5)
                + riverside() * RIVER_MOISTURE * Scalars.ease(RIVER_REACH_MM, 0, terrain.toRiver(at));
        if (hasCharacter()
                && heat > 0.25
                && (climateField.belts() == null || moisture > 0)
                && isFen(at, home, altitude, moisture + 0.05 * fray)) return CoverKind.MARSH;
        if (heat < ICE_HEAT)
            return altitude > 0.6 * treeLine && (!hasCharacter() || fray > 0) ? CoverKind.HILL : CoverKind.ICE;
        if (moisture
                                + STAND_VARIATION
                                        * stands.fractal(
                                                home,
                                                (hasCharacter() ? MASS_WAVELENGTH_MM : STAND_WAVELENGTH_MM) * unit,
                                                3,
                                                hasCharacter() ? 0.33 : 0.45)
                                + (hasCharacter() ? 0.005 : 0.04) * fray
                                + 0.4 * Math.min(altitude, 0.15)
                        > FOREST_MOISTURE - FOREST_SETTING_WEIGHT * forests
                && forests > 0
                && altitude < FOREST_TOP_SHARE * treeLine) {
            return heat + (hasCharacter() ? 0.01 : 0.12) * fray < CONIFER_HEAT
                    ? CoverKind.CONIFER
                    : heat + (hasCharacter() ? 0.03 : 0.3) * fray > PALM_HEAT ? CoverKind.PALM : CoverKind.BROADLEAF;
        }
        if (altitude > (hasCharacter() ? 0.7 : 1) * HILL_FOOT_SHARE * treeLine * (1 + 0.5 * stands.at(home, 14 * unit))
                || (!hasCharacter() && altitude > STEEP_HILL_ALTITUDE_SHARE && terrain.steepness(at) > HILL_STEEPNESS))
            return CoverKind.HILL;
        if (moisture + 0.08 * fray < DESERT_MOISTURE
                && heat > (climateField.belts() != null ? 0.4 : hasCharacter() ? DESERT_HEAT + 0.1 : DESERT_HEAT))
            return CoverKind.DESERT;
        if (hasCharacter()
                && forests > 0
                && luck < LONE_TREE_SHARE * Scalars.ease(-0.3, 0.1, moisture) * (1 + stands.at(home, 12 * unit)))
            return heat < CONIFER_HEAT ? CoverKind.CONIFER : heat > PALM_HEAT ? CoverKind.PALM : CoverKind.BROADLEAF;
        if (!hasCharacter()
                && moisture + 0.25 * seasons.at(home, MARSH_WAVELENGTH_MM * unit) > MARSH_MOISTURE
                && altitude < MARSH_ALTITUDE_SHARE
                && terrain.steepness(at) < MARSH_STEEPNESS) return CoverKind.MARSH;
        return CoverKind.GRASS;
    }
}
