package strandline.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.pdf.PageMarks;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/**
 * Rows of text, as CSV or as pages.
 *
 * @param widths of the columns on a page, in any unit
 */
public record TextTable(String title, List<String> headings, List<Double> widths, List<List<String>> rows) {
    private static final double MARGIN_MM = 18;
    private static final double POINTS = 10;
    private static final double LEADING_MM = 4.6;

    public void writeCsv(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without the mark, Excel reads UTF-8 as a legacy code page.
        text.write('\uFEFF');
        CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180);
        csv.printRecord(headings.stream().map(TextTable::inert));
        for (List<String> row : rows) csv.printRecord(row.stream().map(TextTable::inert));
        csv.flush();
    }

    /** A leading apostrophe makes a spreadsheet take as text what it would otherwise run as a formula. */
    private static String inert(String text) {
        return text.matches("(?s)(\\s*[=+\\-@＝＋－＠]|[\\t\\r]).*") ? "'" + text : text;
    }

    /** The marks of each page. */
    public List<List<Mark>> pages(Box page, Typesetter typesetter, Style style) {
        List<PageMarks> pages = new ArrayList<>();
        Box body = page.grown(-Math.min(MARGIN_MM, page.shortSide() / 10));
        double total = widths.stream().mapToDouble(Double::doubleValue).sum();
        double[] edges = IntStream.rangeClosed(0, widths.size())
                .mapToDouble(i -> body.at(
                                widths.stream()
                                                .limit(i)
                                                .mapToDouble(Double::doubleValue)
                                                .sum()
                                        / total,
                                0)
                        .x())
                .toArray();
        PageMarks measure = new PageMarks(typesetter, style);
        Function<List<String>, List<List<String>>> broken = row -> IntStream.range(0, row.size())
                .mapToObj(i -> wrapped(row.get(i), edges[i + 1] - edges[i] - 2.5, measure))
                .toList();
        double y = Double.POSITIVE_INFINITY;
        for (List<String> row : rows.isEmpty() ? List.of(List.of("")) : rows) {
            Parallel.stopIfCancelled();
            List<List<String>> cells = broken.apply(row);
            for (int line = 0;
                    line < Math.max(1, cells.stream().mapToInt(List::size).max().orElse(0));
                    line++, y += LEADING_MM) {
                if (y > body.maxY()) {
                    pages.add(new PageMarks(typesetter, style));
                    y = head(pages.get(pages.size() - 1), broken.apply(headings), body, edges);
                }
                for (int i = 0; i < cells.size(); i++)
                    if (line < cells.get(i).size())
                        pages.get(pages.size() - 1)
                                .text(cells.get(i).get(line), POINTS, i == 0, new Point(edges[i], y));
            }
            y += 1;
        }
        return pages.stream().map(PageMarks::marks).toList();
    }

    /** Returns where the first row stands. */
    private double head(PageMarks sheet, List<List<String>> cells, Box body, double[] edges) {
        sheet.text(
                sheet.shortened(title, 16, true, body.width()),
                16,
                true,
                body.at(0, 0).plus(0, 5));
        double rule = body.minY()
                + 14.8
                + LEADING_MM
                        * (Scalars.clamp(
                                        cells.stream()
                                                .mapToInt(List::size)
                                                .max()
                                                .orElse(1),
                                        1,
                                        3)
                                - 1);
        for (int i = 0; i < cells.size(); i++)
            for (int line = 0; line < Math.min(3, cells.get(i).size()); line++)
                sheet.text(
                        cells.get(i).get(line),
                        POINTS,
                        true,
                        new Point(edges[i], body.minY() + 13 + line * LEADING_MM));
        sheet.line(new Point(body.minX(), rule), new Point(body.maxX(), rule));
        return rule + 5.2;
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
