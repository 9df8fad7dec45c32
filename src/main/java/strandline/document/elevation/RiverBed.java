package strandline.document.elevation;

import java.util.List;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.StrokeLimits;
import strandline.geometry.Motion;
import strandline.geometry.shapes.Line;

/**
 * A stretch of river that a height stroke leaves open. Along it, the stroke moves the ground only as far as the levels. So a ridge gets a gorge.
 *
 * @param width of the river, in millimetres
 * @param levels in metres, at even steps along the course; they never rise
 */
public record RiverBed(Line course, double width, List<Double> levels) {
    public RiverBed {
        StrokeLimits.check(course, width);
        Limits.check("the number of a river bed's levels", levels.size(), 2, StrokeLimits.MAX_POINTS);
        levels = List.copyOf(levels);
    }

    /** The level at a share of the way, from 0 to 1. */
    public double level(double share) {
        double step = share * (levels.size() - 1);
        int before = Math.min(levels.size() - 2, (int) step);
        return Scalars.mix(levels.get(before), levels.get(before + 1), step - before);
    }

    RiverBed moved(Motion motion) {
        return new RiverBed(course.map(motion::apply), StrokeLimits.scaled(width, motion), levels);
    }
}
