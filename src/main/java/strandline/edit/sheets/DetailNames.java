package strandline.edit.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.labels.Label;
import strandline.document.project.ProjectSheet;
import strandline.generate.GeneratorSettings;
import strandline.generate.names.NameGenerator;

/** Keeps a detail's names in step with the other sheets'. */
final class DetailNames {
    private DetailNames() {}

    /** Whether two maps make up names alike. */
    static boolean soundAlike(MapDocument one, MapDocument other) {
        Function<MapDocument, List<String>> naming = map -> List.of(
                NameGenerator.cultureOf(map),
                map.labels().recipe().seed(),
                new GeneratorSettings(map.labels().recipe().settings()).text(NameGenerator.WORDS));
        return naming.apply(one).equals(naming.apply(other));
    }

    /** Without the names that the detail made up itself, unless the mapmaker has touched their features. */
    static MapDocument withoutOwnNames(MapDocument map, MapDocument parent) {
        Set<ItemId> own = sharedInfo(map)
                .filter(info -> !info.given() && parent.info(info.id()).name().isEmpty())
                .map(FeatureInfo::id)
                .collect(Collectors.toSet());
        ProtectedItems protectedItems = new ProtectedItems(map);
        Set<ItemId> kept = Stream.concat(map.items(), map.memory().items())
                .filter(protectedItems::holds)
                .map(Item::id)
                .collect(Collectors.toSet());
        Predicate<ItemId> madeUp = id -> own.contains(id) && !kept.contains(id);
        Predicate<Item<?>> lettersOne = item -> item instanceof Label label && madeUp.test(label.featureOrNone());
        return map.without(map.labels().items().stream()
                        .filter(lettersOne)
                        .map(Item::id)
                        .collect(Collectors.toSet()))
                .with(map.memory().forgettingItems(lettersOne))
                .with(map.featureInfo()
                        .with(map.featureInfo().entries().stream()
                                .filter(info -> madeUp.test(info.id()))
                                .map(info -> info.named("", false))
                                .toList()));
    }

    /** Adds the names and notes that other sheets have, so that a shared feature has its name, and no name is given twice. The parent's win. */
    static MapDocument knowing(MapDocument map, List<ProjectSheet> sheets, String parent) {
        Map<ItemId, FeatureInfo> all = new HashMap<>();
        for (ProjectSheet other : sheets) {
            sharedInfo(other.map())
                    .filter(info -> other.id().equals(parent)
                            || map.info(info.id()).name().isEmpty())
                    .forEach(info -> all.merge(
                            info.id(), info, (first, second) -> first.name().isEmpty() ? second : first));
        }
        all.replaceAll((id, info) -> info.name().isEmpty()
                ? info.named(map.info(id).name(), map.info(id).given())
                : info);
        return map.with(map.featureInfo().with(all.values()));
    }

    /** Renames each feature that both sheets name, if the parent calls it something else. */
    static MapDocument renamedLike(MapDocument map, MapDocument parent) {
        return map.with(map.featureInfo()
                .with(sharedInfo(parent)
                        .filter(info -> !info.name().isEmpty()
                                && !map.info(info.id()).name().isEmpty())
                        .toList()));
    }

    /** Titles and road signs belong to one sheet, though others use the same ids. */
    private static Stream<FeatureInfo> sharedInfo(MapDocument map) {
        Set<ItemId> furniture = map.furniture().items().stream().map(Item::id).collect(Collectors.toSet());
        return map.featureInfo().entries().stream()
                .filter(info -> !furniture.contains(info.id()) && !info.id().isRoadSign());
    }
}
