package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.ArrayList;
import java.util.List;
import strandline.geometry.Point;

/** A tool that records the path of one drag. */
abstract class PathRecordingTool implements Tool {
    /** The drag so far; empty between gestures. */
    final List<Point> points = new ArrayList<>();

    private final Card card;

    PathRecordingTool(Card card) {
        this.card = card;
    }

    @Override
    public Card card() {
        return card;
    }

    @Override
    public void press(Pointer pointer) {
        points.clear();
        points.add(pointer.at());
    }

    @Override
    public void drag(Pointer pointer) {
        if (!points.isEmpty() && points.get(points.size() - 1).distance(pointer.at()) >= 2 * pointer.pixel())
            points.add(pointer.at());
    }

    @Override
    public boolean cancel() {
        boolean drawing = !points.isEmpty();
        points.clear();
        return drawing;
    }
}
