package strandline.editor.tools;

import atlantafx.base.controls.Card;
import org.jspecify.annotations.Nullable;
import strandline.document.coastline.CoastGesture;
import strandline.edit.coastline.ShoreVertexEdits;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;

/** Pushes and pulls the shore with a soft falloff. */
final class PushShoreTool extends DragTool {
    private final MapSession session;
    private final ToolSettings settings;

    PushShoreTool(Card card, MapSession session, ToolSettings settings) {
        super(card);
        this.session = session;
        this.settings = settings;
    }

    @Override
    void finish(Point start, Pointer end) {
        session.apply(new CoastGesture.PushShore(start, end.at(), settings.millimetres()));
    }

    @Override
    void paintDrag(ToolOverlay overlay, Point start, Point end) {
        CoastGesture.PushShore push = new CoastGesture.PushShore(start, end, settings.millimetres());
        Box reach = push.bounds();
        for (Line ring : session.map().land().near(reach).rings()) {
            Curves.runs(Curves.densified(ring, 1, reach), reach::contains)
                    .forEach(run -> overlay.line(ShoreVertexEdits.pushed(run, push), ToolOverlay.ACCENT));
        }
        overlay.circle(end, settings.millimetres(), ToolOverlay.ACCENT);
    }

    @Override
    void paintIdle(ToolOverlay overlay, @Nullable Pointer pointer) {
        if (pointer != null) overlay.circle(pointer.at(), settings.millimetres(), ToolOverlay.ACCENT);
    }
}
