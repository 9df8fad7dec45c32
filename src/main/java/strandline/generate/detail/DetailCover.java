package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.CoverKind;
import strandline.style.CoverTraits;

/** Where the parent has each kind of cover, with a frayed edge, and the minor woods and hills of its open country. */
final class DetailCover {
    private static final double LESSER_PITCH_MM = 52;
    private static final double COPSE_CHANCE = 0.42;
    private static final double KNOLL_CHANCE = 0.24;
    /** On the parent: how far to look for the kind of tree that grows here. */
    private static final double KINDRED_MM = 70;

    private final DetailEnlargement view;
    private final List<CoverItem> items = new ArrayList<>();
    private final Map<CoverKind, Grid> presence = new EnumMap<>(CoverKind.class);

    DetailCover(DetailEnlargement view, Region dryLand, List<WaterItem.River> rivers) {
        this.view = view;
        List<CoverItem.Symbol> symbols = view.parent().landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.art() == null)
                .toList();
        Noise fray = view.dice(LayerId.LAND_COVER).noise("fray");
        for (CoverKind kind : CoverKind.values()) {
            if (kind.traits().isFiller()) continue;
            List<CoverItem.Symbol> own = symbols.stream()
                    .filter(symbol -> symbol.kind() == kind
                            && view.source().grown(symbol.size()).contains(symbol.at()))
                    .toList();
            if (own.isEmpty()) continue;
            Grid thick = stamped(own);
            Grid frayed = Grid.of(view.lattice(1.5), (i, x, y) -> {
                double share = thick.at(view.back(new Point(x, y)));
                return share < 0.1 || share > 0.95
                        ? share
                        : share + 0.2 * fray.fractal(view.onPlane(new Point(x, y)), 9 + 1.5 * view.zoom(), 3, 0.55);
            });
            presence.put(kind, frayed);
            items.add(new CoverItem.Stand(
                    new ItemId("stand-" + Keyword.of(kind)),
                    kind,
                    Contours.above(frayed, 0.5).simplified(0.25).withoutSpecks(8)));
        }
        if (view.generates(LayerId.LAND_COVER))
            addMinorWoodsAndHills(
                    dryLand,
                    rivers,
                    symbols.stream().filter(symbol -> symbol.kind().isTree()).toList());
    }

    List<CoverItem> items() {
        return items;
    }

    List<Point> knolls() {
        return items.stream()
                .filter(CoverItem.Peak.class::isInstance)
                .map(knoll -> knoll.bounds().centre())
                .toList();
    }

    /** The rows of the kinds that the parent has at a point. */
    Stream<CoverTraits> traitsAt(Point at) {
        return presence.keySet().stream().filter(kind -> has(kind, at)).map(CoverKind::traits);
    }

    boolean has(CoverKind kind, Point at) {
        Grid grid = presence.get(kind);
        return grid != null && grid.at(at) > 0.5;
    }

    /** Whether the parent has this kind of cover in the part of an area that is on the sheet. */
    boolean inherits(CoverKind kind, Region area) {
        Region part = area.clipped(view.extent());
        return items.stream()
                .anyMatch(item -> item instanceof CoverItem.Stand stand
                        && !view.transform().isMinor(stand.id())
                        && (stand.kind() == kind || (stand.kind().isTree() && kind.isTree()))
                        && stand.area().meets(part));
    }

    private Grid stamped(List<CoverItem.Symbol> symbols) {
        CoverKind kind = symbols.get(0).kind();
        double unit = Math.max(
                0.5,
                view.parent().world().detail()
                        * view.parent().landCover().recipe().number("size", 1));
        Point origin = view.parent().origin();
        Lattice lattice = Lattice.covering(view.source().grown(5).shifted(origin.times(-1)), 0.5);
        Grid grid = new Grid(lattice).shifted(origin);
        for (CoverItem.Symbol symbol : symbols) {
            double radius = symbol.size() * kind.traits().spreadShare();
            Point middle = symbol.at().plus(0, (kind.isTree() ? -0.4 : -0.1) * symbol.size());
            Lattice window = grid.lattice().window(Box.around(middle, radius));
            for (int k = 0; k < window.size(); k++)
                if (window.point(k).distance(middle) < radius)
                    grid.set(grid.lattice().index(window.point(k)), 1);
        }
        return grid.blurred((kind.isTree() ? 0.95 : 1.3) * unit);
    }

    private void addMinorWoodsAndHills(Region dryLand, List<WaterItem.River> rivers, List<CoverItem.Symbol> trees) {
        RegionIndex land = new RegionIndex(dryLand);
        Grid toRiver = DistanceField.toLines(
                rivers.stream().map(WaterItem.River::course).toList(), view.lattice(2));
        List<Point> places = view.parent().places().all(PlaceItem.Place.class).stream()
                .map(place -> view.of(place.at()))
                .toList();
        for (DetailEnlargement.Cell cell : view.cells(LESSER_PITCH_MM, view.dice(LayerId.LAND_COVER))) {
            SeededRandom random = cell.dice();
            double luck = random.next();
            boolean knoll = luck > 1 - KNOLL_CHANCE * view.number(LayerId.ELEVATION, "hills", 0.45) / 0.45;
            if (!knoll && luck > COPSE_CHANCE * 2 * view.number(LayerId.LAND_COVER, "forests", 0.5)) continue;
            double radius = knoll ? 6.5 : random.between(7, 12);
            Optional<Point> site = Stream.generate(
                            () -> cell.box().at(random.between(0.2, 0.8), random.between(0.2, 0.8)))
                    .limit(8)
                    .filter(at -> land.contains(at)
                            && land.gapToEdge(at) > radius
                            && toRiver.at(at) > (knoll ? radius : 3)
                            && places.stream().allMatch(place -> place.distance(at) > radius + 14)
                            && Line.circle(at, radius, 8).points().stream()
                                    .allMatch(point -> traitsAt(point)
                                            .allMatch(knoll ? CoverTraits::takesKnolls : CoverTraits::takesCopses)))
                    .findFirst();
            if (site.isEmpty()) continue;
            Point at = site.get();
            Point home = view.back(at);
            Optional<CoverKind> kind = knoll
                    ? Optional.of(CoverKind.HILL)
                    : trees.stream()
                            .filter(tree -> tree.at().distance(home) < KINDRED_MM)
                            .min(Comparator.comparingDouble(tree -> tree.at().distance(home)))
                            .map(CoverItem.Symbol::kind);
            if (kind.isEmpty()) continue;
            Noise edge = random.noise("edge");
            double lie = random.spread(0.8);
            Region area = Region.enclosedBy(Line.circle(Point.ZERO, radius, 36)
                    .map(point -> at.plus(new Point(1.25 * point.x(), 0.8 * point.y())
                            .times(1 + 0.36 * edge.fractal(point, 1.3 * radius, 2, 0.5))
                            .turned(lie))));
            if (!knoll) items.add(new CoverItem.Stand(view.transform().minorId("stand", random), kind.get(), area));
            items.add(
                    knoll
                            ? new CoverItem.Peak(view.transform().minorId("peak", random), at, false)
                            : new CoverItem.Tract(
                                    view.transform().minorId("tract", random), CoverKind.BROADLEAF, area, false));
        }
    }
}
