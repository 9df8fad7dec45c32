package strandline.editor.aids;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.editor.viewport.PreviewLayer;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Point;

/** The words that go with the relief: the contours' interval, and the height under a ground tool. */
public record HeightReadout(MapDocument saved, PreviewLayer preview) {

    public void paint(ToolOverlay overlay, @Nullable Point point) {
        Units units = Units.of(saved);
        overlay.cards()
                .inCorner("Relief view · contours every " + units.height(preview.contourInterval())
                        + " · peaks and trees are hidden meanwhile");
        if (point == null || !saved.sheet().bounds().contains(point)) return;
        double was = saved.elevation().heights().at(point);
        double now = preview.map().elevation().heights().at(point);
        overlay.cards()
                .beside(
                        point,
                        now < 0 ? units.height(-now) + " deep" : units.height(now),
                        now == was || was < 0 ? List.of() : List.of("was " + units.height(was)));
    }
}
