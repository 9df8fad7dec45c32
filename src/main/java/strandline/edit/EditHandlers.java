package strandline.edit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.sheet.MapScope;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.edit.coastline.CoastStage;
import strandline.edit.cover.CoverStage;
import strandline.edit.memory.EditRecorder;
import strandline.edit.memory.EditRemover;
import strandline.edit.memory.LayoutMemory;
import strandline.edit.paper.MapScaler;
import strandline.edit.paper.PaperChange;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Joins every kind of edit to the code that makes it, and to the layers that must follow. */
record EditHandlers(RecipeSettings recipes, LayerScheduler scheduler) {
    EditDispatcher dispatcher() {
        EditDispatcher dispatcher = new EditDispatcher();
        Map<Class<?>, BiFunction<MapDocument, Edit, EditResult>> handEdits = new HashMap<>();
        for (LayerId layer : LayerId.values())
            recipes.catalogue().stage(layer).register(registry(handEdits, map -> map.requireUnlocked(layer)));
        new ItemEditor(recipes.catalogue()).register(registry(handEdits, map -> map));
        handEdits.forEach((type, make) -> dispatcher.on(type.asSubclass(Edit.class), followed(make::apply)));
        dispatcher.on(ItemEdit.RemoveEdit.class, new EditRemover(recipes.catalogue(), scheduler)::remove);
        dispatcher.on(MapEdit.Batch.class, followed(new BatchEditor(handEdits)::made));
        dispatcher.on(MapEdit.FitSheet.class, (map, fit, early) -> fitted(map, fit));
        Reorienter reorienter = new Reorienter(recipes.catalogue(), scheduler);
        dispatcher.on(MapEdit.Reorient.class, (map, edit, early) -> reorienter.reoriented(map, edit.orientation()));
        RecipeChanger recipeChanger = new RecipeChanger(recipes, scheduler);
        dispatcher.on(MapEdit.ChangeRecipes.class, recipeChanger::change);
        dispatcher.on(MapEdit.RerollFrom.class, recipeChanger::rerollFrom);
        dispatcher.on(MapEdit.SetLayer.class, (map, set, early) -> switched(map, set));
        dispatcher.on(
                MapEdit.RemoveUnderlay.class,
                (map, remove, early) -> map.with(map.sheet().withUnderlay(null)));
        dispatcher.on(MapEdit.SetSheet.class, (map, set, early) -> repapered(map, PaperChange.of(map.sheet(), set)));
        dispatcher.on(
                MapEdit.ExtendSheet.class, (map, extend, early) -> repapered(map, PaperChange.of(map.sheet(), extend)));
        dispatcher.on(SheetEdit.class, (map, edit, early) -> {
            throw new Refusal("'" + edit.op() + "' works on a project, and not on one map.");
        });
        return dispatcher;
    }

    private static EditRegistry registry(
            Map<Class<?>, BiFunction<MapDocument, Edit, EditResult>> handEdits, UnaryOperator<MapDocument> check) {
        return new EditRegistry() {
            @Override
            public <E extends Edit> void on(Class<E> type, BiFunction<MapDocument, E, EditResult> make) {
                if (handEdits.put(type, (map, edit) -> make.apply(check.apply(map), type.cast(edit))) != null)
                    throw new IllegalStateException(type + " has two handlers");
            }
        };
    }

    private <E extends Edit> EditDispatcher.Handler<E> followed(BiFunction<MapDocument, E, EditResult> make) {
        return (map, edit, early) -> {
            EditResult result = make.apply(map, edit);
            MapDocument edited = result.map();
            if (edited.equals(map)) return map;
            if (!edited.land().equals(map.land())) early.accept(edited);
            // There is nothing to preserve on an empty sheet, and a first sketch deserves whole mountains.
            if (map.land().isEmpty() && edit instanceof CoastGesture.SketchCoast)
                return scheduler.rerun(
                        map,
                        CoastStage.resurveyed(edited),
                        LayerId.ELEVATION,
                        EnumSet.range(LayerId.ELEVATION, LayerId.LABELS),
                        early);

            return EditRecorder.recorded(
                    map, result.touched(), touchesOnlySymbols(map, edit) ? edited : scheduler.followed(map, edited));
        };
    }

    /** Nothing depends on a symbol that has no name, so no layer need be repaired after it. */
    private static boolean touchesOnlySymbols(MapDocument map, Edit edit) {
        Set<ItemId> ids = new HashSet<>();
        for (Edit each : edit instanceof MapEdit.Batch batch ? batch.edits() : List.of(edit)) {
            if (!(each instanceof ItemEdit one)) return false;
            ids.add(one.id());
        }
        return map.labels().items().stream().noneMatch(label -> ids.contains(label.feature()))
                && map.landCover().all(CoverItem.Symbol.class).stream()
                                .filter(symbol -> ids.contains(symbol.id()))
                                .count()
                        == ids.size();
    }

    private MapDocument repapered(MapDocument given, PaperChange change) {
        WorldExtent world = given.world();
        MapScope scope = MapScope.of(given);
        // Another scale bar is no reason for the next stroke to bring another climate.
        MapDocument map =
                scope == MapScope.of(given.with(change.sheet()).in(world)) ? given : given.in(world.withScope(scope));
        if (change.keepsThePaper(map.sheet())) return map.with(change.sheet().carrying(map.sheet(), Point.ZERO));
        return onNewPaper(map, change);
    }

    private MapDocument onNewPaper(MapDocument map, PaperChange change) {
        MapDocument moved = change.moved(map);
        Box left = map.sheet().bounds().shifted(change.shift()).rounded();
        MapDocument before = LayoutMemory.restored(moved, left);
        MapDocument after = scheduler.repapered(
                before, before.in(before.world().including(change.sheet().bounds())));
        return EditRecorder.redrafted(before, LayoutMemory.recorded(moved, after, left), Set.of());
    }

    private MapDocument fitted(MapDocument map, MapEdit.FitSheet fit) {
        Boolean portrait = fit.portrait();
        boolean upright = portrait != null
                ? portrait
                : PaperSizes.names().stream().anyMatch(fit.paper().strip()::equalsIgnoreCase)
                        ? map.sheet().height() > map.sheet().width()
                        : PaperSizes.sheet(fit.paper(), false).height()
                                > PaperSizes.sheet(fit.paper(), false).width();
        MapEdit.SetSheet paper = new MapEdit.SetSheet(fit.paper(), upright, null, true);
        Sheet goal = PaperChange.of(map.sheet(), paper).sheet();
        double factor = Math.min(
                goal.width() / map.sheet().width(), goal.height() / map.sheet().height());
        MapDocument scaled = factor == 1 ? map : new MapScaler(factor).of(map);
        // Symbols and lettering shrink less than the land does, so the woods are sown again and crowded names move.
        MapDocument sown = factor == 1 || map.locked().contains(LayerId.LAND_COVER)
                ? scaled
                : ((CoverStage) recipes.catalogue().stage(LayerId.LAND_COVER)).rescattered(scaled);
        PaperChange change = PaperChange.of(sown.sheet(), paper);
        return factor == 1 ? repapered(map, change) : onNewPaper(sown, change);
    }

    private static MapDocument switched(MapDocument map, MapEdit.SetLayer set) {
        Boolean visible = set.visible();
        return map.withHidden(toggled(map.hidden(), set.layer(), visible == null ? null : !visible))
                .withLocked(toggled(map.locked(), set.layer(), set.locked()));
    }

    private static Set<LayerId> toggled(Set<LayerId> layers, LayerId layer, @Nullable Boolean member) {
        return Arrays.stream(LayerId.values())
                .filter(other -> (other == layer && member != null) ? member : layers.contains(other))
                .collect(Collectors.toSet());
    }
}
