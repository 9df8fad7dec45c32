package strandline.document.coastline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.Strokes;
import strandline.document.Tag;
import strandline.geometry.Box;
import strandline.geometry.Limits;
import strandline.geometry.Line;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.Region;

/** A hand edit of the coastline. {@code exact} keeps a stroke as drawn; otherwise it takes on the shore's roughness. */
public sealed interface CoastGesture extends Edit {
    Box bounds();

    CoastGesture shifted(Point by);

    /** A gesture that reshapes whatever shore lies under it, rather than claiming ground. */
    sealed interface Shaping extends CoastGesture {}

    /** Lassoes land. */
    @Tag("add-land")
    record AddLand(Line outline, boolean exact) implements CoastGesture {
        public AddLand {
            Strokes.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public AddLand shifted(Point by) {
            return new AddLand(outline.shifted(by), exact);
        }
    }

    /** Lassoes water. */
    @Tag("carve-water")
    record CarveWater(Line outline, boolean exact) implements CoastGesture {
        public CarveWater {
            Strokes.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public CarveWater shifted(Point by) {
            return new CarveWater(outline.shifted(by), exact);
        }
    }

    /** Brushes land. */
    @Tag("paint-land")
    record PaintLand(Line path, double radius, boolean exact) implements CoastGesture {
        public PaintLand {
            Strokes.check(path, radius);
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius);
        }

        @Override
        public PaintLand shifted(Point by) {
            return new PaintLand(path.shifted(by), radius, exact);
        }
    }

    /** Brushes water. */
    @Tag("paint-water")
    record PaintWater(Line path, double radius, boolean exact) implements CoastGesture {
        public PaintWater {
            Strokes.check(path, radius);
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius);
        }

        @Override
        public PaintWater shifted(Point by) {
            return new PaintWater(path.shifted(by), radius, exact);
        }
    }

    /** Replaces the stretch of shore between the path's ends with the path. */
    @Tag("redraw-shore")
    record RedrawShore(Line path, boolean exact) implements CoastGesture {
        public RedrawShore {
            Strokes.check(path);
        }

        @Override
        public Box bounds() {
            return path.bounds();
        }

        @Override
        public RedrawShore shifted(Point by) {
            return new RedrawShore(path.shifted(by), exact);
        }
    }

    /** A rough outline that the layer's generator turns into a detailed coast, afresh with each seed. */
    @Tag("sketch-coast")
    record SketchCoast(Line outline) implements CoastGesture {
        public SketchCoast {
            Strokes.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public SketchCoast shifted(Point by) {
            return new SketchCoast(outline.shifted(by));
        }
    }

    /** Keeps everything inside the outline through any new seed or setting. */
    @Tag("lock-area")
    record LockArea(Line outline) implements CoastGesture {
        public LockArea {
            Strokes.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public LockArea shifted(Point by) {
            return new LockArea(outline.shifted(by));
        }
    }

    /** Moves, turns (degrees clockwise), scales or copies the island or lake at a point. */
    @Tag("transform-shape")
    record TransformShape(
            Point at,
            @Nullable Point by,
            @Nullable Double turn,
            @Nullable Double scale,
            boolean copy) implements CoastGesture {
        public TransformShape {
            Strokes.check(at);
            if (by != null) Strokes.check(by);
            Limits.checkIfGiven("turn", turn, -360, 360);
            Limits.checkIfGiven("scale", scale, 0.05, 20);
        }

        /** The motion of a shape, which turns about the middle of its bounds. */
        public Motion motion(Box shape) {
            return new Motion(
                    shape.centre(), by == null ? Point.ZERO : by, turn == null ? 0 : turn, scale == null ? 1 : scale);
        }

        @Override
        public Box bounds() {
            return Box.around(at, 0);
        }

        @Override
        public TransformShape shifted(Point offset) {
            return new TransformShape(at.plus(offset), by, turn, scale, copy);
        }
    }

    /** Sinks the island, or fills the lake, at a point. */
    @Tag("delete-shape")
    record DeleteShape(Point at) implements CoastGesture {
        public DeleteShape {
            Strokes.check(at);
        }

        @Override
        public Box bounds() {
            return Box.around(at, 0);
        }

        @Override
        public DeleteShape shifted(Point by) {
            return new DeleteShape(at.plus(by));
        }
    }

    /** Stamps a copied island, or a lake, exactly. */
    @Tag("paste-shape")
    record PasteShape(Region shape, boolean water) implements CoastGesture {
        public PasteShape {
            shape.rings().forEach(Strokes::check);
        }

        @Override
        public Box bounds() {
            return shape.bounds();
        }

        @Override
        public PasteShape shifted(Point by) {
            return new PasteShape(shape.shifted(by), water);
        }
    }

    /** Drags the shore near a point, less and less towards the radius. */
    @Tag("push-shore")
    record PushShore(Point from, Point to, double radius) implements Shaping {
        public PushShore {
            Strokes.check(Line.of(from, to), radius);
        }

        @Override
        public Box bounds() {
            return Box.of(List.of(from, to)).grown(radius);
        }

        @Override
        public PushShore shifted(Point by) {
            return new PushShore(from.plus(by), to.plus(by), radius);
        }
    }

    /** Moves the vertex at a point. */
    @Tag("move-point")
    record MovePoint(Point from, Point to) implements Shaping {
        public MovePoint {
            Strokes.check(Line.of(from, to));
        }

        @Override
        public Box bounds() {
            return Box.of(List.of(from, to)).grown(1);
        }

        @Override
        public MovePoint shifted(Point by) {
            return new MovePoint(from.plus(by), to.plus(by));
        }
    }

    /** Adds a vertex to the shore's nearest edge. */
    @Tag("insert-point")
    record InsertPoint(Point at) implements Shaping {
        public InsertPoint {
            Strokes.check(at);
        }

        @Override
        public Box bounds() {
            return Box.around(at, 3);
        }

        @Override
        public InsertPoint shifted(Point by) {
            return new InsertPoint(at.plus(by));
        }
    }

    /** Removes the vertex at a point. */
    @Tag("delete-point")
    record DeletePoint(Point at) implements Shaping {
        public DeletePoint {
            Strokes.check(at);
        }

        @Override
        public Box bounds() {
            return Box.around(at, 1);
        }

        @Override
        public DeletePoint shifted(Point by) {
            return new DeletePoint(at.plus(by));
        }
    }

    /** Brushes the shore smoother. */
    @Tag("smooth-shore")
    record SmoothShore(Line path, double radius) implements Shaping {
        public SmoothShore {
            Strokes.check(path, radius);
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius);
        }

        @Override
        public SmoothShore shifted(Point by) {
            return new SmoothShore(path.shifted(by), radius);
        }
    }

    /** Brushes the shore rougher. */
    @Tag("roughen-shore")
    record RoughenShore(Line path, double radius) implements Shaping {
        public RoughenShore {
            Strokes.check(path, radius);
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius);
        }

        @Override
        public RoughenShore shifted(Point by) {
            return new RoughenShore(path.shifted(by), radius);
        }
    }

    /** Gives the shore inside the outline new bays and points. */
    @Tag("reroll-shore")
    record RerollShore(Line outline, @Nullable String seed) implements Shaping {
        public RerollShore {
            Strokes.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public RerollShore shifted(Point by) {
            return new RerollShore(outline.shifted(by), seed);
        }
    }
}
