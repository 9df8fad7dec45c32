package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import strandline.document.Units;
import strandline.document.elevation.HeightField;
import strandline.editor.aids.CanvasAids;
import strandline.editor.selection.Snapper;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;

/** Measures a distance in the world and on the paper, and shows the heights along it. */
final class RulerTool extends DragTool {
    private static final int PROFILE_STEPS = 150;

    private final MapSession session;
    private final CanvasAids aids;
    private Line measured = Line.EMPTY;
    private Optional<Snapper.Snap> snap = Optional.empty();

    RulerTool(Card card, MapSession session, CanvasAids aids) {
        super(card);
        this.session = session;
        this.aids = aids;
    }

    private String reading(double millimetres) {
        return Units.of(session.map())
                        .distance(millimetres * session.map().sheet().kilometresPerMm())
                + String.format(Locale.ROOT, " (%.1f mm on paper)", millimetres);
    }

    @Override
    public void press(Pointer pointer) {
        super.press(aimed(pointer.at(), pointer));
    }

    @Override
    Pointer aimed(Point start, Pointer pointer) {
        snap = aids.snapping().get() && !pointer.isFree()
                ? new Snapper(session.shownProperty().get(), List.of()).near(pointer.at(), pointer.pixel())
                : Optional.empty();
        return snap.map(found -> pointer.movedTo(found.at())).orElse(pointer);
    }

    @Override
    void finish(Point start, Pointer end) {
        snap = Optional.empty();
        measured = Line.of(start, end.at());
        if (measured.size() > 1) session.tell(reading(measured.length()));
    }

    @Override
    public boolean cancel() {
        snap = Optional.empty();
        measured = Line.EMPTY;
        return super.cancel();
    }

    @Override
    void paintDrag(ToolOverlay overlay, Point start, Point end) {
        overlay.line(Line.of(start, end), ToolOverlay.ACCENT);
        overlay.handle(start);
        overlay.handle(end);
        snap.ifPresent(found -> {
            found.paint(overlay);
            overlay.caption(found.target(), found.at());
        });
        String reading = reading(start.distance(end));
        if (!aids.profile().get() || start.equals(end)) {
            overlay.cards().beside(end, reading, List.of());
            return;
        }
        HeightField ground = session.map().elevation().heights();
        double[] heights = IntStream.rangeClosed(0, PROFILE_STEPS)
                .mapToDouble(step -> ground.at(start.towards(end, (double) step / PROFILE_STEPS)))
                .toArray();
        // Below the ruler's lower end, where it covers none of the line.
        overlay.cards().profile(end.y() >= start.y() ? end : start, reading, heights, Units.of(session.map()));
    }

    @Override
    void paintIdle(ToolOverlay overlay, @Nullable Pointer pointer) {
        if (measured.size() > 1) paintDrag(overlay, measured.first(), measured.last());
    }
}
