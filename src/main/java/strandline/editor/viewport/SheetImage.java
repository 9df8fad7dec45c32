package strandline.editor.viewport;

import java.awt.image.BufferedImage;
import java.util.function.Supplier;
import javafx.scene.image.ImageView;
import strandline.draw.raster.PixelWindow;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** A picture of part of the sheet, which stays on that part as the view moves. */
final class SheetImage extends ImageView {
    private final Supplier<Camera> camera;
    private Box covered = Box.EMPTY;

    SheetImage(String id, Supplier<Camera> camera) {
        this.camera = camera;
        setId(id);
    }

    void show(BufferedImage image, PixelWindow window) {
        covered = window.bounds();
        setImage(FxImages.of(image));
        place();
    }

    void clear() {
        setImage(null);
    }

    void place() {
        if (getImage() == null) return;
        Point corner = camera.get().toView(covered.at(0, 0));
        relocate(Math.rint(corner.x()), Math.rint(corner.y()));
        setFitWidth(covered.width() * camera.get().scale());
        setFitHeight(covered.height() * camera.get().scale());
    }
}
