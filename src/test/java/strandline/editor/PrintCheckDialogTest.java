package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.MapDocument;

class PrintCheckDialogTest extends EditorRig {
    @Override
    MapDocument first() {
        return Maps.script(Maps.small(), """
                [{"op": "add-label", "text": "Lair \uDBFF\uDFFD", "at": [30, 30]}]""");
    }

    @Test
    void aClickOnAProblemClosesTheDialogAndSelectsTheThing() {
        tap("#export");
        ListView<Object> list = lookup("#printProblems").queryListView();
        await(() -> !list.getItems().isEmpty());
        String problem = "1 text with a character that cannot be drawn";
        await(() -> lookup(problem).tryQuery().isPresent());
        clickOn(problem);
        await(() -> selection().equals(List.of("label-1")));
        assertThat(lookup("#proceed").tryQuery()).isEmpty();
    }
}
