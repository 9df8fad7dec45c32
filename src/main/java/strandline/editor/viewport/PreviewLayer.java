package strandline.editor.viewport;

import java.awt.image.BufferedImage;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Group;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.MapDocument;
import strandline.draw.raster.PixelWindow;
import strandline.edit.EditPreviewer;
import strandline.editor.session.MapSession;
import strandline.editor.session.PreviewJob;

/** What lies between the map's tiles and the tool's marks: the relief, and the shore or heights that a drag would give. */
public final class PreviewLayer {
    private final MapSession session;
    private final Viewport viewport;
    private final EditPreviewer previewer;
    private final SheetImage reliefImage;
    private final SheetImage shoreImage;
    private final ReliefPainter reliefPainter = new ReliefPainter();
    private final PreviewJob reliefJob;
    private final PreviewJob editJob;
    private final BooleanProperty relief = new SimpleBooleanProperty();
    private @Nullable MapDocument previewed;
    private int gestures;

    PreviewLayer(MapSession session, Viewport viewport) {
        this.session = session;
        this.viewport = viewport;
        previewer = new EditPreviewer(session.services().mapEditor().catalogue());
        reliefImage = new SheetImage("relief", viewport::camera);
        shoreImage = new SheetImage("shore-preview", viewport::camera);
        reliefJob = new PreviewJob(session.context().scheduler());
        editJob = new PreviewJob(session.context().scheduler());
    }

    Node node() {
        return new Group(shoreImage, reliefImage);
    }

    /** Whether the land is shown as shaded relief with contours. */
    public BooleanProperty reliefProperty() {
        return relief;
    }

    /** The map as it is seen, with the drag so far. */
    public MapDocument map() {
        return previewed == null ? session.shownProperty().get() : previewed;
    }

    public double contourInterval() {
        return ReliefPainter.interval(map());
    }

    /** Shows what an edit of the shore or the heights would do. {@code shown} runs once that is on the screen. */
    public void show(Edit edit, Runnable shown) {
        gestures++;
        MapDocument base = session.shownProperty().get();
        Optional<PixelWindow> view = viewport.pixelsInView();
        editJob.start(
                ui -> {
                    MapDocument after = previewer.after(base, edit);
                    QuickShorePreview shore = after.land().equals(base.land())
                            ? null
                            : new QuickShorePreview(session.services().drawingBuilder(), base, after);
                    PixelWindow part =
                            shore == null ? null : view.flatMap(shore::partOf).orElse(null);
                    BufferedImage image = shore == null || part == null
                            ? null
                            : shore.over(
                                    new BufferedImage(part.width(), part.height(), BufferedImage.TYPE_INT_ARGB_PRE),
                                    part);
                    ui.execute(() -> {
                        previewed = after;
                        if (image == null || part == null) shoreImage.clear();
                        else shoreImage.show(image, part);
                        shown.run();
                        refresh();
                        viewport.repaint();
                    });
                },
                session::report);
    }

    /** Keeps the preview until the edit that it stands for has been made and painted. */
    public void endAfterEdit() {
        int ended = gestures;
        session.jobs()
                .then(() -> viewport.afterPaint(() -> {
                    if (gestures == ended) end();
                }));
    }

    public void end() {
        editJob.cancel();
        shoreImage.clear();
        if (previewed == null) return;
        previewed = null;
        refresh();
        viewport.repaint();
    }

    /** Follows the view and the map. */
    void refresh() {
        shoreImage.place();
        reliefImage.place();
        MapDocument map = map();
        PixelWindow view = viewport.pixelsInView().filter(any -> relief.get()).orElse(null);
        if (view == null) {
            reliefJob.cancel();
            reliefImage.clear();
            return;
        }
        reliefJob.start(
                ui -> {
                    BufferedImage image = reliefPainter.paint(map, view);
                    ui.execute(() -> reliefImage.show(image, view));
                },
                session::report);
    }
}
