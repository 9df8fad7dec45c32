package strandline.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightEdit;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionDifference;
import strandline.geometry.shapes.RegionIndex;

/** Where an edit changed the coast or the heights. Later layers repair only what lies close to it. */
public final class EditNeighbourhood {
    /** How far a repair may reach; with the size of a box and of a symbol, this stays within the promised 25 mm. */
    public static final double REACH_MM = 16;

    private static final double TILE_MM = 4;

    private final List<Box> shore;
    private final BoxIndex<Box> all;
    private final Box bounds;
    private final Lazy<RegionIndex> landBefore;
    private final Lazy<RegionIndex> landAfter;
    private final Box known;
    private final Box world;
    private final boolean repapered;
    /** The locked areas that the edit itself keeps out of, and so its repairs must. */
    private final Region sealed;

    public EditNeighbourhood(MapDocument before, MapDocument after) {
        this(before, after, false);
    }

    /** {@code repapered} says that the paper was changed; {@code before} has been shifted onto the new paper. */
    public EditNeighbourhood(MapDocument before, MapDocument after, boolean repapered) {
        this.repapered = repapered;
        shore = new ArrayList<>(RegionDifference.between(before.land(), after.land()));
        // An island that moves a little changes all over, though most of it stays land.
        changed(before.coastline().edits(), after.coastline().edits())
                .filter(edit -> edit.motion() != null && !repapered)
                .forEach(edit -> Stream.of(edit.land(), edit.water()).forEach(region -> shore.addAll(tiles(region))));
        List<Box> boxes = new ArrayList<>(shore);
        changed(before.elevation().edits(), after.elevation().edits())
                .map(HeightEdit::gesture)
                .forEach(stroke -> Curves.resampled(stroke.path(), 2)
                        .points()
                        .forEach(point -> boxes.add(Box.around(point, 0.7 * stroke.reach()))));
        all = new BoxIndex<>(boxes, box -> box);
        bounds = boxes.stream().reduce(Box.EMPTY, Box::union);
        landBefore = new Lazy<>(() -> new RegionIndex(before.land()));
        landAfter = new Lazy<>(() -> new RegionIndex(after.land()));
        known = before.world().bounds();
        world = after.world().bounds();
        boolean byHand = before.coastline().recipe().equals(after.coastline().recipe());
        sealed = after.coastline()
                .lockedArea()
                .filter(lock -> !byHand || boxes.stream().noneMatch(box -> lock.contains(box.centre())));
    }

    private static <T> Stream<T> changed(List<T> old, List<T> now) {
        if (old.equals(now)) return Stream.empty();
        Set<T> common = new HashSet<>(old);
        common.retainAll(new HashSet<>(now));
        return Stream.concat(old.stream(), now.stream()).filter(edit -> !common.contains(edit));
    }

    private static List<Box> tiles(Region region) {
        if (region.isEmpty()) return List.of();
        Lattice lattice = Lattice.covering(region.bounds(), TILE_MM);
        boolean[] inside = RegionRasteriser.of(region, lattice);
        return IntStream.range(0, inside.length)
                .filter(i -> inside[i])
                .mapToObj(i -> Box.around(lattice.point(i), TILE_MM / 2))
                .toList();
    }

    public boolean isEmpty() {
        return bounds.isEmpty();
    }

    public boolean shoreChanged() {
        return !shore.isEmpty();
    }

    public boolean paperChanged() {
        return repapered;
    }

    /** Whether the paper now shows ground that no paper has shown before. */
    public boolean widened() {
        return repapered && !known.equals(world);
    }

    /** The ground that had been seen before. */
    public Box known() {
        return known;
    }

    /** Whether a point lies beyond a side on which the world was widened. */
    public boolean isNew(Point point) {
        return widened() && !known.contains(world.nearest(point));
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

    /** Whether a point is in a locked area that no hand has changed. */
    public boolean isSealed(Point point) {
        return !sealed.isEmpty() && sealed.contains(point);
    }

    /** Whether a repair may change things at this point. */
    public boolean reaches(Point point) {
        return reaches(point, REACH_MM);
    }

    public boolean reaches(Point point, double reach) {
        return (all.meeting(Box.around(point, reach)).stream()
                                .anyMatch(box -> point.distance(box.nearest(point)) <= reach)
                        || flipped(point))
                && !isSealed(point);
    }

    public boolean holds(Box box) {
        return box.outline().points().stream().allMatch(this::reaches) && !isSealed(box.centre());
    }
}
