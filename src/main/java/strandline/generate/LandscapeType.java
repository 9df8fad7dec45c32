package strandline.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.geometry.SeededRandom;

/** A world's character, which leans the heights, the rain, the cover and the landmarks all one way. The numbers multiply what the settings ask for. */
public enum LandscapeType {
    HIGHLAND(1.7, 1.5, 1.3),
    RIVER_PLAIN(0.48, 0.3, 1.5),
    FEN(0.4, 0.1, 0.9),
    DESERT_EDGE(0.6, 0.45, 2.6),
    VOLCANIC(0.3, 0.4, 1.3),
    FROZEN_NORTH(1, 0.6, 1.8),
    /** No leaning, and no landmarks or great rivers: maps of the first release, imported heights and islets. */
    NONE(1, 1, 1);

    public static final Parameter.Choice CHARACTER = new Parameter.Choice(
                    "character",
                    Stream.concat(Stream.of("any"), Keyword.all(LandscapeType.class).stream())
                            .toList(),
                    "none",
                    "The kind of country; any lets the coast's seed choose")
            .shownAs("Landscape");

    private final double ranges;
    private final double hills;
    private final double basin;

    LandscapeType(double ranges, double hills, double basin) {
        this.ranges = ranges;
        this.hills = hills;
        this.basin = basin;
    }

    /** It goes by the coast's seed, so that new mountains do not turn a desert to ice. */
    public static LandscapeType of(MapDocument map) {
        String chosen = map.elevation().recipe().settings().getOrDefault(CHARACTER.name(), CHARACTER.former());
        return chosen.equals("any")
                ? ofSeed(map.coastline().recipe().seed())
                : Keyword.parse(LandscapeType.class, "character", chosen);
    }

    /** People try seeds in a row, so each run of six numbers has all six characters, in an order of its own. */
    private static LandscapeType ofSeed(String seed) {
        List<LandscapeType> left = new ArrayList<>(List.of(values()).subList(0, values().length - 1));
        if (!seed.matches("\\d{1,18}"))
            return SeededRandom.of(seed).keyed("character").pick(left);
        long number = Long.parseLong(seed);
        SeededRandom random = new SeededRandom(number / left.size()).keyed("character");
        for (long earlier = number % left.size(); earlier > 0; earlier--) left.remove(random.pick(left));
        return random.pick(left);
    }

    public int ranges(int asked) {
        return asked == 0 ? 0 : (int) Math.max(1, Math.round(asked * ranges));
    }

    public double hills(double asked) {
        return asked * hills;
    }

    public double breadth(double asked) {
        return asked * (this == HIGHLAND ? 1.15 : 1);
    }

    /** How much more ground than usual must drain into a stream before it is drawn. */
    public double basin() {
        return basin;
    }
}
