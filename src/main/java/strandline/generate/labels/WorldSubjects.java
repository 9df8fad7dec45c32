package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Scope;
import strandline.document.cover.Cover;
import strandline.document.furniture.Ornament;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.document.realms.Realm;
import strandline.document.rivers.Water;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Curves;
import strandline.geometry.Face;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Walk;
import strandline.style.CoverKind;
import strandline.style.LabelRole;
import strandline.style.Manner;

/** What on the rivers, cover, places, realms and furniture layers deserves a name. */
final class WorldSubjects {
    private static final double SHORTEST_NAMED_RIVER_MM = 52;

    private static final double BROOK_MM = 0.75;
    private static final double ROOMY_WOOD_MM2 = 2400;

    private final MapDocument map;
    private final double unit;

    WorldSubjects(MapDocument map) {
        this.map = map;
        unit = map.world().detail();
    }

    List<Subject> all() {
        List<Subject> all = new ArrayList<>();
        map.furniture().items().stream()
                .filter(piece -> piece.kind() == Ornament.Kind.CARTOUCHE)
                .forEach(piece -> all.add(new Subject(
                        piece.id(),
                        LabelRole.TITLE,
                        "title",
                        Subject.Medium.PANEL,
                        Proposers.filling(piece.bounds()))));
        for (Realm realm : map.realms().items()) {
            all.add(new Subject(
                    realm.id(),
                    LabelRole.REALM,
                    "realm",
                    Subject.Medium.LAND,
                    Proposers.within(
                            realm.claim(), Proposers.spanning(() -> Subjects.spread(heartland(realm), map), 0.5))));
        }
        for (Site.Place place : map.places().all(Site.Place.class)) {
            Box box = footing(place);
            Subject.Medium medium = place.type() == PlaceType.PORT ? Subject.Medium.HARBOUR : Subject.Medium.EITHER;
            all.add(new Subject(
                    place.id(),
                    place.type().role(),
                    place.type() == PlaceType.CAPITAL || place.type() == PlaceType.VILLAGE
                            ? "town"
                            : Keyword.of(place.type()),
                    medium,
                    place.type().isLong() && !place.plan().isEmpty()
                            ? Proposers.either(
                                    Proposers.beside(
                                            place.plan().get(0),
                                            1.4 + (place.type() == PlaceType.WALL ? 1.25 : 0.62) * place.size(),
                                            0,
                                            0),
                                    Proposers.around(place.at(), place.size(), place.size()),
                                    0.6)
                            : Proposers.around(box.centre(), box.width() / 2, box.height() / 2)));
        }
        Stream.of(
                        map.places().items(),
                        map.landCover().pinnedItems(),
                        map.furniture().items())
                .<Item<?>>flatMap(List::stream)
                .filter(item -> Subjects.isNamed(item.id(), map))
                .forEach(item -> byHand(item).ifPresent(all::add));
        for (Water water : map.rivers().items()) water(water).ifPresent(all::add);
        for (Cover cover : map.landCover().items()) cover(cover).ifPresent(all::add);
        return all;
    }

    /** The realm's largest piece of land, or its capital's if that is of any size. */
    private Region heartland(Realm realm) {
        List<Point> capitals = map.places().all(Site.Place.class).stream()
                .filter(place -> place.type() == PlaceType.CAPITAL)
                .map(Site.Place::at)
                .toList();
        return realm.claim().intersection(map.land()).clipped(map.sheet().extent()).faces().stream()
                .max(Comparator.comparingDouble(
                        face -> face.area() * (capitals.stream().anyMatch(face::contains) ? 5 : 1)))
                .map(Face::region)
                .orElse(Region.EMPTY);
    }

    /** A shrine's name must stand outside the huts around it. */
    private Box footing(Site.Place place) {
        if (place.type() != PlaceType.SHRINE) return Placer.standing(place, map);
        return map.places().all(Site.Place.class).stream()
                .filter(other -> other.at().equals(place.at()))
                .map(Site.Place::bounds)
                .reduce(place.bounds(), Box::union);
    }

    private Optional<Subject> water(Water water) {
        if (water instanceof Water.River river
                && (river.course().length() > SHORTEST_NAMED_RIVER_MM * unit * (map.isDetail() ? 1.5 : 1)
                        || Subjects.isNamed(river.id(), map))) {
            return Optional.of(new Subject(
                    river.id(),
                    LabelRole.RIVER,
                    Scope.of(map).isClose()
                                    && (river.mouthWidth() < BROOK_MM * unit || Subjects.isLesser(river.id(), map))
                            ? "brook"
                            : "river",
                    Subject.Medium.LAND,
                    along(river.course(), 0.85 + river.mouthWidth() / 2)));
        }
        return water instanceof Water.Tarn tarn && (tarn.water().area() > 30 * unit || Subjects.isNamed(tarn.id(), map))
                ? Optional.of(new Subject(
                        tarn.id(),
                        LabelRole.LAKE,
                        "lake",
                        Subject.Medium.INLAND,
                        Proposers.around(
                                tarn.bounds().centre(),
                                tarn.bounds().width() / 2,
                                tarn.bounds().height() / 2)))
                : Optional.empty();
    }

    /** Beside a line, or where that is too short or too crowded, level near its middle. */
    private static Subject.Proposer along(Line line, double clearance) {
        Point middle = new Walk(line).at(line.length() / 2);
        return Proposers.either(
                Proposers.beside(line, clearance, 0, 0),
                Proposers.either(Proposers.around(middle, 1, 1), Proposers.shifted(Arc.level(middle), 25), 1.5),
                1.1);
    }

    private Optional<Subject> cover(Cover cover) {
        if (cover instanceof Cover.Peak peak)
            return Optional.of(new Subject(
                    peak.id(),
                    LabelRole.PEAK,
                    Subjects.isLesser(peak.id(), map) ? "knoll" : "peak",
                    Subject.Medium.HEIGHTS,
                    Subjects.isLesser(peak.id(), map)
                            ? Proposers.around(peak.at().plus(0, -1), 6, 4)
                            : map.style().look(CoverKind.MOUNTAIN).drawn()
                                            && map.style().manner().mountains() != Manner.Mountains.HACHURES
                                    ? Proposers.around(
                                            peak.at().plus(0, -3 * unit),
                                            (map.style().manner().mountains().areJoined() ? 6 : 3) * unit,
                                            4.5 * unit)
                                    : Proposers.around(peak.at(), unit, unit)));
        return cover instanceof Cover.Tract tract
                ? Optional.of(tract(tract.id(), tract.kind(), tract.area()))
                : Optional.empty();
    }

    /** What has a name only if the mapmaker gives it one. */
    private Optional<Subject> byHand(Item<?> item) {
        Box box = item.bounds();
        if (item instanceof Site.Road road)
            return Optional.of(new Subject(
                    road.id(),
                    LabelRole.ROAD,
                    "road",
                    road.sea() ? Subject.Medium.WATER : Subject.Medium.LAND,
                    along(road.path(), 1)));
        if (item instanceof Cover.Sowing sowing)
            return Optional.of(
                    tract(sowing.id(), Objects.requireNonNullElse(sowing.kind(), CoverKind.GRASS), sowing.area()));
        boolean standing = item instanceof Cover.Symbol
                || (item instanceof Ornament piece && piece.kind() != Ornament.Kind.CARTOUCHE);
        LabelRole role = item instanceof Cover.Symbol symbol
                ? symbol.kind().isRelief() ? LabelRole.PEAK : LabelRole.SITE
                : LabelRole.NOTE;
        return standing
                ? Optional.of(new Subject(
                        item.id(),
                        role,
                        role == LabelRole.PEAK ? "peak" : "town",
                        Subject.Medium.EITHER,
                        Proposers.around(box.centre(), box.width() / 2, box.height() / 2)))
                : Optional.empty();
    }

    private Subject tract(String id, CoverKind kind, Region area) {
        Subject.Proposer across = Proposers.spanning(() -> Subjects.spread(area, map), kind.isRelief() ? 0.3 : 0.15);

        Subject.Proposer beside = name -> area.largest()
                .map(range -> Proposers.alongside(
                                Curves.smoothed(range.shell(), 5 * unit, 1), 1.5 * unit, 0.3, List.of(0.0, 0.6, 1.5))
                        .propose(name))
                .orElse(List.of());
        // A name would leave little of a small wood.
        if (Subjects.isLesser(id, map))
            return new Subject(
                    id,
                    LabelRole.SITE,
                    "copse",
                    Subject.Medium.LAND,
                    Proposers.around(
                            area.bounds().centre(),
                            0.46 * area.bounds().width(),
                            0.46 * area.bounds().height()));
        if (!kind.isRelief())
            return new Subject(
                    id,
                    LabelRole.FOREST,
                    kind.isTree() ? "forest" : Keyword.of(kind),
                    Subject.Medium.LAND,
                    kind.isTree() && area.area() < ROOMY_WOOD_MM2 * unit * unit
                            ? Proposers.either(beside, across, 0.4)
                            : across);
        return new Subject(
                id,
                LabelRole.RANGE,
                Keyword.of(kind),
                Subject.Medium.LAND,
                Proposers.either(beside, across, kind == CoverKind.MOUNTAIN ? 2.5 : 0));
    }
}
