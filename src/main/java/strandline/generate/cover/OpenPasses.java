package strandline.generate.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightGesture;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** The floors of the passes that the mapmaker has cut, which no mountain or hill may stand on or hide. */
final class OpenPasses {
    private static final double STEP_MM = 1;
    /** A floor that is this many times as high as its saddle has been filled in by a later stroke. */
    private static final double FILLED = 1.5;

    private record Floor(Point at, double radius) {}

    private final BoxIndex<Floor> floors;

    OpenPasses(MapDocument map) {
        List<Floor> open = new ArrayList<>();
        for (HeightEdit edit : map.elevation().edits()) {
            if (!(edit.gesture() instanceof HeightGesture.Pass pass)) continue;
            double highest = FILLED * Objects.requireNonNullElse(pass.height(), 0.0);
            for (Point at :
                    Curves.densified(pass.path(), STEP_MM, map.sheet().extent()).points())
                if (map.elevation().heights().at(at) <= highest)
                    open.add(new Floor(at, HeightGesture.Pass.FLOOR_SHARE * pass.radius()));
        }
        floors = new BoxIndex<>(open, floor -> Box.around(floor.at(), floor.radius()));
    }

    /** A mountain or hill is taken to be a triangle in its box. */
    boolean isBlockedBy(CoverItem.Symbol symbol) {
        Box box = symbol.bounds();
        return symbol.kind().isRelief()
                && floors.any(
                        box,
                        floor -> symbol.core().contains(floor.at())
                                || new MeasuredLine(Line.ring(List.of(box.at(0, 1), box.at(0.5, 0), box.at(1, 1))))
                                                .gapTo(floor.at())
                                        < floor.radius());
    }
}
