package strandline.editor.tools;

import java.util.ArrayList;
import java.util.List;
import strandline.geometry.Point;

/** A tool that records the path of one drag. */
abstract class TracingTool implements Tool {
    /** The drag so far; empty between gestures. */
    final List<Point> points = new ArrayList<>();

    private final Card card;

    TracingTool(Card card) {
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
