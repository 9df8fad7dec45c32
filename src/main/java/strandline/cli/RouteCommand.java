package strandline.cli;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.places.PlaceItem;
import strandline.document.places.TravelMode;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.generate.travel.Journey;
import strandline.generate.travel.RouteFinder;
import strandline.io.project.Json;

/** {@code strandline route}. */
@Command(name = "route", description = "Find the quickest way between places, with its distance and days.")
final class RouteCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The project to read.")
    private Path file = Path.of("");

    @Option(names = "--from", required = true, paramLabel = "NAME", description = "A place's name or id.")
    private String from = "";

    @Option(names = "--via", paramLabel = "NAME", description = "A place on the way; repeat for more.")
    private List<String> via = new ArrayList<>();

    @Option(names = "--to", required = true, paramLabel = "NAME", description = "Where the journey ends.")
    private String to = "";

    @Option(names = "--by", paramLabel = "foot|horse|cart|ship", description = "On foot by default.")
    private TravelMode by = TravelMode.FOOT;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet to travel on; by default the first that has all the places.")
    private @Nullable String sheet;

    @Option(names = "--json", description = "Print kilometres, days and legs as JSON.")
    private boolean json;

    @Override
    public void run() {
        Project project = services().projects().open(file);
        List<String> names =
                Stream.of(List.of(from), via, List.of(to)).flatMap(List::stream).toList();
        ProjectSheet chosen = sheet != null
                ? project.named(sheet)
                : project.tree().stream()
                        .filter(each -> names.stream()
                                .noneMatch(name -> called(name, each.map()).isEmpty()))
                        .findFirst()
                        .orElse(project.sheet());
        MapDocument map =
                services().projectEditor().current(project.on(chosen.id())).map();
        Journey journey = new RouteFinder(map)
                .through(names.stream().map(name -> place(name, map)).toList(), by);
        if (json) {
            out().println(new Json().text(described(journey)).strip());
            return;
        }
        out().println(distance(journey.kilometres(), map) + ", " + Journey.duration(journey.days()) + " "
                + journey.manner());
        for (Journey.Leg leg : journey.legs())
            out().println("  " + distance(leg.kilometres(), map) + " "
                    + leg.way().phrase() + (leg.to().isEmpty() ? "" : " to " + leg.to()) + ", "
                    + Journey.duration(leg.days()));
    }

    /** Scripts may read this, so it is always a plain number and the same unit, however long or short the way. */
    private static String distance(double kilometres, MapDocument map) {
        Units units = Units.of(map);
        return Journey.brief(units.fromKilometres(kilometres)) + " " + units.distanceUnit();
    }

    private static List<PlaceItem.Place> called(String name, MapDocument map) {
        String wanted = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
        return map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> map.sheet().bounds().contains(place.at())
                        && (place.id().text().equals(wanted)
                                || Normalizer.normalize(map.info(place.id()).plainName(), Normalizer.Form.NFC)
                                        .equalsIgnoreCase(wanted)))
                .toList();
    }

    private PlaceItem.Place place(String name, MapDocument map) {
        List<PlaceItem.Place> found = called(name, map);
        if (found.size() == 1) return found.get(0);
        throw new Refusal(
                found.isEmpty()
                        ? file + " has no place called '" + name + "' on that sheet."
                        : "Several places are called '" + name + "'; give one of their ids: "
                                + found.stream().map(place -> place.id().text()).collect(Collectors.joining(", "))
                                + ".");
    }

    private static Map<String, Object> described(Journey journey) {
        List<Map<String, Object>> legs = journey.legs().stream()
                .<Map<String, Object>>map(leg -> new TreeMap<>(Map.of(
                        "way",
                        Keyword.of(leg.way()),
                        "from",
                        leg.from(),
                        "to",
                        leg.to(),
                        "kilometres",
                        Scalars.rounded(leg.kilometres()),
                        "days",
                        Scalars.rounded(leg.days()),
                        "path",
                        leg.path())))
                .toList();
        return new TreeMap<>(Map.of(
                "by",
                Keyword.of(journey.by()),
                "kilometres",
                Scalars.rounded(journey.kilometres()),
                "days",
                Scalars.rounded(journey.days()),
                "legs",
                legs));
    }
}
