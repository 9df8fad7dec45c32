package strandline.io.importing;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import strandline.document.Refusal;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.io.project.Json;
import strandline.style.Colour;

/** Renders an SVG through JSVG. The file is first copied without anything that could reach outside it. */
final class SvgPicture {
    private static final int MAX_CHARACTERS = 32 << 20;
    private static final int TRACING_PX = 2600;
    private static final Set<String> NEVER =
            Set.of("script", "image", "foreignObject", "feImage", "metadata", "animate", "animateTransform", "set");
    private static final Set<String> NOT_SHAPES = Set.of("text", "filter", "marker");

    private SvgPicture() {}

    static BufferedImage render(String text, int side, boolean fillsOnly, ImportRequest request) {
        if (text.length() > MAX_CHARACTERS)
            throw request.refusal("an SVG can be at most " + (MAX_CHARACTERS >> 20) + " MB");
        byte[] clean = cleaned(text, fillsOnly, request).getBytes(StandardCharsets.UTF_8);
        try {
            SVGDocument svg = new SVGLoader()
                    .load(
                            new ByteArrayInputStream(clean),
                            null,
                            LoaderContext.builder()
                                    .externalResourcePolicy(ResourcePolicy.DENY_ALL)
                                    .documentLimits(new DocumentLimits(Json.MAX_DEPTH, 8, 200_000))
                                    .build());
            if (svg == null || !(svg.size().width > 0 && svg.size().height > 0))
                throw request.refusal(
                        "it is not an SVG drawing that can be read, or it repeats its shapes too many times");
            double scale = side / Math.max(svg.size().width, svg.size().height);
            BufferedImage image = new BufferedImage(
                    (int) Math.max(2, svg.size().width * scale),
                    (int) Math.max(2, svg.size().height * scale),
                    BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = image.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            svg.renderWithPlatform(
                    NullPlatformSupport.INSTANCE, graphics, new ViewBox(image.getWidth(), image.getHeight()));
            graphics.dispose();
            return image;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            throw new Refusal(request.source() + ": the SVG drawing is damaged.", e);
        }
    }

    /** From 0 to 1, where shapes are filled. A backdrop that fills the border, and white on a darker shape, are water. */
    static Grid filledShapes(String text, ImportRequest request) {
        BufferedImage image = render(text, TRACING_PX, true, request);
        int[] pixels = Rasteriser.pixels(image);
        Lattice lattice = new Lattice(0.5, 0.5, 1, image.getWidth(), image.getHeight());
        int border = IntStream.range(0, pixels.length)
                .filter(lattice::onBorder)
                .mapToObj(i -> pixels[i])
                .collect(Collectors.groupingBy(argb -> argb, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        boolean backdrop = border >>> 24 == 255
                && Arrays.stream(pixels).allMatch(argb -> argb >>> 24 > 0)
                && Arrays.stream(pixels).anyMatch(argb -> argb != border);
        Colour water = backdrop ? new Colour(border) : Colour.WHITE;
        Grid contrast = Grid.of(lattice, (i, x, y) -> {
            Colour colour = new Colour(pixels[i]);
            return Math.max(
                            Math.abs(colour.red() - water.red()),
                            Math.max(Math.abs(colour.green() - water.green()), Math.abs(colour.blue() - water.blue())))
                    * Math.signum(colour.opacity());
        });
        double strongest = contrast.max();
        return Grid.of(
                lattice,
                (i, x, y) -> (pixels[i] >>> 24)
                        / 255.0
                        * (strongest < 8 ? 1 : Math.min(1, contrast.get(i) / Math.min(60, strongest))));
    }

    private static String cleaned(String text, boolean fillsOnly, ImportRequest request) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        StringWriter copy = new StringWriter();
        try {
            XMLStreamReader in = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(copy);
            int depth = 0;
            int skippedAt = 0;
            while (in.hasNext()) {
                int event = in.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    String name = in.getLocalName().replaceFirst("^svg:", "");
                    if (++depth > Json.MAX_DEPTH)
                        throw request.refusal("it is nested more than " + Json.MAX_DEPTH + " deep");
                    if (depth == 1 && !name.equals("svg")) throw request.refusal("it is XML but not an SVG drawing");
                    if (skippedAt == 0
                            && (NEVER.contains(name) || name.contains(":") || (fillsOnly && NOT_SHAPES.contains(name))))
                        skippedAt = depth;
                    if (skippedAt == 0) copyStart(in, out, name, depth == 1, fillsOnly);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    if (skippedAt == 0) out.writeEndElement();
                    if (skippedAt == depth--) skippedAt = 0;
                } else if (skippedAt == 0
                        && depth > 0
                        && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                    out.writeCharacters(in.getText());
                } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                    throw request.refusal(
                            "it uses the entity &" + in.getLocalName() + ";, and entities are never resolved");
                }
            }
            out.flush();
        } catch (XMLStreamException e) {
            boolean entity = String.valueOf(e.getMessage()).contains("entity");
            throw new Refusal(
                    request.source() + ": "
                            + (entity
                                    ? "it uses an entity, and entities are never resolved"
                                    : "it is not well-formed XML")
                            + (e.getLocation() == null
                                    ? ""
                                    : " (line " + e.getLocation().getLineNumber() + ")") + ".",
                    e);
        }
        return copy.toString();
    }

    private static void copyStart(XMLStreamReader in, XMLStreamWriter out, String name, boolean root, boolean fillsOnly)
            throws XMLStreamException {
        Map<String, String> attributes =
                new LinkedHashMap<>(root ? Map.of("xmlns", "http://www.w3.org/2000/svg") : Map.of());
        for (int i = 0; i < in.getAttributeCount(); i++) {
            String prefix = Objects.requireNonNullElse(in.getAttributePrefix(i), "");
            String key = in.getAttributeLocalName(i).replaceFirst("^xlink:", "");
            String value = in.getAttributeValue(i);
            if (key.equals("href")
                    ? value.startsWith("#")
                    : prefix.isEmpty() && !key.contains(":") && !key.equals("xmlns")) attributes.put(key, value);
        }
        if (fillsOnly) attributes.merge("style", "stroke:none", (own, more) -> own + ";" + more);
        out.writeStartElement(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet())
            out.writeAttribute(attribute.getKey(), attribute.getValue());
    }
}
