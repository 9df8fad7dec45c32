package strandline.document.places;

import java.util.Map;
import strandline.document.sheet.MapScope;

/**
 * How many places of a type a new map wants, and how far apart. Land is counted in plots, of which an A3 island has
 * about four.
 *
 * @param rates the number that the rule uses at each scale
 * @param spacingMm the least distance between two of them, on A3
 * @param vastSpacingMm the same on a continent or a world
 */
public record PlaceQuota(Rule rule, Map<MapScope, Double> rates, double spacingMm, double vastSpacingMm) {
    private static final double USUAL_SPACING_MM = 17;

    /** How a rate, the area of land and a slider give a count. */
    public enum Rule {
        /** One, and the rate for each plot, up to the number on the capitals slider. */
        CAPITALS,
        /** The rate for each plot, times the towns slider. */
        BY_AREA,
        /** The same rounded up, so that there is one unless the slider is at nothing. */
        BY_AREA_ROUNDED_UP,
        /** The rate times the root of the plots, as the length of shore goes, times the towns slider. */
        BY_SHORE,
        /** By chance, from one to about two times the rate on an A3 island, times the landmarks slider. */
        A_FEW,
        /** One, unless the landmarks slider is at nothing. */
        ONE;

        public boolean followsTownsSlider() {
            return this == BY_AREA || this == BY_AREA_ROUNDED_UP || this == BY_SHORE;
        }
    }

    public PlaceQuota {
        rates = Map.copyOf(rates);
    }

    /** A rate of 0 leaves the type off maps of that scale. */
    static PlaceQuota quota(Rule rule, double islet, double district, double country, double vast) {
        return new PlaceQuota(
                rule,
                Map.of(
                        MapScope.ISLET,
                        islet,
                        MapScope.DISTRICT,
                        district,
                        MapScope.COUNTRY,
                        country,
                        MapScope.CONTINENT,
                        vast,
                        MapScope.WORLD,
                        vast),
                USUAL_SPACING_MM,
                USUAL_SPACING_MM);
    }

    /** A few, on any map that shows less than a continent. */
    static PlaceQuota aFew() {
        return quota(Rule.A_FEW, 1, 1, 1, 0);
    }

    PlaceQuota apart(double millimetres) {
        return apart(millimetres, millimetres);
    }

    PlaceQuota apart(double millimetres, double whenVast) {
        return new PlaceQuota(rule, rates, millimetres, whenVast);
    }

    public double rate(MapScope scope) {
        return rates.getOrDefault(scope, 0.0);
    }

    public double spacingMm(MapScope scope) {
        return scope.isVast() ? vastSpacingMm : spacingMm;
    }
}
