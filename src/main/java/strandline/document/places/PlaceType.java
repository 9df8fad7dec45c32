package strandline.document.places;

import static strandline.document.places.PlaceQuota.aFew;
import static strandline.document.places.PlaceQuota.quota;
import static strandline.document.places.PlaceTraits.landmark;
import static strandline.document.places.PlaceTraits.settlement;
import static strandline.document.places.PlaceTraits.site;
import static strandline.document.places.SitePreference.belowAltitude;
import static strandline.document.places.SitePreference.flatLowland;
import static strandline.document.places.SitePreference.inland;
import static strandline.document.places.SitePreference.leastSeaRoom;
import static strandline.document.places.SitePreference.nearAltitude;
import static strandline.document.places.SitePreference.nearRiver;
import static strandline.document.places.SitePreference.nearRiverSource;
import static strandline.document.places.SitePreference.nearSeaRoom;
import static strandline.document.places.SitePreference.nearWater;
import static strandline.document.places.SitePreference.seaRoom;

import java.util.Comparator;
import strandline.document.places.PlaceQuota.Rule;
import strandline.style.LabelRole;

/**
 * The types of place, one row each. {@link PlaceTraits} explains the columns, and {@code PlaceSymbols} has each type's
 * art. Other code asks the row, and names a type only for what is that type's alone, such as the layout of a shrine. Add
 * new rows at the end: the legend and the odds on detail sheets go by this order.
 */
@SuppressWarnings("ImmutableEnumChecker") // Only the rows below set their traits.
public enum PlaceType {
    CAPITAL(settlement(8.4, SettlementRank.CAPITAL, LabelRole.CAPITAL)
            .importedFrom(20, "hauptstadt|capitale|capitol|seat")
            .generated(10, quota(Rule.CAPITALS, 0.8, 0.8, 0.8, 1.6).apart(62, 46))
            .preferring(flatLowland(), nearWater(1), inland(0.9, 18))),
    TOWN(settlement(6.2, SettlementRank.TOWN, LabelRole.TOWN)
            .importedFrom(250, "city|metropolis|burg|borough|settlement|market|stadt|ville|ciudad|città")
            .generated(30, quota(Rule.BY_AREA, 1.5, 0.135, 1.5, 1.5).apart(27))
            .preferring(belowAltitude(0.2), flatLowland(), nearWater(1), inland(0.3, 12))
            .onDetails(0, 13, 100)),
    PORT(settlement(6.4, SettlementRank.TOWN, LabelRole.TOWN)
            .named("{}, {}, Port {}, {} Haven")
            .importedFrom(30, "harbou?r|seaport|haven|dock|anchorage|hafen|puerto")
            .harbourOr(TOWN)
            .generated(20, quota(Rule.BY_SHORE, 2.2, 0.66, 2.2, 2.2).apart(34))
            .preferring(leastSeaRoom(0.2), flatLowland(), nearWater(0.5), nearSeaRoom(0.3))
            .onCoastsReplacing(TOWN)),
    VILLAGE(settlement(4.2, SettlementRank.VILLAGE, LabelRole.VILLAGE)
            .importedFrom(240, "dorf|aldea|pueblo")
            .generated(40, quota(Rule.BY_AREA, 3, 1.2, 3, 0).apart(19))
            .preferring(belowAltitude(0.22), flatLowland(), nearWater(0.8))
            .onDetails(16, 63, 0)),
    RUIN(site(4.6)
            .named("Old {}, Ruins of {}, Lost {}, {} Barrows")
            .importedFrom(10, "ruined|ruine|ruina|dungeon|tomb|crypt|barrow|necropolis|abandoned|cemetery|graveyard")
            .generated(90, aFew())
            .onDetails(5, 7, 0)
            .withoutTrack()),
    TOWER(site(4).shaped(PlaceOutline.SLENDER)
            .named("{} Tower, {} Watch, {high} Tower")
            .importedFrom(50, "watchtower|outpost|spire|observatory|turm|torre")
            .generated(100, aFew())
            .preferring(nearAltitude(0.13))
            .onDetails(4, 4, 0)
            .inMountains(3)
            .withoutTrack()),
    CAVE(site(4.2)
            .named("{} Cave, {} Deeps, {wild} Hole")
            .importedFrom(100, "cavern|grotto|höhle|cueva|burial")
            .generated(110, aFew())
            .preferring(nearAltitude(0.22))
            .inMountains(2)
            .withoutTrack()),
    LIGHTHOUSE(site(4.6)
            .shaped(PlaceOutline.SLENDER)
            .named("{} Light, {shore} Light")
            .importedFrom(190, "beacon")
            .standingOn(PlaceGround.COAST)
            .generated(80, aFew())
            .preferring(leastSeaRoom(0.42), seaRoom(2))
            .onCoastsReplacing(TOWER)),
    WRECK(site(5.6)
            .named("The {ship}, The {}, Pride of {}, Star of {}, Maid of {}")
            .importedFrom(130, "shipwreck|pirate|canoe")
            .standingOn(PlaceGround.SEA)
            .generated(120, aFew())
            .preferring(leastSeaRoom(0.75), seaRoom(-1))),
    TREASURE(site(5.5)
            .named("{}’s Hoard, {}’s Gold, {}’s Ransom, {rogue} Hoard")
            .importedFrom(220, "hoard|loot")
            .secret()
            .generated(130, quota(Rule.ONE, 1, 1, 1, 0))),
    HUTS(site(6).named("{} Huts, {} Camp")),
    SHRINE(site(3).named("Shrine of {}, {} Stones")
            .importedFrom(70, "altar|statue|monument|obelisk|stone|henge|sacred|grove|landmark")),
    CASTAWAY(site(6).named("{}’s Camp, {}’s Rest, {rogue} Rest")),
    CASTLE(site(6).labelled(LabelRole.VILLAGE)
            .named("Castle {}, {} Keep, {} Hold, {high} Keep")
            .importedFrom(
                    40,
                    "fort|fortress|keep|citadel|stronghold|hold|palace|manor|garrison|château|chateau|castillo|festung|schloss")
            .onDetails(1, 7, 0)),
    TEMPLE(site(5).named("Temple of {}, {} Abbey, {} Sanctuary")
            .importedFrom(
                    60,
                    "church|cathedral|abbey|monastery|priory|chapel|mosque|sanctuary|convent|library|academy|university|tempel|kloster|templo")
            .onDetails(3, 4, 0)),
    INN(site(4.6)
            .named("The {wild} Inn, The {shore} Arms, {} Halt")
            .importedFrom(80, "tavern|pub|hostel|caravanserai|roadhouse|waystation|trading|gasthaus")
            .onDetails(4, 2, 0)),
    MINE(site(4.4)
            .named("{} Mine, {} Delving, The {high} Lode")
            .importedFrom(90, "quarry|pit|mining")
            .inMountains(1, 4)),
    CAMP(site(5).named("{} Camp, {wild} Camp")
            .importedFrom(
                    120,
                    "encampment|campsite|brigand|bandit|circus|circuse|fair|joust|party|encounter|migration|dance")),
    BRIDGE(site(5).named("{} Bridge, {} Crossing, {wild} Bridge").importedFrom(140, "ford|crossing|ferry")),
    BATTLEFIELD(site(4.2).named("{} Field, Battle of {}").importedFrom(150, "battle")),
    PORTAL(site(4.4).named("{} Gate, The {mood} Door").importedFrom(160, "gate|gateway|rift|mirage")),
    LAIR(site(5).named("{} Den, {high} Lair")
            .importedFrom(110, "den|nest|monster|dragon")
            .standingOn(PlaceGround.LAND_OR_WATER)
            .inMountains(5)
            .withoutTrack()),
    VOLCANO(landmark(28)
            .shaped(PlaceOutline.CONE)
            .named("Mount {}, The Fire of {}, {}’s Forge, The {high} Furnace")
            .importedFrom(210, "volcanoe")
            .suiting("river-plain", 4)
            .suiting("fen", 4)
            .suiting("desert-edge", 3)
            .suiting("volcanic", 1)
            .suiting("frozen-north", 3)
            .onCloseMaps("volcanic"::equals)),
    CRATER_LAKE(landmark(19)
            .shaped(PlaceOutline.FLAT)
            .named("The Eye of {}, {}’s Cauldron, The Cup of {}")
            .suiting("highland", 2)
            .suiting("fen", 1)
            .suiting("desert-edge", 4)
            .suiting("volcanic", 2)),
    WATERFALL(landmark(9)
            .named("{} Falls, The Falls of {}, {}’s Veil")
            .importedFrom(200, "fall|cascade")
            .standingOn(PlaceGround.RIVER)
            .suiting("highland", 1)
            .suiting("river-plain", 2)
            .suiting("fen", 3)
            .suiting("volcanic", 3)
            .onCloseMaps(landscape -> true)),
    CANYON(landmark(8)
            .shaped(PlaceOutline.BAND)
            .named("{} Gorge, The Rift of {}, {} Chasm")
            .crossedByRoads()
            .suiting("river-plain", 3)
            .suiting("desert-edge", 1)),
    GLACIER(landmark(9)
            .shaped(PlaceOutline.FADING_BAND)
            .named("{} Glacier, The Tongue of {}, {} Icefall")
            .suiting("highland", 3)
            .suiting("frozen-north", 1)),
    WALL(landmark(2.8)
            .shaped(PlaceOutline.UPRIGHT_BAND)
            .named("{}’s Wall, The Wall of {}, {} Rampart")
            .crossedByRoads()
            .suiting("highland", 4)
            .suiting("river-plain", 1)
            .suiting("fen", 2)
            .suiting("desert-edge", 2)
            .suiting("frozen-north", 2)
            .growing(PlaceTraits.SITE_GROWTH)),
    HAMLET(settlement(3.4, SettlementRank.HAMLET, LabelRole.SITE)
            .named("{}, {}, {} Farm, {} End, Little {}, Nether {}, {} Green, {} Croft")
            .importedFrom(230, "farm|farmstead|homestead|thorpe?|croft|weiler|hameau")
            .generated(50, quota(Rule.BY_AREA, 0, 3, 0, 0))
            .preferring(belowAltitude(0.22), flatLowland(), nearWater(0.8))
            .growing(PlaceTraits.TOWN_GROWTH)
            .onDetails(51, 0, 0)
            .onIsletsReplacing(VILLAGE)),
    MILL(site(4).named("{} Mill, {}’s Mill")
            .importedFrom(180, "windmill|watermill|sawmill")
            .generated(60, quota(Rule.BY_AREA_ROUNDED_UP, 0, 0.7, 0, 0))
            .preferring(flatLowland(), nearRiver(2))
            .onDetails(13, 0, 0)),
    SPRING(site(3.4)
            .named("{}’s Spring, {} Well, {shore} Spring")
            .importedFrom(170, "well|oasis|source|fountain")
            .generated(70, quota(Rule.ONE, 1, 0, 0, 0))
            .preferring(nearRiverSource(), inland(1, 30))
            .onDetails(3, 0, 0)
            .withoutTrack());

    /** The order in which the editor offers them: settlements from the largest down, other sites by name, and landmarks last. */
    public static final Comparator<PlaceType> AS_OFFERED = Comparator.comparing(PlaceType::isLandmark)
            .thenComparingDouble(type -> type.isSettlement() ? -type.usualWidth() : 0)
            .thenComparing(PlaceType::name);

    private final PlaceTraits traits;

    PlaceType(PlaceTraits traits) {
        this.traits = traits;
    }

    public PlaceTraits traits() {
        return traits;
    }

    /** Its symbol's width in millimetres on A3. */
    public double usualWidth() {
        return traits.width();
    }

    /** Whether roads go to it. */
    public boolean isSettlement() {
        return traits.rank() != SettlementRank.NONE;
    }

    /** Whether it is the seat of a realm. */
    public boolean isCapital() {
        return traits.rank() == SettlementRank.CAPITAL;
    }

    /** Whether ships call at it. */
    public boolean hasHarbour() {
        return traits.withoutHarbour().isPresent();
    }

    public boolean standsOn(PlaceGround ground) {
        return traits.ground() == ground;
    }

    /** Whether it is a wonder of the country, and large enough to be seen from afar. */
    public boolean isLandmark() {
        return traits.isLandmark();
    }

    /** Whether it is drawn along a line, as wide as its size. */
    public boolean isLong() {
        return traits.outline().isLong();
    }

    public LabelRole role() {
        return traits.role();
    }
}
