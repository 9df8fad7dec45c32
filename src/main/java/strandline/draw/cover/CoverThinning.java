package strandline.draw.cover;

import java.util.OptionalDouble;
import strandline.document.cover.CoverItem;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.style.ArtOptions;
import strandline.style.CoverKind;

/** Which generated symbols a style leaves out, so that its cover is sparser than the map's. */
final class CoverThinning {
    private static final Noise PATCHES = new Noise(92);

    private CoverThinning() {}

    /** A symbol placed by hand is never left out. */
    static boolean leavesOut(CoverItem.Symbol symbol, ArtOptions options) {
        return !symbol.pinned()
                && symbol.id().random().keyed("thin").chance(shareLeftOut(symbol.kind(), symbol.at(), options));
    }

    private static double shareLeftOut(CoverKind kind, Point at, ArtOptions options) {
        if (kind.isTree())
            return switch (options.forests()) {
                case SNAGS -> 0.55;
                case STIPPLE -> 0.3;
                case TREES, MASSES, TINT -> 0;
            };
        OptionalDouble patchy = kind.traits().patchyThinning();
        if (options.patchyCover() && patchy.isPresent()) return patchy.getAsDouble() + 0.7 * PATCHES.at(at, 16);
        return 0;
    }
}
