package strandline.editor.shell;

import java.util.function.DoubleConsumer;
import javafx.beans.property.IntegerProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;

/** The edge of the side panel, which is dragged, or moved with the arrow keys, to change the panel's width. */
public final class SideResizer {
    private static final double NARROWEST = 320;
    private static final double STEP = 16;

    private SideResizer() {}

    /** {@code remembered} is set when a drag ends. */
    public static void install(Region edge, Region panel, IntegerProperty remembered) {
        DoubleConsumer resize = width -> panel.setPrefWidth(
                Math.max(NARROWEST, Math.min(width, edge.getScene().getWidth() / 2)));
        panel.setMinWidth(NARROWEST);
        panel.setPrefWidth(remembered.get());
        panel.maxWidthProperty().bind(edge.getScene().widthProperty().divide(2));
        edge.setOnMouseDragged(event -> resize.accept(edge.getScene().getWidth() - event.getSceneX()));
        edge.setOnMouseReleased(event -> remembered.set((int) panel.getPrefWidth()));
        edge.setOnKeyPressed(event -> {
            if (event.getCode() != KeyCode.LEFT && event.getCode() != KeyCode.RIGHT) return;
            resize.accept(panel.getPrefWidth() + (event.getCode() == KeyCode.LEFT ? STEP : -STEP));
            remembered.set((int) panel.getPrefWidth());
            event.consume();
        });
    }
}
