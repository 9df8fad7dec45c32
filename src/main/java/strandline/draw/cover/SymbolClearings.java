package strandline.draw.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.draw.PaintContext;
import strandline.draw.art.CoverArt;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.ArtOptions;
import strandline.style.CoverKind;
import strandline.style.text.Typesetter;

/** Finds the symbols that are not drawn because a river, road, place, name or piece of furniture is there. They stay in the document. */
public final class SymbolClearings {
    private static final double STEP_MM = 0.6;
    /** From the middle of a road to the nearest crown. */
    private static final double VERGE_MM = 0.45;
    /** On A3. A place up to this wide is small beside a mountain. */
    private static final double SMALL_PLACE_MM = 6.1;

    private final BoxIndex<Point> lines;
    private final BoxIndex<Point> roads;
    private final double verge;
    private final BoxIndex<Footprint> places;
    private final BoxIndex<Footprint> largePlaces;
    private final BoxIndex<Box> banks;
    private final ArtOptions options;
    private final BoxIndex<Footprint> names;

    /** Its answers are correct only for symbols that meet the area. */
    public SymbolClearings(MapDocument map, Box area, Typesetter typesetter) {
        Box wide = area.grown(2 * CoverKind.MOUNTAIN.usualWidth() * map.sheet().detail());
        options = map.style().artOptions();
        lines = points(ways(map), wide);
        roads = points(options.clearance() > 0 ? roads(map) : Stream.empty(), wide);
        verge = VERGE_MM * map.sheet().detail();
        places = new BoxIndex<>(grounds(map, place -> true), Footprint::bounds);
        largePlaces = new BoxIndex<>(grounds(map, place -> !standsOnMountains(place, map)), Footprint::bounds);
        banks = new BoxIndex<>(options.clearBanks() ? banks(map, wide) : List.of(), box -> box);
        names = new BoxIndex<>(
                LabelPainter.paint(map, typesetter).stream()
                        .filter(text -> text.bounds().meets(wide))
                        .map(text -> options.clearance() > 0
                                ? text.text().letters(text.arc(), options.clearance())
                                : text.text().footprint(text.arc(), 0.1))
                        .toList(),
                Footprint::bounds);
    }

    private static BoxIndex<Point> points(Stream<Line> lines, Box area) {
        return new BoxIndex<>(
                lines.filter(line -> line.bounds().meets(area))
                        .flatMap(line -> Curves.densified(line, STEP_MM).points().stream())
                        .filter(area::contains)
                        .toList(),
                point -> Box.around(point, 0));
    }

    /** A symbol placed by hand is always drawn. */
    public boolean hides(CoverItem.Symbol symbol) {
        return !symbol.pinned() && (isInTheWay(symbol) || isUnderAName(symbol));
    }

    private boolean isInTheWay(CoverItem.Symbol symbol) {
        Box core = symbol.core();
        return !lines.meeting(core.grown(0.25)).isEmpty()
                || (symbol.kind().isTree() && overhangsARoad(symbol))
                || !banks.meeting(core).isEmpty()
                || meets(
                        symbol.kind() == CoverKind.MOUNTAIN ? largePlaces : places,
                        symbol.kind().isRelief() ? core : symbol.bounds());
    }

    private boolean overhangsARoad(CoverItem.Symbol tree) {
        Point crown = tree.at().plus(0, -0.65 * tree.size());
        double reach = 0.55 * tree.size() + verge;
        return roads.any(Box.around(crown, reach), point -> point.distance(crown) < reach);
    }

    private boolean isUnderAName(CoverItem.Symbol symbol) {
        boolean mountain = symbol.kind() == CoverKind.MOUNTAIN;
        // With no clearance, no ink is cut away, so a mountain with a name across its middle has to go.
        if (options.clearance() == 0)
            return meets(
                    names,
                    mountain
                            ? Box.around(symbol.core().centre(), 0.1 * symbol.size())
                            : symbol.kind().isTree() ? symbol.core() : symbol.bounds());
        if (mountain || (symbol.kind().isTree() && isInACanopy(symbol))) return false;
        // One that only reaches into the clearing stays, and loses a little of its ink.
        if (symbol.kind().isTree() || symbol.kind().isRelief()) return meets(names, symbol.core());
        return meets(
                names,
                symbol.bounds()
                        .grown(0.1 * symbol.size())
                        .union(Box.around(
                                symbol.at(), (CoverArt.isWide(symbol.kind(), options) ? 0.9 : 0) * symbol.size(), 0)));
    }

    /** A canopy keeps its colour and its shape under a name, and loses only ink. */
    private boolean isInACanopy(CoverItem.Symbol tree) {
        return options.forests() == ArtOptions.Forests.MASSES
                && tree.kind().traits().joinsCanopy();
    }

    /** Whether a place is drawn on the mountains, which then stay as they are. A larger place has them make room. */
    static boolean standsOnMountains(PlaceItem.Place place, MapDocument map) {
        return map.style().artOptions().clearance() > 0
                && !place.type().isLandmark()
                && place.plan().isEmpty()
                && place.size() <= SMALL_PLACE_MM * Math.max(map.sheet().detail(), PaintContext.symbolScale(map));
    }

    /** Whether a river, road, place or piece of furniture lies in a box. */
    boolean takes(Box box) {
        return !lines.meeting(box).isEmpty() || !banks.meeting(box).isEmpty() || meets(places, box);
    }

    private static boolean meets(BoxIndex<Footprint> index, Box box) {
        List<Footprint> near = index.meeting(box);
        return !near.isEmpty() && near.stream().anyMatch(Footprint.of(box)::meets);
    }

    /** The rivers and roads that are shown. */
    static Stream<Line> ways(MapDocument map) {
        return Stream.concat(
                map.rivers().all(WaterItem.River.class).stream()
                        .filter(river -> map.shows(LayerId.RIVERS))
                        .map(WaterItem.River::course),
                roads(map));
    }

    private static Stream<Line> roads(MapDocument map) {
        return map.places().all(PlaceItem.Road.class).stream()
                .filter(road -> map.shows(LayerId.PLACES) && !road.sea())
                .map(PlaceItem.Road::path);
    }

    /** What the places and furniture that are shown stand on. */
    static List<Footprint> grounds(MapDocument map, Predicate<PlaceItem.Place> chosen) {
        return Stream.concat(
                        map.places().all(PlaceItem.Place.class).stream()
                                .filter(place -> map.shows(LayerId.PLACES) && chosen.test(place))
                                .map(PlaceItem.Place::ground),
                        map.furniture().items().stream()
                                .filter(piece -> map.shows(LayerId.FURNITURE) && piece.isDrawnIn(map.style()))
                                .map(piece -> Footprint.of(piece.bounds())))
                .toList();
    }

    /** Boxes that cover the broad rivers from bank to bank. */
    private static List<Box> banks(MapDocument map, Box area) {
        List<Box> boxes = new ArrayList<>();
        for (WaterItem.River river : map.rivers().all(WaterItem.River.class)) {
            if (!map.shows(LayerId.RIVERS)
                    || river.mouthWidth() < STEP_MM
                    || !river.bounds().meets(area)) continue;
            MeasuredLine measured = new MeasuredLine(river.course());
            for (double along = 0; along < measured.length(); along += STEP_MM)
                boxes.add(Box.around(measured.at(along), 0.2 + river.width(along / measured.length()) / 2));
        }
        return boxes;
    }
}
