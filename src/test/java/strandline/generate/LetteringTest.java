package strandline.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.io.export.Exported;
import strandline.style.LabelRole;

/** Names lie where a reader will take them for their own feature's. */
class LetteringTest {
    static List<String> seeds() {
        return Effort.of(List.of("904"), List.of("904", "905", "908", "912"));
    }

    private static Region outline(Exported features, String label) {
        return Region.enclosedBy(Line.ring(features.points(label)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRealmsNameStaysAtHomeAndTheIslandsLiesOnIt(String seed) {
        MapDocument map = Maps.generated(seed);
        Exported features = Exported.of(map);
        assertThat(map.realms().items()).isNotEmpty().allSatisfy(realm -> {
            Region name = outline(features, features.labelOf(realm.id()).orElseThrow());
            assertThat(name.minus(realm.claim()).area()).isLessThan(0.02 * name.area());
        });
        Region name = outline(features, Maps.label(map, LabelRole.ISLAND).id().text());
        assertThat(name.intersection(map.land()).area()).isGreaterThan(0.7 * name.area());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2.5})
    void aLakeBesideTheSeaIsNamedOnTheLandEvenInAWood(double gap) {
        Box land = Maps.slab().land().bounds();
        Point middle = new Point(land.maxX() - gap - 2.5, land.centre().y());
        MapDocument wooded = Maps.script(Maps.slab(), """
                [{"op": "paint-cover", "kind": "conifer", "path": [[290, 150], [318, 150]], "radius": 25}]""");
        MapDocument map = Maps.apply(
                wooded, new CoastGesture.CarveWater(Box.around(middle, 2.5).outline(), true));
        Exported features = Exported.of(map);
        String lake = features.kind("lake").ids().stream()
                .filter(id -> features.bounds(id).contains(middle))
                .findFirst()
                .orElseThrow();
        assertThat(land.contains(features.bounds(features.labelOf(lake).orElseThrow())))
                .isTrue();
    }
}
