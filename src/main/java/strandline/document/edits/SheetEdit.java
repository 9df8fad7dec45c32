package strandline.document.edits;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.labels.Label;
import strandline.geometry.Point;

/** An edit of a project's sheets. A {@code sheet} is given by its name, and a box by two corners on its parent. */
public sealed interface SheetEdit extends Edit {
    /** Adds a detail of the sheet in focus. Without a paper it takes its parent's, turned to suit the box. */
    @JsonName("add-detail")
    record AddDetail(
            String name,
            Point from,
            Point to,
            @Nullable String paper,
            @Nullable Boolean portrait) implements SheetEdit {
        public AddDetail {
            Label.checkText(name);
        }
    }

    /** Renames a sheet, and its title if that said the old name. */
    @JsonName("rename-sheet")
    record RenameSheet(String sheet, String name) implements SheetEdit {
        public RenameSheet {
            Label.checkText(name);
        }
    }

    /** Gives a detail another part of its parent. Its handwork keeps its place in the world. */
    @JsonName("reframe-sheet")
    record ReframeSheet(
            String sheet,
            Point from,
            Point to,
            @Nullable String paper,
            @Nullable Boolean portrait) implements SheetEdit {}

    /** Deletes a detail, with its own details and its insets. */
    @JsonName("delete-sheet")
    record DeleteSheet(String sheet) implements SheetEdit {}

    /** Sets a small copy of a detail on its parent, as a piece of furniture. */
    @JsonName("add-inset")
    record AddInset(String sheet) implements SheetEdit {}

    /** Shows a place of the detail in focus on its parent too. */
    @JsonName("show-on-parent")
    record ShowOnParent(ItemId id) implements SheetEdit {}

    /** Makes the coast corrections of the detail in focus on its parent too. */
    @JsonName("carry-up")
    record CarryUp() implements SheetEdit {}
}
