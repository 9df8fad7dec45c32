package strandline.document;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.document.places.TravelMode;
import strandline.document.places.TravelTerrain;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;

/**
 * What play has added to a sheet.
 *
 * @param explored the ground that the players have seen; null while they may see all of it
 * @param veiled this is the players' own version, from which the rest has been cut away
 * @param speeds kilometres a day that differ from the usual, keyed as {@code horse.forest}. All sheets have the same
 */
public record CampaignState(@Nullable Region explored, boolean veiled, Map<String, Double> speeds) {
    public static final CampaignState NONE = new CampaignState(null, false, Map.of());
    public static final double FASTEST = 10_000;
    /** On A3: how far beyond the explored ground the map fades away. */
    public static final double FADE_MM = 3;

    public CampaignState {
        speeds.values().forEach(speed -> Limits.check("a speed in km a day", speed, 0, FASTEST));
        speeds = Collections.unmodifiableMap(new TreeMap<>(speeds));
    }

    private static String key(TravelMode by, TravelTerrain over) {
        return Keyword.of(by) + "." + Keyword.of(over);
    }

    /** In kilometres a day; 0 where there is no way through. */
    public double speed(TravelMode by, TravelTerrain over) {
        return speeds.getOrDefault(key(by, over), over.usualSpeed(by));
    }

    public CampaignState withSpeed(TravelMode by, TravelTerrain over, double speed) {
        Map<String, Double> all = new TreeMap<>(speeds);
        all.compute(key(by, over), (key, old) -> speed == over.usualSpeed(by) ? null : speed);
        return new CampaignState(explored, veiled, all);
    }

    public CampaignState withSpeedsOf(CampaignState other) {
        return new CampaignState(explored, veiled, other.speeds);
    }

    public CampaignState exploring(@Nullable Region ground) {
        return new CampaignState(ground, veiled && ground != null, speeds);
    }

    public CampaignState moved(UnaryOperator<Point> motion) {
        return explored == null ? this : exploring(explored.map(motion));
    }
}
