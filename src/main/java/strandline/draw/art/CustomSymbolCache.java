package strandline.draw.art;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Asset;
import strandline.style.Style;
import strandline.style.StylePicture;

/** The mapmaker's own symbols, decoded once. Safe to share between threads. */
public final class CustomSymbolCache {
    /** A sprite is no taller than this many of its symbol's widths, so that it stays within the ground that is repainted for it. */
    private static final double TALLEST = 1.5;

    private final Map<Asset, Optional<CustomSymbol>> decoded = Collections.synchronizedMap(new WeakHashMap<>());

    private Optional<CustomSymbol> artwork(Style style, @Nullable String name) {
        Asset asset = name == null ? null : style.art().get(name);
        // The symbol holds a copy of the asset. If it held the weak key itself, the entry would never be collected.
        return asset == null
                ? Optional.empty()
                : decoded.computeIfAbsent(asset, key -> CustomSymbol.of(new Asset(key.base64())));
    }

    /** The named picture, as large as fits the box and standing on its lower edge. Empty if there is none that can be read. */
    public Optional<Mark> picture(Style style, @Nullable String name, Box box) {
        return artwork(style, name).map(art -> {
            double width = Math.min(box.width(), box.height() / art.aspect());
            return new Mark.Picture(
                    art,
                    new Box(
                            box.centre().x() - width / 2,
                            box.maxY() - width * art.aspect(),
                            box.centre().x() + width / 2,
                            box.maxY()));
        });
    }

    /** One of the style's pictures of a kind, standing on a point. The id picks it. */
    public Optional<Mark> sprite(Style style, String kind, String id, Point foot, double size) {
        List<StylePicture> sprites = style.spritesOf(kind);
        if (sprites.isEmpty()) return Optional.empty();
        StylePicture picture = SeededRandom.of(id).pick(sprites);
        return artwork(style, picture.art()).map(art -> {
            double width = Math.min(size * picture.width(), TALLEST * size / art.aspect());
            Point corner = foot.plus(-picture.footX() * width, -picture.footY() * width * art.aspect());
            return new Mark.Picture(art, Box.of(List.of(corner, corner.plus(width, width * art.aspect()))));
        });
    }
}
