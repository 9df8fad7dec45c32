package strandline.editor.drawings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import strandline.document.Keyword;
import strandline.document.drawings.DrawingLook;
import strandline.document.drawings.DrawingShape;
import strandline.draw.drawings.DrawingPainter;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.controls.NumberSlider;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.session.MapSession;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.style.Style;

/** The colour, width, dash and fill of a drawing, for the tool options and for the inspector. */
public final class LookControls {
    private static final Parameter.Amount PEN = Parameter.amount(
                    "pen-width", 0.1, 6, 0.6, "The width of the line on paper")
            .shownAs("Width", Measure.MILLIMETRES);
    private static final Parameter.Amount BROAD = Parameter.amount(
                    "broad-width", 0.5, 30, 7, "The width on paper of an arrow's tail, or of a wash's darker rim")
            .shownAs("Width", Measure.MILLIMETRES);

    private final ColourSwatches colours;
    private final NumberViewModel pen;
    private final NumberViewModel broad;
    private final ChoiceViewModel<DrawingLook.Dash> dash = new ChoiceViewModel<>(DrawingLook.Dash.SOLID);
    private final ChoiceViewModel<DrawingLook.Fill> fill = new ChoiceViewModel<>(DrawingLook.Fill.NONE);
    private final ObjectProperty<DrawingShape> shape = new SimpleObjectProperty<>(DrawingShape.LINE);
    private final String idPrefix;

    public LookControls(MapSession session, String idPrefix) {
        this.idPrefix = idPrefix;
        colours = new ColourSwatches(idPrefix);
        pen = new NumberViewModel(PEN, session.context().typing());
        broad = new NumberViewModel(BROAD, session.context().typing());
    }

    /** The options of the drawing tools, in one row. {@code inHand} is empty while another tool is. */
    public static Node forTools(
            DrawingSettings settings, MapSession session, ObservableValue<Optional<DrawingShape>> inHand) {
        LookControls controls = new LookControls(session, "pen-");
        HBox row = new HBox(8);
        row.setAlignment(Pos.CENTER_LEFT);
        row.getStyleClass().add("pen-options");
        row.getStylesheets().addAll(controls.colours.getStylesheets());
        row.getChildren().setAll(controls.rows());

        Runnable refresh = () -> inHand.getValue().ifPresent(shape -> {
            Consumer<LookChange> change = made -> settings.change(shape, session.map(), made);
            controls.show(
                    shape, settings.look(shape, session.map()), session.map().style(), change, change);
        });
        settings.onChange(refresh);
        session.mapProperty().subscribe(map -> refresh.run());
        inHand.subscribe(now -> refresh.run());
        ControlBindings.offered(row, inHand.map(Optional::isPresent));
        return row;
    }

    public List<Node> rows() {
        HBox thin = NumberSlider.row(pen);
        HBox thick = NumberSlider.row(broad);
        ObservableValue<Boolean> isBroad = shape.map(now -> now == DrawingShape.ARROW || now == DrawingShape.WASH);
        ControlBindings.offered(thick, isBroad);
        ControlBindings.offered(thin, isBroad.map(yes -> !yes));
        HBox filling = choice("Fill", "What lies inside the outline", fill);
        ControlBindings.offered(filling, shape.map(now -> now != DrawingShape.LINE));
        return List.of(colours, thin, thick, choice("Dash", "The pattern of the line or outline", dash), filling);
    }

    private <E extends Enum<E>> HBox choice(String title, String help, ChoiceViewModel<E> model) {
        ComboBox<E> box =
                ControlFactory.described(ControlBindings.choice(new ComboBox<>(), model, Keyword::title), title, help);
        box.setId(idPrefix + title.toLowerCase(Locale.ROOT));
        return ControlFactory.row(title, box);
    }

    /** {@code preview} hears of a width while its slider is dragged. */
    public void show(
            DrawingShape now,
            DrawingLook look,
            Style style,
            Consumer<LookChange> preview,
            Consumer<LookChange> change) {
        shape.set(now);
        colours.show(
                look.colour(),
                DrawingPainter.usualColour(style),
                colour -> change.accept(new LookChange(colour, null, null, null)));
        Function<String, LookChange> width = text -> new LookChange(null, Double.valueOf(text), null, null);
        for (NumberViewModel number : List.of(pen, broad))
            number.show(
                    Math.rint(look.width() * 100) / 100,
                    text -> preview.accept(width.apply(text)),
                    text -> change.accept(width.apply(text)));
        dash.show(
                look.dash(),
                List.of(DrawingLook.Dash.values()),
                other -> change.accept(new LookChange(null, null, Keyword.of(other), null)));
        fill.show(
                look.fill(),
                List.of(DrawingLook.Fill.values()),
                other -> change.accept(new LookChange(null, null, null, Keyword.of(other))));
    }
}
