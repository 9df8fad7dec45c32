package strandline.style;

import strandline.common.Limits;

/**
 * Which art a style draws with.
 *
 * @param clearance the millimetres around letters from which linework is taken away; 0 leaves it to the halos
 * @param realmFill how strong a realm's colour is far from its border, as a share
 * @param cliffs high shores get a rim and strokes
 * @param fields settlements have ploughed land around them
 * @param oneShore tarns and the estuaries of great rivers are inked as the coast is
 * @param seaLife generated ships and beasts are drawn, and floes off frozen shores
 * @param bordersOnTop borders are drawn over mountains and woods
 */
public record ArtOptions(
        Mountains mountains,
        Forests forests,
        Settlements settlements,
        Relief relief,
        Cartouche cartouche,
        Compass compass,
        double clearance,
        double realmFill,
        boolean cliffs,
        boolean fields,
        boolean oneShore,
        boolean seaLife,
        boolean bordersOnTop) {
    /** The art of the first release, for a style that names none. */
    public static final ArtOptions FIRST = new ArtOptions(
            Mountains.PEAKS,
            Forests.TREES,
            Settlements.CASTLES,
            Relief.SOFT,
            Cartouche.PLAQUE,
            Compass.ROSE,
            0,
            0.2,
            false,
            false,
            false,
            false,
            false);

    public ArtOptions {
        Limits.check("clearance", clearance, 0, 2);
        Limits.check("realmFill", realmFill, 0, 1);
    }

    /** Chains and crags are joined along their crests, and hachures follow the heights themselves. */
    public enum Mountains {
        PEAKS,
        CHAINS,
        CRAGS,
        MOLEHILLS,
        HACHURES;

        public boolean areJoined() {
            return this == CHAINS || this == CRAGS;
        }
    }

    /** Single trees, one canopy, an engraver's small rings, a flat colour, or bare trunks. */
    public enum Forests {
        TREES,
        MASSES,
        STIPPLE,
        TINT,
        SNAGS
    }

    /** One kind of castle, each culture's own buildings, dots and rings, or street plans. */
    public enum Settlements {
        CASTLES,
        TOWNSCAPES,
        RINGS,
        PLANS
    }

    /** Hillshade as a smooth raster, or as flat tones with sharp edges. */
    public enum Relief {
        SOFT,
        TONES
    }

    /** Any leaves it to the furniture's seed. */
    public enum Cartouche {
        ANY,
        PLAQUE,
        SCROLL,
        BANNER,
        WREATH,
        STRAPWORK,
        PANEL
    }

    /** Any leaves it to the furniture's seed. */
    public enum Compass {
        ANY,
        ROSE,
        STAR,
        LILY,
        SUN,
        NEEDLE
    }
}
