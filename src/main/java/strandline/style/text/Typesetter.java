package strandline.style.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import strandline.style.Asset;
import strandline.style.LabelStyle;
import strandline.style.Style;

/** Sets text, remembering recently shaped lines. Safe to share between threads. */
public final class Typesetter {
    private static final int REMEMBERED_LINES = 8192;

    private final FontLibrary fonts = new FontLibrary();
    private final Shaper shaper = new Shaper(fonts);
    private final Map<List<Object>, List<ShapedLine>> shaped = new ConcurrentHashMap<>();

    /** Loads a style's fonts ahead of need, which takes long enough to be worth doing while a coast is generated. */
    public void prepare(Style style) {
        style.labels().values().forEach(lettering -> set("Sea", lettering, style));
    }

    public FontLibrary fonts() {
        return fonts;
    }

    /** The style supplies any fonts of the mapmaker's own. */
    public TextBlock set(String text, LabelStyle lettering, Style style) {
        return new TextBlock(text, lines(text, lettering, style), lettering);
    }

    /** What of a text that was set in a style is not drawn in its own font. */
    public List<FontProblem> problems(TextBlock block, Style style) {
        return lines(block.text(), block.lettering(), style).stream()
                .flatMap(line -> line.problems().stream())
                .distinct()
                .toList();
    }

    private List<ShapedLine> lines(String text, LabelStyle lettering, Style style) {
        Asset own = style.fonts().get(lettering.font());
        if (shaped.size() > REMEMBERED_LINES) shaped.clear();
        return shaped.computeIfAbsent(
                List.of(text, own == null ? lettering.font() : own, lettering.capitals()),
                key -> (lettering.capitals() ? text.toUpperCase(Locale.ROOT) : text)
                        .lines()
                        .map(line ->
                                shaper.shape(line.replaceAll("\\p{Cc}", " ").strip(), lettering.font(), own))
                        .toList());
    }
}
