package strandline.io.importing.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import strandline.document.Refusal;
import strandline.geometry.Box;
import strandline.io.files.TextFile;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.LayerNameMeaning;
import strandline.io.project.Json;

/** An SVG, read through JSVG. The file is first copied without anything that could reach outside it. */
public final class SvgFile {
    static final int MAX_CHARACTERS = 32 << 20;
    /** A rectangle at this height marks the start or end of a named element, for {@link SvgRecorder}. */
    static final int SIGNAL_Y = -987_654;

    private static final int MOST_SHAPES = 200_000;
    private static final Set<String> NEVER =
            Set.of("script", "image", "foreignObject", "feImage", "metadata", "animate", "animateTransform", "set");
    private static final Set<String> NOT_SHAPES = Set.of("text", "filter", "marker");
    private static final Set<String> DRAWN =
            Set.of("g", "a", "svg", "use", "path", "rect", "circle", "ellipse", "polygon", "polyline", "line");
    private static final Set<String> GROUPS = Set.of("g", "a", "svg", "symbol");
    /** Held here, since a logger that nobody holds forgets its settings. */
    private static final Logger LIBRARY = Logger.getLogger("com.github.weisj.jsvg");

    private final ImportRequest request;
    private final boolean surveyed;
    private final List<String> names = new ArrayList<>();
    private final List<String> layers = new ArrayList<>();
    private final SVGDocument svg;
    private boolean sized;
    private int pictures;
    private int complaints;

    /** A file that is {@code surveyed} for its coast loses its text and effects, and has its named elements marked. */
    public SvgFile(String text, boolean surveyed, ImportRequest request, ImportNotes notes) {
        this.request = request;
        this.surveyed = surveyed;
        if (text.length() > MAX_CHARACTERS)
            throw request.refusal("an SVG can be at most " + (MAX_CHARACTERS >> 20) + " MB");
        byte[] clean = cleaned(text).getBytes(StandardCharsets.UTF_8);
        SVGDocument loaded = quietly(() -> new SVGLoader()
                .load(
                        new ByteArrayInputStream(clean),
                        null,
                        LoaderContext.builder()
                                .externalResourcePolicy(ResourcePolicy.DENY_ALL)
                                .documentLimits(new DocumentLimits(Json.MAX_DEPTH, 8, 3 * MOST_SHAPES))
                                .build()));
        if (loaded == null || !(loaded.size().width > 0 && loaded.size().height > 0))
            throw request.refusal("it is not an SVG drawing that can be read, or it repeats its shapes too many times");
        svg = loaded;
        if (complaints > 0)
            notes.add("Some of the SVG's paths or values are damaged or unknown; each path was read up to its fault.");
        if (pictures > 0)
            notes.add(ImportNotes.counted(pictures, "picture inside the SVG was", "pictures inside the SVG were")
                    + " left out; export a PNG to have them.");
    }

    public static boolean isOne(byte[] bytes) {
        return TextFile.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)))
                .stripLeading()
                .startsWith("<");
    }

    /** The library logs what it cannot read. That is counted, and not printed. */
    private <T> @Nullable T quietly(Supplier<@Nullable T> work) {
        Thread reader = Thread.currentThread();
        Handler counter = new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord record) {
                if (Thread.currentThread().equals(reader)
                        && !String.valueOf(record.getMessage()).startsWith("No node registered")) complaints++;
            }
        };
        LIBRARY.setUseParentHandlers(false);
        LIBRARY.addHandler(counter);
        try {
            return work.get();
        } catch (Refusal | CancellationException own) {
            throw own;
        } catch (RuntimeException e) {
            throw new Refusal(request.source() + ": the SVG drawing is damaged.", e);
        } finally {
            LIBRARY.removeHandler(counter);
        }
    }

    /** The names of its groups near the top, which drawing programs call layers. */
    List<String> layers() {
        return layers.stream().distinct().toList();
    }

    /** Whether it says how large its page is. */
    public boolean isSized() {
        return sized;
    }

    /** The page, with its longer side so many pixels. */
    Box page(int side) {
        double scale = side / Math.max(svg.size().width, svg.size().height);
        return new Box(0, 0, (int) Math.max(2, svg.size().width * scale), (int) Math.max(2, svg.size().height * scale));
    }

    public BufferedImage picture(int side) {
        BufferedImage image =
                new BufferedImage((int) page(side).width(), (int) page(side).height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        render(Output.createForGraphics(graphics), side);
        graphics.dispose();
        return image;
    }

    /** What it draws, in order, in the pixels of {@link #page}. */
    List<SvgRecorder.Stroke> strokes(int side) {
        SvgRecorder recorder = new SvgRecorder(names);
        render(recorder, side);
        if (recorder.strokes().size() > MOST_SHAPES)
            throw request.refusal("it has more than " + MOST_SHAPES + " shapes");
        return recorder.strokes();
    }

    private void render(Output output, int side) {
        quietly(() -> {
            svg.renderWithPlatform(
                    NullPlatformSupport.INSTANCE,
                    output,
                    new ViewBox((float) page(side).width(), (float) page(side).height()));
            return null;
        });
    }

    private String cleaned(String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        StringWriter copy = new StringWriter();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(copy);
            // Illustrator names its namespaces by entities, and we use none of them.
            copy(
                    factory.createXMLStreamReader(
                            new StringReader(text.stripLeading().replaceAll("\"&ns_\\w+;\"", "\"about:none\""))),
                    out);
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

    private record Open(String tag, boolean signalled) {}

    private void copy(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        Deque<Open> open = new ArrayDeque<>();
        int skipped = 0;
        while (in.hasNext()) {
            int event = in.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String tag = in.getLocalName().replaceFirst("^svg:", "");
                if (open.size() + skipped >= Json.MAX_DEPTH - 1)
                    throw request.refusal("it is nested more than " + Json.MAX_DEPTH + " deep");
                if (open.isEmpty() && !tag.equals("svg")) throw request.refusal("it is XML but not an SVG drawing");
                if (skipped == 0 && tag.equals("image")) pictures++;
                if (skipped > 0 || NEVER.contains(tag) || tag.contains(":") || (surveyed && NOT_SHAPES.contains(tag)))
                    skipped++;
                else open.push(start(in, out, tag, open));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (skipped > 0) {
                    skipped--;
                    continue;
                }
                out.writeEndElement();
                if (open.pop().signalled()) signal(out, -1);
            } else if (skipped == 0
                    && !open.isEmpty()
                    && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                out.writeCharacters(in.getText());
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw request.refusal(
                        "it uses the entity &" + in.getLocalName() + ";, and entities are never resolved");
            }
        }
    }

    private Open start(XMLStreamReader in, XMLStreamWriter out, String tag, Deque<Open> open)
            throws XMLStreamException {
        Map<String, String> attributes =
                new LinkedHashMap<>(open.isEmpty() ? Map.of("xmlns", "http://www.w3.org/2000/svg") : Map.of());
        String label = "";
        for (int i = 0; i < in.getAttributeCount(); i++) {
            String prefix = Objects.requireNonNullElse(in.getAttributePrefix(i), "");
            String key = in.getAttributeLocalName(i).replaceFirst("^xlink:", "");
            String value = in.getAttributeValue(i);
            if (key.matches("(.*:)?label|data-name|serif:id")) label = value;
            if (key.equals("href")
                    ? value.startsWith("#")
                    : prefix.isEmpty() && !key.contains(":") && !key.equals("xmlns")) attributes.put(key, value);
        }
        if (open.isEmpty())
            sized = attributes.containsKey("viewBox")
                    || attributes.getOrDefault("width", "%").indexOf('%') < 0;
        String name = label.isEmpty() ? attributes.getOrDefault("id", "") : label;
        if (LayerNameMeaning.of(name).isEmpty()
                && LayerNameMeaning.of(attributes.getOrDefault("class", "")).isPresent())
            name = attributes.getOrDefault("class", "");
        boolean masked = attributes.containsKey("mask")
                || attributes.getOrDefault("style", "").contains("mask:url");
        // A masked slab has the mask's outline, which we do not read.
        if (masked
                && (tag.equals("rect")
                        || LayerNameMeaning.of(name)
                                .filter(LayerNameMeaning.LAND::equals)
                                .isPresent())) name = SvgRecorder.MASKED;
        boolean signalled = surveyed
                && !name.isEmpty()
                && DRAWN.contains(tag)
                && !open.isEmpty()
                && GROUPS.contains(open.element().tag());
        if (signalled) {
            names.add(name);
            signal(out, names.size() - 1);
            if (open.size() <= 3
                    && (tag.equals("g") || open.size() == 1)
                    && !name.matches("(g|path|rect|circle|ellipse|polygon|use)-?\\d[-\\d]*")
                    && !name.equals(SvgRecorder.MASKED)
                    && open.stream().allMatch(outer -> GROUPS.contains(outer.tag()))) layers.add(name);
        }
        if (surveyed && DRAWN.contains(tag)) {
            boolean unseen = attributes.getOrDefault("opacity", "").matches("0(\\.0*)?")
                    || attributes.getOrDefault("style", "").matches("(.*;)?\\s*opacity:\\s*0(\\.0*)?\\s*(;.*)?");
            boolean asked = request.choices().layers().stream().anyMatch(name::equalsIgnoreCase);
            attributes.put(
                    "style",
                    attributes
                                    .getOrDefault("style", "")
                                    .replaceFirst(
                                            "[;\\s]*$",
                                            attributes.getOrDefault("style", "").isBlank() ? "" : ";")
                            + "filter:none;mask:none;opacity:1"
                            + (asked ? ";display:inline" : unseen ? ";display:none" : ""));
            if (open.isEmpty() && !sized) attributes.put("overflow", "visible");
        }
        out.writeStartElement(tag);
        for (Map.Entry<String, String> attribute : attributes.entrySet())
            out.writeAttribute(attribute.getKey(), attribute.getValue());
        return new Open(tag, signalled);
    }

    private static void signal(XMLStreamWriter out, int number) throws XMLStreamException {
        out.writeEmptyElement("rect");
        out.writeAttribute("x", String.valueOf(number));
        out.writeAttribute("y", String.valueOf(SIGNAL_Y));
        out.writeAttribute("width", "1");
        out.writeAttribute("height", "1");
        out.writeAttribute(
                "style",
                "fill:#000;fill-opacity:1;stroke:none;visibility:visible;display:inline;opacity:1;filter:none;mask:none");
    }
}
