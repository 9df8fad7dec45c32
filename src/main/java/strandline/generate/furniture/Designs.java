package strandline.generate.furniture;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Recipe;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.geometry.Dice;
import strandline.style.Manner;
import strandline.style.Style;

/** Which frame, cartouche and compass a map has: the mapmaker's choice, else the style's, else the seed's. */
public final class Designs {
    static final Parameter.Choice CARTOUCHE = choice("cartouche", Manner.Cartouche.class);
    static final Parameter.Choice COMPASS = choice("compass", Manner.Compass.class);

    private Designs() {}

    private static <E extends Enum<E>> Parameter.Choice choice(String piece, Class<E> designs) {
        return new Parameter.Choice(
                piece + "-design",
                Stream.concat(Stream.of("style"), Keyword.all(designs).stream()).toList(),
                "How the " + piece + " is drawn; style leaves it to the style, and any to the seed");
    }

    public static Style.Border frame(MapDocument map) {
        return chosen(
                map,
                Furnisher.FRAME,
                map.style().frame().border(),
                List.of(Style.Border.ORNATE, Style.Border.BRAIDED, Style.Border.GRADUATED, Style.Border.RULED));
    }

    public static Manner.Cartouche cartouche(MapDocument map) {
        return chosen(
                map,
                CARTOUCHE,
                map.style().manner().cartouche(),
                List.of(
                        Manner.Cartouche.PLAQUE,
                        Manner.Cartouche.SCROLL,
                        Manner.Cartouche.BANNER,
                        Manner.Cartouche.WREATH,
                        Manner.Cartouche.STRAPWORK));
    }

    public static Manner.Compass compass(MapDocument map) {
        return chosen(
                map,
                COMPASS,
                map.style().manner().compass(),
                List.of(Manner.Compass.ROSE, Manner.Compass.STAR, Manner.Compass.LILY, Manner.Compass.SUN));
    }

    /** The settings that give the same furniture without the seed. */
    public static Map<String, String> settled(MapDocument map) {
        return Map.of(
                Furnisher.FRAME.name(),
                Keyword.of(frame(map)),
                CARTOUCHE.name(),
                Keyword.of(cartouche(map)),
                COMPASS.name(),
                Keyword.of(compass(map)));
    }

    private static <E extends Enum<E>> E chosen(
            MapDocument map, Parameter.Choice setting, E ofTheStyle, List<E> byChance) {
        Recipe recipe = map.furniture().recipe();
        String word = new Settings(recipe.settings()).text(setting);
        E design =
                word.equals("style") ? ofTheStyle : Keyword.parse(ofTheStyle.getDeclaringClass(), setting.name(), word);
        return Keyword.of(design).equals("any")
                ? Dice.of(recipe.seed()).keyed(setting.name()).pick(byChance)
                : design;
    }
}
