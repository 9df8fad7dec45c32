package strandline.io.export.tables;

import static strandline.io.export.ExportCapability.HEX_KEY;
import static strandline.io.export.ExportCapability.TRAVEL_DAYS;

import java.util.List;
import java.util.Set;
import strandline.document.MapDocument;
import strandline.io.export.ExportFile;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportJob;
import strandline.io.export.ExportOptions;
import strandline.io.export.GridReferences;

/** CSV: the gazetteer, the hex key, or the days between the chief towns. */
public final class CsvFormat extends ExportFormat {
    public CsvFormat() {
        super("CSV", "Table as CSV", List.of("csv"), Set.of(HEX_KEY, TRAVEL_DAYS));
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        MapDocument map = job.map();
        ExportOptions options = job.options();
        if (options.finish().hexKey()) file.write(HexKey.of(map, false)::writeCsv);
        else if (options.finish().days()) file.write(Gazetteer.days(map)::writeCsv);
        else file.write(new Gazetteer(map, GridReferences.of(map, options), job.typesetter())::writeCsv);
    }
}
