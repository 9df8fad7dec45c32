package strandline.style;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The mapmaker's own fonts and symbols, by name.
 *
 * @param art symbols, as PNG or flat SVG
 */
public record AssetStore(Map<String, Asset> fonts, Map<String, Asset> art) {
    public static final AssetStore EMPTY = new AssetStore(Map.of(), Map.of());

    /** Base64 adds a third to this. The total still leaves room for the maps under the limit on a project file's size. */
    public static final long MAX_BYTES = 512L << 20;

    public AssetStore {
        fonts = Collections.unmodifiableMap(new TreeMap<>(fonts));
        art = Collections.unmodifiableMap(new TreeMap<>(art));
        if (bytes(fonts) + bytes(art) > MAX_BYTES)
            throw new IllegalArgumentException(
                    "a project can hold at most " + (MAX_BYTES >> 20) + " MB of fonts and symbols");
    }

    private static long bytes(Map<String, Asset> assets) {
        return assets.values().stream()
                .mapToLong(asset -> asset.base64().length() / 4 * 3L)
                .sum();
    }

    /** Both stores together; under a name that both have, the other's wins. */
    public AssetStore adding(AssetStore other) {
        Map<String, Asset> allFonts = new TreeMap<>(fonts);
        Map<String, Asset> allArt = new TreeMap<>(art);
        allFonts.putAll(other.fonts);
        allArt.putAll(other.art);
        return new AssetStore(allFonts, allArt);
    }

    /** A pack's pictures are named by their paths in it, and no other symbol has a slash in its name. */
    public static boolean isFromAPack(String name) {
        return name.indexOf('/') >= 0;
    }

    /** Without the pictures of packs that are not among those in use. */
    public AssetStore pruned(Supplier<Set<String>> inUse) {
        if (art.keySet().stream().noneMatch(AssetStore::isFromAPack)) return this;
        Set<String> used = inUse.get();
        Map<String, Asset> kept = new TreeMap<>(art);
        kept.keySet().removeIf(name -> isFromAPack(name) && !used.contains(name));
        return new AssetStore(fonts, kept);
    }
}
