package strandline.edit.elevation;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.geometry.Lattice;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Region;

/** The heights under an island that moves. Its strokes are not among them, since those move as strokes. */
public final class MovedIslandHeights {
    /** The shelf that goes along, out to where it has become the sea floor that it lands on. */
    private static final double SHELF_MM = 10;

    private static final double LEFT_DEPTH_METRES = 25;

    private MovedIslandHeights() {}

    /** The draft with the ground inside an outline put down elsewhere, except on other land. */
    public static HeightField draft(MapDocument map, Region outline, Region otherLand, Motion motion, boolean copy) {
        HeightField draft = map.elevation().unedited();
        Lattice home = draft.lattice().window(outline.bounds().grown(SHELF_MM + 2));
        Grid source = ElevationStage.heightsOn(map.with(map.elevation().withEdits(List.of())), home);
        if (!copy) {
            boolean[] left = RegionRasteriser.of(outline, home);
            Grid depth = DistanceField.signed(outline, home);
            Grid old = draft.grid(home);
            draft = draft.with(Grid.of(
                    home,
                    (i, x, y) ->
                            left[i] ? -1 - LEFT_DEPTH_METRES * Scalars.ease(0, SHELF_MM, depth.get(i)) : old.get(i)));
        }
        Region landed = map.land().intersection(outline).map(motion::apply);
        Lattice window = draft.lattice().window(landed.bounds().grown(SHELF_MM));
        Grid inland = DistanceField.signed(landed, window);
        boolean[] taken = RegionRasteriser.of(copy ? map.land() : otherLand, window);
        Grid under = draft.grid(window);
        Motion back = motion.inverse();
        return draft.with(Grid.of(window, (i, x, y) -> {
            if (taken[i] || inland.get(i) < -SHELF_MM) return under.get(i);
            double height = source.at(back.apply(new Point(x, y)));
            if (inland.get(i) > 0) return Math.max(1, height);
            return Math.min(
                    -1,
                    Scalars.mix(
                            Math.min(0, under.get(i)),
                            Math.min(0, height),
                            Scalars.ease(-SHELF_MM, -1, inland.get(i))));
        }));
    }
}
