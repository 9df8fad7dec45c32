package strandline.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;

/**
 * The units in which a map's distances and heights are shown to people. Maps store kilometres and metres. Kilometres go
 * with metres of height, and the others with feet.
 */
public enum Units {
    MILES("mile", "miles", Units.KM_PER_MILE),
    KILOMETRES("km", "km", 1),
    LEAGUES("league", "leagues", 3 * Units.KM_PER_MILE);

    /** The furniture layer's setting that holds the choice. */
    public static final String SETTING = "units";

    public static final double KM_PER_MILE = 1.609344;
    private static final double METRES_PER_FOOT = 0.3048;

    private final String singular;
    private final String plural;
    private final double kilometres;

    Units(String singular, String plural, double kilometres) {
        this.singular = singular;
        this.plural = plural;
        this.kilometres = kilometres;
    }

    public static Units of(MapDocument map) {
        return named(map.furniture().recipe().settings().getOrDefault(SETTING, ""));
    }

    /** The units of a value of the setting. Where the scale bar counts days of travel, other distances are in miles. */
    public static Units named(String setting) {
        return Arrays.stream(values())
                .filter(units -> Keyword.of(units).equals(setting))
                .findFirst()
                .orElse(MILES);
    }

    public boolean isMetric() {
        return this == KILOMETRES;
    }

    /** What follows a distance: "miles", "km" or "leagues". */
    public String distanceUnit() {
        return plural;
    }

    /** What follows a height: "ft" or "m". */
    public String heightUnit() {
        return isMetric() ? "m" : "ft";
    }

    public double fromKilometres(double distance) {
        return distance / kilometres;
    }

    public double toKilometres(double distance) {
        return distance * kilometres;
    }

    public double fromMetres(double height) {
        return isMetric() ? height : height / METRES_PER_FOOT;
    }

    public double toMetres(double height) {
        return isMetric() ? height : height * METRES_PER_FOOT;
    }

    /** Such as "84 miles", "1,250 km" or, for a short way, "350 yards". */
    public String distance(double inKilometres) {
        if (inKilometres > 0 && inKilometres < (isMetric() ? 0.95 : 0.5 * KM_PER_MILE))
            return isMetric()
                    ? digits(1000 * inKilometres) + " m"
                    : digits(1760 * inKilometres / KM_PER_MILE) + " yards";
        String number = digits(fromKilometres(inKilometres));
        return number + " " + (number.equals("1") ? singular : plural);
    }

    /** Such as "5,250 ft" or "1,600 m". */
    public String height(double inMetres) {
        return String.format(Locale.ROOT, "%,d %s", Math.round(fromMetres(inMetres)), heightUnit());
    }

    /** Such as "1,200 square miles" or "3,100 km²". */
    public String area(double inSquareKilometres) {
        double area = inSquareKilometres / (kilometres * kilometres);
        String number = digits(new BigDecimal(area).round(new MathContext(3)).doubleValue());
        return number + (isMetric() ? " km²" : " square " + (number.equals("1") ? singular : plural));
    }

    /** A measure to as many digits as mean anything: 0.25, 7.5, 84, 1,250. */
    public static String digits(double number) {
        double size = Math.abs(number);
        return new DecimalFormat(
                        size < 0.95 ? "0.##" : size < 20 ? "0.#" : "#,##0",
                        DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(number);
    }
}
