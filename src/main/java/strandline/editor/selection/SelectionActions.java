package strandline.editor.selection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.editor.session.JobQueue;
import strandline.editor.session.MapSession;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;

/** What menus and keys do to the selection. Each is one step of the history. */
public final class SelectionActions {
    private static final Point BESIDE = new Point(8, 8);

    private final MapSession session;

    public SelectionActions(MapSession session) {
        this.session = session;
    }

    public ItemPicker picker() {
        return ItemPicker.of(session);
    }

    public void selectAll() {
        session.selection()
                .setAll(picker().allWithin(session.map().sheet().extent().grown(1)));
    }

    public void move(Point by) {
        each("Move", this::leaders, id -> new ItemEdit.Move(id, by.rounded()));
    }

    public void delete() {
        each("Delete", this::leaders, ItemEdit.Delete::new);
    }

    public void reroll() {
        each("Re-roll", this::items, id -> new ItemEdit.Reroll(id, null));
    }

    public void release() {
        each("Back to automatic", this::items, ItemEdit.Release::new);
    }

    public void newName() {
        each(
                "New name",
                () -> session.selection().size() == 1 ? List.copyOf(session.selection()) : named(),
                LabelEdit.NewName::new);
    }

    public void hide(boolean hidden) {
        each(hidden ? "Hide label" : "Show label", this::named, id -> LabelEdit.RestyleLabel.hidden(id, hidden));
    }

    public void duplicate() {
        Point by =
                session.selection().stream().anyMatch(id -> picker().shape(id).isPresent())
                        ? new Point(bounds().width() + 3, 0)
                        : BESIDE;
        if (!session.selection().isEmpty())
            session.applyAndSelect(
                    "Duplicate",
                    leaders().stream()
                            .<Edit>map(id -> new ItemEdit.Duplicate(id, by))
                            .collect(Collectors.collectingAndThen(
                                    Collectors.toList(), edits -> List.of(new MapEdit.Batch(edits)))));
    }

    /** The selection without its islands and lakes, which are shaped by coast edits. */
    private List<ItemId> items() {
        return session.selection().stream()
                .filter(id -> session.map()
                        .item(id)
                        .filter(item -> !(item instanceof Landform))
                        .isPresent())
                .toList();
    }

    public List<ItemId> named() {
        return session.selection().stream()
                .filter(id -> session.map().labelOf(id).isPresent())
                .toList();
    }

    /** The selection without the labels and lakes that will go along with something else in it anyway. */
    private List<ItemId> leaders() {
        ItemPicker picker = picker();
        Set<ItemId> selected = new HashSet<>(session.selection());
        List<Face> islands = session.selection().stream()
                .flatMap(id -> picker.shape(id).stream())
                .toList();
        Predicate<ItemId> carried = id -> selected.contains(id)
                || standsOn(id, islands)
                || session.map()
                        .coastline()
                        .landform(id)
                        .filter(form -> islands.stream()
                                .anyMatch(island -> island.bounds().grown(0.1).contains(form.anchor())))
                        .isPresent();
        return session.selection().stream()
                .filter(id -> !standsOn(id, islands))
                .filter(id -> session.map()
                        .labels()
                        .find(id)
                        .map(Label::feature)
                        .filter(carried)
                        .isEmpty())
                .filter(id -> picker.shape(id)
                        .filter(shape -> islands.stream()
                                .anyMatch(island ->
                                        island.holes().contains(shape.shell().reversed())))
                        .isEmpty())
                .toList();
    }

    private boolean standsOn(ItemId id, List<Face> islands) {
        return !islands.isEmpty()
                && session.map()
                        .item(id)
                        .filter(item -> !(item instanceof Landform)
                                && !(item instanceof FurniturePiece)
                                && !(item instanceof Label label && label.feature() != null)
                                && item.shape() instanceof ItemShape.Spot spot
                                && islands.stream().anyMatch(island -> island.contains(spot.at())))
                        .isPresent();
    }

    /** Lines the selection up with the box around it. {@code across} or {@code down} is 0, a half or 1 for an edge or the middle. */
    public void align(@Nullable Double across, @Nullable Double down) {
        Box all = leaders().stream().map(picker()::bounds).reduce(Box.EMPTY, Box::union);
        each(
                "Align",
                () -> leaders().stream()
                        .filter(id -> !picker().bounds(id).isEmpty())
                        .toList(),
                id -> {
                    Box own = picker().bounds(id);
                    return new ItemEdit.Move(
                            id,
                            new Point(
                                            across == null
                                                    ? 0
                                                    : all.at(across, 0).x()
                                                            - own.at(across, 0).x(),
                                            down == null
                                                    ? 0
                                                    : all.at(0, down).y()
                                                            - own.at(0, down).y())
                                    .rounded());
                });
    }

    private void each(String title, Supplier<List<ItemId>> ids, Function<ItemId, Edit> edit) {
        List<Edit> edits = ids.get().stream().map(edit).toList();
        session.applyAsOne(title, edits);
    }

    private Box bounds() {
        return session.selection().stream().map(picker()::bounds).reduce(Box.EMPTY, Box::union);
    }

    /** Puts the selection on the clipboard as an edit script, which any Strandline window can paste. */
    public void copy() {
        List<Edit> edits = new ArrayList<>();
        for (ItemId id : leaders()) {
            Optional<Face> shape = picker().shape(id);
            Optional<Label> label = session.map().labels().find(id);
            if (shape.isPresent()) {
                edits.add(new CoastGesture.PasteShape(
                        shape.get().region(), !session.map().land().faces().contains(shape.get())));
            } else {
                edits.add(
                        label.isPresent()
                                ? new LabelEdit.PasteLabel(session.map().standingAlone(label.get()))
                                : new ItemEdit.Duplicate(id, Point.ZERO));
            }
        }
        if (!edits.isEmpty())
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(
                            DataFormat.PLAIN_TEXT, session.services().scripts().text(edits)));
    }

    /** Pastes around a point, or else beside the original. Plain text becomes a label. */
    public void paste(@Nullable Point at) {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")
                .strip();
        if (text.isEmpty()) return;
        if (!text.startsWith("[")) {
            Point spot = at == null ? session.map().sheet().bounds().centre() : at;
            if (text.length() <= Label.MAX_CHARACTERS)
                session.applyAndSelect("Paste", List.of(new LabelEdit.AddLabel(text, spot, null, null, false)));
            return;
        }
        session.jobs()
                .run(new JobQueue.Job<List<Edit>>(
                        new JobQueue.Activity("Paste", true),
                        () -> progress -> session.services().scripts().parse(text, "Cannot paste"),
                        edits -> {
                            Box box = edits.stream().map(this::boundsOf).reduce(Box.EMPTY, Box::union);
                            Point by = at == null || box.isEmpty()
                                    ? BESIDE
                                    : at.minus(box.centre()).rounded();
                            session.applyAndSelect(
                                    "Paste",
                                    edits.stream()
                                            .map(edit -> shifted(edit, by))
                                            .toList());
                        },
                        session::report));
    }

    private Box boundsOf(Edit edit) {
        if (edit instanceof CoastGesture.PasteShape paste) return paste.bounds();
        if (edit instanceof LabelEdit.PasteLabel paste) return paste.label().bounds();
        return edit instanceof ItemEdit.Duplicate copy ? picker().bounds(copy.id()) : Box.EMPTY;
    }

    private static Edit shifted(Edit edit, Point by) {
        if (edit instanceof CoastGesture.PasteShape paste)
            return new CoastGesture.PasteShape(paste.shape().shifted(by), paste.water());
        if (edit instanceof LabelEdit.PasteLabel paste)
            return new LabelEdit.PasteLabel(paste.label().shifted(by));
        return edit instanceof ItemEdit.Duplicate copy ? new ItemEdit.Duplicate(copy.id(), by) : edit;
    }

    public boolean canReroll() {
        return session.selection().stream()
                .anyMatch(id -> session.map().barrierIslands().find(id).isPresent());
    }

    public boolean canRelease() {
        return items().stream()
                .anyMatch(id -> session.map()
                        .item(id)
                        .filter(item -> item.pinned() && item.layer().isGenerated())
                        .isPresent());
    }

    public boolean canShowOnParent() {
        return !onlyHere().isEmpty();
    }

    public void showOnParent() {
        session.apply(onlyHere().stream().<Edit>map(SheetEdit.ShowOnParent::new).toList());
        session.tell("It is now on the parent sheet too.");
    }

    /** The selected places that the parent sheet lacks. */
    private List<ItemId> onlyHere() {
        Project project = session.project();
        return project.parentOf(project.sheet()).stream()
                .flatMap(parent -> session.selection().stream()
                        .map(id -> project.map()
                                .labels()
                                .find(id)
                                .map(Label::feature)
                                .orElse(id))
                        .distinct()
                        .filter(id -> project.map()
                                        .places()
                                        .find(id, PlaceItem.Place.class)
                                        .isPresent()
                                && parent.map().item(id).isEmpty()))
                .toList();
    }
}
