package strandline.edit.paper;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.MapEdit;
import strandline.document.elevation.ElevationLayer;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;

/** A change of sheet, and how far the content must shift to stay put relative to the world. */
public record PaperChange(Sheet sheet, Point shift) {

    public static PaperChange of(Sheet old, MapEdit.ExtendSheet extend) {
        Point shift = new Point(orZero(extend.left()), orZero(extend.top())).rounded();
        return new PaperChange(
                new Sheet(
                        old.width() + shift.x() + orZero(extend.right()),
                        old.height() + shift.y() + orZero(extend.bottom()),
                        old.kilometresPerMm()),
                shift);
    }

    public static PaperChange of(Sheet old, MapEdit.SetSheet set) {
        Box paper = set.paper() == null
                ? old.bounds()
                : PaperSizes.sheet(set.paper(), false).bounds();
        Boolean portrait = set.portrait();
        boolean turned = portrait != null && portrait != (paper.height() > paper.width());
        Sheet sheet = new Sheet(
                turned ? paper.height() : paper.width(),
                turned ? paper.width() : paper.height(),
                Objects.requireNonNullElse(set.scale(), old.kilometresPerMm()));
        return new PaperChange(
                sheet,
                set.centre()
                        ? sheet.bounds().centre().minus(old.bounds().centre()).rounded()
                        : Point.ZERO);
    }

    private static double orZero(@Nullable Double length) {
        return length == null ? 0 : length;
    }

    /** Nothing is cut away by a crop, so extending again brings it back. */
    public boolean keepsThePaper(Sheet old) {
        return shift.length() == 0 && sheet.bounds().equals(old.bounds());
    }

    /** The map on the new paper, with its world no wider yet. Nothing is cut away by a crop. */
    public MapDocument moved(MapDocument map) {
        ElevationLayer old = map.elevation();
        Lattice lattice = old.heights().lattice();
        // A map that the first release cropped says so only by heights that reach further than its paper.
        WorldExtent world = map.world()
                .including(lattice.bounds().grown(-Sheet.OVERHANG_MM - 2 * lattice.cell()))
                .shifted(shift);
        MapDocument moved = map.with(sheet.carrying(map.sheet(), shift))
                .with(map.coastline().shifted(shift))
                .in(world)
                .with(map.memory().shifted(shift))
                .with(map.campaign().moved(point -> point.plus(shift)))
                .with(new ElevationLayer(
                        old.recipe(),
                        old.unedited().reframed(shift, sheet.extent()),
                        old.edits().stream().map(edit -> edit.shifted(shift)).toList(),
                        old.heights().reframed(shift, sheet.extent())));
        for (LayerId layer : LayerId.values()) {
            if (map.layer(layer) instanceof ItemLayer<?> items) moved = moved.with(layer, items.shifted(shift));
        }
        return moved;
    }
}
