package strandline.editor.tools;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The switches in the View menu for what helps with drawing. None of it is exported. */
public record CanvasAids(
        BooleanProperty relief,
        BooleanProperty reliefWithGroundTools,
        BooleanProperty profile,
        BooleanProperty snapping) {

    static CanvasAids usual() {
        return new CanvasAids(
                new SimpleBooleanProperty(),
                new SimpleBooleanProperty(true),
                new SimpleBooleanProperty(true),
                new SimpleBooleanProperty(true));
    }

    public List<MenuItem> menuItems() {
        return List.of(
                new SeparatorMenuItem(),
                item("show-relief", "_Relief and contours", relief),
                item("relief-with-tools", "Relief with _ground tools", reliefWithGroundTools),
                item("show-profile", "_Height profile along the ruler", profile),
                item("snapping", "S_nap while dragging", snapping));
    }

    private static MenuItem item(String id, String text, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId(id);
        item.selectedProperty().bindBidirectional(value);
        return item;
    }

    /** Holding Ctrl or Alt suspends snapping. */
    boolean snaps(Pointer pointer) {
        return snapping.get() && !pointer.shortcut() && !pointer.alt();
    }
}
