package strandline.document.coastline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.StrokeLimits;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** A hand edit of the coastline. {@code exact} keeps a stroke as drawn; otherwise it takes on the shore's roughness. */
public sealed interface CoastGesture extends Edit {
    Box bounds();

    CoastGesture moved(Motion motion);

    /** A gesture that reshapes whatever shore lies under it, rather than claiming ground. */
    sealed interface Shaping extends CoastGesture {}

    /** Lassoes land. */
    @JsonName("add-land")
    record AddLand(Line outline, boolean exact) implements CoastGesture {
        public AddLand {
            StrokeLimits.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public AddLand moved(Motion motion) {
            return new AddLand(outline.map(motion::apply), exact);
        }
    }

    /** Lassoes water. */
    @JsonName("carve-water")
    record CarveWater(Line outline, boolean exact) implements CoastGesture {
        public CarveWater {
            StrokeLimits.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public CarveWater moved(Motion motion) {
            return new CarveWater(outline.map(motion::apply), exact);
        }
    }

    /** Lassoes a lake, which keeps clear of the sea. A single point gives a small one. */
    @JsonName("add-lake")
    record AddLake(Line outline, boolean exact) implements CoastGesture {
        public AddLake {
            StrokeLimits.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds().grown(outline.closed().isRing() ? 0 : 8);
        }

        @Override
        public AddLake moved(Motion motion) {
            return new AddLake(outline.map(motion::apply), exact);
        }
    }

    /** Brushes land. */
    @JsonName("paint-land")
    record PaintLand(Line path, double radius, boolean exact) implements CoastGesture {
        public PaintLand {
            StrokeLimits.check(path, radius);
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius);
        }

        @Override
        public PaintLand moved(Motion motion) {
            return new PaintLand(path.map(motion::apply), StrokeLimits.scaled(radius, motion), exact);
        }
    }

    /** Brushes water. */
    @JsonName("paint-water")
    record PaintWater(Line path, double radius, boolean exact) implements CoastGesture {
        public PaintWater {
            StrokeLimits.check(path, radius);
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius);
        }

        @Override
        public PaintWater moved(Motion motion) {
            return new PaintWater(path.map(motion::apply), StrokeLimits.scaled(radius, motion), exact);
        }
    }

    /** Replaces the stretch of shore between the path's ends with the path. */
    @JsonName("redraw-shore")
    record RedrawShore(Line path, boolean exact) implements CoastGesture {
        public RedrawShore {
            StrokeLimits.check(path);
        }

        @Override
        public Box bounds() {
            return path.bounds();
        }

        @Override
        public RedrawShore moved(Motion motion) {
            return new RedrawShore(path.map(motion::apply), exact);
        }
    }

    /** A rough outline that the layer's generator turns into a detailed coast, afresh with each seed. */
    @JsonName("sketch-coast")
    record SketchCoast(Line outline) implements CoastGesture {
        public SketchCoast {
            StrokeLimits.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public SketchCoast moved(Motion motion) {
            return new SketchCoast(outline.map(motion::apply));
        }
    }

    /** Keeps everything inside the outline through any new seed or setting. */
    @JsonName("lock-area")
    record LockArea(Line outline) implements CoastGesture {
        public LockArea {
            StrokeLimits.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public LockArea moved(Motion motion) {
            return new LockArea(outline.map(motion::apply));
        }
    }

    /** Moves, turns (degrees clockwise), scales or copies the island or lake at a point. */
    @JsonName("transform-shape")
    record TransformShape(
            Point at,
            @Nullable Point by,
            @Nullable Double turn,
            @Nullable Double scale,
            boolean copy) implements CoastGesture {
        public TransformShape {
            StrokeLimits.check(at);
            if (by != null) StrokeLimits.check(by);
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
        public TransformShape moved(Motion motion) {
            return new TransformShape(
                    motion.apply(at),
                    by == null ? null : motion.applyToVector(by).rounded(),
                    turn != null && motion.mirrors() ? Double.valueOf(0 - turn) : turn,
                    scale,
                    copy);
        }
    }

    /** Sinks the island, or fills the lake, at a point. */
    @JsonName("delete-shape")
    record DeleteShape(Point at) implements CoastGesture {
        public DeleteShape {
            StrokeLimits.check(at);
        }

        @Override
        public Box bounds() {
            return Box.around(at, 0);
        }

        @Override
        public DeleteShape moved(Motion motion) {
            return new DeleteShape(motion.apply(at));
        }
    }

    /** Stamps a copied island, or a lake, exactly. */
    @JsonName("paste-shape")
    record PasteShape(Region shape, boolean water) implements CoastGesture {
        public PasteShape {
            shape.rings().forEach(StrokeLimits::check);
        }

        @Override
        public Box bounds() {
            return shape.bounds();
        }

        @Override
        public PasteShape moved(Motion motion) {
            return new PasteShape(shape.map(motion::apply), water);
        }
    }

    /** Drags the shore near a point, less and less towards the radius. */
    @JsonName("push-shore")
    record PushShore(Point from, Point to, double radius) implements Shaping {
        public PushShore {
            StrokeLimits.check(Line.of(from, to), radius);
        }

        @Override
        public Box bounds() {
            return Box.of(List.of(from, to)).grown(radius);
        }

        @Override
        public PushShore moved(Motion motion) {
            return new PushShore(motion.apply(from), motion.apply(to), StrokeLimits.scaled(radius, motion));
        }
    }

    /** Moves the vertex at a point, and less and less its neighbours within a radius along the shore. */
    @JsonName("move-point")
    record MovePoint(Point from, Point to, @Nullable Double radius) implements Shaping {
        public MovePoint {
            StrokeLimits.check(Line.of(from, to));
            Limits.checkIfGiven("radius", radius, StrokeLimits.MIN_RADIUS_MM, StrokeLimits.MAX_RADIUS_MM);
        }

        @Override
        public Box bounds() {
            return Box.of(List.of(from, to)).grown(1 + (radius == null ? 0 : radius));
        }

        @Override
        public MovePoint moved(Motion motion) {
            return new MovePoint(
                    motion.apply(from), motion.apply(to), radius == null ? null : StrokeLimits.scaled(radius, motion));
        }
    }

    /** Adds a vertex to the shore's nearest edge. */
    @JsonName("insert-point")
    record InsertPoint(Point at) implements Shaping {
        public InsertPoint {
            StrokeLimits.check(at);
        }

        @Override
        public Box bounds() {
            return Box.around(at, 3);
        }

        @Override
        public InsertPoint moved(Motion motion) {
            return new InsertPoint(motion.apply(at));
        }
    }

    /** Removes the vertex at a point. */
    @JsonName("delete-point")
    record DeletePoint(Point at) implements Shaping {
        public DeletePoint {
            StrokeLimits.check(at);
        }

        @Override
        public Box bounds() {
            return Box.around(at, 1);
        }

        @Override
        public DeletePoint moved(Motion motion) {
            return new DeletePoint(motion.apply(at));
        }
    }

    /** Brushes the shore smoother. */
    @JsonName("smooth-shore")
    record SmoothShore(Line path, double radius) implements Shaping {
        public SmoothShore {
            StrokeLimits.check(path, radius);
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius);
        }

        @Override
        public SmoothShore moved(Motion motion) {
            return new SmoothShore(path.map(motion::apply), StrokeLimits.scaled(radius, motion));
        }
    }

    /** Brushes the shore rougher. */
    @JsonName("roughen-shore")
    record RoughenShore(Line path, double radius) implements Shaping {
        public RoughenShore {
            StrokeLimits.check(path, radius);
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius);
        }

        @Override
        public RoughenShore moved(Motion motion) {
            return new RoughenShore(path.map(motion::apply), StrokeLimits.scaled(radius, motion));
        }
    }

    /** Gives the shore inside the outline new bays and points. */
    @JsonName("reroll-shore")
    record RerollShore(Line outline, @Nullable String seed) implements Shaping {
        public RerollShore {
            StrokeLimits.check(outline);
        }

        @Override
        public Box bounds() {
            return outline.bounds();
        }

        @Override
        public RerollShore moved(Motion motion) {
            return new RerollShore(outline.map(motion::apply), seed);
        }
    }
}
