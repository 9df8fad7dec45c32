package strandline.io.export.pdf;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import strandline.common.Scalars;
import strandline.draw.Mark;
import strandline.draw.art.CustomSymbol;
import strandline.geometry.Box;
import strandline.style.Colour;

/** Turns marks into a PDF content stream whose unit is the millimetre, y down. */
final class PdfMarkWriter {
    private final PDDocument document;
    private final PDResources resources = new PDResources();
    private final PdfTextLayer textLayer;
    private final StringBuilder content = new StringBuilder("1 J 1 j\n");
    private final Map<Integer, COSName> opacities = new HashMap<>();
    private final Map<CustomSymbol, COSName> pictures = new HashMap<>();
    private String state = "";

    PdfMarkWriter(PDDocument document) {
        this.document = document;
        textLayer = new PdfTextLayer(document, resources);
    }

    PDResources resources() {
        return resources;
    }

    /** Appends numbers and then an operator. */
    PdfMarkWriter op(String operator, double... operands) {
        for (double operand : operands) Scalars.appendRounded(content, operand).append(' ');
        content.append(operator).append('\n');
        // Restoring the graphics state also restores the colour.
        if (operator.endsWith("Q")) state = "";
        return this;
    }

    /** A transform, which needs more digits than a coordinate does. */
    PdfMarkWriter transform(double... matrix) {
        return op(Arrays.stream(matrix)
                        .mapToObj(value -> Scalars.plain(Math.rint(value * 1e7) / 1e7))
                        .collect(Collectors.joining(" "))
                + " cm");
    }

    PdfMarkWriter clip(Box box) {
        return op("re W n", box.minX(), box.minY(), box.width(), box.height());
    }

    void image(PDImageXObject image, Box box) {
        COSName name = resources.add(image);
        use(Colour.WHITE, "rg");
        op("q").transform(box.width(), 0, 0, -box.height(), box.minX(), box.maxY())
                .op("/" + name.getName() + " Do Q");
    }

    void mark(Mark mark) throws IOException {
        if (mark instanceof Mark.Picture picture) {
            picture(picture.art(), picture.bounds());
        } else if (mark instanceof Mark.Fill fill) {
            fill(fill.path(), fill.colour());
        } else if (mark instanceof Mark.Text text) {
            fill(text.outline().get(), text.colour());
            text.text()
                    .baselines(text.arc())
                    .forEach(line -> op(textLayer.invisible(line, text.text().em())));
        } else if (mark instanceof Mark.Stroke stroke
                && stroke.pen().draws()
                && stroke.path().getCurrentPoint() != null) {
            use(
                    stroke.pen().colour(),
                    "RG " + Scalars.plain(Scalars.rounded(stroke.pen().width())) + " w");
            path(stroke.path());
            op("S");
        }
    }

    /** Each picture is stored once, however often it is drawn. */
    private void picture(CustomSymbol art, Box box) throws IOException {
        COSName name = pictures.get(art);
        if (name == null)
            name = art.isVector()
                    ? resources.add(form(art))
                    : resources.add(LosslessFactory.createFromImage(document, art.image()));
        pictures.put(art, name);
        use(Colour.WHITE, "rg");
        if (art.isVector())
            op("q").transform(
                            box.width() / CustomSymbol.WIDTH,
                            0,
                            0,
                            box.width() / CustomSymbol.WIDTH,
                            box.minX(),
                            box.minY());
        else op("q").transform(box.width(), 0, 0, -box.height(), box.minX(), box.maxY());
        op("/" + name.getName() + " Do Q");
    }

    private PDFormXObject form(CustomSymbol art) throws IOException {
        PdfMarkWriter ink = new PdfMarkWriter(document).marks(List.copyOf(art.fills()));
        PDFormXObject form = new PDFormXObject(ink.finish());
        form.setResources(ink.resources());
        form.setBBox(new PDRectangle(CustomSymbol.WIDTH, (float) (art.aspect() * CustomSymbol.WIDTH)));
        return form;
    }

    PdfMarkWriter marks(List<Mark> marks) {
        try {
            for (Mark mark : marks) mark(mark);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    private void fill(Path2D path, Colour colour) {
        if (!colour.isVisible() || path.getCurrentPoint() == null) return;
        use(colour, "rg");
        path(path);
        op("f");
    }

    private void use(Colour colour, String operators) {
        if (state.equals(colour + operators)) return;
        COSName opacity = opacities.computeIfAbsent(colour.alpha(), alpha -> {
            PDExtendedGraphicsState graphics = new PDExtendedGraphicsState();
            graphics.setStrokingAlphaConstant(alpha / 255f);
            graphics.setNonStrokingAlphaConstant(alpha / 255f);
            return resources.add(graphics);
        });
        op("/" + opacity.getName() + " gs")
                .op(operators, colour.red() / 255.0, colour.green() / 255.0, colour.blue() / 255.0);
        state = colour + operators;
    }

    void path(Path2D path) {
        double[] c = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(c);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> op("m", c[0], c[1]);
                case PathIterator.SEG_LINETO -> op("l", c[0], c[1]);
                case PathIterator.SEG_QUADTO ->
                    op(
                            "c",
                            (x + 2 * c[0]) / 3,
                            (y + 2 * c[1]) / 3,
                            (c[2] + 2 * c[0]) / 3,
                            (c[3] + 2 * c[1]) / 3,
                            c[2],
                            c[3]);
                case PathIterator.SEG_CUBICTO -> op("c", c);
                default -> op("h");
            }
            int end = kind == PathIterator.SEG_QUADTO ? 2 : kind == PathIterator.SEG_CUBICTO ? 4 : 0;
            x = c[end];
            y = c[end + 1];
        }
    }

    /** The finished stream; nothing may be drawn after this. */
    PDStream finish() throws IOException {
        textLayer.finish();
        return new PDStream(
                document,
                new ByteArrayInputStream(content.toString().getBytes(StandardCharsets.US_ASCII)),
                COSName.FLATE_DECODE);
    }
}
