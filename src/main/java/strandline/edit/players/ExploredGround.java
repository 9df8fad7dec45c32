package strandline.edit.players;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.project.SheetCoordinates;
import strandline.geometry.Box;
import strandline.geometry.shapes.Region;

/** Joins the ground that was marked as explored on the sheets of a project. */
final class ExploredGround {
    private ExploredGround() {}

    /** What has been explored of a sheet, on it or on any other. Empty while no sheet has any such mark. */
    static Optional<Region> of(Project project, ProjectSheet sheet) {
        List<Region> parts = new ArrayList<>();
        for (ProjectSheet other : project.sheets()) {
            Region own = other.map().campaign().explored();
            if (own == null) continue;
            Box shared = SheetCoordinates.moved(
                    SheetCoordinates.moved(sheet.map().sheet().extent(), SheetCoordinates.toTopSheet(project, sheet)),
                    SheetCoordinates.toTopSheet(project, other).inverse());
            parts.add(
                    other.id().equals(sheet.id())
                            ? own
                            : own.clipped(shared)
                                    .map(SheetCoordinates.toTopSheet(project, other)::apply)
                                    .map(SheetCoordinates.toTopSheet(project, sheet)
                                            .inverse()::apply)
                                    .buffered(0));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(parts.size() == 1 ? parts.get(0) : Region.unionOf(parts));
    }
}
