package strandline.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.document.Refusal;
import strandline.document.sheet.Sheet;
import strandline.style.ArtOptions;
import strandline.style.Style;

/** A style from before the switches existed gets the art that its other keys used to turn on. */
class OldStyleKeysTest {
    private static final String CLEARANCE =
            "iceDrifts sandyDunes patchyCover crispWashes clearBanks unevenRivers fords curvedBridges castawayCamps scaleBarPanel";
    private final StyleFiles styles = Maps.SERVICES.styles();

    @TempDir
    Path folder;

    private String file(String name, String parent, String drawing) throws IOException {
        return Files.writeString(
                        folder.resolve(name),
                        ("{'extends':'" + parent + "','drawing':{" + drawing + "}}").replace('\'', '"'))
                .toString();
    }

    private List<String> switchedOff(Style style) {
        return styles.values(style).entrySet().stream()
                .filter(value -> value.getKey().startsWith("drawing.")
                        && value.getValue().equals(false))
                .map(value -> value.getKey().substring("drawing.".length()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "'clearance':0, " + CLEARANCE,
                "'oneShore':false, oneShore marshPools clearShores estuaries",
                "'seaLife':false, seaLife floes",
                "'bordersOnTop':false, bordersOnTop borderRibbons",
                "'fords':false, fords"
            })
    void turningAnOldKeyOffTurnsOffWhatItDrew(String drawing, String off) throws IOException {
        assertThat(switchedOff(styles.load(file("old.json", "parchment", drawing))))
                .containsExactlyInAnyOrder(off.split(" "));
    }

    @Test
    void theLastFileToChangeAnOldKeyDecides() throws IOException {
        file("off.json", "atlas", "'clearance':0");
        assertThat(switchedOff(styles.load(file("same.json", "off.json", "'seaLife':true"))))
                .containsExactlyInAnyOrder((CLEARANCE + " cliffs fields").split(" "));
        assertThat(switchedOff(styles.load(file("on.json", "same.json", "'clearance':0.3"))))
                .containsExactly("cliffs", "fields");
    }

    @Test
    void aStatedSwitchWinsAndIsInherited() throws IOException {
        assertThat(switchedOff(
                        styles.load(file("new.json", "parchment", "'seaLife':false,'floes':true,'fords':false"))))
                .containsExactly("seaLife", "fords");
        assertThat(switchedOff(styles.load(file("wider.json", "new.json", "'clearance':1.5"))))
                .containsExactly("seaLife", "fords");
    }

    @Test
    void aKeyChangedInTheEditorChangesAloneAndStaysSo() {
        Style style = styles.with(Maps.STYLE, "drawing.clearance", 0.0);
        styles.save(style, folder.resolve("saved.json"));
        assertThat(switchedOff(styles.load(folder.resolve("saved.json").toString())))
                .isEmpty();
        assertThat(switchedOff(Maps.reopened(Maps.blank(Sheet.A3).with(style)).style()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"parchment", "atlas"})
    void aStyleInAProjectGetsTheSwitchesThatItWasSavedWithout(String name) {
        Style style = styles.load(name);
        String saved = new String(Maps.bytes(Maps.blank(Sheet.A3).with(style)), StandardCharsets.UTF_8);
        String switches = (CLEARANCE + " marshPools clearShores estuaries floes borderRibbons").replace(' ', '|');
        String old = saved.replaceAll(",\\s*\"(" + switches + ")\":\\s*\\w+", "");
        assertThat(old).doesNotContain("iceDrifts", "floes");
        assertThat(Maps.SERVICES.projects().parse(old, "test").map().style().artOptions())
                .isEqualTo(style.artOptions());
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"'fjords':true, fjords", "'fords':'often', drawing.fords", "'clearance':9, clearance"})
    void aWrongKeyOrValueIsRefusedByName(String drawing, String name) throws IOException {
        String file = file("wrong.json", "parchment", drawing);
        assertThatThrownBy(() -> styles.load(file)).isInstanceOf(Refusal.class).hasMessageContaining(name);
    }

    @Test
    void parchmentAndTheManualNameEveryKey() throws IOException {
        for (RecordComponent key : ArtOptions.class.getRecordComponents()) {
            assertThat(Files.readString(Path.of("styles/parchment.json"))).contains('"' + key.getName() + '"');
            assertThat(Files.readString(Path.of("docs/styles.md"))).contains("| `" + key.getName() + "` |");
        }
    }
}
