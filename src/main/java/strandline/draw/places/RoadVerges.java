package strandline.draw.places;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.Pen;

/** A strip of bare ground under a road where it passes trees or peaks, whose ink would otherwise hide its dashes. */
public final class RoadVerges {
    private static final double WIDTH_MM = 1.5;
    /** A strip is made of pieces this long, each in the colour of its own ground. */
    private static final double PIECE_MM = 1.2;

    private RoadVerges() {}

    /** The strips belong with the land cover, so that an export of the roads alone has none. */
    public static List<Mark> paint(PaintContext context, ToIntFunction<Point> groundColour) {
        List<PlaceItem.Road> roads = context.map().places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea()
                        && road.bounds().grown(PaintContext.MARGIN_MM).meets(context.area()))
                .toList();
        if (roads.isEmpty() || !context.map().shows(LayerId.PLACES)) return List.of();
        double width = WIDTH_MM * context.detail();
        double reach = (width + PIECE_MM) / 2;
        Box area = context.area().grown(reach);
        BoxIndex<CoverItem.Symbol> symbols = treesAndPeaks(context, area.grown(reach));
        BoxIndex<Box> rivers = rivers(context.map(), area.grown(reach + WaterItem.River.MAX_WIDTH_MM));
        List<Mark> marks = new ArrayList<>();
        for (PlaceItem.Road road : roads) {

            MeasuredLine path = new MeasuredLine(road.path());
            for (double from = 0; from + PIECE_MM < path.length(); from += PIECE_MM) {
                Point middle = path.at(from + PIECE_MM / 2);
                Line piece = Line.of(path.at(from), path.at(from + PIECE_MM));
                // A strip must not cut into a river or the shore.
                if (area.contains(middle)
                        && !symbols.meeting(Box.around(middle, width / 2)).isEmpty()
                        && rivers.meeting(piece.bounds().grown(width / 2)).isEmpty()
                        && context.shore().at(middle) > reach)
                    marks.add(Mark.Stroke.of(piece, new Pen(new Colour(groundColour.applyAsInt(middle)), width)));
            }
        }
        return marks;
    }

    private static BoxIndex<CoverItem.Symbol> treesAndPeaks(PaintContext context, Box area) {
        boolean treesAreInked = context.style().artOptions().forests() != ArtOptions.Forests.TINT;
        return new BoxIndex<>(
                context.map().landCover().all(CoverItem.Symbol.class).stream()
                        .filter(symbol -> (symbol.kind().isTree()
                                        // With a clearance, a generated tree beside a road is left out whole, which
                                        // looks better than cutting it.
                                        ? treesAreInked && (symbol.pinned() || !context.clearsForText())
                                        : symbol.kind().isRelief())
                                && context.style().look(symbol.kind()).drawn()
                                && symbol.bounds().meets(area))
                        .toList(),
                CoverItem.Symbol::bounds);
    }

    /** Boxes that cover the rivers from bank to bank. */
    private static BoxIndex<Box> rivers(MapDocument map, Box area) {
        List<Box> boxes = new ArrayList<>();
        for (WaterItem.River river : map.rivers().all(WaterItem.River.class)) {
            if (!map.shows(LayerId.RIVERS) || !river.bounds().meets(area)) continue;
            MeasuredLine course = new MeasuredLine(river.course());
            for (double along = 0; along < course.length(); along += 0.5)
                if (area.contains(course.at(along)))
                    boxes.add(Box.around(course.at(along), river.width(along / course.length()) / 2));
        }
        return new BoxIndex<>(boxes, box -> box);
    }
}
