package strandline.document.project;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.style.AssetStore;

/**
 * One world on one or more sheets, as an immutable value: what a project file holds.
 *
 * <p>Every sheet's style carries the store's fonts and symbols and no others, so one sheet can be drawn without its
 * project. A parent comes before its details, which rules out loops.
 *
 * @param focus the id of the sheet that is being worked on. It is not saved.
 */
public record Project(List<ProjectSheet> sheets, AssetStore store, String focus) {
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
        if (!earlier.contains(focus)) focus = sheets.get(0).id();
        sheets = sheets.stream()
                .map(sheet -> sheet.map().style().assets().equals(store)
                        ? sheet
                        : sheet.with(sheet.map().with(sheet.map().style().with(store))))
                .toList();
    }

    public Project(List<ProjectSheet> sheets, AssetStore store) {
        this(sheets, store, "");
    }

    /** A project of one sheet. */
    public static Project of(MapDocument map) {
        return new Project(
                List.of(new ProjectSheet(FIRST_ID, FIRST_NAME, null, map)),
                map.style().assets());
    }

    /** The map of the sheet in focus. */
    public MapDocument map() {
        return sheet().map();
    }

    public ProjectSheet sheet() {
        return sheet(focus);
    }

    public ProjectSheet sheet(String id) {
        return sheets.stream()
                .filter(sheet -> sheet.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal("The project has no sheet with the id '" + id + "'."));
    }

    /** The sheet with this name, in any capitals, or else with this id. */
    public ProjectSheet named(String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() ->
                        sheets.stream().filter(sheet -> sheet.id().equals(name)).findFirst())
                .orElseThrow(() -> Keyword.unknown(
                        "sheet", name, sheets.stream().map(ProjectSheet::name).toList()));
    }

    public Optional<ProjectSheet> parentOf(ProjectSheet sheet) {
        return Optional.ofNullable(sheet.parent()).map(link -> sheet(link.sheet()));
    }

    public List<ProjectSheet> detailsOf(String id) {
        return sheets.stream().filter(sheet -> sheet.isDetailOf(id)).toList();
    }

    /** The sheet at the top of a detail's line of parents. */
    public ProjectSheet rootOf(ProjectSheet sheet) {
        return parentOf(sheet).map(this::rootOf).orElse(sheet);
    }

    public int depthOf(ProjectSheet sheet) {
        return parentOf(sheet).map(parent -> 1 + depthOf(parent)).orElse(0);
    }

    /** Every sheet, each followed by its details. An atlas numbers them in this order. */
    public List<ProjectSheet> tree() {
        return sheets.stream()
                .filter(sheet -> sheet.parent() == null)
                .flatMap(this::branch)
                .toList();
    }

    /** A sheet and all the details under it. */
    public Stream<ProjectSheet> branch(ProjectSheet sheet) {
        return Stream.concat(Stream.of(sheet), detailsOf(sheet.id()).stream().flatMap(this::branch));
    }

    public Project on(String id) {
        return id.equals(focus) ? this : new Project(sheets, store, id);
    }

    /** Whether the two would be saved alike. */
    public boolean holdsTheSameAs(@Nullable Project other) {
        return other != null && sheets.equals(other.sheets) && store.equals(other.store);
    }

    public Project withEach(UnaryOperator<ProjectSheet> change) {
        return new Project(sheets.stream().map(change).toList(), store, focus);
    }

    /** With one sheet replaced, and no other told of it. */
    public Project replacing(ProjectSheet changed) {
        return withEach(sheet -> sheet.id().equals(changed.id()) ? changed : sheet);
    }

    /**
     * With another map on the sheet in focus. Fonts and symbols that its style brings join the store, what is said of its
     * features is said on every sheet, and the sheets that draw from it fall behind. The cost does not grow with their maps.
     */
    public Project with(MapDocument map) {
        ProjectSheet own = sheet();
        if (own.map().equals(map)) return this;
        SheetPropagation sheetPropagation = new SheetPropagation(own, map);
        List<ProjectSheet> all = sheets.stream()
                .map(sheet -> sheet.id().equals(focus) ? own.with(map) : sheetPropagation.through(sheet))
                .toList();
        return new Project(
                all,
                store.adding(map.style().assets())
                        .pruned(() -> all.stream()
                                .flatMap(sheet -> ArtInUse.orRemembered(sheet.map()))
                                .collect(Collectors.toSet())),
                focus);
    }
}
