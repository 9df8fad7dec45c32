package strandline.edit.elevation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastEdit;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.elevation.HeightGesture;
import strandline.document.elevation.RiverBed;
import strandline.document.sheet.WorldExtent;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.LayerStage;
import strandline.edit.ListedEdit;
import strandline.edit.paper.MapTurner;
import strandline.generate.EditNeighbourhood;
import strandline.generate.elevation.ElevationGenerator;
import strandline.generate.elevation.ImportedElevation;
import strandline.generate.elevation.IslandElevation;
import strandline.generate.elevation.RangeElevation;
import strandline.generate.elevation.TerraceElevation;
import strandline.generate.rivers.RiverCrossings;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Motion;
import strandline.geometry.Orientation;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;

/** The heights: the generator's draft, fitted to today's shore, with every stroke applied in order. */
public final class ElevationStage implements LayerStage {
    /** Room around a repair in which distances and blurs are worked out but not kept. */
    private static final double PADDING_MM = 22;

    private static final double VALLEY_MM = 6;
    private static final int MOST_BED_ROUNDS = 4;
    /** Of the usual hills, on land that is added where only what is drawn should stand. */
    private static final double LOWLAND_SHARE = 0.25;

    static final List<ElevationGenerator> GENERATORS =
            List.of(new RangeElevation(), new IslandElevation(), new TerraceElevation(), new ImportedElevation());

    @Override
    public LayerId layer() {
        return LayerId.ELEVATION;
    }

    @Override
    public boolean handlesDrawnOnly() {
        return true;
    }

    @Override
    public List<ElevationGenerator> generators() {
        return GENERATORS;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(HeightGesture.class, ElevationStage::withStroke);
    }

    @Override
    public MapDocument reroll(MapDocument map) {
        return HeightDrafts.reroll(map);
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        return HeightDrafts.refit(before, map, near).orElseGet(() -> follow(before, map, near));
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument edited, EditNeighbourhood near) {
        List<HeightEdit> was = before.elevation().edits();
        List<HeightEdit> now = edited.elevation().edits();
        MapDocument map = edited;
        for (HeightEdit valley : Stream.concat(was.stream(), now.stream())
                .filter(edit -> edit.belongsToARiver() && was.contains(edit) != now.contains(edit))
                .toList()) map = settled(map, valley.gesture().bounds());
        if (!near.shoreChanged()) return map;
        // A moved island takes its shallows along, and those reach further than a repair.
        if (!moves(before).equals(moves(map)) && !near.paperChanged())
            map = settled(
                    map,
                    before.elevation().unedited().differences(map.elevation().unedited()).stream()
                            .reduce(near.bounds(), Box::union));
        HeightField heights = map.elevation().heights();
        Lattice window = heights.lattice().window(near.bounds().grown(HeightsToShoreFitter.REACH_MM));
        boolean[] shore = new boolean[window.size()];
        near.shore().forEach(box -> shore[window.index(box.centre())] = true);
        Grid away = DistanceField.toNodes(shore, window);
        Grid old = heights.grid(window);
        Grid fresh = heightsOn(map, window);
        return with(
                map,
                Grid.of(
                        window,
                        (i, x, y) ->
                                (away.get(i) <= HeightsToShoreFitter.REACH_MM + 3 && !near.isSealed(new Point(x, y)))
                                                || (fresh.get(i) > 0) != (old.get(i) > 0)
                                        ? fresh.get(i)
                                        : old.get(i)));
    }

    private static List<ItemId> moves(MapDocument map) {
        return map.coastline().edits().stream()
                .filter(edit -> edit.motion() != null)
                .map(CoastEdit::id)
                .toList();
    }

    private static EditResult withStroke(MapDocument map, HeightGesture drawn) {
        ElevationLayer layer = map.elevation();
        HeightField heights = layer.heights();
        if (!drawn.bounds().meets(heights.lattice().bounds())) return EditResult.unlisted(map);
        HeightGesture gesture = drawn instanceof HeightGesture.Flatten flatten && flatten.height() == null
                ? new HeightGesture.Flatten(
                        drawn.path(), drawn.radius(), heights.at(drawn.path().first()))
                : drawn instanceof HeightGesture.Pass pass ? PassBrush.fitted(pass, heights) : drawn;
        HeightEdit edit = new HeightEdit(
                ListedEdit.nextId("height", layer.edits().stream().map(HeightEdit::id)),
                gesture instanceof HeightGesture.Valley valley ? floored(map, valley) : gesture);
        MapDocument base = map;
        MapDocument stroked = appended(map, edit);
        List<RiverBed> beds = new ArrayList<>();
        // One river's gorge can undercut another river, which then needs a bed too.
        for (int round = 0; round < MOST_BED_ROUNDS; round++) {
            RiverCrossings crossings = RiverCrossings.of(base, stroked, gesture);
            base = base.withAll(crossings.shortened());
            if (!beds.addAll(crossings.beds())) break;
            stroked = appended(base, new HeightEdit(edit.id(), edit.gesture(), beds));
        }
        return EditResult.of(base.with(stroked.elevation()), edit.id());
    }

    private static MapDocument appended(MapDocument map, HeightEdit edit) {
        ElevationLayer layer = map.elevation();
        HeightField heights = layer.heights();
        Box bounds = edit.gesture().bounds();
        List<HeightEdit> edits =
                Stream.concat(layer.edits().stream(), Stream.of(edit)).toList();
        if (appliesStrokesAsDrafted(map)
                || edits.stream()
                        .anyMatch(each -> each.gesture() instanceof HeightGesture.Valley
                                && each.gesture().bounds().meets(bounds)))
            return settled(map.with(layer.withEdits(edits)), bounds);
        Grid window = heights.grid(heights.lattice().window(bounds.grown(HeightBrush.BLUR_REACH_MM)));
        HeightBrush.apply(window, edit, heights);
        return map.with(new ElevationLayer(layer.recipe(), layer.unedited(), edits, heights.with(window)));
    }

    static HeightGesture.Valley floored(MapDocument map, HeightGesture.Valley valley) {
        ElevationLayer layer = map.elevation();
        MapDocument uncut = map.with(layer.withEdits(layer.edits().stream()
                .filter(edit -> !(edit.gesture() instanceof HeightGesture.Valley))
                .toList()));
        return valley.floor() != null
                ? valley
                : ValleyBrush.fitted(
                        valley, heightsOn(uncut, layer.heights().lattice().window(valley.bounds())));
    }

    /** The map with the valley that belongs to a river cut along a course, or without it. The heights catch up when they follow. */
    public static MapDocument withValley(MapDocument map, ItemId river, Optional<Line> course) {
        if (map.locked().contains(LayerId.ELEVATION)) return map;
        List<HeightEdit> edits = new ArrayList<>(map.elevation().edits());
        edits.removeIf(edit -> edit.id().equals(river.valley()));
        course.ifPresent(line -> edits.add(new HeightEdit(
                river.valley(),
                floored(
                        map,
                        new HeightGesture.Valley(
                                line, Scalars.rounded(VALLEY_MM * map.world().detail()), null)))));
        return map.with(map.elevation().withEdits(edits));
    }

    @Override
    public MapDocument removeStroke(MapDocument map, ItemId id, boolean recorded) {
        ElevationLayer layer = map.elevation();
        Map<Boolean, List<HeightEdit>> split = layer.edits().stream()
                .collect(Collectors.partitioningBy(edit -> edit.id().equals(id)));
        Box touched = split.getOrDefault(true, List.of()).stream()
                .map(edit -> edit.gesture().bounds())
                .reduce(Box.EMPTY, Box::union);
        return settled(
                map.with(new ElevationLayer(
                        layer.recipe(), layer.unedited(), split.getOrDefault(false, List.of()), layer.heights())),
                touched.grown(HeightBrush.BLUR_REACH_MM));
    }

    /** The map with its heights worked out again within a box. */
    private static MapDocument settled(MapDocument map, Box box) {
        return with(map, heightsOn(map, map.elevation().heights().lattice().window(box)));
    }

    /** The map with its draft replaced within a zone, and fitted to its shore and strokes there. */
    public static MapDocument redrafted(MapDocument map, Grid heights, Box area, Predicate<Point> zone) {
        HeightField old = map.elevation().unedited();
        Grid kept = old.grid();
        HeightField draft = old.with(
                Grid.of(old.lattice(), (i, x, y) -> zone.test(new Point(x, y)) ? heights.get(i) : kept.get(i)));
        if (map.elevation().edits().isEmpty() && map.coastline().edits().isEmpty())
            return map.with(new ElevationLayer(map.elevation().recipe(), null, List.of(), draft));
        return settled(map.with(map.elevation().withDraft(draft)), area);
    }

    static MapDocument with(MapDocument map, Grid patch) {
        ElevationLayer layer = map.elevation();
        return map.with(new ElevationLayer(
                layer.recipe(), layer.unedited(), layer.edits(), layer.heights().with(patch)));
    }

    /** The noise of a stroke depends on its direction, so on a flipped or turned map strokes are applied as the world was drafted. */
    private static boolean appliesStrokesAsDrafted(MapDocument map) {
        Orientation orientation = map.world().orientation();
        return orientation != null && orientation.keepsAxes();
    }

    private static Grid heightsAsDrafted(MapDocument map, Lattice window) {
        Motion toDrafted = map.world().toDrafted();
        WorldExtent world = map.world().asDrafted();
        MapDocument drafted = new MapTurner(toDrafted, world.bounds(), world).groundOf(map);
        Grid heights =
                heightsOn(drafted, drafted.elevation().unedited().lattice().window(toDrafted.around(window.bounds())));
        return Grid.of(window, (i, x, y) -> heights.get(heights.lattice().index(toDrafted.apply(new Point(x, y)))));
    }

    static Grid heightsOn(MapDocument map, Lattice window) {
        if (appliesStrokesAsDrafted(map)) return heightsAsDrafted(map, window);
        ElevationLayer layer = map.elevation();
        HeightField draft = layer.unedited();
        Lattice padded = draft.lattice().window(window.bounds().grown(PADDING_MM));
        Grid heights = HeightsToShoreFitter.of(
                draft.grid(padded),
                map.land(),
                layer.recipe().number(ElevationGenerator.PEAK.name(), ElevationGenerator.PEAK.preset())
                        * (layer.recipe().drawnOnly() ? LOWLAND_SHARE : 1),
                draft);
        for (HeightEdit edit : layer.edits().stream()
                .sorted(Comparator.comparing(each -> each.gesture() instanceof HeightGesture.Valley))
                .toList()) {
            if (edit.gesture().bounds().meets(padded.bounds())) HeightBrush.apply(heights, edit, draft);
        }
        return Grid.of(window, (i, x, y) -> heights.get(padded.index(new Point(x, y))));
    }
}
