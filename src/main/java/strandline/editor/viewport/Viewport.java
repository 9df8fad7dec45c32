package strandline.editor.viewport;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.sheet.Sheet;
import strandline.draw.raster.PixelWindow;
import strandline.editor.session.MapSession;
import strandline.editor.session.Scheduler;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** The window onto the sheet: tiles, an overlay for tools, and the panning and zooming that all tools share. */
public final class Viewport extends Pane {
    /** How much one press of a key or button zooms. */
    public static final double ZOOM_STEP = 1.4;

    private static final double ZOOM_A_PIXEL = 0.005;
    /** This much of the sheet always stays in view. */
    private static final double KEPT_IN_VIEW_PX = 60;

    private final MapSession session;
    private final TileLayer tiles;
    private final UnderlayView underlay;
    private final PreviewLayer preview;
    private final UncoveredMap uncovered = new UncoveredMap();
    private final Rectangle paper = new Rectangle();
    private final ScrollGesture scrolling = new ScrollGesture();
    private final Canvas canvas = new Canvas();
    private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(new Camera(Point.ZERO, 1));
    private final BooleanProperty grabbing = new SimpleBooleanProperty();
    private Consumer<ToolOverlay> painter = overlay -> {};
    private @Nullable Point grip;
    private boolean fitted = true;
    private boolean painting = true;

    public Viewport(MapSession session) {
        this.session = session;
        tiles = new TileLayer(session);
        underlay = new UnderlayView(session);
        preview = new PreviewLayer(session, this);
        preview.reliefProperty().subscribe(this::refresh);
        setId("viewport");
        setAccessibleText("Map");
        setFocusTraversable(true);
        setMinSize(100, 100);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        canvas.widthProperty().bind(widthProperty());
        canvas.heightProperty().bind(heightProperty());
        for (Node part : List.of(paper, tiles.node(), preview.node(), underlay, canvas)) {
            part.setManaged(false);
            part.setMouseTransparent(true);
            getChildren().add(part);
        }
        layoutBoundsProperty().addListener((property, was, now) -> reframe());
        camera.addListener((property, was, now) -> refresh());
        session.shownProperty().addListener((property, was, now) -> {
            fitted |= !was.sheet().bounds().equals(now.sheet().bounds());
            reframe();
        });
        session.historyProperty().subscribe((was, now) -> {
            fitted |= !was.current().focus().equals(now.current().focus());
            repaint();
        });
        addEventFilter(MouseEvent.ANY, this::pan);
        setOnScroll(this::scroll);
        setOnScrollStarted(event -> scrolling.touchpadStarted(System.nanoTime()));
        setOnZoom(event -> move(camera().zoomed(event.getZoomFactor(), new Point(event.getX(), event.getY()))));
    }

    public Camera camera() {
        return camera.get();
    }

    public ReadOnlyObjectProperty<Camera> cameraProperty() {
        return camera;
    }

    /** While true, the left button pans as the middle one always does. */
    public BooleanProperty grabbingProperty() {
        return grabbing;
    }

    public void setPainter(Consumer<ToolOverlay> overlayPainter) {
        painter = overlayPainter;
    }

    public Box visible() {
        return camera().visible(getWidth(), getHeight());
    }

    /** Whether every tile in view shows the present map. */
    public boolean isSettled() {
        return tiles.isSettled();
    }

    /** Hears of each version of the map once its tiles are in place. */
    public void setOnPainted(Consumer<MapDocument> listener) {
        tiles.setOnPainted(painted -> listener.accept(uncovered.sourceOf(painted)));
    }

    public void shutDown() {
        tiles.shutDown();
    }

    /** Takes no clicks until the first map is there, and paints no empty sea, so that the work on it has every core. */
    public void restUntilOpened() {
        painting = false;
        setMouseTransparent(true);
        Scheduler scheduler = session.context().scheduler();
        session.switcher()
                .openingJobs()
                .then(() -> scheduler.whenUndisturbed(() -> {
                    painting = true;
                    setMouseTransparent(false);
                    refresh();
                }));
    }

    public void fit() {
        fitted = true;
        reframe();
    }

    /** The scale at which a millimetre on screen is a millimetre on paper. */
    public static double actualScale() {
        double dpi = Screen.getPrimary().getDpi();
        return (dpi >= 50 && dpi <= 600 ? dpi : 96) / 25.4;
    }

    public void zoom(double factor) {
        move(camera().zoomed(factor, new Point(getWidth() / 2, getHeight() / 2)));
    }

    /** Brings a spot into view if it is not well inside already. */
    public void reveal(Point spot) {
        if (visible().inset(spot) < 20 / camera().scale())
            move(camera().panned(new Point(getWidth() / 2, getHeight() / 2).minus(camera().toView(spot))));
    }

    public void repaint() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        painter.accept(new ToolOverlay(pen, camera(), visible()));
    }

    public PreviewLayer preview() {
        return preview;
    }

    void afterPaint(Runnable step) {
        tiles.afterPaint(step);
    }

    /** The screen's pixels that show the map within its frame. */
    Optional<PixelWindow> pixelsInView() {
        Sheet sheet = session.shownProperty().get().sheet();
        double scale = camera().scale() * density();
        return new PixelWindow(Point.ZERO, scale, scale, 0, 0, (int) Math.ceil(sheet.width() * scale), (int)
                        Math.ceil(sheet.height() * scale))
                .partOver(List.of(visible().intersection(sheet.neatline())));
    }

    private double density() {
        Window window = getScene() == null ? null : getScene().getWindow();
        return window == null ? 1 : window.getRenderScaleX();
    }

    private void reframe() {
        if (fitted)
            camera.set(Camera.fitting(session.shownProperty().get().sheet().bounds(), getWidth(), getHeight()));
        refresh();
    }

    private void move(Camera wanted) {
        fitted = false;
        Sheet sheet = session.shownProperty().get().sheet();
        camera.set(new Camera(
                new Point(
                        Scalars.clamp(
                                wanted.corner().x(),
                                KEPT_IN_VIEW_PX - sheet.width() * wanted.scale(),
                                getWidth() - KEPT_IN_VIEW_PX),
                        Scalars.clamp(
                                wanted.corner().y(),
                                KEPT_IN_VIEW_PX - sheet.height() * wanted.scale(),
                                getHeight() - KEPT_IN_VIEW_PX)),
                wanted.scale()));
    }

    private void refresh() {
        if (getWidth() <= 0 || getHeight() <= 0) return;
        MapDocument map = session.shownProperty().get();
        paper.setX(camera().corner().x() + 1);
        paper.setY(camera().corner().y() + 1);
        paper.setWidth(map.sheet().width() * camera().scale() - 2);
        paper.setHeight(map.sheet().height() * camera().scale() - 2);
        paper.setFill(FxImages.colour(map.style().paper().colour()));
        underlay.show(map.sheet().underlay(), camera());
        if (painting || !map.land().isEmpty())
            tiles.show(preview.reliefProperty().get() ? uncovered.of(map) : map, camera(), visible(), density());
        preview.refresh();
        repaint();
    }

    private void pan(MouseEvent event) {
        Point at = new Point(event.getX(), event.getY());
        boolean pressed = event.getEventType().equals(MouseEvent.MOUSE_PRESSED);
        if (pressed && (event.isMiddleButtonDown() || (grabbing.get() && event.isPrimaryButtonDown()))) grip = at;
        Point held = grip;
        if (held == null) return;
        if (event.getEventType().equals(MouseEvent.MOUSE_DRAGGED)) move(camera().panned(at.minus(held)));
        grip = event.getEventType().equals(MouseEvent.MOUSE_RELEASED) ? null : at;
        event.consume();
    }

    /** The wheel, or Ctrl, zooms at the cursor; a swipe, or Shift, pans. */
    private void scroll(ScrollEvent event) {
        boolean swipe =
                scrolling.pans(event.getDeltaX(), event.isShiftDown(), event.isShortcutDown(), System.nanoTime());
        move(
                swipe
                        ? camera().panned(new Point(event.getDeltaX(), event.getDeltaY()))
                        : camera().zoomed(
                                        Math.exp(event.getDeltaY() * ZOOM_A_PIXEL),
                                        new Point(event.getX(), event.getY())));
    }
}
