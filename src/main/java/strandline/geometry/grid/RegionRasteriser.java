package strandline.geometry.grid;

import strandline.common.Scalars;
import strandline.geometry.Lattice;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Scan conversion of regions onto a lattice. */
public final class RegionRasteriser {
    private RegionRasteriser() {}

    /** Which nodes lie inside the region. */
    public static boolean[] of(Region region, Lattice lattice) {
        boolean[] inside = new boolean[lattice.size()];
        int columns = lattice.columns();
        for (Line ring : region.near(lattice.bounds()).rings()) {
            for (int i = 1; i < ring.size(); i++) {
                // The nudge keeps vertices, which lie on a decimal grid, off the scan lines.
                double y0 = (ring.y(i - 1) - lattice.top()) / lattice.cell() + 1e-6;
                double y1 = (ring.y(i) - lattice.top()) / lattice.cell() + 1e-6;
                int end = (int) Math.min(lattice.rows(), Math.ceil(Math.max(y0, y1)));
                for (int row = (int) Math.max(0, Math.ceil(Math.min(y0, y1))); row < end; row++) {
                    double x = Scalars.mix(ring.x(i - 1), ring.x(i), (row - y0) / (y1 - y0));
                    int column = (int) Math.max(0, Math.ceil((x - lattice.left()) / lattice.cell() + 1e-7));
                    if (column < columns) inside[row * columns + column] ^= true;
                }
            }
        }
        for (int start = 0; start < inside.length; start += columns) {
            for (int i = start + 1; i < start + columns; i++) inside[i] ^= inside[i - 1];
        }
        return inside;
    }
}
