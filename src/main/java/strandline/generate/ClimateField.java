package strandline.generate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.sheet.MapScope;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/**
 * Warmth and wetness across a world, as scores without units. A named climate is the same everywhere. Otherwise the
 * {@link LandscapeType} sets them, and a desert or an ice sheet covers one side of the frame behind a wandering front. A
 * continent has {@link ClimateBelts} instead.
 */
public record ClimateField(
        double heat,
        double moisture,
        double farHeat,
        double farMoisture,
        Point towards,
        Box frame,
        Noise front,
        @Nullable ClimateBelts belts) {
    public static ClimateField of(MapDocument map, String climate) {
        SeededRandom random = SeededRandom.of(map.coastline().recipe().seed()).keyed("weather");
        LandscapeType landscape = LandscapeType.of(map);
        List<Double> scores = switch (climate) {
            case "arctic" -> List.of(0.02, 0.0);
            case "cold" -> List.of(0.27, 0.0);
            case "temperate" -> List.of(0.55, 0.0);
            case "arid" -> List.of(0.8, -0.42);
            case "tropical" -> List.of(1.05, 0.1);
            default ->
                switch (landscape) {
                    case HIGHLAND -> List.of(0.42, 0.08);
                    case RIVER_PLAIN -> List.of(0.6, 0.09);
                    case FEN -> List.of(0.56, 0.2);
                    case DESERT_EDGE -> List.of(0.8, 0.06, 1.1, -0.95);
                    case VOLCANIC -> List.of(0.84, 0.2);
                    case FROZEN_NORTH -> List.of(0.28, 0.18, -0.3, 0.0);
                    case NONE -> List.of(0.55, 0.0);
                };
        };
        // A district lies wholly on one side of a front.
        if (MapScope.of(map).isClose())
            scores = landscape == LandscapeType.DESERT_EDGE && climate.equals("any")
                    ? List.of(0.9, -0.3)
                    : scores.subList(0, 2);
        double bearing = landscape == LandscapeType.FROZEN_NORTH
                ? -Math.PI / 2 + random.spread(0.5)
                : Math.PI / 2 + random.spread(1.7);
        return new ClimateField(
                scores.get(0),
                scores.get(1),
                scores.get(scores.size() - 2),
                scores.get(scores.size() - 1),
                Point.polar(1, bearing),
                map.world().asDrafted().frame(),
                random.noise("front"),
                climate.equals("any")
                                && landscape != LandscapeType.NONE
                                && MapScope.of(map).isVast()
                        ? new ClimateBelts(map, random)
                        : null);
    }

    /** Points are counted from the corner of the frame. */
    private double beyond(Point at) {
        if (heat == farHeat) return 0;
        double side = frame.shortSide();
        return Scalars.ease(
                -0.08,
                0.16,
                at.minus(frame.centre()).dot(towards) / side + 0.1 * front.fractal(at, 0.3 * side, 3, 0.5));
    }

    public double heatAt(Point at) {
        return belts != null ? belts.heatAt(at) : Scalars.mix(heat, farHeat, beyond(at));
    }

    public double moistureAt(Point at) {
        return belts != null ? belts.moistureAt(at) : Scalars.mix(moisture, farMoisture, beyond(at));
    }
}
