package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.StrokeLimits;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.project.ProjectSheet;
import strandline.editor.aids.CanvasAids;
import strandline.editor.aids.SheetOutlines;
import strandline.editor.selection.DragHandle;
import strandline.editor.selection.DragRules;
import strandline.editor.selection.ItemPicker;
import strandline.editor.selection.SelectionActions;
import strandline.editor.selection.Snapper;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Selects things, and moves and reshapes what is selected. */
final class SelectTool extends DragTool {

    private static final double CLICK_PX = 3;

    private final MapSession session;
    private final SelectionActions actions;
    private final Consumer<ItemId> rename;
    private @Nullable DragHandle held;
    private final CanvasAids aids;
    private boolean moving;
    /** The line that the drag bends, if it does not move the whole thing. */
    private Optional<Line> bent = Optional.empty();

    private @Nullable Snapper snapper;
    /** The point that snaps, as it lay before the drag. */
    private Point anchor = Point.ZERO;

    private Optional<Snapper.Snap> snap = Optional.empty();

    SelectTool(Card card, MapSession session, SelectionActions actions, Consumer<ItemId> rename, CanvasAids aids) {
        super(card);
        this.aids = aids;
        this.session = session;
        this.actions = actions;
        this.rename = rename;
    }

    private List<DragHandle> handles(double pixel) {
        return session.selection().size() == 1
                ? DragHandle.of(actions.picker(), session.selection().get(0), pixel)
                : List.of();
    }

    Optional<DragHandle> handleAt(Pointer pointer) {
        // The handles of a small name would otherwise leave none of it to drag.
        boolean onAName = session.selection().stream()
                .limit(1)
                .filter(id -> session.map().labels().find(id).isPresent())
                .flatMap(id -> actions.picker().outline(id).stream())
                .anyMatch(outline -> Region.enclosedBy(outline).contains(pointer.at()));
        return handles(pointer.pixel()).stream()
                .filter(handle -> handle.at().distance(pointer.at()) < (onAName ? 0.5 : 1) * pointer.grip())
                .min(Comparator.comparingDouble(handle -> handle.at().distance(pointer.at())));
    }

    @Override
    public void press(Pointer pointer) {
        super.press(pointer);
        held = pointer.shift() ? null : handleAt(pointer).orElse(null);
        ItemPicker picker = actions.picker();
        DragRules rules = new DragRules(picker);
        Optional<ItemId> hit = rules.grabbed(session.selection(), pointer.at(), pointer.grip());
        moving = held == null && !pointer.shift() && hit.isPresent();
        if (moving && !session.selection().contains(hit.orElseThrow()))
            session.selection().setAll(hit.orElseThrow());
        bent = hit.filter(id -> moving && session.selection().size() == 1)
                .flatMap(id -> rules.bentFrom(id, pointer.at(), pointer.grip()));
        snap = Optional.empty();
        boolean whole = held == null ? moving && bent.isEmpty() : held.name().equals(DragHandle.MOVE);
        Optional<Item<?>> led =
                (held == null ? hit : session.selection().stream().findFirst()).flatMap(session.map()::item);
        // An island has no one point to put on anything.
        snapper = (whole || bent.isPresent())
                        && led.filter(item -> !(item instanceof Landform)).isPresent()
                ? new Snapper(
                        picker.map(),
                        Stream.concat(led.stream().map(Item::id), session.selection().stream())
                                .toList())
                : null;
        anchor = whole ? led.map(Snapper::anchor).orElse(pointer.at()) : pointer.at();
    }

    @Override
    Pointer aimed(Point start, Pointer pointer) {
        Point wanted = anchor.plus(pointer.at().minus(start));
        snap = snapper == null
                        || !aids.snapping().get()
                        || pointer.isFree()
                        || start.distance(pointer.at()) < CLICK_PX * pointer.pixel()
                ? Optional.empty()
                // A thing does not snap back to where it was, or it could not be moved a little.
                : snapper.near(wanted, pointer.pixel())
                        .filter(found -> found.at().distance(anchor) >= CLICK_PX * pointer.pixel());
        return snap.map(found ->
                        pointer.movedTo(start.plus(found.at().minus(anchor)).rounded()))
                .orElse(pointer);
    }

    @Override
    void finish(Point start, Pointer end) {
        DragHandle handle = held;
        if (start.distance(end.at()) < CLICK_PX * end.pixel()) {
            if (handle == null || end.clicks() == 2) click(end);
        } else if (handle != null) {
            session.apply(
                    handle.name(),
                    List.of(handle.edit().apply(handle.at().plus(end.at().minus(start)))));
        } else if (bent.isPresent()) {
            session.apply(new ItemEdit.Reshape(session.selection().get(0), start, end.at(), reach(start, end.at())));
        } else if (moving) {
            actions.move(end.at().minus(start));
        } else {
            Stream<ItemId> kept = end.shift() ? session.selection().stream() : Stream.empty();
            session.selection()
                    .setAll(Stream.concat(kept, actions.picker().within(Box.of(List.of(start, end.at()))).stream())
                            .distinct()
                            .toList());
        }
    }

    /** A longer pull bends a longer stretch. */
    private static double reach(Point start, Point end) {
        return Math.min(StrokeLimits.MAX_RADIUS_MM, 5 + 2.2 * start.distance(end));
    }

    private void click(Pointer pointer) {
        Optional<ItemId> hit = actions.picker().at(pointer.at(), pointer.grip());
        SheetOutlines outlines = new SheetOutlines(session);
        // Bare ground is the sheet's; a name or a town inside its outline is still renamed.
        Optional<ProjectSheet> sheet = hit.flatMap(session.map()::item)
                        .filter(item -> item.shape() instanceof ItemShape.Spot
                                && !(item instanceof Landform)
                                && !item.isScattered())
                        .isPresent()
                ? outlines.edgeAt(pointer.at(), pointer.grip() / 2)
                : outlines.at(pointer.at(), pointer.grip());
        if (pointer.clicks() == 2 && !pointer.shift() && sheet.isPresent()) {
            session.enter(sheet.get().id());
        } else if (!pointer.shift()) {
            session.selection().setAll(hit.stream().toList());
            if (pointer.clicks() == 2) hit.ifPresent(rename);
        } else if (hit.isPresent() && !session.selection().remove(hit.get())) {
            session.selection().add(hit.get());
        }
    }

    @Override
    void paintDrag(ToolOverlay overlay, Point start, Point end) {
        Point by = end.minus(start);
        ItemPicker picker = actions.picker();
        if (by.length() < CLICK_PX * overlay.pixel()) {
            paintIdle(overlay, null);
        } else if (held != null) {
            held.preview().accept(overlay, held.at().plus(by));
            overlay.handle(held.at().plus(by));
        } else if (bent.isPresent()) {
            overlay.line(Curves.dragged(bent.get(), start, end, reach(start, end)), ToolOverlay.ACCENT);
        } else if (moving) {
            for (ItemId id : session.selection()) {
                session.map()
                        .labels()
                        .find(id)
                        .ifPresentOrElse(
                                label -> DragHandle.ghost(overlay, picker, label.shifted(by)),
                                () -> picker.outline(id)
                                        .forEach(line -> overlay.line(line.shifted(by), ToolOverlay.ACCENT)));
            }
        } else {
            overlay.line(Box.of(List.of(start, end)).outline(), ToolOverlay.ACCENT);
        }
        snap.ifPresent(found -> {
            found.paint(overlay);
            overlay.cards().beside(end, found.target(), List.of("Hold Ctrl or Alt to move freely"));
        });
    }

    @Override
    void paintIdle(ToolOverlay overlay, @Nullable Pointer pointer) {
        for (DragHandle handle : handles(overlay.pixel())) {
            overlay.handle(handle.at());
            if (handle.name().equals(DragHandle.MOVE)) overlay.caption(handle.name(), handle.at());
        }
        if (pointer != null) handleAt(pointer).ifPresent(handle -> overlay.caption(handle.name(), handle.at()));
    }
}
