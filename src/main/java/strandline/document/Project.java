package strandline.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import strandline.style.AssetStore;

/**
 * One world on one or more sheets, as an immutable value: what a project file holds.
 *
 * <p>Every sheet's style carries the store's fonts and symbols and no others, so one sheet can be drawn without its
 * project. A parent comes before its details, which rules out loops.
 */
public record Project(List<ProjectSheet> sheets, AssetStore store) {
    private static final String FIRST_ID = "sheet-1";
    private static final String FIRST_NAME = "Main";

    public Project {
        if (sheets.isEmpty()) throw new IllegalArgumentException("a project needs a sheet");
        Set<String> earlier = new HashSet<>();
        for (ProjectSheet sheet : sheets) {
            ProjectSheet.Parent parent = sheet.parent();
            if (parent != null && !earlier.contains(parent.sheet()))
                throw new IllegalArgumentException("the sheet '" + sheet.name() + "' has the parent '" + parent.sheet()
                        + "', which is no sheet before it");
            if (!earlier.add(sheet.id()))
                throw new IllegalArgumentException("two sheets have the id '" + sheet.id() + "'");
        }
        sheets = sheets.stream()
                .map(sheet -> sheet.map().style().assets().equals(store)
                        ? sheet
                        : sheet.with(sheet.map().with(sheet.map().style().with(store))))
                .toList();
    }

    /** A project of one sheet. */
    public static Project of(MapDocument map) {
        return new Project(
                List.of(new ProjectSheet(FIRST_ID, FIRST_NAME, null, map)),
                map.style().assets());
    }

    /** The map of the first sheet, which commands and the editor work on. */
    public MapDocument map() {
        return sheets.get(0).map();
    }

    /** With another map on the first sheet. Fonts and symbols that its style brings join the store. */
    public Project with(MapDocument map) {
        List<ProjectSheet> changed = new ArrayList<>(sheets);
        changed.set(0, sheets.get(0).with(map));
        return new Project(changed, store.adding(map.style().assets()));
    }
}
