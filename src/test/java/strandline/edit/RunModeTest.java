package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Maps;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.sheet.DetailTransform;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;

class RunModeTest {
    @ParameterizedTest
    @CsvSource({
        "rivers, '', REFIT",
        "rivers, rerolled, REROLL",
        "rivers, locked rerolled, KEEP",
        "rivers, absent rerolled, KEEP",
        "elevation, locked rerolled, FOLLOW",
        "elevation, locked paper, REFIT",
        "rivers, detail rerolled, FOLLOW",
        "labels, detail rerolled, REROLL",
        "rivers, drawn, SUSPEND_GENERATED",
        "rivers, drawn rerolled, DISCARD_GENERATED",
        "rivers, resumed, RESUME_GENERATED",
        "rivers, resumed rerolled, REROLL",
        "coastline, drawn, REFIT"
    })
    void aLayerIsRunInOneMode(String name, String facts, RunMode expected) {
        LayerId layer = LayerId.parse(name);
        MapDocument plain = Maps.MAP_EDITOR.blank(new Sheet(60, 60, 1), Maps.STYLE);
        MapDocument drawn = plain.with(
                layer,
                plain.layer(layer)
                        .withRecipe(
                                Maps.MAP_EDITOR.recipe(layer, plain.layer(layer).recipe(), Map.of("generate", "no"))));
        MapDocument map = facts.contains("drawn") ? drawn : plain;
        if (facts.contains("locked")) map = map.withLocked(Set.of(layer));
        if (facts.contains("absent")) map = map.with(layer, ItemLayer.empty(LayerRecipe.NEVER_RUN));
        if (facts.contains("detail"))
            map = map.with(new Sheet(60, 60, 1, null, null, new DetailTransform(2, 1, "", Point.ZERO, 1, 100, "")));

        assertThat(RunMode.of(
                        Maps.MAP_EDITOR.catalogue().stage(layer),
                        facts.contains("resumed") ? drawn : plain,
                        map,
                        facts.contains("rerolled"),
                        facts.contains("paper")))
                .isEqualTo(expected);
    }
}
