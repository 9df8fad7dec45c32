package strandline.editor.panels;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.drawings.DrawingGroupsPanel;
import strandline.editor.drawings.DrawingGroupsViewModel;
import strandline.editor.models.EditsViewModel;
import strandline.editor.models.HistoryViewModel;
import strandline.editor.models.LayersViewModel;
import strandline.editor.models.NamesViewModel;
import strandline.editor.models.RecipeViewModel;
import strandline.editor.models.SelectionViewModel;
import strandline.editor.models.SheetsViewModel;
import strandline.editor.models.StyleViewModel;
import strandline.editor.session.MapSession;
import strandline.editor.tools.ActiveTool;
import strandline.editor.viewport.Viewport;

/** The layer list over the inspector's tabs. It gives each panel its view model. */
public final class SidePanel {
    private final MapSession session;
    private final ActiveTool activeTool;
    private final Viewport viewport;
    private final NamesViewModel names;
    private final NamesPanel namesPanel;

    @FXML
    private ToggleButton layersHeading;

    @FXML
    private FontIcon fold;

    @FXML
    private VBox layers;

    @FXML
    private Button misfits;

    @FXML
    private TabPane tabs;

    @FXML
    private Tab layerTab;

    @FXML
    private Tab selectionTab;

    @FXML
    private Tab styleTab;

    @FXML
    private Tab editsTab;

    @FXML
    private Tab namesTab;

    @FXML
    private Tab sheetsTab;

    @FXML
    private Tab historyTab;

    public SidePanel(MapSession session, ActiveTool activeTool, Viewport viewport) {
        this.session = session;
        this.activeTool = activeTool;
        this.viewport = viewport;
        names = new NamesViewModel(session, activeTool::find);
        namesPanel = new NamesPanel(names);
    }

    public Region load(SheetsViewModel sheets, BooleanProperty listUnfolded) {
        Region root = (Region) ControlFactory.load(this, "side.fxml");
        layersHeading.selectedProperty().bindBidirectional(listUnfolded);
        ControlBindings.offered(layers, listUnfolded);
        listUnfolded.subscribe(open -> fold.setIconLiteral(open ? "mdi2c-chevron-down" : "mdi2c-chevron-right"));
        layersHeading
                .textProperty()
                .bind(listUnfolded.flatMap(
                        open -> session.layerProperty().map(layer -> open ? "Layers" : "Layers: " + layer.title())));
        LayersViewModel list = new LayersViewModel(session);
        for (LayerId layer : LayerId.values()) {
            Node row = new LayerRow(list, layer).load();
            row.visibleProperty().bind(list.present(layer));
            row.managedProperty().bind(row.visibleProperty());
            // Also when the layer is chosen already, as it is after drawing on it.
            row.lookup("#layer-" + layer.keyword()).addEventHandler(ActionEvent.ACTION, click -> {
                if (selectionTab.isSelected()) show(layerTab);
            });
            layers.getChildren().add(row);
        }
        StyleViewModel style = new StyleViewModel(session);
        style.showingProperty().bind(styleTab.selectedProperty());
        VBox ofLayer = new VBox(new RecipePanel(new RecipeViewModel(session)).load());
        ToolArt.all(activeTool.settings(), session)
                .forEach(art -> ofLayer.getChildren().add(0, art.gallery(activeTool)));
        Node recipe = ControlFactory.scrolling(ofLayer);
        Node groups = ControlFactory.scrolling(new DrawingGroupsPanel(new DrawingGroupsViewModel(
                        session, activeTool.settings().drawing()))
                .load());
        layerTab.contentProperty()
                .bind(session.layerProperty().map(layer -> layer == LayerId.DRAWINGS ? groups : recipe));
        selectionTab.setContent(ControlFactory.scrolling(
                new SelectionPanel(new SelectionViewModel(session, activeTool.actions())).load()));
        styleTab.setContent(new StylePanel(style).load());
        editsTab.setContent(new EditsPanel(new EditsViewModel(session, viewport::reveal)).load());
        namesTab.setContent(namesPanel.load());
        sheetsTab.setContent(new SheetsPanel(sheets, activeTool).load());
        historyTab.setContent(new HistoryPanel(new HistoryViewModel(session)).load());
        misfits.textProperty().bind(names.warning());
        misfits.accessibleTextProperty().bind(misfits.textProperty());
        ControlBindings.offered(misfits, misfits.textProperty().isNotEmpty());

        session.selection().addListener((ListChangeListener<ItemId>) change -> followSelection());
        session.layerProperty().subscribe(chosen -> {
            if (selectionTab.isSelected()) tabs.getSelectionModel().select(layerTab);
        });
        return root;
    }

    /** Turns to what is selected, unless it was picked from a list in the panel, where the next may be picked too. */
    private void followSelection() {
        Node content = tabs.getSelectionModel().getSelectedItem().getContent();
        boolean inList = Stream.iterate(tabs.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .anyMatch(content::equals);
        if (session.selection().isEmpty()) {
            if (selectionTab.isSelected()) tabs.getSelectionModel().select(layerTab);
        } else if (layerTab.isSelected() || !inList) {
            tabs.getSelectionModel().select(selectionTab);
        }
    }

    /** The search field would keep Undo's keys, and undoing is the usual answer to a misfit. */
    @FXML
    void showMisfits() {
        names.searchProperty().set("");
        tabs.getSelectionModel().select(namesTab);
    }

    public List<Tab> tabs() {
        return List.copyOf(tabs.getTabs());
    }

    public void show(Tab tab) {
        tabs.getSelectionModel().select(tab);
    }

    public void showLayer(LayerId layer) {
        session.layerProperty().set(layer);
        show(layerTab);
    }

    /** Turns to a generator's setting, in whichever tab has it, and gives its control the focus. */
    public void showSetting(LayerId layer, String name) {
        showLayer(layer);
        tabs.applyCss();
        tabs.layout();
        for (Tab tab : tabs.getTabs()) {
            Node control = Stream.of("#field-", "#choice-", "#option-")
                    .map(kind -> tab.getContent().lookup(kind + name))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (control == null) continue;
            show(tab);
            control.requestFocus();
            return;
        }
    }

    public void find() {
        tabs.getSelectionModel().select(namesTab);
        namesPanel.focusSearch();
    }
}
