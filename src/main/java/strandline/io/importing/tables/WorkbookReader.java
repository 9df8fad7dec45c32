package strandline.io.importing.tables;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import strandline.document.Refusal;
import strandline.io.files.FolderOrZip;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;

/** The cells of an .xlsx file, worksheet by worksheet. */
public final class WorkbookReader {
    private static final long MAX_UNPACKED_BYTES = 64L << 20;

    private static final int MOST_COLUMNS = 500;

    private WorkbookReader() {}

    public static boolean isOne(FolderOrZip zip) {
        return zip.names().stream().anyMatch(name -> name.startsWith("xl/"));
    }

    static Map<String, List<PlaceTable.Cells>> read(ImportRequest request, ImportNotes notes) {
        try (FolderOrZip zip = FolderOrZip.open(request.file())) {
            if (!isOne(zip)) throw request.refusal("the zip is neither a workbook nor a shapefile");
            // The reader has no limits of its own.
            long left = MAX_UNPACKED_BYTES;
            for (String name : zip.names()) {
                left -= zip.bytes(name, MAX_UNPACKED_BYTES).length;
                if (left < 0)
                    throw request.refusal("it unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MB");
            }
        }
        Map<String, List<PlaceTable.Cells>> tables = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(request.file().toFile())) {
            for (String name : request.layersOf(
                    book.getSheets().map(sheet -> sheet.getName()).toList(), notes)) {
                List<PlaceTable.Cells> table = new ArrayList<>();
                try (var rows = book.findSheet(name).orElseThrow().openStream()) {
                    for (var each = rows.iterator(); each.hasNext(); ) {
                        var row = each.next();
                        if (!PlaceTable.add(
                                table,
                                row.getRowNum(),
                                row.stream()
                                        .limit(MOST_COLUMNS)
                                        .map(cell -> cell == null
                                                ? ""
                                                : Normalizer.normalize(cell.getText(), Normalizer.Form.NFC)))) break;
                    }
                }
                tables.put(name, table);
            }
            return tables;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new Refusal(request.source() + ": the workbook is damaged.", e);
        }
    }
}
