package strandline.document;

import org.jspecify.annotations.Nullable;
import strandline.document.labels.Label;
import strandline.geometry.Box;
import strandline.geometry.Limits;

/**
 * One sheet of a project.
 *
 * @param id what other sheets know it by, whatever it is renamed to
 * @param parent null unless it is a detail of another sheet
 */
public record ProjectSheet(String id, String name, @Nullable Parent parent, MapDocument map) {
    /** The sheet that a detail enlarges, and the part of it, in that sheet's millimetres. */
    public record Parent(String sheet, Box region) {}

    public ProjectSheet {
        Limits.checkLength("a sheet's name", name, Label.MAX_CHARACTERS);
    }

    public ProjectSheet with(MapDocument other) {
        return new ProjectSheet(id, name, parent, other);
    }
}
