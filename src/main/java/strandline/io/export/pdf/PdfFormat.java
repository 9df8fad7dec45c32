package strandline.io.export.pdf;

import static strandline.io.export.ExportCapability.ATLAS;
import static strandline.io.export.ExportCapability.DRAWING;
import static strandline.io.export.ExportCapability.ENLARGE;
import static strandline.io.export.ExportCapability.HEX_KEY;
import static strandline.io.export.ExportCapability.PAGES;
import static strandline.io.export.ExportCapability.PRESS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.io.export.ExportFile;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportJob;
import strandline.io.export.ExportOptions;

/** PDF: one sheet, a poster's pages, an atlas, or PDF/X for a print shop. */
public final class PdfFormat extends ExportFormat {
    public PdfFormat() {
        super("PDF", "PDF, for print", List.of("pdf"), Set.of(DRAWING, ENLARGE, PAGES, ATLAS, PRESS, HEX_KEY));
    }

    @Override
    public void check(MapDocument map, ExportOptions options) {
        if (options.pages().allSheets()) AtlasWriter.check(options);
        poster(map, options);
        if (options.finish().press() != null) PdfXWriter.check(options);
    }

    @Override
    public Optional<PosterLayout> poster(MapDocument map, ExportOptions options) {
        return PdfWriter.poster(options.extract().sheetOf(map.sheet()), options).filter(PosterLayout::hasAssemblySheet);
    }

    @Override
    public String summary(Project project, ExportOptions options) {
        if (options.pages().allSheets()) return "A key map, " + project.sheets().size() + " sheets and an index.";
        return paperSize(project.map(), options)
                + poster(project.map(), options)
                        .map(tiles -> " on " + tiles.pages() + " pages (" + tiles.columns() + " × " + tiles.rows()
                                + "), after an assembly sheet.")
                        .orElse(".")
                + (options.pages().gazetteer() ? " The gazetteer's cells will be marked on the map." : "");
    }

    @Override
    protected List<ProjectSheet> sheetsDrawn(ExportJob job) {
        return job.options().pages().allSheets() ? job.atlas().tree() : super.sheetsDrawn(job);
    }

    @Override
    protected OptionalDouble printScale(MapDocument sheet, ExportOptions options) {
        return options.pages().allSheets()
                ? OptionalDouble.of(AtlasWriter.placing(sheet.sheet(), options).scale())
                : super.printScale(sheet, options);
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        file.write(out -> write(job, file.progress(), out));
    }

    static void write(ExportJob job, DoubleConsumer progress, OutputStream out) throws IOException {
        ExportOptions options = job.options();
        Path profile = options.finish().press();
        if (profile != null) {
            CmykProfile inks = new CmykProfile(profile);
            if (inks.isTooNew())
                job.note(
                        "Warning: the profile is of version 4, and PDF/X-1a asks for version 2; a strict check may object.");
            PdfXWriter.write(job.drawing(), job.map().title(), inks, options, progress, out);
        } else if (options.pages().allSheets()) {
            AtlasWriter.write(job.atlas(), job::draw, job.typesetter(), options, progress, out);
        } else {
            PdfWriter.write(job.map(), job.drawing(), job.typesetter(), options, progress, out);
        }
    }
}
