package strandline.editor.panels;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import strandline.document.Keyword;
import strandline.document.places.RoadKind;
import strandline.document.rivers.WaterItem;
import strandline.editor.controls.ControlFactory;
import strandline.editor.controls.NumberSlider;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.session.PendingTextEdits;
import strandline.editor.tools.ToolSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;

/** The controls that only the Road and River tools have. */
final class WayToolOptions {
    private static final Parameter.Amount WIDTH = Parameter.amount(
                    "river-width",
                    WaterItem.River.MIN_WIDTH_MM,
                    WaterItem.River.MAX_WIDTH_MM,
                    1.2,
                    "The width at the mouth; the river tapers towards its source")
            .shownAs("River width", Measure.MILLIMETRES);

    private WayToolOptions() {}

    static Label roadKind(ToolSettings settings) {
        ComboBox<RoadKind> kind = ControlFactory.choice(
                "Kind of road",
                List.of(RoadKind.values()),
                settings.roadKind().get(),
                Keyword::title,
                settings.roadKind()::set);
        kind.setId("option-road-kind");
        return new Label("", kind);
    }

    static Label riverWidth(ToolSettings settings, PendingTextEdits typing) {
        CheckBox chosen = ControlFactory.described(
                new CheckBox("Set the width"), "Set the width", "Otherwise the river gets a width that suits it");
        chosen.setId("option-sets-river-width");
        chosen.selectedProperty().bindBidirectional(settings.setsRiverWidth());
        NumberViewModel width = new NumberViewModel(WIDTH, typing);
        Consumer<String> set = text -> settings.riverWidth().set(Double.parseDouble(text));
        width.show(settings.riverWidth().get(), set, set);
        NumberSlider slider = new NumberSlider(width);
        slider.setPrefWidth(190);
        slider.disableProperty().bind(chosen.selectedProperty().not());
        HBox row = new HBox(8, chosen, slider);
        row.setAlignment(Pos.CENTER_LEFT);
        return new Label("", row);
    }
}
