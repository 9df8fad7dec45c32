package strandline.generate.furniture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.document.labels.Label;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;
import strandline.style.text.Typesetter;

/** Scores the sheet for what furniture would cover, and finds each piece its place. */
final class FurniturePlacer {
    /** The water beside a barrier chain that is kept for its name. */
    static final double CHAIN_NAME_MM = 9;

    private static final double CELL_MM = 2;
    private static final double LEAST_SAILED_MM2 = 6000;
    private static final double SHORE_REACH_MM = 3;
    /** Clutter is counted by the cell; plain land and inshore water count 1. */
    private static final int SHORE_CLUTTER = 12;

    private static final double INSHORE_REACH_MM = 7;
    private static final double LINE_REACH_MM = 2;
    private static final int LINE_CLUTTER = 6;
    private static final double PLACE_REACH_MM = 7;
    private static final int PLACE_OR_NAME_CLUTTER = 400;
    private static final double FRAME_GAP_MM = 3.5;
    private static final double PIECE_GAP_MM = 3;
    private static final double NARROWEST_PIECE_MM = 8;
    /** Of the frame's short side. */
    private static final double WIDEST_PIECE_SHARE = 0.6;
    /** The cost of covering anything at all, and so also the limit for a piece that must not. */
    private static final double COVERING_COST = 4;

    private static final double CLUTTER_PER_COST = 60;
    private static final double SHRINKING_COST = 2.4;
    private static final int COVERING_CORNER_WEIGHT = 12;
    private static final double EDGE_WEIGHT = 2;
    private static final double FAVOURITE_CORNER_WEIGHT = 0.04;
    /** On A3, straying this far from a corner costs 1. */
    private static final double STRAYING_MM = 130;
    /** The middle of the widest sea is left for its name. */
    private static final double SEA_NAME_GAP_MM = 6;

    private static final double SEA_NAME_COST = 0.5;
    private static final double COMPASS_GAP_MM = 20;
    private static final double CROWDED_COMPASS_COST = 0.4;

    /** On a sheet with more land than this, the sea is too scarce to be filled with furniture. */
    private static final double MOSTLY_LAND_SHARE = 0.5;

    private FurniturePlacer() {}

    /** Running sums of what furniture would cover, so that any box costs four look-ups. */
    static Grid clutter(Typesetter typesetter, MapDocument map, List<Label> labels) {
        Lattice lattice =
                Lattice.covering(map.sheet().bounds(), CELL_MM * map.sheet().detail());
        Grid shore = DistanceField.signed(
                new Region(Stream.concat(map.land().faces().stream(), map.barrierFaces().stream())
                        .toList()),
                lattice);
        List<Line> lines = Stream.concat(
                        map.rivers().all(WaterItem.River.class).stream().map(WaterItem.River::course),
                        map.places().all(PlaceItem.Road.class).stream().map(PlaceItem.Road::path))
                .toList();
        Grid toLine = DistanceField.toLines(lines, lattice);
        Grid toPlace = DistanceField.toLines(
                map.places().all(PlaceItem.Place.class).stream()
                        .flatMap(place -> Stream.concat(
                                Stream.of(Line.of(place.at())),
                                place.type().isLong() ? place.plan().stream() : Stream.empty()))
                        .toList(),
                lattice);
        Grid toName = DistanceField.toLines(
                labels.stream()
                        .filter(label -> label.role() != LabelRole.TITLE)
                        .flatMap(label -> label.shown().stream()
                                .map(arc -> label.set(typesetter, map.style()).envelope(arc, 0)))
                        .toList(),
                lattice);
        boolean[] locked = RegionRasteriser.of(map.coastline().lockedArea(), lattice);
        Grid sums = Grid.of(
                lattice,
                (i, x, y) -> (Math.abs(shore.get(i)) < SHORE_REACH_MM
                                ? SHORE_CLUTTER
                                : shore.get(i) > -INSHORE_REACH_MM ? 1 : 0)
                        + (toLine.get(i) < LINE_REACH_MM ? LINE_CLUTTER : 0)
                        + (locked[i] || toPlace.get(i) < PLACE_REACH_MM || toName.get(i) < 1.5 * lattice.cell()
                                ? PLACE_OR_NAME_CLUTTER
                                : 0));
        for (int i = 0; i < lattice.size(); i++) if (i % lattice.columns() > 0) sums.values()[i] += sums.get(i - 1);
        for (int i = lattice.columns(); i < lattice.size(); i++) sums.values()[i] += sums.get(i - lattice.columns());
        return sums;
    }

    static Optional<FurniturePiece> best(
            FurniturePiece.Kind kind,
            @Nullable Inset inset,
            MapDocument map,
            Grid clutter,
            List<FurniturePiece> placed,
            boolean insist,
            SeededRandom random) {
        if (kind.swims()) return afloat(kind, map, placed, insist);
        boolean landlocked = map.land().area()
                > MOSTLY_LAND_SHARE
                        * map.sheet().extent().width()
                        * map.sheet().extent().height();
        Sheet sheet = map.sheet();
        Box frame = sheet.neatline().grown(-FRAME_GAP_MM * sheet.detail());
        Lattice lattice = clutter.lattice();
        Point favourite = frame.at(random.keyed(kind.name()).roll(0, 1), kind == FurniturePiece.Kind.CARTOUCHE ? 0 : 1);
        Optional<Point> sea = map.coastline().widestSea().map(Landform::anchor);
        FurniturePiece best = null;
        double least = insist ? Double.POSITIVE_INFINITY : COVERING_COST;
        for (double share : kind == FurniturePiece.Kind.LEGEND ? List.of(1.0, 0.88) : List.of(1.0, 0.86, 0.72, 0.6)) {
            FurniturePiece piece = new FurniturePiece(
                    kind.id(),
                    kind,
                    Point.ZERO,
                    Math.max(
                            NARROWEST_PIECE_MM,
                            Math.min(WIDEST_PIECE_SHARE * frame.shortSide(), kind.usualWidth() * sheet.detail())
                                    * share),
                    inset,
                    false);
            Box room = new Box(
                    frame.minX() + piece.bounds().maxX(),
                    frame.minY() + piece.bounds().maxY(),
                    frame.maxX() - piece.bounds().maxX(),
                    frame.maxY() - piece.bounds().maxY());
            Box outline = piece.bounds();
            for (int i = 0; i < 61 * 41 && !room.isEmpty(); i++) {
                Point at = room.at(i % 61 / 60.0, Math.floorDiv(i, 61) / 40.0);
                double acrossToCorner = Math.min(at.x() - room.minX(), room.maxX() - at.x());
                double downToCorner = Math.min(at.y() - room.minY(), room.maxY() - at.y());
                if (SHRINKING_COST * (1 - share) + Math.max(acrossToCorner, downToCorner) / (STRAYING_MM * sheet.size())
                        > least) continue;
                Box box = outline.shifted(at);
                if ((landlocked && room.inset(at) > 0.01)
                        || (inset != null && inset.region().meets(box))
                        || placed.stream()
                                .anyMatch(other ->
                                        other.bounds().grown(PIECE_GAP_MM).meets(box))) continue;
                int left = lattice.column(box.minX()) - 1;
                int top = lattice.row(box.minY()) - 1;
                int right = lattice.column(box.maxX());
                int bottom = lattice.row(box.maxY());
                double covered = clutter.get(right, bottom)
                        - clutter.get(left, bottom)
                        - clutter.get(right, top)
                        + clutter.get(left, top);
                double fromCorner = Math.hypot(acrossToCorner, downToCorner);
                double cost = (covered > 0 ? COVERING_COST + covered / CLUTTER_PER_COST : 0)
                        + SHRINKING_COST * (1 - share)
                        // A piece that must cover something belongs in a corner all the more.
                        + (covered > 0 ? COVERING_CORNER_WEIGHT : 1)
                                * (fromCorner
                                        + EDGE_WEIGHT * room.inset(at)
                                        + FAVOURITE_CORNER_WEIGHT * at.distance(favourite))
                                / (STRAYING_MM * sheet.size())
                        + (sea.filter(box.grown(SEA_NAME_GAP_MM)::contains).isPresent() ? SEA_NAME_COST : 0)
                        + (kind == FurniturePiece.Kind.COMPASS
                                        && placed.stream()
                                                .anyMatch(other -> other.bounds()
                                                        .grown(COMPASS_GAP_MM)
                                                        .meets(box))
                                ? CROWDED_COMPASS_COST
                                : 0);
                if (cost < least) {
                    least = cost;
                    best = piece.shifted(at);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The middle of the widest water that has nothing in it, and is not kept for a sea's name. */
    private static Optional<FurniturePiece> afloat(
            FurniturePiece.Kind kind, MapDocument map, List<FurniturePiece> placed, boolean insist) {
        Sheet sheet = map.sheet();
        double unit = sheet.detail();
        Lattice lattice = Lattice.covering(sheet.neatline(), 2 * CELL_MM * unit);
        Grid shore = DistanceField.signed(
                new Region(Stream.concat(map.land().faces().stream(), map.barrierFaces().stream())
                        .toList()),
                lattice);
        // A lake's name needs all of its water.
        List<Box> lakes = map.coastline().lakes().stream()
                .filter(lake -> lake.area() < LEAST_SAILED_MM2 * unit * unit)
                .map(Face::bounds)
                .toList();
        List<Box> taken = Stream.of(
                        lakes.stream(),
                        placed.stream()
                                .map(piece -> piece.bounds().grown((piece.kind().swims() ? 25 : 2) * unit)),
                        map.places().all(PlaceItem.Place.class).stream()
                                .filter(place -> place.type().standsOn(PlaceGround.SEA))
                                .map(place -> place.bounds().grown(8 * unit)),
                        map.coastline().landforms().stream()
                                .filter(form -> form.kind() == Landform.Kind.SEA)
                                .map(sea -> Box.around(sea.anchor(), 42 * unit, 7 * unit)),
                        map.labels().pinnedItems().stream()
                                .map(label -> label.bounds().grown(15 * unit)),
                        map.barrierIslands().items().stream()
                                .flatMap(chain -> Curves.resampled(chain.course(), 12 * unit).points().stream())
                                .map(point -> Box.around(point, CHAIN_NAME_MM * unit)),
                        Stream.of(map.coastline().lockedArea().bounds()))
                .flatMap(part -> part)
                .filter(box -> !box.isEmpty())
                .toList();
        Grid toLane = DistanceField.toLines(
                map.places().all(PlaceItem.Road.class).stream()
                        .map(PlaceItem.Road::path)
                        .toList(),
                lattice);
        Grid room = Grid.of(lattice, (i, x, y) -> {
            Point at = new Point(x, y);
            double least = Math.min(
                    Math.min(-shore.get(i) - 5 * unit, toLane.get(i) + 3 * unit),
                    sheet.neatline().inset(at) - unit);
            for (int k = 0; k < taken.size() && least > 0; k++)
                least = Math.min(least, at.distance(taken.get(k).nearest(at)));
            return least;
        });
        int widest = 0;
        for (int i = 1; i < lattice.size(); i++) if (room.get(i) > room.get(widest)) widest = i;
        double size = Math.min(kind.usualWidth() * unit, 1.9 * room.get(widest));
        return size < (insist ? NARROWEST_PIECE_MM : Math.max(NARROWEST_PIECE_MM, 0.65 * kind.usualWidth() * unit))
                ? Optional.empty()
                : Optional.of(new FurniturePiece(kind.id(), kind, lattice.point(widest), size, false));
    }
}
