package strandline.document.elevation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.StrokeLimits;
import strandline.geometry.Box;
import strandline.geometry.shapes.Line;

/** A brush stroke on the heights. Amounts are metres. */
public sealed interface HeightGesture extends Edit {
    double MAX_AMOUNT_METRES = 10_000;
    double MOST_FOOTHILLS_MM = 9;

    Line path();

    double radius();

    /** The same stroke along another path, with another brush. */
    HeightGesture along(Line other, double brush);

    /** How far from the path it changes anything. */
    default double reach() {
        return radius();
    }

    default Box bounds() {
        return path().bounds().grown(reach());
    }

    private static void check(Line path, double radius, double amount) {
        StrokeLimits.check(path, radius);
        Limits.check("amount", amount, -MAX_AMOUNT_METRES, MAX_AMOUNT_METRES);
    }

    /** Lifts the ground by the amount along the path. */
    @JsonName("raise")
    record Raise(Line path, double radius, double amount) implements HeightGesture {
        public Raise {
            check(path, radius, amount);
        }

        @Override
        public Raise along(Line other, double brush) {
            return new Raise(other, brush, amount);
        }
    }

    /** Sinks the ground by the amount along the path, but never below the sea. */
    @JsonName("lower")
    record Lower(Line path, double radius, double amount) implements HeightGesture {
        public Lower {
            check(path, radius, amount);
        }

        @Override
        public Lower along(Line other, double brush) {
            return new Lower(other, brush, amount);
        }
    }

    /** Adds a range with spurs and foothills, or if exact, one sharp crest along the path. */
    @JsonName("ridge")
    record Ridge(Line path, double radius, double amount, boolean exact) implements HeightGesture {
        public Ridge {
            check(path, radius, amount);
        }

        @Override
        public Ridge along(Line other, double brush) {
            return new Ridge(other, brush, amount, exact);
        }

        @Override
        public double reach() {
            return exact ? radius : radius + Math.min(radius, MOST_FOOTHILLS_MM);
        }
    }

    /** Softens slopes. */
    @JsonName("smooth-ground")
    record SmoothGround(Line path, double radius) implements HeightGesture {
        public SmoothGround {
            StrokeLimits.check(path, radius);
        }

        @Override
        public SmoothGround along(Line other, double brush) {
            return new SmoothGround(other, brush);
        }
    }

    /** Levels the ground at a height; without one, at the height where the path starts. */
    @JsonName("flatten")
    record Flatten(Line path, double radius, @Nullable Double height) implements HeightGesture {
        public Flatten {
            StrokeLimits.check(path, radius);
            Limits.checkIfGiven("height", height, -HeightField.LIMIT_METRES, HeightField.LIMIT_METRES);
        }

        @Override
        public Flatten along(Line other, double brush) {
            return new Flatten(other, brush, height);
        }
    }

    /**
     * Cuts a way through high ground, which rises to a saddle half way along. Mountain symbols keep clear of it.
     *
     * @param height the saddle's; left out, it is worked out from the ground
     */
    @JsonName("pass")
    record Pass(Line path, double radius, @Nullable Double height) implements HeightGesture {
        /** The share of the radius that is level floor, on each side of the path. */
        public static final double FLOOR_SHARE = 0.35;

        public Pass {
            StrokeLimits.check(path, radius);
            Limits.checkIfGiven("height", height, 0, HeightField.LIMIT_METRES);
        }

        @Override
        public Pass along(Line other, double brush) {
            return new Pass(other, brush, height);
        }
    }

    /**
     * Cuts a valley whose floor falls all the way along the path. It is cut after all other strokes.
     *
     * @param floor its heights at even steps; left out, they are worked out from the ground
     */
    @JsonName("valley")
    record Valley(Line path, double radius, @Nullable List<Double> floor) implements HeightGesture {
        public Valley {
            StrokeLimits.check(path, radius);
            if (floor != null) {
                Limits.check("the number of a floor's heights", floor.size(), 2, StrokeLimits.MAX_POINTS);
                floor = List.copyOf(floor);
            }
        }

        @Override
        public Valley along(Line other, double brush) {
            return new Valley(other, brush, floor);
        }
    }
}
