package strandline.editor.viewport;

import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import strandline.document.sheet.Underlay;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.geometry.Point;
import strandline.style.Asset;

/** The image to trace over. It is shown faintly above the opaque map, which looks the same as lying under a thin one. */
final class UnderlayView extends ImageView {
    private final MapSession session;
    private final LatestOnlyJob decoder;
    private @Nullable Asset shown;

    UnderlayView(MapSession session) {
        this.session = session;
        decoder = session.latest();
        setId("underlay");
        setOpacity(0.45);
    }

    void show(@Nullable Underlay underlay, Camera camera) {
        setVisible(underlay != null);
        if (underlay == null) return;
        Point corner = camera.toView(underlay.box().at(0, 0));
        relocate(corner.x(), corner.y());
        setFitWidth(underlay.box().width() * camera.scale());
        setFitHeight(underlay.box().height() * camera.scale());
        if (underlay.jpeg().equals(shown)) return;
        shown = underlay.jpeg();
        decoder.start(
                ui -> {
                    Image image = FxImages.of(underlay);
                    ui.execute(() -> setImage(image));
                },
                session::report);
    }
}
