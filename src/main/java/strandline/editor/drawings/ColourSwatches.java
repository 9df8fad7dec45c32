package strandline.editor.drawings;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import strandline.document.Keyword;
import strandline.document.drawings.DrawingColour;
import strandline.editor.controls.ControlFactory;
import strandline.style.Colour;

/** A button for the style's own colour, the commonest named colours, and a picker for any other. */
final class ColourSwatches extends HBox {
    private final Map<String, ToggleButton> buttons = new LinkedHashMap<>();
    private final ColorPicker other = new ColorPicker();
    private final Circle usual = dot(Colour.NONE);
    private Consumer<String> chosen = colour -> {};
    private boolean showing;

    ColourSwatches(String idPrefix) {
        setAlignment(Pos.CENTER_LEFT);
        getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("drawings.css"))
                        .toExternalForm());
        Text letter = new Text("A");
        letter.getStyleClass().add("auto-letter");
        add(
                DrawingColour.AUTO,
                idPrefix + "auto",
                "Automatic: the style's own colour, or hatching in the ink style",
                new StackPane(usual, letter));
        for (DrawingColour named : EnumSet.complementOf(EnumSet.of(DrawingColour.BROWN, DrawingColour.WHITE)))
            add(named.colour().toString(), idPrefix + Keyword.of(named), Keyword.title(named), dot(named.colour()));
        ControlFactory.described(other, "Another colour", "Any other colour").setId(idPrefix + "colour");
        other.getStyleClass().add("other-colour");
        other.setOnAction(event -> {
            if (!showing) chosen.accept("#" + other.getValue().toString().substring(2));
        });
        getChildren().add(other);
    }

    private static Circle dot(Colour colour) {
        Circle dot = new Circle(7, Color.web(colour.toString()));
        dot.getStyleClass().add("swatch-dot");
        return dot;
    }

    private void add(String word, String id, String name, Node graphic) {
        ToggleButton button = ControlFactory.described(new ToggleButton("", graphic), name, name);
        button.setId(id);
        button.getStyleClass().setAll("swatch");
        button.setOnAction(event -> {
            button.setSelected(true);
            chosen.accept(word);
        });
        buttons.put(word, button);
        getChildren().add(button);
    }

    /** {@code action} gets a colour as a script spells it. */
    void show(@Nullable Colour colour, Colour ofTheStyle, Consumer<String> action) {
        chosen = action;
        usual.setFill(Color.web(ofTheStyle.toString()));
        buttons.forEach(
                (word, button) -> button.setSelected(word.equals(Objects.toString(colour, DrawingColour.AUTO))));
        showing = true;
        other.setValue(Color.web(Objects.requireNonNullElse(colour, ofTheStyle).toString()));
        showing = false;
    }
}
