package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.coastline.CoastGesture;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Point;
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
        shoreEdit(start, end).ifPresent(session::apply);
    }

    @Override
    Optional<Edit> shoreEdit(Point start, Pointer end) {
        return Optional.of(new CoastGesture.PushShore(start, end.at(), settings.millimetres()));
    }

    @Override
    void paintDrag(ToolOverlay overlay, Point start, Point end) {
        overlay.faint(Line.of(start, end), ToolOverlay.ACCENT);
        overlay.circle(end, settings.millimetres(), ToolOverlay.ACCENT);
    }

    @Override
    void paintIdle(ToolOverlay overlay, @Nullable Pointer pointer) {
        if (pointer != null) overlay.circle(pointer.at(), settings.millimetres(), ToolOverlay.ACCENT);
    }
}
