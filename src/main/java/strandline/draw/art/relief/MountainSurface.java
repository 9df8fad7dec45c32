package strandline.draw.art.relief;

import java.util.Arrays;
import java.util.List;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;

/**
 * The surface that slopes down from some ridges, and what a viewer to the south sees of it. Heights lift the ground straight
 * up the sheet, so a point is hidden when nearer ground in its column reaches as high on the paper.
 */
final class MountainSurface {
    /** The fall on either side of a ridge, for each millimetre across. */
    private static final double STEEPNESS = 1.05;

    private final Lattice lattice;
    private final Grid height;
    /** For each point of the ground, how far up the sheet all nearer ground reaches. */
    private final Grid horizon;

    /** {@code squash} is how much the ground is foreshortened. */
    MountainSurface(List<RidgeSkeleton.Ridge> ridges, Lattice lattice, double squash) {
        this.lattice = lattice;

        height = new Grid(lattice);
        for (RidgeSkeleton.Ridge ridge : ridges)
            for (int i = 1; i < ridge.joints().size(); i++)
                hang(ridge.joints().get(i - 1), ridge.joints().get(i), squash);
        horizon = new Grid(lattice);
        int columns = lattice.columns();
        float[] reached = horizon.values();
        float[] rises = height.values();
        Arrays.fill(reached, lattice.size() - columns, lattice.size(), 1e6f);
        for (int row = lattice.rows() - 1; row > 0; row--) {
            double y = lattice.y(row);
            for (int i = row * columns, end = i + columns; i < end; i++) {
                float own = (float) (y - rises[i]);
                reached[i - columns] = own < reached[i] ? own : reached[i];
            }
        }
    }

    private void hang(RidgeSkeleton.Joint from, RidgeSkeleton.Joint to, double squash) {
        double top = Math.max(from.height(), to.height());
        double reach = top / STEEPNESS;
        Box ridge = Box.of(List.of(from.at(), to.at()));
        double runX = to.at().x() - from.at().x();
        double runY = (to.at().y() - from.at().y()) / squash;
        double length = Math.max(1e-6, Math.sqrt(runX * runX + runY * runY));
        double climb = (to.height() - from.height()) / length;
        double grade = Scalars.clamp(climb / STEEPNESS, -0.95, 0.95);
        double lead = grade / Math.sqrt(1 - grade * grade);
        double base = from.height();
        double alongStep = lattice.cell() * runX / length;
        double asideStep = lattice.cell() * runY / length;
        float[] values = height.values();
        for (int row = lattice.row(ridge.minY() - reach * squash), bottom = lattice.row(ridge.maxY() + reach * squash);
                row <= bottom;
                row++) {
            double beyond = (lattice.y(row) - Scalars.clamp(lattice.y(row), ridge.minY(), ridge.maxY())) / squash;
            if (Math.abs(beyond) >= reach) continue;
            double half = Math.sqrt(reach * reach - beyond * beyond);
            int left = lattice.column(ridge.minX() - half);
            double x = lattice.x(left) - from.at().x();
            double y = (lattice.y(row) - from.at().y()) / squash;
            double firstAlong = (x * runX + y * runY) / length;
            double firstAside = (x * runY - y * runX) / length;
            int start = row * lattice.columns() + left;
            for (int k = 0, last = lattice.column(ridge.maxX() + half) - left; k <= last; k++) {
                double aside = Math.abs(firstAside + k * asideStep);
                if (top - STEEPNESS * aside <= values[start + k]) continue;
                double along = firstAlong + k * alongStep;
                // The point of the ridge whose cone stands highest here.
                double best = Scalars.clamp(along + lead * aside, 0, length);
                double rock =
                        base + climb * best - STEEPNESS * Math.sqrt(aside * aside + (along - best) * (along - best));
                if (rock > values[start + k]) values[start + k] = (float) rock;
            }
        }
    }

    double heightAt(Point ground) {
        return height.at(ground);
    }

    /** Straight down the slope. */
    Point fall(Point ground) {
        return height.slope(ground).times(-1);
    }

    Point onPaper(Point ground, double rise) {
        return ground.plus(0, -rise);
    }

    boolean isInView(Point ground, double rise) {
        return ground.y() - rise < horizon.at(ground.plus(0, lattice.cell())) + 0.5 * lattice.cell();
    }

    /** From 0 on the level to about 1 on a slope that faces away from the light. */
    double shadow(int node) {
        int columns = lattice.columns();
        if (node < columns || node >= lattice.size() - columns) return 0;
        return (height.get(node - 1)
                        - height.get(node + 1)
                        + 0.06 * (height.get(node - columns) - height.get(node + columns)))
                / (2 * lattice.cell() * STEEPNESS);
    }

    double shadow(Point ground) {
        return shadow(lattice.index(ground));
    }

    /** A value of the rock as it lies on the paper; -1 where none is seen. */
    Grid seen(Grid.Formula value) {
        Grid paper = new Grid(lattice);
        float[] values = paper.values();
        Arrays.fill(values, -1);
        float[] rises = height.values();
        int columns = lattice.columns();
        for (int row = 0; row < lattice.rows(); row++) {
            double y = lattice.y(row);
            for (int column = 0, i = row * columns; column < columns; column++, i++) {
                if (rises[i] <= 0) continue;
                int top = rowBelow(y - rises[i]);
                int bottom = rowBelow(horizon.get(i));
                if (top >= bottom) continue;
                float own = (float) value.at(i, lattice.x(column), y);
                for (int covered = top; covered < bottom; covered++) values[covered * columns + column] = own;
            }
        }
        return paper;
    }

    private int rowBelow(double y) {
        return (int) Scalars.clamp((y - lattice.top()) / lattice.cell() + 0.999, 0, lattice.rows());
    }

    double heightAt(int node) {
        return height.get(node);
    }
}
