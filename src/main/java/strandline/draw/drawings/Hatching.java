package strandline.draw.drawings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import strandline.common.Scalars;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Parallel lines across an area. */
final class Hatching {
    private Hatching() {}

    /** They are counted from {@code anchor}, so that they move with the drawing. */
    static List<Line> across(Region area, Point anchor, double degrees, double pitch) {
        double angle = Math.toRadians(degrees);
        Map<Integer, List<Double>> crossings = new TreeMap<>();
        for (Line ring : area.rings()) {
            for (int i = 1; i < ring.size(); i++) {
                Point from = ring.point(i - 1).minus(anchor).turned(angle);
                Point to = ring.point(i).minus(anchor).turned(angle);
                int end = (int) Math.ceil(Math.max(from.y(), to.y()) / pitch);
                for (int row = (int) Math.ceil(Math.min(from.y(), to.y()) / pitch); row < end; row++)
                    crossings
                            .computeIfAbsent(row, key -> new ArrayList<>())
                            .add(Scalars.mix(from.x(), to.x(), (row * pitch - from.y()) / (to.y() - from.y())));
            }
        }
        List<Line> lines = new ArrayList<>();
        crossings.forEach((row, xs) -> {
            Collections.sort(xs);
            for (int i = 1; i < xs.size(); i += 2)
                lines.add(Line.of(
                        anchor.plus(new Point(xs.get(i - 1), row * pitch).turned(-angle)),
                        anchor.plus(new Point(xs.get(i), row * pitch).turned(-angle))));
        });
        lines.removeIf(line -> line.size() < 2);
        return lines;
    }
}
