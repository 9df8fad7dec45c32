package strandline.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceType;
import strandline.geometry.Point;
import strandline.style.LabelRole;

class StepTitlesTest {
    private MapDocument map = Maps.slab();

    private String step(String action, Edit edit) {
        MapDocument before = map;
        map = Maps.MAP_EDITOR.apply(before, edit);
        return new StepTitles(Maps.MAP_EDITOR.catalogue(), before, map).of(action, List.of(edit));
    }

    @Test
    void aStepNamesWhatItChanged() {
        ItemId id = map.freshId("place");
        assertThat(step("Add place", new PlaceEdit.AddPlace(PlaceType.TOWN, new Point(200, 150), "Halon", null, false)))
                .isEqualTo("Add place: Halon");
        assertThat(step("Rename", new LabelEdit.Rename(id, "Ravensgate"))).isEqualTo("Rename Halon to Ravensgate");
        assertThat(step("Move", new ItemEdit.Move(id, new Point(2, 0)))).isEqualTo("Move Ravensgate");
        assertThat(step("Make secret", new ItemEdit.Describe(id, null, true))).isEqualTo("Make secret: Ravensgate");
        assertThat(step(
                        "Move",
                        new MapEdit.Batch(List.of(
                                new ItemEdit.Move(id, new Point(1, 0)),
                                new ItemEdit.Move(Maps.label(map, LabelRole.SEA).id(), new Point(1, 0))))))
                .isEqualTo("Move 2 things");
        assertThat(step("Delete", new ItemEdit.Delete(id))).isEqualTo("Delete Ravensgate");
    }

    @Test
    void aSettingSaysFromWhatToWhat() {
        assertThat(step("Rivers", new MapEdit.ChangeRecipes(LayerId.RIVERS, null, Map.of("rivers.rainfall", "0.7"))))
                .isEqualTo("Rainfall 50% to 70%");
    }
}
