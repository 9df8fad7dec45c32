package strandline.editor.models;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import strandline.document.ItemId;
import strandline.document.labels.Label;
import strandline.edit.MisplacedItem;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;

/** Finds things by name. Whatever needs attention comes first: misfits, and names that found no room. */
public final class NamesViewModel {
    private final MapSession session;
    private final Consumer<ItemId> find;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final ObjectProperty<List<MisplacedItem>> misfits = new SimpleObjectProperty<>(List.of());

    /** What there is to know about an entry, most pressing first. */
    public enum State {
        MISFIT,
        NO_ROOM,
        HIDDEN,
        PINNED,
        PLAIN
    }

    /** A line of the list, with the id of what it selects. */
    public record Entry(ItemId id, String text, State state) {}

    /** {@code find} selects something by its id and brings it into view. */
    public NamesViewModel(MapSession session, Consumer<ItemId> find) {
        this.session = session;
        this.find = find;
        LatestOnlyJob checks = session.latest();
        search.subscribe((was, now) -> refresh());
        misfits.subscribe((was, now) -> refresh());
        session.shownProperty().subscribe((was, now) -> {
            if (session.asPlayersProperty().get()) refresh();
        });
        session.asPlayersProperty().subscribe((was, now) -> refresh());
        session.mapProperty().subscribe(map -> {
            refresh();
            checks.start(
                    ui -> {
                        List<MisplacedItem> found = MisplacedItem.of(map);
                        ui.execute(() -> misfits.set(found));
                    },
                    session::report);
        });
    }

    public StringProperty searchProperty() {
        return search;
    }

    public ObservableList<Entry> entries() {
        return entries;
    }

    /** A sentence on how many things no longer fit; empty if all do. */
    public ObservableValue<String> warning() {
        return misfits.map(found -> found.isEmpty()
                ? ""
                : found.size() + (found.size() == 1 ? " thing no longer fits" : " things no longer fit") + " the map");
    }

    public void choose(Entry entry) {
        find.accept(entry.id());
    }

    public void chooseFirst() {
        entries.stream().findFirst().ifPresent(this::choose);
    }

    private void refresh() {
        String wanted = folded(search.get());
        boolean asPlayers = session.asPlayersProperty().get();
        Stream<Entry> names = (asPlayers ? session.shownProperty().get() : session.map())
                .labels().items().stream()
                        .sorted(Comparator.<Label, Boolean>comparing(label -> label.arc() != null)
                                .thenComparing(Label::text, String.CASE_INSENSITIVE_ORDER))
                        .map(NamesViewModel::entry);
        List<Entry> found = Stream.concat(
                        misfits.get().stream()
                                .filter(any -> !asPlayers)
                                .map(misplacedItem ->
                                        new Entry(misplacedItem.id(), misplacedItem.problem(), State.MISFIT)),
                        names)
                .filter(entry -> wanted.isEmpty() || folded(entry.text()).contains(wanted))
                .toList();
        if (!found.equals(entries)) entries.setAll(found);
    }

    private static Entry entry(Label label) {
        if (label.arc() == null) return new Entry(label.id(), label.name() + " (no room)", State.NO_ROOM);
        return new Entry(
                label.id(),
                label.name(),
                label.look().hidden() ? State.HIDDEN : label.pinned() ? State.PINNED : State.PLAIN);
    }

    /** Without case or accents. */
    private static String folded(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace('’', '\'')
                .toLowerCase(Locale.ROOT);
    }
}
