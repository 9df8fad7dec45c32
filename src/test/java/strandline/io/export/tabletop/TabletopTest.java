package strandline.io.export.tabletop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.cli.Run;
import strandline.io.export.Evening;
import strandline.io.export.ExportRig;

class TabletopTest extends ExportRig {
    @Test
    void aFoundryModuleHasItsGridSetAndAPinOnEachPlaceWithSecretsForTheRefereeAlone() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (var zip = new java.util.zip.ZipInputStream(
                Files.newInputStream(export(Evening.MAP.get(), "world.zip", "--pixels-per-cell", 100)))) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry())
                files.put(entry.getName(), zip.readAllBytes());
        }
        String module = files.keySet().iterator().next().split("/")[0];
        JsonNode manifest = new ObjectMapper().readTree(files.get(module + "/module.json"));
        assertThat(manifest.get("id").asText()).isEqualTo(module).matches("[a-z0-9-]+");
        JsonNode adventure = new ObjectMapper()
                .readTree(files.get(module + "/" + manifest.at("/packs/0/path").asText()));
        assertThat(adventure.findValuesAsText("_id"))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[A-Za-z0-9]{16}"));

        JsonNode scene = adventure.at("/scenes/0");
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(
                files.get(scene.at("/background/src").asText().replaceFirst("modules/", ""))));
        assertThat(List.of(
                        picture.getWidth(),
                        scene.get("width").asInt(),
                        scene.at("/grid/size").asInt(),
                        scene.at("/grid/type").asInt()))
                .containsExactly(1000, 1000, 100, 3);
        assertThat(scene.at("/grid/distance").asDouble()).isCloseTo(20 / 1.609344, within(0.01));

        Map<String, JsonNode> entries = new HashMap<>();
        adventure.get("journal").forEach(entry -> entries.put(entry.get("name").asText(), entry));
        assertThat(entries).containsOnlyKeys("Aster", "Brême", "Farhold", "Wyrmhole");
        JsonNode aster = entries.get("Aster");
        assertThat(scene.get("notes"))
                .hasSize(4)
                .filteredOn(pin -> pin.get("entryId").equals(aster.get("_id")))
                .singleElement()
                .matches(pin -> pin.get("x").asInt() == 175 && pin.get("y").asInt() == 250);
        assertThat(Stream.of(aster, entries.get("Wyrmhole"), aster.at("/pages/1"))
                        .map(part -> part.at("/ownership/default").asInt()))
                .containsExactly(2, 0, 0);
        assertThat(aster.at("/pages/1/text/content").asText()).contains("The mayor lies");
        assertThat(aster.at("/pages/0/text/content").asText())
                .contains("&lt;img")
                .doesNotContain("<img", "[[", "mayor");
    }

    private Run image(String name, Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("export", export(Maps.small(), "small.json"), "-o", folder.resolve(name)),
                        Arrays.stream(options))
                .toArray());
    }

    @Test
    void aSizeLimitPicksTheQualityAndIsRefusedWhereNoneFits() throws IOException {
        long free = Files.size(export(Maps.small(), "free.jpg", "--width", 1200));
        assertThat(Files.size(export(Maps.small(), "held.jpg", "--width", 1200, "--max-size", free / 2000 + "kB")))
                .isBetween(free / 3, free / 2);
        image("tiny.jpg", "--width", 1200, "--max-size", "5kB").refusedWith(1, "fewer pixels");
        image("tiny.png", "--width", 400, "--max-size", "5kB").refusedWith(1, ".jpg");
        assertThat(folder.resolve("tiny.jpg")).doesNotExist();
    }

    @Test
    void theAdviceKnowsFoundrysLeastCellAndRoll20sHexes() {
        assertThat(Stream.of(19, 20)
                        .map(pixels -> image(
                                        "a.png", "--grid", "hex-flat", "--cell", "10mm", "--pixels-per-cell", pixels)
                                .succeeded())
                        .map(run -> run.out() + run.err()))
                .satisfiesExactly(
                        few -> assertThat(few).contains("at least 20"),
                        enough -> assertThat(enough).contains("grid size 20", "drift"));
    }
}
