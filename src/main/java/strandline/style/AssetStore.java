package strandline.style;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The mapmaker's own fonts and symbols, by name.
 *
 * @param art symbols, as PNG
 */
public record AssetStore(Map<String, Asset> fonts, Map<String, Asset> art) {
    public static final AssetStore EMPTY = new AssetStore(Map.of(), Map.of());

    /** With the third that base64 adds, this leaves room for the maps within the limit on a project file. */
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
}
