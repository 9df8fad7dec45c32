package strandline.draw.cover;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import strandline.common.Parallel;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.draw.InkMask;
import strandline.draw.Java2dPaths;
import strandline.draw.LineGaps;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.Pen;

/** Cuts the ink of woods and mountains away from around the letters and small places that stand on them. Their colour stays. */
final class CoverInkCutter {
    private static final double PLACE_MARGIN_MM = 0.15;

    /** Faint strokes, one on another, give the glow a soft edge. */
    private static final List<Double> GLOW_WIDTHS_MM = List.of(1.5, 1.05, 0.6);

    private static final double GLOW_STRENGTH = 0.26;

    private CoverInkCutter() {}

    static List<Mark> cut(List<Mark> marks, PaintContext context) {
        // Chains never give way to a name, so they are cut even in a style with no clearance.
        if (!context.clearsForText()
                && !context.style().artOptions().mountains().areJoined()) return marks;
        MapDocument map = context.map();
        InkMask letters = context.letters();
        InkMask places = new InkMask(map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> map.shows(LayerId.PLACES) && SymbolClearings.standsOnMountains(place, map))
                .<Path2D>map(place -> new Path2D.Float(oval(place.bounds())))
                .toList());
        Colour ink = context.style().symbols().ink().colour();
        double clearance =
                Math.max(LineGaps.MARGIN_MM, context.style().artOptions().clearance());
        return Parallel.map(marks, mark -> cut(cut(mark, ink, letters, clearance), ink, places, PLACE_MARGIN_MM));
    }

    private static Shape oval(Box box) {
        return new Ellipse2D.Double(box.minX(), box.minY(), box.width(), box.height());
    }

    private static Mark cut(Mark mark, Colour ink, InkMask mask, double margin) {
        if (mark instanceof Mark.Stroke stroke) return mask.cut(stroke, margin);
        return mark instanceof Mark.Fill fill && fill.colour().equals(ink) ? mask.cut(fill, margin) : mark;
    }

    /** Pales the colour of woods and rock around the letters on them. A style with halos has those instead, and white needs none. */
    static List<Mark> glow(PaintContext context, CoverLayout layout) {
        Pen halo = context.style().halos().land();
        if (!context.clearsForText() || halo.draws() || halo.colour().equals(Colour.WHITE)) return List.of();
        Box area = context.area().grown(1);
        List<Mark> marks = new ArrayList<>();
        for (Line outline : context.letters().outlines(area)) {
            if (!layout.mayStandIn(outline.bounds())) continue;
            List<Line> runs =
                    Curves.runs(Curves.resampled(outline, 0.4), at -> area.contains(at) && layout.standsAt(at));
            if (runs.isEmpty()) continue;
            Path2D path = Java2dPaths.of(runs);
            for (double width : GLOW_WIDTHS_MM)
                marks.add(Mark.Stroke.of(path, new Pen(halo.colour().faded(GLOW_STRENGTH), width)));
        }
        return marks;
    }
}
