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

/** Outlines what is kept from players. It is drawn over the map, so no export has it. */
final class SecretMarks {
    private static final Color COLOUR = Color.web("#8b2fc9");

    private @Nullable MapDocument surveyed;
    private List<Line> outlines = List.of();

    @SuppressWarnings("ReferenceEquality") // This runs with every move of the mouse.
    void paint(Overlay overlay, Picker picker) {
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
}
