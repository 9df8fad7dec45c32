package strandline.io.importing.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.places.PlaceType;

/** Finds the nearest of our types for what a table calls a place. */
public final class PlaceTypeMatcher {
    /** The first that fits wins, so a "ruined castle" is a ruin and a "port town" a port. */
    private static final List<Map.Entry<PlaceType, String>> WORDS = List.of(
            Map.entry(
                    PlaceType.RUIN,
                    "ruined|ruine|ruina|dungeon|tomb|crypt|barrow|necropolis|abandoned|cemetery|graveyard"),
            Map.entry(PlaceType.CAPITAL, "hauptstadt|capitale|capitol|seat"),
            Map.entry(PlaceType.PORT, "harbou?r|seaport|haven|dock|anchorage|hafen|puerto"),
            Map.entry(
                    PlaceType.CASTLE,
                    "fort|fortress|keep|citadel|stronghold|hold|palace|manor|garrison|château|chateau|castillo|festung|schloss"),
            Map.entry(PlaceType.TOWER, "watchtower|outpost|spire|observatory|turm|torre"),
            Map.entry(
                    PlaceType.TEMPLE,
                    "church|cathedral|abbey|monastery|priory|chapel|mosque|sanctuary|convent|library|academy|university|tempel|kloster|templo"),
            Map.entry(PlaceType.SHRINE, "altar|statue|monument|obelisk|stone|henge|sacred|grove|landmark"),
            Map.entry(PlaceType.INN, "tavern|pub|hostel|caravanserai|roadhouse|waystation|trading|gasthaus"),
            Map.entry(PlaceType.MINE, "quarry|pit|mining"),
            Map.entry(PlaceType.CAVE, "cavern|grotto|höhle|cueva|burial"),
            Map.entry(PlaceType.LAIR, "den|nest|monster|dragon"),
            Map.entry(
                    PlaceType.CAMP,
                    "encampment|campsite|brigand|bandit|circus|circuse|fair|joust|party|encounter|migration|dance"),
            Map.entry(PlaceType.WRECK, "shipwreck|pirate|canoe"),
            Map.entry(PlaceType.BRIDGE, "ford|crossing|ferry"),
            Map.entry(PlaceType.BATTLEFIELD, "battle"),
            Map.entry(PlaceType.PORTAL, "gate|gateway|rift|mirage"),
            Map.entry(PlaceType.SPRING, "well|oasis|source|fountain"),
            Map.entry(PlaceType.MILL, "windmill|watermill|sawmill"),
            Map.entry(PlaceType.LIGHTHOUSE, "beacon"),
            Map.entry(PlaceType.WATERFALL, "fall|cascade"),
            Map.entry(PlaceType.VOLCANO, "volcanoe"),
            Map.entry(PlaceType.TREASURE, "hoard|loot"),
            Map.entry(PlaceType.HAMLET, "farm|farmstead|homestead|thorpe?|croft|weiler|hameau"),
            Map.entry(PlaceType.VILLAGE, "dorf|aldea|pueblo"),
            Map.entry(PlaceType.TOWN, "city|metropolis|burg|borough|settlement|market|stadt|ville|ciudad|città"));

    private PlaceTypeMatcher() {}

    public static Optional<PlaceType> of(String text) {
        String plain = TableRow.cut(text, 100).toLowerCase(Locale.ROOT);
        List<String> words = Stream.concat(
                        Stream.of(plain.replaceAll("\\P{L}+", "-")), Arrays.stream(plain.split("\\P{L}+")))
                .flatMap(word -> Stream.of(word, word.replaceFirst("ies$", "y").replaceFirst("s$", "")))
                .toList();
        return Stream.concat(
                        Arrays.stream(PlaceType.values())
                                .filter(type -> words.subList(0, 2).contains(Keyword.of(type))),
                        Stream.concat(
                                WORDS.stream()
                                        .filter(entry -> words.stream()
                                                .anyMatch(word -> word.matches(entry.getValue())
                                                        || word.equals(Keyword.of(entry.getKey()))))
                                        .map(Map.Entry::getKey),
                                Arrays.stream(PlaceType.values()).filter(type -> words.contains(Keyword.of(type)))))
                .findFirst();
    }
}
