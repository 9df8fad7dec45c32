package strandline.editor.panels;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import strandline.document.Keyword;
import strandline.document.places.PlaceType;
import strandline.editor.controls.ControlFactory;
import strandline.editor.controls.NumberSlider;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.session.MapSession;
import strandline.editor.session.PendingTextEdits;
import strandline.editor.tools.ActiveTool;
import strandline.editor.tools.PlayToolOptions;
import strandline.editor.tools.Tool;
import strandline.editor.tools.ToolSettings;
import strandline.generate.Parameter;
import strandline.style.CoverKind;

/** The active tool's name and the settings that it uses. */
public final class ToolOptions extends HBox {
    private final ActiveTool activeTool;
    private final PendingTextEdits pendingTextEdits;

    public ToolOptions(ActiveTool activeTool, MapSession session) {
        super(14);
        this.activeTool = activeTool;
        pendingTextEdits = session.context().typing();
        setAlignment(Pos.CENTER_LEFT);
        ToolSettings settings = activeTool.settings();
        Label name = new Label();
        name.getStyleClass().add(Styles.TEXT_BOLD);
        name.textProperty()
                .bind(activeTool.activeProperty().map(tool -> tool.card().name()));
        getChildren().add(name);
        choice(Tool.Option.COVER, "Cover", List.of(CoverKind.values()), settings.cover(), Keyword::title);
        choice(
                Tool.Option.PLACE,
                "Type of place",
                Arrays.stream(PlaceType.values())
                        .filter(type -> !type.isLandmark())
                        .toList(),
                settings.place(),
                Keyword::title);
        choice(
                Tool.Option.LANDMARK,
                "Landmark",
                Arrays.stream(PlaceType.values()).filter(PlaceType::isLandmark).toList(),
                settings.landmark(),
                Keyword::title);
        List<String> kinds = Keyword.all(CoverKind.class);
        ComboBox<String> symbols = choice(Tool.Option.SYMBOL, "Symbol", kinds, settings.symbol(), Keyword::title);
        session.mapProperty()
                .map(map -> List.copyOf(map.style().art().keySet()))
                .subscribe((was, own) -> {
                    symbols.getItems()
                            .setAll(Stream.concat(kinds.stream(), own.stream()).toList());
                    // A symbol that has just been imported is the one wanted.
                    symbols.setValue(own.stream()
                            .filter(art -> !was.contains(art))
                            .findFirst()
                            .orElse(kinds.get(0)));
                });
        slider(
                Tool.Option.SIZE,
                "Radius, mm",
                Parameter.amount(
                        "radius",
                        ToolSettings.MIN_RADIUS_MM,
                        ToolSettings.MAX_RADIUS_MM,
                        7,
                        "Brush radius on the sheet; [ and ] change it"),
                settings.radius());
        slider(
                Tool.Option.AMOUNT,
                "Height, m",
                Parameter.amount("amount", 10, 3000, 500, "Metres that a stroke adds or takes away"),
                settings.amount());
        CheckBox exact = ControlFactory.described(
                new CheckBox("Exact stroke"),
                "Exact stroke",
                "Keep the stroke as drawn, instead of making it look natural");
        exact.setId("exact");
        exact.selectedProperty().bindBidirectional(settings.exact());
        add(Tool.Option.EXACT, exact);
        CheckBox found =
                ControlFactory.described(new CheckBox("New realm"), "New realm", "The next stroke founds a realm");
        found.setId("new-realm");
        found.selectedProperty().bindBidirectional(settings.newRealm());
        add(Tool.Option.NEW_REALM, found);
        Button art = ControlFactory.button("Choose art…", "Browse your art packs", activeTool::chooseArt);
        art.setId("choose-art");
        add(Tool.Option.ART, art);
        activeTool.groups().values().stream()
                .flatMap(List::stream)
                .forEach(tool -> PlayToolOptions.of(tool, session).ifPresent(controls -> {
                    controls.visibleProperty().bind(activeTool.activeProperty().isEqualTo(tool));
                    controls.managedProperty().bind(controls.visibleProperty());
                    getChildren().add(controls);
                }));
    }

    private <T> ComboBox<T> choice(
            Tool.Option option,
            String name,
            List<T> options,
            javafx.beans.property.Property<T> value,
            Function<T, String> title) {
        ComboBox<T> box = ControlFactory.choice(
                name,
                options,
                value.getValue(),
                title,
                chosen -> value.setValue(chosen == null ? options.get(0) : chosen));
        box.setId("option-" + Keyword.of(option));
        add(option, new Label("", box));
        return box;
    }

    private void slider(Tool.Option option, String title, Parameter.Amount amount, DoubleProperty value) {
        Consumer<String> set = text -> value.set(Double.parseDouble(text));
        NumberViewModel number = new NumberViewModel(amount, pendingTextEdits);
        NumberSlider slider = new NumberSlider(number);
        slider.setPrefWidth(190);
        value.subscribe(now -> number.show(Math.rint(now.doubleValue() * 10) / 10, set, set));
        add(option, new Label(title, slider));
    }

    private void add(Tool.Option option, Labeled control) {
        control.setContentDisplay(ContentDisplay.RIGHT);
        control.visibleProperty()
                .bind(activeTool
                        .activeProperty()
                        .map(tool -> tool.card().options().contains(option)));
        control.managedProperty().bind(control.visibleProperty());
        getChildren().add(control);
    }
}
