package strandline.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.MapEdit;
import strandline.document.project.Project;
import strandline.edit.history.UndoHistory;
import strandline.edit.memory.DormantItems;
import strandline.edit.players.PlayersView;
import strandline.geometry.shapes.Line;
import strandline.io.Services;

/** The open project as the views see it: its map, what is shown, and what is selected. It has no controls in it. */
public final class MapSession {
    /** A view that never finishes must not hold up an edit. */
    private static final int PATIENCE_MS = 500;

    private final ProjectSwitcher switcher;
    private final EditorContext context;
    private final PreviewJob previews;
    private final ReadOnlyObjectWrapper<UndoHistory> history;
    private final ReadOnlyObjectWrapper<MapDocument> map;
    private final ReadOnlyObjectWrapper<MapDocument> shown;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ObservableList<ItemId> selection = FXCollections.observableArrayList();
    private final ObjectProperty<LayerId> layer = new SimpleObjectProperty<>(LayerId.COASTLINE);
    private final ObjectProperty<List<Line>> ghost = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty asPlayers = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<MapDocument> seen;
    private final ReadOnlyStringWrapper news = new ReadOnlyStringWrapper("");
    private final LatestOnlyJob newsWork;
    private Subscription watching = Subscription.EMPTY;
    private @Nullable Preview finished;
    private @Nullable MapDocument unsettled;
    private volatile @Nullable Consumer<Runnable> afterPaint;

    private record Preview(Project base, Edit edit, Project result) {}

    public MapSession(ProjectSwitcher switcher) {
        this.switcher = switcher;
        context = switcher.context();
        previews = new PreviewJob(context.scheduler());
        history = new ReadOnlyObjectWrapper<>(open().historyProperty().get());
        map = new ReadOnlyObjectWrapper<>(open().project().map());
        shown = new ReadOnlyObjectWrapper<>(map.get());
        seen = new ReadOnlyObjectWrapper<>(map.get());
        seen.bind(Bindings.createObjectBinding(
                () -> asPlayers.get()
                        ? PlayersView.view(PlayersView.withOtherSheets(shown.get(), project()))
                        : shown.get(),
                shown,
                asPlayers));
        asPlayers.subscribe((was, now) -> selection.clear());
        newsWork = new LatestOnlyJob(context.scheduler());
        switcher.currentProperty().subscribe(this::watch);
    }

    private void watch(OpenProject open) {
        watching.unsubscribe();
        selection.clear();
        ghost.set(List.of());
        watching = open.historyProperty()
                .subscribe(this::moveTo)
                .and(open.jobs().activityProperty().subscribe(activity -> {
                    busy.set(!activity.equals(JobQueue.Activity.NONE));
                    // An edit that was cancelled or failed must not leave its first results on the screen.
                    if (!busy.get()) shown.set(map.get());
                }));
    }

    public ProjectSwitcher switcher() {
        return switcher;
    }

    public EditorContext context() {
        return context;
    }

    /** The project that is open now. Hold on to it, and not to the session, for work that ends later. */
    public OpenProject open() {
        return switcher.current();
    }

    public Project project() {
        return open().project();
    }

    public void enter(String sheet) {
        previews.cancel();
        open().enter(sheet);
    }

    public Services services() {
        return context.services();
    }

    public JobQueue jobs() {
        return open().jobs();
    }

    /** A place for one view's background work. */
    public LatestOnlyJob latest() {
        return new LatestOnlyJob(context.scheduler());
    }

    public MapDocument map() {
        return map.get();
    }

    public ReadOnlyObjectProperty<MapDocument> mapProperty() {
        return map.getReadOnlyProperty();
    }

    /** The map, or a preview of a change to it; without its secrets, if it is being seen as players see it. */
    public ReadOnlyObjectProperty<MapDocument> shownProperty() {
        return seen.getReadOnlyProperty();
    }

    public BooleanProperty asPlayersProperty() {
        return asPlayers;
    }

    /** What the last change put to sleep or woke; empty if nothing. */
    public ReadOnlyStringProperty newsProperty() {
        return news.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<UndoHistory> historyProperty() {
        return history.getReadOnlyProperty();
    }

    /** Whether the open project has work in hand. */
    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** Ids of items and landforms. */
    public ObservableList<ItemId> selection() {
        return selection;
    }

    /** The layer whose generator and edits are on show. */
    public ObjectProperty<LayerId> layerProperty() {
        return layer;
    }

    /** Faint lines over the map, such as the previous round's outline. */
    public ObjectProperty<List<Line>> ghostProperty() {
        return ghost;
    }

    public void tell(String sentence) {
        context.tell().accept(sentence);
    }

    public void report(Throwable failure) {
        context.report(failure);
    }

    public void apply(Edit edit) {
        apply(edit.title(), List.of(edit));
    }

    /** Applies edits as one step of the history, which the first of them names. */
    public void apply(List<Edit> edits) {
        if (!edits.isEmpty()) apply(edits.get(0).title(), edits);
    }

    /** The same, with one repair after them all, and one entry among the hand edits. */
    public void applyAsOne(String title, List<? extends Edit> edits) {
        if (!edits.isEmpty())
            apply(title, List.of(edits.size() == 1 ? edits.get(0) : new MapEdit.Batch(List.copyOf(edits))));
    }

    public void apply(String title, List<? extends Edit> edits) {
        Preview ready = finished;
        OpenProject open = open();
        boolean byHand = edits.stream()
                .noneMatch(edit -> edit instanceof MapEdit.ChangeRecipes || edit instanceof MapEdit.RerollFrom);
        previews.cancel();
        open.revise(
                title,
                edits,
                base -> ready != null
                                && edits.equals(List.of(ready.edit()))
                                && ready.base().equals(base)
                        ? ready.result()
                        : services()
                                .projectEditor()
                                .apply(base, edits, early -> showEarly(open, base.map(), early, byHand)));
    }

    /** Called in the background, with a new shore that the later layers have yet to follow. */
    private void showEarly(OpenProject open, MapDocument base, MapDocument early, boolean byHand) {
        Consumer<Runnable> view = afterPaint;
        CompletableFuture<Boolean> painted = new CompletableFuture<>();
        context.scheduler().onUi(() -> {
            if (open.equals(open()) && busy.get() && base.equals(map())) {
                unsettled = byHand ? early : null;
                shown.set(early);
            }
            if (view != null) view.accept(() -> painted.complete(true));
        });
        // Following would take the cores that painting a stroke's shore needs.
        if (view != null && byHand)
            painted.completeOnTimeout(false, PATIENCE_MS, TimeUnit.MILLISECONDS).join();
    }

    /** The view's way to run a step once it has painted what is shown. */
    public void setAfterPaint(Consumer<Runnable> view) {
        afterPaint = view;
    }

    /** Whether what is shown is a new shore alone, with the rest of the edit about to follow. */
    public boolean isUnsettled() {
        return shown.get().equals(unsettled);
    }

    /** Shows the beginnings of a map that is yet to be opened. */
    public void showMeanwhile(MapDocument early) {
        shown.set(early);
    }

    /** Any function of the map, run in the background, as one step of the history. */
    public void change(String title, UnaryOperator<MapDocument> change) {
        previews.cancel();
        open().change(title, change);
    }

    /** Applies edits and selects what they made, so that it can be named at once. */
    public void applyAndSelect(String title, List<? extends Edit> edits) {
        List<MapDocument> before = new ArrayList<>();
        jobs().then(() -> before.add(map()));
        apply(title, edits);
        jobs().then(() -> selection.setAll(NewItemFinder.of(before.get(0), map(), edits)));
    }

    /** Shows what an edit would do, without making it. */
    public void preview(Edit edit) {
        Project base = project();
        previews.start(
                ui -> {
                    Project result =
                            services().projectEditor().apply(base, edit, early -> ui.execute(() -> shown.set(early)));
                    ui.execute(() -> {
                        finished = new Preview(base, edit, result);
                        shown.set(result.map());
                    });
                },
                this::report);
    }

    public void endPreview() {
        previews.cancel();
        shown.set(map());
    }

    public void undo() {
        ghost.set(List.of());
        open().undo();
    }

    public void redo() {
        ghost.set(List.of());
        open().redo();
    }

    private void moveTo(UndoHistory next) {
        previews.cancel();
        finished = null;
        MapDocument current = next.current().map();
        MapDocument before = map.get();
        boolean turned = !next.current().focus().equals(history.get().current().focus());
        if (turned) {
            selection.clear();
            ghost.set(List.of());
        }
        boolean stepped = !turned
                && next.steps().stream()
                        .anyMatch(step -> step.equals(
                                history.get().steps().get(history.get().position())));
        if (!before.equals(current)) news.set("");
        if (stepped && !before.equals(current))
            newsWork.start(
                    ui -> {
                        String told = DormantItems.told(before, current).orElse("");
                        ui.execute(() -> news.set(told));
                    },
                    this::report);
        history.set(next);
        map.set(current);
        shown.set(current);
        Set<ItemId> selectable = selection.isEmpty()
                ? Set.of()
                : current.items()
                        .filter(item -> current.takesClicks(item.layer()))
                        .map(Item::id)
                        .collect(Collectors.toSet());
        selection.retainAll(selectable);
    }
}
