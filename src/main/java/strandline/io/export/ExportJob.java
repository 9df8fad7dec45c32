package strandline.io.export;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import strandline.common.Lazy;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.edit.players.PlayersView;
import strandline.edit.players.PlayersWarnings;
import strandline.edit.sheets.ProjectEditor;
import strandline.io.project.ProjectFiles;
import strandline.style.text.Typesetter;

/** What a format is given to write. The files of one export share it, so the map is cropped and drawn once. */
public final class ExportJob {
    private final Exporter exporter;
    private final Typesetter typesetter;
    private final ProjectFiles projectFiles;
    private final Lazy<Project> settled;
    private final MapDocument uncropped;
    private final MapDocument map;
    private final ExportOptions options;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Lazy<Project> readersCopy;
    private final Lazy<Project> atlas;
    private final ProjectSheet focus;
    private final Map<ExportFormat, List<ProjectSheet>> sheetsByFormat = new HashMap<>();
    // Comparing whole maps would be slow.
    private final IdentityHashMap<MapDocument, List<Mark.Text>> textsByMap = new IdentityHashMap<>();
    private @Nullable Drawing drawn;

    ExportJob(
            Exporter exporter,
            Typesetter typesetter,
            ProjectFiles projectFiles,
            ProjectEditor projectEditor,
            Project project,
            ExportOptions options) {
        this.exporter = exporter;
        this.typesetter = typesetter;
        this.projectFiles = projectFiles;
        this.options = options;
        uncropped = project.map();
        map = exporter.extract(project, options.extract());
        if (options.extract().player()) notes.addAll(PlayersWarnings.ofMap(project, map));
        focus = project.sheet().with(map);
        settled = new Lazy<>(() -> projectEditor.settled(project));
        readersCopy = new Lazy<>(() -> forReader(settled.get()));
        atlas = new Lazy<>(
                () -> forReader(settled.get().on(settled.get().sheets().get(0).id())));
    }

    public ExportOptions options() {
        return options;
    }

    public Typesetter typesetter() {
        return typesetter;
    }

    ProjectFiles projectFiles() {
        return projectFiles;
    }

    /** The sheet in focus, as it is to be written. */
    public MapDocument map() {
        return map;
    }

    /** The sheet in focus before cropping, and with its secrets. It is for working out sizes, and must not be written. */
    public MapDocument uncropped() {
        return uncropped;
    }

    /** Every sheet as it is to be written. A crop stands alone. */
    public Project sheets() {
        return options.extract().region() != null ? Project.of(map) : uncroppedSheets();
    }

    /** Every sheet as it is to be written, whatever region was asked for. */
    Project uncroppedSheets() {
        return readersCopy.get();
    }

    /** Every sheet as it is to be written, whichever is in focus. */
    public Project atlas() {
        return atlas.get();
    }

    /** The sheet in focus with {@link #map}. Its name may be a secret, and must not be written. */
    ProjectSheet sheet() {
        return focus;
    }

    /** The sheets that a format shows, as they are drawn. */
    public List<ProjectSheet> sheetsDrawnBy(ExportFormat format) {
        return sheetsByFormat.computeIfAbsent(format, key -> format.sheetsDrawn(this));
    }

    boolean hasOneSheet() {
        return settled.get().sheets().size() == 1;
    }

    private Project forReader(Project project) {
        if (!options.extract().player()) return project;
        Project shown = PlayersView.view(project);
        notes.addAll(PlayersWarnings.ofSheets(project, shown));
        return shown;
    }

    /** The drawing of {@link #map}. */
    public Drawing drawing() {
        if (drawn == null) drawn = draw(map);
        return drawn;
    }

    /** Draws any sheet. */
    public Drawing draw(MapDocument sheet) {
        Drawing drawing = exporter.draw(sheet, options);
        textsByMap.put(
                sheet,
                drawing.groups().stream()
                        .filter(group -> !group.name().equals(LayerId.LABELS.keyword()))
                        .flatMap(group -> group.meeting(drawing.sheet()).stream())
                        .filter(Mark.Text.class::isInstance)
                        .map(Mark.Text.class::cast)
                        .toList());
        return drawing;
    }

    /** What a sheet's drawing says apart from its labels. It is drawn now if it has not been. */
    List<Mark.Text> textsBesidesLabels(MapDocument sheet) {
        if (!textsByMap.containsKey(sheet)) draw(sheet);
        return Objects.requireNonNull(textsByMap.get(sheet));
    }

    /** Tells the mapmaker something once the export is done. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
