package strandline.io.export.web;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.draw.art.CustomSymbol;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.io.export.ExportOptions;
import strandline.io.export.raster.WashImages;
import strandline.style.Colour;
import strandline.style.LabelStyle;
import strandline.style.Pen;
import strandline.style.text.TextBlock;

/**
 * Writes SVG in millimetres, with a named group for each layer, and within those for places, roads, rivers and names. Text is drawn as outlines, so it needs no font, and
 * lies under them as unseen text, so it can be found and read; or else it is real text.
 */
public final class SvgWriter {
    private final XMLStreamWriter xml;
    private final Map<CustomSymbol, String> pictures = new HashMap<>();

    private final MapDocument map;
    private final boolean editable;
    private final Map<String, Integer> uses = new HashMap<>();

    private SvgWriter(XMLStreamWriter xml, MapDocument map, boolean editable) {
        this.xml = xml;
        this.map = map;
        this.editable = editable;
    }

    public static void write(
            Drawing drawing, MapDocument map, ExportOptions options, DoubleConsumer progress, OutputStream out)
            throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            new SvgWriter(xml, map, options.finish().editableText()).document(drawing, map.title(), options, progress);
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
            layer(drawing, group, options.pixels().dpi() * enlarge, progress);
            close("");
        }
        xml.writeEndDocument();
    }

    private void layer(Drawing drawing, Drawing.Group group, double dpi, DoubleConsumer progress)
            throws XMLStreamException {
        Box sheet = drawing.sheet();
        List<Mark> marks = group.meeting(sheet);
        // A halo is a stroke of its name's outline, and would be left behind when the name is retyped.
        IdentityHashMap<Path2D, Pen> halos = new IdentityHashMap<>();
        if (editable && group.name().equals(LayerId.LABELS.keyword()))
            marks.stream()
                    .filter(Mark.Stroke.class::isInstance)
                    .map(Mark.Stroke.class::cast)
                    .forEach(halo -> halos.put(halo.path(), halo.pen()));
        ItemId owner = null;
        for (Mark mark : marks) {
            if (mark instanceof Mark.Stroke stroke && halos.containsKey(stroke.path())) continue;
            ItemId next = drawing.owners().get(mark);
            if (owner != null && !owner.equals(next)) close("");
            if (next != null && !next.equals(owner))
                named(next.text(), map.info(next.whole()).plainName());
            owner = next;
            if (mark instanceof Mark.Text text) {
                named("text", Label.onOneLine(text.text().text()));
                if (editable) typed(text, halos.get(text.outline().get()));
                else mark(text);
                close("");
            } else if (mark instanceof Mark.Wash wash) {
                for (WashImages.Piece piece : WashImages.of(wash, sheet.intersection(wash.bounds()), dpi, progress))
                    image(piece.box(), "jpeg", piece.jpeg());
            } else {
                mark(mark);
            }
        }
        if (owner != null) close("");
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

    /** Opens a group that a drawing program lists under a feature's name. */
    private void named(String id, String name) throws XMLStreamException {
        String stem = (name.isEmpty() ? id : id + "-" + name)
                .replaceAll("[^\\p{L}\\d.-]+", "_")
                .replaceFirst("^(?=[^\\p{L}])", "_");
        int use = uses.merge(stem, 1, Integer::sum);
        open(
                "g",
                "id",
                Normalizer.normalize(stem, Normalizer.Form.NFD).replaceAll("[^\\w.-]", "") + "-" + uses.size()
                        + (use == 1 ? "" : "." + use),
                "inkscape:label",
                (name.isEmpty() ? id : name).replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "));
    }

    /** Real text, on a path where it is bent. */
    private void typed(Mark.Text text, @Nullable Pen halo) throws XMLStreamException {
        LabelStyle lettering = text.text().lettering();
        Arc arc = text.arc();
        for (TextBlock.Baseline line : text.text().baselines(arc)) {
            String path = "baseline-" + uses.merge("baseline", 1, Integer::sum);
            Point chord = line.to().minus(line.from());
            boolean bent = Math.abs(arc.bend()) > 0.5;
            if (bent) {
                open("defs");
                // A whole half circle, so that a longer name has room.
                Point centre = arc.point(0, 100 / Math.toRadians(-arc.bend()));
                double radius = line.from().distance(centre);
                Point half = chord.unit().times(radius);
                empty(
                        "path",
                        "id",
                        path,
                        "d",
                        "M" + number(centre.x() - half.x()) + " " + number(centre.y() - half.y()) + "A" + number(radius)
                                + " " + number(radius) + " 0 0 " + (arc.bend() > 0 ? "1 " : "0 ")
                                + number(centre.x() + half.x()) + " " + number(centre.y() + half.y()));
                close("");
            }
            String face = lettering.font();
            open(
                    "text",
                    "font-family",
                    "'" + face.replaceAll("(?i) (bold|medium|italic|regular)\\b|['\\\\\\p{Cc}]", "") + "', serif",
                    "font-weight",
                    face.contains("Bold") ? "bold" : face.contains("Medium") ? "500" : "normal",
                    "font-style",
                    face.contains("Italic") ? "italic" : "normal",
                    "font-size",
                    number(text.text().em()),
                    "letter-spacing",
                    number(lettering.spacing() * text.text().em()),
                    "text-anchor",
                    "middle",
                    "fill",
                    text.colour().hex(),
                    "fill-opacity",
                    number(text.colour().opacity()));
            if (halo != null)
                attributes(
                        "stroke",
                        halo.colour().hex(),
                        "stroke-opacity",
                        number(halo.colour().opacity()),
                        "stroke-width",
                        number(halo.width()),
                        "paint-order",
                        "stroke");
            Point middle = line.from().towards(line.to(), 0.5);
            if (bent) {
                xml.writeStartElement("textPath");
                attributes("xlink:href", "#" + path, "startOffset", "50%");
            } else {
                attributes(
                        "transform",
                        "translate(" + number(middle.x()) + " " + number(middle.y()) + ") rotate("
                                + number(Math.toDegrees(chord.angle())) + ")");
            }
            close(lettering.capitals() ? line.text().toUpperCase(Locale.ROOT) : line.text());
            if (bent) close("");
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
    private void picture(CustomSymbol art, Box box) throws XMLStreamException {
        if (pictures.putIfAbsent(art, "picture-" + pictures.size()) == null) {
            xml.writeStartElement("defs");
            xml.writeStartElement("g");
            xml.writeAttribute("id", pictures.get(art));
            for (Mark.Fill fill : art.fills()) fill(fill.path(), fill.colour());
            if (!art.isVector())
                image(
                        new Box(0, 0, CustomSymbol.WIDTH, art.aspect() * CustomSymbol.WIDTH),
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
                        + Scalars.plain(Math.rint(1e7 * box.width() / CustomSymbol.WIDTH) / 1e7) + ")");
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
