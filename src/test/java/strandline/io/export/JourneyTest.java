package strandline.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.common.Lazy;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawn;
import strandline.edit.players.PlayersView;
import strandline.generate.travel.Journey;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Routes on a slab of land, where the right answers can be worked out by hand. */
class JourneyTest extends ExportRig {
    private static final Lazy<MapDocument> PLAIN =
            new Lazy<>(() -> Maps.script(Maps.script(Maps.blank(Sheet.A3), """
        [{'op':'add-land','outline':[[40,80],[260,80],[260,220],[40,220]],'exact':true},
         {'op':'add-land','outline':[[330,120],[380,120],[380,180],[330,180]],'exact':true}]"""), """
        [{'op':'add-place','type':'town','at':[60,150],'name':'Aster'},
         {'op':'add-place','type':'town','at':[160,150],'name':'Brême'},
         {'op':'add-place','type':'port','at':[258,150],'name':'Quay'},
         {'op':'add-place','type':'port','at':[332,150],'name':'Yonder'}]"""));
    private static final double SCALE = Sheet.A3.kilometresPerMm();

    private Run run(MapDocument map, Object... options) {
        Path file = folder.resolve("world.json");
        Maps.SERVICES.projects().save(Project.of(map), file);
        return Run.of(
                Stream.concat(Stream.of("route", file), Arrays.stream(options)).toArray());
    }

    private JsonNode route(MapDocument map, String from, String to, String by) throws IOException {
        return new ObjectMapper()
                .readTree(run(map, "--from", from, "--to", to, "--by", by, "--json")
                        .succeeded()
                        .out());
    }

    @ParameterizedTest
    @CsvSource({"foot, 24, 32", "horse, 36, 50", "cart, 16, 28"})
    void daysAreTheDistanceOverTheSpeedOfTheGround(String by, double country, double road) throws IOException {
        JsonNode open = route(PLAIN.get(), "aster", "BRÊME", by);
        assertThat(open.get("kilometres").asDouble()).isCloseTo(100 * SCALE, withinPercentage(1.5));
        assertThat(open.get("days").asDouble()).isCloseTo(100 * SCALE / country, withinPercentage(1.5));
        assertThat(open.findValuesAsText("way")).containsExactly("country");

        JsonNode paved = route(
                Maps.script(PLAIN.get(), "[{'op':'add-road','path':[[60,150],[110,165],[160,150]],'exact':true}]"),
                "Aster",
                "Brême",
                by);
        assertThat(paved.findValuesAsText("way")).containsExactly("road");
        assertThat(paved.get("days").asDouble()).isCloseTo(2 * Math.hypot(50, 15) * SCALE / road, withinPercentage(3));
    }

    @Test
    void aCartGoesRoundTheMountainsThatAWalkerCrossesUnlessTheSpeedsSayOtherwise() throws IOException {
        MapDocument range = Maps.script(
                PLAIN.get(), "[{'op':'paint-cover','kind':'mountain','path':[[110,75],[110,200]],'radius':7}]");
        assertThat(route(range, "Aster", "Brême", "cart").get("kilometres").asDouble())
                .isGreaterThan(135 * SCALE);
        assertThat(route(range, "Aster", "Brême", "foot").get("kilometres").asDouble())
                .isLessThan(120 * SCALE);
        MapDocument easy = Maps.script(range, "[{'op':'set-speed','by':'cart','over':'mountains','speed':16}]");
        assertThat(route(easy, "Aster", "Brême", "cart").get("days").asDouble())
                .isCloseTo(100 * SCALE / 16, withinPercentage(3));
    }

    @Test
    void theSeaIsCrossedFromPortToPortAndTheLegsAddUp() throws IOException {
        JsonNode journey = route(PLAIN.get(), "Aster", "Yonder", "horse");
        assertThat(journey.findValuesAsText("way")).containsExactly("country", "sea");
        assertThat(journey.findValuesAsText("to")).containsExactly("Quay", "Yonder");
        assertThat(journey.get("days").asDouble())
                .isCloseTo(200 * SCALE / 36 + 72 * SCALE / 120, withinPercentage(4))
                .isCloseTo(
                        journey.get("legs").findValues("days").stream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum(),
                        within(0.01));
        assertThat(run(PLAIN.get(), "--from", "Brême", "--via", "Aster", "--to", "Quay")
                        .succeeded()
                        .out())
                .contains("to Aster", "to Quay", "days on foot");
    }

    @Test
    void whatCannotBeTravelledIsRefusedByName() {
        run(PLAIN.get(), "--from", "Aster", "--to", "Nowhere").refusedWith(1, "Nowhere");
        run(PLAIN.get(), "--from", "Aster", "--to", "Aster").refusedWith(1, "two different");
        run(
                        Maps.script(PLAIN.get(), "[{'op':'set-speed','by':'ship','over':'sea','speed':0}]"),
                        "--from",
                        "Aster",
                        "--to",
                        "Yonder")
                .refusedWith(1, "no way", "Yonder");
    }

    @Test
    void aKeptTrailIsDrawnSurvivesNewPaperAndDoesNotLeadPlayersToASecret() {
        MapDocument kept = Maps.script(PLAIN.get(), "[{'op':'add-trail','stops':['place-1','place-2']}]");
        List<Point> dots = Drawn.strokes(
                        Drawn.marks(kept, LayerId.PLACES, kept.land().bounds()))
                .stream()
                .filter(stroke -> stroke.pen()
                        .colour()
                        .equals(Maps.STYLE.symbols().treasure().opaque()))
                .flatMap(stroke -> Drawn.starts(stroke.path()).stream())
                .toList();
        assertThat(dots)
                .as("dots from Aster to Brême")
                .hasSizeGreaterThan(50)
                .allMatch(Box.around(new Point(110, 150), 51, 3)::contains);
        assertThat(Box.of(dots).width()).isGreaterThan(90);
        Exported later = Exported.of(Maps.reopened(Maps.script(
                kept, "[{'op':'extend-sheet','left':20},{'op':'regenerate','layer':'places','seed':'2'}]")));
        assertThat(later.points("trail-1")
                        .get(0)
                        .distance(later.points("place-1").get(0)))
                .isLessThan(0.5);
        assertThat(Exported.of(PlayersView.view(kept)).ids()).contains("trail-1");
        assertThat(Exported.of(PlayersView.view(Maps.script(kept, "[{'op':'describe','id':'place-2','secret':true}]")))
                        .ids())
                .doesNotContain("trail-1");
    }

    @Test
    void theGazetteerTellsTheDaysThatTheRouteTakes() throws Exception {
        String days = Journey.brief(
                route(PLAIN.get(), "Aster", "Brême", "foot").get("days").asDouble());
        assertThat(Files.readAllLines(export(PLAIN.get(), "days.csv", "--days")).get(1))
                .startsWith("1 Aster,," + days + ",")
                .endsWith("*");
        assertThat(Tools.run("pdftotext", export(PLAIN.get(), "all.pdf", "--gazetteer", "--dpi", 20), "-"))
                .contains("Days on foot", days);
    }

    @Test
    void oneDayIsSingular() {
        assertThat(List.of(Journey.duration(1.02), Journey.duration(1.2))).containsExactly("1 day", "1.2 days");
    }
}
