package strandline.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Maps;
import strandline.cli.Run;
import strandline.common.Lazy;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.rivers.WaterItem;
import strandline.edit.players.PlayersView;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.LabelRole;

class NamesAndSecretsTest {
    private static final Lazy<Exported> FIRST = new Lazy<>(() -> Exported.of(Maps.island()));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"river, river", "road, road", "land, islet"})
    void aFeatureWithNoNameTakesOneInTheLetteringOfItsKindBesideIt(String kind, String role) {
        String id = FIRST.get()
                .kind(kind)
                .where(each -> FIRST.get().name(each).isEmpty())
                .ids()
                .iterator()
                .next();

        Exported named = Exported.of(Maps.apply(Maps.island(), new LabelEdit.Rename(id(id), "Silverflow")));

        String label = named.labelOf(id).orElseThrow();
        assertThat(List.of(named.name(id), named.name(label), named.get(label, "role")))
                .containsExactly("Silverflow", "Silverflow", role);
        assertThat(named.points(label).stream()
                        .mapToDouble(new MeasuredLine(Line.of(named.points(id)))::gapTo)
                        .min()
                        .orElseThrow())
                .isLessThan(6);
    }

    @Test
    void aSecretRiverLeavesNoTributaryHanging() {
        MapDocument map = Maps.island();
        List<WaterItem.River> all = map.rivers().all(WaterItem.River.class);
        WaterItem.River trunk = all.stream()
                .filter(river ->
                        all.stream().anyMatch(other -> !other.equals(river) && RiverCourses.joins(other, river)))
                .findFirst()
                .orElseThrow();
        MapDocument told = PlayersView.view(Maps.apply(map, new ItemEdit.Describe(trunk.id(), null, true)));
        List<WaterItem.River> left = told.rivers().all(WaterItem.River.class);
        assertThat(left).doesNotContain(trunk).allMatch(river -> new RiverCourses(told).endsWell(river, left));
    }

    @Test
    void aTitleDoesNotGiveAwayASecretName() {
        Label realm = Maps.island().labels().items().stream()
                .filter(label ->
                        label.role() == LabelRole.REALM && Maps.island().title().contains(label.text()))
                .findFirst()
                .orElseThrow();
        MapDocument told = PlayersView.view(Maps.apply(Maps.island(), LabelEdit.RestyleLabel.secret(realm.id(), true)));
        assertThat(new String(Maps.bytes(told), StandardCharsets.UTF_8).contains(realm.text()))
                .isFalse();
    }

    @Test
    void thePlayersFileHasNoSeedAndNoRollOfItFindsTheTreasure() throws IOException {
        Path file = folder.resolve("players.json");
        Run.of(
                        "new",
                        "--seed",
                        "quillfeather",
                        "--paper",
                        "A5",
                        "--set",
                        "labels.words=Zanzemere",
                        "-o",
                        folder.resolve("referee.json"))
                .succeeded();
        Run.of("export", folder.resolve("referee.json"), "--player", "-o", file).succeeded();
        Exported referee = Exported.of(
                Maps.SERVICES.projects().open(folder.resolve("referee.json")).map());
        String treasure = referee.where(id -> referee.get(id, "type").equals("treasure"))
                .ids()
                .iterator()
                .next();

        assertThat(Files.readAllLines(file))
                .noneMatch(line -> line.contains("quillfeather")
                        || line.contains(treasure)
                        || line.contains(referee.name(treasure))
                        || line.contains("\"words\": \"Z"));
        MapDocument players = Maps.SERVICES.projects().open(file).map();
        assertThat(Exported.of(players)
                        .kind("land", "river", "realm")
                        .differences(referee.kind("land", "river", "realm")))
                .isEmpty();
        for (Edit edit : List.of(
                new MapEdit.ChangeRecipes(null, null, null),
                new MapEdit.RerollFrom(LayerId.PLACES, null),
                new MapEdit.ChangeRecipes(null, null, Maps.settings("places.landmarks=2")))) {
            Exported again = Exported.of(Maps.apply(players, edit));
            assertThat(again.where(id -> again.get(id, "type").equals("treasure"))
                            .ids())
                    .noneMatch(id -> again.points(id).equals(referee.points(treasure)));
        }
    }
}
