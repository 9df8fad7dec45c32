package strandline.editor.selection;

import java.util.List;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.drawings.FreeDrawing;
import strandline.document.labels.Label;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.shapes.Line;

/** The outlines of what is secret and of what is selected, kept between repaints. They lie over the map, so no export has them. */
public final class SelectionOutlines {
    public static final Color SECRET = Color.web("#8b2fc9");

    private @Nullable MapDocument surveyed;
    private List<Line> outlines = List.of();
    private @Nullable MapDocument selectedOn;
    private List<ItemId> ids = List.of();
    private List<Line> chosen = List.of();

    @SuppressWarnings("ReferenceEquality") // This runs with every move of the mouse.
    public List<Line> secrets(ItemPicker picker) {
        MapDocument map = picker.map();
        if (map != surveyed) {
            surveyed = map;
            outlines = map.items()
                    .filter(item -> !item.isScattered()
                            && !(item instanceof Landform)
                            && map.shows(item.layer())
                            && !(item instanceof FreeDrawing drawing && drawing.isHidden())
                            && map.isSecret(item)
                            && !(item instanceof Label label && !LabelPainter.isShown(label, map)))
                    .flatMap(item -> picker.outline(item.id()).stream())
                    .toList();
        }
        return outlines;
    }

    @SuppressWarnings("ReferenceEquality")
    public List<Line> selected(ItemPicker picker, List<ItemId> selection) {
        if (picker.map() != selectedOn || !selection.equals(ids)) {
            selectedOn = picker.map();
            ids = List.copyOf(selection);
            chosen = ids.stream().flatMap(id -> picker.outline(id).stream()).toList();
        }
        return chosen;
    }
}
