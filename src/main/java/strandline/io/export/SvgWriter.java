package strandline.io.export;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import strandline.document.Keyword;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.draw.art.Artwork;
import strandline.geometry.Box;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.Colour;
import strandline.style.text.TextBlock;

/**
 * Writes SVG in millimetres, with a named group for each layer. Text is drawn as outlines, so it needs no font, and
 * lies under them as unseen text, so it can be found and read.
 */
final class SvgWriter {
    private final XMLStreamWriter xml;
    private final Map<Artwork, String> pictures = new HashMap<>();

    private SvgWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(Drawing drawing, String title, ExportOptions options, DoubleConsumer progress, OutputStream out)
            throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            new SvgWriter(xml).document(drawing, title, options, progress);
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void document(Drawing drawing, String title, ExportOptions options, DoubleConsumer progress)
            throws XMLStreamException {
        Box sheet = drawing.sheet();
        double enlarge = options.extract().enlarge();
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                "svg",
                "width",
                number(sheet.width() * enlarge) + "mm",
                "height",
                number(sheet.height() * enlarge) + "mm",
                "viewBox",
                "0 0 " + number(sheet.width()) + " " + number(sheet.height()),
                "xmlns",
                "http://www.w3.org/2000/svg",
                "xmlns:xlink",
                "http://www.w3.org/1999/xlink",
                "xmlns:inkscape",
                "http://www.inkscape.org/namespaces/inkscape",
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round");
        open("title");
        close(title);
        for (Drawing.Group group : drawing.groups()) {
            Parallel.stopIfCancelled();
            Box clip = Objects.requireNonNullElse(group.clip(), sheet).intersection(sheet);
            open("clipPath", "id", group.name() + "-clip");
            empty(
                    "rect",
                    "x",
                    number(clip.minX()),
                    "y",
                    number(clip.minY()),
                    "width",
                    number(clip.width()),
                    "height",
                    number(clip.height()));
            close("");
            open(
                    "g",
                    "id",
                    group.name(),
                    "inkscape:groupmode",
                    "layer",
                    "inkscape:label",
                    Keyword.title(group.name()),
                    "clip-path",
                    "url(#" + group.name() + "-clip)");
            for (Mark mark : group.meeting(sheet)) {
                if (mark instanceof Mark.Wash wash) {
                    for (WashImages.Piece piece : WashImages.of(
                            wash,
                            sheet.intersection(wash.bounds()),
                            options.pixels().dpi() * enlarge,
                            progress)) image(piece.box(), "jpeg", piece.jpeg());
                } else {
                    mark(mark);
                }
            }
            close("");
        }
        xml.writeEndDocument();
    }

    private void mark(Mark mark) throws XMLStreamException {
        if (mark instanceof Mark.Fill fill) {
            fill(fill.path(), fill.colour());
        } else if (mark instanceof Mark.Picture picture) {
            picture(picture.art(), picture.bounds());
        } else if (mark instanceof Mark.Stroke stroke
                && stroke.pen().draws()
                && stroke.path().getCurrentPoint() != null) {
            empty(
                    "path",
                    "fill",
                    "none",
                    "stroke",
                    stroke.pen().colour().hex(),
                    "stroke-width",
                    number(stroke.pen().width()),
                    "d",
                    data(stroke.path()));
            if (stroke.pen().colour().alpha() < 255)
                xml.writeAttribute(
                        "stroke-opacity", number(stroke.pen().colour().opacity()));
        } else if (mark instanceof Mark.Text text) {
            fill(text.outline().get(), text.colour());
            for (TextBlock.Baseline line : text.text().baselines(text.arc())) {
                Point run = line.to().minus(line.from());
                open(
                        "text",
                        "fill-opacity",
                        "0",
                        "font-size",
                        number(text.text().em()),
                        "textLength",
                        number(run.length()),
                        "lengthAdjust",
                        "spacingAndGlyphs",
                        "transform",
                        "translate(" + number(line.from().x()) + " "
                                + number(line.from().y()) + ") rotate(" + number(Math.toDegrees(run.angle())) + ")");
                close(line.text());
            }
        }
    }

    private void fill(Path2D path, Colour colour) throws XMLStreamException {
        if (path.getCurrentPoint() == null) return;
        empty("path", "fill", colour.hex(), "d", data(path));
        if (colour.alpha() < 255) xml.writeAttribute("fill-opacity", number(colour.opacity()));
    }

    private void image(Box box, String type, byte[] bytes) throws XMLStreamException {
        empty(
                "image",
                "x",
                number(box.minX()),
                "y",
                number(box.minY()),
                "width",
                number(box.width()),
                "height",
                number(box.height()),
                "preserveAspectRatio",
                "none",
                "xlink:href",
                "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes));
    }

    /** Each picture is defined where it is first drawn, and then used again. */
    private void picture(Artwork art, Box box) throws XMLStreamException {
        if (pictures.putIfAbsent(art, "picture-" + pictures.size()) == null) {
            xml.writeStartElement("defs");
            xml.writeStartElement("g");
            xml.writeAttribute("id", pictures.get(art));
            for (Mark.Fill fill : art.fills()) fill(fill.path(), fill.colour());
            if (!art.isVector())
                image(
                        new Box(0, 0, Artwork.WIDTH, art.aspect() * Artwork.WIDTH),
                        "png",
                        art.asset().bytes());
            xml.writeEndElement();
            xml.writeEndElement();
        }
        empty(
                "use",
                "xlink:href",
                "#" + pictures.get(art),
                "transform",
                "translate(" + number(box.minX()) + " " + number(box.minY()) + ") scale("
                        + Scalars.plain(Math.rint(1e7 * box.width() / Artwork.WIDTH) / 1e7) + ")");
    }

    private static String data(Path2D path) {
        StringBuilder data = new StringBuilder();
        double[] c = new double[6];
        for (PathIterator segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(c);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; i < (kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind)); i++)
                Scalars.appendRounded(i == 0 ? data : data.append(' '), c[i]);
        }
        return data.toString();
    }

    private static String number(double value) {
        return Scalars.appendRounded(new StringBuilder(), value).toString();
    }

    private void open(String name, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
        attributes(attributes);
    }

    private void empty(String name, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeEmptyElement(name);
        attributes(attributes);
    }

    private void attributes(String... pairs) throws XMLStreamException {
        for (int i = 0; i < pairs.length; i += 2) xml.writeAttribute(pairs[i], pairs[i + 1]);
    }

    /** Ends an element with some text, less any character that XML cannot hold. */
    private void close(String text) throws XMLStreamException {
        xml.writeCharacters(text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "));
        xml.writeEndElement();
    }
}
