package strandline.style;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Limits;

/**
 * The whole look of a map, as data. Lengths are millimetres on an A3 sheet; shares run from 0 to 1. A clear colour or
 * a pen of no width turns its feature off.
 *
 *
 * @param sprites pictures to draw instead of our own art, by the keyword of a kind of cover or a type of place
 * @param fonts the mapmaker's own, by name
 * @param art the mapmaker's own symbols, as PNG or flat SVG, by name
 */
public record Style(
        String name,
        String summary,
        @Nullable ArtOptions drawing,
        Paper paper,
        Land land,
        Sea sea,
        Shore shore,
        Chart chart,
        Rivers rivers,
        Symbols symbols,
        Map<CoverKind, Cover> cover,
        Ways ways,
        Realms realms,
        Frame frame,
        Halos halos,
        Map<LabelRole, LabelStyle> labels,
        @Nullable Map<String, List<StylePicture>> sprites,
        Map<String, Asset> fonts,
        Map<String, Asset> art) {
    public Style {
        drawing = drawing == null ? ArtOptions.FIRST : drawing;
        labels = complete(LabelRole.class, labels, LabelRole::standIn, LabelStyle.PLAIN);
        cover = complete(CoverKind.class, cover, CoverKind::standIn, new Cover(true, Colour.NONE, Colour.NONE));
        sprites = sprites == null || sprites.isEmpty() ? null : Collections.unmodifiableMap(new TreeMap<>(sprites));
        fonts = Collections.unmodifiableMap(new TreeMap<>(fonts));
        art = Collections.unmodifiableMap(new TreeMap<>(art));
    }

    /** A kind that the style does not list takes the look of the nearest kind that it does, or else a plain look. */
    private static <K extends Enum<K>, V> Map<K, V> complete(
            Class<K> kinds, Map<K, V> values, Function<K, Optional<K>> standIn, V plain) {
        Map<K, V> all = new EnumMap<>(kinds);
        for (K kind : kinds.getEnumConstants()) {
            Optional<K> known = Optional.of(kind);
            while (known.isPresent() && !values.containsKey(known.get())) known = standIn.apply(known.get());
            all.put(kind, known.map(values::get).orElse(plain));
        }
        return Collections.unmodifiableMap(all);
    }

    /** The art that it draws with. */
    public ArtOptions artOptions() {
        return Objects.requireNonNull(drawing);
    }

    public LabelStyle lettering(LabelRole role) {
        return Objects.requireNonNull(labels.get(role));
    }

    public Cover look(CoverKind kind) {
        return Objects.requireNonNull(cover.get(kind));
    }

    /** Empty if it draws that kind with our own art. */
    public List<StylePicture> spritesOf(String kind) {
        return sprites == null ? List.of() : sprites.getOrDefault(kind, List.of());
    }

    /** The names of all the pictures that it draws from. */
    public Stream<String> spriteArt() {
        return sprites == null
                ? Stream.empty()
                : sprites.values().stream().flatMap(List::stream).map(StylePicture::art);
    }

    /** This style with a kind drawn from these pictures, or with our own art if the list is empty. */
    public Style drawing(String kind, List<StylePicture> from) {
        Map<String, List<StylePicture>> all = new TreeMap<>(sprites == null ? Map.of() : sprites);
        all.compute(kind, (key, old) -> from.isEmpty() ? null : List.copyOf(from));
        return new Style(
                name, summary, drawing, paper, land, sea, shore, chart, rivers, symbols, cover, ways, realms, frame,
                halos, labels, all, fonts, art);
    }

    public AssetStore assets() {
        return new AssetStore(fonts, art);
    }

    /** This style with these fonts and symbols, and no others. */
    public Style with(AssetStore assets) {
        return new Style(
                name,
                summary,
                drawing,
                paper,
                land,
                sea,
                shore,
                chart,
                rivers,
                symbols,
                cover,
                ways,
                realms,
                frame,
                halos,
                labels,
                sprites,
                assets.fonts(),
                assets.art());
    }

    public Style with(Map<LabelRole, LabelStyle> lettering) {
        return new Style(
                name, summary, drawing, paper, land, sea, shore, chart, rivers, symbols, cover, ways, realms, frame,
                halos, lettering, sprites, fonts, art);
    }

    /** This style with more fonts and symbols; where a name is in both, the style's own is kept. */
    public Style adding(AssetStore more) {
        return with(more.adding(assets()));
    }

    /** The sheet itself, which shows through every wash. */
    public record Paper(
            Colour colour, Colour age, double mottle, double grain, double edges, double stains, double folds) {
        public Paper {
            Limits.check("mottle", mottle, 0, 1);
            Limits.check("grain", grain, 0, 1);
            Limits.check("edges", edges, 0, 1);
            Limits.check("stains", stains, 0, 1);
            Limits.check("folds", folds, 0, 1);
        }
    }

    /** Height tints, a rim of colour inside the shore, hillshade and contours. */
    public record Land(List<ColourStop> tints, Colour rim, double rimWidth, Colour shadow, Colour light, Pen contours) {
        public Land {
            tints = ColourStop.checked(tints);
            Limits.check("rimWidth", rimWidth, 0.1, 15);
        }
    }

    /** Depth tints, a rim of colour off the shore, water lines or hatching along the shore, waves, and floating crust. */
    public record Sea(
            List<ColourStop> tints,
            Colour rim,
            double rimWidth,
            Pen waterLine,
            int waterLines,
            double waterLineGap,
            Pen depthLines,
            Pen hatching,
            Pen waves,
            Colour crust) {
        public Sea {
            tints = ColourStop.checked(tints);
            Limits.check("rimWidth", rimWidth, 0.1, 15);
            Limits.check("waterLines", waterLines, 0, 12);
            Limits.check("waterLineGap", waterLineGap, 0.3, 3);
        }
    }

    /** The coast's ink line, which swells by a share of its width, and the sand of barrier islands and beaches. */
    public record Shore(Pen ink, double swell, Colour sand, Colour stipple) {
        public Shore {
            Limits.check("swell", swell, 0, 1);
        }
    }

    /** A navigator's marks: rhumb lines in turn, depth figures, stippled shoals and crosses for reefs. */
    public record Chart(List<Pen> rhumbs, Colour soundings, Colour shoals, Pen reefs) {
        public Chart {
            rhumbs = List.copyOf(rhumbs);
        }
    }

    /** A river's banks, at its usual width, and the water between them. */
    public record Rivers(Pen ink, Colour water) {}

    /** The ink of every symbol, the colours of buildings, and how much shading is hatched rather than washed. */
    public record Symbols(Pen ink, Colour shade, double hatching, Colour walls, Colour roofs, Colour treasure) {
        public Symbols {
            Limits.check("hatching", hatching, 0, 1);
        }
    }

    /** One kind of land cover: the fill laid over the ground inside its symbols, and the wash under them. */
    public record Cover(boolean drawn, Colour fill, Colour wash) {}

    /** Roads, sea lanes, and the trail to a treasure. */
    public record Ways(Pen road, Pen seaLane, Pen trail) {}

    /** Realms take the colours in turn, strongest along their borders. */
    public record Realms(List<Colour> colours, Pen border) {
        public Realms {
            colours = List.copyOf(colours);
        }
    }

    /** The glow that keeps a name legible over whatever is under it. */
    public record Halos(Pen land, Pen water) {}

    /** The designs of frame. */
    public enum Border {
        GRADUATED,
        RULED,
        ORNATE,
        BRAIDED,
        TORN,
        NONE,
        /** Left to the furniture's seed. */
        ANY
    }

    /** The frame, the cartouche and the other furniture, and the grid. */
    public record Frame(Border border, Pen ink, Colour fill, Colour panel, Colour accent, Pen grid) {}
}
