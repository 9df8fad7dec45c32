package strandline.draw.art;

import strandline.common.Scalars;
import strandline.geometry.Noise;
import strandline.geometry.Point;

/** Floating plates with open cracks between them: cooling lava, or pack ice. */
public record CrackedPlateTexture(double unit, Noise noise) {

    /** From 0 in a crack to 1 on a plate. */
    public double at(double x, double y) {
        Point at = new Point(x, y).times(1 / unit);
        Point bent = at.plus(noise.drift(at, 30, 4, 0.5).times(5)).times(1 / 11.0);
        double nearest = 9;
        double second = 9;
        for (int i = 0; i < 9; i++) {
            int column = (int) Math.floor(bent.x()) + i % 3 - 1;
            int row = (int) Math.floor(bent.y()) + i / 3 - 1;
            double gap = bent.distance(new Point(column + noise.white(column, row), row + noise.white(~row, column)));
            second = Math.min(second, Math.max(nearest, gap));
            nearest = Math.min(nearest, gap);
        }
        double heat = Scalars.ease(-0.3, 0.9, noise.at(at, 70));
        return Scalars.ease(0, 0.13 + 0.55 * heat, second - nearest) * (1 - 0.35 * heat);
    }
}
