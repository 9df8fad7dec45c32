package strandline.document.places;

import strandline.style.LabelRole;

/** The types of place, with the width of each one's symbol in millimetres on A3. */
public enum PlaceType {
    CAPITAL(8.4),
    TOWN(6.2),
    PORT(6.4),
    VILLAGE(4.2),
    RUIN(4.6),
    TOWER(4),
    CAVE(4.2),
    LIGHTHOUSE(4.6),
    WRECK(5.6),
    TREASURE(5.5),
    HUTS(6),
    SHRINE(3),
    CASTAWAY(6),
    CASTLE(6),
    TEMPLE(5),
    INN(4.6),
    MINE(4.4),
    CAMP(5),
    BRIDGE(5),
    BATTLEFIELD(4.2),
    PORTAL(4.4),
    LAIR(5),
    VOLCANO(28),
    CRATER_LAKE(19),
    WATERFALL(9),
    CANYON(8),
    GLACIER(9),
    WALL(2.8),
    HAMLET(3.4),
    MILL(4),
    SPRING(3.4);

    private final double usualWidth;

    PlaceType(double usualWidth) {
        this.usualWidth = usualWidth;
    }

    public double usualWidth() {
        return usualWidth;
    }

    /** Whether roads go to it. */
    public boolean isSettlement() {
        return this == CAPITAL || this == TOWN || this == PORT || this == VILLAGE || this == HAMLET;
    }

    /** Whether it is a wonder of the country, and large enough to be seen from afar. */
    public boolean isLandmark() {
        return this == VOLCANO || this == CRATER_LAKE || this == WATERFALL || isLong();
    }

    /** Whether it is drawn along a line, as wide as its size. */
    public boolean isLong() {
        return this == CANYON || this == GLACIER || this == WALL;
    }

    public LabelRole role() {
        return switch (this) {
            case CAPITAL -> LabelRole.CAPITAL;
            case TOWN, PORT -> LabelRole.TOWN;
            case VILLAGE, CASTLE -> LabelRole.VILLAGE;
            default -> isLandmark() ? LabelRole.PEAK : LabelRole.SITE;
        };
    }
}
