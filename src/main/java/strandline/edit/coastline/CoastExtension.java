package strandline.edit.coastline;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.coastline.CoastEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.CoastLayer;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.edit.ConfiguredGenerator;
import strandline.generate.coastline.CoastGenerator;
import strandline.generate.coastline.ImportedCoast;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Region;

/**
 * Runs land on over paper that has been added. Where the generator has more of the same world, that is used. Other
 * land that was cut off is drawn out from the cut, the farther the deeper inland the cut was, and given a shore. Either
 * turns gradually into the known shore across a seam that lies outside the old paper, so nothing known changes.
 *
 * @param seen the paper that the land was made for
 */
record CoastExtension(WorldExtent world, Box seen, ConfiguredGenerator<CoastGenerator> run) {
    private static final double SEAM_MM = 14;
    private static final double SEAM_SWAY_MM = 3;
    /** Millimetres of depth inland that are lost for each one beyond the cut. */
    private static final double TAPER = 0.35;

    private static final double WANDER_SHARE = 0.5;
    private static final double WANDER_WAVELENGTH_MM = 70;
    private static final double OVERLAP_MM = 0.4;
    /** An import's cut lies just under the frame, and not out in the overhang. */
    private static final double IMPORTED_CUT_MM = 0.6;

    private static final double MOST_CELLS = 2500;

    CoastLayer coast(CoastLayer old) {
        Region draft = draft(old.unedited());
        List<CoastEdit> edits = old.edits().stream()
                .map(edit -> widened(edit, known(old.land())))
                .toList();
        if (draft.equals(old.unedited()) && edits.equals(old.edits())) return old;
        return new CoastLayer(old.recipe(), draft, edits, CoastReplay.all(draft, edits, world), old.landforms());
    }

    /** A lock took whatever lay beyond the paper for sea, and must forget that. */
    private CoastEdit widened(CoastEdit edit, Box known) {
        if (edit.gesture() instanceof CoastGesture.Shaping) return edit;
        Box sure = known.grown(-2 * OVERLAP_MM);
        return edit.gesture() instanceof CoastGesture.LockArea
                ? edit.claiming(edit.land().clipped(sure), edit.water().clipped(sure))
                : edit.claiming(widened(edit.land(), Region.EMPTY), widened(edit.water(), Region.EMPTY));
    }

    Region draft(Region land) {
        return widened(
                land,
                land.isEmpty()
                        ? land
                        : run.generator()
                                .beyond(world.asDrafted(), run.settings(), run.dice())
                                .map(world.toDrafted().inverse()::apply));
    }

    /** The box out to which a region is whole. */
    private Box known(Region land) {
        Box outer = seen.grown(Sheet.OVERHANG_MM);
        if (!run.generator().name().equals(ImportedCoast.NAME)) return outer;
        Box reach = land.bounds();
        Box cut = seen.grown(-IMPORTED_CUT_MM);
        return new Box(
                side(reach.minX(), cut.minX(), outer.minX()),
                side(reach.minY(), cut.minY(), outer.minY()),
                side(reach.maxX(), cut.maxX(), outer.maxX()),
                side(reach.maxY(), cut.maxY(), outer.maxY()));
    }

    private static double side(double reach, double cut, double outer) {
        double outward = Math.signum(outer - cut);
        return (reach - cut) * outward > 0 && (outer - reach) * outward > 0.01
                ? reach - outward * (IMPORTED_CUT_MM - OVERLAP_MM)
                : outer;
    }

    private Region widened(Region land, Region generated) {
        Box known = known(land);
        Box inner = known.grown(-0.05);
        Box extent = world.extent();
        boolean cut = land.rings().stream()
                .flatMap(ring -> ring.points().stream())
                .anyMatch(point -> !inner.contains(point)
                        && !known.grown(OVERLAP_MM)
                                .contains(extent.nearest(point.plus(
                                        point.minus(inner.nearest(point)).unit().times(Sheet.OVERHANG_MM)))));
        if (!cut && generated.isEmpty()) return land;
        Lattice lattice =
                Lattice.covering(extent.grown(2), Math.max(0.32 * world.detail(), extent.longSide() / MOST_CELLS));
        Grid depth = depth(land, inner, lattice);
        Grid theirs = DistanceField.signed(generated.isEmpty() ? drawnOut(depth, inner) : generated, lattice);
        Noise sway = run.dice().noise("seam");
        Grid field = Grid.of(lattice, (i, x, y) -> {
            Point at = new Point(x, y);
            Point edge = inner.nearest(at);
            double share = Scalars.ease(0, SEAM_MM, at.distance(edge));
            double blended =
                    Scalars.mix(Scalars.clamp(depth.at(edge), -6, 6), Scalars.clamp(theirs.get(i), -6, 6), share);
            return share == 0 || share == 1
                    ? blended
                    : blended
                            + SEAM_SWAY_MM
                                    * Math.sqrt(4 * share * (1 - share))
                                    * Math.tanh(1.4 * sway.fractal(at.minus(world.origin()), 9, 5, 0.55));
        });
        Region added = NewShoreRoughener.traced(field)
                .withoutSpecks(1.2)
                .minus(Region.of(known.grown(-OVERLAP_MM)))
                .clipped(extent);
        return LandAndWaterAreas.land(added).appliedTo(land);
    }

    /** The signed distance to the real shore, which a cut is not. It is true inside the box. */
    private static Grid depth(Region land, Box inner, Lattice lattice) {
        Grid distance = DistanceField.toLines(
                land.rings().stream()
                        .flatMap(ring -> Curves.runs(Curves.densified(ring, 0.2), inner::contains).stream())
                        .toList(),
                lattice);
        boolean[] dry = RegionRasteriser.of(land, lattice);
        Box sure = inner.grown(-lattice.cell());
        return Grid.of(
                lattice,
                (i, x, y) -> dry[inner.contains(new Point(x, y)) ? i : lattice.index(sure.nearest(new Point(x, y)))]
                        ? distance.get(i)
                        : -distance.get(i));
    }

    private Region drawnOut(Grid depth, Box inner) {
        Noise wander = run.dice().noise("onward");
        Grid gist = Grid.of(Lattice.covering(world.extent().grown(20), 2 * world.size()), (i, x, y) -> {
            Point at = new Point(x, y);
            double out = at.distance(inner.nearest(at));
            Point bent = at.plus(wander.drift(at.minus(world.origin()), WANDER_WAVELENGTH_MM * world.size(), 3, 0.5)
                    .times(WANDER_SHARE * Math.min(out, WANDER_WAVELENGTH_MM)));
            return depth.at(inner.nearest(bent)) - TAPER * out;
        });
        return ImportedCoast.detailed(Contours.above(gist, 0), world, run.dice());
    }
}
