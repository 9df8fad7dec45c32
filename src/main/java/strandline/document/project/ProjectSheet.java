package strandline.document.project;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;

/**
 * One sheet of a project.
 *
 * @param id what other sheets know it by, whatever it is renamed to
 * @param parent null unless it is a detail of another sheet
 * @param behind another sheet has changed, and this one must catch up before it is shown
 */
public record ProjectSheet(String id, String name, @Nullable Parent parent, MapDocument map, boolean behind) {
    /** The sheet that a detail enlarges, and the part of it that the detail's paper covers, in that sheet's millimetres. */
    public record Parent(String sheet, Box region, @Nullable Inheritance taken) {
        public Parent {
            region = region.rounded();
            Limits.check("the shorter side of a detail's region", region.shortSide(), 0.1, Sheet.MAX_SIDE_MM);
        }

        public Parent(String sheet, Box region) {
            this(sheet, region, null);
        }

        public Inheritance inheritance() {
            return Objects.requireNonNullElse(taken, Inheritance.NOTHING);
        }

        public Parent with(Inheritance other) {
            return new Parent(sheet, region, other);
        }
    }

    public ProjectSheet {
        Limits.checkLength("a sheet's name", name, Label.MAX_CHARACTERS);
    }

    public ProjectSheet(String id, String name, @Nullable Parent parent, MapDocument map) {
        this(id, name, parent, map, false);
    }

    public ProjectSheet with(MapDocument other) {
        return new ProjectSheet(id, name, parent, other, behind);
    }

    public ProjectSheet with(Parent link) {
        return new ProjectSheet(id, name, link, map, behind);
    }

    public ProjectSheet withBehind(boolean lags) {
        return lags == behind ? this : new ProjectSheet(id, name, parent, map, lags);
    }

    public boolean isDetailOf(String other) {
        return parent != null && parent.sheet().equals(other);
    }

    /** The part of the parent that shows inside this sheet's frame. */
    public Optional<Box> outline() {
        return Optional.ofNullable(parent)
                .map(link -> link.region()
                        .grown(-map.sheet().neatline().minX()
                                * link.region().width()
                                / map.sheet().width()));
    }

    /** How many times larger than its parent it is drawn. */
    public double zoom() {
        return parent == null
                ? 1
                : map.sheet().width() / Scalars.rounded(parent.region().width());
    }
}
