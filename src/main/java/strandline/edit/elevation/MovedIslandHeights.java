package strandline.edit.elevation;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.geometry.Box;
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

    private MovedIslandHeights() {}

    /** The draft with the ground inside an outline put down elsewhere, except on other land. */
    public static HeightField draft(MapDocument map, Region outline, Region otherLand, Motion motion, boolean copy) {
        HeightField draft = map.elevation().unedited();
        Lattice home = draft.lattice().window(outline.bounds().grown(SHELF_MM + 2));
        Grid source = ElevationStage.heightsOn(map.with(map.elevation().withEdits(List.of())), home);
        UsualSeaFloor usual = new UsualSeaFloor(map);
        if (!copy) draft = withoutShallows(draft, map, outline, otherLand, usual);
        Region landed = map.land().intersection(outline).map(motion::apply);
        draft = withShallows(draft, map, landed, usual);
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

    /** The sea floor where an island lay, and around it, sunk to the depth that the other land gives. */
    private static HeightField withoutShallows(
            HeightField draft, MapDocument map, Region outline, Region otherLand, UsualSeaFloor usual) {
        double reach = UsualSeaFloor.REACH_MM * map.world().size();
        Lattice window = draft.lattice().window(outline.bounds().grown(reach));
        boolean[] left = RegionRasteriser.of(outline, window);
        boolean[] locked = RegionRasteriser.of(map.coastline().lockedArea(), window);
        Grid with = usual.around(otherLand.union(outline), window.bounds());
        Grid without = usual.around(otherLand, window.bounds());
        Grid old = draft.grid(window);
        return draft.with(Grid.of(window, (i, x, y) -> {
            if (!left[i] && (old.get(i) > 0 || locked[i])) return old.get(i);
            double height = Math.min(-1, old.get(i));
            // Only as far as the island was the cause of the shallows.
            double share = Scalars.ease(0, 0.4, 1 - with.at(x, y) / without.at(x, y));
            return Scalars.mix(height, Math.min(height, -without.at(x, y)), share);
        }));
    }

    /** The sea floor rising towards an island, as it does towards any other. */
    private static HeightField withShallows(HeightField draft, MapDocument map, Region island, UsualSeaFloor usual) {
        double reach = UsualSeaFloor.REACH_MM * map.world().size();
        Box box = island.bounds().grown(reach);
        Lattice window = draft.lattice().window(box);
        boolean[] locked = RegionRasteriser.of(map.coastline().lockedArea(), window);
        Grid depths = usual.around(island, box);
        Grid inland = DistanceField.signed(island, usual.coarse(box));
        Grid old = draft.grid(window);
        return draft.with(Grid.of(
                window,
                (i, x, y) -> locked[i]
                        ? old.get(i)
                        : Scalars.mix(
                                old.get(i),
                                Math.max(old.get(i), -depths.at(x, y)),
                                Scalars.ease(-reach, -reach / 2, inland.at(x, y)))));
    }
}
