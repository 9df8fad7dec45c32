package strandline.edit.sheets;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.Edit;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.project.ContentHasher;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.Sheet;
import strandline.edit.EditResult;
import strandline.edit.MapEditor;
import strandline.edit.paper.PaperChange;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.style.text.Typesetter;

/** The edits that only a project can make: those of its sheets, and a change of a detail's paper. */
record SheetEditor(MapEditor mapEditor, Typesetter typesetter, ContentHasher hasher, ProjectEditor projectEditor) {
    static final int MOST_SHEETS = 200;
    private static final ItemId TITLE = FurniturePiece.Kind.CARTOUCHE.id();

    /** Empty for an edit that is one map's own business. */
    Optional<Project> made(Project project, Edit edit) {
        if (edit instanceof SheetEdit.AddDetail add) return Optional.of(added(project, add));
        if (edit instanceof MapEdit.Reorient turn)
            return Optional.of(new ProjectTurner(mapEditor, hasher, projectEditor).turned(project, turn));
        if (edit instanceof SheetEdit.RenameSheet rename)
            return Optional.of(renamed(project, project.named(rename.sheet()), rename.name()));
        if (edit instanceof SheetEdit.DeleteSheet delete)
            return Optional.of(deleted(project, detail(project, delete.sheet())));
        if (edit instanceof SheetEdit.AddInset inset)
            return Optional.of(withInset(project, detail(project, inset.sheet()).id()));
        if (edit instanceof SheetEdit.ShowOnParent show)
            return Optional.of(new ParentPromotion(mapEditor).shown(project, show.id()));
        if (edit instanceof SheetEdit.CarryUp) return Optional.of(new ParentPromotion(mapEditor).carried(project));
        if (edit instanceof SheetEdit.ReframeSheet reframe) {
            ProjectSheet sheet = detail(project, reframe.sheet());
            return Optional.of(reframed(
                    project,
                    sheet.id(),
                    parent -> DetailFraming.fit(
                            parent,
                            Box.of(List.of(reframe.from(), reframe.to())),
                            sheet.map().sheet(),
                            reframe.paper(),
                            reframe.portrait())));
        }
        return project.map().isDetail() && project.sheet().parent() != null
                ? repapered(project, edit)
                : Optional.empty();
    }

    private static ProjectSheet detail(Project project, String name) {
        ProjectSheet sheet = project.named(name);
        if (sheet.parent() == null || !sheet.map().isDetail())
            throw new Refusal("'" + sheet.name() + "' is not a detail of another sheet.");
        return sheet;
    }

    private static String unused(Project project, String name, String id) {
        String plain = Label.onOneLine(name).strip();
        if (project.sheets().stream()
                .anyMatch(sheet ->
                        sheet.name().equalsIgnoreCase(plain) && !sheet.id().equals(id)))
            throw new Refusal("There is a sheet called '" + plain + "' already.");
        return plain;
    }

    private Project added(Project project, SheetEdit.AddDetail add) {
        if (project.sheets().size() >= MOST_SHEETS)
            throw new Refusal("A project can have at most " + MOST_SHEETS + " sheets.");
        String name = unused(project, add.name(), "");
        MapDocument parent = project.map();
        DetailFraming.Fit fit = DetailFraming.fit(
                parent.sheet(), Box.of(List.of(add.from(), add.to())), parent.sheet(), add.paper(), add.portrait());
        // A deleted sheet's number is not given again while any of its places is still shown on another.
        Set<ItemId> known = project.sheets().stream()
                .flatMap(sheet -> sheet.map().places().items().stream())
                .map(Item::id)
                .collect(Collectors.toSet());
        int number = IntStream.iterate(project.sheets().size() + 1, n -> n + 1)
                .filter(n ->
                        project.sheets().stream().noneMatch(sheet -> sheet.id().equals("sheet-" + n))
                                && known.stream().noneMatch(id -> id.handSheet() == n))
                .findFirst()
                .orElseThrow();
        MapDocument map = DetailFraming.blank(parent, fit, DetailFraming.transformFor(number, parent, fit), mapEditor)
                .with(FeatureInfo.none(TITLE).named(name, true));
        ProjectSheet sheet = new ProjectSheet(
                "sheet-" + number, name, new ProjectSheet.Parent(project.focus(), fit.region()), map, true);
        return projectEditor.caughtUp(
                new Project(
                        Stream.concat(project.sheets().stream(), Stream.of(sheet))
                                .toList(),
                        project.store(),
                        project.focus()),
                sheet.id());
    }

    private Project renamed(Project project, ProjectSheet sheet, String wanted) {
        String name = unused(project, wanted, sheet.id());
        return project.withEach(each -> {
            boolean own = each.id().equals(sheet.id());
            Stream<ItemId> captions = own
                    ? Stream.of(TITLE)
                    : InsetBuilder.on(each.map()).stream()
                            .filter(piece -> Objects.requireNonNull(piece.inset())
                                    .sheet()
                                    .equals(sheet.id()))
                            .map(FurniturePiece::id);
            MapDocument map = each.map();
            for (ItemId id : captions.filter(
                            caption -> each.map().info(caption).plainName().equals(sheet.name()))
                    .toList())
                map = map.labelOf(id).isEmpty() || map.locked().contains(LayerId.LABELS)
                        ? map.with(map.info(id).named(name, true))
                        : mapEditor.apply(map, new LabelEdit.Rename(id, name));
            return new ProjectSheet(each.id(), own ? name : each.name(), each.parent(), map, each.behind());
        });
    }

    /** A detail that is named for a feature takes that feature's new name. */
    Project namedAfresh(Project project, MapDocument before) {
        Project result = project;
        for (FeatureInfo info : project.sheets().size() == 1
                ? List.<FeatureInfo>of()
                : project.map().featureInfo().changedSince(before.featureInfo())) {
            if (!info.given()
                    || info.plainName().isBlank()
                    || project.sheets().stream().anyMatch(sheet -> sheet.name().equalsIgnoreCase(info.plainName())))
                continue;
            for (ProjectSheet sheet : project.sheets())
                if (sheet.parent() != null
                        && sheet.name().equals(before.info(info.id()).plainName()))
                    result = renamed(result, sheet, info.plainName());
        }
        return result;
    }

    private Project deleted(Project project, ProjectSheet sheet) {
        Set<String> gone = project.branch(sheet).map(ProjectSheet::id).collect(Collectors.toSet());
        ProjectSheet parent = project.parentOf(sheet).orElseThrow();
        Set<ItemId> insets = InsetBuilder.on(parent.map()).stream()
                .filter(piece ->
                        gone.contains(Objects.requireNonNull(piece.inset()).sheet()))
                .flatMap(piece -> Stream.of(piece.id(), piece.id().label()))
                .collect(Collectors.toSet());
        MapDocument map = insets.isEmpty()
                ? parent.map()
                : mapEditor.settled(parent.map(), parent.map().without(insets));
        return new Project(
                project.replacing(parent.with(map)).sheets().stream()
                        .filter(each -> !gone.contains(each.id()))
                        .toList(),
                project.store(),
                gone.contains(project.focus()) ? parent.id() : project.focus());
    }

    private Project withInset(Project project, String id) {
        Project ready = projectEditor.caughtUp(project, id);
        ProjectSheet detail = ready.sheet(id);
        ProjectSheet parent = ready.parentOf(detail).orElseThrow();
        MapDocument map = parent.map().requireUnlocked(LayerId.FURNITURE);
        Inset inset = new InsetBuilder(mapEditor, hasher)
                .of(detail, FurniturePiece.Kind.INSET.usualWidth() * map.sheet().detail());
        FurniturePiece piece = FurnitureGenerator.placeInset(inset, map, typesetter)
                .orElseThrow(() -> new Refusal("'" + parent.name() + "' has no room for an inset."))
                .withId(map.freshId("inset"))
                .withPin(true);
        MapDocument set = map.with(piece.showing(new InsetBuilder(mapEditor, hasher).of(detail, piece.size())))
                .with(FeatureInfo.none(piece.id()).named(detail.name(), true));
        return ready.on(parent.id())
                .with(mapEditor.byHand(map, EditResult.of(set, piece.id())))
                .on(project.focus());
    }

    /** Its own details stay where they are in the world. */
    private Project reframed(Project project, String id, Function<Sheet, DetailFraming.Fit> fitting) {
        Project ready = projectEditor.caughtUp(project, id);
        ProjectSheet old = ready.sheet(id);
        MapDocument parent = ready.parentOf(old).orElseThrow().map();
        DetailReframing change =
                new DetailReframing(mapEditor, hasher, parent, old, fitting.apply(parent.sheet()), Motion.scaling(1));
        Project moved = projectEditor.caughtUp(ready.replacing(change.sheet()), id);
        ProjectSheet sheet = moved.sheet(id);
        return moved.replacing(sheet.with(sheet.map().withLocked(old.map().locked())))
                .withEach(each -> {
                    ProjectSheet.Parent link = each.parent();
                    if (link == null || !each.isDetailOf(id)) return each;
                    Box region = Box.of(List.of(
                            change.motion().apply(link.region().at(0, 0)),
                            change.motion().apply(link.region().at(1, 1))));
                    if (!sheet.map().sheet().extent().contains(region))
                        throw new Refusal("'" + each.name() + "' would no longer lie on '" + old.name()
                                + "'; reframe or delete it first.");
                    return each.with(new ProjectSheet.Parent(id, region, link.taken()))
                            .withBehind(true);
                });
    }

    /** Other paper shows more or less of the parent, or with {@code fit-sheet} the same part. */
    private Optional<Project> repapered(Project project, Edit edit) {
        ProjectSheet sheet = project.sheet();
        Sheet paper = sheet.map().sheet();
        Box region = Objects.requireNonNull(sheet.parent()).region();
        if (edit instanceof MapEdit.FitSheet fit)
            return Optional.of(reframed(
                    project,
                    sheet.id(),
                    parent -> DetailFraming.fit(
                            parent,
                            sheet.outline().orElseThrow().intersection(parent.bounds()),
                            paper,
                            fit.paper(),
                            fit.portrait())));
        if (edit instanceof MapEdit.SetSheet set
                && set.scale() != null
                && Math.abs(set.scale() / paper.kilometresPerMm() - 1) > 0.01)
            throw new Refusal(
                    "A detail's scale follows from its parent's; reframe it, or change the scale of the first sheet.");
        Optional<PaperChange> change = edit instanceof MapEdit.SetSheet set
                ? Optional.of(PaperChange.of(paper, set))
                : edit instanceof MapEdit.ExtendSheet extend
                        ? Optional.of(PaperChange.of(paper, extend))
                        : Optional.empty();
        return change.map(to -> to.keepsThePaper(paper)
                ? project
                : reframed(
                        project,
                        sheet.id(),
                        parent -> DetailFraming.around(
                                parent,
                                region.at(0, 0)
                                        .plus(to.sheet()
                                                .bounds()
                                                .centre()
                                                .minus(to.shift())
                                                .times(1 / sheet.zoom())),
                                to.sheet(),
                                sheet.zoom())));
    }
}
