package strandline.editor.panels;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import strandline.document.Units;
import strandline.editor.controls.ControlFactory;
import strandline.editor.controls.NumberSlider;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.drawings.LookControls;
import strandline.editor.session.MapSession;
import strandline.editor.tools.ActiveTool;
import strandline.editor.tools.DrawingTool;
import strandline.editor.tools.PlayToolOptions;
import strandline.editor.tools.Tool;
import strandline.editor.tools.ToolSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;

/** The active tool's name and the settings that it uses. */
public final class ToolOptions extends HBox {
    private final ActiveTool activeTool;
    private final MapSession session;

    public ToolOptions(ActiveTool activeTool, MapSession session) {
        super(14);
        this.activeTool = activeTool;
        this.session = session;
        ControlFactory.styled(this);
        setAlignment(Pos.CENTER_LEFT);
        ToolSettings settings = activeTool.settings();
        Label name = new Label();
        name.getStyleClass().add(Styles.TEXT_BOLD);
        name.textProperty()
                .bind(activeTool.activeProperty().map(tool -> tool.card().name()));
        getChildren().add(name);
        ToolArt.all(settings, session).forEach(art -> add(art.option(), captioned(art.caption(), art.picker())));
        slider(
                Tool.Option.SIZE,
                Parameter.amount(
                                "radius",
                                ToolSettings.MIN_RADIUS_MM,
                                ToolSettings.MAX_RADIUS_MM,
                                7,
                                "The brush's radius on paper; [ and ] change it")
                        .shownAs("Radius", Measure.MILLIMETRES),
                settings.radius());
        slider(
                Tool.Option.AMOUNT,
                Parameter.amount(
                                "amount",
                                10,
                                3000,
                                500,
                                "How far a stroke raises or lowers the ground, or the height that it brings it to")
                        .shownAs("Height", Measure.HEIGHT),
                settings.amount());
        add(Tool.Option.ROAD_KIND, WayToolOptions.roadKind(settings));
        add(
                Tool.Option.RIVER_WIDTH,
                WayToolOptions.riverWidth(settings, session.context().typing()));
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
        getChildren()
                .add(LookControls.forTools(
                        settings.drawing(), session, activeTool.activeProperty().map(DrawingTool::shapeOf)));
        activeTool.groups().values().stream()
                .flatMap(List::stream)
                .forEach(tool -> PlayToolOptions.of(tool, session).ifPresent(controls -> {
                    controls.visibleProperty().bind(activeTool.activeProperty().isEqualTo(tool));
                    controls.managedProperty().bind(controls.visibleProperty());
                    getChildren().add(controls);
                }));
    }

    private static Node captioned(String caption, Node control) {
        Label label = new Label(caption);
        label.setLabelFor(control);
        label.setMinWidth(USE_PREF_SIZE);
        HBox row = new HBox(label, control);
        row.getStyleClass().add("tool-option");
        return row;
    }

    private void slider(Tool.Option option, Parameter.Amount amount, DoubleProperty value) {
        Consumer<String> set = text -> value.set(Double.parseDouble(text));
        NumberViewModel number = new NumberViewModel(amount, session.context().typing());
        number.unitsProperty().bind(session.mapProperty().map(Units::of));
        NumberSlider slider = new NumberSlider(number);
        slider.setPrefWidth(190);
        value.subscribe(now -> number.show(Math.rint(now.doubleValue() * 10) / 10, set, set));
        add(option, captioned(amount.caption(), slider));
    }

    private void add(Tool.Option option, Node control) {
        control.visibleProperty()
                .bind(activeTool
                        .activeProperty()
                        .map(tool -> tool.card().options().contains(option)));
        control.managedProperty().bind(control.visibleProperty());
        getChildren().add(control);
    }
}
