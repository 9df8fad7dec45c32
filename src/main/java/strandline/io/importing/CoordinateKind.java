package strandline.io.importing;

/** What a file's coordinates are. */
public enum CoordinateKind {
    /** Longitude and latitude. */
    DEGREES,
    /** Projected already, with y pointing north. */
    PLANE,
    /** Millimetres on a sheet, with y down. */
    SHEET
}
