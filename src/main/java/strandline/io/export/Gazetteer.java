package strandline.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.text.BreakIterator;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import strandline.document.Figure;
import strandline.document.Keyword;
import strandline.document.Lore;
import strandline.document.MapDocument;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.text.Typesetter;

/** The list of places, by name, with each one's grid cell, type and notes. */
final class Gazetteer {
    private static final double MARGIN_MM = 18;
    private static final double POINTS = 10;
    private static final double LEADING_MM = 4.6;

    private record Entry(String name, String cell, String type, Point at, Lore lore) {}

    private final MapDocument map;
    private final List<Entry> entries;

    Gazetteer(MapDocument map, References cells, Typesetter typesetter) {
        this.map = map;
        Collator order = Collator.getInstance(Locale.ROOT);
        entries = map.places().features(map, typesetter).stream()
                .flatMap(feature -> feature.figure() instanceof Figure.Spot spot
                                && map.sheet().bounds().contains(spot.at())
                        ? Stream.of(new Entry(
                                feature.lore().plainName(),
                                cells.at(spot.at()),
                                String.valueOf(feature.properties().getOrDefault("type", feature.kind())),
                                spot.at(),
                                feature.lore()))
                        : Stream.empty())
                .sorted(Comparator.comparing(Entry::name, order))
                .toList();
    }

    void writeCsv(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without the mark, Excel reads UTF-8 as a legacy code page.
        text.write('\uFEFF');
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            csv.printRecord("name", "type", "cell", "x", "y", "secret", "notes");
            for (Entry entry : entries) {

                csv.printRecord(
                        inert(entry.name()),
                        entry.type(),
                        entry.cell(),
                        Scalars.plain(entry.at().x()),
                        Scalars.plain(entry.at().y()),
                        entry.lore().secret() ? "yes" : "no",
                        inert(entry.lore().notes()));
            }
        }
    }

    /** A leading apostrophe makes a spreadsheet take as text what it would otherwise run as a formula. */
    private static String inert(String text) {
        return text.matches("(?s)(\\s*[=+\\-@＝＋－＠]|[\\t\\r]).*") ? "'" + text : text;
    }

    /** The marks of each page. */
    List<List<Mark>> pages(Box page, Typesetter typesetter) {
        List<PageMarks> pages = new ArrayList<>();
        Box body = page.grown(-Math.min(MARGIN_MM, page.shortSide() / 10));
        double[] columns = DoubleStream.of(0, 0.26, 0.34, 0.53, 1)
                .map(share -> body.at(share, 0).x())
                .toArray();
        PageMarks sheet = startPage(pages, typesetter, body, columns);
        double y = body.minY() + 20;
        for (Entry entry : entries) {
            List<String> texts = List.of(
                    entry.name(),
                    entry.cell(),
                    Keyword.title(entry.type()) + (entry.lore().secret() ? " (secret)" : ""),
                    entry.lore().notes());
            List<List<String>> cells = new ArrayList<>();
            for (int i = 0; i < texts.size(); i++)
                cells.add(wrapped(texts.get(i), columns[i + 1] - columns[i] - 3, sheet));
            for (int line = 0; line < cells.stream().mapToInt(List::size).max().orElse(0); line++, y += LEADING_MM) {
                if (y > body.maxY()) {
                    sheet = startPage(pages, typesetter, body, columns);
                    y = body.minY() + 20;
                }
                for (int i = 0; i < cells.size(); i++)
                    if (line < cells.get(i).size())
                        sheet.text(cells.get(i).get(line), POINTS, i == 0, new Point(columns[i], y));
            }
            y += 1;
        }
        return pages.stream().map(PageMarks::marks).toList();
    }

    private PageMarks startPage(List<PageMarks> pages, Typesetter typesetter, Box body, double[] columns) {
        PageMarks sheet = new PageMarks(typesetter, map.style());
        pages.add(sheet);
        sheet.text(
                wrapped("Gazetteer: " + map.title(), 0.6 * body.width(), sheet).get(0),
                16,
                true,
                body.at(0, 0).plus(0, 5));
        List<String> headings = List.of("Place", "Cell", "Type", "Notes");
        for (int i = 0; i < headings.size(); i++)
            sheet.text(headings.get(i), POINTS, true, new Point(columns[i], body.minY() + 13));
        sheet.line(body.at(0, 0).plus(0, 14.8), body.at(1, 0).plus(0, 14.8));
        return sheet;
    }

    /** Breaks between words, or inside one that is longer than the line. */
    private static List<String> wrapped(String text, double width, PageMarks sheet) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
            breaks.setText(paragraph);
            for (int start = 0; start < paragraph.length(); ) {
                int end = paragraph.offsetByCodePoints(start, 1);
                double used = 0;
                for (int next = start; next < paragraph.length(); end = next) {
                    String letter = Character.toString(paragraph.codePointAt(next));
                    used += Math.max(0.8, sheet.set(letter, POINTS, true).width());
                    if (used > width) break;
                    next += letter.length();
                }
                if (end < paragraph.length() && breaks.preceding(end + 1) > start) end = breaks.preceding(end + 1);
                lines.add(paragraph.substring(start, end).strip());
                start = end;
            }
        }
        return lines;
    }
}
