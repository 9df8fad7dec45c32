package strandline.io.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import javax.print.PrintService;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawing;
import strandline.draw.DrawingBuilder;
import strandline.edit.MapEditor;
import strandline.edit.players.PlayersView;
import strandline.edit.players.PlayersWarnings;
import strandline.edit.sheets.ProjectEditor;
import strandline.geometry.Box;
import strandline.io.export.pdf.PdfPrinter;
import strandline.io.export.tables.HexKey;
import strandline.io.files.AtomicFileBatch;
import strandline.io.project.ProjectFiles;
import strandline.style.text.Typesetter;

/** Writes a map to files of any format: all of them or, on failure or cancellation, none. */
public final class Exporter {
    private final ExportFormats formats;
    private final ProjectFiles projects;
    private final Typesetter typesetter;
    private final MapEditor mapEditor;
    private final ProjectEditor projectEditor;
    private final DrawingBuilder drawingBuilder;

    public Exporter(
            ExportFormats formats,
            ProjectFiles projects,
            Typesetter typesetter,
            MapEditor mapEditor,
            ProjectEditor projectEditor,
            DrawingBuilder drawingBuilder) {
        this.formats = formats;
        this.projectEditor = projectEditor;
        this.projects = projects;
        this.typesetter = typesetter;
        this.mapEditor = mapEditor;
        this.drawingBuilder = drawingBuilder;
    }

    public ExportFormats formats() {
        return formats;
    }

    /** The format whose options and limits apply to {@link #print}. */
    public ExportFormat printFormat() {
        return PdfPrinter.FORMAT;
    }

    /** Refuses what can be known to fail, before anything is drawn. */
    public void check(MapDocument map, ExportFormat format, ExportOptions options) {
        options.extract().sheetOf(map.sheet());
        format.check(map, options);
        if (options.finish().hexKey()) HexKey.check(map);
        if (options.heightmap() && format.can(ExportCapability.DRAWING) && !format.can(ExportCapability.HEIGHTMAP))
            throw new Refusal(
                    "A heightmap can only be written as a " + formats.thatCan(ExportCapability.HEIGHTMAP) + " file.");
    }

    /** What will come out badly, though it can be written. This draws every sheet of the export, so it is slow. */
    public List<PrintProblem> problems(Project project, ExportFormat format, ExportOptions options) {
        return PrintCheck.of(job(project, options), format);
    }

    /** A name to offer for an export's file, without its extension. For players it holds no name that they do not know. */
    public static String suggestedName(Project project, String projectName, ExportOptions options) {
        boolean player = options.extract().player();
        String stem = player && PlayersView.givesAway(project, projectName) ? "Map" : projectName;
        if (options.pages().allSheets()) stem += " atlas";
        else if (project.sheet().parent() != null)
            stem += " - "
                    + (player ? PlayersView.sheetName(project) : project.sheet().name());
        return player ? stem + " for players" : stem;
    }

    /** The sheet in focus as it is to be written. */
    public MapDocument extract(Project project, ExportExtent exportExtent) {
        return exportExtent.of(
                exportExtent.player() ? PlayersView.withOtherSheets(project.map(), project) : project.map(), mapEditor);
    }

    /** What the options draw of an extract. */
    public Drawing draw(MapDocument extract, ExportOptions options) {
        Box sheet = extract.sheet().bounds();
        double beyond = Math.max(
                Sheet.OVERHANG_MM, options.pages().bleed() / options.extract().enlarge());
        Drawing whole = drawingBuilder.draw(
                options.finish().hexKey() ? HexKey.numbered(extract) : extract, sheet.grown(beyond));
        return new Drawing(
                sheet,
                whole.groups().stream().filter(options.extract()::draws).toList(),
                whole.warnings(),
                whole.owners());
    }

    /** Writes each file in the usual format for its extension. */
    public List<String> export(Project project, List<Path> files, ExportOptions options, DoubleConsumer progress) {
        return export(project, files, Set.of(), options, progress);
    }

    /**
     * Returns what the mapmaker should know: what will print badly, and values to enter elsewhere.
     *
     * @param asked the formats to take where several have a file's extension
     * @param progress runs from 0 to 1
     */
    public List<String> export(
            Project project,
            List<Path> files,
            Set<ExportFormat> asked,
            ExportOptions options,
            DoubleConsumer progress) {
        List<ExportFormat> chosen =
                files.stream().map(file -> formats.forFile(file, asked)).toList();
        chosen.forEach(format -> check(project.map(), format, options));
        files.forEach(AtomicFileBatch::checkWritable);
        boolean paged = chosen.stream().anyMatch(format -> format.can(ExportCapability.PAGES));
        ExportJob job = job(project, paged ? options : options.withoutPages());
        if (options.extract().player())
            for (Path file : files)
                PlayersWarnings.ofFileName(project, String.valueOf(file.getFileName()))
                        .ifPresent(job::note);
        try (AtomicFileBatch batch = new AtomicFileBatch()) {
            for (int i = 0; i < files.size(); i++) {
                int done = i;
                chosen.get(i)
                        .write(
                                job,
                                new ExportFile(
                                        files.get(i), batch, share -> progress.accept((done + share) / files.size())));
            }
            PrintProblem.notes(chosen.stream()
                            .distinct()
                            .flatMap(format -> PrintCheck.of(job, format).stream())
                            .distinct()
                            .toList())
                    .forEach(job::note);
            batch.commit();
        }
        return job.notes();
    }

    /** Prints the map's pages at actual size, and returns how many. */
    public int print(Project project, PrintService printer, ExportOptions options, DoubleConsumer progress) {
        check(project.map(), printFormat(), options);
        return PdfPrinter.print(job(project, options), printer, progress);
    }

    private ExportJob job(Project project, ExportOptions options) {
        return new ExportJob(this, typesetter, projects, projectEditor, project, options);
    }
}
