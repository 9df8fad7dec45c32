package strandline.edit.players;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.project.ArtInUse;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.generate.Parameter;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.elevation.ImportedElevation;
import strandline.generate.furniture.FurnitureDesigns;
import strandline.generate.names.NameGenerator;
import strandline.style.Asset;
import strandline.style.AssetStore;

/** Prepares a project file for players, who could otherwise generate its secrets again from its seeds. */
public final class PlayersProjectFile {
    private PlayersProjectFile() {}

    /**
     * A project of players' views from which nothing can be worked back. It has no seeds, word lists or hand edits,
     * and only the symbols that are drawn. Its coast and heights count as imported.
     */
    public static Project of(Project told) {
        Set<String> drawn = told.sheets().stream()
                .flatMap(sheet -> ArtInUse.drawn(sheet.map()))
                .collect(Collectors.toSet());
        Map<String, Asset> art = new TreeMap<>(told.store().art());
        art.keySet().retainAll(drawn);
        return new Project(
                told.sheets().stream().map(PlayersProjectFile::withoutRecipes).toList(),
                new AssetStore(told.store().fonts(), art));
    }

    private static ProjectSheet withoutRecipes(ProjectSheet sheet) {
        ProjectSheet told = sheet.with(withoutRecipes(sheet.map()));
        ProjectSheet.Parent link = sheet.parent();
        if (link == null || link.taken() == null) return told;
        return told.with(link.with(link.inheritance().only(sheet.map().knownIds())));
    }

    private static MapDocument withoutRecipes(MapDocument view) {
        MapDocument map = PlayersView.changingInsets(view, PlayersProjectFile::withoutRecipes);
        for (LayerId layer : LayerId.values()) {
            LayerRecipe recipe = map.layer(layer).recipe();
            Map<String, String> settings = new TreeMap<>(recipe.settings());
            settings.replace(NameGenerator.WORDS.name(), "");
            settings.replace(NameGenerator.CULTURE.name(), NameGenerator.cultureOf(view));
            if (layer == LayerId.FURNITURE) settings.putAll(FurnitureDesigns.settled(view));
            map = map.with(
                    layer,
                    map.layer(layer)
                            .withRecipe(new LayerRecipe(recipe.generator(), "", settings, null, recipe.drawnOnly())));
        }
        Map<String, String> heights = new TreeMap<>(map.elevation().recipe().settings());
        heights.keySet()
                .retainAll(new ImportedElevation()
                        .parameters().stream().map(Parameter::name).toList());
        return map.with(new CoastLayer(
                        new LayerRecipe(
                                ImportedCoast.NAME,
                                "",
                                Map.of(),
                                view.coastline().recipe().world(),
                                false),
                        null,
                        List.of(),
                        map.land(),
                        map.coastline().landforms()))
                .with(new ElevationLayer(
                        new LayerRecipe(ImportedElevation.NAME, "", heights),
                        null,
                        List.of(),
                        map.elevation().heights()))
                .withItems(
                        LayerId.BARRIER_ISLANDS,
                        map.barrierIslands().items().stream()
                                .map(chain -> new BarrierChain(
                                        chain.id(),
                                        chain.plan().withSeed(""),
                                        chain.course(),
                                        chain.islands(),
                                        chain.pinned()))
                                .toList());
    }
}
