package strandline.editor.aids;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import strandline.editor.storage.UserSettings;

/** The switches in the View menu for what helps with drawing. None of it is exported. */
public record CanvasAids(
        BooleanProperty relief,
        BooleanProperty reliefWithGroundTools,
        BooleanProperty profile,
        BooleanProperty snapping) {

    public static CanvasAids usual() {
        return new CanvasAids(
                new SimpleBooleanProperty(),
                new SimpleBooleanProperty(true),
                new SimpleBooleanProperty(true),
                new SimpleBooleanProperty(true));
    }

    /** Takes the switches from the last run, and keeps them for the next. The relief itself starts off. */
    public void rememberIn(UserSettings user) {
        reliefWithGroundTools.bindBidirectional(user.switchProperty("canvas.reliefWithGroundTools"));
        profile.bindBidirectional(user.switchProperty("canvas.profile"));
        snapping.bindBidirectional(user.switchProperty("canvas.snapping"));
    }

    public List<MenuItem> menuItems() {
        return List.of(
                new SeparatorMenuItem(),
                item("show-relief", "_Relief and contours", relief),
                item("relief-with-tools", "Relief with _ground tools", reliefWithGroundTools),
                item("show-profile", "_Height profile along the ruler", profile),
                item("snapping", "_Snap while dragging", snapping));
    }

    private static MenuItem item(String id, String text, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId(id);
        item.selectedProperty().bindBidirectional(value);
        return item;
    }
}
