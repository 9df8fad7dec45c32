package strandline.io.export.raster;

import static strandline.io.export.ExportCapability.DRAWING;
import static strandline.io.export.ExportCapability.ENLARGE;
import static strandline.io.export.ExportCapability.MAX_SIZE;
import static strandline.io.export.ExportCapability.PIXELS;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.draw.raster.PixelWindow;
import strandline.io.export.ExportJob;
import strandline.io.export.ExportOptions;
import strandline.io.files.Installation;

/** JPEG, at the best quality that stays within the size asked for. */
public final class JpegFormat extends RasterFormat {
    public JpegFormat() {
        super("JPEG", "JPEG image", List.of("jpg", "jpeg"), Set.of(DRAWING, ENLARGE, PIXELS, MAX_SIZE));
    }

    @Override
    public RasterPlan plan(MapDocument map, ExportOptions options) {
        if (options.extract().isTransparent())
            throw new Refusal("A JPEG cannot be transparent; add the paper layer, or write a PNG.");
        RasterPlan plan = RasterPlan.of(map, options, new RasterPlan.SideLimit(extension(), JpegWriter.MAX_SIDE));
        // ImageIO encodes a JPEG from one whole image in memory.
        PixelWindow view = plan.view();
        long bytes = 4L * view.width() * view.height();
        if (bytes > Math.min(4L * (Integer.MAX_VALUE - 8), Runtime.getRuntime().maxMemory() * 6 / 10)) {
            throw new Refusal("A JPEG of " + view.width() + " × " + view.height() + " pixels needs " + (bytes >> 20)
                    + " MB of memory at once; write a PNG, which does not, or allow more " + Installation.moreMemory()
                    + ".");
        }
        return plan;
    }

    @Override
    protected void writeImage(ExportJob job, RasterPlan plan, DoubleConsumer progress, OutputStream out)
            throws IOException {
        RasterWriter.jpeg(job.drawing(), plan, job.options().finish().mostBytes(), progress, out);
    }
}
