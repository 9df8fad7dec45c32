package strandline.editor.tools;

import java.util.List;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.draw.labels.LabelPainter;
import strandline.editor.viewport.Overlay;
import strandline.geometry.Line;

/** The outlines of what is secret and of what is selected, kept between repaints. They lie over the map, so no export has them. */
final class Outlining {
    private static final Color COLOUR = Color.web("#8b2fc9");

    private @Nullable MapDocument surveyed;
    private List<Line> outlines = List.of();
    private @Nullable MapDocument selectedOn;
    private List<String> ids = List.of();
    private List<Line> chosen = List.of();

    @SuppressWarnings("ReferenceEquality") // This runs with every move of the mouse.
    void paintSecrets(Overlay overlay, Picker picker) {
        MapDocument map = picker.map();
        if (map != surveyed) {
            surveyed = map;
            outlines = map.items()
                    .filter(item -> !item.isSown()
                            && !(item instanceof Landform)
                            && map.shows(item.layer())
                            && map.isSecret(item)
                            && !(item instanceof Label label && !LabelPainter.isShown(label, map)))
                    .flatMap(item -> picker.outline(item.id()).stream())
                    .toList();
        }
        outlines.forEach(line -> overlay.dashed(line, COLOUR));
    }

    @SuppressWarnings("ReferenceEquality")
    List<Line> selected(Picker picker, List<String> selection) {
        if (picker.map() != selectedOn || !selection.equals(ids)) {
            selectedOn = picker.map();
            ids = List.copyOf(selection);
            chosen = ids.stream().flatMap(id -> picker.outline(id).stream()).toList();
        }
        return chosen;
    }
}
