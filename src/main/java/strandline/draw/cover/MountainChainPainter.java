package strandline.draw.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.relief.MassifPainter;
import strandline.draw.art.relief.RidgeSkeleton;
import strandline.generate.LandscapeType;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.style.ArtOptions;
import strandline.style.CoverKind;

/** Draws mountains as connected chains. They are lowered near rivers, roads, shores and large places, so as not to hide them. */
final class MountainChainPainter {
    private static final double ROOM_CELL_MM = 0.5;
    /** On A3. A wider mountain has been enlarged by hand, and stands alone. */
    private static final double WIDEST_MM = 17;

    private static final double SNOW_LINE_MM = 4.1;
    private static final double FROZEN_SNOW_LINE_MM = 1.9;

    private final List<MassifPainter> massifs;
    private final BoxIndex<RidgeSkeleton.Summit> reaches;
    private final PaintContext context;
    private final double unit;
    private final BoxIndex<Footprint> grounds;

    MountainChainPainter(PaintContext context) {
        this.context = context;
        MapDocument map = context.map();
        unit = PaintContext.symbolScale(map);
        grounds = new BoxIndex<>(
                SymbolClearings.grounds(map, place -> !SymbolClearings.standsOnMountains(place, map)),
                Footprint::bounds);
        Box area = context.area().grown(7 * Math.max(unit, context.detail()));
        Box wide = area.grown((WIDEST_MM + RidgeSkeleton.LONGEST_LINK_MM) * unit);
        List<RidgeSkeleton.Summit> summits = map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> draws(symbol)
                        && (wide.contains(symbol.at())
                                || CoverPainter.reach(symbol).meets(area)))
                .map(symbol -> new RidgeSkeleton.Summit(
                        symbol.id().text(), symbol.at().plus(0, -0.08 * symbol.size()), symbol.size(), symbol.pinned()))
                .toList();
        reaches = new BoxIndex<>(summits, MassifPainter::reach);
        MassifPainter.Look look = new MassifPainter.Look(
                map.style().artOptions().mountains(),
                map.style().symbols(),
                map.style().look(CoverKind.MOUNTAIN).fill(),
                switch (LandscapeType.of(map)) {
                    case FROZEN_NORTH -> FROZEN_SNOW_LINE_MM;
                    case DESERT_EDGE, VOLCANIC -> 99;
                    default -> SNOW_LINE_MM;
                });
        massifs = Parallel.map(
                clusters(summits).stream()
                        .filter(cluster -> cluster.stream()
                                .anyMatch(summit -> MassifPainter.reach(summit).meets(area)))
                        .toList(),
                cluster -> {
                    double scale = cluster.get(0).width() > WIDEST_MM * unit
                            ? unit * Math.sqrt(cluster.get(0).width() / (WIDEST_MM * unit))
                            : unit;
                    Grid room = room(bounds(cluster).intersection(wide).grown(8 * unit));
                    MassifPainter.Plan plan =
                            MassifPainter.Plan.of(cluster, look, scale, at -> room.at(at) - 0.6 * ROOM_CELL_MM * unit);
                    return context.kept("massif", List.of(plan, area), () -> new MassifPainter(plan, area));
                });
    }

    /** Whether a symbol is drawn as part of a chain. One that is flipped, turned or tinted stands alone. */
    boolean draws(CoverItem.Symbol symbol) {
        ArtOptions.Mountains manner = context.style().artOptions().mountains();
        return manner.areJoined()
                && symbol.art() == null
                && symbol.look() == null
                && context.style().spritesOf(Keyword.of(CoverKind.MOUNTAIN)).isEmpty()
                && symbol.kind() == CoverKind.MOUNTAIN
                && (symbol.pinned() || context.style().look(symbol.kind()).drawn());
    }

    private static Box bounds(List<RidgeSkeleton.Summit> cluster) {
        return cluster.stream().map(MassifPainter::reach).reduce(Box.EMPTY, Box::union);
    }

    /** Groups of summits that touch, each of which needs a grid only as large as itself. */
    private List<List<RidgeSkeleton.Summit>> clusters(List<RidgeSkeleton.Summit> summits) {
        BoxIndex<RidgeSkeleton.Summit> index = new BoxIndex<>(
                summits.stream()
                        .filter(summit -> summit.width() <= WIDEST_MM * unit)
                        .toList(),
                MassifPainter::reach);
        Set<RidgeSkeleton.Summit> seen = new HashSet<>();
        List<List<RidgeSkeleton.Summit>> clusters = new ArrayList<>();
        for (RidgeSkeleton.Summit first : summits) {
            if (!seen.add(first)) continue;
            List<RidgeSkeleton.Summit> cluster = new ArrayList<>(List.of(first));
            for (int i = 0; i < cluster.size() && first.width() <= WIDEST_MM * unit; i++)
                index.meeting(MassifPainter.reach(cluster.get(i))).stream()
                        .filter(seen::add)
                        .forEach(cluster::add);
            cluster.sort(Comparator.comparing(RidgeSkeleton.Summit::id));
            clusters.add(cluster);
        }
        return clusters;
    }

    private Grid room(Box box) {
        MapDocument map = context.map();
        Lattice lattice = Lattice.covering(box, ROOM_CELL_MM * unit);

        List<Line> lines = Stream.of(
                        context.landNear(box).rings().stream(),
                        SymbolClearings.ways(map),
                        grounds.meeting(box).stream().flatMap(ground -> ground.outlines().stream()))
                .flatMap(part -> part)
                .filter(line -> line.bounds().meets(box))
                .toList();
        Grid distance = DistanceField.toLines(lines, lattice);
        for (Footprint ground : grounds.meeting(box)) {
            Lattice window = lattice.window(ground.bounds());
            for (int k = 0; k < window.size(); k++)
                if (ground.contains(window.point(k))) distance.set(lattice.index(window.point(k)), 0);
        }
        return distance;
    }

    /** Whether rock stands where a smaller symbol would. */
    boolean hides(CoverItem.Symbol symbol) {
        Box box = symbol.bounds();
        return !symbol.pinned()
                && Stream.of(symbol.at(), box.centre(), box.at(0.5, 0.1), box.at(0.15, 0.7), box.at(0.85, 0.7))
                        .anyMatch(this::covers);
    }

    boolean mayCover(Box box) {
        return !reaches.meeting(box).isEmpty();
    }

    boolean covers(Point point) {
        for (MassifPainter massifPainter : massifs) if (massifPainter.covers(point)) return true;
        return false;
    }

    List<Mark> marks() {
        return Parallel.map(massifs, MassifPainter::marks).stream()
                .flatMap(List::stream)
                .toList();
    }
}
