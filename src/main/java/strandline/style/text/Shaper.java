package strandline.style.text;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import strandline.style.Asset;

/** Turns a line of text into kerned, joined and ordered glyphs, choosing a font run by run. */
final class Shaper {
    /** Variation selectors and tags pick an emoji's colour form. Outline fonts lack them, and need none. */
    private static final Pattern EMOJI_SELECTORS = Pattern.compile("[\\x{FE00}-\\x{FE0F}\\x{E0000}-\\x{E01EF}]");

    private final FontLibrary fonts;

    Shaper(FontLibrary fonts) {
        this.fonts = fonts;
    }

    private record Run(
            int start, int end, byte level, @Nullable Font font) {}

    ShapedLine shape(String raw, String fontName, @Nullable Asset own) {
        String text = Normalizer.normalize(EMOJI_SELECTORS.matcher(raw).replaceAll(""), Normalizer.Form.NFC);
        Optional<Font> found = own == null ? fonts.named(fontName) : fonts.stored(own);
        Font wanted = found.orElseGet(fonts::standard);
        List<Run> runs = runs(text, wanted);
        List<FontProblem> problems = new ArrayList<>();
        if (found.isEmpty()) problems.add(FontProblem.unavailable(fontName, FontLibrary.nameOf(wanted)));
        for (Run run : runs)
            problemOf(text.substring(run.start(), run.end()), run.font(), wanted)
                    .ifPresent(problems::add);
        List<ShapedLine.Cluster> clusters = new ArrayList<>();
        double pen = 0;
        for (Run run : inVisualOrder(runs)) {
            pen = run.font() == null ? addBox(clusters, pen) : addGlyphs(clusters, pen, text, run, run.font());
        }
        double top = -0.3;
        double bottom = 0;
        for (ShapedLine.Cluster cluster : clusters) {
            Rectangle2D ink = cluster.outline().getBounds2D();
            top = Math.min(top, ink.getMinY());
            bottom = Math.max(bottom, ink.getMaxY());
        }
        boolean joined =
                text.codePoints().anyMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.ARABIC);
        return new ShapedLine(
                text,
                List.copyOf(clusters),
                pen,
                top,
                bottom,
                joined,
                problems.stream().distinct().toList());
    }

    private static Optional<FontProblem> problemOf(String run, @Nullable Font used, Font wanted) {
        if (used == null) return Optional.of(FontProblem.box(run));
        if (used.equals(wanted)) return Optional.empty();
        return run.codePoints()
                .filter(character -> !FontLibrary.isInvisible(character))
                .mapToObj(Character::toString)
                .min(Comparator.comparing(letter -> FontLibrary.draws(wanted, letter)))
                .map(letter -> FontProblem.lacking(
                        FontLibrary.nameOf(wanted),
                        FontLibrary.draws(wanted, letter) ? "a character" : letter,
                        FontLibrary.nameOf(used)));
    }

    private List<Run> runs(String text, Font wanted) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
        letters.setText(text);
        List<Run> runs = new ArrayList<>();
        for (int start = 0, end = letters.next(); end != BreakIterator.DONE; start = end, end = letters.next()) {
            Font font = fontFor(text, start, end, wanted);
            if (font == null && text.substring(start, end).codePoints().allMatch(FontLibrary::isInvisible)) continue;
            byte level = (byte) bidi.getLevelAt(start);
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null
                    && font != null
                    && font.equals(last.font())
                    && last.level() == level
                    && last.end() == start) {
                runs.set(runs.size() - 1, new Run(last.start(), end, level, font));
            } else {
                runs.add(new Run(start, end, level, font));
            }
        }
        return runs;
    }

    private @Nullable Font fontFor(String text, int start, int end, Font wanted) {
        // A word keeps to one font if any bundled font has all of it.
        int wordEnd = text.indexOf(' ', start) < 0 ? text.length() : Math.max(end, text.indexOf(' ', start));
        String word = text.substring(Math.min(start, text.lastIndexOf(' ', start) + 1), wordEnd);
        for (String part : List.of(word, text.substring(start, end))) {
            if (FontLibrary.draws(wanted, part)) return wanted;
            Optional<Font> bundled = fonts.bundledWith(part);
            if (bundled.isPresent()) return bundled.get();
        }
        return fonts.installedWith(text.substring(start, end)).orElse(null);
    }

    private static List<Run> inVisualOrder(List<Run> runs) {
        if (runs.isEmpty()) return runs;
        Run[] ordered = runs.toArray(Run[]::new);
        byte[] levels = new byte[ordered.length];
        for (int i = 0; i < levels.length; i++) levels[i] = ordered[i].level();
        Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        return List.of(ordered);
    }

    private static double addGlyphs(List<ShapedLine.Cluster> clusters, double pen, String text, Run run, Font font) {
        int direction = run.level() % 2 == 1 ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
        GlyphVector glyphs =
                font.layoutGlyphVector(FontLibrary.UNHINTED, text.toCharArray(), run.start(), run.end(), direction);
        for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
            double x = pen + glyphs.getGlyphPosition(i).getX() / FontLibrary.UNITS;
            double advance = glyphs.getGlyphMetrics(i).getAdvanceX() / FontLibrary.UNITS;
            // A mark has no advance, and belongs to the letter before it.
            ShapedLine.Cluster base = advance == 0 && !clusters.isEmpty()
                    ? clusters.remove(clusters.size() - 1)
                    : new ShapedLine.Cluster(new Path2D.Float(), x, advance);
            AffineTransform toCluster =
                    new AffineTransform(1 / FontLibrary.UNITS, 0, 0, 1 / FontLibrary.UNITS, pen - base.x(), 0);
            Path2D outline = new Path2D.Float(base.outline());
            outline.append(glyphs.getGlyphOutline(i).getPathIterator(toCluster), false);
            clusters.add(new ShapedLine.Cluster(outline, base.x(), base.advance()));
        }
        return pen + glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX() / FontLibrary.UNITS;
    }

    private static double addBox(List<ShapedLine.Cluster> clusters, double pen) {
        clusters.add(new ShapedLine.Cluster(
                new BasicStroke(0.04f).createStrokedShape(new Rectangle2D.Double(0.08, -0.55, 0.36, 0.53)), pen, 0.52));
        return pen + 0.52;
    }
}
