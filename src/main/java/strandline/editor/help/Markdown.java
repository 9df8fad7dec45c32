package strandline.editor.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the Markdown that the manual uses: headings, paragraphs, lists, tables, code, pictures, links and emphasis. */
final class Markdown {
    private static final Pattern HEADING = Pattern.compile("(#{1,6}) (.*)");
    private static final Pattern BULLET = Pattern.compile(" *([-*]|\\d{1,2}\\.) (.*)");
    private static final Pattern PICTURE = Pattern.compile("!\\[(.*)]\\((.*)\\)");
    private static final Pattern SPAN =
            Pattern.compile("`([^`]+)`|\\*\\*(.+?)\\*\\*|\\[([^\\]]+)]\\(([^)]+)\\)|\\*([^* ][^*]*)\\*");

    /** A part of a page. */
    sealed interface Block {}

    /** The title of a page or section. */
    record Heading(int level, String text) implements Block {
        /** What follows the # in a link to it. */
        String anchor() {
            return text.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} -]", "")
                    .replace(' ', '-');
        }
    }

    /** Running text; in a list, with the bullet or number before it. */
    record Paragraph(String marker, String text) implements Block {}

    /** Its first row holds the headings. */
    record Table(List<List<String>> rows) implements Block {}

    /** Lines that are shown as they are. */
    record Code(String text) implements Block {}

    /** A picture on a line of its own. */
    record Picture(String description, String file) implements Block {}

    /** How a run of text is set. */
    enum Look {
        PLAIN,
        CODE,
        STRONG,
        LINK,
        EMPHASIS
    }

    /** A run of text; only a link has a target. */
    record Span(Look look, String text, String target) {}

    private Markdown() {}

    static List<Block> blocks(String page) {
        List<Block> blocks = new ArrayList<>();
        Deque<String> lines = new ArrayDeque<>(page.lines().toList());
        while (!lines.isEmpty()) {
            String line = lines.remove();
            Matcher heading = HEADING.matcher(line);
            Matcher picture = PICTURE.matcher(line);
            Matcher bullet = BULLET.matcher(line);
            if (line.strip().startsWith("```")) {
                blocks.add(new Code(
                        String.join("\n", take(lines, next -> !next.strip().startsWith("```")))));
                lines.poll();
            } else if (heading.matches()) {
                blocks.add(
                        new Heading(heading.group(1).length(), heading.group(2).replace("`", "")));
            } else if (picture.matches()) {
                blocks.add(new Picture(picture.group(1), picture.group(2)));
            } else if (line.startsWith("|")) {
                lines.push(line);
                blocks.add(new Table(take(lines, next -> next.startsWith("|")).stream()
                        .filter(row -> !row.matches("[-|: ]*-[-|: ]*"))
                        .map(Markdown::cells)
                        .toList()));
            } else if (!line.isBlank()) {
                boolean listed = bullet.matches();
                List<String> text = new ArrayList<>(List.of(listed ? bullet.group(2) : line.strip()));
                take(lines, Markdown::continues).forEach(next -> text.add(next.strip()));
                blocks.add(
                        new Paragraph(listed ? bullet.group(1).replaceAll("[-*]", "•") : "", String.join(" ", text)));
            }
        }
        return blocks;
    }

    private static boolean continues(String line) {
        return !line.isBlank()
                && !line.startsWith("|")
                && !line.strip().startsWith("```")
                && Stream.of(HEADING, BULLET, PICTURE)
                        .noneMatch(start -> start.matcher(line).matches());
    }

    private static List<String> take(Deque<String> lines, Predicate<String> wanted) {
        List<String> taken = new ArrayList<>();
        while (!lines.isEmpty() && wanted.test(lines.element())) taken.add(lines.remove());
        return taken;
    }

    private static List<String> cells(String row) {
        return Arrays.stream(row.strip().replaceAll("^\\||\\|$", "").split("(?<!\\\\)\\|", -1))
                .map(cell -> cell.strip().replace("\\|", "|"))
                .toList();
    }

    static List<Span> spans(String text) {
        List<Span> spans = new ArrayList<>();
        Matcher found = SPAN.matcher(text);
        int end = 0;
        while (found.find()) {
            spans.add(new Span(Look.PLAIN, text.substring(end, found.start()), ""));
            if (found.group(1) != null) spans.add(new Span(Look.CODE, found.group(1), ""));
            else if (found.group(2) != null)
                spans.add(new Span(Look.STRONG, found.group(2).replace("`", ""), ""));
            else if (found.group(3) != null)
                spans.add(new Span(Look.LINK, found.group(3).replace("`", ""), found.group(4)));
            else spans.add(new Span(Look.EMPHASIS, found.group(5), ""));
            end = found.end();
        }
        spans.add(new Span(Look.PLAIN, text.substring(end), ""));
        return spans.stream().filter(span -> !span.text().isEmpty()).toList();
    }
}
