package strandline.io.export.tabletop;

import static strandline.io.export.ExportCapability.DRAWING;
import static strandline.io.export.ExportCapability.ENLARGE;
import static strandline.io.export.ExportCapability.PIXELS;
import static strandline.io.export.ExportCapability.WHOLE_CELLS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleConsumer;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.generate.furniture.PlayGrid;
import strandline.io.export.ExportJob;
import strandline.io.export.ExportOptions;
import strandline.io.export.raster.RasterFormat;
import strandline.io.export.raster.RasterPlan;
import strandline.io.export.raster.RasterWriter;

/** Universal VTT: a JSON file that holds a square grid's size and a PNG. */
public final class UniversalVttFormat extends RasterFormat {
    public UniversalVttFormat() {
        super("UVTT", "Universal VTT", List.of("uvtt"), Set.of(DRAWING, ENLARGE, PIXELS, WHOLE_CELLS));
    }

    @Override
    public RasterPlan plan(MapDocument map, ExportOptions options) {
        if (PlayGrid.orSquare(map).form() != PlayGrid.Form.SQUARE)
            throw new Refusal(
                    "Universal VTT has only square grids; use --grid square, or export a PNG with --pixels-per-cell.");
        return RasterPlan.inWholeCells(map, options, new RasterPlan.SideLimit(extension(), RasterPlan.MAX_SIDE_PIXELS));
    }

    @Override
    protected void writeImage(ExportJob job, RasterPlan plan, DoubleConsumer progress, OutputStream out)
            throws IOException {
        String head = String.format(
                Locale.ROOT,
                """
            {"format": 0.3,
             "resolution": {"map_origin": {"x": 0, "y": 0}, "map_size": {"x": %d, "y": %d}, "pixels_per_grid": %d},
             "line_of_sight": [], "objects_line_of_sight": [], "portals": [], "lights": [],
             "environment": {"baked_lighting": true, "ambient_light": "ffffffff"},
             "image": \"""",
                plan.view().width() / plan.perCell(),
                plan.view().height() / plan.perCell(),
                plan.perCell());
        out.write(head.getBytes(StandardCharsets.US_ASCII));
        // Closing the encoder only flushes the file's stream.
        try (OutputStream base64 = Base64.getEncoder().wrap(out)) {
            RasterWriter.png(job.drawing(), plan, job.options().extract().isTransparent(), progress, base64);
        }
        out.write("\"}\n".getBytes(StandardCharsets.US_ASCII));
    }
}
