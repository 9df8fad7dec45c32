package strandline.io.export;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.CampaignState;
import strandline.document.FeatureInfo;
import strandline.document.FeatureInfoStore;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.elevation.ElevationLayer;
import strandline.document.labels.Label;
import strandline.document.memory.MapMemory;
import strandline.document.places.PlaceItem;
import strandline.document.project.ArtInUse;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.rivers.WaterItem;
import strandline.generate.Parameter;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.elevation.ImportedElevation;
import strandline.generate.furniture.FurnitureDesigns;
import strandline.generate.labels.RoadDestinationLabels;
import strandline.generate.names.NameGenerator;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.Asset;
import strandline.style.AssetStore;
import strandline.style.LabelRole;

/** What players may see of a map, and what they may be given. */
public final class PlayersView {
    /** A road that ends this near to a secret place leads to it. */
    private static final double ROAD_END_MM = 2;

    private PlayersView() {}

    /**
     * The map without its secrets, the referee's notes, what is unexplored, or anything asleep, deleted or traced, since that may have been secret.
     * Symbols give way only when they are drawn, so none is missing where a secret stood.
     */
    public static MapDocument view(MapDocument map) {
        return view(map, Set.of());
    }

    /** {@code withheld} are ids that are known to be hidden, though what hides them may have been cropped away. */
    static MapDocument view(MapDocument map, Set<String> withheld) {
        Set<String> hidden = new HashSet<>(withheld);
        hidden.addAll(hidden(map));
        Predicate<String> tells = telling(map);
        MapDocument told =
                map.without(hidden).with(map.sheet().withUnderlay(null)).with(MapMemory.EMPTY);
        for (LayerId layer : LayerId.values()) {
            if (told.layer(layer) instanceof ItemLayer<?> items
                    && !items.deleted().isEmpty())
                told = told.with(
                        layer,
                        items.undeleting(items.deleted().stream().map(Item::id).collect(Collectors.toSet())));
        }
        Set<String> untold = map.labels().items().stream()
                .filter(label -> hidden.contains(label.id()))
                .map(label -> String.valueOf(label.feature()))
                .collect(Collectors.toSet());
        Set<String> known = told.knownIds();
        told = insets(
                told,
                small -> view(small.with(CampaignState.NONE)
                        .with(small.featureInfo().with(secrets(map).toList()))));
        return UnexploredFilter.cutFrom(told.with(FeatureInfoStore.EMPTY.with(map.featureInfo().entries().stream()
                .filter(info -> known.contains(info.id()) && !info.secret())
                .map(info -> (info.secretName() || untold.contains(info.id()) || tells.test(info.name())
                                ? FeatureInfo.none(info.id())
                                : info.withNotes(""))
                        .withPlayerNotes(tells.test(info.playerNotesOrEmpty()) ? "" : info.playerNotesOrEmpty()))
                .toList())));
    }

    /** Every sheet as players see it. A detail that is named for a secret is left out, since its outline would point there. */
    static Project view(Project project) {
        List<ProjectSheet> sheets = new ArrayList<>();
        Predicate<String> tells = telling(warned(project.map(), project));
        for (ProjectSheet sheet : project.sheets()) {
            Optional<Region> known = UnexploredFilter.known(project, sheet);
            boolean telling = tells.test(sheet.name())
                    || (sheet.parent() != null
                            && known.filter(ground -> !ground.meets(
                                            Region.of(sheet.map().sheet().neatline())))
                                    .isPresent());
            boolean asked = project.branch(sheet).anyMatch(each -> each.id().equals(project.focus()));
            if (sheet.parent() != null
                    && ((telling && !asked) || sheets.stream().noneMatch(other -> sheet.isDetailOf(other.id()))))
                continue;
            sheets.add(new ProjectSheet(
                    sheet.id(),
                    telling ? Keyword.title(sheet.id()) : sheet.name(),
                    sheet.parent(),
                    view(warned(sheet.map(), project.on(sheet.id())))));
        }
        return new Project(sheets, project.store(), project.focus());
    }

    /** The map of the sheet in focus, knowing what has been explored on the others, and their secrets, so that none of its texts can tell them. */
    public static MapDocument warned(MapDocument map, Project project) {
        CampaignState campaign = project.sheets().size() == 1 || map.campaign().veiled()
                ? map.campaign()
                : map.campaign()
                        .exploring(
                                UnexploredFilter.known(project, project.sheet()).orElse(null));
        return map.with(campaign)
                .with(map.featureInfo()
                        .with(project.sheets().stream()
                                .flatMap(sheet -> secrets(sheet.map()))
                                .filter(info -> map.item(info.id()).isEmpty())
                                .toList()));
    }

    /** A title belongs to its own sheet, though every sheet has one by that id. */
    private static Stream<FeatureInfo> secrets(MapDocument map) {
        return map.featureInfo().entries().stream()
                .filter(info ->
                        info.hidesName() && map.furniture().find(info.id()).isEmpty());
    }

    private static MapDocument insets(MapDocument map, UnaryOperator<MapDocument> change) {
        return map.withAll(map.furniture().items().stream()
                .flatMap(piece -> Stream.ofNullable(piece.inset())
                        .map(inset -> piece.showing(inset.with(change.apply(inset.map())))))
                .toList());
    }

    /** The ids of all that players do not see. A secret island or lake keeps only its name from them. */
    public static Set<String> hidden(MapDocument map) {
        List<Item<?>> secret = map.items()
                .filter(item ->
                        !item.isScattered() && map.isSecret(item) && !(item instanceof Landform form && form.isShape()))
                .toList();
        Set<String> hidden = secret.stream().map(Item::id).collect(Collectors.toCollection(HashSet::new));
        for (PlaceItem.Road road : map.places().all(PlaceItem.Road.class)) {
            if (road.ends().stream().anyMatch(hidden::contains)
                    || secret.stream()
                            .anyMatch(item -> item instanceof PlaceItem.Place place
                                    && Math.min(
                                                    place.at()
                                                            .distance(
                                                                    road.path().first()),
                                                    place.at()
                                                            .distance(
                                                                    road.path().last()))
                                            < ROAD_END_MM)) hidden.add(road.id());
        }
        map.places().all(PlaceItem.Trail.class).stream()
                .filter(trail -> trail.stops().stream().anyMatch(hidden::contains))
                .forEach(trail -> hidden.add(trail.id()));
        // So would a track point to the road that it joined.
        List<MeasuredLine> withheld = map.places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea() && hidden.contains(road.id()))
                .map(road -> new MeasuredLine(road.path()))
                .toList();
        for (PlaceItem.Road road : map.places().all(PlaceItem.Road.class))
            if (map.isDetail()
                    && !road.pinned()
                    && road.to() == null
                    && withheld.stream().anyMatch(way -> way.gapTo(road.path().last()) < ROAD_END_MM / 2))
                hidden.add(road.id());
        // A stream that ended on nothing would point to the river that it feeds.
        Deque<WaterItem.River> rivers = new ArrayDeque<>(map.rivers().all(WaterItem.River.class).stream()
                .filter(secret::contains)
                .toList());
        while (!rivers.isEmpty()) {
            WaterItem.River trunk = rivers.remove();
            map.rivers().all(WaterItem.River.class).stream()
                    .filter(river -> (RiverCourses.joins(river, trunk) || RiverCourses.leaves(river, trunk))
                            && hidden.add(river.id()))
                    .forEach(rivers::add);
        }
        Predicate<String> tells = telling(map);
        for (Label label : map.labels().items()) {
            // A copy made before the name was secret, or a title or another name that speaks of it.
            if (tells.test(label.name())
                    || hidden.contains(RoadDestinationLabels.roadOf(String.valueOf(label.feature()))))
                hidden.add(label.id());
            if (hidden.contains(label.id())
                    && (label.role() == LabelRole.TITLE
                            || map.furniture()
                                    .find(String.valueOf(label.feature()))
                                    .isPresent())) hidden.add(String.valueOf(label.feature()));
        }
        return hidden;
    }

    /** Whether a text holds a secret name as whole words, however its capitals, accents, spaces and apostrophes were typed. */
    private static Predicate<String> telling(MapDocument map) {
        List<String> names = map.featureInfo().entries().stream()
                .filter(FeatureInfo::hidesName)
                .map(info -> words(info.name()))
                .filter(name -> !name.isBlank())
                .toList();
        return text -> !names.isEmpty() && names.stream().anyMatch(words(text)::contains);
    }

    private static String words(String text) {
        return (" "
                        + Normalizer.normalize(text, Normalizer.Form.NFKD)
                                .replaceAll("[\\p{M}\\p{Cf}]", "")
                                .toLowerCase(Locale.ROOT)
                        + " ")
                .replaceAll("[\\p{P}\\p{Z}\\s`\\u02BC]+", " ");
    }

    /**
     * A project of players' views from which nothing can be worked back. It has no seeds, word lists or hand edits,
     * and only the symbols that are drawn. Its coast and heights count as imported.
     */
    static Project file(Project told) {
        Set<String> drawn = told.sheets().stream()
                .flatMap(sheet -> ArtInUse.drawn(sheet.map()))
                .collect(Collectors.toSet());
        Map<String, Asset> art = new TreeMap<>(told.store().art());
        art.keySet().retainAll(drawn);
        return new Project(
                told.sheets().stream().map(PlayersView::untraceable).toList(),
                new AssetStore(told.store().fonts(), art));
    }

    private static ProjectSheet untraceable(ProjectSheet sheet) {
        ProjectSheet told = sheet.with(untraceable(sheet.map()));
        ProjectSheet.Parent link = sheet.parent();
        if (link == null || link.taken() == null) return told;
        Map<String, Integer> items = new TreeMap<>(link.taken().items());
        items.keySet().retainAll(sheet.map().knownIds());
        return told.with(
                new ProjectSheet.Parent(link.sheet(), link.region(), new ProjectSheet.Inheritance(List.of(0), items)));
    }

    private static MapDocument untraceable(MapDocument view) {
        MapDocument map = insets(view, PlayersView::untraceable);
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
