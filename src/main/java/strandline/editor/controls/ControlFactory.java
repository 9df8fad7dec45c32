package strandline.editor.controls;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small builders that give every control a tooltip and an accessible name. */
public final class ControlFactory {
    private ControlFactory() {}

    public static <C extends Control> C described(C control, String name, String help) {
        Tooltip tooltip = new Tooltip(help);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(320);
        tooltip.setShowDelay(javafx.util.Duration.millis(400));
        control.setTooltip(tooltip);
        control.setAccessibleText(name);
        return control;
    }

    public static Button iconButton(String icon, String name, Runnable action) {
        Button button = described(new Button("", new FontIcon(icon)), name, name);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, "compact");
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String text, String help, Runnable action) {
        Button button = described(new Button(text), text, help);
        button.setMinWidth(Control.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static CheckBox check(String text, boolean selected, Consumer<Boolean> changed) {
        CheckBox box = new CheckBox(text);
        box.setSelected(selected);
        box.setOnAction(event -> changed.accept(box.isSelected()));
        return box;
    }

    public static <T> ComboBox<T> choice(
            String name, List<T> options, T value, Function<T, String> title, Consumer<T> chosen) {
        ComboBox<T> box = new ComboBox<>();
        box.setAccessibleText(name);
        box.setMaxWidth(Double.MAX_VALUE);
        fill(box, options, value, title);
        box.setOnAction(event -> chosen.accept(box.getValue()));
        return box;
    }

    public static <T> void fill(ComboBox<T> box, List<T> options, @Nullable T value, Function<T, String> title) {
        box.getItems().setAll(options);
        box.setVisibleRowCount(14);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : title.apply(option);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        box.setValue(value);
    }

    public static HBox row(String title, Node... fields) {
        Label label = new Label(title);
        label.getStyleClass().add("form-caption");
        label.setLabelFor(fields[0]);
        HBox row = new HBox(6, label);
        row.getChildren().addAll(fields);
        row.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(fields[0], Priority.ALWAYS);
        return row;
    }

    /** A row whose caption has a tooltip. */
    public static HBox row(String title, String help, Node... fields) {
        HBox row = row(title, fields);
        described((Label) row.getChildren().get(0), title, help);
        return row;
    }

    /** The heading of a group of rows. */
    public static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("form-heading");
        return label;
    }

    /** Gives a root the stylesheet of panels and dialogs. */
    public static <P extends Parent> P styled(P root) {
        root.getStylesheets()
                .add(Objects.requireNonNull(ControlFactory.class.getResource("panels.css"))
                        .toExternalForm());
        return root;
    }

    public static Label note(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Control.USE_PREF_SIZE);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        return label;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** A list whose cells show a text, or a node, for each item. */
    public static <T> void cells(ListView<T> list, BiConsumer<ListCell<T>, T> show) {
        list.getStyleClass().add(Styles.DENSE);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setText(null);
                setGraphic(null);
                setTooltip(null);
                setOpacity(1);
                if (!empty && item != null) show.accept(this, item);
            }
        });
    }

    /** Loads an FXML file that lies beside its controller's class. */
    public static Parent load(Object controller, String file) {
        FXMLLoader loader = new FXMLLoader(controller.getClass().getResource(file));
        loader.setControllerFactory(type -> controller);
        try {
            return styled(loader.<Parent>load());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes no more text than the map can hold, so that none is typed only to be refused. */
    public static void limit(TextInputControl field, int characters) {
        field.setTextFormatter(
                new TextFormatter<String>(change -> change.getControlNewText().length() <= characters ? change : null));
    }
}
