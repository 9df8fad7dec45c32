package strandline.style.text;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.style.Asset;
import strandline.style.Style;

/** The bundled fonts by name, and the search for a font that has a character. Safe to share between threads. */
public final class FontLibrary {
    /** Fonts are used at this size and scaled, so that outlines are never hinted. */
    static final float UNITS = 1000;

    static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private static final Map<String, String> BUNDLED = bundled();
    private static final List<String> FALLBACKS = List.of("Markazi Text", "Liberation Serif", "Alegreya Sans");

    private final Map<String, Optional<Font>> loaded = new ConcurrentHashMap<>();
    private final Map<Asset, Optional<Font>> own = new ConcurrentHashMap<>();
    private final Map<String, Optional<Font>> systemByLetter = new ConcurrentHashMap<>();
    private final Lazy<List<Font>> system = new Lazy<>(() -> Arrays.stream(
                    GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
            .filter(font ->
                    !font.getFontName(Locale.ROOT).matches("(Dialog|DialogInput|Monospaced|SansSerif|Serif)\\..*"))
            .sorted(Comparator.comparingInt(FontLibrary::unsuitability)
                    .thenComparing(font -> font.getFontName(Locale.ROOT)))
            .toList());

    private static Map<String, String> bundled() {
        Map<String, String> files = new LinkedHashMap<>();
        addFamily(files, "Markazi Text", "Markazi/MarkaziText", "Medium", "SemiBold", "Bold");
        addFamily(
                files,
                "Alegreya Sans",
                "AlegreyaSans/AlegreyaSans",
                "Italic",
                "Medium",
                "Medium Italic",
                "Bold",
                "Bold Italic");
        addFamily(files, "Liberation Serif", "Liberation/LiberationSerif", "Italic", "Bold", "Bold Italic");
        return files;
    }

    private static void addFamily(Map<String, String> files, String family, String path, String... faces) {
        files.put(family, path + "-Regular.ttf");
        for (String face : faces) files.put(family + " " + face, path + "-" + face.replace(" ", "") + ".ttf");
    }
    /** The bundled fonts, and the style's own. */
    public static List<String> namesIn(Style style) {
        return Stream.concat(BUNDLED.keySet().stream(), style.fonts().keySet().stream())
                .distinct()
                .toList();
    }

    /** The installed fonts, by name. The first call can take seconds. */
    public List<String> installed() {
        return system.get().stream()
                .map(font -> font.getFontName(Locale.ROOT))
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    // A plain serif face sits best beside the bundled ones.
    private static int unsuitability(Font font) {
        String name = font.getFontName(Locale.ROOT);
        return (name.matches(".*(Bold|Italic|Oblique|Mono|Light|Thin|Black).*") ? 2 : 0)
                + (name.contains("Serif") ? 0 : 1);
    }

    /** A bundled font, or else an installed one of that name. */
    Optional<Font> named(String name) {
        return loaded.computeIfAbsent(name, this::load);
    }

    Optional<Font> stored(Asset font) {
        return own.computeIfAbsent(font, FontLibrary::read);
    }

    /** The name of the font in a TTF or OTF file, if it is one. */
    public static Optional<String> nameOf(Asset font) {
        return read(font).map(face -> face.getFontName(Locale.ROOT));
    }

    static String nameOf(Font font) {
        return font.getFontName(Locale.ROOT).replaceFirst(" Regular$", "");
    }

    private static Optional<Font> read(Asset font) {
        try {
            return Optional.of(prepared(Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(font.bytes()))));
        } catch (IOException | FontFormatException | IllegalArgumentException notAFont) {
            return Optional.empty();
        }
    }

    private Optional<Font> load(String name) {
        String file = BUNDLED.get(name);
        if (file == null) {
            return system.get().stream()
                    .filter(font -> name.equalsIgnoreCase(font.getFontName(Locale.ROOT))
                            || name.equalsIgnoreCase(font.getFamily(Locale.ROOT)))
                    .findFirst()
                    .map(FontLibrary::prepared);
        }
        try (InputStream in = FontLibrary.class.getResourceAsStream("bundled-fonts/" + file)) {
            return Optional.of(prepared(Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(in, file))));
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the bundled font " + name + " cannot be loaded: " + e.getMessage(), e);
        }
    }

    private static Font prepared(Font font) {
        return font.deriveFont(Map.of(TextAttribute.SIZE, UNITS, TextAttribute.KERNING, TextAttribute.KERNING_ON));
    }

    Font standard() {
        return named(FALLBACKS.get(0)).orElseThrow();
    }

    Optional<Font> bundledWith(String text) {
        return FALLBACKS.stream()
                .flatMap(name -> named(name).stream())
                .filter(font -> draws(font, text))
                .findFirst();
    }

    Optional<Font> installedWith(String letter) {
        return systemByLetter.computeIfAbsent(
                letter,
                key -> system.get().stream()
                        .filter(font -> font.canDisplayUpTo(letter) < 0)
                        .map(FontLibrary::prepared)
                        .filter(font -> draws(font, letter))
                        .findFirst());
    }

    /** A font may claim a character and give no outline for it, as colour and bitmap fonts do. */
    static boolean draws(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                && text.codePoints().allMatch(character -> isInvisible(character) || hasOutline(font, character));
    }

    /** Spaces, and the characters that only steer joining or direction. */
    static boolean isInvisible(int character) {
        return Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT;
    }

    private static boolean hasOutline(Font font, int character) {
        return !font.createGlyphVector(UNHINTED, Character.toChars(character))
                .getGlyphOutline(0)
                .getBounds2D()
                .isEmpty();
    }
}
