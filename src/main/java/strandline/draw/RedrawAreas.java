package strandline.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.drawings.DrawingGroup;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.sheet.MapScope;
import strandline.draw.cover.CoverPainter;
import strandline.draw.furniture.LegendPainter;
import strandline.draw.labels.LabelPainter;
import strandline.draw.places.RoadPainter;
import strandline.generate.LandscapeType;
import strandline.generate.names.NameGenerator;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.RegionDifference;
import strandline.style.text.Typesetter;

/** Works out where two versions of a map are drawn differently, erring on the side of more. */
final class RedrawAreas {
    /** The layers whose marks reach further, or less far, than a symbol's width from an item's bounds. */
    private static final Set<LayerId> MEASURED_APART =
            Set.of(LayerId.COASTLINE, LayerId.ELEVATION, LayerId.BARRIER_ISLANDS, LayerId.LAND_COVER, LayerId.LABELS);

    private RedrawAreas() {}

    static List<Box> between(MapDocument before, MapDocument after, Typesetter typesetter) {
        boolean rhumbsMoved =
                !after.style().chart().rhumbs().isEmpty() && !before.furniture().equals(after.furniture());
        if (!before.sheet().equals(after.sheet())
                || !before.style().equals(after.style())
                || !before.hidden().equals(after.hidden())
                || !DrawingGroup.hiddenDrawings(before).equals(DrawingGroup.hiddenDrawings(after))
                || rhumbsMoved
                || ((before.campaign().veiled() || after.campaign().veiled())
                        && !before.campaign().equals(after.campaign()))
                || PaintContext.symbolScale(before) != PaintContext.symbolScale(after)
                || LandscapeType.of(before) != LandscapeType.of(after)
                || MapScope.of(before) != MapScope.of(after)
                || !InsetPainter.outlines(before).equals(InsetPainter.outlines(after))
                || !NameGenerator.cultureOf(before).equals(NameGenerator.cultureOf(after))
                || !before.elevation().recipe().equals(after.elevation().recipe())
                || !before.furniture().recipe().equals(after.furniture().recipe())) {
            return List.of(before.sheet().extent().union(after.sheet().extent()));
        }
        double unit = after.sheet().detail();
        double symbol = PaintContext.symbolReach(after);
        List<Box> boxes = new ArrayList<>();
        List<Box> shore = new ArrayList<>(RegionDifference.between(before.land(), after.land()));
        // Land can turn to sea far from any shore. Changed heights normally cover that; if none have changed yet, take
        // the whole area.
        if (before.elevation().heights().equals(after.elevation().heights()))
            shore.add(shore.stream().reduce(Box.EMPTY, Box::union));
        before.barrierIslands().differences(after.barrierIslands()).forEach(chain -> shore.add(chain.bounds()));
        shore.forEach(box -> boxes.add(box.grown(Math.max(
                after.style().artOptions().mountains().areJoined() ? symbol : 0,
                PaintContext.shoreReach(after) + PaintContext.MARGIN_MM + 3 * unit))));
        before.elevation()
                .heights()
                .differences(after.elevation().heights())
                .forEach(box -> boxes.add(box.grown(Math.max(symbol, PaintContext.reliefReach(after)))));
        // An item may clear symbols away, or colour the ground that symbols are filled with.
        for (LayerId layer : LayerId.values()) {
            if (!MEASURED_APART.contains(layer))
                before.layer(layer)
                        .differences(after.layer(layer))
                        .forEach(item -> boxes.add(item.bounds()
                                .grown(
                                        item instanceof PlaceItem.Place
                                                        && MapScope.of(after).isClose()
                                                ? 2 * symbol
                                                : symbol)));
        }
        for (CoverItem cover : before.landCover().differences(after.landCover())) {
            if (cover instanceof CoverItem.Symbol one)
                boxes.add(CoverPainter.reach(one).union(Box.around(one.at(), LandWash.REACH_MM * unit + symbol)));
            if (cover instanceof CoverItem.Sowing) boxes.add(cover.bounds().grown(4 * unit));
            if (cover instanceof CoverItem.Peak) boxes.add(cover.bounds().grown(2 * unit));
        }
        boxes.addAll(LabelPainter.changedLeaders(before, after, typesetter));
        for (Label label : before.labels().differences(after.labels()))
            LabelPainter.paint(label, after.style(), typesetter)
                    .ifPresent(text -> boxes.add(text.bounds().grown(symbol)));
        after.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isLong() && shore.stream().anyMatch(place.bounds()::meets))
                .forEach(place -> boxes.add(place.bounds().grown(place.size())));
        if (!shore.stream().allMatch(Box::isEmpty)) halosCrossed(before, after, typesetter, boxes);
        after.furniture().items().stream()
                .map(FurniturePiece::bounds)
                .filter(piece -> shore.stream().anyMatch(piece::meets))
                .forEach(piece -> boxes.add(piece.grown(1)));
        if (!LegendPainter.names(before).equals(LegendPainter.names(after)))
            after.furniture().items().forEach(piece -> boxes.add(piece.bounds()));
        if (after.style().ways().trail().draws() && !RoadPainter.trails(before).equals(RoadPainter.trails(after))) {
            Stream.of(before, after)
                    .flatMap(map -> RoadPainter.trails(map).stream())
                    .forEach(trail -> boxes.add(trail.bounds().grown(2)));
        }
        boxes.removeIf(Box::isEmpty);
        return boxes;
    }

    /** A name's halo differs between land and water. */
    private static void halosCrossed(MapDocument before, MapDocument after, Typesetter typesetter, List<Box> boxes) {
        Box touched = boxes.stream().reduce(Box.EMPTY, Box::union);
        for (Mark.Text text : LabelPainter.paint(after, typesetter)) {
            Point at = text.arc().at();
            if (touched.contains(at)
                    && before.land().contains(at) != after.land().contains(at))
                boxes.add(text.bounds().grown(2));
        }
    }
}
