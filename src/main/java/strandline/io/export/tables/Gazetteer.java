package strandline.io.export.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.FeatureInfo;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.places.TravelMode;
import strandline.draw.Mark;
import strandline.generate.travel.Journey;
import strandline.generate.travel.RouteFinder;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.GridReferences;
import strandline.io.export.TextTable;
import strandline.style.text.Typesetter;

/** The list of places, by name, with each one's grid cell, type and notes. */
public final class Gazetteer {
    private static final int CHIEF_TOWNS = 10;

    private record Entry(String name, String cell, String type, Point at, FeatureInfo info) {}

    private final MapDocument map;
    private final List<Entry> entries;

    public Gazetteer(MapDocument map, GridReferences cells, Typesetter typesetter) {
        this.map = map;
        Collator order = Collator.getInstance(Locale.ROOT);
        entries = map.places().features(map, typesetter).stream()
                .flatMap(feature -> feature.shape() instanceof ItemShape.Spot spot
                                && map.sheet().bounds().contains(spot.at())
                        ? Stream.of(new Entry(
                                feature.info().plainName(),
                                cells.at(spot.at()),
                                String.valueOf(feature.properties().getOrDefault("type", feature.kind())),
                                spot.at(),
                                feature.info()))
                        : Stream.empty())
                .sorted(Comparator.comparing(Entry::name, order))
                .toList();
    }

    public void writeCsv(OutputStream out) throws IOException {
        boolean told = entries.stream()
                .anyMatch(entry -> !entry.info().playerNotesOrEmpty().isEmpty());
        List<String> headings = List.of("name", "type", "cell", "x", "y", "secret", "notes", "player notes")
                .subList(0, told ? 8 : 7);
        new TextTable(
                        "",
                        headings,
                        List.of(),
                        entries.stream()
                                .map(entry -> List.of(
                                                entry.name(),
                                                entry.type(),
                                                entry.cell(),
                                                Scalars.plain(entry.at().x()),
                                                Scalars.plain(entry.at().y()),
                                                entry.info().secret() ? "yes" : "no",
                                                entry.info().notes(),
                                                entry.info().playerNotesOrEmpty())
                                        .subList(0, headings.size()))
                                .toList())
                .writeCsv(out);
    }

    /** The places, as the pages list them. */
    public TextTable table() {
        return new TextTable(
                "Gazetteer: " + map.title(),
                List.of("Place", "Cell", "Type", "Notes"),
                List.of(26.0, 8.0, 19.0, 47.0),
                entries.stream()
                        .map(entry -> List.of(
                                entry.name(),
                                entry.cell(),
                                Keyword.title(entry.type()) + (entry.info().secret() ? " (secret)" : ""),
                                notes(entry.info())))
                        .toList());
    }

    /** The marks of each page: the places, and then the days between the chief towns. */
    public List<List<Mark>> pages(Box page, Typesetter typesetter) {
        return Stream.concat(
                        Stream.of(table()),
                        Stream.of(days(map)).filter(table -> table.rows().size() > 1))
                .flatMap(table -> table.pages(page, typesetter, map.style()).stream())
                .toList();
    }

    /** Both kinds, each said to be what it is if there are two. */
    static String notes(FeatureInfo info) {
        return info.playerNotesOrEmpty().isEmpty() || info.notes().isEmpty()
                ? info.playerNotesOrEmpty() + info.notes()
                : info.playerNotesOrEmpty() + "\nReferee: " + info.notes();
    }

    /** On foot, and by ship where there is no other way. The columns are numbered as the rows are. */
    public static TextTable days(MapDocument map) {
        List<PlaceItem.Place> towns = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement()
                        && map.sheet().neatline().contains(place.at())
                        && !map.info(place.id()).name().isEmpty())
                .sorted(Comparator.comparingDouble(
                                (PlaceItem.Place place) -> -place.type().usualWidth())
                        .thenComparing(PlaceItem::id))
                .limit(CHIEF_TOWNS)
                .sorted(Comparator.comparing(
                        place -> map.info(place.id()).plainName(), Collator.getInstance(Locale.ROOT)))
                .toList();
        Lazy<RouteFinder> ways = new Lazy<>(() -> new RouteFinder(map));
        List<List<String>> rows = Parallel.map(
                towns,
                from -> Stream.concat(
                                Stream.of((towns.indexOf(from) + 1) + " "
                                        + map.info(from.id()).plainName()),
                                ways.get().from(from, towns, TravelMode.FOOT).stream()
                                        .map(found -> found.map(journey ->
                                                        journey.legs().isEmpty()
                                                                ? ""
                                                                : Journey.brief(journey.days())
                                                                        + (journey.legs().stream()
                                                                                        .anyMatch(leg -> leg.way()
                                                                                                .isOverWater())
                                                                                ? "*"
                                                                                : ""))
                                                .orElse("none")))
                        .toList());
        return new TextTable(
                "Days on foot (* with a passage by ship)",
                Stream.concat(
                                Stream.of("From"),
                                IntStream.rangeClosed(1, towns.size()).mapToObj(String::valueOf))
                        .toList(),
                Stream.concat(Stream.of(3.2), towns.stream().map(town -> 1.0)).toList(),
                rows);
    }
}
