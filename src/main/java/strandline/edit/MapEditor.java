package strandline.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Predicate;
import strandline.document.Edit;
import strandline.document.FeatureInfoStore;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.document.sheet.Sheet;
import strandline.edit.coastline.CoastStage;
import strandline.edit.cover.CoverStage;
import strandline.edit.memory.DormantItems;
import strandline.edit.memory.EditRecorder;
import strandline.edit.memory.LayoutMemory;
import strandline.generate.EditNeighbourhood;
import strandline.generate.TerrainSurveyCache;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** Makes and changes maps. The editor and the command line both work through it; no result depends on an earlier call. */
public final class MapEditor {
    private final Typesetter typesetter;
    private final LayerCatalogue catalogue;
    private final RecipeSettings recipeSettings;
    private final LayerScheduler scheduler;
    private final EditDispatcher dispatcher;

    public MapEditor(Typesetter typesetter) {
        this.typesetter = typesetter;
        TerrainSurveyCache terrainSurveyCache = new TerrainSurveyCache();
        catalogue = new LayerCatalogue(typesetter, terrainSurveyCache);
        recipeSettings = new RecipeSettings(catalogue);
        scheduler = new LayerScheduler(catalogue, terrainSurveyCache);
        dispatcher = new EditHandlers(recipeSettings, scheduler).dispatcher();
    }

    public LayerCatalogue catalogue() {
        return catalogue;
    }

    EditDispatcher dispatcher() {
        return dispatcher;
    }

    /** A new map; settings are keyed {@code LAYER.KEY}. */
    public MapDocument create(Sheet sheet, Style style, String seed, Map<String, String> settings) {
        return draftThrough(LayerId.LABELS, sheet, style, seed, settings);
    }

    /** The usual map of a seed, showing {@code early} its coast before the other layers are made. */
    public MapDocument create(Style style, String seed, Consumer<MapDocument> early) {
        return drafted(LayerId.LABELS, Sheet.A3, style, seed, Map.of(), early);
    }

    /** The settings of a map that starts as open sea, and whose layers add nothing of their own. */
    public static Map<String, String> drawnOnly(Map<String, String> others) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (LayerId layer : LayerId.generated()) settings.put(layer.keyword() + "." + LayerRecipe.GENERATE, "no");
        if (!others.containsKey("coastline.generator")) settings.put("coastline.lakes", "0");
        settings.putAll(others);
        return settings;
    }

    /** Open sea, to show while a map is being made. */
    public MapDocument blank(Sheet sheet, Style style) {
        return blank(sheet, style, "");
    }

    public MapDocument blank(Sheet sheet, Style style, String seed) {
        return MapDocument.blank(sheet, style, layer -> recipeSettings.usualRecipe(layer, seed));
    }

    /** A new map with only its first layers drafted, which is enough for a thumbnail. */
    public MapDocument draftThrough(LayerId last, Sheet sheet, Style style, String seed, Map<String, String> settings) {
        return drafted(last, sheet, style, seed, settings, early -> {});
    }

    private MapDocument drafted(
            LayerId last,
            Sheet sheet,
            Style style,
            String seed,
            Map<String, String> settings,
            Consumer<MapDocument> early) {
        MapDocument map = recipeSettings.started(
                blank(WorldSize.of(sheet, settings), style, seed.strip()), WorldSize.without(settings));
        ForkJoinPool.commonPool().execute(() -> typesetter.prepare(style));
        return scheduler.drafted(map, last, early);
    }

    /** The land that the map's coast generator gives with some settings changed, before any hand edit. */
    public Region draftLand(MapDocument map, Map<String, String> changes) {
        return CoastStage.draft(map.with(map.coastline()
                .withRecipe(recipeSettings.revised(
                        LayerId.COASTLINE, map.coastline().recipe(), changes))));
    }

    /** The map after an edit, with later layers following it. Throws {@link Refusal} if the edit cannot be made. */
    public MapDocument apply(MapDocument map, Edit edit) {
        return apply(map, edit, unsettled -> {});
    }

    /** As {@link #apply(MapDocument, Edit)}, showing {@code early} the first results before later layers catch up. */
    public MapDocument apply(MapDocument map, Edit edit, Consumer<MapDocument> early) {
        try {
            MapDocument edited = dispatcher.apply(map, edit, early);
            return tidied(
                            edit instanceof MapEdit.SetSheet
                                            || edit instanceof MapEdit.FitSheet
                                            || edit instanceof MapEdit.ExtendSheet
                                            || edit instanceof MapEdit.Reorient
                                    ? edited
                                    : LayoutMemory.outdated(map, edited))
                    .withSnapshots(edited.snapshots());
        } catch (IllegalArgumentException e) {
            throw new Refusal("That cannot be done: " + e.getMessage() + ".", e);
        }
    }

    /** The map after each of the edits in turn. */
    public MapDocument apply(MapDocument map, List<? extends Edit> edits, Consumer<MapDocument> early) {
        MapDocument result = map;
        for (Edit edit : edits) result = apply(result, edit, early);
        return result;
    }

    /** A name and notes go with the last trace of their feature, or a later one with the same id would get them. */
    private static MapDocument tidied(MapDocument edited) {
        MapDocument map = DormantItems.tidied(edited);
        FeatureInfoStore kept = map.featureInfo().keeping(map.knownIds()::contains);
        return kept.equals(map.featureInfo()) ? map : map.with(kept);
    }

    /** A new world on a coast that an import has put into a map. Settings are keyed {@code LAYER.KEY}. */
    public MapDocument redraft(MapDocument imported, Map<String, String> settings) {
        return tidied(new RecipeChanger(recipeSettings, scheduler)
                .newWorld(
                        imported,
                        recipeSettings.revised(imported.requireUnlocked(LayerId.COASTLINE), settings),
                        early -> {}));
    }

    /** The same world, fitted around what an import has added to one layer. */
    public MapDocument refit(MapDocument before, MapDocument imported, LayerId layer, Map<String, String> settings) {
        MapDocument revised = recipeSettings.revised(imported.requireUnlocked(layer), settings);
        return tidied(LayoutMemory.outdated(
                before,
                EditRecorder.redrafted(
                        before, scheduler.rerun(before, revised, layer, Set.of(), early -> {}), Set.of())));
    }

    /** Lets some layers repair what has changed between two maps, by no hand of this sheet's. */
    public MapDocument followed(MapDocument before, MapDocument changed, List<LayerId> layers) {
        return scheduler.followed(before, changed, layers);
    }

    /** Lets all layers follow a hand edit, and lists it so that it can be taken back. */
    public MapDocument byHand(MapDocument before, EditResult edit) {
        return tidied(EditRecorder.recorded(before, edit.touched(), scheduler.followed(before, edit.map())));
    }

    /** A new sheet with its furniture and its names. */
    public MapDocument furnished(MapDocument map) {
        return withMissingNames(catalogue.stage(LayerId.FURNITURE).reroll(map));
    }

    /** With a name for everything that deserves one and has none. */
    public MapDocument withMissingNames(MapDocument map) {
        return catalogue.stage(LayerId.LABELS).follow(map, map, new EditNeighbourhood(map, map, true));
    }

    /** A detail's symbols scattered again, where its parent has changed. */
    public MapDocument rescattered(MapDocument map, Box area, Predicate<Point> zone) {
        return ((CoverStage) catalogue.stage(LayerId.LAND_COVER)).rescattered(map, area, zone);
    }

    /** Tidies up after a change that is no hand edit: forgets unused names, and marks the edit records and layouts there as out of date. */
    public MapDocument settled(MapDocument before, MapDocument after) {
        return tidied(LayoutMemory.outdated(before, EditRecorder.staled(before, after)));
    }

    /** A recipe with the usual values but for some. */
    public LayerRecipe recipe(LayerId layer, LayerRecipe recipe, Map<String, String> changes) {
        return recipeSettings.revised(layer, recipe, changes);
    }

    /** The map in another style, in which only the labels that no longer fit have moved. */
    public MapDocument restyle(MapDocument map, Style style) {
        // The map's own fonts and symbols stay with it in any style.
        Style whole = style.adding(map.style().assets());
        return whole.equals(map.style()) ? map : EditRecorder.staled(map, scheduler.followed(map, map.with(whole)));
    }
}
