package strandline.edit.sheets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import strandline.common.Parallel;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.project.ContentHasher;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.edit.MapEditor;
import strandline.generate.labels.RoadDestinationLabels;
import strandline.style.text.Typesetter;

/**
 * Makes edits in a project of linked sheets. An edit changes the sheet in focus at once, and only marks the others as
 * behind, so its cost does not grow with their number. A sheet catches up when it is entered or written out.
 */
public final class ProjectEditor {
    private final MapEditor mapEditor;
    private final SheetEditor sheets;
    private final DetailUpdater updater;
    private final InsetBuilder insets;

    public ProjectEditor(MapEditor mapEditor, Typesetter typesetter, ContentHasher hasher) {
        this.mapEditor = mapEditor;
        sheets = new SheetEditor(mapEditor, typesetter, hasher, this);
        updater = new DetailUpdater(mapEditor, hasher);
        insets = new InsetBuilder(mapEditor, hasher);
    }

    public Project apply(Project project, Edit edit) {
        return apply(project, edit, early -> {});
    }

    /** The project after an edit of the sheet in focus, which is up to date afterwards. Throws {@link Refusal} if the edit cannot be made. */
    public Project apply(Project project, Edit edit, Consumer<MapDocument> early) {
        boolean scaling = edit instanceof MapEdit.FitSheet && !project.map().isDetail();
        Project ready = scaling ? settled(project) : current(project);
        try {
            return sheets.made(ready, edit).map(this::current).orElseGet(() -> {
                MapDocument map = mapEditor.apply(ready.map(), edit, early);
                return scaling
                        ? current(ready.with(map)
                                .withEach(each -> each.isDetailOf(ready.focus())
                                                && each.map().isDetail()
                                        ? updater.markedAsCurrent(each, map)
                                        : each))
                        : current(sheets.namedAfresh(with(ready, map), ready.map()));
            });
        } catch (IllegalArgumentException e) {
            throw new Refusal("That cannot be done: " + e.getMessage() + ".", e);
        }
    }

    /** The project after each of the edits in turn. */
    public Project apply(Project project, List<? extends Edit> edits, Consumer<MapDocument> early) {
        Project result = project;
        for (Edit edit : edits) result = apply(result, edit, early);
        return result;
    }

    /** The project with another map on the sheet in focus. A detail is updated if a recipe was changed or a layer unlocked. */
    public Project with(Project project, MapDocument map) {
        Project changed = project.with(map);
        boolean revised = map.isDetail()
                && (!map.locked().containsAll(project.map().locked())
                        || Arrays.stream(LayerId.values())
                                .anyMatch(layer -> !map.layer(layer)
                                        .recipe()
                                        .equals(project.map().layer(layer).recipe())));
        return current(revised ? changed.replacing(changed.sheet().withBehind(true)) : changed);
    }

    /** With the sheet in focus up to date, insets and all. */
    public Project current(Project project) {
        return withInsets(caughtUp(project, project.focus()), project.focus());
    }

    /** With every sheet up to date. */
    public Project settled(Project project) {
        Project result = project;
        for (ProjectSheet sheet : project.sheets()) result = caughtUp(result, sheet.id());
        for (ProjectSheet sheet : project.sheets()) result = withInsets(result, sheet.id());
        return result;
    }

    Project caughtUp(Project project, String id) {
        Parallel.stopIfCancelled();
        Project ready = project.parentOf(project.sheet(id))
                .map(parent -> caughtUp(project, parent.id()))
                .orElse(project);
        ProjectSheet sheet = ready.sheet(id);
        if (!sheet.behind()) return ready;
        ProjectSheet fresh = sheet.parent() != null && sheet.map().isDetail() ? updater.updated(ready, sheet) : sheet;
        MapDocument map = fresh.map();
        // A name may have been changed on any sheet.
        if (hasOutdatedLabels(map)) map = mapEditor.settled(map, mapEditor.followed(map, map, List.of(LayerId.LABELS)));
        boolean changed = !map.equals(sheet.map());
        return ready.replacing(fresh.with(map).withBehind(false))
                .withEach(other -> changed && other.isDetailOf(id) ? other.withBehind(true) : other);
    }

    /** Whether a label says an old name, or a feature on the paper lacks a label for the name that the mapmaker gave it. */
    private static boolean hasOutdatedLabels(MapDocument map) {
        Map<ItemId, String> lettered = new HashMap<>();
        map.labels().items().forEach(label -> lettered.put(label.featureOrNone(), label.text()));
        return RoadDestinationLabels.named(map).featureInfo().entries().stream()
                .filter(info -> !info.name().isEmpty())
                .anyMatch(info -> lettered.containsKey(info.id())
                        ? !info.name().equals(lettered.get(info.id()))
                        : info.given()
                                && (info.id().isRoadSign()
                                        || map.item(info.id())
                                                .filter(item -> item.shape()
                                                        .meets(map.sheet().bounds()))
                                                .isPresent()));
    }

    private Project withInsets(Project project, String id) {
        Project result = project;
        for (FurniturePiece piece : InsetBuilder.on(project.sheet(id).map())) {
            String detail = Objects.requireNonNull(piece.inset()).sheet();
            if (project.detailsOf(id).stream()
                    .noneMatch(sheet -> sheet.id().equals(detail) && sheet.map().isDetail())) continue;
            result = caughtUp(result, detail);
            FurniturePiece fresh = insets.refreshed(piece, result.sheet(detail));
            if (!fresh.equals(piece))
                result = result.replacing(
                        result.sheet(id).with(result.sheet(id).map().with(fresh)));
        }
        return result;
    }
}
