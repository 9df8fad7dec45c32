package strandline.style.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Footprint;
import strandline.style.Asset;
import strandline.style.Colour;
import strandline.style.LabelStyle;

class TypesetterTest {
    private final Shaper shaper = new Shaper(new FontLibrary());

    private ShapedLine shape(String text) {
        return shaper.shape(text, "Markazi Text", null);
    }

    private static Rectangle2D ink(ShapedLine line, int cluster) {
        return line.clusters().get(cluster).outline().getBounds2D();
    }

    @Test
    void pairsAreKerned() {
        assertThat(shape("AV").width())
                .isLessThan(shape("A").width() + shape("V").width() - 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ísafjörður", "Θάλασσα", "Море", "بحر"})
    void bundledFontsCoverAccentsGreekCyrillicAndArabic(String text) {
        assertThat(shape(text).problems())
                .noneMatch(problem -> problem.kind() == FontProblem.Kind.BOX
                        || !problem.detail().matches(".*so (Liberation Serif|Alegreya Sans) stands in"));
        assertThat(shape(text).clusters())
                .noneMatch(cluster -> cluster.outline().getBounds2D().isEmpty());
    }

    @Test
    void aCombiningAccentIsTheSameAsAComposedOne() {
        assertThat(ink(shape("e\u0301"), 0)).isEqualTo(ink(shape("é"), 0));
    }

    @Test
    void arabicJoinsRunsRightToLeftAndIsNeverSpaced() {
        ShapedLine word = shape("سا");
        // The tall, thin alef is typed last and so stands on the left.
        assertThat(ink(word, 0).getHeight()).isGreaterThan(2 * ink(word, 0).getWidth());
        assertThat(word.width())
                .isLessThan(0.9 * (shape("س").width() + shape("ا").width()));
        assertThat(word.width(1)).isEqualTo(word.width());
    }

    @Test
    void otherScriptsFallBackWithAWarningAndNeverToABlank() {
        for (String text : List.of("海", "\uDBFF\uDFFD")) {
            assertThat(shape(text).warnings()).singleElement().asString().containsAnyOf("stands in", "drawn as a box");
            assertThat(ink(shape(text), 0).getWidth()).isGreaterThan(0.2);
        }
        assertThat(shaper.shape("Sea", "No Such Font", null).warnings())
                .singleElement()
                .asString()
                .contains("No Such Font");
    }

    /** A bundled font that still claims a character but has no outline for it, as a colour emoji font does. */
    private static Asset withBlank(char character) throws IOException {
        try (InputStream in =
                FontLibrary.class.getResourceAsStream("bundled-fonts/Liberation/LiberationSerif-Bold.ttf")) {
            byte[] bytes = in.readAllBytes();
            try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes))) {
                long start = font.getGlyph().getOffset()
                        + font.getIndexToLocation()
                                .getOffsets()[font.getUnicodeCmapLookup().getGlyphId(character)];
                Arrays.fill(bytes, (int) start, (int) start + 12, (byte) 0);
            }
            return Asset.of(bytes);
        }
    }

    @Test
    void aLetterThatAFontClaimsButCannotDrawComesFromAnotherAndIsReported() throws IOException {
        Asset font = withBlank('Q');
        ShapedLine line = shaper.shape("Quay", "Own", font);
        assertThat(ink(line, 0).getWidth()).isGreaterThan(0.2);
        assertThat(line.warnings())
                .containsExactly("In “Quay”, Liberation Serif Bold lacks Q, so Markazi Text stands in.");
        assertThat(shaper.shape("Old Port", "Own", font).warnings()).isEmpty();
    }

    @Test
    void anEmojiLeavesInkAndAWarningWhateverFontsAreInstalled() {
        for (String emoji : List.of("\uD83D\uDC09", "\u2764\uFE0F")) {
            assertThat(shape(emoji).clusters()).hasSize(1);
            assertThat(ink(shape(emoji), 0).getWidth()).isGreaterThan(0.2);
            assertThat(shape(emoji).problems()).hasSize(1);
        }
    }

    @Property(tries = 30, seed = "3")
    void theFootprintCoversTheInkOnAnyArc(@ForAll long seed) {
        var random = new SeededRandom(seed);
        TextBlock text = Maps.SERVICES
                .typesetter()
                .set(
                        "Jagged Quay\nof Wyrms",
                        new LabelStyle(
                                "Alegreya Sans Italic",
                                random.between(8, 30),
                                Colour.WHITE,
                                random.chance(0.5),
                                random.between(0, 1.2)),
                        Maps.STYLE);
        Arc arc = new Arc(new Point(200, 150), random.spread(90), random.spread(6000 / text.width()));
        Footprint footprint = text.footprint(arc, 0.08 * text.em());
        double[] at = new double[6];
        for (PathIterator points = text.outline(arc).getPathIterator(null, 0.01); !points.isDone(); points.next()) {
            if (points.currentSegment(at) != PathIterator.SEG_CLOSE)
                assertThat(footprint.contains(new Point(at[0], at[1]))).isTrue();
        }
    }
}
