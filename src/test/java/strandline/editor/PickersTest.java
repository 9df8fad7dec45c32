package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.geometry.Point;

class PickersTest extends EditorRig {
    @Test
    void aTowerIsPickedByItsPictureAndItsNameFieldTakesInputMethods() {
        // The scene decides on input methods at the moment that a field takes the focus.
        AtomicBoolean composes = new AtomicBoolean();
        interact(() -> stage.getScene().focusOwnerProperty().subscribe((was, now) -> {
            if (now != null && "label-entry".equals(now.getId())) composes.set(now.getInputMethodRequests() != null);
        }));
        type(KeyCode.DIGIT4);
        tap("#option-place");
        Button tower = lookup(".floating .gallery-tile")
                .match((Node tile) -> tile.getUserData() == PlaceType.TOWER)
                .query();
        await(() -> ((ImageView) tower.getGraphic()).getImage() != null);
        clickOn(tower, Motion.DIRECT);
        click(new Point(200, 150));
        enter("Ulm");
        assertThat(map().places().all(PlaceItem.Place.class))
                .anyMatch(place -> place.type() == PlaceType.TOWER
                        && map().info(place.id()).name().equals("Ulm"));
        assertThat(composes).isTrue();
    }
}
