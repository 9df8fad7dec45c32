package strandline.io.export.tables;

import static strandline.io.export.ExportCapability.SHEET_COORDINATES;

import java.util.List;
import java.util.Set;
import strandline.io.export.ExportFile;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportJob;

/** GeoJSON: every feature's shape, name and notes. */
public final class GeoJsonFormat extends ExportFormat {
    public GeoJsonFormat() {
        super("GEOJSON", "GeoJSON", List.of("geojson"), Set.of(SHEET_COORDINATES));
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        file.write(out ->
                GeoJsonWriter.write(job.map(), job.typesetter(), job.options().sheetCoordinates(), out));
    }
}
