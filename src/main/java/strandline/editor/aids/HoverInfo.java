package strandline.editor.aids;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.labels.Label;
import strandline.editor.models.SelectionSummary;
import strandline.editor.selection.DragHandle;
import strandline.editor.selection.DragRules;
import strandline.editor.selection.ItemNames;
import strandline.editor.selection.ItemPicker;
import strandline.editor.session.MapSession;
import strandline.editor.session.PreviewJob;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;

/** Outlines and names what a click would pick, and explains the editor's own marks. It looks for them in the background. */
public final class HoverInfo {
    /** What is said of the spot under the pointer. */
    public record Found(List<Line> outline, String title, List<String> paragraphs) {}

    private final MapSession session;
    private final PreviewJob job;
    private final ObjectProperty<Optional<Found>> found = new SimpleObjectProperty<>(Optional.empty());

    public HoverInfo(MapSession session) {
        this.session = session;
        job = new PreviewJob(session.context().scheduler());
    }

    public ReadOnlyObjectProperty<Optional<Found>> found() {
        return found;
    }

    public void clear() {
        job.cancel();
        found.set(Optional.empty());
    }

    /** A mark is explained on its line. Things are named only if {@code picking}. */
    public void look(Point point, double grip, List<EditorMarks.Mark> marks, boolean picking) {
        ItemPicker picker = ItemPicker.of(session);
        Set<ItemId> selected = Set.copyOf(session.selection());
        job.start(
                ui -> {
                    Optional<Found> thing = Optional.of(point)
                            .filter(any -> picking)
                            .flatMap(any -> picker.at(point, grip))
                            // A card would cover the handles of what is selected.
                            .filter(id -> !selected.contains(id) || new DragRules(picker).isLargeLandmass(id))
                            .flatMap(picker.map()::item)
                            .map(item -> describe(picker, item, selected.contains(item.id())));
                    Optional<EditorMarks.Mark> mark = marks.stream()
                            .filter(each -> each.isAt(point, 0.6 * grip))
                            .findFirst();
                    Optional<Found> result = mark.isEmpty()
                            ? thing
                            : thing.map(own -> withMark(own, mark.get()))
                                    .or(() -> Optional.of(new Found(
                                            List.of(), "", List.of(mark.get().meaning()))));
                    ui.execute(() -> found.set(result));
                },
                session::report);
    }

    private static Found withMark(Found thing, EditorMarks.Mark mark) {
        return new Found(
                thing.outline(),
                thing.title(),
                Stream.concat(thing.paragraphs().stream(), Stream.of(mark.meaning()))
                        .distinct()
                        .toList());
    }

    private static Found describe(ItemPicker picker, Item<?> item, boolean selected) {
        MapDocument map = picker.map();
        Item<?> feature =
                item instanceof Label label ? map.item(label.featureOrNone()).orElse(item) : item;
        String name = ItemNames.name(map, item);
        String kind = SelectionSummary.kindOf(feature) + (feature.equals(item) ? "" : " name");
        FeatureInfo info = map.info(feature.id());
        List<String> paragraphs = new ArrayList<>();
        if (!name.isEmpty()) paragraphs.add(kind);
        if (item instanceof CoverItem.Symbol symbol) standsIn(map, symbol).ifPresent(paragraphs::add);
        if (!info.notes().isBlank()) paragraphs.add(info.notes());
        if (!info.playerNotesOrEmpty().isBlank()) paragraphs.add("For players: " + info.playerNotesOrEmpty());
        if (map.isSecret(item)) paragraphs.add(EditorMarks.SECRET);
        if (selected) paragraphs.add(DragHandle.HOW_TO_MOVE_LAND);
        return new Found(picker.outline(item.id()), name.isEmpty() ? kind : name, paragraphs);
    }

    /** The named summit that a symbol stands for, or else its range or wood. */
    private static Optional<String> standsIn(MapDocument map, CoverItem.Symbol symbol) {
        return Stream.<Item<?>>concat(
                        map.landCover().all(CoverItem.Peak.class).stream()
                                .filter(peak -> symbol.bounds().contains(peak.at())),
                        map.landCover().all(CoverItem.Tract.class).stream()
                                .filter(tract -> tract.kind() == symbol.kind()
                                        && tract.area().contains(symbol.at())))
                .map(whole -> ItemNames.name(map, whole))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .map(name -> "Part of " + name);
    }

    public void paintOutline(ToolOverlay overlay) {
        found.get().ifPresent(own -> own.outline().forEach(line -> overlay.line(line, ToolOverlay.HOVER)));
    }

    public void paintCard(ToolOverlay overlay, Point point) {
        found.get().ifPresent(own -> overlay.cards().beside(point, own.title(), own.paragraphs()));
    }
}
