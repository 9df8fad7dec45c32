package strandline.io.export;

import java.awt.print.PrinterException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import javax.print.PrintService;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;
import org.jspecify.annotations.Nullable;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawing;
import strandline.draw.DrawingBuilder;
import strandline.edit.MapEditor;
import strandline.edit.players.PlayersProjectFile;
import strandline.edit.players.PlayersView;
import strandline.edit.sheets.ProjectEditor;
import strandline.geometry.Box;
import strandline.io.export.pdf.AtlasWriter;
import strandline.io.export.pdf.CmykProfile;
import strandline.io.export.pdf.PdfWriter;
import strandline.io.export.pdf.PdfXWriter;
import strandline.io.export.pdf.PosterLayout;
import strandline.io.export.raster.CountingOutputStream;
import strandline.io.export.raster.RasterPlan;
import strandline.io.export.raster.RasterWriter;
import strandline.io.export.tables.Gazetteer;
import strandline.io.export.tables.GeoJsonWriter;
import strandline.io.export.tables.HexKey;
import strandline.io.export.tabletop.FoundryWriter;
import strandline.io.export.web.SvgWriter;
import strandline.io.export.web.WebMapWriter;
import strandline.io.files.AtomicFileBatch;
import strandline.io.project.ProjectFiles;
import strandline.style.text.Typesetter;

/** Writes a map to files of any format: all of them or, on failure or cancellation, none. */
public final class Exporter {
    private final ProjectFiles projects;
    private final Typesetter typesetter;
    private final MapEditor mapEditor;
    private final ProjectEditor projectEditor;
    private final DrawingBuilder drawingBuilder;

    public Exporter(
            ProjectFiles projects,
            Typesetter typesetter,
            MapEditor mapEditor,
            ProjectEditor projectEditor,
            DrawingBuilder drawingBuilder) {
        this.projectEditor = projectEditor;
        this.projects = projects;
        this.typesetter = typesetter;
        this.mapEditor = mapEditor;
        this.drawingBuilder = drawingBuilder;
    }

    /** Refuses what can be known to fail, before anything is drawn. */
    public static void check(MapDocument map, ExportFormat format, ExportOptions options) {
        Sheet sheet = options.extract().sheetOf(map.sheet());
        if (format.isRaster()) RasterPlan.of(map, format, options);
        if (format == ExportFormat.PDF && options.pages().allSheets()) AtlasWriter.check(options);
        if (format == ExportFormat.PDF) PdfWriter.poster(sheet, options);
        if (format == ExportFormat.PDF && options.finish().press() != null) PdfXWriter.check(options);
        if (format == ExportFormat.FOUNDRY) FoundryWriter.plan(map, options);
        if (options.finish().hexKey()) HexKey.check(map);
        if (options.extract().isTransparent() && format == ExportFormat.FOUNDRY)
            throw new Refusal("A Foundry scene cannot be transparent; add the paper layer.");
        if (options.heightmap() && format.isDrawn() && format != ExportFormat.PNG)
            throw new Refusal("A heightmap can only be written as a .png file.");
    }

    /** The pages of the poster that the options ask for, if any. */
    public static Optional<PosterLayout> poster(MapDocument map, ExportOptions options) {
        return PdfWriter.poster(options.extract().sheetOf(map.sheet()), options);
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

    /** Returns what the mapmaker should know: substituted fonts, and values to enter elsewhere. Progress runs from 0 to 1. */
    public List<String> export(Project project, List<Path> files, ExportOptions asked, DoubleConsumer progress) {
        MapDocument whole = project.map();
        files.forEach(file -> check(whole, ExportFormat.of(file), asked));
        files.forEach(AtomicFileBatch::checkWritable);
        ExportOptions options =
                files.stream().map(ExportFormat::of).anyMatch(ExportFormat.PDF::equals) ? asked : asked.withoutPdf();
        Job job = new Job(project, options);
        try (AtomicFileBatch batch = new AtomicFileBatch()) {
            for (int i = 0; i < files.size(); i++) {
                int done = i;
                ExportFormat format = ExportFormat.of(files.get(i));
                if (format == ExportFormat.PROJECT) {
                    projects.stage(job.asFile(), files.get(i), batch);
                    continue;
                }
                batch.stage(files.get(i), out -> {
                    CountingOutputStream counted = new CountingOutputStream(out);
                    job.write(format, share -> progress.accept((done + share) / files.size()), counted);
                    if (format.isRaster()) job.weigh(counted.count());
                });
            }
            batch.commit();
        }
        return List.copyOf(job.notes);
    }

    /** Prints the pages that a PDF would have, at actual size, and returns how many. */
    public int print(Project project, PrintService printer, ExportOptions options, DoubleConsumer progress) {
        MapDocument whole = project.map();
        check(whole, ExportFormat.PDF, options);
        try (ByteArrayOutputStream pdf = new ByteArrayOutputStream()) {
            new Job(project, options).write(ExportFormat.PDF, progress, pdf);
            try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
                java.awt.print.PrinterJob job = java.awt.print.PrinterJob.getPrinterJob();
                job.setPrintService(printer);
                job.setJobName(whole.title());
                job.setPageable(new PDFPageable(document, org.apache.pdfbox.printing.Orientation.AUTO, false, (float)
                        options.pixels().dpi()));
                Parallel.stopIfCancelled();
                job.print();
                return document.getNumberOfPages();
            }
        } catch (IOException | PrinterException e) {
            throw new Refusal("Cannot print on " + printer.getName() + ": " + e.getMessage() + ".", e);
        }
    }

    /** One export, whose files share one extract and one drawing. */
    private final class Job {
        private final Lazy<Project> settled;
        private final MapDocument whole;
        private final MapDocument map;
        private final ExportOptions options;
        private final Set<String> notes = new LinkedHashSet<>();
        private @Nullable Drawing drawn;

        Job(Project project, ExportOptions options) {
            this.options = options;
            whole = project.map();
            map = extract(project, options.extract());
            settled = new Lazy<>(() -> projectEditor.settled(project));
        }

        /** A crop is saved as such only if it is the project's one sheet. */
        Project asFile() {
            boolean player = options.extract().player();
            Project all = player ? PlayersView.view(settled.get()) : settled.get();
            Project project = settled.get().sheets().size() == 1 ? all.with(map) : all;
            return player ? PlayersProjectFile.of(project) : project;
        }

        void weigh(long bytes) {
            String size = "The image takes " + Math.round(bytes / 1e5) / 10.0 + " MB";
            if (options.finish().mostBytes() > 0 && bytes > options.finish().mostBytes())
                throw new Refusal(
                        size
                                + ", which is over the limit; write a .jpg, whose quality is chosen to fit, or give it fewer pixels.");
            if (options.pixels().perCell() != null && bytes > RasterPlan.ROLL20_BYTES)
                notes.add(size + ", and a free Roll20 account takes 10; write a .jpg with --max-size 10MB.");
        }

        /** Every sheet, as it is to be written; a crop stands alone. */
        private Project sheets() {
            return options.extract().region() != null
                    ? Project.of(map)
                    : options.extract().player() ? PlayersView.view(settled.get()) : settled.get();
        }

        /** Players see a scene's picture, so it has no secrets even in the referee's module. */
        private Drawing scene(ProjectSheet sheet) {
            MapDocument told = PlayersView.withOtherSheets(sheet.map(), sheets().on(sheet.id()));
            return noted(draw(
                    options.extract().player()
                            ? sheet.map()
                            : PlayersView.view(told.with(told.campaign().exploring(null))),
                    options));
        }

        private void writePdf(DoubleConsumer progress, OutputStream out) throws IOException {
            Path profile = options.finish().press();
            if (profile != null || options.finish().noMarks())
                CmykProfile.unsafeNames(map, options.extract().enlarge(), typesetter)
                        .ifPresent(notes::add);
            if (profile != null) {
                CmykProfile cmykProfile = new CmykProfile(profile);
                if (cmykProfile.isTooNew())
                    notes.add(
                            "Warning: the profile is of version 4, and PDF/X-1a asks for version 2; a strict check may object.");
                PdfXWriter.write(drawing(), map.title(), cmykProfile, options, progress, out);
                return;
            }
            if (!options.pages().allSheets()) {
                PdfWriter.write(map, drawing(), typesetter, options, progress, out);
                return;
            }
            Project all = settled.get().on(settled.get().sheets().get(0).id());
            AtlasWriter.write(
                    options.extract().player() ? PlayersView.view(all) : all,
                    sheet -> noted(draw(sheet, options)),
                    typesetter,
                    options,
                    progress,
                    out);
        }

        private Drawing noted(Drawing drawing) {
            drawing.warnings().forEach(warning -> notes.add("Warning: " + warning));
            return drawing;
        }

        private Drawing drawing() {
            if (drawn == null) drawn = draw(map, options);
            return noted(drawn);
        }

        private RasterPlan plan(ExportFormat format) {
            RasterPlan plan = RasterPlan.of(whole, format, options);
            if (plan.perCell() > 0) notes.add("The image is " + plan.description());
            return plan;
        }

        void write(ExportFormat format, DoubleConsumer progress, OutputStream out) throws IOException {
            boolean transparent = options.extract().isTransparent();
            switch (format) {
                case PROJECT -> throw new IllegalArgumentException("a project is staged with its backup, not streamed");
                case PNG -> {
                    if (options.heightmap()) {
                        notes.add(RasterWriter.heightmap(map, plan(format), progress, out));
                    } else {
                        RasterWriter.png(drawing(), plan(format), transparent, progress, out);
                    }
                }
                case JPEG ->
                    RasterWriter.jpeg(drawing(), plan(format), options.finish().mostBytes(), progress, out);
                case UVTT -> RasterWriter.uvtt(drawing(), plan(format), transparent, progress, out);
                case PDF -> writePdf(progress, out);
                case SVG -> SvgWriter.write(drawing(), map, options, progress, out);
                case HTML -> WebMapWriter.write(sheets(), sheet -> noted(draw(sheet, options)), progress, out);
                case FOUNDRY -> FoundryWriter.write(sheets(), this::scene, options, progress, out);
                case CSV -> {
                    if (options.finish().hexKey()) HexKey.of(map, false).writeCsv(out);
                    else if (options.finish().days()) Gazetteer.days(map).writeCsv(out);
                    else new Gazetteer(map, GridReferences.of(map, options), typesetter).writeCsv(out);
                }
                case GEOJSON -> GeoJsonWriter.write(map, typesetter, options.sheetCoordinates(), out);
            }
        }
    }
}
