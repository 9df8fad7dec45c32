package strandline.generate.names;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.places.PlaceType;
import strandline.document.sheet.DetailTransform;
import strandline.document.sheet.MapScope;
import strandline.generate.GeneratorSettings;
import strandline.generate.LandscapeType;
import strandline.generate.Parameter;
import strandline.geometry.SeededRandom;
import strandline.style.CoverKind;

/** Makes up names that suit their feature, can be said aloud, are not rude or famous, and are used once on a map. */
public final class NameGenerator {
    public static final Parameter.Choice CULTURE = new Parameter.Choice(
                    "culture",
                    Stream.concat(Stream.of("any"), Culture.NAMES.stream()).toList(),
                    "How names sound; any lets the seed choose")
            .shownAs("Sound of names");
    public static final Parameter.Words WORDS =
            new Parameter.Words("words", "Your own names", "Your own names, used first and then imitated");
    private static final WordLists PHRASES = WordLists.of("phrases");
    /** The phrases in the rows of place types and cover kinds. Two rows with one keyword stop the class from loading. */
    private static final Map<String, List<String>> ROW_PHRASES = Stream.concat(
                    Arrays.stream(PlaceType.values())
                            .map(type ->
                                    Map.entry(Keyword.of(type), type.traits().namePhrases())),
                    Arrays.stream(CoverKind.values())
                            .map(kind ->
                                    Map.entry(Keyword.of(kind), kind.traits().namePhrases())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, row -> Parameter.Words.split(row.getValue())));

    private static final Pattern UNSAYABLE =
            Pattern.compile("[^aeiouy]{4}|[aeiou]{4}|(.)\\1\\1|(...?)\\2\\2|(....?)\\3|^(.)\\4");
    private static final Pattern DIGRAPHS = Pattern.compile("th|sh|ch|kh|gh|dh|ph|ck|ng|ll|nn|rr|ss");
    private static final int LONGEST_WORD = 11;
    private static final int PATIENCE = 200;
    private static final double STOCK_SHARE = 0.3;
    /** Names that begin with this many letters alike are easily confused at the table. */
    private static final int OPENING = 3;

    private final NamingLanguage usual;

    private final List<String> own;
    private final boolean local;
    private final Set<String> used = new HashSet<>();
    private final Map<String, Integer> openings = new HashMap<>();

    /** Names already on the map are never given again, nor are the words in them. */
    public NameGenerator(
            GeneratorSettings settings, LandscapeType landscape, SeededRandom random, Collection<String> taken) {
        this(settings, culture(settings, landscape, random), false, taken);
    }

    /** For a map's own names. On a detail sheet a name depends on as few others as it can, so that overlapping sheets agree. */
    public static NameGenerator of(MapDocument map, Collection<String> taken) {
        return new NameGenerator(
                new GeneratorSettings(map.labels().recipe().settings()), cultureOf(map), map.isDetail(), taken);
    }

    private NameGenerator(GeneratorSettings settings, String culture, boolean local, Collection<String> taken) {
        this.local = local;
        own = Parameter.Words.split(settings.text(WORDS)).stream()
                .filter(word -> word.length() < 100)
                .distinct()
                .toList();

        usual = own.size() >= 8
                ? NamingLanguage.like(own)
                : Culture.named(culture)
                        .orElseThrow(() -> new Refusal("There is no culture called '" + culture + "'."))
                        .language();
        taken.forEach(this::reserve);
    }

    private static String culture(GeneratorSettings settings, LandscapeType landscape, SeededRandom random) {
        return settings.is(CULTURE, "any")
                ? random.keyed("culture").pick(Culture.suiting(landscape))
                : settings.text(CULTURE);
    }

    /** The culture of a map's names, which its buildings share. */
    public static String cultureOf(MapDocument map) {
        LayerRecipe recipe = map.labels().recipe();
        Optional<String> inherited =
                map.detailTransform().map(DetailTransform::culture).filter(Culture.NAMES::contains);
        if (inherited.isPresent() && new GeneratorSettings(recipe.settings()).is(CULTURE, "any"))
            return inherited.get();
        return culture(
                new GeneratorSettings(recipe.settings()),
                LandscapeType.of(map),
                SeededRandom.of(recipe.seed()).keyed(LayerId.LABELS.keyword()));
    }

    private void reserve(String name) {
        used.add(key(name));
        if (local) return;
        Arrays.stream(name.split("\\s+")).map(NameGenerator::key).forEach(word -> {
            if (used.add(word) || word.equals(key(name))) openings.merge(opening(word), 1, Integer::sum);
        });
    }

    private static String opening(String word) {
        return key(word.substring(0, Math.min(OPENING, word.length())));
    }

    private static String key(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    /** A name for a kind of feature, which is the keyword of a place type or cover kind, or a key of phrases.txt. */
    public String name(String kind, SeededRandom random) {
        return name(kind, Optional.empty(), random);
    }

    /** The same in another people's tongue, unless the mapmaker's own words are being imitated. */
    public String name(String kind, Optional<String> people, SeededRandom random) {
        NamingLanguage language = people.filter(name -> own.size() < 8)
                .flatMap(Culture::named)
                .map(Culture::language)
                .orElse(usual);
        List<String> unused =
                own.stream().filter(word -> !used.contains(key(word))).toList();
        for (int attempt = 0; ; attempt++) {
            String phrase = random.pick(phrases(kind));
            int open = phrase.indexOf('{');
            int close = phrase.indexOf('}');
            String slot = phrase.substring(open + 1, close);
            boolean given = !unused.isEmpty();
            // Stock words recur from map to map, so most phrases that have one are passed over.
            if (!slot.isEmpty() && (given || (attempt < PATIENCE && !random.chance(STOCK_SHARE)))) continue;
            String word = given
                    ? random.pick(unused)
                    : slot.isEmpty() ? distinctWord(language, random) : random.pick(PHRASES.get(slot));
            // A tiny word list can run dry, and the loop must still end.
            if (attempt > PATIENCE) word = word + " " + (attempt - PATIENCE + 1);
            String name = phrase.substring(0, open) + word + phrase.substring(close + 1);
            if (!given
                    && (used.contains(key(local ? name : word))
                            || (slot.isEmpty() && (isRude(word) || (attempt <= PATIENCE && !isSayable(word)))))
                    && attempt < 50 * PATIENCE) continue;
            reserve(name);
            if (!local || given) used.add(key(word));
            // A famous name stays reserved, so that the later names are those that would have come anyway.
            return !given && (FamousPlaces.include(name) || (slot.isEmpty() && FamousPlaces.include(word)))
                    ? phrase.substring(0, open) + replacementWord(language, random) + phrase.substring(close + 1)
                    : name;
        }
    }

    /** A word that no other feature could be given, so that taking it changes no other name. */
    private String replacementWord(NamingLanguage language, SeededRandom random) {
        String word = Stream.generate(() -> language.compound(random))
                .limit(PATIENCE)
                .filter(each -> isSayable(each)
                        && !isRude(each)
                        && !FamousPlaces.include(each)
                        && !used.contains(key(each))
                        && !language.canMake(each))
                .findFirst()
                .orElseGet(() -> language.compound(random));
        used.add(key(word));
        return word;
    }

    private static List<String> phrases(String kind) {
        return Objects.requireNonNullElseGet(ROW_PHRASES.get(kind), () -> PHRASES.get(kind));
    }

    /** Of several words, the one that begins like the fewest names so far. */
    private String distinctWord(NamingLanguage language, SeededRandom random) {
        if (local) return language.word(random, 0.5);
        return Stream.generate(() -> language.word(random, 0.22))
                .limit(10)
                .min(Comparator.comparingInt(word -> openings.getOrDefault(opening(word), 0)))
                .orElseThrow();
    }

    /** A title for a map of the named country, or of one that is made up for it. */
    public String title(MapDocument map, Optional<String> country, SeededRandom random) {
        return random.pick(PHRASES.get(
                        "title-" + Keyword.of(MapScope.of(map).isVast() ? MapScope.of(map) : LandscapeType.of(map))))
                .replace("{}", country.orElseGet(() -> name("realm", random)));
    }

    static boolean isSayable(String word) {
        String plain = plain(word);
        return !plain.matches("[a-z' -]+")
                || (plain.length() >= 4
                        && plain.length() <= LONGEST_WORD
                        && !UNSAYABLE
                                .matcher(DIGRAPHS.matcher(plain).replaceAll("x"))
                                .find());
    }

    static boolean isRude(String word) {
        return PHRASES.get("rude").stream().anyMatch(plain(word)::contains);
    }

    private static String plain(String word) {
        return Normalizer.normalize(key(word), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }
}
