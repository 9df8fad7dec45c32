package strandline.generate.places;

import java.util.List;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceType;
import strandline.document.places.SitePreference;
import strandline.document.rivers.WaterItem;
import strandline.generate.TerrainSurvey;
import strandline.generate.rivers.Watershed;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/** Says how good a site is for a type of place, from the ground and the {@link SitePreference}s in the type's row. */
final class PlaceSiteScorer {
    /** Sites are tried this far apart. This and the other lengths are on A3. */
    static final double SPOT_SPACING_MM = 1.6;

    private static final double STEEPNESS_WEIGHT = 55;
    private static final double ALTITUDE_WEIGHT = 3;
    /** A shore is worth this share of a river. */
    private static final double SHORE_WEIGHT = 0.6;
    /** Beyond a symbol's edge, water this far off is of no use. */
    private static final double WATER_REACH_MM = 6;

    private static final double OFFSHORE_NEAREST_MM = 4.5;
    private static final double OFFSHORE_FARTHEST_MM = 8;
    private static final double COASTAL_REACH_MM = 3.4;
    private static final double ON_A_RIVER_MM = 1;
    /** Sea room is the share of water within about this distance. */
    private static final double SEA_ROOM_BLUR_MM = 5;
    /** Places on the coast or at sea keep away from small lakes. */
    private static final double LAKE_GAP_MM = 7;

    private static final double BARRIER_GAP_MM = 5;

    private final TerrainSurvey terrain;
    private final MapDocument map;
    private final double unit;
    private final Grid seaRoom;
    private final Lazy<Region> lakes;
    private final List<Point> riverSources;

    PlaceSiteScorer(TerrainSurvey terrain) {
        this.terrain = terrain;
        MapDocument surveyed = terrain.map();

        map = surveyed;
        unit = map.world().detail();
        riverSources = map.rivers().all(WaterItem.River.class).stream()
                .map(river -> river.course().first())
                .toList();
        seaRoom = Grid.of(
                        Lattice.covering(map.world().neatline(), SPOT_SPACING_MM * unit),
                        (i, x, y) -> terrain.inland(new Point(x, y)) < 0 ? 1 : 0)
                .blurred(SEA_ROOM_BLUR_MM * unit);
        lakes = new Lazy<>(() ->
                new Region(Stream.concat(Watershed.throughLakes(surveyed).stream(), surveyed.tarns().faces().stream())
                        .toList()));
    }

    /** Higher is better; NaN where the type cannot stand. */
    double score(PlaceType type, Point at) {
        double half = type.usualWidth() * unit / 2;
        if (!hasGround(type.traits().ground(), at, half)) return Double.NaN;
        double score = 0;
        for (SitePreference preference : type.traits().preferences())
            score += preference.weight() * measured(preference, at, half);
        return score;
    }

    private boolean hasGround(PlaceGround ground, Point at, double half) {
        double inland = terrain.inland(at);
        double riverGap = 0.95 * half + 0.3;
        return switch (ground) {
            case SEA -> inland < -OFFSHORE_NEAREST_MM * unit && inland > -OFFSHORE_FARTHEST_MM * unit;
            case COAST ->
                inland >= PlaceGenerator.FOOTING_MM * unit
                        && inland <= COASTAL_REACH_MM * unit
                        && terrain.toRiver(at) >= riverGap;
            case RIVER -> inland >= 1.1 * half && terrain.toRiver(at) < ON_A_RIVER_MM;
            case LAND, LAND_OR_WATER -> inland >= 1.1 * half && terrain.toRiver(at) >= riverGap;
        };
    }

    private double measured(SitePreference preference, Point at, double half) {
        double value = preference.value();
        return switch (preference.measure()) {
            case FLAT_LOWLAND -> -STEEPNESS_WEIGHT * terrain.steepness(at) - ALTITUDE_WEIGHT * terrain.altitude(at);
            case NEAR_WATER ->
                Math.max(
                        Scalars.ease(half + WATER_REACH_MM, half + 1, terrain.toRiver(at)),
                        SHORE_WEIGHT * Scalars.ease(half + WATER_REACH_MM, half, terrain.inland(at)));
            case NEAR_RIVER -> Scalars.ease(half + WATER_REACH_MM, half, terrain.toRiver(at));
            case NEAR_RIVER_SOURCE ->
                -Math.min(
                        3, riverSources.stream().mapToDouble(at::distance).min().orElse(0) / unit);
            case INLAND -> Scalars.ease(0, value, terrain.inland(at));
            case AWAY_FROM_WATER -> Scalars.ease(4, 12, Math.min(terrain.toRiver(at), terrain.inland(at)));
            case BELOW_ALTITUDE -> terrain.altitude(at) > value ? Double.NaN : 0;
            case NEAR_ALTITUDE -> -Math.abs(terrain.altitude(at) - value);
            case SEA_ROOM -> seaRoom.at(at);
            case LEAST_SEA_ROOM -> seaRoom.at(at) < value ? Double.NaN : 0;
            case NEAR_SEA_ROOM -> -Math.abs(seaRoom.at(at) - value);
        };
    }

    /** Whether any water that the type needs here is open sea. This is too slow to ask of every site, so the score leaves it out. */
    boolean hasOpenWater(PlaceType type, Point at) {
        if (!type.standsOn(PlaceGround.SEA) && !type.standsOn(PlaceGround.COAST)) return true;
        return lakes.get().near(Box.around(at, LAKE_GAP_MM * unit)).isEmpty()
                && (type.standsOn(PlaceGround.COAST)
                        || map.barrierIslands().items().stream()
                                .noneMatch(
                                        chain -> new MeasuredLine(chain.course()).gapTo(at) < BARRIER_GAP_MM * unit));
    }
}
