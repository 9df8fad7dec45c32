package strandline.document.barriers;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
import strandline.geometry.shapes.Region;
import strandline.style.text.Typesetter;

/**
 * A row of barrier islands: one feature, however many inlets break it.
 *
 * @param course the line along the middle of the islands, with the sea on its outward side
 */
@JsonName("barrier-chain")
public record BarrierChain(ItemId id, Plan plan, Line course, Region islands, boolean pinned)
        implements Item<BarrierChain> {
    public static final double MIN_WIDTH_MM = 0.3;
    public static final double MAX_WIDTH_MM = 8;
    public static final double MIN_LAGOON_MM = 0.5;
    public static final double MAX_LAGOON_MM = 20;

    public BarrierChain {
        if (course.size() < 2) throw new IllegalArgumentException("a chain's course needs two points");
    }

    /** What a chain is built from: the stretch of shore that it follows, and its measures in millimetres. */
    public record Plan(Line shore, double width, double lagoon, List<Point> inlets, boolean spit, String seed) {
        public Plan {
            if (shore.size() < 2) throw new IllegalArgumentException("a chain's shore needs two points");
            width = Scalars.rounded(Limits.check("width", width, MIN_WIDTH_MM, MAX_WIDTH_MM));
            lagoon = Scalars.rounded(Limits.check("lagoon", lagoon, MIN_LAGOON_MM, MAX_LAGOON_MM));
            inlets = inlets.stream().map(Point::rounded).toList();
        }

        public Plan withInlets(List<Point> others) {
            return new Plan(shore, width, lagoon, others, spit, seed);
        }

        public Plan withSeed(String other) {
            return new Plan(shore, width, lagoon, inlets, spit, other);
        }
    }

    @Override
    public BarrierChain scaled(double factor) {
        BarrierChain moved = moved(Motion.scaling(factor));
        Plan measured = new Plan(
                moved.plan.shore,
                Scalars.clamp(plan.width * factor, MIN_WIDTH_MM, MAX_WIDTH_MM),
                Scalars.clamp(plan.lagoon * factor, MIN_LAGOON_MM, MAX_LAGOON_MM),
                moved.plan.inlets,
                plan.spit,
                plan.seed);
        return new BarrierChain(id, measured, moved.course, moved.islands, pinned);
    }

    @Override
    public List<? extends Item<?>> clipped(Clip clip) {
        Region left = clip.partOf(islands);
        return left.isEmpty() ? List.of() : List.of(withIslands(left));
    }

    @Override
    public Box bounds() {
        return course.bounds().union(islands.bounds());
    }

    @Override
    public BarrierChain shifted(Point by) {
        return moved(new Motion(Point.ZERO, by, 0, 1));
    }

    @Override
    public BarrierChain moved(Motion motion) {
        // The sea must stay on the outward side of both lines.
        UnaryOperator<Line> move = line -> (motion.mirrors() ? line.reversed() : line).map(motion::apply);
        Plan carried = new Plan(
                move.apply(plan.shore),
                plan.width,
                plan.lagoon,
                plan.inlets.stream().map(motion::apply).toList(),
                plan.spit,
                plan.seed);
        return new BarrierChain(id, carried, move.apply(course), islands.map(motion::apply), pinned);
    }

    @Override
    public BarrierChain withPin(boolean pin) {
        return new BarrierChain(id, plan, course, islands, pin);
    }

    @Override
    public BarrierChain withId(ItemId other) {
        return new BarrierChain(other, plan, course, islands, pinned);
    }

    public BarrierChain withIslands(Region others) {
        return new BarrierChain(id, plan, course, others, pinned);
    }

    @Override
    public LayerId layer() {
        return LayerId.BARRIER_ISLANDS;
    }

    @Override
    public ItemShape shape() {
        return new ItemShape.Area(islands);
    }

    /** One for each island, all under the chain's name. */
    @Override
    public List<Feature> features(MapDocument map, Typesetter typesetter) {
        return IntStream.range(0, islands.faces().size())
                .mapToObj(i -> new Feature(
                        layer(),
                        "barrier-island",
                        id.part(i + 1),
                        map.info(id),
                        new ItemShape.Area(islands.faces().get(i).region()),
                        Map.of("chain", id.text())))
                .toList();
    }
}
