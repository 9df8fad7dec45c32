package strandline.style;

import java.util.Optional;

/** What a label names, most important first. The style gives each role its lettering. */
public enum LabelRole {
    TITLE,
    SEA,
    ISLAND,
    REALM,
    CAPITAL,
    TOWN,
    VILLAGE,
    BARRIER,
    SITE,
    RANGE,
    FOREST,
    BAY,
    LAKE,
    RIVER,
    PEAK,
    CAPE,
    ISLET,
    ROAD,
    NOTE;

    /** The role whose lettering it takes in a style that does not know it. A new role must name an older one, or none. */
    Optional<LabelRole> standIn() {
        return switch (this) {
            case TOWN -> Optional.empty();
            case TITLE, CAPITAL, VILLAGE, REALM, BAY -> Optional.of(TOWN);
            case SITE, PEAK, CAPE, ISLET, NOTE -> Optional.of(VILLAGE);
            case ISLAND, RANGE -> Optional.of(REALM);
            case SEA, BARRIER, LAKE, RIVER -> Optional.of(BAY);
            case FOREST -> Optional.of(RANGE);
            case ROAD -> Optional.of(CAPE);
        };
    }
}
