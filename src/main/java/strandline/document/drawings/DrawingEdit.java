package strandline.document.drawings;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.labels.Label;
import strandline.geometry.shapes.Line;

/** A hand edit of free drawings. Colours, dashes and fills are words, which {@link DrawingLook#changed} reads. */
public sealed interface DrawingEdit extends Edit {
    /** Adds a drawing. What is left out is as usual for its shape. */
    @JsonName("add-drawing")
    record AddDrawing(
            DrawingShape shape,
            Line path,
            @Nullable String colour,
            @Nullable Double width,
            @Nullable String dash,
            @Nullable String fill,
            @Nullable String name,
            boolean secret,
            @Nullable String group)
            implements DrawingEdit {
        public AddDrawing {
            DrawingPaths.checked(
                    shape,
                    path,
                    shape.usualLook(1).changed(shape, colour, width, dash, fill).width());
            if (name != null) Limits.checkLength("a name", name, Label.MAX_CHARACTERS);
            if (group != null) DrawingGroup.checkedName(group);
        }
    }

    /** Changes a drawing's points, look or group. What is left out keeps its value. */
    @JsonName("set-drawing")
    record SetDrawing(
            ItemId id,
            @Nullable Line path,
            @Nullable String colour,
            @Nullable Double width,
            @Nullable String dash,
            @Nullable String fill,
            @Nullable String group)
            implements DrawingEdit {
        public static SetDrawing path(ItemId id, Line path) {
            return new SetDrawing(id, path, null, null, null, null, null);
        }

        public static SetDrawing group(ItemId id, String group) {
            return new SetDrawing(id, null, null, null, null, null, group);
        }
    }

    /**
     * Renames, hides, shows or reorders a group. What is left out keeps its value.
     *
     * @param name the name of another group joins the two
     * @param position 1 is at the back
     */
    @JsonName("set-drawing-group")
    record SetDrawingGroup(
            String group,
            @Nullable String name,
            @Nullable Boolean visible,
            @Nullable Integer position) implements DrawingEdit {}

    /** Deletes every drawing of a group. */
    @JsonName("delete-drawing-group")
    record DeleteDrawingGroup(String group) implements DrawingEdit {}
}
