package strandline.generate.furniture;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.generate.GeneratorSettings;
import strandline.generate.Parameter;
import strandline.geometry.SeededRandom;
import strandline.style.ArtOptions;
import strandline.style.Style;

/** Which frame, cartouche and compass a map has: the mapmaker's choice, else the style's, else the seed's. */
public final class FurnitureDesigns {
    public static final Parameter.Choice CARTOUCHE = choice("cartouche", ArtOptions.Cartouche.class);
    public static final Parameter.Choice COMPASS = choice("compass", ArtOptions.Compass.class);

    private FurnitureDesigns() {}

    private static <E extends Enum<E>> Parameter.Choice choice(String piece, Class<E> designs) {
        return new Parameter.Choice(
                        piece + "-design",
                        Stream.concat(Stream.of("style"), Keyword.all(designs).stream())
                                .toList(),
                        "How the " + piece + " is drawn; style leaves it to the style, and any to the seed")
                .shownAs(piece.equals("cartouche") ? "Title design" : "Compass design");
    }

    public static Style.Border frame(MapDocument map) {
        return chosen(
                map,
                FurnitureGenerator.FRAME,
                map.style().frame().border(),
                List.of(Style.Border.ORNATE, Style.Border.BRAIDED, Style.Border.GRADUATED, Style.Border.RULED));
    }

    public static ArtOptions.Cartouche cartouche(MapDocument map) {
        return chosen(
                map,
                CARTOUCHE,
                map.style().artOptions().cartouche(),
                List.of(
                        ArtOptions.Cartouche.PLAQUE,
                        ArtOptions.Cartouche.SCROLL,
                        ArtOptions.Cartouche.BANNER,
                        ArtOptions.Cartouche.WREATH,
                        ArtOptions.Cartouche.STRAPWORK));
    }

    public static ArtOptions.Compass compass(MapDocument map) {
        return chosen(
                map,
                COMPASS,
                map.style().artOptions().compass(),
                List.of(
                        ArtOptions.Compass.ROSE,
                        ArtOptions.Compass.STAR,
                        ArtOptions.Compass.LILY,
                        ArtOptions.Compass.SUN));
    }

    /** The settings that give the same furniture without the seed. */
    public static Map<String, String> settled(MapDocument map) {
        return Map.of(
                FurnitureGenerator.FRAME.name(),
                Keyword.of(frame(map)),
                CARTOUCHE.name(),
                Keyword.of(cartouche(map)),
                COMPASS.name(),
                Keyword.of(compass(map)));
    }

    private static <E extends Enum<E>> E chosen(
            MapDocument map, Parameter.Choice setting, E ofTheStyle, List<E> byChance) {
        LayerRecipe recipe = map.furniture().recipe();
        String word = new GeneratorSettings(recipe.settings()).text(setting);
        E design =
                word.equals("style") ? ofTheStyle : Keyword.parse(ofTheStyle.getDeclaringClass(), setting.name(), word);
        return Keyword.of(design).equals("any")
                ? SeededRandom.of(recipe.seed()).keyed(setting.name()).pick(byChance)
                : design;
    }
}
