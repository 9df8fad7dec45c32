package strandline.editor.tools;

import atlantafx.base.controls.Card;
import org.jspecify.annotations.Nullable;
import strandline.document.coastline.CoastGesture;
import strandline.edit.coastline.ShoreShaping;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.Overlay;
import strandline.geometry.Box;
import strandline.geometry.Curves;
import strandline.geometry.Line;
import strandline.geometry.Point;

/** Pushes and pulls the shore with a soft falloff. */
final class PushTool extends DragTool {
    private final MapSession session;
    private final ToolSettings settings;

    PushTool(Card card, MapSession session, ToolSettings settings) {
        super(card);
        this.session = session;
        this.settings = settings;
    }

    @Override
    void finish(Point start, Pointer end) {
        session.apply(new CoastGesture.PushShore(start, end.at(), settings.millimetres()));
    }

    @Override
    void paintDrag(Overlay overlay, Point start, Point end) {
        CoastGesture.PushShore push = new CoastGesture.PushShore(start, end, settings.millimetres());
        Box reach = push.bounds();
        for (Line ring : session.map().land().near(reach).rings()) {
            Curves.runs(Curves.densified(ring, 1, reach), reach::contains)
                    .forEach(run -> overlay.line(ShoreShaping.pushed(run, push), Overlay.ACCENT));
        }
        overlay.circle(end, settings.millimetres(), Overlay.ACCENT);
    }

    @Override
    void paintIdle(Overlay overlay, @Nullable Pointer pointer) {
        if (pointer != null) overlay.circle(pointer.at(), settings.millimetres(), Overlay.ACCENT);
    }
}
