package strandline.edit.elevation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.elevation.HeightGesture;
import strandline.document.elevation.RiverBed;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.WorldExtent;
import strandline.edit.ConfiguredGenerator;
import strandline.generate.EditNeighbourhood;
import strandline.generate.OriginalPositions;
import strandline.generate.Parameter;
import strandline.generate.elevation.ElevationGenerator;
import strandline.generate.elevation.ImportedElevation;
import strandline.generate.elevation.RangeElevation;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Motion;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Region;

/** Makes and remakes the draft of the heights, under the strokes that are on it. */
final class HeightDrafts {
    private static final double MOST_MISFIT = 0.25;
    private static final double MISFIT_BLUR_MM = 5;
    /** Of the peak; added to both heights of a ratio, so that ground near sea level is not blown up. */
    private static final double FLOOR_SHARE = 0.01;

    private HeightDrafts() {}

    static MapDocument reroll(MapDocument map) {
        boolean imported = isImported(map);
        return withDraft(
                imported ? map : withoutRiverBeds(map),
                imported ? map.elevation().unedited().grid() : generated(map),
                imported ? map.elevation().unedited().step() : HeightField.USUAL_STEP_METRES,
                imported);
    }

    /** Another summit or depth scales the same relief, and only new ground gets new mountains. Empty if the draft will do as it is. */
    static Optional<MapDocument> refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        LayerRecipe was = before.elevation().recipe();
        LayerRecipe now = map.elevation().recipe();
        HeightField draft = map.elevation().unedited();
        List<String> changed = isImported(map)
                ? List.of()
                : now.settings().keySet().stream()
                        .filter(key -> now.differs(was, key)
                                && ElevationStage.GENERATORS.get(0).draftsWith(key))
                        .toList();
        if (now.drawnOnly() != was.drawnOnly()) return Optional.of(reroll(map));
        if (!List.of(ElevationGenerator.PEAK.name(), ElevationGenerator.DEPTH.name())
                .containsAll(changed)) return Optional.of(retuned(before, map));
        if (!changed.isEmpty()) {
            double up = ratio(ElevationGenerator.PEAK, was, now);
            double down = ratio(ElevationGenerator.DEPTH, was, now);
            return Optional.of(withDraft(
                    withRiverBedsScaled(map, up),
                    draft.grid().map(height -> height * (height > 0 ? up : down)),
                    draft.step(),
                    true));
        }
        if (!near.shoreChanged()) return Optional.empty();
        if (near.widened())
            return Optional.of(withDraft(
                    map, HeightBlender.beyond(near, map, drainingOutward(map, near.known())), draft.step(), true));
        return HeightBlender.onNewLand(map, () -> generated(map))
                .map(heights -> withDraft(map, heights, draft.step(), true));
    }

    /** The same relief under other settings. Since the land may have been edited or moved after it was drafted, the draft is changed in the proportion that the settings change it on the land that it most resembles. */
    private static MapDocument retuned(MapDocument before, MapDocument map) {
        HeightField draft = map.elevation().unedited();
        MapDocument former =
                map.with(map.elevation().withRecipe(before.elevation().recipe()));
        Grid old = draft.grid();
        // Side by side, since erosion keeps only one core busy.
        List<Grid> reliefs = Parallel.map(List.of(former, map), HeightDrafts::generated);
        Grid onToday = reliefs.get(0);
        Supplier<MapDocument> afresh = () -> withDraft(map, reliefs.get(1), HeightField.USUAL_STEP_METRES, false);
        if (HeightField.of(onToday, draft.step()).equals(draft)) return afresh.get();
        Lattice lattice = old.lattice();
        CoastLayer unedited = new CoastLayer(
                map.coastline().recipe(), null, List.of(), map.coastline().unedited(), List.of());
        OriginalPositions originalPositions = new OriginalPositions(map);
        Motion toSheet = map.world().toDrafted().inverse();
        UnaryOperator<Grid> carried =
                home -> Grid.of(lattice, (i, x, y) -> home.at(toSheet.apply(originalPositions.of(new Point(x, y)))));
        Grid today = onToday.resampled(lattice);
        Grid first = map.coastline().edits().isEmpty() || unedited.land().isEmpty()
                ? today
                : carried.apply(generated(former.with(unedited)));
        boolean edited = misfit(first, old) < misfit(today, old);
        Grid was = edited ? first : today;
        // Ranges cannot be added to, or taken from, a relief that the generator would not give.
        if (misfit(was, old) > MOST_MISFIT
                && before.elevation().recipe().differs(map.elevation().recipe(), RangeElevation.RANGES.name()))
            return afresh.get();
        Grid now = edited
                ? carried.apply(generated(map.with(unedited)))
                : reliefs.get(1).resampled(lattice);
        double floor = FLOOR_SHARE * map.peak();
        Grid ratio = Grid.of(
                lattice,
                (i, x, y) -> was.get(i) * old.get(i) > 0 && now.get(i) * old.get(i) > 0
                        ? (Math.abs(now.get(i)) + floor) / (Math.abs(was.get(i)) + floor)
                        : 1);
        Grid smooth = misfit(was, old) > MOST_MISFIT ? ratio.blurred(MISFIT_BLUR_MM) : ratio;
        Grid scaled = Grid.of(
                lattice,
                (i, x, y) -> Math.copySign(
                        Math.max(draft.step(), (Math.abs(old.get(i)) + floor) * smooth.get(i) - floor), old.get(i)));
        return withDraft(map, new Drainage(scaled, new Noise(0)).filled(), draft.step(), true);
    }

    /** How far one relief is from a known one, as a share of that one's heights. */
    private static double misfit(Grid relief, Grid known) {
        double apart = 0;
        double total = 1;
        for (int i = 0; i < known.values().length; i++) {
            if (known.get(i) <= 0) continue;
            apart += Math.abs(relief.get(i) - known.get(i));
            total += known.get(i);
        }
        return apart / total;
    }

    /** Fresh heights whose rivers do not make for the known ground, which has no valleys to take them. */
    private static Grid drainingOutward(MapDocument map, Box known) {
        Grid sea = generated(map);
        Grid land = generated(map.with(new CoastLayer(
                map.coastline().recipe(), null, List.of(), map.land().union(Region.of(known)), List.of())));
        return Grid.of(sea.lattice(), (i, x, y) -> sea.get(i) > 0 ? Math.max(1, land.get(i)) : sea.get(i));
    }

    private static boolean isImported(MapDocument map) {
        return map.elevation().recipe().generator().equals(ImportedElevation.NAME);
    }

    /** Generators count their noise from the corner of the frame, wherever the paper or a turn has put that. */
    private static Grid generated(MapDocument map) {
        WorldExtent world = map.world();
        CoastLayer coast = map.coastline();
        Motion toDrafted = world.toDrafted();
        MapDocument local = world.equals(world.asDrafted())
                ? map
                : map.with(new CoastLayer(
                        coast.recipe().in(world.asDrafted()),
                        null,
                        List.of(),
                        coast.land().map(toDrafted::apply),
                        List.of()));
        LayerRecipe recipe = map.elevation().recipe();
        if (recipe.drawnOnly()) local = local.with(map.elevation().withRecipe(RangeElevation.lowland(recipe)));
        // Imported heights have no more to give, so the usual generator continues them.
        if (isImported(map))
            local = local.with(map.elevation()
                    .withRecipe(new LayerRecipe(
                            "",
                            recipe.seed(),
                            Map.of(
                                    ElevationGenerator.PEAK.name(),
                                    Scalars.plain(Math.min(ElevationGenerator.PEAK.max(), map.peak()))))));
        Grid drafted = ConfiguredGenerator.draft(ElevationStage.GENERATORS, LayerId.ELEVATION, local);
        if (world.orientation() == null) return drafted.shifted(world.origin());
        Lattice lattice = map.elevation().unedited().lattice();
        boolean[] dry = RegionRasteriser.of(map.land(), lattice);
        return Grid.of(
                lattice,
                (i, x, y) -> map.elevation().unedited().snapped(drafted.at(toDrafted.apply(new Point(x, y))), dry[i]));
    }

    /** The map on a new draft, except in locked areas. {@code unfitted} says that the draft may not agree with the shore. */
    private static MapDocument withDraft(MapDocument map, Grid heights, double step, boolean unfitted) {
        ElevationLayer layer = map.elevation();
        Region locked = map.coastline().lockedArea();
        HeightField draft =
                HeightField.of(locked.isEmpty() ? heights : HeightBlender.around(locked, map, heights), step);
        MapDocument drafted = map.with(new ElevationLayer(layer.recipe(), draft, layer.edits(), draft));
        if (layer.edits().isEmpty() && locked.isEmpty() && !unfitted) return drafted;
        // A valley's floor was worked out for the old ground.
        MapDocument bare = drafted;
        drafted = drafted.with(drafted.elevation()
                .withEdits(layer.edits().stream()
                        .map(edit -> edit.gesture() instanceof HeightGesture.Valley valley && edit.belongsToARiver()
                                ? new HeightEdit(
                                        edit.id(),
                                        ElevationStage.floored(
                                                bare, new HeightGesture.Valley(valley.path(), valley.radius(), null)))
                                : edit)
                        .toList()));
        Grid fitted = ElevationStage.heightsOn(drafted, draft.lattice());
        boolean[] inside = RegionRasteriser.of(locked, draft.lattice());
        return ElevationStage.with(drafted, Grid.of(draft.lattice(), (i, x, y) -> {
            double old = inside[i] ? layer.heights().at(new Point(x, y)) : 0;
            return old * fitted.get(i) > 0 ? old : fitted.get(i);
        }));
    }

    /** New ground gets new rivers, so the strokes close their gorges, except around a locked area or a pinned river. */
    private static MapDocument withoutRiverBeds(MapDocument map) {
        Region locked = map.coastline().lockedArea();
        return withRiverBeds(
                map,
                beds -> beds.filter(bed -> !locked.near(bed.course().bounds()).isEmpty()
                        || map.rivers().all(WaterItem.River.class).stream()
                                .anyMatch(river -> river.pinned()
                                        && Curves.shareNear(bed.course(), List.of(river.course()), 1) > 0.5)));
    }

    private static MapDocument withRiverBedsScaled(MapDocument map, double factor) {
        return withRiverBeds(
                map,
                beds -> beds.map(bed -> new RiverBed(
                        bed.course(),
                        bed.width(),
                        bed.levels().stream()
                                .map(level -> Math.rint(level * factor))
                                .toList())));
    }

    private static MapDocument withRiverBeds(MapDocument map, UnaryOperator<Stream<RiverBed>> change) {
        return map.with(map.elevation()
                .withEdits(map.elevation().edits().stream()
                        .map(edit -> new HeightEdit(
                                edit.id(),
                                edit.gesture(),
                                change.apply(Stream.ofNullable(edit.riverBeds()).flatMap(List::stream))
                                        .toList()))
                        .toList()));
    }

    private static double ratio(Parameter.Amount amount, LayerRecipe was, LayerRecipe now) {
        return now.number(amount.name(), amount.preset()) / was.number(amount.name(), amount.preset());
    }
}
