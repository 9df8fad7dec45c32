package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.List;
import java.util.Optional;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.Edit;
import strandline.document.StrokeLimits;
import strandline.document.coastline.CoastGesture;
import strandline.edit.coastline.ShoreVertexEdits;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;

/** Drags, inserts and deletes single points of the shore. */
final class ShorePointTool extends DragTool {
    private static final double SHOWN_WITHIN_PX = 90;
    private static final double SHOWN_APART_PX = 5;

    private final MapSession session;

    ShorePointTool(Card card, MapSession session) {
        super(card);
        this.session = session;
    }

    private Optional<Point> vertex(Point at, double pixel) {
        return ShoreVertexEdits.nearestVertex(session.map().land(), at, 7 * pixel);
    }

    /** A longer pull takes more shore along, so that it makes a headland and no needle. */
    private static CoastGesture.MovePoint move(Point from, Point to) {
        return new CoastGesture.MovePoint(
                from, to, Scalars.rounded(Math.min(StrokeLimits.MAX_RADIUS_MM, 1 + 2.2 * from.distance(to))));
    }

    @Override
    void finish(Point start, Pointer end) {
        boolean dragged = start.distance(end.at()) > 2 * end.pixel();
        if (dragged) {
            shoreEdit(start, end).ifPresent(session::apply);
        } else if (end.shift() || end.alt()) {
            vertex(start, end.pixel()).ifPresent(at -> session.apply(new CoastGesture.DeletePoint(at)));
        } else if (end.clicks() == 2) {
            session.apply(new CoastGesture.InsertPoint(end.at()));
        }
    }

    @Override
    Optional<Edit> shoreEdit(Point start, Pointer end) {
        return vertex(start, end.pixel()).map(from -> move(from, end.at()));
    }

    @Override
    void paintDrag(ToolOverlay overlay, Point start, Point end) {
        vertex(start, overlay.pixel()).ifPresent(held -> {
            for (Line ring : session.map().land().near(Box.around(held, 0)).rings()) {
                List<Point> corners = ring.corners();
                int i = corners.indexOf(held);
                if (i < 0) continue;
                ShoreVertexEdits.drag(corners, i, move(held, end));
                overlay.line(Line.ring(corners), ToolOverlay.ACCENT);
            }
            overlay.handle(end);
        });
    }

    @Override
    void paintIdle(ToolOverlay overlay, @Nullable Pointer pointer) {
        if (pointer == null) return;
        double reach = SHOWN_WITHIN_PX * overlay.pixel();
        for (Line ring :
                session.map().land().near(Box.around(pointer.at(), reach)).rings()) {
            Point last = pointer.at().plus(2 * reach, 0);
            for (Point corner : ring.corners()) {
                if (corner.distance(pointer.at()) > reach || corner.distance(last) < SHOWN_APART_PX * overlay.pixel())
                    continue;
                overlay.dot(corner, 2, Color.WHITE, ToolOverlay.ACCENT);
                last = corner;
            }
        }
        vertex(pointer.at(), overlay.pixel()).ifPresent(overlay::handle);
    }
}
