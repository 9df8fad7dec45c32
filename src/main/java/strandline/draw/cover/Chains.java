package strandline.draw.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Massif;
import strandline.draw.art.Ridges;
import strandline.generate.Landscape;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.DistanceField;
import strandline.geometry.Footprint;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Line;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.style.CoverKind;
import strandline.style.Manner;

/** The mountains of a scene as connected chains. They sink towards rivers, roads, shores, places and names, which so stay in view. */
final class Chains {
    private static final double ROOM_CELL_MM = 0.5;
    /** On A3. A wider mountain has been enlarged by hand, and stands alone. */
    private static final double WIDEST_MM = 17;

    private static final double SNOW_LINE_MM = 4.1;
    private static final double FROZEN_SNOW_LINE_MM = 1.9;

    private final List<Massif> massifs;
    private final Scene scene;
    private final double unit;

    Chains(Scene scene) {
        this.scene = scene;
        MapDocument map = scene.map();
        unit = Scene.symbolScale(map);
        Box area = scene.area().grown(7 * Math.max(unit, scene.detail()));
        Box wide = area.grown((WIDEST_MM + Ridges.LONGEST_LINK_MM) * unit);
        List<Ridges.Summit> summits = map.landCover().all(Cover.Symbol.class).stream()
                .filter(symbol -> draws(symbol)
                        && (wide.contains(symbol.at())
                                || CoverPainter.reach(symbol).meets(area)))
                .map(symbol -> new Ridges.Summit(
                        symbol.id(), symbol.at().plus(0, -0.08 * symbol.size()), symbol.size(), symbol.pinned()))
                .toList();
        Massif.Look look = new Massif.Look(
                map.style().manner().mountains(),
                map.style().symbols(),
                map.style().look(CoverKind.MOUNTAIN).fill(),
                switch (Landscape.of(map)) {
                    case FROZEN_NORTH -> FROZEN_SNOW_LINE_MM;
                    case DESERT_EDGE, VOLCANIC -> 99;
                    default -> SNOW_LINE_MM;
                });
        massifs = Parallel.map(
                clusters(summits).stream()
                        .filter(cluster -> cluster.stream()
                                .anyMatch(summit -> Massif.reach(summit).meets(area)))
                        .toList(),
                cluster -> {
                    double scale = cluster.get(0).width() > WIDEST_MM * unit
                            ? unit * Math.sqrt(cluster.get(0).width() / (WIDEST_MM * unit))
                            : unit;
                    Grid room = room(bounds(cluster).intersection(wide).grown(8 * unit));
                    Massif.Plan plan =
                            Massif.Plan.of(cluster, look, scale, at -> room.at(at) - 0.6 * ROOM_CELL_MM * unit);
                    return scene.kept("massif", List.of(plan, area), () -> new Massif(plan, area));
                });
    }

    /** Whether a symbol is drawn here, and not on its own. */
    boolean draws(Cover.Symbol symbol) {
        Manner.Mountains manner = scene.style().manner().mountains();
        return manner.areJoined()
                && symbol.art() == null
                && scene.style().spritesOf(Keyword.of(CoverKind.MOUNTAIN)).isEmpty()
                && symbol.kind() == CoverKind.MOUNTAIN
                && (symbol.pinned() || scene.style().look(symbol.kind()).drawn());
    }

    private static Box bounds(List<Ridges.Summit> cluster) {
        return cluster.stream().map(Massif::reach).reduce(Box.EMPTY, Box::union);
    }

    /** Groups of summits that touch, each of which needs a grid only as large as itself. */
    private List<List<Ridges.Summit>> clusters(List<Ridges.Summit> summits) {
        BoxIndex<Ridges.Summit> index = new BoxIndex<>(
                summits.stream()
                        .filter(summit -> summit.width() <= WIDEST_MM * unit)
                        .toList(),
                Massif::reach);
        Set<Ridges.Summit> seen = new HashSet<>();
        List<List<Ridges.Summit>> clusters = new ArrayList<>();
        for (Ridges.Summit first : summits) {
            if (!seen.add(first)) continue;
            List<Ridges.Summit> cluster = new ArrayList<>(List.of(first));
            for (int i = 0; i < cluster.size() && first.width() <= WIDEST_MM * unit; i++)
                index.meeting(Massif.reach(cluster.get(i))).stream()
                        .filter(seen::add)
                        .forEach(cluster::add);
            cluster.sort(Comparator.comparing(Ridges.Summit::id));
            clusters.add(cluster);
        }
        return clusters;
    }

    private Grid room(Box box) {
        MapDocument map = scene.map();
        Lattice lattice = Lattice.covering(box, ROOM_CELL_MM * unit);

        List<Line> lines = Stream.of(
                        scene.landNear(box).rings().stream(),
                        Clearings.ways(map),
                        Clearings.grounds(map).stream().flatMap(ground -> ground.outlines().stream()),
                        scene.lettering(box).stream().flatMap(letters -> letters.outlines().stream()))
                .flatMap(part -> part)
                .filter(line -> line.bounds().meets(box))
                .toList();
        Grid distance = DistanceField.toLines(lines, lattice);
        BoxIndex<Footprint> grounds = new BoxIndex<>(
                Stream.concat(Clearings.grounds(map).stream(), scene.lettering(box).stream())
                        .toList(),
                Footprint::bounds);
        for (Footprint ground : grounds.meeting(box)) {
            Lattice window = lattice.window(ground.bounds());
            for (int k = 0; k < window.size(); k++)
                if (ground.contains(window.point(k))) distance.set(lattice.index(window.point(k)), 0);
        }
        return distance;
    }

    /** Whether rock stands where a smaller symbol would. */
    boolean hides(Cover.Symbol symbol) {
        Box box = symbol.bounds();
        return !symbol.pinned()
                && Stream.of(symbol.at(), box.centre(), box.at(0.5, 0.1), box.at(0.15, 0.7), box.at(0.85, 0.7))
                        .anyMatch(this::covers);
    }

    boolean covers(Point point) {
        for (Massif massif : massifs) if (massif.covers(point)) return true;
        return false;
    }

    List<Mark> marks() {
        return Parallel.map(massifs, Massif::marks).stream()
                .flatMap(List::stream)
                .toList();
    }
}
