package strandline.io.importing;

/** What one shape of an SVG was taken for. */
record Verdict(SvgPiece piece, Side side) {
    enum Side {
        LAND,
        WATER,
        NONE
    }
}
