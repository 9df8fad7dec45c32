package strandline.io.importing.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import strandline.document.Refusal;
import strandline.io.files.FolderOrZip;
import strandline.io.importing.ImportChoiceOffer;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.PlaceImport;

/** The rows of a table as spreadsheets save it: CSV with any separator or .xlsx, headers in any case, and clutter above them. */
public record PlaceTable(ImportRequest request, ImportNotes notes) {
    private static final int HEADER_WITHIN_ROWS = 50;
    /** Read for a guess at the type, or for Azgaar's realms. */
    private static final Set<String> ALSO_READ =
            Set.of("", "id", "population", "popmax", "pop", "capital", "adm0cap", "featurecla", "port", "state");

    private static final Pattern SUM = Pattern.compile("(?i)((grand |sub-?)?totals?|sum|average|summe|gesamt)\\s*:?");

    /** A row's cells, and its number as a spreadsheet shows it. */
    record Cells(long number, List<String> values) {}

    public List<TableRow> read(byte[] bytes) {
        List<List<Cells>> tables = new ArrayList<>();
        if (FolderOrZip.isZip(bytes)) {
            Map<String, List<Cells>> sheets = WorkbookReader.read(request, notes);
            tables.addAll(sheets.values());
            List<String> usable = sheets.keySet().stream()
                    .filter(name -> header(sheets.getOrDefault(name, List.of())).isPresent())
                    .toList();
            if (usable.size() > 1)
                notes.add("Only the worksheet '" + usable.get(0) + "' was read, of " + ImportNotes.listed(usable)
                        + "; --layer chooses another.");
        } else {
            String text = request.text(bytes);
            for (char separator : new char[] {',', ';', '\t', '|'}) tables.add(separated(text, separator));
        }
        for (List<Cells> table : tables) {
            Optional<Cells> header = header(table);
            if (header.isPresent())
                return rows(header.get(), table.subList(table.indexOf(header.get()) + 1, table.size()));
        }
        List<String> likely = tables.stream()
                .flatMap(table -> table.stream().limit(5))
                .map(cells -> cells.values().stream()
                        .filter(value -> !value.isEmpty())
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        notes.offer(new ImportChoiceOffer.Columns(likely, taken(likely)));
        throw request.refusal(
                "no header row was found; it needs columns called x and y, or latitude and longitude, or others named as in --column x=HEADER");
    }

    private List<Cells> separated(String text, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
        List<Cells> table = new ArrayList<>();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                number = record.getRecordNumber();
                if (!add(table, number, record.stream())) break;
                if (table.size() == HEADER_WITHIN_ROWS && header(table).isEmpty()) break;
            }
        } catch (IOException | UncheckedIOException e) {
            if (header(table).isPresent())
                throw new Refusal(
                        request.source() + ": a quotation mark in row " + (number + 1) + " is never closed.", e);
        }
        return table;
    }

    /** Adds a row unless it is empty, and says whether there is any use in reading on. */
    static boolean add(List<Cells> table, long number, Stream<String> cells) {
        List<String> values = cells.map(TableRow::plainlySpaced).toList();
        if (!values.stream().allMatch(String::isEmpty)) table.add(new Cells(number, values));
        return table.size() <= PlaceImport.MAX_PLACES + HEADER_WITHIN_ROWS;
    }

    private Map<ColumnRole, String> taken(List<String> headers) {
        Map<ColumnRole, String> taken = new EnumMap<>(ColumnRole.class);
        for (ColumnRole column : ColumnRole.values())
            TableRow.keys(column, request.choices()).stream()
                    .flatMap(key -> headers.stream()
                            .filter(header -> ColumnRole.key(header).equals(key)))
                    .findFirst()
                    .ifPresent(header -> taken.put(column, header));
        return taken;
    }

    private Optional<Cells> header(List<Cells> table) {
        return table.stream()
                .limit(HEADER_WITHIN_ROWS)
                .filter(cells -> {
                    Set<ColumnRole> found = taken(cells.values()).keySet();
                    return found.containsAll(List.of(ColumnRole.X, ColumnRole.Y))
                            || found.containsAll(List.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE));
                })
                .findFirst();
    }

    private List<TableRow> rows(Cells header, List<Cells> body) {
        List<String> keys = header.values().stream().map(ColumnRole::key).toList();
        Map<ColumnRole, String> taken = taken(header.values());
        notes.offer(new ImportChoiceOffer.Columns(
                header.values().stream().filter(value -> !value.isEmpty()).toList(), taken));
        request.choices().columns().forEach((column, wanted) -> {
            if (!wanted.isEmpty() && !taken.containsKey(column))
                throw request.refusal(
                        "it has no column called '" + wanted + "'; it has " + ImportNotes.listed(header.values()));
        });
        List<TableRow> rows = new ArrayList<>();
        for (Cells cells : body) {
            String origin = "Row " + cells.number();
            if (cells.values().stream().map(ColumnRole::key).toList().equals(keys)) continue;
            if (cells.values().stream().skip(keys.size()).anyMatch(cell -> !cell.isEmpty())) {
                notes.addLike(
                        "have more values than the header has columns",
                        origin,
                        origin
                                + " was skipped: it has more values than the header has columns, as when a decimal comma is not in quotes.");
                continue;
            }
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < Math.min(keys.size(), cells.values().size()); i++)
                values.putIfAbsent(keys.get(i), cells.values().get(i).replaceFirst("^'(?=[=+\\-@])", ""));
            TableRow row = new TableRow(origin, values, request.choices());
            if (isSum(cells, row))
                notes.addLike(
                        "were skipped as sums",
                        origin,
                        origin + " was skipped as a sum of other rows; give it a type if it is a place.");
            else rows.add(row);
        }
        if (rows.size() > PlaceImport.MAX_PLACES)
            throw request.refusal("it has more than " + PlaceImport.MAX_PLACES + " places");
        report(header.values(), taken, rows);
        return rows;
    }

    private static boolean isSum(Cells cells, TableRow row) {
        return PlaceTypeMatcher.of(row.get(ColumnRole.TYPE)).isEmpty()
                && (SUM.matcher(row.name()).matches()
                        || (row.name().isBlank()
                                && SUM.matcher(cells.values().get(0)).matches()));
    }

    private void report(List<String> headers, Map<ColumnRole, String> taken, List<TableRow> rows) {
        List<String> several = Stream.of(ColumnRole.NOTES, ColumnRole.SECRET, ColumnRole.KNOWN)
                .flatMap(column -> TableRow.keys(column, request.choices()).stream())
                .toList();
        List<String> unused = headers.stream()
                .filter(header -> !taken.containsValue(header)
                        && !several.contains(ColumnRole.key(header))
                        && !ALSO_READ.contains(ColumnRole.key(header))
                        && rows.stream()
                                .anyMatch(
                                        row -> !row.get(ColumnRole.key(header)).isEmpty()))
                .toList();
        if (!unused.isEmpty())
            notes.add("Columns that were not used: " + ImportNotes.listed(unused)
                    + ". --column ROLE=HEADER reads one as name, type, notes or secret.");
        if (!taken.containsKey(ColumnRole.NAME))
            notes.add("No column of names was found, so they were invented; --column name=HEADER chooses one.");
    }
}
