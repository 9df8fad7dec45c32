package strandline.generate.cover;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightGesture;
import strandline.generate.TerrainSurvey;
import strandline.generate.elevation.DrawnRange;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.CoverKind;

/** What the mapmaker's strokes say should stand at a point: cover that was painted, and ranges and hills that were raised. */
final class PaintedCover {
    private static final double EDGE_WAVELENGTH_MM = 11;
    private static final double GLADE_WAVELENGTH_MM = 13;
    private static final double GLADE_BAR = 0.62;
    /** A ridge must be this high to show as mountains. These two after it are shares of its own height. */
    private static final double LOWEST_RANGE_METRES = 300;

    private static final double MOUNTAIN_SHARE = 0.4;
    private static final double HILL_SHARE = 0.13;

    private record Sown(CoverItem.Sowing stroke, MeasuredLine path, Lazy<RegionIndex> inside) {}

    private record Raised(HeightGesture stroke, Lazy<ToDoubleFunction<Point>> shape) {}

    private final TerrainSurvey terrain;
    private final BoxIndex<Sown> sown;
    private final BoxIndex<Raised> raised;
    private final Noise edges = new Noise(60);

    PaintedCover(TerrainSurvey terrain) {
        this.terrain = terrain;
        MapDocument map = terrain.map();
        sown = new BoxIndex<>(
                map.landCover().all(CoverItem.Sowing.class).stream()
                        .map(stroke -> sown(stroke))
                        .toList(),
                each -> each.stroke().bounds());
        raised = new BoxIndex<>(
                map.elevation().edits().stream()
                        .map(HeightEdit::gesture)
                        .filter(stroke ->
                                stroke instanceof HeightGesture.Ridge || stroke instanceof HeightGesture.Raise)
                        .map(stroke -> new Raised(stroke, new Lazy<>(() -> shapeOf(stroke))))
                        .toList(),
                each -> each.stroke().bounds());
    }

    /** A natural lasso loses its corners. */
    private static Sown sown(CoverItem.Sowing stroke) {
        Line path = stroke.natural() && stroke.filled()
                ? Curves.smoothed(stroke.path(), Math.min(4, stroke.path().length() / 40), 1)
                : stroke.path();
        return new Sown(stroke, new MeasuredLine(path), new Lazy<>(() -> new RegionIndex(Region.enclosedBy(path))));
    }

    private static ToDoubleFunction<Point> shapeOf(HeightGesture stroke) {
        if (stroke instanceof HeightGesture.Ridge ridge) return new DrawnRange(ridge)::at;
        MeasuredLine path = new MeasuredLine(stroke.path());
        return point -> Math.max(0, 1 - path.gapTo(point) / stroke.radius());
    }

    /** The stroke of cover that rules here, if any. */
    Optional<CoverItem.Sowing> sowing(Point at) {
        List<Sown> near = sown.meeting(Box.around(at, 0));
        for (int i = near.size() - 1; i >= 0; i--)
            if (covers(near.get(i), at)) return Optional.of(near.get(i).stroke());
        return Optional.empty();
    }

    private boolean covers(Sown sowing, Point at) {
        CoverItem.Sowing stroke = sowing.stroke();
        double depth = depth(sowing, at);
        if (!stroke.natural()) return depth >= 0;
        Point local = at.minus(stroke.path().first());
        double fray = Math.min(
                CoverItem.Sowing.FRAY_MM,
                0.3 * (stroke.filled() ? stroke.path().bounds().shortSide() / 2 : stroke.radius()));
        return depth + fray * Math.tanh(1.8 * edges.fractal(local, EDGE_WAVELENGTH_MM, 3, 0.6)) >= 0;
    }

    private static double depth(Sown sowing, Point at) {
        double gap = sowing.path().gapTo(at);
        return sowing.stroke().radius()
                + (sowing.stroke().filled() && sowing.inside().get().contains(at) ? gap : -gap);
    }

    /** Whether the wood that a stroke paints has a glade here. A narrow one has none. */
    boolean isGlade(CoverItem.Sowing stroke, Point at) {
        CoverKind kind = stroke.kind();
        return stroke.natural()
                && kind != null
                && kind.isTree()
                && edges.fractal(at.minus(stroke.path().first()).plus(700, 0), GLADE_WAVELENGTH_MM, 2, 0.4) > GLADE_BAR
                && sown.meeting(Box.around(at, 0)).stream()
                        .anyMatch(each -> each.stroke().equals(stroke) && depth(each, at) > 4);
    }

    /** Whether any stroke has raised the ground here. */
    boolean isRaised(Point at) {
        return raised.any(Box.around(at, 0), each -> each.shape().get().applyAsDouble(at) > 0);
    }

    /** How high a drawn range stands here, from 0 to about 1; nothing where it has been levelled again. */
    double range(Point at) {
        double most = 0;
        for (Raised each : raised.meeting(Box.around(at, 0))) {
            if (!(each.stroke() instanceof HeightGesture.Ridge ridge) || ridge.amount() < LOWEST_RANGE_METRES) continue;
            double share = each.shape().get().applyAsDouble(at);
            if (terrain.heights().at(at) > 0.5 * share * ridge.amount()) most = Math.max(most, share);
        }
        return most;
    }

    /** Mountains, foothills or neither, by the drawn ranges alone. */
    Optional<CoverKind> relief(Point at) {
        double share = range(at);
        return share > MOUNTAIN_SHARE
                ? Optional.of(CoverKind.MOUNTAIN)
                : share > HILL_SHARE ? Optional.of(CoverKind.HILL) : Optional.empty();
    }
}
