package strandline.document.places;

/** How important a settlement is, from least to most. Styles that use signs or townscapes draw a settlement by its rank. */
public enum SettlementRank {
    /** Not a settlement. */
    NONE,
    HAMLET,
    VILLAGE,
    TOWN,
    /** The seat of a realm. */
    CAPITAL;

    public boolean isAtLeast(SettlementRank other) {
        return compareTo(other) >= 0;
    }
}
