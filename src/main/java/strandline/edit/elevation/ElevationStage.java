package strandline.edit.elevation;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.elevation.HeightGesture;
import strandline.edit.Drafter;
import strandline.edit.EditRegistry;
import strandline.edit.Handwork;
import strandline.edit.LayerStage;
import strandline.edit.coastline.ShoreBlend;
import strandline.generate.Neighbourhood;
import strandline.generate.elevation.ElevationGenerator;
import strandline.generate.elevation.ImportedElevation;
import strandline.generate.elevation.IslandElevation;
import strandline.generate.elevation.RangeElevation;
import strandline.generate.elevation.TerraceElevation;
import strandline.geometry.Box;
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
        ElevationLayer layer = map.elevation();
        Grid heights = Drafter.draft(GENERATORS, LayerId.ELEVATION, map);
        Region locked = map.coastline().lockedArea();
        boolean imported = layer.recipe().generator().equals(ImportedElevation.NAME);
        HeightField draft = HeightField.of(
                locked.isEmpty() ? heights : keeping(heights, layer.unedited(), locked),
                imported ? layer.unedited().step() : HeightField.USUAL_STEP_METRES);
        MapDocument drafted = map.with(new ElevationLayer(layer.recipe(), draft, layer.edits(), draft));
        return layer.edits().isEmpty() && locked.isEmpty() && !imported ? drafted : rebuilt(drafted);
    }

    private static Grid keeping(Grid fresh, HeightField old, Region locked) {
        Grid within = DistanceField.signed(locked, fresh.lattice());
        return Grid.of(fresh.lattice(), (i, x, y) -> {
            double kept = old.at(new Point(x, y));
            return within.get(i) < 0 && (kept > 0) != (fresh.get(i) > 0)
                    ? fresh.get(i)
                    : Scalars.mix(fresh.get(i), kept, Scalars.ease(-ShoreBlend.BAND_MM, 0, within.get(i)));
        });
    }

    public static MapDocument rebuilt(MapDocument map) {
        return settled(map, map.elevation().heights().lattice().bounds());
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
                        (i, x, y) -> away.get(i) <= ShoreFit.REACH_MM + 3 || (fresh.get(i) > 0) != (old.get(i) > 0)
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
    public MapDocument removeStroke(MapDocument map, String id) {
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
    public static MapDocument settled(MapDocument map, Box box) {
        return with(map, heightsOn(map, map.elevation().heights().lattice().window(box)));
    }

    private static MapDocument with(MapDocument map, Grid patch) {
        ElevationLayer layer = map.elevation();
        return map.with(new ElevationLayer(
                layer.recipe(), layer.unedited(), layer.edits(), layer.heights().with(patch)));
    }

    private static Grid heightsOn(MapDocument map, Lattice window) {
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
