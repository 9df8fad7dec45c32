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
import strandline.document.MapDocument;
import strandline.document.Project;
import strandline.document.Refusal;
import strandline.document.Sheet;
import strandline.draw.Draughtsman;
import strandline.draw.Drawing;
import strandline.edit.Cartographer;
import strandline.edit.sheets.Atlas;
import strandline.geometry.Box;
import strandline.geometry.Lazy;
import strandline.geometry.Parallel;
import strandline.io.files.SafeFiles;
import strandline.io.project.ProjectFiles;
import strandline.style.text.Typesetter;

/** Writes a map to files of any format: all of them or, on failure or cancellation, none. */
public final class Exporter {
    private final ProjectFiles projects;
    private final Typesetter typesetter;
    private final Cartographer cartographer;
    private final Atlas atlas;
    private final Draughtsman draughtsman;

    public Exporter(
            ProjectFiles projects,
            Typesetter typesetter,
            Cartographer cartographer,
            Atlas atlas,
            Draughtsman draughtsman) {
        this.atlas = atlas;
        this.projects = projects;
        this.typesetter = typesetter;
        this.cartographer = cartographer;
        this.draughtsman = draughtsman;
    }

    /** Refuses what can be known to fail, before anything is drawn. */
    public static void check(MapDocument map, Format format, ExportOptions options) {
        Sheet sheet = options.extract().sheetOf(map.sheet());
        if (format.isRaster()) RasterPlan.of(map, format, options);
        if (format == Format.PDF && options.pages().allSheets()) AtlasWriter.check(options);
        if (format == Format.PDF) PdfWriter.poster(sheet, options);
        if (options.heightmap() && format.isDrawn() && format != Format.PNG)
            throw new Refusal("A heightmap can only be written as a .png file.");
    }

    /** The pages of the poster that the options ask for, if any. */
    public static Optional<Poster> poster(MapDocument map, ExportOptions options) {
        return PdfWriter.poster(options.extract().sheetOf(map.sheet()), options);
    }

    /** The sheet in focus as it is to be written. */
    public MapDocument extract(Project project, Extract extract) {
        return extract.of(extract.player() ? Players.warned(project.map(), project) : project.map(), cartographer);
    }

    /** What the options draw of an extract. */
    public Drawing draw(MapDocument extract, ExportOptions options) {
        Box sheet = extract.sheet().bounds();
        double beyond = Math.max(
                Sheet.OVERHANG_MM, options.pages().bleed() / options.extract().enlarge());
        Drawing whole = draughtsman.draw(extract, sheet.grown(beyond));
        return new Drawing(
                sheet, whole.groups().stream().filter(options.extract()::draws).toList(), whole.warnings());
    }

    /** Returns what the mapmaker should know: substituted fonts, and values to enter elsewhere. Progress runs from 0 to 1. */
    public List<String> export(Project project, List<Path> files, ExportOptions asked, DoubleConsumer progress) {
        MapDocument whole = project.map();
        files.forEach(file -> check(whole, Format.of(file), asked));
        files.forEach(SafeFiles::checkWritable);
        ExportOptions options =
                files.stream().map(Format::of).anyMatch(Format.PDF::equals) ? asked : asked.withoutPdf();
        Job job = new Job(project, options);
        try (SafeFiles batch = new SafeFiles()) {
            for (int i = 0; i < files.size(); i++) {
                int done = i;
                Format format = Format.of(files.get(i));
                if (format == Format.PROJECT) {
                    projects.stage(job.asFile(), files.get(i), batch);
                    continue;
                }
                batch.stage(
                        files.get(i),
                        out -> job.write(format, share -> progress.accept((done + share) / files.size()), out));
            }
            batch.commit();
        }
        return List.copyOf(job.notes);
    }

    /** Prints the pages that a PDF would have, at actual size, and returns how many. */
    public int print(Project project, PrintService printer, ExportOptions options, DoubleConsumer progress) {
        MapDocument whole = project.map();
        check(whole, Format.PDF, options);
        try (ByteArrayOutputStream pdf = new ByteArrayOutputStream()) {
            new Job(project, options).write(Format.PDF, progress, pdf);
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
            settled = new Lazy<>(() -> atlas.settled(project));
        }

        /** A crop is saved as such only if it is the project's one sheet. */
        Project asFile() {
            boolean player = options.extract().player();
            Project all = player ? Players.view(settled.get()) : settled.get();
            Project project = settled.get().sheets().size() == 1 ? all.with(map) : all;
            return player ? Players.file(project) : project;
        }

        private void writePdf(DoubleConsumer progress, OutputStream out) throws IOException {
            if (!options.pages().allSheets()) {
                PdfWriter.write(map, drawing(), typesetter, options, progress, out);
                return;
            }
            Project all = settled.get().on(settled.get().sheets().get(0).id());
            AtlasWriter.write(
                    options.extract().player() ? Players.view(all) : all,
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

        private RasterPlan plan(Format format) {
            RasterPlan plan = RasterPlan.of(whole, format, options);
            if (plan.perCell() > 0) notes.add("The image is " + plan.description());
            return plan;
        }

        void write(Format format, DoubleConsumer progress, OutputStream out) throws IOException {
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
                case JPEG -> RasterWriter.jpeg(drawing(), plan(format), progress, out);
                case UVTT -> RasterWriter.uvtt(drawing(), plan(format), transparent, progress, out);
                case PDF -> writePdf(progress, out);
                case SVG -> SvgWriter.write(drawing(), map.title(), options, progress, out);
                case CSV -> new Gazetteer(map, References.of(map, options), typesetter).writeCsv(out);
                case GEOJSON -> GeoJsonWriter.write(map, typesetter, options.sheetCoordinates(), out);
            }
        }
    }
}
