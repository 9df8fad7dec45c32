package strandline.edit.sheets;

import java.util.Objects;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.project.ContentHasher;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.Sheet;
import strandline.edit.MapEditor;
import strandline.edit.paper.MapTurner;
import strandline.geometry.Motion;
import strandline.geometry.Orientation;
import strandline.geometry.Point;

/** Flips or turns the first sheet of a tree, whichever is in focus, and frames each of its details again on the same ground. */
record ProjectTurner(MapEditor mapEditor, ContentHasher hasher, ProjectEditor projectEditor) {
    Project turned(Project project, MapEdit.Reorient edit) {
        if (edit.orientation().equals(Orientation.UNCHANGED)) return project;
        Project ready = projectEditor.settled(project);
        ProjectSheet root = ready.rootOf(ready.sheet());
        ready.branch(root)
                .filter(sheet -> sheet.parent() != null
                        && (sheet.map().sheet().underlay() != null
                                || !sheet.map().isDetail()))
                .findFirst()
                .ifPresent(sheet -> {
                    throw new Refusal("'" + sheet.name() + "' cannot be flipped or turned with its parent, since it "
                            + (sheet.map().isDetail()
                                    ? "has a tracing underlay; remove that first."
                                    : "is not drawn from it."));
                });
        Project turned = withDetails(
                ready.replacing(root.with(mapEditor.apply(root.map(), edit))),
                root.id(),
                MapTurner.of(root.map(), edit.orientation()).motion());
        // An inset takes the shape of its detail's new paper.
        return projectEditor.settled(turned).withEach(sheet -> sheet.with(withInsetsInside(sheet.map())));
    }

    private Project withDetails(Project project, String parentId, Motion motion) {
        Project result = project;
        MapDocument parent = project.sheet(parentId).map();
        for (ProjectSheet old : project.detailsOf(parentId)) {
            Sheet paper = old.map().sheet();
            Point centre =
                    motion.apply(Objects.requireNonNull(old.parent()).region().centre());
            DetailFraming.Fit fit = DetailFraming.around(
                    parent.sheet(),
                    centre,
                    motion.orientation().isSideways()
                            ? new Sheet(paper.height(), paper.width(), 1)
                            : new Sheet(paper.width(), paper.height(), 1),
                    old.zoom());
            DetailReframing change = new DetailReframing(mapEditor, hasher, parent, old, fit, motion);
            result = projectEditor.caughtUp(result.replacing(change.sheet()), old.id());
            ProjectSheet sheet = result.sheet(old.id());
            result = withDetails(
                    result.replacing(sheet.with(sheet.map().withLocked(old.map().locked()))),
                    old.id(),
                    change.motion());
        }
        return result;
    }

    private MapDocument withInsetsInside(MapDocument map) {
        MapDocument result = map;
        for (FurniturePiece piece : InsetBuilder.on(map)) {
            Point by = piece.inside(map.sheet().neatline()).at().minus(piece.at());
            if (by.length() > 0 && !map.locked().contains(piece.layer()))
                result = mapEditor.apply(result, new ItemEdit.Move(piece.id(), by));
        }
        return result;
    }
}
