package strandline.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import strandline.document.Canon;
import strandline.document.Edit;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.MapEdit;
import strandline.document.Recipe;
import strandline.document.Refusal;
import strandline.document.Sheet;
import strandline.edit.coastline.CoastStage;
import strandline.generate.Terrains;
import strandline.generate.coastline.Template;
import strandline.geometry.Region;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** Makes and changes maps. The editor and the command line both work through it; no result depends on an earlier call. */
public final class Cartographer {
    private final Typesetter typesetter;
    private final Catalogue catalogue;
    private final Recipes recipes;
    private final LayerScheduler scheduler;
    private final EditDispatcher dispatcher;

    public Cartographer(Typesetter typesetter) {
        this.typesetter = typesetter;
        Terrains terrains = new Terrains();
        catalogue = new Catalogue(typesetter, terrains);
        recipes = new Recipes(catalogue);
        scheduler = new LayerScheduler(catalogue, terrains);
        dispatcher = new EditHandlers(recipes, scheduler).dispatcher();
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    EditDispatcher dispatcher() {
        return dispatcher;
    }

    /** A new map; settings are keyed {@code LAYER.KEY}. */
    public MapDocument create(Sheet sheet, Style style, String seed, Map<String, String> settings) {
        return draftThrough(LayerId.LABELS, sheet, style, seed, settings);
    }

    /** The settings of a map that starts as open sea, and whose layers add nothing of their own. */
    public static Map<String, String> drawnOnly(Map<String, String> others) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (LayerId layer : LayerId.values()) settings.put(layer.keyword() + "." + Recipe.GENERATE, "no");
        if (!others.containsKey("coastline.generator")) settings.put("coastline.lakes", "0");
        settings.putAll(others);
        return settings;
    }

    /** Open sea, to show while a map is being made. */
    public MapDocument blank(Sheet sheet, Style style) {
        return blank(sheet, style, "");
    }

    public MapDocument blank(Sheet sheet, Style style, String seed) {
        return MapDocument.blank(sheet, style, layer -> recipes.usualRecipe(layer, seed));
    }

    /** A new map with only its first layers drafted, which is enough for a thumbnail. */
    public MapDocument draftThrough(LayerId last, Sheet sheet, Style style, String seed, Map<String, String> settings) {
        boolean islet = Keyword.of(Template.ISLET)
                .equalsIgnoreCase(
                        settings.getOrDefault("coastline.template", "").strip());
        MapDocument map = recipes.revised(
                blank(
                        islet ? new Sheet(sheet.width(), sheet.height(), Template.ISLET_KM_PER_MM) : sheet,
                        style,
                        seed.strip()),
                Template.withPresets(settings));
        ForkJoinPool.commonPool().execute(() -> typesetter.prepare(style));
        return scheduler.drafted(map, last);
    }

    /** The land that the map's coast generator gives with some settings changed, before any hand edit. */
    public Region draftLand(MapDocument map, Map<String, String> changes) {
        return CoastStage.draft(map.with(map.coastline()
                .withRecipe(recipes.revised(LayerId.COASTLINE, map.coastline().recipe(), changes))));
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
                            ? edited
                            : Displaced.outdated(map, edited));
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

    /** Lore goes with the last trace of its feature, or a later one with the same id would inherit it. */
    private static MapDocument tidied(MapDocument edited) {
        MapDocument map = Slumber.tidied(edited);
        Canon kept = map.canon().keeping(map.knownIds()::contains);
        return kept.equals(map.canon()) ? map : map.with(kept);
    }

    /** A new world on a coast that an import has put into a map. Settings are keyed {@code LAYER.KEY}. */
    public MapDocument redraft(MapDocument imported, Map<String, String> settings) {
        return tidied(new Regenerator(recipes, scheduler)
                .newWorld(
                        imported, recipes.revised(imported.requireUnlocked(LayerId.COASTLINE), settings), early -> {}));
    }

    /** The same world, fitted around what an import has added to one layer. */
    public MapDocument refit(MapDocument before, MapDocument imported, LayerId layer, Map<String, String> settings) {
        MapDocument revised = recipes.revised(imported.requireUnlocked(layer), settings);
        return tidied(Displaced.outdated(
                before,
                Ledger.redrafted(before, scheduler.rerun(before, revised, layer, Set.of(), early -> {}), Set.of())));
    }

    /** The map in another style, in which only the labels that no longer fit have moved. */
    public MapDocument restyle(MapDocument map, Style style) {
        // The map's own fonts and symbols stay with it in any style.
        Style whole = style.adding(map.style().assets());
        return whole.equals(map.style()) ? map : Ledger.staled(map, scheduler.followed(map, map.with(whole)));
    }
}
