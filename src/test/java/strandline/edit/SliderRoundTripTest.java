package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.edits.MapEdit;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.edit.players.PlayersView;
import strandline.generate.Parameter;

class SliderRoundTripTest {
    private static MapDocument set(MapDocument map, String... settings) {
        MapDocument result = map;
        for (String setting : settings)
            result = Maps.apply(result, new MapEdit.ChangeRecipes(null, null, Maps.settings(setting)));
        return result;
    }

    private static void assertSameMap(MapDocument actual, MapDocument expected, String why) {
        for (LayerId layer : LayerId.values())
            assertThat(actual.layer(layer).equals(expected.layer(layer)))
                    .as("%s after %s", layer, why)
                    .isTrue();
        assertThat(actual.featureInfo()).as(why).isEqualTo(expected.featureInfo());
    }

    @ParameterizedTest
    @CsvSource({
        "places.towns,0.2,1",
        "places.towns,3,1",
        "places.landmarks,3,1",
        "labels.size,2,1",
        "elevation.peak,20,2400"
    })
    void aSliderPutBackGivesTheMapAsItWasEvenAfterSaving(String slider, String away, String usual) {
        MapDocument moved = Maps.reopened(set(Maps.small(), slider + "=" + away));
        assertThat(moved.items().toList()).isNotEqualTo(Maps.small().items().toList());
        assertSameMap(set(moved, slider + "=" + usual), Maps.small(), slider);
    }

    @Test
    @Effort.Thorough
    void soDoesEverySliderOfEveryLayer() {
        MapDocument map = Maps.small();
        for (LayerId layer : LayerId.generated()) {
            LayerRecipe recipe = map.layer(layer).recipe();
            for (Parameter parameter : Maps.MAP_EDITOR
                    .catalogue()
                    .generator(layer, recipe.generator())
                    .parameters()) {
                if (!(parameter instanceof Parameter.Amount amount)) continue;
                String key = layer.keyword() + "." + amount.name() + "=";
                assertSameMap(
                        set(
                                map,
                                key + Scalars.plain(amount.min()),
                                key + recipe.settings().get(amount.name())),
                        map,
                        key);
            }
        }
    }

    @Test
    void aLongDragComesBackToWhereItBegan() {
        MapDocument start = set(Maps.small(), "places.landmarks=2");
        MapDocument map = start;
        for (int step = 1; step <= 8; step++) map = set(map, "places.towns=" + (1 + step / 4.0));
        assertThat(map.snapshots()).hasSizeLessThanOrEqualTo(6);
        assertSameMap(set(map, "places.towns=1"), start, "a long drag");
    }

    @Test
    void whatIsDoneInBetweenIsKeptAndNoRoadIsLeftOver() {
        MapDocument map = Maps.island();
        ItemId town = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isCapital())
                .findFirst()
                .orElseThrow()
                .id();
        MapDocument renamed = Maps.apply(set(map, "places.towns=0.2"), new LabelEdit.Rename(town, "Elsewhere"));
        assertThat(renamed.snapshots()).isEmpty();
        MapDocument back = set(renamed, "places.towns=1");
        assertThat(back.info(town).name()).isEqualTo("Elsewhere");
        assertThat(back.places().all(PlaceItem.Road.class))
                .containsExactlyInAnyOrderElementsOf(map.places().all(PlaceItem.Road.class));
    }

    @Test
    void playersGetNoSnapshots() {
        MapDocument moved = set(Maps.small(), "places.towns=3");
        assertThat(moved.snapshots()).hasSize(1);
        assertThat(PlayersView.view(moved).snapshots()).isEmpty();
    }
}
