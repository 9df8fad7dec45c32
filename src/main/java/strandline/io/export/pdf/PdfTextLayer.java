package strandline.io.export.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import strandline.common.Scalars;
import strandline.geometry.Point;
import strandline.style.text.TextBlock;

/**
 * Makes labels searchable. What is seen are the shaped outlines, exactly as on screen; under each line lies its text
 * in an embedded font of blank glyphs. Viewers cannot join separately turned letters into words, so the hidden line
 * is straight and square to the page, and it works for any script because it needs no real font.
 */
final class PdfTextLayer {
    private static final int CODES = 255;

    private final PDDocument document;
    private final PDResources resources;
    private final List<Integer> characters = new ArrayList<>();

    PdfTextLayer(PDDocument document, PDResources resources) {
        this.document = document;
        this.resources = resources;
    }

    /** The operators that lay a line's text along its baseline. */
    String invisible(TextBlock.Baseline line, double em) {
        int[] text = visualOrder(line.text());
        if (text.length == 0) return "";
        Point chord = line.to().minus(line.from());
        Point run = Math.abs(chord.x()) >= Math.abs(chord.y()) ? new Point(chord.x(), 0) : new Point(0, chord.y());
        Point start = line.from().towards(line.to(), 0.5).minus(run.times(0.5));
        // Each blank glyph is half an em wide. Very wide ones would be read as separate words.
        double height = Math.max(em, run.length() / text.length);
        Point along = run.times(2.0 / text.length);
        Point up = run.unit().outward().times(height);
        StringBuilder operators = new StringBuilder("BT ");
        for (double value : new double[] {along.x(), along.y(), up.x(), up.y(), start.x(), start.y()})
            Scalars.appendRounded(operators, value).append(' ');
        operators.append("Tm");
        int font = -1;
        for (int character : text) {
            if (!characters.contains(character)) characters.add(character);
            int index = characters.indexOf(character);
            if (index / CODES != font)
                operators
                        .append(font < 0 ? "" : "> Tj")
                        .append(" /Text")
                        .append(index / CODES)
                        .append(" 1 Tf <");
            font = index / CODES;
            operators.append(HexFormat.of().toHexDigits((byte) (index % CODES + 1)));
        }
        return operators.append("> Tj ET").toString();
    }

    /** PDF holds text as it is seen, and viewers turn right-to-left runs back. */
    private static int[] visualOrder(String text) {
        Integer[] points = text.codePoints().boxed().toArray(Integer[]::new);
        if (points.length == 0) return new int[0];
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[points.length];
        for (int i = 0; i < points.length; i++) levels[i] = (byte) bidi.getLevelAt(text.offsetByCodePoints(0, i));
        Bidi.reorderVisually(levels, 0, points, 0, points.length);
        return Arrays.stream(points).mapToInt(Integer::intValue).toArray();
    }

    void finish() throws IOException {
        for (int first = 0; first < characters.size(); first += CODES) {
            resources.put(
                    COSName.getPDFName("Text" + first / CODES),
                    font(characters.subList(first, Math.min(characters.size(), first + CODES))));
        }
    }

    private PDType3Font font(List<Integer> used) throws IOException {
        COSDictionary glyphs = new COSDictionary();
        COSArray names = new COSArray();
        COSArray widths = new COSArray();
        names.add(COSInteger.ONE);
        COSStream blank = stream("500 0 0 -200 500 800 d1");
        StringBuilder unicode = new StringBuilder(
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Blank def /CMapType 2 def\n1 begincodespacerange <00> <ff> endcodespacerange\n");
        for (int i = 0; i < used.size(); i++) {
            String utf16 =
                    HexFormat.of().formatHex(Character.toString(used.get(i)).getBytes(StandardCharsets.UTF_16BE));
            names.add(COSName.getPDFName("c" + utf16));
            glyphs.setItem("c" + utf16, blank);
            widths.add(COSInteger.get(500));
            unicode.append("1 beginbfchar <")
                    .append(HexFormat.of().toHexDigits((byte) (i + 1)))
                    .append("> <")
                    .append(utf16)
                    .append("> endbfchar\n");
        }
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setName(COSName.NAME, "StrandlineText");
        font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -200, 500, 1000));
        font.setItem(
                COSName.FONT_MATRIX,
                org.apache.pdfbox.util.Matrix.getScaleInstance(0.001f, 0.001f).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 1);
        font.setInt(COSName.LAST_CHAR, used.size());
        font.setItem(COSName.WIDTHS, widths);
        font.setItem(
                COSName.TO_UNICODE, stream(unicode + "endcmap CMapName currentdict /CMap defineresource pop end end"));
        return new PDType3Font(font);
    }

    private COSStream stream(String text) throws IOException {
        return new PDStream(
                        document,
                        new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)),
                        COSName.FLATE_DECODE)
                .getCOSObject();
    }
}
