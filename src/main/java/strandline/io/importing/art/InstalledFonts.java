package strandline.io.importing.art;

import java.awt.FontFormatException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import strandline.common.Lazy;
import strandline.io.files.TextFile;
import strandline.style.Asset;

/** Finds the files of the system's fonts, so that one can be stored in a project if its maker allows that. */
public final class InstalledFonts {
    /** Bits of the OS/2 table's fsType. A project can be edited, so leave to preview and print is not enough. */
    private static final int USAGE_BITS = 0x000E;

    private static final int EDITABLE_BIT = 0x0008;
    private static final int BITMAPS_ONLY_BIT = 0x0200;

    private final Lazy<Map<String, Path>> files;

    public InstalledFonts() {
        this(() -> new FontFileFinder().find().stream().map(Path::of).sorted().toList());
    }

    public InstalledFonts(Supplier<List<Path>> candidates) {
        files = new Lazy<>(() -> {
            Map<String, Path> byName = new HashMap<>();
            for (Path file : candidates.get()) nameOf(file).ifPresent(name -> byName.putIfAbsent(name, file));
            return byName;
        });
    }

    private static Optional<String> nameOf(Path file) {
        if (!String.valueOf(file.getFileName()).matches("(?i).*\\.[ot]tf")
                || file.toFile().length() > Asset.MAX_BYTES) return Optional.empty();
        try {
            return Optional.of(java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, file.toFile())
                    .getFontName(Locale.ROOT));
        } catch (IOException | FontFormatException notAFont) {
            return Optional.empty();
        }
    }

    /** The font's file, unless it has none of its own or its embedding flags forbid a copy. The first call can take seconds. */
    public Optional<Asset> storable(String name) {
        return Optional.ofNullable(files.get().get(name))
                .map(file -> TextFile.bytes(file, Asset.MAX_BYTES))
                .filter(InstalledFonts::mayBeEmbedded)
                .map(Asset::of);
    }

    private static boolean mayBeEmbedded(byte[] file) {
        try (TrueTypeFont font = new OTFParser(true).parse(new RandomAccessReadBuffer(file))) {
            OS2WindowsMetricsTable table = font.getOS2Windows();
            int flags = table == null ? 0 : table.getFsType();
            return (flags & BITMAPS_ONLY_BIT) == 0 && ((flags & USAGE_BITS) == 0 || (flags & EDITABLE_BIT) != 0);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
