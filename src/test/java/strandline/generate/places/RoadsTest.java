package strandline.generate.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.SheetEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.io.project.InputFiles;

class RoadsTest {
    private static MapDocument detailOf(MapDocument map) {
        return Maps.SERVICES
                .projectEditor()
                .apply(
                        Project.of(map),
                        new SheetEdit.AddDetail("D", new Point(110, 100), new Point(215, 174), "A5", null))
                .sheets()
                .get(1)
                .map();
    }

    private static void assertEveryRoadCanBeFollowed(MapDocument map) throws IOException {
        RoadFaults faults = new RoadFaults(map);
        assertThat(faults.roadless).as("settlements with no way").isEmpty();
        assertThat(faults.deadEnds).as("roads that end in a field").isEmpty();
        // Smoothing leaves a rare near miss or shallow crossing.
        assertThat(faults.doubled).as("roads beside another").hasSizeLessThanOrEqualTo(1);
        assertThat(faults.inRivers).as("roads along a river").hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void everySettlementOfAnIslandHasARoad() throws IOException {
        assertThat(new RoadFaults(Maps.island()).settlements).hasSizeGreaterThan(15);
        assertEveryRoadCanBeFollowed(Maps.island());
        assertEveryRoadCanBeFollowed(detailOf(Maps.island()));
    }

    @Effort.Thorough
    @ParameterizedTest
    @ValueSource(strings = {"archipelago", "continent", "coast", "peninsula", "inland-sea", "atoll", "islet", "world"})
    void soHasEveryOneOnTheOtherTemplates(String template) throws IOException {
        MapDocument map = Maps.generated("21", "coastline.template=" + template);
        assertEveryRoadCanBeFollowed(map);
        assertEveryRoadCanBeFollowed(detailOf(map));
    }

    @Test
    void aVillageAloneOnAnIslandKeepsItsFerryThroughOtherEdits() throws IOException {
        MapDocument map = Maps.generated("4", "coastline.template=archipelago");
        assertEveryRoadCanBeFollowed(map);
        List<PlaceItem.Road> ferries = map.places().all(PlaceItem.Road.class).stream()
                .filter(way -> way.sea()
                        && way.ends().stream()
                                .anyMatch(end -> !map.places()
                                        .find(end, PlaceItem.Place.class)
                                        .orElseThrow()
                                        .type()
                                        .hasHarbour()))
                .toList();
        assertThat(ferries).isNotEmpty();
        MapDocument edited = Maps.script(map, "[{\"op\": \"add-place\", \"type\": \"wreck\", \"at\": [20, 20]}]");
        assertThat(edited.places().items()).containsAll(ferries);
    }

    /** Without the strips, the ink of the trees reaches the dashes. */
    @Test
    void theGroundBesideARoadIsClearOfTrees() {
        MapDocument map =
                Maps.MAP_EDITOR.restyle(Maps.island(), Maps.SERVICES.styles().load("ink", new InputFiles()));
        MapDocument bare = map.withItems(LayerId.LAND_COVER, List.of());
        int width = 2520;
        double scale = width / map.sheet().width();
        int[] wooded = Maps.pixels(map, width);
        int[] open = Maps.pixels(bare, width);
        List<Integer> beside = map.places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea())
                .flatMap(road -> Stream.of(-0.5, 0.5)
                        .flatMap(side -> Curves.resampled(Curves.offset(road.path(), side), 0.3).points().stream()))
                .map(at -> (int) (at.y() * scale) * width + (int) (at.x() * scale))
                .toList();
        long inked = beside.stream()
                .filter(i -> (open[i] & 0xFF) - (wooded[i] & 0xFF) > 80)
                .count();

        assertThat((double) inked / beside.size()).isLessThan(0.01);
    }
}
