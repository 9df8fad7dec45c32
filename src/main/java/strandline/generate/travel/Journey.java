package strandline.generate.travel;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.places.TravelMode;
import strandline.geometry.shapes.Line;

/** A route, in legs that each go one way. */
public record Journey(TravelMode by, List<Leg> legs) {
    /** How a leg goes. */
    public enum Way {
        ROAD,
        COUNTRY,
        SEA,
        FERRY;

        public boolean isOverWater() {
            return this == SEA || this == FERRY;
        }

        public String phrase() {
            return this == COUNTRY ? "across country" : "by " + Keyword.of(this);
        }
    }

    /** {@code from} and {@code to} are the names of the places at its ends, or empty. */
    public record Leg(Way way, Line path, double kilometres, double days, String from, String to) {}

    public double kilometres() {
        return legs.stream().mapToDouble(Leg::kilometres).sum();
    }

    public double days() {
        return legs.stream().mapToDouble(Leg::days).sum();
    }

    public Line path() {
        return Line.of(
                legs.stream().flatMap(leg -> leg.path().points().stream()).toList());
    }

    public String manner() {
        return by == TravelMode.FOOT ? "on foot" : "by " + Keyword.of(by);
    }

    /** A length or a time, to as many digits as mean anything. */
    public static String brief(double number) {
        return Scalars.plain(
                number < 0.95
                        ? Math.rint(100 * number) / 100
                        : number < 20 ? Math.rint(10 * number) / 10 : Math.rint(number));
    }

    public static String duration(double days) {
        return brief(days) + (brief(days).equals("1") ? " day" : " days");
    }
}
