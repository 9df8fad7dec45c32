package strandline.io.importing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Underlay;
import strandline.geometry.Box;
import strandline.io.files.TextFile;
import strandline.style.Asset;
import strandline.style.AssetStore;
import strandline.style.CoverKind;
import strandline.style.text.FontLibrary;

/** Symbols, fonts and underlays, copied into the project so that it opens the same anywhere. */
final class Assets {
    /** Enough for a symbol 85 mm wide at 300 dpi. */
    private static final int SYMBOL_PX = 1024;

    private static final int UNDERLAY_PX = 2400;

    private Assets() {}

    static MapDocument withAsset(ImportRequest request, Notes notes) {
        MapDocument map = request.base();
        byte[] bytes = TextFile.bytes(request.file(), Asset.MAX_BYTES);
        if (request.kind() == ImportKind.FONT) {
            Asset font = Asset.of(bytes);
            String name = FontLibrary.nameOf(font).orElseThrow(() -> request.refusal("it is not a TTF or OTF font"));
            notes.add("The font '" + name + "' can now be chosen for labels and styles.");
            return map.with(map.style().adding(new AssetStore(Map.of(name, font), Map.of())));
        }
        String text = TextFile.decode(bytes);
        BufferedImage image = text.stripLeading().startsWith("<")
                ? SvgPicture.render(text, SYMBOL_PX, false, request)
                : Pixels.read(request).upright(SYMBOL_PX, false);
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> request.stem() + (n == 1 ? "" : " " + n))
                .filter(free -> !map.style().art().containsKey(free)
                        && !Keyword.all(CoverKind.class).contains(free))
                .findFirst()
                .orElseThrow();
        notes.add("The symbol '" + name + "' can now be placed with the Symbol tool, or given to a place.");
        return map.with(map.style().adding(new AssetStore(Map.of(), Map.of(name, encoded(image, "png")))));
    }

    static MapDocument withUnderlay(MapDocument map, ImportRequest request) {
        BufferedImage image = Pixels.read(request).upright(UNDERLAY_PX, true);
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
