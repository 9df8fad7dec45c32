package strandline.io.importing.art;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.sheet.Underlay;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.io.files.TextFile;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.raster.PictureFile;
import strandline.io.importing.svg.SvgFile;
import strandline.io.importing.svg.SvgFlattener;
import strandline.style.Asset;
import strandline.style.AssetStore;
import strandline.style.Colour;
import strandline.style.ColourStop;
import strandline.style.CoverKind;
import strandline.style.Style;
import strandline.style.text.FontLibrary;

/** Symbols, fonts and underlays, copied into the project so that it opens the same anywhere. */
public final class AssetImport {
    /** Enough for a symbol 85 mm wide at 300 dpi. */
    private static final int SYMBOL_PX = 1024;

    private static final int UNDERLAY_PX = 2400;

    private AssetImport() {}

    public static MapDocument withAsset(ImportRequest request, ImportNotes notes) {
        MapDocument map = request.base();
        byte[] bytes = TextFile.bytes(request.file(), Asset.MAX_BYTES);
        if (request.kind() == ImportKind.FONT) {
            Asset font = Asset.of(bytes);
            String name = FontLibrary.nameOf(font).orElseThrow(() -> request.refusal("it is not a TTF or OTF font"));
            notes.add("The font '" + name + "' can now be chosen for labels and styles.");
            return map.with(map.style().adding(new AssetStore(Map.of(name, font), Map.of())));
        }
        Asset symbol = symbol(bytes, SYMBOL_PX, colour -> colour, false, request, notes);
        String name = freeName(request.stem(), map, Set.of());
        notes.add("The symbol '" + name + "' can now be placed with the Symbol tool, or given to a place.");
        return map.with(map.style().adding(new AssetStore(Map.of(), Map.of(name, symbol))));
    }

    static String freeName(String stem, MapDocument map, Set<String> taken) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> stem + (n == 1 ? "" : " " + n))
                .filter(free -> !map.style().art().containsKey(free)
                        && !taken.contains(free)
                        && !Keyword.all(CoverKind.class).contains(free))
                .findFirst()
                .orElseThrow();
    }

    /** Fills if it is an SVG that they can show, and otherwise a PNG. Line art that is {@code backed} hides what stands behind it. */
    static Asset symbol(
            byte[] bytes,
            int side,
            UnaryOperator<Colour> recolour,
            boolean backed,
            ImportRequest request,
            ImportNotes notes) {
        BufferedImage image;
        if (SvgFile.isOne(bytes)) {
            SvgFile svg = new SvgFile(TextFile.decode(bytes), false, request, notes);
            Optional<Asset> flat = SvgFlattener.of(svg, recolour);
            if (flat.isPresent()) return flat.get();
            notes.add("An SVG with masks, filters or patterns was stored as pixels.");
            image = svg.picture(side);
        } else {
            image = PictureFile.of(bytes, request).upright(side, false);
        }
        int[] pixels = Rasteriser.pixels(image);
        Arrays.setAll(pixels, i -> recolour.apply(new Colour(pixels[i])).argb());
        if (backed) back(pixels, image.getWidth(), ground(request.base().style()));
        return encoded(image, "png");
    }

    /** The colour of low land. */
    static Colour ground(Style style) {
        return new Colour(style.land().tints().stream()
                .findFirst()
                .map(ColourStop::colour)
                .orElse(Colour.NONE)
                .over(style.paper().colour().opaque().argb(), 1));
    }

    /** Fills what has ink above it and to both sides. */
    private static void back(int[] pixels, int width, Colour ground) {
        boolean[] roofed = new boolean[width];
        for (int start = 0; start < pixels.length; start += width) {
            int row = start;
            IntSummaryStatistics inked = IntStream.range(0, width)
                    .filter(x -> pixels[row + x] >>> 24 > 128)
                    .summaryStatistics();
            for (int x = 0; x < width; x++) {
                boolean ink = pixels[row + x] >>> 24 > 128;
                if (roofed[x] && x > inked.getMin() && x < inked.getMax())
                    pixels[row + x] = new Colour(pixels[row + x]).over(ground.argb(), 1);
                roofed[x] |= ink;
            }
        }
    }

    public static MapDocument withUnderlay(MapDocument map, ImportRequest request) {
        BufferedImage image = PictureFile.read(request).upright(UNDERLAY_PX, true);
        Box frame = map.sheet().neatline();
        double scale = Math.min(frame.width() / image.getWidth(), frame.height() / image.getHeight());
        return map.with(map.sheet()
                .withUnderlay(new Underlay(
                        encoded(image, "jpeg"),
                        Box.around(frame.centre(), scale * image.getWidth() / 2, scale * image.getHeight() / 2))));
    }

    private static Asset encoded(BufferedImage image, String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Asset.of(bytes.toByteArray());
    }
}
