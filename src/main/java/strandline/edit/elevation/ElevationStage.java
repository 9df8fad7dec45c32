package strandline.edit.elevation;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Recipe;
import strandline.document.World;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.elevation.HeightGesture;
import strandline.edit.Drafter;
import strandline.edit.EditRegistry;
import strandline.edit.Handwork;
import strandline.edit.LayerStage;
import strandline.generate.Neighbourhood;
import strandline.generate.Parameter;
import strandline.generate.elevation.ElevationGenerator;
import strandline.generate.elevation.ImportedElevation;
import strandline.generate.elevation.IslandElevation;
import strandline.generate.elevation.RangeElevation;
import strandline.generate.elevation.TerraceElevation;
import strandline.geometry.Box;
import strandline.geometry.Coverage;
import strandline.geometry.DistanceField;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;

/** The heights: the generator's draft, fitted to today's shore, with every stroke applied in order. */
public final class ElevationStage implements LayerStage {
    /** Room around a repair in which distances and blurs are worked out but not kept. */
    private static final double PADDING_MM = 22;

    private static final List<ElevationGenerator> GENERATORS =
            List.of(new RangeElevation(), new IslandElevation(), new TerraceElevation(), new ImportedElevation());

    @Override
    public LayerId layer() {
        return LayerId.ELEVATION;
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
    public MapDocument regenerate(MapDocument map) {
        boolean imported = isImported(map);
        return withDraft(
                map,
                imported ? map.elevation().unedited().grid() : generated(map),
                imported ? map.elevation().unedited().step() : HeightField.USUAL_STEP_METRES,
                imported);
    }

    private static boolean isImported(MapDocument map) {
        return map.elevation().recipe().generator().equals(ImportedElevation.NAME);
    }

    /** Generators count their noise from the corner of the frame, wherever the paper has put that. */
    private static Grid generated(MapDocument map) {
        World world = map.world();
        CoastLayer coast = map.coastline();
        MapDocument local = world.origin().length() == 0
                ? map
                : map.with(new CoastLayer(
                        coast.recipe().in(world.atOrigin()),
                        null,
                        List.of(),
                        coast.land().shifted(world.origin().times(-1)),
                        List.of()));
        List<ElevationGenerator> generators = isImported(map) ? GENERATORS.subList(0, 1) : GENERATORS;
        Recipe recipe = map.elevation().recipe();
        // Imported heights have no more to give, so the usual generator continues them.
        if (isImported(map))
            local = local.with(map.elevation()
                    .withRecipe(new Recipe(
                            "",
                            recipe.seed(),
                            Map.of(
                                    ElevationGenerator.PEAK.name(),
                                    Scalars.plain(Math.min(ElevationGenerator.PEAK.max(), map.peak()))))));
        return Drafter.draft(generators, LayerId.ELEVATION, local).shifted(world.origin());
    }

    /** The map on a new draft, except in locked areas. {@code unfitted} says that the draft may not agree with the shore. */
    private static MapDocument withDraft(MapDocument map, Grid heights, double step, boolean unfitted) {
        ElevationLayer layer = map.elevation();
        Region locked = map.coastline().lockedArea();
        HeightField draft =
                HeightField.of(locked.isEmpty() ? heights : HeightSplice.around(locked, map, heights), step);
        MapDocument drafted = map.with(new ElevationLayer(layer.recipe(), draft, layer.edits(), draft));
        if (layer.edits().isEmpty() && locked.isEmpty() && !unfitted) return drafted;
        Grid fitted = heightsOn(drafted, draft.lattice());
        boolean[] inside = Coverage.of(locked, draft.lattice());
        return with(drafted, Grid.of(draft.lattice(), (i, x, y) -> {
            double old = inside[i] ? layer.heights().at(new Point(x, y)) : 0;
            return old * fitted.get(i) > 0 ? old : fitted.get(i);
        }));
    }

    /** Another summit or depth scales the same relief, and only new ground gets new mountains. */
    @Override
    public MapDocument refit(MapDocument before, MapDocument map, Neighbourhood near) {
        Recipe was = before.elevation().recipe();
        Recipe now = map.elevation().recipe();
        HeightField draft = map.elevation().unedited();
        List<String> changed = isImported(map)
                ? List.of()
                : now.settings().keySet().stream()
                        .filter(key ->
                                now.differs(was, key) && GENERATORS.get(0).draftsWith(key))
                        .toList();
        if (!List.of(ElevationGenerator.PEAK.name(), ElevationGenerator.DEPTH.name())
                .containsAll(changed)) return regenerate(map);
        if (!changed.isEmpty()) {
            double up = ratio(ElevationGenerator.PEAK, was, now);
            double down = ratio(ElevationGenerator.DEPTH, was, now);
            return withDraft(map, draft.grid().map(height -> height * (height > 0 ? up : down)), draft.step(), true);
        }
        if (!near.shoreChanged()) return map;
        if (near.widened()) return withDraft(map, HeightSplice.beyond(near, map, generated(map)), draft.step(), true);
        return HeightSplice.onNewLand(map, () -> generated(map))
                .map(heights -> withDraft(map, heights, draft.step(), true))
                .orElseGet(() -> follow(before, map, near));
    }

    private static double ratio(Parameter.Amount amount, Recipe was, Recipe now) {
        return now.number(amount.name(), amount.preset()) / was.number(amount.name(), amount.preset());
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, Neighbourhood near) {
        if (!near.shoreChanged()) return map;
        HeightField heights = map.elevation().heights();
        Lattice window = heights.lattice().window(near.bounds().grown(ShoreFit.REACH_MM));
        boolean[] shore = new boolean[window.size()];
        near.shore().forEach(box -> shore[window.index(box.centre())] = true);
        Grid away = DistanceField.toNodes(shore, window);
        Grid old = heights.grid(window);
        Grid fresh = heightsOn(map, window);
        return with(
                map,
                Grid.of(
                        window,
                        (i, x, y) -> (away.get(i) <= ShoreFit.REACH_MM + 3 && !near.isSealed(new Point(x, y)))
                                        || (fresh.get(i) > 0) != (old.get(i) > 0)
                                ? fresh.get(i)
                                : old.get(i)));
    }

    private static MapDocument withStroke(MapDocument map, HeightGesture drawn) {
        ElevationLayer layer = map.elevation();
        HeightField heights = layer.heights();
        if (!drawn.bounds().meets(heights.lattice().bounds())) return map;
        HeightGesture gesture = drawn instanceof HeightGesture.Flatten flatten && flatten.height() == null
                ? new HeightGesture.Flatten(
                        drawn.path(), drawn.radius(), heights.at(drawn.path().first()))
                : drawn;
        Grid window = heights.grid(heights.lattice().window(gesture.bounds().grown(HeightBrush.BLUR_REACH_MM)));
        HeightBrush.apply(window, gesture, heights);
        HeightEdit edit =
                new HeightEdit(Handwork.nextId("height", layer.edits().stream().map(HeightEdit::id)), gesture);
        return map.with(new ElevationLayer(
                layer.recipe(),
                layer.unedited(),
                Stream.concat(layer.edits().stream(), Stream.of(edit)).toList(),
                heights.with(window)));
    }

    @Override
    public MapDocument removeStroke(MapDocument map, String id, boolean recorded) {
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

    private static MapDocument with(MapDocument map, Grid patch) {
        ElevationLayer layer = map.elevation();
        return map.with(new ElevationLayer(
                layer.recipe(), layer.unedited(), layer.edits(), layer.heights().with(patch)));
    }

    static Grid heightsOn(MapDocument map, Lattice window) {
        ElevationLayer layer = map.elevation();
        HeightField draft = layer.unedited();
        Lattice padded = draft.lattice().window(window.bounds().grown(PADDING_MM));
        Grid heights = ShoreFit.of(
                draft.grid(padded),
                map.land(),
                layer.recipe().number(ElevationGenerator.PEAK.name(), ElevationGenerator.PEAK.preset()),
                draft);
        for (HeightEdit edit : layer.edits()) {
            if (edit.gesture().bounds().meets(padded.bounds())) HeightBrush.apply(heights, edit.gesture(), draft);
        }
        return Grid.of(window, (i, x, y) -> heights.get(padded.index(new Point(x, y))));
    }
}
