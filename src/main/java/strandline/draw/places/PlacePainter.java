package strandline.draw.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import strandline.document.Keyword;
import strandline.document.places.PlaceItem;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.SymbolLooks;
import strandline.draw.art.SymbolPen;
import strandline.generate.names.CultureRegions;
import strandline.generate.names.NameGenerator;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.Pen;
import strandline.style.Style;

/** The places' symbols. */
public final class PlacePainter {
    private PlacePainter() {}

    public static List<Mark> paint(PaintContext context) {
        Style style = context.style();
        String culture = NameGenerator.cultureOf(context.map());
        List<Mark> marks = new ArrayList<>();
        for (PlaceItem.Place place : context.map().places().all(PlaceItem.Place.class).stream()
                .sorted(Comparator.comparingDouble(each -> each.at().y()))
                .toList()) {
            if (!place.bounds().grown(PaintContext.MARGIN_MM).meets(context.area())) continue;
            Pen ink = style.symbols()
                    .ink()
                    .scaled(0.95
                            * Math.sqrt(context.detail()
                                    * place.size()
                                    / place.type().usualWidth()));
            SeededRandom random = place.id().random();
            int first = marks.size();
            context.gallery()
                    .picture(style, place.art(), place.uprightBounds())
                    .or(() -> place.plan().isEmpty()
                            ? context.gallery()
                                    .sprite(
                                            style,
                                            Keyword.of(place.type()),
                                            place.id().text(),
                                            place.uprightBounds().at(0.5, 1),
                                            place.size())
                            : Optional.empty())
                    .ifPresentOrElse(marks::add, () -> {
                        if (LargeTownSymbol.surround(place, context)) {
                            LargeTownSymbol.paint(
                                    place,
                                    context,
                                    CultureRegions.of(place, context.map()).orElse(culture),
                                    marks);
                        } else if (place.plan().isEmpty()) {
                            PlaceSymbols.draw(
                                    place.type(),
                                    new SymbolPen(marks, place.at(), place.size(), ink, random),
                                    style,
                                    CultureRegions.of(place, context.map()).orElse(culture));
                        } else if (place.type().isLong()) {
                            along(place, new SymbolPen(marks, Point.ZERO, 1, ink, random), context);
                        } else {
                            PlaceSymbols.plan(place, new SymbolPen(marks, Point.ZERO, 1, ink, random), style);
                        }
                    });
            SymbolLooks.apply(place, marks.subList(first, marks.size()));
            marks.subList(first, marks.size()).forEach(mark -> context.owned(place.id(), mark));
        }
        return marks;
    }

    /** A long landmark ends at the water, and starts again beyond it. */
    private static void along(PlaceItem.Place place, SymbolPen sheet, PaintContext context) {
        Line line = Curves.densified(place.plan().get(0), 0.5);
        RegionIndex land = new RegionIndex(context.map().land().near(line.bounds()));

        for (Line run : Curves.runs(line, at -> land.contains(at) || !land.contains(place.at()))) {
            if (run.length() < place.size()) continue;
            PlaceSymbols.along(place, new MeasuredLine(run), sheet, context.style());
        }
    }
}
