package strandline.io.export.raster;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.io.export.ExportCapability;
import strandline.io.export.ExportFile;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportJob;
import strandline.io.export.ExportOptions;

/** A format that is one image, whose pixels are settled before anything is drawn. */
public abstract class RasterFormat extends ExportFormat {
    /** What Roll20 takes from a free account. */
    private static final long ROLL20_BYTES = 10_000_000;

    protected RasterFormat(String id, String title, List<String> extensions, Set<ExportCapability> capabilities) {
        super(id, title, extensions, capabilities);
    }

    /** The image's pixels. Refuses an image that this format cannot hold. */
    public abstract RasterPlan plan(MapDocument map, ExportOptions options);

    protected abstract void writeImage(ExportJob job, RasterPlan plan, DoubleConsumer progress, OutputStream out)
            throws IOException;

    @Override
    public final void check(MapDocument map, ExportOptions options) {
        plan(map, options);
    }

    @Override
    public final String summary(Project project, ExportOptions options) {
        return plan(project.map(), options).description("tick “Leave the grid's lines out”");
    }

    @Override
    protected final OptionalDouble pixelsPerMm(ExportJob job, MapDocument sheet) {
        return OptionalDouble.of(plan(job.uncropped(), job.options()).dpi()
                * job.options().extract().enlarge()
                / 25.4);
    }

    @Override
    public final void write(ExportJob job, ExportFile file) {
        ExportOptions options = job.options();
        RasterPlan plan = plan(job.uncropped(), options);
        if (plan.perCell() > 0) job.note("The image is " + plan.description("use --hide-grid"));
        long bytes = file.write(out -> writeImage(job, plan, file.progress(), out));
        String size = "The image takes " + Math.round(bytes / 1e5) / 10.0 + " MB";
        if (options.finish().mostBytes() > 0 && bytes > options.finish().mostBytes())
            throw new Refusal(
                    size
                            + ", which is over the limit; write a .jpg, whose quality is chosen to fit, or give it fewer pixels.");
        if (options.pixels().perCell() != null && bytes > ROLL20_BYTES)
            job.note(size + ", and a free Roll20 account takes 10; write a .jpg with --max-size 10MB.");
    }
}
