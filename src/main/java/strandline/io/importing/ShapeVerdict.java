package strandline.io.importing;

import strandline.io.importing.svg.SvgPiece;

/** What one shape of an SVG was taken for. */
public record ShapeVerdict(SvgPiece piece, Side side) {
    public enum Side {
        LAND,
        WATER,
        NONE
    }
}
