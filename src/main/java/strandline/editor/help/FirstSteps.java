package strandline.editor.help;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.tools.ActiveTool;

/** The strip under the map that offers a newcomer the three steps: generate, correct and print. */
public final class FirstSteps {
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ActiveTool activeTool;
    private final BooleanProperty wanted;
    private final Runnable newMap;
    private final Runnable print;

    /** {@code wanted} is cleared when the strip is closed. */
    public FirstSteps(ActiveTool activeTool, BooleanProperty wanted, Runnable newMap, Runnable print) {
        this.activeTool = activeTool;
        this.wanted = wanted;
        this.newMap = newMap;
        this.print = print;
    }

    public Parent load() {
        Parent root = ControlFactory.load(this, "first-steps.fxml");
        ControlBindings.offered(root, shown);
        return root;
    }

    public void show() {
        shown.set(true);
    }

    /** For a start of the program: shows the steps unless they were ever closed. */
    public void offer() {
        shown.set(wanted.get());
    }

    @FXML
    void generate() {
        newMap.run();
    }

    @FXML
    void correct() {
        activeTool.groups().values().stream()
                .flatMap(List::stream)
                .filter(tool -> tool.card().id().equals("land-brush"))
                .forEach(activeTool.activeProperty()::set);
    }

    @FXML
    void print() {
        print.run();
    }

    @FXML
    void dismiss() {
        shown.set(false);
        wanted.set(false);
    }
}
