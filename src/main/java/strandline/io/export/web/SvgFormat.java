package strandline.io.export.web;

import static strandline.io.export.ExportCapability.DRAWING;
import static strandline.io.export.ExportCapability.EDITABLE_TEXT;
import static strandline.io.export.ExportCapability.ENLARGE;

import java.util.List;
import java.util.Set;
import strandline.io.export.ExportFile;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportJob;

/** SVG, with a named group for each layer and feature. */
public final class SvgFormat extends ExportFormat {
    public SvgFormat() {
        super("SVG", "SVG drawing", List.of("svg"), Set.of(DRAWING, ENLARGE, EDITABLE_TEXT));
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        file.write(out -> SvgWriter.write(job.drawing(), job.map(), job.options(), file.progress(), out));
    }
}
