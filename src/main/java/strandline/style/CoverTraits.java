package strandline.style;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import strandline.geometry.Point;

/**
 * The columns of a {@link CoverKind}'s row. A row starts with {@link #relief}, {@link #tree} or {@link #ground}, and sets
 * only what differs from the defaults here. Each column is explained at the method that sets it; those are for the rows
 * alone, so nothing changes once the rows are made. Lengths are in millimetres on A3, and shares are of a symbol's width.
 */
public final class CoverTraits {
    enum Form {
        RELIEF,
        TREE,
        GROUND
    }

    private final Form form;
    private final double width;
    private final Point pitch;
    private double heightShare = 0.4;
    private double chance = 0.96;
    private @Nullable CoverKind standIn;
    private String namePhrases = "{}";
    private double smallestNamedMm2 = Double.POSITIVE_INFINITY;
    private String travelTerrain = "open";
    private boolean filler;

    private double spreadShare = 1.05;
    private boolean dry;
    private double settledShare = 1;
    private double settledShareByRivers = 1;
    private double sitePenalty;
    private boolean takesKnolls;
    private boolean takesCopses;

    private double shoreGapShare = 0.5;
    private OptionalDouble patchyThinning = OptionalDouble.empty();
    private boolean pointed;
    private boolean joinsCanopy = true;
    private boolean translucent;

    private CoverTraits(Form form, double width, Point pitch) {
        this.form = form;
        this.width = width;
        this.pitch = pitch;
    }

    /** High ground. The pitch is how far apart its symbols stand, across the sheet and down it. */
    static CoverTraits relief(double width, Point pitch) {
        return new CoverTraits(Form.RELIEF, width, pitch);
    }

    /** Trees of all kinds make one forest, which is named and travelled as such. */
    static CoverTraits tree(double width, Point pitch) {
        return new CoverTraits(Form.TREE, width, pitch)
                .tall(1.25)
                .spreading(0.62)
                .offShores(0.4)
                .travelledAs("forest")
                .named("{} Forest, {} Wood, {} Weald, Forest of {}, {wild} Wood, {wild} Forest");
    }

    /** Flat country. */
    static CoverTraits ground(double width, Point pitch) {
        return new CoverTraits(Form.GROUND, width, pitch);
    }

    /** A symbol's height. */
    CoverTraits tall(double share) {
        heightShare = share;
        return this;
    }

    /** The chance that a spot which suits it, and was not painted, gets a symbol. */
    CoverTraits sparse(double chanceOfASymbol) {
        chance = chanceOfASymbol;
        return this;
    }

    /** The kind whose colours it takes in a style that does not know it. A new kind should name an older one. */
    CoverTraits lookingLike(CoverKind older) {
        standIn = older;
        return this;
    }

    /** The phrases that its areas' names are made from, written as in phrases.txt. */
    CoverTraits named(String phrases) {
        namePhrases = phrases;
        return this;
    }

    /** A generated area of it gets a name from this size up. Without this, only painted areas do. */
    CoverTraits namedFrom(double squareMillimetres) {
        smallestNamedMm2 = squareMillimetres;
        return this;
    }

    /** The keyword of the {@code TravelTerrain} that sets a traveller's speed over it. */
    CoverTraits travelledAs(String terrain) {
        travelTerrain = terrain;
        return this;
    }

    /** It only fills open country: it is not named, inherited by details or in the legend, and fields may cover it. */
    CoverTraits filler() {
        filler = true;
        return this;
    }

    /** On a detail sheet, each of the parent's symbols stands for this radius of it. */
    CoverTraits spreading(double share) {
        spreadShare = share;
        return this;
    }

    /** Few brooks rise in it on a detail sheet. */
    CoverTraits dry() {
        dry = true;
        return this;
    }

    /** A detail sheet adds only these shares of the usual places in it: away from rivers, and beside them. */
    CoverTraits thinlySettled(double share, double byRivers) {
        settledShare = share;
        settledShareByRivers = byRivers;
        return this;
    }

    /** What a site in it loses when a detail sheet adds a place; a site by a river gains 1. */
    CoverTraits avoidedByPlaces(double penalty) {
        sitePenalty = penalty;
        return this;
    }

    /** A detail sheet may add a small hill in it. */
    CoverTraits withKnolls() {
        takesKnolls = true;
        return this;
    }

    /** A detail sheet may add a small wood in it. */
    CoverTraits withCopses() {
        takesCopses = true;
        return this;
    }

    /** In a style with clear shores, its symbols keep this far from the water. */
    CoverTraits offShores(double share) {
        shoreGapShare = share;
        return this;
    }

    /** A style with patchy cover leaves out about this share of its symbols, and more in some parts. */
    CoverTraits patchy(double shareLeftOut) {
        patchyThinning = OptionalDouble.of(shareLeftOut);
        return this;
    }

    /** A tree whose crown is pointed where a style draws woods as masses or in stipple. */
    CoverTraits pointed() {
        pointed = true;
        return this;
    }

    /** A tree that keeps its own symbol where a style draws woods as masses. */
    CoverTraits outsideCanopies() {
        joinsCanopy = false;
        return this;
    }

    /** Its fill lets whatever is under it show through. */
    CoverTraits translucent() {
        translucent = true;
        return this;
    }

    Form form() {
        return form;
    }

    double width() {
        return width;
    }

    Optional<CoverKind> standIn() {
        return Optional.ofNullable(standIn);
    }

    public Point pitch() {
        return pitch;
    }

    public double heightShare() {
        return heightShare;
    }

    public double chance() {
        return chance;
    }

    public String namePhrases() {
        return namePhrases;
    }

    /** Infinite if generated areas of it are never named. */
    public double smallestNamedMm2() {
        return smallestNamedMm2;
    }

    public String travelTerrain() {
        return travelTerrain;
    }

    public boolean isFiller() {
        return filler;
    }

    public double spreadShare() {
        return spreadShare;
    }

    public boolean isDry() {
        return dry;
    }

    public double settledShare(boolean byARiver) {
        return byARiver ? settledShareByRivers : settledShare;
    }

    public double sitePenalty() {
        return sitePenalty;
    }

    public boolean takesKnolls() {
        return takesKnolls;
    }

    public boolean takesCopses() {
        return takesCopses;
    }

    public double shoreGapShare() {
        return shoreGapShare;
    }

    public OptionalDouble patchyThinning() {
        return patchyThinning;
    }

    public boolean isPointed() {
        return pointed;
    }

    public boolean joinsCanopy() {
        return joinsCanopy;
    }

    public boolean isTranslucent() {
        return translucent;
    }
}
