package strandline.generate.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.cover.CoverItem;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.CoverKind;

/**
 * Scatters each kind of symbol on its own jittered grid, keeping those whose spot suits them. {@link VegetationRules} says what
 * belongs at a spot; chance then thins the symbols, and mountains move towards the crest and grow with height. A symbol
 * that would stand in water or on a river is dropped, though a hill or mountain is tried smaller first. Symbols may
 * overlap each other. Every symbol depends on its own cell alone, so any part of the map can be sown again without
 * disturbing the rest.
 */
final class SymbolScatterer {
    /** This and the next are shares of the grid's pitch. */
    private static final double COLUMN_JITTER_SHARE = 0.62;

    private static final double ROW_JITTER_SHARE = 0.72;
    private static final double SPOT_INLAND_MM = 0.5;
    private static final double OUTLINE_INLAND_MM = 0.45;
    /** A symbol's centre keeps this far from a river, plus the next as a share of its core. */
    private static final double RIVER_GAP_MM = 0.25;

    private static final double RIVER_GAP_SHARE = 0.55;
    private static final double LEAST_SIZE_SHARE = 0.85;
    private static final double MOST_SIZE_SHARE = 1.15;
    private static final double CREST_PULL_MM = 1.1;
    /** A mountain's size, as a share of the usual, is this plus the next times its altitude. */
    private static final double MOUNTAIN_BASE_SHARE = 0.42;

    private static final double MOUNTAIN_ALTITUDE_GAIN = 1.25;
    private static final double LEAST_MOUNTAIN_SHARE = 0.72;
    private static final double MOST_MOUNTAIN_SHARE = 1.55;
    /** In a world with a character, mountains stand on the crests and high flanks alone, about this far apart, and are sized by the three after it. */
    private static final double CREST_PITCH_MM = 6.4;

    private static final double CREST_BASE_SHARE = 0.58;
    private static final double CREST_ALTITUDE_GAIN = 1.15;
    private static final double LEAST_CREST_SHARE = 0.7;
    private static final double MOST_CREST_SHARE = 1.62;
    private static final double STAGGER_MM = 2.3;

    private final TerrainSurvey terrain;
    private final VegetationRules vegetationRules;
    private final OpenPasses passes;
    private final Point origin;
    private final double scale;

    /** {@code scale} multiplies the symbols' sizes and their grids. */
    SymbolScatterer(TerrainSurvey terrain, VegetationRules vegetationRules, Point origin, double scale) {
        this.terrain = terrain;
        this.vegetationRules = vegetationRules;
        passes = new OpenPasses(terrain.map());
        this.origin = origin;
        this.scale = scale;
    }

    /** The symbols of one kind that stand in an area. */
    List<CoverItem.Symbol> sow(CoverKind kind, Box area, Noise noise) {
        boolean alongCrests = kind == CoverKind.MOUNTAIN && vegetationRules.hasCharacter();
        Point pitch = (alongCrests
                        ? new Point(CREST_PITCH_MM, CREST_PITCH_MM)
                        : kind.traits().pitch())
                .times(scale);
        Box cells = area.shifted(origin.times(-1));
        List<CoverItem.Symbol> symbols = new ArrayList<>();
        for (int row = (int) (cells.minY() / pitch.y()) - 2; row < cells.maxY() / pitch.y() + 2; row++) {
            for (int column = (int) (cells.minX() / pitch.x()) - 2; column < cells.maxX() / pitch.x() + 2; column++) {
                Point at = new Point(
                                (column + 0.5 * (row & 1) + COLUMN_JITTER_SHARE * noise.white(column, row)) * pitch.x(),
                                (row + ROW_JITTER_SHARE * noise.white(row, ~column)) * pitch.y())
                        .plus(origin);
                if (terrain.inland(at) < SPOT_INLAND_MM) continue;
                Point spot = alongCrests && vegetationRules.stroke(at).isEmpty()
                        ? onHighGround(column, row, at, pitch.x())
                        : at;
                CoverItem.Symbol symbol = spot == null
                        ? null
                        : symbol(kind, column, row, spot, new SeededRandom(noise.hash(column, row)));
                if (symbol != null && area.contains(symbol.at())) symbols.add(symbol);
            }
        }
        return symbols;
    }

    /** Where a cell's mountain stands: on its crest, or else at its own spot if that is a high flank. */
    private @Nullable Point onHighGround(int column, int row, Point at, double pitch) {
        Optional<Point> crest = vegetationRules.crestIn(
                Box.around(new Point(column + 0.5, row + 0.5).times(pitch).plus(origin), pitch / 2));
        if (crest.isEmpty()) return vegetationRules.isAFlank(at, pitch) ? at : null;
        // Peaks that stood straight behind each other would stack into a column.
        return crest.get().plus(vegetationRules.northward(crest.get()) * (1 - 2 * (row & 1)) * STAGGER_MM * scale, 0);
    }

    private CoverItem.@Nullable Symbol symbol(CoverKind kind, int column, int row, Point spot, SeededRandom random) {
        if (vegetationRules.at(spot, random.next()) != kind) return null;
        Point at = spot;
        double size = kind.usualWidth() * random.between(LEAST_SIZE_SHARE, MOST_SIZE_SHARE);
        if (kind == CoverKind.MOUNTAIN && vegetationRules.hasCharacter()) {
            size *= Scalars.clamp(
                    CREST_BASE_SHARE + CREST_ALTITUDE_GAIN * vegetationRules.stature(at),
                    LEAST_CREST_SHARE,
                    MOST_CREST_SHARE);
        } else if (kind == CoverKind.MOUNTAIN) {
            // Drawn towards the crest, so that the peaks gather into a range.
            if (vegetationRules.stroke(spot).isEmpty())
                at = spot.plus(vegetationRules.uphill(spot).times(CREST_PULL_MM * scale));
            size *= Scalars.clamp(
                            MOUNTAIN_BASE_SHARE + MOUNTAIN_ALTITUDE_GAIN * vegetationRules.stature(at),
                            LEAST_MOUNTAIN_SHARE,
                            MOST_MOUNTAIN_SHARE)
                    * random.between(0.88, 1.12);
            if (random.next() > 1.25 - 0.03 * size) return null;
        } else if (vegetationRules.stroke(spot).isEmpty()
                && !random.chance(
                        vegetationRules.thickness(kind, spot) * kind.traits().chance())) {
            return null;
        }
        ItemId id = new ItemId(
                Keyword.of(kind) + "-" + Long.toString(36L * 36 * 36 * 36 * 36 + (row + 9L) * 7000 + column + 9, 36));
        for (double share : kind.isRelief() ? List.of(1.0, 0.8, 0.62) : List.of(1.0)) {
            CoverItem.Symbol symbol =
                    new CoverItem.Symbol(id, kind, at, Math.rint(10 * size * scale * share) / 10, null, false);
            if (stands(symbol, terrain) && !passes.isBlockedBy(symbol)) return symbol;
        }
        return null;
    }

    /** Whether a symbol is on dry ground and clear of rivers. */
    static boolean stands(CoverItem.Symbol symbol, TerrainSurvey terrain) {
        Box box = symbol.bounds();
        Box core = symbol.core();
        return Stream.of(
                                box.at(0, 1),
                                box.at(0.25, 1),
                                symbol.at(),
                                box.at(0.75, 1),
                                box.at(1, 1),
                                box.centre(),
                                box.at(0.5, 0.1),
                                core.at(0, 0),
                                core.at(1, 0))
                        .allMatch(point -> terrain.inland(point) > OUTLINE_INLAND_MM)
                && terrain.toRiver(core.centre()) > RIVER_GAP_MM + RIVER_GAP_SHARE * core.longSide();
    }
}
