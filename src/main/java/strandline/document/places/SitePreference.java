package strandline.document.places;

/**
 * One thing that a type of place looks for in a site. A site's score is the sum over the type's preferences, and a site
 * right beside a river scores about 1. Altitudes are shares of the map's relief. Sea room is the share of water nearby:
 * low in a cove, and high off a cape.
 */
public record SitePreference(Measure measure, double weight, double value) {
    /** What is measured at the site; each is explained by the method of the same name. */
    public enum Measure {
        FLAT_LOWLAND,
        NEAR_WATER,
        NEAR_RIVER,
        NEAR_RIVER_SOURCE,
        INLAND,
        AWAY_FROM_WATER,
        BELOW_ALTITUDE,
        NEAR_ALTITUDE,
        SEA_ROOM,
        LEAST_SEA_ROOM,
        NEAR_SEA_ROOM
    }

    static SitePreference flatLowland() {
        return new SitePreference(Measure.FLAT_LOWLAND, 1, 0);
    }

    /** A river is best, and a shore will do. */
    static SitePreference nearWater(double weight) {
        return new SitePreference(Measure.NEAR_WATER, weight, 0);
    }

    static SitePreference nearRiver(double weight) {
        return new SitePreference(Measure.NEAR_RIVER, weight, 0);
    }

    static SitePreference nearRiverSource() {
        return new SitePreference(Measure.NEAR_RIVER_SOURCE, 1, 0);
    }

    /** The whole weight is earned this far from the shore. */
    static SitePreference inland(double weight, double millimetres) {
        return new SitePreference(Measure.INLAND, weight, millimetres);
    }

    static SitePreference awayFromWater(double weight) {
        return new SitePreference(Measure.AWAY_FROM_WATER, weight, 0);
    }

    /** Rules out any higher site. */
    static SitePreference belowAltitude(double highest) {
        return new SitePreference(Measure.BELOW_ALTITUDE, 1, highest);
    }

    static SitePreference nearAltitude(double best) {
        return new SitePreference(Measure.NEAR_ALTITUDE, 8, best);
    }

    /** The more the better, or with a negative weight, the less. */
    static SitePreference seaRoom(double weight) {
        return new SitePreference(Measure.SEA_ROOM, weight, 0);
    }

    /** Rules out any site with less. */
    static SitePreference leastSeaRoom(double least) {
        return new SitePreference(Measure.LEAST_SEA_ROOM, 1, least);
    }

    static SitePreference nearSeaRoom(double best) {
        return new SitePreference(Measure.NEAR_SEA_ROOM, 2, best);
    }
}
