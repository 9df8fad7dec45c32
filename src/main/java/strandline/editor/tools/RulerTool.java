package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;

/** Measures a distance in the world and on the paper. */
final class RulerTool extends DragTool {
    private static final double KM_PER_MILE = 1.609344;

    private final MapSession session;
    private Line measured = Line.EMPTY;

    RulerTool(Card card, MapSession session) {
        super(card);
        this.session = session;
    }

    private String reading(double millimetres) {
        double kilometres = millimetres * session.map().sheet().kilometresPerMm();
        String world = kilometres < 1
                ? String.format(Locale.ROOT, "%.0f m, %.0f yards", 1000 * kilometres, 1760 * kilometres / KM_PER_MILE)
                : String.format(Locale.ROOT, "%.1f km, %.1f miles", kilometres, kilometres / KM_PER_MILE);
        return world + String.format(Locale.ROOT, " (%.1f mm on paper)", millimetres);
    }

    @Override
    void finish(Point start, Pointer end) {
        measured = Line.of(start, end.at());
        if (measured.size() > 1) session.tell(reading(measured.length()));
    }

    @Override
    public boolean cancel() {
        measured = Line.EMPTY;
        return super.cancel();
    }

    @Override
    void paintDrag(ToolOverlay overlay, Point start, Point end) {
        overlay.line(Line.of(start, end), ToolOverlay.ACCENT);
        overlay.handle(start);
        overlay.handle(end);
        overlay.caption(reading(start.distance(end)), end);
    }

    @Override
    void paintIdle(ToolOverlay overlay, @Nullable Pointer pointer) {
        if (measured.size() > 1) paintDrag(overlay, measured.first(), measured.last());
    }
}
