package strandline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.MapEdit;
import strandline.document.Paper;
import strandline.document.Sheet;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightField;
import strandline.edit.coastline.ShoreBlend;
import strandline.geometry.Box;
import strandline.geometry.Curves;
import strandline.geometry.Line;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Walk;

/** A change of sheet, and how far the content must shift to stay put relative to the world. */
record PaperChange(Sheet sheet, Point shift) {
    private static final double MOST_BULGE_MM = 14;

    static PaperChange of(Sheet old, MapEdit.ExtendSheet extend) {
        Point shift = new Point(orZero(extend.left()), orZero(extend.top())).rounded();
        return new PaperChange(
                new Sheet(
                        old.width() + shift.x() + orZero(extend.right()),
                        old.height() + shift.y() + orZero(extend.bottom()),
                        old.kilometresPerMm()),
                shift);
    }

    static PaperChange of(Sheet old, MapEdit.SetSheet set) {
        Box paper = set.paper() == null
                ? old.bounds()
                : Paper.sheet(set.paper(), false).bounds();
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
    MapDocument moved(MapDocument map) {
        ElevationLayer old = map.elevation();
        HeightField draft = old.unedited().reframed(shift, sheet.extent());
        MapDocument moved = map.with(sheet.carrying(map.sheet(), shift))
                .with(map.coastline().shifted(shift))
                .with(new ElevationLayer(
                        old.recipe(),
                        draft,
                        old.edits().stream().map(edit -> edit.shifted(shift)).toList(),
                        old.heights().reframed(shift, sheet.extent())));
        for (LayerId layer : LayerId.values()) {
            if (map.layer(layer) instanceof ItemLayer<?> items) moved = moved.with(layer, items.shifted(shift));
        }
        return moved;
    }

    /** Gives a natural shore to land that used to run off the sheet, where its straight cut has come into view. */
    static MapDocument withCutShoresMended(MapDocument map, Box oldExtent) {
        Box shown = map.sheet().extent();
        Noise noise = Drafter.dice(map, LayerId.COASTLINE).noise("bulge");
        List<Region> bulges = new ArrayList<>();
        for (Line ring : map.land().rings()) {
            for (Line cut : Curves.runs(
                    Curves.densified(ring, 1),
                    point -> Math.abs(oldExtent.inset(point)) < 0.01 && shown.inset(point) > 0.01)) {
                // A natural shore may graze the old edge by chance.
                if (cut.length() < 0.9) continue;
                Walk walk = new Walk(cut);
                bulges.add(Region.enclosedBy(Curves.ribbon(cut, i -> {
                    double toEnd = Math.min(walk.distanceTo(i), walk.length() - walk.distanceTo(i));
                    return 0.2
                            + Math.min(MOST_BULGE_MM, 0.5 * toEnd)
                                    * (0.55 + 0.45 * Math.tanh(1.5 * noise.fractal(cut.point(i), 35, 3, 0.5)));
                })));
            }
        }
        if (bulges.isEmpty()) return map;
        Region added = new ShoreBlend(Region.EMPTY, map.sheet())
                .roughened(Region.unionOf(bulges))
                .minus(Region.of(oldExtent.grown(-0.5)))
                .clipped(shown);
        CoastLayer coast = map.coastline();
        return map.with(new CoastLayer(
                coast.recipe(),
                coast.unedited().union(added),
                coast.edits(),
                coast.land().union(added),
                coast.landforms()));
    }
}
