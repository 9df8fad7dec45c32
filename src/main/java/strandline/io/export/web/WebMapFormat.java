package strandline.io.export.web;

import static strandline.io.export.ExportCapability.DRAWING;

import java.util.List;
import java.util.Set;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.io.export.ExportFile;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportJob;
import strandline.io.export.ExportOptions;

/** One web page that shows every sheet and needs no network. */
public final class WebMapFormat extends ExportFormat {
    public WebMapFormat() {
        super("HTML", "Web map, in one file", List.of("html"), Set.of(DRAWING));
    }

    @Override
    public String summary(Project project, ExportOptions options) {
        return everySheetSummary(project, options);
    }

    @Override
    protected List<ProjectSheet> sheetsDrawn(ExportJob job) {
        return job.sheets().tree();
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        file.write(out -> WebMapWriter.write(job.sheets(), job::draw, file.progress(), out));
    }
}
