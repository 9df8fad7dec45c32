package strandline.draw.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.sheet.MapScope;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.SymbolPen;
import strandline.draw.art.ground.FieldSymbols;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;

/** Fields on the open, level ground around each settlement. None is drawn where cover was painted or erased by hand. */
final class FarmlandPainter {
    /** On A3: how far a capital's fields reach. For other places, this scales with the square root of the symbol's width. */
    private static final double REACH_MM = 13.5;

    private static final double PARCEL_MM = 2.9;
    private static final double LONGEST_SUBURB_MM = 12;

    private FarmlandPainter() {}

    static List<Mark> paint(
            PaintContext context, SymbolClearings symbolClearings, MountainChainPainter mountainChainPainter) {
        MapDocument map = context.map();
        List<Mark> marks = new ArrayList<>();
        if (!context.style().artOptions().fields()
                || !context.style().look(CoverKind.FIELD).drawn()
                || !map.shows(LayerId.PLACES)) return marks;
        double unit = context.detail();
        Box area = context.area().grown(2.2 * PARCEL_MM * unit);
        List<PlaceItem.Place> towns = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement()
                        && area.grown(2 * reach(place, context)).contains(place.at()))
                .toList();
        if (towns.isEmpty()) return marks;
        BoxIndex<CoverItem.Symbol> wild = new BoxIndex<>(
                map.landCover().all(CoverItem.Symbol.class).stream()
                        .filter(symbol -> !symbol.kind().traits().isFiller()
                                && area.grown(10 * unit).contains(symbol.at()))
                        .toList(),
                symbol -> symbol.kind().isTree() || symbol.kind().isRelief()
                        ? symbol.bounds()
                        : symbol.bounds().grown(2 * unit));
        List<Region> strokes = map.landCover().all(CoverItem.Sowing.class).stream()
                .filter(stroke -> stroke.bounds().meets(area))
                .map(CoverItem.Sowing::area)
                .toList();
        for (PlaceItem.Place town : towns) {
            SeededRandom random = town.id().random().keyed("fields");
            double turn = random.sign() * random.between(0.2, 0.7);
            double reach = reach(town, context);
            int columns = 2 * (int) Math.max(5, reach / (PARCEL_MM * unit)) + 1;
            int rows = columns + 2 + 2 * ((columns - 11) / 4);
            Noise patches = random.noise("patches");
            Map<Integer, Point> parcels = new TreeMap<>();
            for (int i = 0; i < columns * rows; i++) {
                Point offset = new Point(
                                Math.floorDiv(i, rows) - (columns - 1) / 2.0 + 0.4 * (i % rows % 2),
                                0.71 * (i % rows - (rows - 1) / 2.0))
                        .times(PARCEL_MM * unit)
                        .turned(turn);
                Point at = town.at().plus(offset);
                Box parcel = Box.around(at, 0.33 * PARCEL_MM * unit);
                boolean open = area.contains(at)
                        && offset.length() < reach * (0.68 + 0.32 * Math.tanh(2.5 * patches.at(offset, 13 * unit)))
                        && context.shore().at(at) > 0.75 * PARCEL_MM * unit
                        && wild.meeting(parcel).isEmpty()
                        && !symbolClearings.takes(parcel)
                        && !context.meetsText(parcel.grown(0.25 * PARCEL_MM * unit))
                        && !mountainChainPainter.covers(at)
                        && strokes.stream().noneMatch(stroke -> stroke.contains(at))
                        && towns.stream()
                                .noneMatch(other -> other.at().distance(at) < offset.length() + 2 * unit
                                        && !other.equals(town)
                                        && other.at().distance(at) < reach);
                if (open) parcels.put(i, at);
            }
            parcels.forEach((i, at) -> {
                // A field is drawn only with two or more neighbours, since one alone looks artificial.
                if (Stream.of(-rows - 1, -rows, 1 - rows, -1, 1, rows - 1, rows, rows + 1)
                                .filter(step -> parcels.containsKey(i + step))
                                .count()
                        > 1)
                    FieldSymbols.parcel(
                            new SymbolPen(
                                    marks,
                                    at,
                                    PARCEL_MM * unit,
                                    context.style().symbols().ink().scaled(unit),
                                    random.keyed(i)),
                            turn,
                            context.style().look(CoverKind.FIELD).fill());
            });
        }
        return marks;
    }

    /** From close by, fields fill more of the paper, and begin beyond a town's suburbs. */
    private static double reach(PlaceItem.Place town, PaintContext context) {
        double usual =
                REACH_MM * context.detail() * Math.sqrt(town.type().usualWidth() / PlaceType.CAPITAL.usualWidth());
        return MapScope.of(context.map()).isClose()
                ? 1.35 * usual
                        + Math.min(
                                LONGEST_SUBURB_MM * context.detail(),
                                0.6 * Math.max(0, town.size() - town.type().usualWidth() * context.detail()))
                : usual;
    }
}
