package strandline.editor.models;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.document.edits.MapEdit;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.session.FilePicker;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.session.PendingTextEdits;
import strandline.editor.session.TextFieldViewModel;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.generate.Parameter;
import strandline.generate.detail.InheritedContent;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.geometry.shapes.Line;
import strandline.io.files.TextFile;
import strandline.io.project.InputFiles;

/** The chosen layer's generator, seed and parameters, from the generator's own declaration. */
public final class RecipeViewModel {
    private static final String ROUNDS = "rounds";
    private static final int LONGEST_VALUE_IN_A_TITLE = 20;

    private final MapSession session;
    private final ObservableValue<LayerId> shownLayer;
    private final Predicate<String> groups;
    private final Map<Parameter, String> groupOf = new HashMap<>();
    private final LatestOnlyJob ghosts;
    private final ChoiceViewModel<String> generator = new ChoiceViewModel<>("");
    private final TextFieldViewModel seed;
    private final ChoiceViewModel<Boolean> generating = new ChoiceViewModel<>(true);
    private final ObservableList<Setting> settings = FXCollections.observableArrayList();
    private final StringProperty summary = new SimpleStringProperty("");
    private final BooleanProperty locked = new SimpleBooleanProperty();
    private final ObjectProperty<List<Parameter>> idle = new SimpleObjectProperty<>(List.of());
    private String built = "";

    /** One parameter, with the view model of its control. */
    public sealed interface Setting {
        Parameter parameter();

        /** A slider. */
        record Amount(Parameter.Amount parameter, NumberViewModel number) implements Setting {}

        /** A list. */
        record Choice(Parameter.Choice parameter, ChoiceViewModel<String> option) implements Setting {}

        /** A text field. */
        record Words(Parameter parameter, TextFieldViewModel text) implements Setting {}
    }

    /** The settings of whichever layer is chosen. */
    public RecipeViewModel(MapSession session) {
        this(session, session.layerProperty(), group -> true);
    }

    private RecipeViewModel(MapSession session, ObservableValue<LayerId> shownLayer, Predicate<String> groups) {
        this.session = session;
        this.shownLayer = shownLayer;
        this.groups = groups;
        ghosts = session.latest();
        seed = new TextFieldViewModel(session.context().typing());
        shownLayer.subscribe((was, now) -> {
            session.context().typing().commit();
            refresh();
        });
        // Also when work ends, since a cancelled change must not stay in the controls.
        Stream.of(session.mapProperty(), session.busyProperty())
                .forEach(value -> value.subscribe((was, now) -> refresh()));
        refresh();
    }

    /** The settings of the grid alone. */
    public static RecipeViewModel ofGrid(MapSession session) {
        return new RecipeViewModel(
                session, new SimpleObjectProperty<>(LayerId.FURNITURE), FurnitureGenerator.GRID_GROUP::equals);
    }

    public MapSession session() {
        return session;
    }

    /** The heading that a setting stands under; empty for none. */
    public String groupOf(Setting setting) {
        return groupOf.getOrDefault(setting.parameter(), "");
    }

    /** False while the other settings leave it nothing to do. */
    public ObservableValue<Boolean> hasEffect(Setting setting) {
        return idle.map(all -> !all.contains(setting.parameter()));
    }

    public ChoiceViewModel<String> generator() {
        return generator;
    }

    /** False if the layer holds only what is drawn. */
    public ChoiceViewModel<Boolean> generating() {
        return generating;
    }

    public TextFieldViewModel seed() {
        return seed;
    }

    public ObservableList<Setting> settings() {
        return settings;
    }

    public ReadOnlyStringProperty summaryProperty() {
        return summary;
    }

    public ReadOnlyBooleanProperty lockedProperty() {
        return locked;
    }

    /** Asks for a text file, and makes its words the setting's value. */
    public void loadWords(Setting.Words setting) {
        LayerId layer = shownLayer.getValue();
        InputFiles inputs = session.open().inputs();
        session.context()
                .picker()
                .open("Load words", new FilePicker.Kind("Text", List.of("txt", "csv")))
                .ifPresent(file -> session.change(
                        "Load words",
                        map -> session.services()
                                .mapEditor()
                                .apply(
                                        map,
                                        change(
                                                layer,
                                                setting.parameter().name(),
                                                TextFile.read(inputs.add(file, InputFiles.Content.OTHER))))));
    }

    private void refresh() {
        LayerId layer = shownLayer.getValue();
        if (!layer.isGenerated()) return;
        LayerRecipe recipe = session.map().layer(layer).recipe();
        List<? extends Generator<?>> generators =
                session.services().mapEditor().catalogue().generators(layer);
        Generator<?> running = generators.stream()
                .<Generator<?>>map(each -> each)
                .filter(each -> each.name().equals(recipe.generator()))
                .findFirst()
                .orElse(generators.get(0));
        locked.set(session.map().locked().contains(layer));
        boolean inherited = session.map().isDetail() && layer.compareTo(LayerId.FURNITURE) < 0;
        String showing = layer + running.name() + recipe.drawnOnly() + inherited;
        if (!built.equals(showing)) {
            built = showing;
            running.parameters().forEach(parameter -> groupOf.put(parameter, running.groupOf(parameter)));
            settings.setAll(running.parameters().stream()
                    .filter(parameter -> !recipe.drawnOnly() || running.appliesByHand(parameter.name()))
                    .filter(parameter -> !inherited || InheritedContent.isOwn(layer, parameter.name()))
                    .filter(parameter -> groups.test(running.groupOf(parameter)))
                    .map(this::setting)
                    .toList());
            summary.set(
                    inherited
                            ? "This layer is the parent sheet's, refined. The seed and settings here govern only the lesser detail."
                            : recipe.drawnOnly()
                                    ? "Nothing is added unasked. Switch over to have this layer filled around your work."
                                    : running.summary() + ". Hand edits are kept through every change.");
        } else if (session.busyProperty().get()) {
            return;
        }
        idle.set(running.parameters().stream()
                .filter(parameter -> !running.hasEffect(parameter, new GeneratorSettings(recipe.settings())))
                .toList());
        generating.show(
                !recipe.drawnOnly(),
                List.of(true, false),
                on -> session.apply(
                        layer.title() + (on ? ": generate" : ": only what I draw"),
                        List.of(change(layer, LayerRecipe.GENERATE, on ? "yes" : "no"))));
        generator.show(
                running.name(),
                inherited || (recipe.drawnOnly() && layer != LayerId.COASTLINE)
                        ? List.of(running.name())
                        : generators.stream().map(Generator::name).toList(),
                name -> set(layer, "generator", name));
        seed.show(
                recipe.seed(),
                text -> session.apply(
                        "Re-roll " + layer.title(), List.of(new MapEdit.ChangeRecipes(layer, text, null))));
        settings.forEach(setting -> show(setting, layer, recipe));
    }

    private Setting setting(Parameter parameter) {
        PendingTextEdits pendingTextEdits = session.context().typing();
        if (parameter instanceof Parameter.Amount amount)
            return new Setting.Amount(amount, new NumberViewModel(amount, pendingTextEdits));
        return parameter instanceof Parameter.Choice choice
                ? new Setting.Choice(choice, new ChoiceViewModel<>(choice.usual()))
                : new Setting.Words(parameter, new TextFieldViewModel(pendingTextEdits));
    }

    private void show(Setting setting, LayerId layer, LayerRecipe recipe) {
        String name = setting.parameter().name();
        String value = recipe.settings().getOrDefault(name, setting.parameter().usual());
        if (setting instanceof Setting.Amount amount) {
            amount.number().unitsProperty().set(Units.of(session.map()));
            amount.number()
                    .show(
                            recipe.number(name, amount.parameter().preset()),
                            number -> {
                                session.preview(change(layer, name, number));
                                ghostPreviousRound(name, number);
                            },
                            number -> {
                                set(layer, name, number);
                                ghostPreviousRound(name, number);
                            });
        } else if (setting instanceof Setting.Choice choice) {
            choice.option().show(value, choice.parameter().options(), option -> set(layer, name, option));
        } else {
            ((Setting.Words) setting)
                    .text()
                    .show(
                            value.replaceAll("\\R", ", "),
                            words -> List.of(change(layer, name, words)),
                            edits -> session.apply(layer.title() + ": " + name, edits));
        }
    }

    private static MapEdit.ChangeRecipes change(LayerId layer, String name, String value) {
        return new MapEdit.ChangeRecipes(layer, null, Map.of(layer.keyword() + "." + name, value));
    }

    private void set(LayerId layer, String name, String value) {
        session.ghostProperty().set(List.of());
        if (session.jobs().isIdle()
                && value.equals(session.map().layer(layer).recipe().settings().get(name))) {
            session.endPreview();
        } else {
            session.apply(
                    layer.title() + ": " + name + " " + (value.length() > LONGEST_VALUE_IN_A_TITLE ? "" : value),
                    List.of(change(layer, name, value)));
        }
    }

    private void ghostPreviousRound(String name, String value) {
        if (!name.equals(ROUNDS)) return;
        MapDocument map = session.map();
        int previous = Integer.parseInt(value) - 1;
        ghosts.start(
                ui -> {
                    List<Line> outline = previous < 0
                            ? List.of()
                            : session.services()
                                    .mapEditor()
                                    .draftLand(map, Map.of(ROUNDS, String.valueOf(previous)))
                                    .rings();
                    ui.execute(() -> session.ghostProperty().set(outline));
                },
                session::report);
    }
}
