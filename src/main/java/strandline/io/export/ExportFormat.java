package strandline.io.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.geometry.Box;
import strandline.io.export.pdf.PosterLayout;

/**
 * One kind of file that a map can be written as. To add a format, extend this class and list it in
 * {@link ExportFormats#STANDARD}. A format keeps no state, since one instance serves every export.
 */
public abstract class ExportFormat {
    private final String id;
    private final String title;
    private final List<String> extensions;
    private final Set<ExportCapability> capabilities;

    /**
     * @param id what the user's settings remember it by, so it must not change
     * @param title its name in the dialog and in help
     * @param extensions in lower case and without the dot; the first is the usual one
     */
    protected ExportFormat(String id, String title, List<String> extensions, Set<ExportCapability> capabilities) {
        this.id = id;
        this.title = title;
        this.extensions = List.copyOf(extensions);
        this.capabilities = Set.copyOf(capabilities);
    }

    public final String id() {
        return id;
    }

    public final String title() {
        return title;
    }

    public final String extension() {
        return extensions.get(0);
    }

    public final boolean can(ExportCapability capability) {
        return capabilities.contains(capability);
    }

    /** Whether a file's name ends in one of this format's extensions. */
    public final boolean suits(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> name.endsWith("." + extension));
    }

    /** The command-line flag, such as {@code --notes}, that picks this format over another with the same extension. */
    public Optional<String> flag() {
        return Optional.empty();
    }

    /** Throws a {@link Refusal} for what can be known to fail. The dialog calls it at every keystroke, so it must be quick. */
    public void check(MapDocument map, ExportOptions options) {}

    /** A sentence or two on what the file will be, shown under the dialog's preview. */
    public String summary(Project project, ExportOptions options) {
        return paperSize(project.map(), options) + ".";
    }

    /** The pages that the map will be cut into, if there are several. */
    public Optional<PosterLayout> poster(MapDocument map, ExportOptions options) {
        return Optional.empty();
    }

    /** The sheets that the file shows, as they are drawn. Call it through {@link ExportJob#sheetsDrawnBy}. */
    protected List<ProjectSheet> sheetsDrawn(ExportJob job) {
        return List.of(job.sheet());
    }

    /** How many times its own size a sheet is on paper; empty if the file is not for paper. */
    protected OptionalDouble printScale(MapDocument sheet, ExportOptions options) {
        return can(ExportCapability.ENLARGE)
                ? OptionalDouble.of(options.extract().enlarge())
                : OptionalDouble.empty();
    }

    /** The pixels to a millimetre of a sheet that is drawn; empty if its text stays sharp at any size. */
    protected OptionalDouble pixelsPerMm(ExportJob job, MapDocument sheet) {
        return OptionalDouble.empty();
    }

    /** Writes one file. Take the map from the job, which has already cropped it and left out what players may not see. */
    public abstract void write(ExportJob job, ExportFile file);

    protected static String paperSize(MapDocument map, ExportOptions options) {
        Box part = Objects.requireNonNullElse(
                options.extract().region(), map.sheet().bounds());
        double enlarge = options.extract().enlarge();
        return Math.round(part.width() * enlarge) + " × " + Math.round(part.height() * enlarge) + " mm";
    }

    /** The summary of a format that writes {@link ExportJob#sheets}. */
    protected static String everySheetSummary(Project project, ExportOptions options) {
        return options.extract().region() == null && project.sheets().size() > 1
                ? "Every sheet of the project, in one file."
                : paperSize(project.map(), options) + ".";
    }

    @Override
    public final String toString() {
        return id;
    }
}
