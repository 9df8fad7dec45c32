package strandline.edit.players;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.CampaignState;
import strandline.document.FeatureInfo;
import strandline.document.FeatureInfoStore;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.memory.MapMemory;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.geometry.shapes.Region;

/** What players may see of a map or a project. */
public final class PlayersView {

    private PlayersView() {}

    /**
     * The map without its secrets, the referee's notes, what is unexplored, or anything dormant, deleted or traced, since that may have been secret.
     * Symbols give way only when they are drawn, so none is missing where a secret stood.
     */
    public static MapDocument view(MapDocument map) {
        return view(map, Set.of());
    }

    /** {@code withheld} are ids that are known to be hidden, though what hides them may have been cropped away. */
    public static MapDocument view(MapDocument map, Set<ItemId> withheld) {
        Set<ItemId> hidden = new HashSet<>(withheld);
        hidden.addAll(HiddenItems.of(map));
        SecretNames secretNames = SecretNames.of(map);
        MapDocument told =
                map.without(hidden).with(map.sheet().withUnderlay(null)).with(MapMemory.EMPTY);
        for (LayerId layer : LayerId.values()) {
            if (told.layer(layer) instanceof ItemLayer<?> items
                    && !items.deleted().isEmpty())
                told = told.with(
                        layer,
                        items.undeleting(items.deleted().stream().map(Item::id).collect(Collectors.toSet())));
        }
        Set<ItemId> untold = map.labels().items().stream()
                .filter(label -> hidden.contains(label.id()))
                .map(label -> label.featureOrNone())
                .collect(Collectors.toSet());
        Set<ItemId> known = told.knownIds();
        told = told.withAll(told.items()
                .filter(item -> !item.isScattered())
                .<Item<?>>map(Item::forPlayers)
                .toList());
        told = changingInsets(told, small -> insetView(small, map));
        return UnexploredFilter.cutFrom(told.with(FeatureInfoStore.EMPTY.with(map.featureInfo().entries().stream()
                .filter(info -> known.contains(info.id()) && !info.secret())
                .map(info -> (info.secretName() || untold.contains(info.id()) || secretNames.occurIn(info.name())
                                ? FeatureInfo.none(info.id())
                                : info.withNotes(""))
                        .withPlayerNotes(
                                secretNames.occurIn(info.playerNotesOrEmpty()) ? "" : info.playerNotesOrEmpty()))
                .toList())));
    }

    /** An inset is shown only if all that it frames is explored, but its map also holds what lies just beyond its frame. */
    private static MapDocument insetView(MapDocument small, MapDocument parent) {
        boolean exploring =
                parent.campaign().explored() != null && !parent.campaign().veiled();
        return view(small.with(CampaignState.NONE.exploring(
                                exploring ? Region.of(small.sheet().neatline()) : null))
                        .with(small.featureInfo().with(secrets(parent).toList())))
                .with(CampaignState.NONE);
    }

    /**
     * Every sheet as players see it. A detail that is wholly unexplored or named for a secret is left out, since its outline
     * would point there. One that is named for an unexplored feature loses only its name.
     */
    public static Project view(Project project) {
        List<ProjectSheet> sheets = new ArrayList<>();
        UnexploredNames unexplored = new UnexploredNames(project);
        for (ProjectSheet sheet : project.sheets()) {
            MapDocument map = withSharedSecrets(sheet.map(), project.on(sheet.id()));
            boolean unknown = isUnknown(sheet, map);
            boolean asked = project.branch(sheet).anyMatch(each -> each.id().equals(project.focus()));
            if (sheet.parent() != null
                    && ((unknown && !asked) || sheets.stream().noneMatch(other -> sheet.isDetailOf(other.id()))))
                continue;
            sheets.add(new ProjectSheet(
                    sheet.id(),
                    shownName(sheet, unknown, unexplored),
                    sheet.parent(),
                    view(withSecretTitles(map, unexplored))));
        }
        return new Project(sheets, project.store(), project.focus());
    }

    /** What players may call the sheet in focus. */
    public static String sheetName(Project project) {
        return shownName(
                project.sheet(),
                isUnknown(project.sheet(), withSharedSecrets(project.map(), project)),
                new UnexploredNames(project));
    }

    /** Whether a title or a file's name holds a name that is secret or unexplored. */
    public static boolean givesAway(Project project, String title) {
        return SecretNames.of(withSharedSecrets(project.map(), project)).occurIn(title)
                || new UnexploredNames(project).occurIn(title);
    }

    private static boolean isUnknown(ProjectSheet sheet, MapDocument withSharedSecrets) {
        Region explored = withSharedSecrets.campaign().explored();
        return SecretNames.of(withSharedSecrets).occurIn(sheet.name())
                || (sheet.parent() != null
                        && explored != null
                        && !explored.meets(Region.of(sheet.map().sheet().neatline())));
    }

    private static String shownName(ProjectSheet sheet, boolean unknown, UnexploredNames unexplored) {
        return unknown || unexplored.occurIn(sheet.name()) ? Keyword.title(sheet.id()) : sheet.name();
    }

    /** The sheet in focus as players would see it if they had explored all of it. */
    public static MapDocument fullyExplored(Project project) {
        MapDocument map = withSharedSecrets(project.map(), project);
        return view(map.with(map.campaign().exploring(null)));
    }

    /** The map of the sheet in focus, marked with all that {@link #view(MapDocument)} must know of the whole project. */
    public static MapDocument withOtherSheets(MapDocument map, Project project) {
        return withSecretTitles(withSharedSecrets(map, project), new UnexploredNames(project));
    }

    private static MapDocument withSecretTitles(MapDocument map, UnexploredNames unexplored) {
        Set<Label> titles = Set.copyOf(unexplored.titlesOn(map));
        return titles.isEmpty()
                ? map
                : map.withItems(
                        LayerId.LABELS,
                        map.labels().items().stream()
                                .map(label -> titles.contains(label)
                                        ? label.styled(
                                                label.role(), label.look().withSecret(true))
                                        : label)
                                .toList());
    }

    /** The map of the sheet in focus, with the secrets of the other sheets and the ground explored on them. */
    static MapDocument withSharedSecrets(MapDocument map, Project project) {
        CampaignState campaign = project.sheets().size() == 1 || map.campaign().veiled()
                ? map.campaign()
                : map.campaign()
                        .exploring(ExploredGround.of(project, project.sheet()).orElse(null));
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

    static MapDocument changingInsets(MapDocument map, UnaryOperator<MapDocument> change) {
        return map.withAll(map.furniture().items().stream()
                .flatMap(piece -> Stream.ofNullable(piece.inset())
                        .map(inset -> piece.showing(inset.with(change.apply(inset.map())))))
                .toList());
    }
}
