package strandline.draw.art;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.style.Asset;
import strandline.style.Colour;
import strandline.style.SymbolLook;

/** One of the mapmaker's own pictures, decoded: pixels from a PNG, or fills from a flat SVG. Safe to share between threads. */
public final class CustomSymbol {
    /** A flat SVG is this wide, and holds nothing but paths of absolute commands, each filled by the non-zero rule. */
    public static final int WIDTH = 1000;

    private static final int MAX_SIDE_PX = 4096;
    /** Dragging a slider asks for a new variant at every step. */
    private static final int MOST_VARIANTS = 64;

    private static final Pattern HEIGHT = Pattern.compile("<svg [^>]{0,99}viewBox=\"0 0 1000 (\\d{1,6})\"");
    private static final Pattern FILL =
            Pattern.compile("<path fill=\"(#\\p{XDigit}{6})\" fill-opacity=\"([01](?:\\.\\d++)?)\" d=\"([^\"]*+)\"");

    private final Asset asset;
    private final double aspect;
    private final List<Mark.Fill> fills;
    /** Each half as wide as the one before, since bilinear scaling alone would skip pixels. */
    private final List<BufferedImage> levels = new ArrayList<>();

    private final Map<SymbolLook, CustomSymbol> variants = new ConcurrentHashMap<>();

    private CustomSymbol(Asset asset, double aspect, List<Mark.Fill> fills) {
        this.asset = asset;
        this.aspect = aspect;
        this.fills = fills;
    }

    /** Empty if it is damaged. */
    public static Optional<CustomSymbol> of(Asset asset) {
        try {
            byte[] bytes = asset.bytes();
            return bytes.length > 0 && bytes[0] == '<'
                    ? vector(asset, new String(bytes, StandardCharsets.UTF_8))
                    : raster(asset, bytes);
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<CustomSymbol> raster(Asset asset, byte[] png) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try {
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE_PX) return Optional.empty();
            BufferedImage image = reader.read(0);
            CustomSymbol art = new CustomSymbol(asset, (double) image.getHeight() / image.getWidth(), List.of());
            art.levels.add(image);
            while (Math.min(image.getWidth(), image.getHeight()) >= 4) {
                image = halved(image);
                art.levels.add(image);
            }
            return Optional.of(art);
        } finally {
            reader.dispose();
        }
    }

    private static BufferedImage halved(BufferedImage image) {
        BufferedImage half =
                new BufferedImage(image.getWidth() / 2, image.getHeight() / 2, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = half.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
        graphics.dispose();
        return half;
    }

    private static Optional<CustomSymbol> vector(Asset asset, String text) {
        Matcher height = HEIGHT.matcher(text);
        if (!height.lookingAt()) return Optional.empty();
        return Optional.of(new CustomSymbol(
                asset,
                Math.max(1, Double.parseDouble(height.group(1))) / WIDTH,
                FILL.matcher(text)
                        .results()
                        .map(found -> Mark.Fill.of(
                                path(found.group(3)),
                                Colour.parse(found.group(1)).faded(Math.min(1, Double.parseDouble(found.group(2))))))
                        .toList()));
    }

    private static Path2D path(String data) {
        Path2D path = new Path2D.Float();
        for (String command : data.split("(?=[MLQCZ])", -1)) {
            double[] c = Arrays.stream(
                            command.substring(Math.min(1, command.length())).split(" ", -1))
                    .filter(number -> !number.isEmpty())
                    .mapToDouble(number -> Limits.check("a coordinate", Double.parseDouble(number), -1e6, 1e6))
                    .toArray();
            switch (command.isEmpty() ? ' ' : command.charAt(0)) {
                case 'M' -> path.moveTo(c[0], c[1]);
                case 'L' -> path.lineTo(c[0], c[1]);
                case 'Q' -> path.quadTo(c[0], c[1], c[2], c[3]);
                case 'C' -> path.curveTo(c[0], c[1], c[2], c[3], c[4], c[5]);
                case 'Z' -> path.closePath();
                default -> {}
            }
        }
        return path;
    }

    /** The flat SVG of fills that lie in a box {@link #WIDTH} wide. */
    public static Asset flat(List<Mark.Fill> fills, double height) {
        StringBuilder text = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + WIDTH + " "
                + Math.round(Scalars.clamp(height, 1, 999_999)) + "\">");
        double[] c = new double[6];
        for (Mark.Fill fill : fills) {
            text.append("\n<path fill=\"")
                    .append(fill.colour().opaque().hex())
                    .append("\" fill-opacity=\"")
                    .append(Scalars.plain(Scalars.rounded(fill.colour().opacity())))
                    .append("\" d=\"");
            for (PathIterator path = fill.path().getPathIterator(null); !path.isDone(); path.next()) {
                int kind = path.currentSegment(c);
                text.append("MLQCZ".charAt(kind));
                for (int i = 0; i < (kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind)); i++)
                    text.append(i == 0 ? "" : " ").append(Scalars.plain(Math.rint(10 * c[i]) / 10));
            }
            text.append("\"/>");
        }
        return Asset.of(text.append("</svg>").toString().getBytes(StandardCharsets.UTF_8));
    }

    /** A flipped, turned and tinted copy, which fills the upright box around the turned picture. */
    public CustomSymbol with(SymbolLook look) {
        if (variants.size() > MOST_VARIANTS) variants.clear();
        return variants.computeIfAbsent(
                look,
                key -> of(isVector() ? vectorWith(look) : rasterWith(look)).orElse(this));
    }

    /** Turns a box, and then fits the result to a width with its corner at zero. */
    private static AffineTransform fitting(SymbolLook look, Box box, double width) {
        Box turned = look.bounds(box);
        AffineTransform transform = AffineTransform.getScaleInstance(width / turned.width(), width / turned.width());
        transform.translate(-turned.minX(), -turned.minY());
        transform.concatenate(Java2dPaths.transform(look.motion(box)));
        return transform;
    }

    private Asset vectorWith(SymbolLook look) {
        Box box = new Box(0, 0, WIDTH, aspect * WIDTH);
        AffineTransform transform = fitting(look, box, WIDTH);
        return flat(
                fills.stream()
                        .map(fill -> Mark.Fill.of(new Path2D.Float(fill.path(), transform), look.tinted(fill.colour())))
                        .toList(),
                WIDTH * look.bounds(box).height() / look.bounds(box).width());
    }

    private Asset rasterWith(SymbolLook look) {
        Box box = new Box(0, 0, image().getWidth(), image().getHeight());
        Box turned = look.bounds(box);
        double scale = Math.min(1, MAX_SIDE_PX / turned.longSide());
        BufferedImage copy = new BufferedImage(
                (int) Math.max(1, Math.round(scale * turned.width())),
                (int) Math.max(1, Math.round(scale * turned.height())),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = copy.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image(), fitting(look, box, copy.getWidth()), null);
        graphics.dispose();
        int[] pixels = ((DataBufferInt) copy.getRaster().getDataBuffer()).getData();
        Arrays.setAll(pixels, i -> look.tinted(new Colour(pixels[i])).argb());
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(copy, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Asset.of(png.toByteArray());
    }

    public Asset asset() {
        return asset;
    }

    /** Its height over its width. */
    public double aspect() {
        return aspect;
    }

    public boolean isVector() {
        return levels.isEmpty();
    }

    /** In units of which it is {@link #WIDTH} wide. */
    public List<Mark.Fill> fills() {
        return fills;
    }

    public BufferedImage image() {
        return levels.get(0);
    }

    /** Stretches it to a box, in the graphics' own units. */
    public void paint(Graphics2D graphics, Box box) {
        if (isVector()) {
            AffineTransform before = graphics.getTransform();
            graphics.transform(new AffineTransform(
                    box.width() / WIDTH, 0, 0, box.height() / (aspect * WIDTH), box.minX(), box.minY()));
            for (Mark.Fill fill : fills) {
                graphics.setColor(new Color(fill.colour().argb(), true));
                graphics.fill(fill.path());
            }
            graphics.setTransform(before);
            return;
        }
        double pixels = box.width() * Math.sqrt(Math.abs(graphics.getTransform().getDeterminant()));
        BufferedImage image = levels.stream()
                .filter(level -> level.getWidth() < 2 * pixels)
                .findFirst()
                .orElse(levels.get(levels.size() - 1));
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(
                image,
                new AffineTransform(
                        box.width() / image.getWidth(), 0, 0, box.height() / image.getHeight(), box.minX(), box.minY()),
                null);
    }

    /** With its longer side so many pixels. */
    public BufferedImage thumbnail(int side) {
        double width = side / Math.max(1, aspect);
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, width), (int) Math.max(1, width * aspect), BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        paint(graphics, new Box(0, 0, image.getWidth(), image.getHeight()));
        graphics.dispose();
        return image;
    }
}
