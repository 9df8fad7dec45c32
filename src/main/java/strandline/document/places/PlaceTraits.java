package strandline.document.places;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import strandline.document.sheet.MapScope;
import strandline.style.LabelRole;

/**
 * The columns of a {@link PlaceType}'s row. A row starts with {@link #settlement}, {@link #site} or {@link #landmark},
 * and sets only what differs from the defaults here. Each column is explained at the method that sets it; those are for
 * the rows alone, so nothing changes once the rows are made.
 */
public final class PlaceTraits {
    /** A symbol on a detail sheet grows by one of these powers of the enlargement. */
    static final double SITE_GROWTH = 0.08;

    static final double TOWN_GROWTH = 0.16;
    private static final double CLOSE_TOWN_GROWTH = 0.42;
    private static final double LANDMARK_GROWTH = 0.5;

    private final double width;
    private SettlementRank rank = SettlementRank.NONE;
    private boolean landmark;
    private PlaceOutline outline = PlaceOutline.BROAD;
    private LabelRole role = LabelRole.SITE;
    private String namePhrases = "{}";
    private int importOrder = Integer.MAX_VALUE;
    private String importWords = "";

    private PlaceGround ground = PlaceGround.LAND;
    private @Nullable PlaceType withoutHarbour;
    private boolean blocksRoads;
    private boolean secret;

    private int foundingOrder;
    private @Nullable PlaceQuota quota;
    private List<SitePreference> preferences =
            List.of(SitePreference.belowAltitude(0.2), SitePreference.awayFromWater(0.3));
    private final Map<String, Integer> landscapes = new HashMap<>();
    private Predicate<String> fitsCloseMap = landscape -> false;

    private double growth = SITE_GROWTH;
    private double closeGrowth = SITE_GROWTH;
    private int closeOdds;
    private int countryOdds;
    private int vastOdds;
    private List<Integer> mountainTickets = List.of();
    private @Nullable PlaceType replacedOnCoasts;
    private @Nullable PlaceType replacedOnIslets;
    private boolean tracked = true;

    private PlaceTraits(double width) {
        this.width = width;
    }

    /** A place where people live, which roads go to. The width is its symbol's, in millimetres on A3. */
    static PlaceTraits settlement(double width, SettlementRank rank, LabelRole role) {
        PlaceTraits row = new PlaceTraits(width).labelled(role);
        row.rank = rank;
        row.growth = TOWN_GROWTH;
        row.closeGrowth = CLOSE_TOWN_GROWTH;
        return row;
    }

    /** A single building, or something else that is as small. */
    static PlaceTraits site(double width) {
        return new PlaceTraits(width);
    }

    /** A wonder of the country, large enough to be seen from afar. Roads go round it, and the legend leaves it out. */
    static PlaceTraits landmark(double width) {
        PlaceTraits row = new PlaceTraits(width).labelled(LabelRole.PEAK).growing(LANDMARK_GROWTH);
        row.landmark = true;
        row.blocksRoads = true;
        return row;
    }

    PlaceTraits shaped(PlaceOutline shape) {
        outline = shape;
        return this;
    }

    /** The role gives its name's lettering, and how much the name matters when there is no room for all. */
    PlaceTraits labelled(LabelRole labelRole) {
        role = labelRole;
        return this;
    }

    /** The phrases that its names are made from, written as in phrases.txt. */
    PlaceTraits named(String phrases) {
        namePhrases = phrases;
        return this;
    }

    /**
     * A regular expression for the other words that an imported table may use for it. Where several types fit, the lowest
     * order wins, so a "ruined castle" is a ruin and a "port town" a port.
     */
    PlaceTraits importedFrom(int order, String words) {
        importOrder = order;
        importWords = words;
        return this;
    }

    PlaceTraits standingOn(PlaceGround needed) {
        ground = needed;
        return this;
    }

    /** It stands on the coast, and sea lanes end at it. If it loses the sea, it becomes the other type. */
    PlaceTraits harbourOr(PlaceType inland) {
        withoutHarbour = inland;
        return standingOn(PlaceGround.COAST);
    }

    /** Roads may pass through this landmark. */
    PlaceTraits crossedByRoads() {
        blocksRoads = false;
        return this;
    }

    /** A generated one is hidden from players. */
    PlaceTraits secret() {
        secret = true;
        return this;
    }

    /** New maps have it. Types of a lower order choose their sites first. */
    PlaceTraits generated(int order, PlaceQuota count) {
        foundingOrder = order;
        quota = count;
        return this;
    }

    /** What makes a good site for it. By default, that is lowland away from water. */
    PlaceTraits preferring(SitePreference... wanted) {
        preferences = List.of(wanted);
        return this;
    }

    /** A new map of this character, such as "fen", may have this landmark. Those of a lower order are tried first. */
    PlaceTraits suiting(String landscape, int order) {
        landscapes.put(landscape, order);
        return this;
    }

    /** On maps of these characters, even an islet or a district may have this landmark. Most are too large for them. */
    PlaceTraits onCloseMaps(Predicate<String> landscape) {
        fitsCloseMap = landscape;
        return this;
    }

    /** On a detail sheet its symbol grows by this power of the enlargement. */
    PlaceTraits growing(double power) {
        growth = power;
        closeGrowth = power;
        return this;
    }

    /** Its share of the places that a detail sheet adds: on an islet or district, on a country, and on anything wider. */
    PlaceTraits onDetails(int close, int country, int vast) {
        closeOdds = close;
        countryOdds = country;
        vastOdds = vast;
        return this;
    }

    /** Among mountains, a detail sheet draws one ticket from all types' tickets. Give each an unused number. */
    PlaceTraits inMountains(Integer... tickets) {
        mountainTickets = List.of(tickets);
        return this;
    }

    /** A detail sheet adds this instead of the other type, where the site is on a coast. */
    PlaceTraits onCoastsReplacing(PlaceType other) {
        replacedOnCoasts = other;
        return this;
    }

    /** A detail sheet at an islet's scale adds this instead of the other type. */
    PlaceTraits onIsletsReplacing(PlaceType other) {
        replacedOnIslets = other;
        return this;
    }

    /** A detail sheet that adds it lays no track to it. */
    PlaceTraits withoutTrack() {
        tracked = false;
        return this;
    }

    double width() {
        return width;
    }

    boolean isLandmark() {
        return landmark;
    }

    LabelRole role() {
        return role;
    }

    public SettlementRank rank() {
        return rank;
    }

    public PlaceOutline outline() {
        return outline;
    }

    public String namePhrases() {
        return namePhrases;
    }

    public int importOrder() {
        return importOrder;
    }

    public String importWords() {
        return importWords;
    }

    public PlaceGround ground() {
        return ground;
    }

    public Optional<PlaceType> withoutHarbour() {
        return Optional.ofNullable(withoutHarbour);
    }

    public boolean blocksRoads() {
        return blocksRoads;
    }

    public boolean isSecret() {
        return secret;
    }

    public int foundingOrder() {
        return foundingOrder;
    }

    public Optional<PlaceQuota> quota() {
        return Optional.ofNullable(quota);
    }

    public List<SitePreference> preferences() {
        return preferences;
    }

    /** The characters of map that it suits, each with its order there. */
    public Map<String, Integer> landscapes() {
        return Map.copyOf(landscapes);
    }

    public boolean fitsCloseMap(String landscape) {
        return fitsCloseMap.test(landscape);
    }

    public double growth(MapScope scope) {
        return scope.isClose() ? closeGrowth : growth;
    }

    public int detailOdds(MapScope scope) {
        return scope.isClose() ? closeOdds : scope.isVast() ? vastOdds : countryOdds;
    }

    public List<Integer> mountainTickets() {
        return mountainTickets;
    }

    public boolean replacesOnCoasts(PlaceType other) {
        return other == replacedOnCoasts;
    }

    public boolean replacesOnIslets(PlaceType other) {
        return other == replacedOnIslets;
    }

    public boolean getsTrack() {
        return tracked;
    }
}
