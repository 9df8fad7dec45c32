package strandline.io.export.raster;

import static strandline.io.export.ExportCapability.DRAWING;
import static strandline.io.export.ExportCapability.ENLARGE;
import static strandline.io.export.ExportCapability.HEIGHTMAP;
import static strandline.io.export.ExportCapability.PIXELS;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import strandline.document.MapDocument;
import strandline.io.export.ExportJob;
import strandline.io.export.ExportOptions;

/** PNG: the map's picture, or its heights as 16-bit grey. */
public final class PngFormat extends RasterFormat {
    public PngFormat() {
        super("PNG", "PNG image", List.of("png"), Set.of(DRAWING, ENLARGE, PIXELS, HEIGHTMAP));
    }

    @Override
    public RasterPlan plan(MapDocument map, ExportOptions options) {
        return RasterPlan.of(map, options, new RasterPlan.SideLimit(extension(), RasterPlan.MAX_SIDE_PIXELS));
    }

    @Override
    protected void writeImage(ExportJob job, RasterPlan plan, DoubleConsumer progress, OutputStream out)
            throws IOException {
        if (job.options().heightmap()) job.note(RasterWriter.heightmap(job.map(), plan, progress, out));
        else RasterWriter.png(job.drawing(), plan, job.options().extract().isTransparent(), progress, out);
    }
}
