package strandline.editor.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.EventType;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.StrokeLimits;
import strandline.document.project.ProjectSheet;
import strandline.editor.aids.CanvasAids;
import strandline.editor.aids.EditorMarks;
import strandline.editor.aids.HeightReadout;
import strandline.editor.aids.HoverInfo;
import strandline.editor.dialogs.ArtDialog;
import strandline.editor.dialogs.DetailDialog;
import strandline.editor.selection.DragHandle;
import strandline.editor.selection.DragRules;
import strandline.editor.selection.SelectionActions;
import strandline.editor.selection.SelectionOutlines;
import strandline.editor.session.MapSession;
import strandline.editor.storage.UserSettings;
import strandline.editor.viewport.ToolOverlay;
import strandline.editor.viewport.Viewport;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Holds the active tool, feeds it the mouse and keys, and draws the feedback that all tools share. */
public final class ActiveTool {
    private static final double BRUSH_STEP = 1.25;
    private static final Map<KeyCode, Point> NUDGES = Map.of(
            KeyCode.LEFT,
            new Point(-1, 0),
            KeyCode.RIGHT,
            new Point(1, 0),
            KeyCode.UP,
            new Point(0, -1),
            KeyCode.DOWN,
            new Point(0, 1));

    private final MapSession session;
    private final Viewport viewport;
    private final UserSettings user;
    private final ToolSettings settings = ToolSettings.usual();
    private final SelectionActions actions;
    private final LabelTextEntry entry;
    private final SelectionOutlines selectionOutlines = new SelectionOutlines();
    private final EditorMarks marks;
    private final HoverInfo hover;
    private final Map<String, List<Tool>> groups;
    private final ObjectProperty<Tool> active;
    private final BooleanProperty spaceDown = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Pointer>> pointer = new SimpleObjectProperty<>(Optional.empty());
    private boolean pressed;

    public ActiveTool(MapSession session, Viewport viewport, UserSettings user) {
        this.user = user;
        this.session = session;
        this.viewport = viewport;
        settings.restore(user.brushes());
        actions = new SelectionActions(session);
        marks = new EditorMarks(session, selectionOutlines);
        hover = new HoverInfo(session);
        entry = new LabelTextEntry(session, viewport);
        groups = new ToolCatalogue(session, settings, actions, entry, this::frame, this::chooseArt).groups();
        active = new SimpleObjectProperty<>(withId("select"));
        active.addListener((property, was, now) -> {
            was.cancel();
            if (pressed) viewport.preview().end();
            pressed = false;
            hover.clear();
            settings.switchBrush(was.card().brushId(), now.card().brushId());
            // With the Road tool a selected place is where the next road starts, and that should be a choice.
            if (now.card().id().equals("road")) session.selection().clear();
            LayerId layer = now.card().layer();
            if (layer != null) session.layerProperty().set(layer);
        });
        viewport.grabbingProperty().bind(spaceDown.or(active.isEqualTo(withId("pan"))));
        viewport.cursorProperty()
                .bind(Bindings.when(viewport.grabbingProperty())
                        .then(Cursor.OPEN_HAND)
                        .otherwise(Bindings.when(active.isEqualTo(active.get()))
                                .then(Cursor.DEFAULT)
                                .otherwise(Cursor.CROSSHAIR)));
        viewport.setPainter(this::paint);
        followTheMap();
        session.switcher().currentProperty().subscribe(open -> {
            settings.exact().set(false);
            MapDocument first = open.project().map();
            if (first.land().isEmpty() && first.coastline().recipe().drawnOnly()) active.set(withId("sketch-coast"));
        });
        viewport.addEventHandler(MouseEvent.ANY, this::mouse);
        InvalidationListener repaint = observable -> viewport.repaint();
        session.selection().addListener(repaint);
        ((JourneyTool) withId("journey")).found().addListener(repaint);
        Stream.of(active, settings.radius(), session.ghostProperty(), session.busyProperty())
                .forEach(value -> value.addListener((property, was, now) -> viewport.repaint()));
    }

    /** Keeps the relief, the preview and the hover in step with the tool, the map and the view. */
    private void followTheMap() {
        CanvasAids aids = settings.aids();
        aids.rememberIn(user);
        viewport.preview()
                .reliefProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> aids.relief().get()
                                || (aids.reliefWithGroundTools().get()
                                        && active.get().card().layer() == LayerId.ELEVATION),
                        aids.relief(),
                        aids.reliefWithGroundTools(),
                        active));
        session.switcher().currentProperty().subscribe(viewport.preview()::end);
        session.shownProperty().subscribe((was, now) -> hover.clear());
        viewport.cameraProperty().subscribe((was, now) -> hover.clear());
        hover.found().subscribe((was, now) -> viewport.repaint());
        aids.profile().subscribe((was, now) -> viewport.repaint());
    }

    public Map<String, List<Tool>> groups() {
        return groups;
    }

    public ObjectProperty<Tool> activeProperty() {
        return active;
    }

    public ToolSettings settings() {
        return settings;
    }

    public SelectionActions actions() {
        return actions;
    }

    public ReadOnlyObjectProperty<Optional<Pointer>> pointerProperty() {
        return pointer;
    }

    public void renameSelection() {
        session.selection().stream().findFirst().ifPresent(entry::rename);
    }

    public void paste() {
        actions.paste(pointer.get().map(Pointer::at).orElse(null));
    }

    private void frame(Box box, Optional<ProjectSheet> reframed) {
        if (new DetailDialog(session, box, reframed.orElse(null))
                .show(viewport.getScene().getWindow())) active.set(withId("select"));
    }

    /** Takes up the tool that draws a box for a new detail. */
    public void addDetail() {
        active.get().cancel();
        active.set(withId("detail"));
        session.tell("Drag a box around the part to enlarge.");
    }

    public void chooseArt() {
        browseArt(Optional.empty());
    }

    /** Shows the art packs, and takes up the Art tool with what is chosen there. */
    public void browseArt(Optional<Path> added) {
        new ArtDialog(session, user).show(viewport.getScene().getWindow(), added, stamps -> {
            active.set(withId("art"));
            ((ArtTool) active.get()).hold(stamps);
            session.tell(
                    stamps.isEmpty() ? "None of those pictures could be read." : "Click to stamp, or drag to brush.");
        });
    }

    /** Turns to a detail's parent, and takes up the tool that gives the detail another box there. */
    public void reframe(ProjectSheet sheet) {
        session.project().parentOf(sheet).ifPresent(parent -> session.enter(parent.id()));
        active.set(withId("detail"));
        ((DetailTool) active.get()).aimAt(sheet.id());
        session.tell("Drag a new box for " + sheet.name() + ", or drag a side or corner of its outline.");
    }

    private Stream<Tool> tools() {
        return groups.values().stream().flatMap(List::stream);
    }

    private Tool withId(String id) {
        return tools().filter(tool -> tool.card().id().equals(id)).findFirst().orElseThrow();
    }

    private Optional<Tool> withKey(KeyCode key) {
        return tools().filter(tool -> tool.card().key() == key).findFirst();
    }

    /** Selects something and brings it into view. */
    public void find(ItemId id) {
        active.set(withId("select"));
        if (session.map().layerOf(id).filter(session.map()::takesClicks).isPresent())
            session.selection().setAll(id);
        Box box = actions.picker().bounds(id);
        if (!box.isEmpty()) viewport.reveal(box.centre());
    }

    /** Listens for the single keys, which text fields keep for themselves. */
    public void listenTo(Scene context) {
        context.addEventFilter(KeyEvent.ANY, event -> {
            if (event.getCode() == KeyCode.SPACE && event.getEventType().equals(KeyEvent.KEY_RELEASED))
                spaceDown.set(false);
            Node focus = context.getFocusOwner();
            if (focus instanceof TextInputControl || focus instanceof Spinner) return;
            if (focus instanceof ComboBoxBase<?> box && box.isShowing()) return;
            if (Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)) return;
            // The brackets need AltGr on many keyboards, so they go by the character and not the key.
            if (event.getCharacter().equals("[") || event.getCharacter().equals("]"))
                settings.resize(event.getCharacter().equals("]") ? BRUSH_STEP : 1 / BRUSH_STEP);
            if (event.getEventType().equals(KeyEvent.KEY_PRESSED)
                    && !event.isShortcutDown()
                    && !event.isAltDown()
                    && key(event)) event.consume();
        });
        viewport.focusedProperty().addListener((property, was, now) -> spaceDown.set(false));
    }

    private boolean key(KeyEvent event) {
        KeyCode code = event.getCode();
        Point nudge = NUDGES.get(code);
        if (code == KeyCode.SPACE && (viewport.isFocused() || viewport.isHover())) {
            spaceDown.set(true);
        } else if (code == KeyCode.ESCAPE) {
            escape();
        } else if (code == KeyCode.BACK_SPACE) {
            actions.delete();
        } else if (nudge != null && viewport.isFocused()) {
            if (session.selection().size() == 1
                    && new DragRules(actions.picker())
                            .isLargeLandmass(session.selection().get(0))) session.tell(DragHandle.HOW_TO_MOVE_LAND);
            else actions.move(nudge.times(event.isShiftDown() ? 5 : 0.5));
        } else {
            withKey(code).ifPresent(active::set);
            return withKey(code).isPresent();
        }
        return true;
    }

    private void escape() {
        if (pressed) viewport.preview().end();
        pressed = false;
        session.ghostProperty().set(List.of());
        if (!active.get().cancel()) session.selection().clear();
        viewport.repaint();
    }

    private void mouse(MouseEvent event) {
        Point spot = viewport.camera().toSheet(new Point(event.getX(), event.getY()));
        double limit = StrokeLimits.MAX_COORDINATE_MM / 2;
        Point at = new Point(Scalars.clamp(spot.x(), -limit, limit), Scalars.clamp(spot.y(), -limit, limit)).rounded();
        Pointer now = new Pointer(
                at,
                1 / viewport.camera().scale(),
                event.isShiftDown(),
                event.isAltDown(),
                event.isShortcutDown(),
                event.getClickCount());
        EventType<? extends MouseEvent> type = event.getEventType();
        pointer.set(type.equals(MouseEvent.MOUSE_EXITED) ? Optional.empty() : Optional.of(now));
        if (type.equals(MouseEvent.MOUSE_PRESSED)) {
            viewport.requestFocus();
            if (event.getButton() == MouseButton.PRIMARY) press(now);
            if (event.getButton() == MouseButton.SECONDARY) selectForMenu(now);
        } else if (pressed && type.equals(MouseEvent.MOUSE_DRAGGED)) {
            active.get().drag(now);
            preview(now);
        } else if (pressed && type.equals(MouseEvent.MOUSE_RELEASED) && event.getButton() == MouseButton.PRIMARY) {
            pressed = false;
            user.rememberBrush(active.get().card().brushId(), settings.brushInHand());
            active.get().release(now);
            viewport.preview().endAfterEdit();
        }
        if (type.equals(MouseEvent.MOUSE_MOVED) && !viewport.grabbingProperty().get())
            hover.look(at, now.grip(), marks.all(active.get().card().layer()), active.get() instanceof SelectTool);
        else hover.clear();

        viewport.repaint();
    }

    private void press(Pointer now) {
        LayerId layer = active.get().card().layer();
        session.ghostProperty().set(List.of());
        pressed = layer == null || session.map().takesClicks(layer);
        if (pressed) {
            active.get().press(now);
            preview(now);
        } else if (layer != null) {
            session.tell(layer.title() + (session.map().shows(layer) ? " is locked; unlock" : " is hidden; show")
                    + " it in the layer list to work on it.");
        }
    }

    private void preview(Pointer now) {
        LayerId layer = active.get().card().layer();
        if (layer != LayerId.COASTLINE && layer != LayerId.ELEVATION) return;
        try {
            active.get().draft(now).ifPresent(draft -> viewport.preview().show(draft.edit(), draft.shown()));
        } catch (IllegalArgumentException notYetAnEdit) {
            // If the stroke is still no edit when it is let go, that is reported then.
            viewport.preview().end();
        }
    }

    private void selectForMenu(Pointer now) {
        Optional<ItemId> hit = actions.picker().at(now.at(), now.grip());
        if (hit.filter(session.selection()::contains).isEmpty())
            session.selection().setAll(hit.stream().toList());
    }

    private void paint(ToolOverlay overlay) {
        Pointer at = viewport.grabbingProperty().get() ? null : pointer.get().orElse(null);
        marks.paint(overlay, active.get().card().layer());
        hover.paintOutline(overlay);
        selectionOutlines
                .selected(actions.picker(), session.selection())
                .forEach(line -> overlay.line(line, ToolOverlay.ACCENT));
        active.get().paint(overlay, at);
        boolean onGround = active.get().card().layer() == LayerId.ELEVATION
                && hover.found().get().isEmpty();
        if (viewport.preview().reliefProperty().get())
            new HeightReadout(session.map(), viewport.preview())
                    .paint(overlay, onGround && at != null ? at.at() : null);
        if (at != null
                && !(active.get() instanceof SelectTool select
                        && select.handleAt(at).isPresent())) hover.paintCard(overlay, at.at());
    }
}
