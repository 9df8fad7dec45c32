package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.places.TravelMode;
import strandline.document.places.TravelTerrain;
import strandline.document.sheet.Sheet;
import strandline.edit.players.PlayersView;
import strandline.geometry.Point;
import strandline.io.export.Exported;

/** Journeys and exploring by mouse and keys. */
class PlayToolsTest extends EditorRig {
    @Override
    MapDocument first() {
        return Maps.script(Maps.blank(Sheet.A3), """
            [{'op':'add-land','outline':[[100,80],[320,80],[320,220],[100,220]],'exact':true},
             {'op':'add-place','type':'town','at':[130,150],'name':'Aster'},
             {'op':'add-place','type':'town','at':[280,150],'name':'Farhold'}]""");
    }

    @Test
    @Effort.Thorough
    void twoClicksGiveAJourneyWhoseSpeedsCanBeChangedAndWhichIsKept() {
        type(KeyCode.F6);
        click(new Point(130, 150));
        click(new Point(280, 150));
        await(() -> !lookup("#keep-trail").query().isDisabled());
        tap("#speeds");
        await(() -> lookup("#speed-foot-open").tryQuery().isPresent());
        fill("#speed-foot-open", "12");
        tap("#proceed");
        assertThat(map().campaign().speed(TravelMode.FOOT, TravelTerrain.OPEN)).isCloseTo(19.31, within(0.01));
        await(() -> !lookup("#keep-trail").query().isDisabled());
        tap("#keep-trail");
        assertThat(Exported.of(map()).bounds("trail-1").width()).isCloseTo(150, within(1.0));
        shortcut(KeyCode.Z);
        assertThat(Exported.of(map()).ids()).doesNotContain("trail-1");
    }

    @Test
    void aBrushedStrokeIsAllThatThePlayersSeeAndShiftTakesItBack() {
        type(KeyCode.F7);
        drag(120, 150, 130, 150, 160, 150);
        assertThat(Exported.of(PlayersView.view(map())).kind("place").ids()).containsExactly("place-1");
        press(KeyCode.SHIFT);
        click(new Point(130, 150));
        release(KeyCode.SHIFT);
        assertThat(Exported.of(PlayersView.view(map())).kind("place").ids()).isEmpty();
    }
}
