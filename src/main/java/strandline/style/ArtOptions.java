package strandline.style;

import strandline.common.Limits;

/**
 * Which art a style draws with. Each switch turns on one thing.
 *
 * @param clearance the millimetres around letters that are kept free of symbols' ink and of textures; roads, rivers and shores come closer; at 0, rivers and shores run on under names
 * @param realmFill how strong a realm's colour is far from its border, as a share
 * @param cliffs high shores get a rim and strokes
 * @param fields settlements have ploughed land around them
 * @param oneShore the lakes along rivers are inked as the coast is, and rivers stop at that ink
 * @param seaLife generated ships and sea monsters are drawn
 * @param bordersOnTop borders are crosses and dots over the land cover, and stop at peaks, trees, places and rivers; otherwise they are plain dots under everything
 * @param floes pack ice lies off shores that have ice on them
 * @param iceDrifts ice is drawn as long drifts, not as broken ridges
 * @param sandyDunes dunes vary in size and have dotted sand at their feet
 * @param marshPools some marsh symbols are pools of open water
 * @param patchyCover marsh, dunes and ice come in patches, with bare ground between
 * @param crispWashes the colour under woods and open ground has a sharp, ragged edge
 * @param clearBanks symbols keep off the whole width of a broad river, not just its middle
 * @param clearShores symbols that would overhang a shore are left out
 * @param estuaries great rivers widen into the sea
 * @param unevenRivers a river swells and narrows a little along its course
 * @param fords a road crosses a brook with no bridge
 * @param curvedBridges bridges have curved sides and the colour of sand
 * @param castawayCamps a castaway's sign of logs that is too small to read is drawn as a camp
 * @param borderRibbons a realm's colour is a sharp ribbon inside its border, not a fading band
 * @param scaleBarPanel a scale bar that lies over land has a panel behind it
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
        boolean bordersOnTop,
        boolean floes,
        boolean iceDrifts,
        boolean sandyDunes,
        boolean marshPools,
        boolean patchyCover,
        boolean crispWashes,
        boolean clearBanks,
        boolean clearShores,
        boolean estuaries,
        boolean unevenRivers,

        boolean fords,
        boolean curvedBridges,
        boolean castawayCamps,
        boolean borderRibbons,
        boolean scaleBarPanel) {
    /** The art of the first release, with every switch off. A style with no {@code drawing} section gets it. */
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
            false,
            false,
            false,
            false,
            false,
            false,
            false,
            false,
            false,
            false,
            false,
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

    /** With {@code ANY}, the furniture's seed picks the design. */
    public enum Cartouche {
        ANY,
        PLAQUE,
        SCROLL,
        BANNER,
        WREATH,
        STRAPWORK,
        PANEL
    }

    /** With {@code ANY}, the furniture's seed picks the design. */
    public enum Compass {
        ANY,
        ROSE,
        STAR,
        LILY,
        SUN,
        NEEDLE
    }
}
