package strandline.draw;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import strandline.document.ItemId;
import strandline.geometry.Box;
import strandline.geometry.shapes.BoxIndex;

/**
 * A map as ordered marks. Every output, the screen included, is made from one of these.
 *
 * @param warnings fonts and characters that had to be substituted
 * @param owners the ids of the places, roads and rivers that marks belong to
 */
public record Drawing(Box sheet, List<Group> groups, List<String> warnings, Map<Mark, ItemId> owners) {
    public Drawing(Box sheet, List<Group> groups, List<String> warnings) {
        this(sheet, groups, warnings, Map.of());
    }

    /** The marks of one layer, cut to a box if it has one. */
    public static final class Group {
        private final String name;
        private final @Nullable Box clip;
        private final List<Mark> marks;
        private final BoxIndex<Mark> index;

        public Group(String name, @Nullable Box clip, List<? extends Mark> marks) {
            this.name = name;
            this.clip = clip;
            this.marks = List.copyOf(marks);
            index = new BoxIndex<>(this.marks, Mark::bounds);
        }

        public String name() {
            return name;
        }

        public @Nullable Box clip() {
            return clip;
        }

        public List<Mark> marks() {
            return marks;
        }

        public List<Mark> meeting(Box box) {
            return index.meeting(box);
        }
    }
}
