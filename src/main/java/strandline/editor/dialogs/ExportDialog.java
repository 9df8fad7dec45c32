package strandline.editor.dialogs;

import static strandline.io.export.ExportCapability.ATLAS;
import static strandline.io.export.ExportCapability.DRAWING;
import static strandline.io.export.ExportCapability.ENLARGE;
import static strandline.io.export.ExportCapability.HEIGHTMAP;
import static strandline.io.export.ExportCapability.PAGES;
import static strandline.io.export.ExportCapability.PIXELS;
import static strandline.io.export.ExportCapability.SHEET_COORDINATES;
import static strandline.io.export.ExportCapability.WHOLE_CELLS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javax.print.PrintService;
import org.controlsfx.control.CheckComboBox;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.document.sheet.PaperSizes;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.MapSession;
import strandline.editor.storage.UserSettings;
import strandline.generate.Parameter;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportOptions;
import strandline.io.export.Exporter;
import strandline.io.export.PrintProblem;

/** Export and Print: the options that apply to the chosen format, beside a live preview of the pages. */
public final class ExportDialog {
    private static final String ONE_PAGE = "One page";
    private static final String FIT = "Fit ";
    private static final List<String> SIZINGS =
            List.of("Dots to the inch", "Pixels wide", "Pixels a cell, for a tabletop");

    private final Exporter exporter;
    private final Project project;
    private final MapDocument map;
    private final Box inView;
    private final boolean seenAsPlayers;
    private final UserSettings settings;
    private final ExportPreview preview;
    private final CheckComboBox<String> layers =
            new CheckComboBox<>(FXCollections.observableArrayList(ExportExtent.layerNames()));
    private final ExportPurposeControls finish;
    private final ExportProblemList problemList;
    private final Consumer<PrintProblem> goTo;
    private @Nullable PrintProblem clicked;
    private String posterPaper = "";

    @FXML
    private VBox form;

    @FXML
    private ComboBox<ExportFormat> format;

    @FXML
    private ComboBox<PrintService> printer;

    @FXML
    private ComboBox<String> pages;

    @FXML
    private ComboBox<String> sizing;

    @FXML
    private TextField overlap;

    @FXML
    private TextField bleed;

    @FXML
    private TextField size;

    @FXML
    private TextField enlarge;

    @FXML
    private CheckBox gazetteer;

    @FXML
    private CheckBox allSheets;

    @FXML
    private CheckBox heightmap;

    @FXML
    private CheckBox hideGrid;

    @FXML
    private CheckBox player;

    @FXML
    private CheckBox region;

    @FXML
    private CheckBox onSheet;

    @FXML
    private HBox layersRow;

    @FXML
    private VBox result;

    @FXML
    private Label problem;

    /** What was chosen; there is a printer only when printing. */
    public record Choice(ExportFormat format, @Nullable PrintService printer, ExportOptions options) {}

    /** {@code inView} is the part of the sheet that the window shows, offered as the region. {@code goTo} is given a problem that was clicked, once the dialog has closed. */
    public ExportDialog(MapSession session, Box inView, UserSettings settings, Consumer<PrintProblem> goTo) {
        this.goTo = goTo;
        problemList = new ExportProblemList(session, this::closeFor);
        this.settings = settings;
        preview = new ExportPreview(session, this::refuse);
        finish = new ExportPurposeControls(session.context().picker(), this::refresh);
        exporter = session.services().exporter();
        project = session.project();
        map = project.map();
        seenAsPlayers = session.asPlayersProperty().get();
        this.inView = inView.intersection(map.sheet().bounds());
    }

    /** With printers it is the Print dialog, and without, Export. */
    public Optional<Choice> show(Window owner, List<PrintService> printers) {
        Node content = ControlFactory.load(this, "export.fxml");
        boolean printing = !printers.isEmpty();
        List<ExportFormat> formats =
                printing ? List.of(exporter.printFormat()) : exporter.formats().all();
        ControlFactory.fill(format, formats, formats.get(0), ExportFormat::title);
        if (printing) ControlFactory.fill(printer, printers, printers.get(0), PrintService::getName);
        ControlFactory.fill(
                pages,
                List.of(
                        ONE_PAGE,
                        FIT + "A4",
                        FIT + "Letter",
                        FIT + "A3",
                        FIT + "Tabloid",
                        "A4",
                        "Letter",
                        "A3",
                        "Tabloid"),
                printing ? "A4" : ONE_PAGE,
                paper -> paper.equals(ONE_PAGE)
                        ? "One page at true size"
                        : paper.startsWith(FIT)
                                ? "Fit on one " + paper.substring(FIT.length()) + " page"
                                : "Poster on " + paper + " pages");
        ControlFactory.fill(sizing, SIZINGS, SIZINGS.get(0), text -> text);
        layers.setAccessibleText("Only these layers");
        layers.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> layers.getCheckModel().isEmpty() ? "All" : null,
                        layers.getCheckModel().getCheckedItems()));
        layers.setMaxWidth(230);
        layers.setPrefWidth(230);
        layersRow.getChildren().add(layers);
        form.getChildren().add(finish);
        addPreviewAndProblems();
        finish.shopProperty().subscribe(shop -> {
            if (shop && bleed.getText().strip().matches("0*(mm|in)?")) bleed.setText("0.125in");
        });
        offer(format.getParent(), !printing);
        offer(printer.getParent(), printing);
        sizing.valueProperty()
                .subscribe(chosen -> size.setText(List.of("300", "4096", "auto").get(SIZINGS.indexOf(chosen))));
        Stream.of(format, pages, sizing).forEach(box -> box.valueProperty().subscribe(this::refresh));
        Stream.of(overlap, bleed, size, enlarge)
                .forEach(field -> field.textProperty().subscribe(this::refresh));
        Stream.of(gazetteer, allSheets, heightmap, hideGrid, player, region, onSheet)
                .forEach(box -> box.selectedProperty().subscribe(this::refresh));
        layers.getCheckModel().getCheckedItems().subscribe(this::refresh);
        // The part in view and the layers belong to one export, and Print has pages of its own.
        RememberedControls rememberedControls = new RememberedControls(
                settings,
                printing ? "print." : "",
                printing
                        ? List.of(pages, overlap, gazetteer, player)
                        : Stream.concat(
                                        Stream.<Control>of(
                                                format, pages, sizing, size, overlap, bleed, enlarge, gazetteer,
                                                hideGrid, player, onSheet),
                                        finish.remembered().stream())
                                .toList());
        rememberedControls.restore();
        if (seenAsPlayers) player.setSelected(true);
        allSheets.selectedProperty().subscribe(this::pageForAtlas);
        refresh();
        boolean go = DialogPrompts.form(
                        owner,
                        printing ? "Print" : "Export",
                        printing ? "Print" : "Export…",
                        content,
                        problem.textProperty().isNotEmpty())
                .showAndWait()
                .orElse(false);
        preview.cancel();
        problemList.clear();
        // Whoever leaves to mend a problem comes back to the same options.
        if (go || clicked != null) rememberedControls.store();
        if (clicked != null) goTo.accept(clicked);
        return go ? Optional.of(new Choice(format.getValue(), printer.getValue(), options())) : Optional.empty();
    }

    private void addPreviewAndProblems() {
        result.getChildren().addAll(0, List.of(preview.load(), problemList));
        // A refusal takes the place of the list.
        problem.managedProperty().bind(problem.textProperty().isNotEmpty());
        problemList.managedProperty().bind(problem.textProperty().isEmpty());
    }

    private void closeFor(PrintProblem chosen) {
        clicked = chosen;
        form.getScene().getWindow().hide();
    }

    /** A poster's pages are no use to an atlas, and come back without it. */
    private void pageForAtlas(boolean atlas) {
        if (atlas && isPoster()) {
            posterPaper = pages.getValue();
            pages.setValue(FIT + posterPaper);
        } else if (!atlas) {
            if (pages.getValue().equals(FIT + posterPaper)) pages.setValue(posterPaper);
            posterPaper = "";
        }
    }

    private static void offer(Node control, boolean offered) {
        control.setVisible(offered);
        control.setManaged(offered);
    }

    private ExportOptions options() {
        ExportFormat chosen = format.getValue();
        int by = !chosen.can(PIXELS) ? -1 : SIZINGS.indexOf(sizing.getValue());
        String amount = size.getText().strip();
        ExportOptions.Pixels picture = new ExportOptions.Pixels(
                by == 0 ? number("The resolution", amount, 1, 20_000) : 300,
                by == 1 ? (int) number("The width", amount, 1, 1e6) : null,
                by == 2
                        ? (amount.equalsIgnoreCase("auto") ? 0 : (int) number("Pixels a cell", amount, 1, 10_000))
                        : null);
        boolean poster = isPoster();
        ExportOptions.Pages paging = !chosen.can(PAGES)
                ? ExportOptions.USUAL.pages()
                : new ExportOptions.Pages(
                        poster ? pages.getValue() : null,
                        poster ? PaperSizes.length(overlap.getText()) : 0,
                        poster ? 0 : PaperSizes.length(bleed.getText()),
                        gazetteer.isSelected() && !finish.isForAShop());
        ExportExtent exportExtent = new ExportExtent(
                player.isSelected(),
                region.isSelected() ? inView : null,
                chosen.can(ENLARGE) ? number("The enlargement", enlarge.getText(), 0.1, 20) : 1,
                chosen.can(DRAWING) ? Set.copyOf(layers.getCheckModel().getCheckedItems()) : Set.of(),
                hideGrid.isVisible() && hideGrid.isSelected());
        ExportOptions options = new ExportOptions(
                        picture,
                        paging.ofAllSheets(allSheets.isVisible() && allSheets.isSelected()),
                        exportExtent,
                        chosen.can(HEIGHTMAP) && heightmap.isSelected(),
                        onSheet.isSelected())
                .with(finish.value());
        return isFitted() ? options.fittedTo(pages.getValue().substring(FIT.length()), map.sheet()) : options;
    }

    private boolean isFitted() {
        return format.getValue().can(PAGES)
                && !finish.isForAShop()
                && pages.getValue().startsWith(FIT);
    }

    private boolean isPoster() {
        return !finish.isForAShop()
                && !pages.getValue().equals(ONE_PAGE)
                && !pages.getValue().startsWith(FIT);
    }

    private static double number(String name, String text, double low, double high) {
        return Double.parseDouble(Parameter.amount(name, low, high, low, "").checked(text));
    }

    private void refresh() {
        ExportFormat chosen = format.getValue();
        finish.offerFor(
                chosen, PlayGrid.of(map).isPresent(), printer.getParent().isVisible());
        boolean poster = isPoster();
        if (chosen.can(WHOLE_CELLS)) sizing.setValue(SIZINGS.get(2));
        sizing.setDisable(chosen.can(WHOLE_CELLS));
        Stream.of(pages.getParent(), gazetteer)
                .forEach(control -> offer(control, chosen.can(PAGES) && !finish.isForAShop()));
        offer(layersRow, chosen.can(DRAWING));
        offer(enlarge.getParent(), chosen.can(ENLARGE) && !isFitted());
        offer(overlap.getParent(), chosen.can(PAGES) && poster);
        offer(bleed.getParent(), chosen.can(PAGES) && !poster && !isFitted());

        offer(sizing.getParent(), chosen.can(PIXELS));
        offer(
                allSheets,
                chosen.can(ATLAS) && !finish.isForAShop() && project.sheets().size() > 1);
        offer(heightmap, chosen.can(HEIGHTMAP));
        offer(hideGrid, chosen.can(DRAWING) && PlayGrid.of(map).isPresent());
        offer(onSheet, chosen.can(SHEET_COORDINATES));
        try {
            ExportOptions options = options();
            exporter.check(map, chosen, options);
            problem.setText("");
            preview.show(chosen, options, finish.isProofed());
            problemList.check(chosen, options);
        } catch (Refusal | IllegalArgumentException e) {
            refuse(String.valueOf(e.getMessage()));
        }
    }

    private void refuse(String reason) {
        problem.setText(reason);
        problemList.clear();
    }
}
