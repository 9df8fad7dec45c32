package strandline.editor.inspector;

import java.util.List;
import javafx.scene.Node;
import strandline.document.Item;

/** Controls that the inspector shows for some selections. To add one, list it in {@link InspectorSections}. */
public interface InspectorSection {
    /** Its controls. Called once. */
    Node load();

    /** Fills the controls from the selected items, whenever they or the map change. Returns false to be hidden. */
    boolean show(List<Item<?>> selected);
}
