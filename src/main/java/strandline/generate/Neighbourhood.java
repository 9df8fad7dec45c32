package strandline.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightEdit;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Curves;
import strandline.geometry.Difference;
import strandline.geometry.Lazy;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.RegionIndex;
import strandline.geometry.Scalars;

/** Where an edit changed the coast or the heights. Later layers repair only what lies close to it. */
public final class Neighbourhood {
    /** How far a repair may reach; with the size of a box and of a symbol, this stays within the promised 25 mm. */
    public static final double REACH_MM = 16;

    private final List<Box> shore;
    private final BoxIndex<Box> all;
    private final Box bounds;
    private final Lazy<RegionIndex> landBefore;
    private final Lazy<RegionIndex> landAfter;

    public Neighbourhood(MapDocument before, MapDocument after) {
        shore = Difference.between(before.land(), after.land());
        List<Box> boxes = new ArrayList<>(shore);
        List<HeightEdit> old = before.elevation().edits();
        List<HeightEdit> now = after.elevation().edits();
        if (!old.equals(now)) {
            Set<HeightEdit> common = new HashSet<>(old);
            common.retainAll(new HashSet<>(now));
            Stream.concat(old.stream(), now.stream())
                    .filter(edit -> !common.contains(edit))
                    .map(HeightEdit::gesture)
                    .forEach(stroke -> Curves.resampled(stroke.path(), 2)
                            .points()
                            .forEach(point -> boxes.add(Box.around(point, 0.7 * stroke.radius()))));
        }
        all = new BoxIndex<>(boxes, box -> box);
        bounds = boxes.stream().reduce(Box.EMPTY, Box::union);
        landBefore = new Lazy<>(() -> new RegionIndex(before.land()));
        landAfter = new Lazy<>(() -> new RegionIndex(after.land()));
    }

    public boolean isEmpty() {
        return bounds.isEmpty();
    }

    public boolean shoreChanged() {
        return !shore.isEmpty();
    }

    public Box bounds() {
        return bounds;
    }

    /** Small boxes along every stretch of shore that came or went. */
    public List<Box> shore() {
        return shore;
    }

    public RegionIndex land() {
        return landAfter.get();
    }

    /** Whether the point went from land to water or back. */
    public boolean flipped(Point point) {
        return shoreChanged()
                && bounds.contains(point)
                && landBefore.get().contains(point) != landAfter.get().contains(point);
    }

    public boolean touches(Box box) {
        return bounds.meets(box) && (!all.meeting(box).isEmpty() || flipped(box.centre()));
    }

    public boolean touches(Line line, double margin) {
        return bounds.meets(line.bounds().grown(margin))
                && Curves.resampled(line, 1).points().stream()
                        .anyMatch(point -> touches(Box.around(point, margin + 0.5)));
    }

    /** Whether a repair may change things at this point. */
    public boolean reaches(Point point) {
        return reaches(point, REACH_MM);
    }

    public boolean reaches(Point point, double reach) {
        return all.meeting(Box.around(point, reach)).stream().anyMatch(box -> gap(box, point) <= reach)
                || flipped(point);
    }

    public boolean holds(Box box) {
        return box.outline().points().stream().allMatch(this::reaches);
    }

    private static double gap(Box box, Point point) {
        return point.distance(new Point(
                Scalars.clamp(point.x(), box.minX(), box.maxX()), Scalars.clamp(point.y(), box.minY(), box.maxY())));
    }
}
