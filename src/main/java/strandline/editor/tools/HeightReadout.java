package strandline.editor.tools;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.editor.viewport.PreviewLayer;
import strandline.editor.viewport.ToolOverlay;

/** The words that go with the relief: the contours' interval, and the height under a ground tool. */
record HeightReadout(MapDocument saved, PreviewLayer preview) {

    void paint(ToolOverlay overlay, @Nullable Pointer pointer) {
        Units units = Units.of(saved);
        overlay.cards()
                .inCorner("Relief view · contours every " + units.height(preview.contourInterval())
                        + " · peaks and trees are hidden meanwhile");
        if (pointer == null || !saved.sheet().bounds().contains(pointer.at())) return;
        double was = saved.elevation().heights().at(pointer.at());
        double now = preview.map().elevation().heights().at(pointer.at());
        overlay.cards()
                .beside(
                        pointer.at(),
                        now < 0 ? units.height(-now) + " deep" : units.height(now),
                        now == was || was < 0 ? List.of() : List.of("was " + units.height(was)));
    }
}
