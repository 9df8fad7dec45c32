package strandline.document.rivers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.Feature;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.sheet.Clip;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.text.Typesetter;

/** Something on the rivers layer. */
public sealed interface WaterItem extends Item<WaterItem> {
    @Override
    default LayerId layer() {
        return LayerId.RIVERS;
    }

    /** A course from source to mouth, with its width in millimetres at each. */
    @JsonName("river")
    record River(ItemId id, Line course, double sourceWidth, double mouthWidth, boolean pinned) implements WaterItem {
        public static final double MIN_WIDTH_MM = 0.1;
        public static final double MAX_WIDTH_MM = 6;

        public River {
            if (course.size() < 2) throw new IllegalArgumentException("a river needs two points");
            sourceWidth = Scalars.rounded(Limits.check("sourceWidth", sourceWidth, MIN_WIDTH_MM, MAX_WIDTH_MM));
            mouthWidth = Scalars.rounded(Limits.check("mouthWidth", mouthWidth, MIN_WIDTH_MM, MAX_WIDTH_MM));
        }

        public double width(double share) {
            return Scalars.mix(sourceWidth, mouthWidth, Math.pow(Scalars.clamp(share, 0, 1), 0.8));
        }

        public River along(Line other) {
            return new River(id, other, sourceWidth, mouthWidth, pinned);
        }

        @Override
        public River scaled(double factor) {
            double width = Scalars.clamp(mouthWidth * Math.sqrt(factor), MIN_WIDTH_MM, MAX_WIDTH_MM);
            return new River(
                    id, course.map(Motion.scaling(factor)::apply), Math.min(sourceWidth, width), width, pinned);
        }

        @Override
        public List<? extends Item<?>> clipped(Clip clip) {
            MeasuredLine whole = new MeasuredLine(course);
            ToDoubleFunction<Point> widthAt = point -> width(whole.nearest(point) / whole.length());
            return clip.runsOf(course).stream()
                    .map(run -> new River(
                            id, run, widthAt.applyAsDouble(run.first()), widthAt.applyAsDouble(run.last()), pinned))
                    .toList();
        }

        @Override
        public Box bounds() {
            return course.bounds();
        }

        @Override
        public ItemShape shape() {
            return new ItemShape.Course(course);
        }

        @Override
        public OptionalDouble drawnWidth() {
            return OptionalDouble.of(mouthWidth);
        }

        @Override
        public Optional<WaterItem> resized(double width) {
            // The source keeps its share of the width, so the river tapers alike and can be set back.
            double source = Scalars.clamp(sourceWidth * width / mouthWidth, MIN_WIDTH_MM, MAX_WIDTH_MM);
            return Optional.of(new River(id, course, Math.min(source, width), width, true));
        }

        @Override
        public List<Feature> features(MapDocument map, Typesetter typesetter) {
            List<Double> heights =
                    Arrays.stream(RiverProfile.of(course, map)).boxed().toList();
            return Feature.of(this, map, "river", new ItemShape.Course(course, heights), Map.of("width", mouthWidth));
        }

        @Override
        public River shifted(Point by) {
            return along(course.shifted(by));
        }

        @Override
        public River moved(Motion motion) {
            return along(course.map(motion::apply));
        }

        @Override
        public River withPin(boolean pin) {
            return new River(id, course, sourceWidth, mouthWidth, pin);
        }

        @Override
        public River withId(ItemId other) {
            return new River(other, course, sourceWidth, mouthWidth, pinned);
        }
    }

    /** A lake that fills a hollow in the heights to its spill level, in metres. The heights under it are untouched. */
    @JsonName("tarn")
    record Tarn(ItemId id, Region water, double level, boolean pinned) implements WaterItem {
        @Override
        public List<? extends Item<?>> clipped(Clip clip) {
            return List.of(new Tarn(id, clip.partOf(water), level, pinned));
        }

        @Override
        public Box bounds() {
            return water.bounds();
        }

        @Override
        public ItemShape shape() {
            return new ItemShape.Area(water);
        }

        @Override
        public List<Feature> features(MapDocument map, Typesetter typesetter) {
            return Feature.of(this, map, "lake", shape(), Map.of("level", level));
        }

        @Override
        public Tarn shifted(Point by) {
            return new Tarn(id, water.shifted(by), level, pinned);
        }

        @Override
        public Tarn moved(Motion motion) {
            return new Tarn(id, water.map(motion::apply), level, pinned);
        }

        @Override
        public Tarn withPin(boolean pin) {
            return new Tarn(id, water, level, pin);
        }

        @Override
        public Tarn withId(ItemId other) {
            return new Tarn(other, water, level, pinned);
        }
    }
}
