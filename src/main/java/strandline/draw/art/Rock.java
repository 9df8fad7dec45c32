package strandline.draw.art;

import java.util.Arrays;
import java.util.List;
import strandline.geometry.Box;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.Scalars;

/**
 * The surface that hangs from some ridges, and what a viewer to the south sees of it. Heights lift the ground straight
 * up the sheet, so a point is hidden when nearer ground in its column reaches as high on the paper.
 */
final class Rock {
    /** The fall on either side of a ridge, for each millimetre across. */
    private static final double STEEPNESS = 1.05;

    private final Lattice lattice;
    private final Grid height;
    /** For each point of the ground, how far up the sheet all nearer ground reaches. */
    private final Grid horizon;

    /** {@code squash} is how much the ground is foreshortened. */
    Rock(List<Ridges.Ridge> ridges, Lattice lattice, double squash) {
        this.lattice = lattice;

        height = new Grid(lattice);
        for (Ridges.Ridge ridge : ridges)
            for (int i = 1; i < ridge.joints().size(); i++)
                hang(ridge.joints().get(i - 1), ridge.joints().get(i), squash);
        horizon = new Grid(lattice);
        int columns = lattice.columns();
        for (int i = lattice.size() - 1; i >= 0; i--) {
            int below = i + columns;
            horizon.set(
                    i,
                    below >= lattice.size()
                            ? 1e6
                            : Math.min(horizon.get(below), lattice.y(below / columns) - height.get(below)));
        }
    }

    private void hang(Ridges.Joint from, Ridges.Joint to, double squash) {
        double reach = Math.max(from.height(), to.height()) / STEEPNESS;
        Box box = Box.around(from.at(), reach, reach * squash).union(Box.around(to.at(), reach, reach * squash));
        double runX = to.at().x() - from.at().x();
        double runY = (to.at().y() - from.at().y()) / squash;
        double length = Math.max(1e-6, Math.hypot(runX, runY));
        double grade = Scalars.clamp((to.height() - from.height()) / length / STEEPNESS, -0.95, 0.95);
        double lead = grade / Math.sqrt(1 - grade * grade);
        float[] values = height.values();
        for (int row = lattice.row(box.minY()), bottom = lattice.row(box.maxY()); row <= bottom; row++) {
            double y = (lattice.y(row) - from.at().y()) / squash;
            for (int column = lattice.column(box.minX()), right = lattice.column(box.maxX());
                    column <= right;
                    column++) {
                double x = lattice.x(column) - from.at().x();
                double along = (x * runX + y * runY) / length;
                double aside = Math.abs(x * runY - y * runX) / length;
                // The point of the ridge whose cone stands highest here.
                double best = Scalars.clamp(along + lead * aside, 0, length);
                double rock = from.height()
                        + (to.height() - from.height()) * best / length
                        - STEEPNESS * Math.sqrt(aside * aside + (along - best) * (along - best));
                int i = row * lattice.columns() + column;
                if (rock > values[i]) values[i] = (float) rock;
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
        Arrays.fill(paper.values(), -1);
        for (int i = 0; i < lattice.size(); i++) {
            if (height.get(i) <= 0) continue;
            int column = i % lattice.columns();
            double y = lattice.y(i / lattice.columns());
            int top = (int) Math.max(0, Math.ceil((y - height.get(i) - lattice.top()) / lattice.cell() - 1e-3));
            int bottom =
                    (int) Math.min(lattice.rows(), Math.ceil((horizon.get(i) - lattice.top()) / lattice.cell() - 1e-3));
            if (top >= bottom) continue;
            double own = value.at(i, lattice.x(column), y);
            for (int row = top; row < bottom; row++) paper.set(row * lattice.columns() + column, own);
        }
        return paper;
    }

    double heightAt(int node) {
        return height.get(node);
    }
}
