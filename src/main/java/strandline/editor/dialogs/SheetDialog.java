package strandline.editor.dialogs;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import strandline.document.Edit;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.edits.MapEdit;
import strandline.document.project.Project;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.FxImages;
import strandline.generate.GeneratorSettings;
import strandline.generate.Parameter;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.io.Services;

/** Changes the paper, the scale, or the margins of the sheet, beside a preview of the result. */
public final class SheetDialog {
    private static final double PREVIEW_WIDTH = 400;
    private static final double PREVIEW_HEIGHT = 300;

    private final Sheet sheet;
    private final Project project;
    private final Services services;
    private final LatestOnlyJob painter;

    /** The scale field shows this number rounded, and it stays exact until other text is typed. */
    private double kilometresPerMm;

    private String shownScale = "";
    private Units shownUnits = Units.MILES;

    @FXML
    private CheckBox fit;

    @FXML
    private StackPane picture;

    @FXML
    private ComboBox<String> paper;

    @FXML
    private CheckBox portrait;

    @FXML
    private CheckBox centre;

    @FXML
    private TextField scale;

    @FXML
    private Label scaleUnit;

    @FXML
    private ComboBox<String> units;

    @FXML
    private TextField left;

    @FXML
    private TextField top;

    @FXML
    private TextField right;

    @FXML
    private TextField bottom;

    @FXML
    private Label problem;

    public SheetDialog(MapSession session) {
        project = session.project();
        sheet = project.map().sheet();
        services = session.services();
        painter = session.latest();
    }

    public Optional<List<Edit>> show(Window owner) {
        Node content = ControlFactory.load(this, "sheet.fxml");
        paper.getItems().setAll(PaperSizes.names());
        paper.setValue(PaperSizes.nameOf(sheet));
        paper.getEditor().setText(paper.getValue());
        portrait.setSelected(sheet.height() > sheet.width());
        kilometresPerMm = sheet.kilometresPerMm();
        ControlFactory.fill(
                ControlFactory.described(units, "Distances in", FurnitureGenerator.UNITS.help()),
                FurnitureGenerator.UNITS.options(),
                unitsOfTheMap(),
                Keyword::title);
        showScale();
        units.valueProperty().subscribe((was, now) -> {
            if (problem.getText().isEmpty()) kilometresPerMm = typedScale();
            showScale();
            check();
        });
        Stream.of(paper.getEditor(), scale, left, top, right, bottom)
                .forEach(field -> field.textProperty().subscribe(text -> check()));
        Stream.of(portrait, centre, fit).forEach(box -> box.selectedProperty().subscribe((was, now) -> check()));
        centre.disableProperty().bind(fit.selectedProperty());
        // A detail's scale follows from its parent's.
        scale.disableProperty()
                .bind(fit.selectedProperty()
                        .map(fitting -> fitting || project.map().isDetail()));
        boolean apply = DialogPrompts.form(
                        owner, "Sheet", "Apply", content, problem.textProperty().isNotEmpty())
                .showAndWait()
                .orElse(false);
        painter.cancel();
        return apply ? Optional.of(edits()) : Optional.empty();
    }

    private String unitsOfTheMap() {
        return new GeneratorSettings(project.map().furniture().recipe().settings()).text(FurnitureGenerator.UNITS);
    }

    /** The scale as the field shows it, for one kilometre to the millimetre. */
    private double scaleFactor() {
        return shownUnits.fromKilometres(shownUnits.isMetric() ? 10 : 25.4);
    }

    private void showScale() {
        shownUnits = Units.named(units.getValue());
        shownScale = new BigDecimal(kilometresPerMm * scaleFactor(), new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
        scale.setText(shownScale);
        scaleUnit.setText(shownUnits.distanceUnit() + (shownUnits.isMetric() ? " to the centimetre" : " to the inch"));
    }

    private double typedScale() {
        return scale.getText().equals(shownScale) ? kilometresPerMm : number(scale, 0.001, 5000) / scaleFactor();
    }

    private void check() {
        try {
            List<Edit> edits = edits();
            problem.setText("");
            picture.setOpacity(0.5);
            painter.start(
                    ui -> {
                        BufferedImage image = FxImages.thumbnail(
                                services.drawingBuilder()
                                        .draw(services.projectEditor()
                                                .apply(project, edits, early -> {})
                                                .map()),
                                2 * PREVIEW_WIDTH,
                                2 * PREVIEW_HEIGHT);
                        ui.execute(() -> {
                            picture.getChildren().setAll(FxImages.halved(image));
                            picture.setOpacity(1);
                        });
                    },
                    failure -> problem.setText(String.valueOf(failure.getMessage())));
        } catch (Refusal | IllegalArgumentException e) {
            problem.setText(e.getMessage());
        }
    }

    private List<Edit> edits() {
        String size = paper.getEditor().getText();
        PaperSizes.sheet(size, false);
        List<Edit> edits = new ArrayList<>(List.of(
                fit.isSelected()
                        ? new MapEdit.FitSheet(size, portrait.isSelected())
                        : new MapEdit.SetSheet(size, portrait.isSelected(), typedScale(), centre.isSelected()),
                new MapEdit.ExtendSheet(margin(left), margin(top), margin(right), margin(bottom))));
        if (!units.getValue().equals(unitsOfTheMap()))
            edits.add(new MapEdit.ChangeRecipes(
                    LayerId.FURNITURE,
                    null,
                    Map.of(LayerId.FURNITURE.keyword() + "." + Units.SETTING, units.getValue())));
        return edits;
    }

    private static double margin(TextField field) {
        return number(field, -Sheet.MAX_SIDE_MM, Sheet.MAX_SIDE_MM);
    }

    private static double number(TextField field, double low, double high) {
        String text = field.getText().strip().replace(',', '.');
        Parameter.amount(field.getAccessibleText(), low, high, low, "").checked(text);
        return Double.parseDouble(text);
    }
}
