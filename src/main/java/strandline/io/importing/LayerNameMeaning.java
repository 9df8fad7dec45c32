package strandline.io.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import strandline.io.importing.tables.TableRow;

/** What the words in the name of a layer, a shape or a type say that it is. The first that fits wins, so "sea labels" are labels. */
public enum LayerNameMeaning {
    DECORATION(
            "label|text|name|lettering|title|frame|neatline|margin|legend|key|compass|rose|scale|scalebar|ruler|grid|gridoverlay|graticule|coordinate|cartouche|symbol|icon|marker|emblem|decor|decoration|ornament|ship|monster|wave|shadow|glow|texture|vignette|fogging|border|boundary|city|town|village|settlement|burg|place|castle|contour|bathymetry|rahmen|beschriftung|legende"),
    RIVER("river|stream|creek|brook|canal|fork|waterway|fluss|flüsse|rivière|fleuve|río|rio"),
    ROAD("road|route|trail|track|highway|searoute|lane|strasse|straße"),
    /** It stands on land, but is not its outline. */
    COVER(
            "mountain|hill|peak|range|relief|tree|forest|wood|woodland|jungle|swamp|marsh|desert|biome|ice|glacier|snow|berge?|wald"),
    LAKE("lake|pond|reservoir|loch|lough|freshwater|tarn|lac|lago|seen"),
    LAND(
            "land|landmass|mainland|continent|island|isle|islet|coast|coastline|shore|shoreline|ground|terre|tierra|terra|isla|île|insel|inseln|küste"),
    SEA("sea|ocean|water|bay|gulf|strait|meer|ozean|wasser|mer|océan|mar|océano|agua|eau"),
    REALM(
            "realm|kingdom|country|state|nation|province|empire|duchy|county|territory|political|admin|sovereign|sovereignty");

    private final Pattern words;

    LayerNameMeaning(String words) {
        this.words = Pattern.compile(words);
    }

    public static Optional<LayerNameMeaning> of(String name) {
        List<String> parts = Arrays.stream(TableRow.cut(name, 200)
                        .replaceAll("(\\p{Ll})(\\p{Lu})", "$1 $2")
                        .toLowerCase(Locale.ROOT)
                        .split("[^\\p{L}]+"))
                .flatMap(word -> Stream.of(word, word.replaceFirst("ies$", "y").replaceFirst("s$", "")))
                .toList();
        return Arrays.stream(values())
                .filter(layerNameMeaning -> parts.stream().anyMatch(layerNameMeaning.words.asMatchPredicate()))
                .findFirst();
    }

    public static LayerNameMeaning ofOurKind(String kind) {
        return switch (kind) {
            case "land", "barrier-island" -> LAND;
            case "lake" -> LAKE;
            case "river" -> RIVER;
            case "road", "sea-lane" -> ROAD;
            case "realm" -> REALM;
            default -> DECORATION;
        };
    }
}
