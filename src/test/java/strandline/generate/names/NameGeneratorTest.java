package strandline.generate.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.labels.Label;
import strandline.generate.GeneratorSettings;
import strandline.generate.LandscapeType;
import strandline.geometry.SeededRandom;
import strandline.style.LabelRole;

class NameGeneratorTest {
    private static List<String> names(int count, String... settings) {
        var nameGenerator = new NameGenerator(
                new GeneratorSettings(Maps.settings(settings)), LandscapeType.NONE, new SeededRandom(1), List.of());
        return IntStream.range(0, count)
                .mapToObj(i -> nameGenerator.name("town", new SeededRandom(i)))
                .toList();
    }

    @Test
    void everyCultureGivesManyCleanSayableNamesOfItsOwn() {
        Set<String> all = new HashSet<>();
        for (String culture : Culture.NAMES) {
            List<String> names = names(300, "culture=" + culture);
            assertThat(names)
                    .doesNotHaveDuplicates()
                    .allMatch(name -> NameGenerator.isSayable(name)
                            && !NameGenerator.isRude(name)
                            && name.matches("\\p{Lu}\\p{Ll}+"));
            all.addAll(names);
        }
        assertThat(all.size()).isGreaterThan(295 * Culture.NAMES.size());
    }

    @Test
    void namesOnOneMapSeldomBeginAlike() {
        for (String culture : Culture.NAMES) {
            assertThat(names(70, "culture=" + culture).stream()
                            .collect(Collectors.groupingBy(name -> name.substring(0, 3), Collectors.counting()))
                            .values())
                    .allMatch(count -> count <= 3);
        }
    }

    @Test
    void famousPlacesDoNotComeUp() {
        assertThat(List.of("Syria", "KARACHI", "Almeria", "Rivía", "Thunder Bay"))
                .allMatch(FamousPlaces::include);
        for (String culture : Culture.NAMES)
            for (int seed = 0; seed < 1500; seed++)
                assertThat(FamousPlaces.include(fresh("culture=" + culture).name("realm", new SeededRandom(seed))))
                        .isFalse();
    }

    /** These words can spell Verona, and the same words with another last letter cannot. */
    @Test
    void aRefusedNameChangesNoOther() {
        String words = "Verolk, Tisana, Belkor, Cavod, Dosel, Fenik, Gurat, Hilom";
        int refused = 0;
        for (int seed = 0; seed < 6; seed++) {
            List<String> famous = series(words, seed);
            List<String> harmless = series(words.replace("Tisana", "Tisanu"), seed);
            for (int i = 0; i < famous.size(); i++) {
                if (harmless.get(i).equals("Veronu")) refused++;
                else assertThat(famous.get(i)).isEqualTo(harmless.get(i).replaceAll("nu$", "na"));
            }
            assertThat(famous).doesNotContain("Verona").doesNotHaveDuplicates();
        }
        assertThat(refused).isPositive();
    }

    private static NameGenerator fresh(String setting) {
        return new NameGenerator(
                new GeneratorSettings(Maps.settings(setting)), LandscapeType.NONE, new SeededRandom(1), List.of());
    }

    private static List<String> series(String words, int seed) {
        NameGenerator namer = fresh("words=" + words);
        return IntStream.range(0, 40)
                .mapToObj(i -> namer.name("realm", new SeededRandom(100 * seed + i)))
                .toList();
    }

    @Test
    void theScreensCatchWhatTheyShould() {
        assertThat(List.of("Penistone", "Shítford")).allMatch(NameGenerator::isRude);
        assertThat(List.of("Grkztl", "Aeiouna", "Lalalala")).noneMatch(NameGenerator::isSayable);
    }

    @Test
    void ownWordsComeFirstAndAreThenImitated() {
        List<String> own = List.of("Zorath", "Zimbel", "Zaquin", "Zeloth", "Zurvan", "Zonde", "Zephra", "Zyll");
        List<String> names = names(20, "words=" + String.join("\r\n", own));
        assertThat(names.subList(0, 8)).containsExactlyInAnyOrderElementsOf(own);
        assertThat(names).doesNotHaveDuplicates().allMatch(name -> name.startsWith("Z"));
    }

    @Test
    void aWordListIsStoredTheSameHoweverItWasSaved() {
        assertThat(NameGenerator.WORDS.checked("Avonlea \r\nBra\u0308ckwater\r\rCaldmoor;"))
                .isEqualTo("Avonlea, Bräckwater, Caldmoor");
    }

    @Test
    void everyKindOfFeatureIsNamedToSuit() {
        List<Label> labels = IntStream.rangeClosed(5, 7)
                .mapToObj(seed -> Maps.generated("" + seed))
                .flatMap(map -> map.labels().items().stream())
                .filter(label -> label.arc() != null)
                .toList();
        assertThat(labels.stream().map(Label::role).distinct())
                .containsAll(EnumSet.complementOf(EnumSet.of(LabelRole.NOTE, LabelRole.ROAD)));
        assertThat(labels)
                .filteredOn(label -> label.role() == LabelRole.BARRIER)
                .allMatch(label -> label.text().matches(".* (Banks|Bars|Keys|Sands)"));
        assertThat(labels).allMatch(label -> Math.abs(label.arc().angle()) <= 90);
    }
}
