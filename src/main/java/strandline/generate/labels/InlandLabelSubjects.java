package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.MapScope;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.ArtOptions;
import strandline.style.CoverKind;
import strandline.style.LabelRole;

/** What on the rivers, cover, places, realms and furniture layers deserves a name. */
final class InlandLabelSubjects {
    private static final double SHORTEST_NAMED_RIVER_MM = 52;

    private static final double BROOK_MM = 0.75;

    private final MapDocument map;
    private final double unit;
    private final LabelDoubts doubts;
    private final Lazy<BoxIndex<CoverItem.Symbol>> relief;

    InlandLabelSubjects(MapDocument map, LabelDoubts doubts) {
        this.map = map;
        this.doubts = doubts;
        relief = new Lazy<>(() -> new BoxIndex<>(
                map.landCover().all(CoverItem.Symbol.class).stream()
                        .filter(symbol -> symbol.kind().isRelief())
                        .toList(),
                CoverItem.Symbol::bounds));
        unit = map.world().detail();
    }

    List<LabelSubject> all() {
        List<LabelSubject> all = new ArrayList<>();
        map.furniture().items().stream()
                .filter(piece -> piece.kind() == FurniturePiece.Kind.CARTOUCHE)
                .forEach(piece -> all.add(new LabelSubject(
                        piece.id(),
                        LabelRole.TITLE,
                        "title",
                        LabelSubject.Medium.PANEL,
                        LabelCandidates.filling(piece.bounds()))));
        for (Realm realm : map.realms().items()) {
            all.add(new LabelSubject(
                    realm.id(),
                    LabelRole.REALM,
                    "realm",
                    LabelSubject.Medium.LAND,
                    LabelCandidates.spanning(() -> heartland(realm), 0.9, 80),
                    doubts.outside(realm::claim, -2, 6)));
        }
        map.places().all(PlaceItem.Place.class).forEach(place -> all.add(place(place)));
        Stream.of(
                        map.places().items(),
                        map.landCover().pinnedItems(),
                        map.furniture().items())
                .<Item<?>>flatMap(List::stream)
                .filter(item -> LabelSubjects.isNamed(item.id(), map))
                .forEach(item -> byHand(item).ifPresent(all::add));
        for (WaterItem water : map.rivers().items()) water(water).ifPresent(all::add);
        for (CoverItem cover : map.landCover().items()) cover(cover).ifPresent(all::add);
        return all;
    }

    private LabelSubject place(PlaceItem.Place place) {
        Box box = footing(place);
        return new LabelSubject(
                place.id(),
                place.type().role(),
                Keyword.of(place.type()),
                place.type().hasHarbour() ? LabelSubject.Medium.HARBOUR : LabelSubject.Medium.EITHER,
                place.type().isLandmark() ? aroundLandmark(place) : LabelCandidates.around(box),
                place.type().isLandmark()
                        ? doubts.ofLandmark(place).and(doubts.offPlaces())
                        : doubts.ofPlace(place, box));
    }

    private static LabelSubject.Proposer aroundLandmark(PlaceItem.Place place) {
        if (place.type().isLong() && !place.plan().isEmpty())
            return LabelCandidates.either(
                    LabelCandidates.beside(
                            place.plan().get(0),
                            1 + place.type().traits().outline().labelGap() * place.size(),
                            0,
                            0),
                    LabelCandidates.around(Box.around(place.at(), 0.7 * place.size())),
                    0.6);
        return name -> place.ground().outlines().stream()
                .flatMap(part -> LabelCandidates.around(part.bounds()).propose(name).stream())
                .toList();
    }

    /** Points spread over the realm's largest piece of land, or its capital's if that is of any size. */
    private List<Point> heartland(Realm realm) {
        List<Point> capitals = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isCapital() && realm.claim().contains(place.at()))
                .map(PlaceItem.Place::at)
                .toList();
        Box box = realm.claim().bounds().intersection(map.sheet().neatline());
        if (box.isEmpty()) return List.of();
        Lattice lattice = Lattice.covering(box, Math.max(0.1, box.longSide() / 90));
        boolean[] claimed = RegionRasteriser.of(realm.claim(), lattice);
        List<Point> best = List.of();
        double most = 0;
        for (Face face : map.land().faces()) {
            double weight = capitals.stream().anyMatch(face::contains) ? 5 : 1;
            if (!face.bounds().meets(box) || weight * face.area() < most * lattice.cell() * lattice.cell()) continue;
            boolean[] land = RegionRasteriser.of(face.region(), lattice);
            List<Point> points = IntStream.range(0, land.length)
                    .filter(i -> land[i] && claimed[i])
                    .mapToObj(lattice::point)
                    .toList();
            if (weight * points.size() > most) {
                most = weight * points.size();
                best = points;
            }
        }
        return best;
    }

    /** A shrine's name must stand outside the huts around it. */
    private Box footing(PlaceItem.Place place) {
        if (place.type() != PlaceType.SHRINE) return Leader.symbol(place, map);
        return map.places().all(PlaceItem.Place.class).stream()
                .filter(other -> other.at().equals(place.at()))
                .map(PlaceItem.Place::bounds)
                .reduce(place.bounds(), Box::union);
    }

    private Optional<LabelSubject> water(WaterItem water) {
        if (water instanceof WaterItem.River river
                && (river.course().length() > SHORTEST_NAMED_RIVER_MM * unit * (map.isDetail() ? 1.5 : 1)
                        || LabelSubjects.isNamed(river.id(), map))) {
            return Optional.of(new LabelSubject(
                    river.id(),
                    LabelRole.RIVER,
                    MapScope.of(map).isClose()
                                    && (river.mouthWidth() < BROOK_MM * unit || LabelSubjects.isLesser(river.id(), map))
                            ? "brook"
                            : "river",
                    LabelSubject.Medium.LAND,
                    along(river.course(), 0.85 + (river.sourceWidth() + river.mouthWidth()) / 4),
                    doubts.ofRiver(river.id())));
        }
        return water instanceof WaterItem.Tarn tarn
                        && (tarn.water().area() > 30 * unit || LabelSubjects.isNamed(tarn.id(), map))
                ? Optional.of(new LabelSubject(
                        tarn.id(),
                        LabelRole.LAKE,
                        "lake",
                        LabelSubject.Medium.INLAND,
                        tarn.water()
                                .largest()
                                .map(face -> LabelSubjects.onOrBeside(
                                        face, face.bounds().centre()))
                                .orElse(name -> List.of()),
                        doubts.offPlaces()))
                : Optional.empty();
    }

    /** Beside a line, or where that is too short or too crowded, with a leader to its middle. */
    private static LabelSubject.Proposer along(Line line, double clearance) {
        Point middle = new MeasuredLine(line).at(line.length() / 2);
        return LabelCandidates.either(
                LabelCandidates.beside(line, clearance, 0, 0), LabelCandidates.led(Box.around(middle, 1)), 1);
    }

    private Optional<LabelSubject> cover(CoverItem cover) {
        if (cover instanceof CoverItem.Peak peak)
            return summit(peak)
                    .map(summit -> new LabelSubject(
                            peak.id(),
                            LabelRole.PEAK,
                            LabelSubjects.isLesser(peak.id(), map) ? "knoll" : "peak",
                            LabelSubject.Medium.LAND,
                            LabelCandidates.around(summit),
                            doubts.ofSummit(summit.centre()).and(doubts.offPlaces())));
        return cover instanceof CoverItem.Tract tract
                ? Optional.of(tract(tract.id(), tract.kind(), tract.area()))
                : Optional.empty();
    }

    /** What is drawn of a summit. A knoll that no hill stands for is not named unasked. */
    private Optional<Box> summit(CoverItem.Peak peak) {
        ArtOptions.Mountains manner = map.style().artOptions().mountains();
        Box point = Box.around(peak.at(), unit);
        if (!map.style().look(CoverKind.MOUNTAIN).drawn() || manner == ArtOptions.Mountains.HACHURES)
            return Optional.of(point);
        if (!LabelSubjects.isLesser(peak.id(), map))
            return Optional.of(
                    Box.around(peak.at().plus(0, -3 * unit), (manner.areJoined() ? 4.5 : 3) * unit, 4 * unit));
        return relief.get().meeting(point.grown(3 * unit)).stream()
                .min(Comparator.comparingDouble(hill -> hill.at().distance(peak.at())))
                .map(CoverItem.Symbol::bounds)
                .or(() -> Optional.of(point).filter(any -> LabelSubjects.isSettled(peak.id(), map)));
    }

    /** What has a name only if the mapmaker gives it one. */
    private Optional<LabelSubject> byHand(Item<?> item) {
        Box box = item.bounds();
        if (item instanceof PlaceItem.Road road)
            return Optional.of(new LabelSubject(
                    road.id(),
                    LabelRole.ROAD,
                    "road",
                    road.sea() ? LabelSubject.Medium.WATER : LabelSubject.Medium.LAND,
                    along(road.path(), 1)));
        if (item instanceof CoverItem.Sowing sowing)
            return Optional.of(
                    tract(sowing.id(), Objects.requireNonNullElse(sowing.kind(), CoverKind.GRASS), sowing.area()));
        boolean standing = item instanceof CoverItem.Symbol
                || (item instanceof FurniturePiece piece && piece.kind() != FurniturePiece.Kind.CARTOUCHE);
        LabelRole role = item instanceof CoverItem.Symbol symbol
                ? symbol.kind().isRelief() ? LabelRole.PEAK : LabelRole.SITE
                : LabelRole.NOTE;
        return standing
                ? Optional.of(new LabelSubject(
                        item.id(),
                        role,
                        role == LabelRole.PEAK ? "peak" : "town",
                        LabelSubject.Medium.EITHER,
                        LabelCandidates.around(box)))
                : Optional.empty();
    }

    private LabelSubject tract(ItemId id, CoverKind kind, Region area) {
        LabelSubject.Proposer across =
                LabelCandidates.spanning(() -> LabelSubjects.spread(area, map), kind.isRelief() ? 0.3 : 0.2, 36);
        // A name would leave little of a copse.
        if (LabelSubjects.isLesser(id, map))
            return new LabelSubject(
                    id,
                    LabelRole.SITE,
                    "copse",
                    LabelSubject.Medium.LAND,
                    LabelCandidates.around(
                            area.bounds().grown(-0.08 * area.bounds().shortSide())),
                    doubts.offPlaces());
        if (!kind.isRelief())
            return new LabelSubject(
                    id,
                    LabelRole.FOREST,
                    Keyword.of(kind),
                    kind.isTree() ? LabelSubject.Medium.WOOD : LabelSubject.Medium.LAND,
                    across,
                    doubts.outside(() -> area, -1, 0.9));
        LabelSubject.Proposer atTheFoot = name -> area.largest()
                .map(range -> LabelCandidates.alongside(
                                Curves.smoothed(range.shell(), 4 * unit, 1),
                                1.5 * unit,
                                0.3,
                                List.of(-1.5, -0.7, 0.0, 0.6))
                        .propose(name))
                .orElse(List.of());
        return new LabelSubject(
                id,
                LabelRole.RANGE,
                Keyword.of(kind),
                kind == CoverKind.MOUNTAIN ? LabelSubject.Medium.RANGE : LabelSubject.Medium.LAND,
                LabelCandidates.either(across, atTheFoot, 0.2),
                doubts.outside(() -> area, 2, 0.3));
    }
}
