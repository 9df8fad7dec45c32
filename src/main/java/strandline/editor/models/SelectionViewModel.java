package strandline.editor.models;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.realms.Realm;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.WaterItem;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.selection.SelectionActions;
import strandline.editor.session.MapSession;
import strandline.editor.session.TextFieldViewModel;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.shapes.Arc;
import strandline.style.Colour;
import strandline.style.LabelStyle;

/** The properties of whatever is selected. Each control is aimed at the thing that it shows, whatever is selected later. */
public final class SelectionViewModel {
    /** Stands for a line break in a field of one line. */
    private static final String BREAK = " | ";

    private static final Parameter.Amount SIZE = Parameter.amount(
                    "size", LabelStyle.MIN_POINTS, 160, 12, "The size of the letters in print")
            .shownAs("Text size", Measure.POINTS);
    private static final Parameter.Amount SPACING = Parameter.amount(
                    "spacing", 0, LabelStyle.MAX_SPACING, 0, "Extra room between letters, against their size")
            .shownAs("Letter spacing", Measure.PERCENT);
    private static final Parameter.Amount ANGLE = Parameter.amount(
                    "angle", -180, 180, 0, "How far the name is turned clockwise")
            .shownAs("Text angle", Measure.DEGREES);
    private static final Parameter.Amount BEND = Parameter.amount(
                    "bend", -400, 400, 0, "How far the name curves in 100 mm")
            .shownAs("Curve", Measure.DEGREES);
    /** The whole range, which is too coarse a slider for most labels. */
    private static final Parameter.Amount TIGHT_BEND = Parameter.amount(
                    "bend", -LabelEdit.ShapeLabel.MAX_BEND, LabelEdit.ShapeLabel.MAX_BEND, 0, BEND.help())
            .shownAs(BEND.caption(), BEND.measure());

    private static final Parameter.Amount RIVER_WIDTH = Parameter.amount(
                    "width",
                    WaterItem.River.MIN_WIDTH_MM,
                    WaterItem.River.MAX_WIDTH_MM,
                    1,
                    "The river's width on paper, at its mouth")
            .shownAs("River width", Measure.MILLIMETRES);
    private static final Parameter.Amount SYMBOL_WIDTH = Parameter.amount(
                    "width", 1, 60, 5, "The symbol's width on paper")
            .shownAs("Symbol size", Measure.MILLIMETRES);
    private static final Parameter.Amount FURNITURE_WIDTH =
            Parameter.amount("width", 15, 300, 60, "Its width on paper").shownAs("Width", Measure.MILLIMETRES);
    private static final Set<Parameter.Amount> OF_LETTERING = Set.of(SIZE, SPACING, ANGLE, BEND, TIGHT_BEND);

    /** The parts of the panel, of which a selection is offered some. */
    public enum Part {
        NAME,
        PLACE,
        ART,
        TINT,
        INFO,
        SECRET,
        ALIGN,
        LETTERING,
        NO_ROOM,

        NEW_NAME,
        REROLL,
        RELEASE,
        SHOW_ON_PARENT,
        DELETE
    }

    private final MapSession session;
    private final SelectionActions actions;
    private List<ItemId> shownFor = List.of();
    private final ObjectProperty<Set<Part>> parts = new SimpleObjectProperty<>(Set.of());
    private final StringProperty hint = new SimpleStringProperty("");
    private final ObservableList<NumberViewModel> numbers = FXCollections.observableArrayList();
    private final Map<Parameter.Amount, NumberViewModel> everyNumber = new HashMap<>();
    private final TextFieldViewModel name;
    private final TextFieldViewModel notes;
    private final TextFieldViewModel playerNotes;
    private final ChoiceViewModel<Boolean> secret = new ChoiceViewModel<>(false);
    private final ChoiceViewModel<PlaceType> type = new ChoiceViewModel<>(PlaceType.TOWN);
    private final ChoiceViewModel<String> art = new ChoiceViewModel<>("");
    private final ChoiceViewModel<Colour> tint = new ChoiceViewModel<>(Colour.NONE);
    private final ObjectProperty<SelectionSummary> summary = new SimpleObjectProperty<>(SelectionSummary.NOTHING);
    private final List<Consumer<List<Item<?>>>> watchers = new ArrayList<>();
    private final LetteringViewModel lettering;
    private @Nullable ItemId tightlyCurved;

    public SelectionViewModel(MapSession session, SelectionActions actions) {
        this.session = session;
        this.actions = actions;
        name = new TextFieldViewModel(session.context().typing());
        notes = new TextFieldViewModel(session.context().typing());
        playerNotes = new TextFieldViewModel(session.context().typing());
        lettering = new LetteringViewModel(session);
        session.selection().subscribe(() -> {
            session.context().typing().commitForNewSelection();
            refresh();
        });
        // Not while edits are in the queue, or a control would flick back to its old value.
        Stream.of(session.mapProperty(), session.busyProperty())
                .forEach(value -> value.subscribe((was, now) -> {
                    if (!session.busyProperty().get()) refresh();
                }));
        refresh();
    }

    public ObservableValue<Boolean> offers(Part part) {
        return parts.map(offered -> offered.contains(part));
    }

    public ReadOnlyStringProperty hintProperty() {
        return hint;
    }

    public ObservableList<NumberViewModel> numbers() {
        return numbers;
    }

    /** The numbers that belong with the lettering, or the others. */
    public ObservableList<NumberViewModel> numbers(boolean ofLettering) {
        return numbers.filtered(number -> OF_LETTERING.contains(number.amount()) == ofLettering);
    }

    public TextFieldViewModel name() {
        return name;
    }

    public TextFieldViewModel notes() {
        return notes;
    }

    public TextFieldViewModel playerNotes() {
        return playerNotes;
    }

    public ChoiceViewModel<Boolean> secret() {
        return secret;
    }

    public ChoiceViewModel<PlaceType> type() {
        return type;
    }

    /** The name of one of the mapmaker's own symbols, or empty for the usual one. */
    public ChoiceViewModel<String> art() {
        return art;
    }

    /** A realm's colour. */
    public ChoiceViewModel<Colour> tint() {
        return tint;
    }

    public ObservableValue<SelectionSummary> summary() {
        return summary;
    }

    public MapSession session() {
        return session;
    }

    /** Hands over the selected items now, and whenever they or the map change. */
    public void watch(Consumer<List<Item<?>>> watcher) {
        watchers.add(watcher);
        watcher.accept(selectedItems());
    }

    private List<Item<?>> selectedItems() {
        Set<ItemId> chosen = new HashSet<>(session.selection());
        return chosen.isEmpty()
                ? List.of()
                : session.map()
                        .items()
                        .filter(item -> chosen.contains(item.id()))
                        .toList();
    }

    public LetteringViewModel lettering() {
        return lettering;
    }

    public SelectionActions actions() {
        return actions;
    }

    /** Puts a name that found no room at its feature, to be moved from there. */
    public void putOnMap() {
        session.selection().stream().findFirst().ifPresent(id -> session.apply(LabelEdit.ShapeLabel.inPlace(id)));
    }

    private void refresh() {
        List<ItemId> ids = List.copyOf(session.selection());
        Set<Part> offered = EnumSet.noneOf(Part.class);
        List<NumberViewModel> sliders = new ArrayList<>();
        Optional<Item<?>> single = ids.size() == 1 ? session.map().item(ids.get(0)) : Optional.empty();
        single.ifPresent(item -> show(item, offered, sliders));
        if (ids.size() > 1) showMany(ids, offered, sliders);
        List<Item<?>> items = selectedItems();
        summary.set(SelectionSummary.of(items, session.map()));
        watchers.forEach(watcher -> watcher.accept(items));
        hint.set(single.map(SelectionViewModel::hint)
                .orElse(ids.isEmpty() ? "With the Select tool (V), click something on the map." : ""));
        if (!actions.named().isEmpty() || (single.isPresent() && offered.contains(Part.INFO)))
            offered.add(Part.NEW_NAME);
        if (actions.canReroll()) offered.add(Part.REROLL);
        if (actions.canRelease()) offered.add(Part.RELEASE);
        // It stays after its work is done, or Delete would slide under the mouse.
        if (actions.canShowOnParent() || (parts.get().contains(Part.SHOW_ON_PARENT) && ids.equals(shownFor)))
            offered.add(Part.SHOW_ON_PARENT);
        shownFor = List.copyOf(ids);
        if (!ids.isEmpty()) offered.add(Part.DELETE);
        parts.set(offered);
        if (!numbers.equals(sliders)) numbers.setAll(sliders);
    }

    private static String hint(Item<?> item) {
        if (item instanceof Landform)
            return "Drag it to move it. The handle above it turns it, and the one at its corner scales it.";
        if (item instanceof FreeDrawing drawing && drawing.kind() != DrawingShape.LINE)
            return "Drag it to move it, or a handle to reshape it.";
        return item.shape() instanceof ItemShape.Course ? "Drag any part of it to reshape it." : "";
    }

    private void show(Item<?> item, Set<Part> offered, List<NumberViewModel> sliders) {
        MapDocument map = session.map();
        ItemId id = item.id();
        offered.add(Part.NAME);
        name.show(
                map.labelOf(id).map(Label::text).orElse(map.info(id).name()).replace("\n", BREAK),
                typed -> renaming(id, typed),
                session::apply);
        item.drawnWidth()
                .ifPresent(width -> sliders.add(number(
                        item instanceof FurniturePiece
                                ? FURNITURE_WIDTH
                                : item instanceof WaterItem ? RIVER_WIDTH : SYMBOL_WIDTH,
                        width,
                        value -> new ItemEdit.Resize(id, value))));
        Optional<Item<?>> feature = item instanceof Label label ? map.item(label.featureOrNone()) : Optional.of(item);
        feature.filter(own -> !(own instanceof FurniturePiece)).ifPresent(own -> showInfo(own.id(), offered));
        if (item instanceof PlaceItem.Place place) showPlace(place, offered);
        if (item instanceof Label label) showLabel(label, offered, sliders);
        if (feature.orElse(null) instanceof Realm realm) {
            offered.add(Part.TINT);
            tint.show(
                    Objects.requireNonNullElse(realm.tint(), realm.wash(map.style())),
                    other -> session.apply(new RealmEdit.ColourRealm(realm.id(), other)));
        }
    }

    /** Lettering applies to the selected labels and to the names of the selected features. */
    private void showMany(List<ItemId> ids, Set<Part> offered, List<NumberViewModel> sliders) {
        MapDocument map = session.map();
        Set<ItemId> chosen = new HashSet<>(ids);
        List<Item<?>> items = map.items()
                .filter(item -> chosen.contains(item.id()) && !(item instanceof FurniturePiece))
                .toList();
        List<Label> labels = map.labels().items().stream()
                .filter(label ->
                        label.arc() != null && (chosen.contains(label.id()) || chosen.contains(label.feature())))
                .toList();
        offered.add(Part.ALIGN);
        if (!items.isEmpty()) offered.add(Part.SECRET);
        secret.show(
                items.stream().allMatch(map::isSecret),
                on -> session.applyAsOne(
                        on ? "Make secret" : "Reveal",
                        items.stream()
                                .map(item -> new ItemEdit.Describe(item.id(), null, on))
                                .toList()));
        List<Item<?>> sized = items.stream()
                .filter(item -> item.shape() instanceof ItemShape.Spot
                        && item.drawnWidth().isPresent())
                .toList();
        if (!sized.isEmpty())
            sliders.add(number(
                    SYMBOL_WIDTH,
                    sized.get(0).drawnWidth().orElseThrow(),
                    value -> new MapEdit.Batch(sized.stream()
                            .<Edit>map(item -> new ItemEdit.Resize(item.id(), value))
                            .toList())));
        if (labels.isEmpty()) return;
        offered.add(Part.LETTERING);
        lettering.show(labels);
        sliders.add(number(
                SIZE,
                labels.get(0).size(),
                value -> new MapEdit.Batch(labels.stream()
                        .<Edit>map(label -> LabelEdit.ShapeLabel.size(label.id(), value))
                        .toList())));
    }

    private static List<Edit> renaming(ItemId id, String typed) {
        String text = typed.strip().replace(BREAK, "\n");
        return text.isBlank() || text.length() > Label.MAX_CHARACTERS
                ? List.of()
                : List.of(new LabelEdit.Rename(id, text));
    }

    private void showPlace(PlaceItem.Place place, Set<Part> offered) {
        ItemId id = place.id();
        Set<String> own = session.map().style().art().keySet();
        offered.add(Part.PLACE);
        if (!own.isEmpty()) offered.add(Part.ART);
        type.show(
                place.type(),
                Stream.of(PlaceType.values()).sorted(PlaceType.AS_OFFERED).toList(),
                other -> session.apply(PlaceEdit.SetPlace.type(id, other)));
        art.show(
                Objects.requireNonNullElse(place.art(), ""),
                Stream.concat(Stream.of(""), own.stream()).toList(),
                other -> session.apply(PlaceEdit.SetPlace.art(id, other)));
    }

    /** A label stands for its feature, which may be a bay or a range that takes no clicks of its own. */
    private void showInfo(ItemId id, Set<Part> offered) {
        offered.addAll(List.of(Part.INFO, Part.SECRET));
        FeatureInfo info = session.map().info(id);
        notes.show(info.notes(), text -> List.of(new ItemEdit.Describe(id, text, null)), session::apply);
        playerNotes.show(
                info.playerNotesOrEmpty(),
                text -> List.of(new ItemEdit.Describe(id, null, null, text)),
                session::apply);
        secret.show(
                info.secret(),
                on -> session.apply(on ? "Make secret" : "Reveal", List.of(new ItemEdit.Describe(id, null, on))));
    }

    private void showLabel(Label label, Set<Part> offered, List<NumberViewModel> sliders) {
        ItemId id = label.id();
        Arc arc = label.arc();
        offered.add(arc == null ? Part.NO_ROOM : Part.LETTERING);
        if (arc == null) return;
        lettering.show(List.of(label));
        sliders.add(number(SIZE, label.size(), value -> LabelEdit.ShapeLabel.size(id, value)));
        sliders.add(number(SPACING, label.spacing(), value -> LabelEdit.ShapeLabel.spacing(id, value)));
        sliders.add(number(ANGLE, arc.angle(), value -> LabelEdit.ShapeLabel.angle(id, value)));
        // Remembered, so that the range does not shrink during a drag.
        if (Math.abs(arc.bend()) > BEND.max()) tightlyCurved = id;
        sliders.add(number(
                id.equals(tightlyCurved) ? TIGHT_BEND : BEND,
                arc.bend(),
                value -> LabelEdit.ShapeLabel.bend(id, value)));
    }

    private NumberViewModel number(Parameter.Amount amount, double value, DoubleFunction<Edit> edit) {
        NumberViewModel number = everyNumber.computeIfAbsent(
                amount, key -> new NumberViewModel(amount, session.context().typing()));
        number.show(value, session, edit);
        return number;
    }
}
