package strandline.generate.cover;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Dice;
import strandline.geometry.Grid;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;
import strandline.style.CoverKind;

/** What grows at a point, from height, slope, moisture and climate, unless a brush stroke says otherwise. */
final class Habitat {
    private static final double LOWEST_MOUNTAIN_METRES = 420;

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
    private final BoxIndex<Sown> sown;

    private record Sown(Cover.Sowing stroke, Walk path) {}

    Habitat(Terrain terrain, Settings settings, Dice dice) {
        this.terrain = terrain;
        MapDocument map = terrain.map();
        unit = map.sheet().size();
        upland = terrain.heights()
                .map(height -> Math.max(0, height))
                .blurred(1.6 * map.sheet().detail());
        String climate = settings.text(ClimateCover.CLIMATE);
        warmth = switch (climate) {
            case "arctic" -> 0.02;
            case "cold" -> 0.27;
            case "arid" -> 0.8;
            case "tropical" -> 1.05;
            default -> 0.55;
        };
        wetness = climate.equals("arid") ? -0.42 : climate.equals("tropical") ? 0.1 : 0;
        forests = settings.number(ClimateCover.FORESTS);
        treeLine = Scalars.mix(0.58, 0.08, Math.sqrt(settings.number(ClimateCover.MOUNTAINS)));
        rains = dice.noise("rains");
        stands = dice.noise("stands");
        seasons = dice.noise("seasons");
        sown = new BoxIndex<>(
                map.landCover().all(Cover.Sowing.class).stream()
                        .map(stroke -> new Sown(stroke, new Walk(stroke.path())))
                        .toList(),
                each -> each.stroke().bounds());
    }

    /** The smoothed height as a share of the map's relief. */
    double altitude(Point at) {
        return upland.at(at) / terrain.relief();
    }

    Point uphill(Point at) {
        return upland.slope(at).unit();
    }

    /** The stroke that rules here, if any. */
    Optional<Cover.Sowing> stroke(Point at) {
        return sown.meeting(Box.around(at, 0)).stream()
                .filter(each -> each.path().gapTo(at) <= each.stroke().radius())
                .reduce((first, second) -> second)
                .map(Sown::stroke);
    }

    /** {@code luck}, from 0 to 1, frays the edges between kinds. */
    @Nullable
    CoverKind at(Point at, double luck) {
        Optional<Cover.Sowing> stroke = stroke(at);
        if (stroke.isPresent()) return stroke.get().kind();
        double altitude = altitude(at);
        double fray = luck - 0.5;
        if (altitude > treeLine && upland.at(at) > LOWEST_MOUNTAIN_METRES) return CoverKind.MOUNTAIN;
        double heat = warmth - 0.9 * altitude + 0.2 * seasons.at(at, 110 * unit) + 0.06 * fray;
        double moisture =
                wetness + 0.4 * rains.fractal(at, 85 * unit, 2, 0.5) + 0.16 * Scalars.ease(7, 0, terrain.toRiver(at));
        if (heat < -0.06) return altitude > 0.6 * treeLine ? CoverKind.HILL : CoverKind.ICE;
        if (moisture + 0.42 * stands.fractal(at, 30 * unit, 3, 0.45) + 0.04 * fray + 0.4 * Math.min(altitude, 0.15)
                        > 0.68 - 0.95 * forests
                && forests > 0
                && altitude < 0.85 * treeLine) {
            return heat + 0.12 * fray < 0.43
                    ? CoverKind.CONIFER
                    : heat + 0.3 * fray > 0.98 ? CoverKind.PALM : CoverKind.BROADLEAF;
        }
        if (altitude > 0.5 * treeLine * (1 + 0.5 * stands.at(at, 14 * unit))
                || (altitude > 0.04 && terrain.steepness(at) > 0.02)) return CoverKind.HILL;
        if (moisture + 0.08 * fray < -0.3 && heat > 0.62) return CoverKind.DESERT;
        if (moisture + 0.25 * seasons.at(at, 24 * unit) > 0.12 && altitude < 0.016 && terrain.steepness(at) < 0.004)
            return CoverKind.MARSH;
        return CoverKind.GRASS;
    }
}
