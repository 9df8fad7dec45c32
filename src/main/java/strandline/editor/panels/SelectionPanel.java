package strandline.editor.panels;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import strandline.document.FeatureInfo;
import strandline.document.Keyword;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.controls.NumberSlider;
import strandline.editor.inspector.InspectorSection;
import strandline.editor.inspector.InspectorSections;
import strandline.editor.models.LetteringViewModel;
import strandline.editor.models.SelectionSummary;
import strandline.editor.models.SelectionViewModel;
import strandline.editor.thumbnails.ThumbnailPicker;
import strandline.editor.thumbnails.Thumbnails;
import strandline.style.LabelRole;

/** The Selection tab. */
final class SelectionPanel {
    private final SelectionViewModel model;

    @FXML
    private Node nameRow;

    @FXML
    private HBox typeRow;

    @FXML
    private HBox artRow;

    @FXML
    private Node lettering;

    @FXML
    private Node noRoom;

    @FXML
    private FlowPane align;

    @FXML
    private Node tintRow;

    @FXML
    private ColorPicker tint;

    @FXML
    private Node newName;

    @FXML
    private Node reroll;

    @FXML
    private Node release;

    @FXML
    private Node showOnParent;

    @FXML
    private Node delete;

    @FXML
    private TextField name;

    @FXML
    private TextArea notes;

    @FXML
    private TextArea playerNotes;

    @FXML
    private ComboBox<LabelRole> role;

    @FXML
    private HBox fontRow;

    @FXML
    private ColorPicker colour;

    @FXML
    private CheckBox capitals;

    @FXML
    private CheckBox hidden;

    @FXML
    private CheckBox secretName;

    @FXML
    private CheckBox secret;

    @FXML
    private VBox sections;

    @FXML
    private VBox letteringNumbers;

    @FXML
    private Node info;

    @FXML
    private Label heading;

    @FXML
    private Label kind;

    @FXML
    private VBox numbers;

    @FXML
    private Label hint;

    SelectionPanel(SelectionViewModel model) {
        this.model = model;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "selection.fxml");

        for (SelectionViewModel.Part part : SelectionViewModel.Part.values())
            ControlBindings.offered(nodeOf(part), model.offers(part));
        ControlFactory.limit(ControlBindings.text(name, model.name()), strandline.document.labels.Label.MAX_CHARACTERS);
        ControlFactory.limit(ControlBindings.text(notes, model.notes()), FeatureInfo.MAX_NOTES);
        ControlFactory.limit(ControlBindings.text(playerNotes, model.playerNotes()), FeatureInfo.MAX_NOTES);

        picker(typeRow, "place-type", "What kind of place this is", Thumbnails.places(model.session()), model.type());
        picker(
                artRow,
                "art",
                "Draw it with one of your own pictures",
                Thumbnails.symbols(model.session()),
                model.art());
        ControlBindings.check(secret, model.secret());
        ControlBindings.children(numbers, model.numbers(false), NumberSlider::row);
        ControlBindings.children(letteringNumbers, model.numbers(true), NumberSlider::row);
        heading.textProperty().bind(model.summary().map(SelectionSummary::heading));
        kind.textProperty().bind(model.summary().map(SelectionSummary::kind));
        ControlBindings.offered(kind, kind.textProperty().isNotEmpty());
        InspectorSections.all(model.session()).forEach(this::add);
        hint.textProperty().bind(model.hintProperty());
        ControlBindings.offered(hint, model.hintProperty().isNotEmpty());
        bindLettering(model.lettering());
        ControlBindings.colour(tint, model.tint());
        List<String> across = List.of("left", "center", "right");
        List<String> down = List.of("top", "center", "bottom");
        for (int i = 0; i < 3; i++) {
            double share = i / 2.0;
            align.getChildren()
                    .add(
                            1 + i,
                            aligner(
                                    "horizontal",
                                    across.get(i),
                                    () -> model.actions().align(share, null)));
            align.getChildren()
                    .add(aligner("vertical", down.get(i), () -> model.actions().align(null, share)));
        }
        return root;
    }

    private void add(InspectorSection section) {
        Node view = section.load();
        view.managedProperty().bind(view.visibleProperty());
        model.watch(selected -> view.setVisible(section.show(selected)));
        sections.getChildren().add(view);
        view.visibleProperty()
                .subscribe(shown ->
                        sections.setManaged(sections.getChildren().stream().anyMatch(Node::isVisible)));
    }

    private static <T> void picker(
            HBox row, String id, String help, Thumbnails<T> thumbnails, ChoiceViewModel<T> choice) {
        ThumbnailPicker<T> picker = ThumbnailPicker.of(thumbnails, choice);
        picker.setId(id);
        HBox.setHgrow(picker, Priority.ALWAYS);
        row.getChildren()
                .add(ControlFactory.described(picker, ((Label) row.getChildren().get(0)).getText(), help));
    }

    private void bindLettering(LetteringViewModel label) {
        ControlBindings.choice(role, label.role(), Keyword::title);
        picker(fontRow, "font", "The font of this name alone", Thumbnails.fonts(model.session()), label.font());
        ControlBindings.colour(colour, label.colour());
        ControlBindings.check(capitals, label.capitals());
        ControlBindings.check(hidden, label.hidden());
        ControlBindings.check(secretName, label.secret());
    }

    private static Node aligner(String way, String edge, Runnable action) {
        Button button = ControlFactory.iconButton(
                "mdi2a-align-" + way + "-" + edge,
                edge.equals("center") ? "Align the middles, " + way + "ly" : "Align the " + edge + " edges",
                action);
        button.setId("align-" + way + "-" + edge);
        return button;
    }

    private Node nodeOf(SelectionViewModel.Part part) {
        return switch (part) {
            case NAME -> nameRow;
            case PLACE -> typeRow;
            case ART -> artRow;
            case INFO -> info;
            case SECRET -> secret;
            case TINT -> tintRow;
            case ALIGN -> align;
            case LETTERING -> lettering;
            case NO_ROOM -> noRoom;

            case NEW_NAME -> newName;
            case REROLL -> reroll;
            case RELEASE -> release;
            case SHOW_ON_PARENT -> showOnParent;
            case DELETE -> delete;
        };
    }

    @FXML
    void putOnMap() {
        model.putOnMap();
    }

    @FXML
    void newName() {
        model.actions().newName();
    }

    @FXML
    void reroll() {
        model.actions().reroll();
    }

    @FXML
    void release() {
        model.actions().release();
    }

    @FXML
    void showOnParent() {
        model.actions().showOnParent();
    }

    @FXML
    void delete() {
        model.actions().delete();
    }
}
