package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static strandline.Maps.id;

import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.FeatureInfo;
import strandline.document.TaggedRecords;
import strandline.document.labels.LabelEdit;
import strandline.document.project.Project;
import strandline.edit.history.UndoHistory;

class DispatchAndHistoryTest {
    @Test
    void everyEditHasAHandlerAndOneWithoutIsAFault() {
        assertThat(TaggedRecords.edits().stream())
                .allMatch(type -> Maps.MAP_EDITOR.dispatcher().handlerOf(type).isPresent());

        var partial = new EditDispatcher();
        partial.on(LabelEdit.NewName.class, (map, edit, early) -> map);
        assertThatThrownBy(() -> partial.apply(Maps.small(), new LabelEdit.Rename(id("any"), "Name"), early -> {}))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("'rename'");
    }

    @Test
    void theHistoryForgetsByWeightAndNotByCount() {
        long budget = 4 << 20;
        UndoHistory empty = new UndoHistory(
                UndoHistory.startingAt("Start", Project.of(Maps.small())).steps(), 0, budget);
        UndoHistory light = empty;
        for (int i = 0; i < 200; i++)
            light = light.then(
                    "Note",
                    Project.of(Maps.small().with(FeatureInfo.none(id("any")).withNotes("" + i))));
        assertThat(light.steps()).hasSize(201);

        // A map read back shares nothing with the one before it, as after a regeneration.
        UndoHistory heavy = empty;
        for (int i = 0; i < 12; i++)
            heavy = heavy.then(
                    "Roll",
                    Project.of(Maps.reopened(
                            Maps.small().with(FeatureInfo.none(id("any")).withNotes("" + i)))));
        long heights = 4L * Maps.small().elevation().heights().lattice().size();
        assertThat(heavy.steps().size())
                .isBetween(6, (int) (budget / heights) + 1)
                .isLessThan(13);
        assertThat(heavy.undo().current().map().info(id("any")).notes()).isEqualTo("10");
    }
}
