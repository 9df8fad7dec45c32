package strandline.document.places;

/** What a type of place stands on. */
public enum PlaceGround {
    LAND,
    /** Land by the sea, or by a lake that is large enough for ships. */
    COAST,
    /** A river's course. */
    RIVER,
    /** Open water. */
    SEA,
    /** Generators put it on land, but a user who puts it in the water is not warned. */
    LAND_OR_WATER;

    public boolean allowsWater() {
        return this == SEA || this == LAND_OR_WATER;
    }
}
