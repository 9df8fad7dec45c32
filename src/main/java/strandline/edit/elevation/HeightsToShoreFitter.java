package strandline.edit.elevation;

import strandline.common.Scalars;
import strandline.document.elevation.HeightField;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Region;

/**
 * Fits drafted heights to a shore that has been edited since. New land gets low hills, new water a bed, and the
 * ground beside each slopes to meet it. Each height depends only on what lies within {@link #REACH_MM}.
 */
final class HeightsToShoreFitter {
    static final double REACH_MM = 16;
    private static final double BLEND_MM = 11;
    private static final double BANK_MM = 6;
    private static final double NEW_HILLS_SHARE = 0.13;
    private static final double NEW_DEPTH_METRES = 90;

    private HeightsToShoreFitter() {}

    static Grid of(Grid draft, Region land, double peak, HeightField field) {
        Lattice lattice = draft.lattice();
        boolean[] dry = RegionRasteriser.of(land, lattice);
        boolean[] raised = new boolean[dry.length];
        boolean[] drowned = new boolean[dry.length];
        for (int i = 0; i < dry.length; i++) {
            raised[i] = dry[i] && draft.get(i) <= 0;
            drowned[i] = !dry[i] && draft.get(i) >= 0;
        }
        Grid toRaised = softened(DistanceField.toNodes(raised, lattice));
        Grid toDrowned = softened(DistanceField.toNodes(drowned, lattice));
        Grid toShore = softened(DistanceField.toLines(land.rings(), lattice));
        Noise hills = new Noise(0);
        Point origin = field.lattice().bounds().at(0, 0);
        return Grid.of(lattice, (i, x, y) -> {
            double same = dry[i] ? toRaised.get(i) : toDrowned.get(i);
            double other = dry[i] ? toDrowned.get(i) : toRaised.get(i);
            double kept = Math.max(0, dry[i] ? draft.get(i) : -draft.get(i))
                    * Scalars.mix(0.03, 1, Scalars.ease(0, dry[i] ? BANK_MM : BLEND_MM - 0.5, other));
            double fresh = Scalars.ease(BLEND_MM - 0.5, 1, same) * Scalars.ease(-2, BLEND_MM, toShore.get(i));
            if (fresh > 0) {
                double lump = hills.fractal(new Point(x, y).minus(origin), 22, 5, 0.5);
                fresh *= dry[i]
                        ? NEW_HILLS_SHARE * peak * (0.15 + Math.sqrt(0.01 + lump * lump))
                        : NEW_DEPTH_METRES * (1 + 0.3 * lump);
            }
            double size = Math.sqrt(kept * kept + fresh * fresh);
            return field.snapped(dry[i] ? size : -size, dry[i]);
        });
    }

    private static Grid softened(Grid distance) {
        return distance.map(value -> Math.min(value, BLEND_MM)).blurred(1.2);
    }
}
