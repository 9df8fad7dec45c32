package strandline.io.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.project.Project;

/**
 * Projects that earlier releases saved, beside the GeoJSON and the picture that those made of each. Never write these
 * files again: they are the record of what users already have.
 */
class ReleasedProjectsTest {
    private static final Path RECORD = Path.of("src/test/resources/formats");

    /** In levels out of 255. Another JDK shades edges a little differently; a moved symbol is far more. */
    private static final int BLOCK_TOLERANCE = 14;

    @TempDir
    Path folder;

    static byte[] unzipped(String name) throws IOException {
        try (var in = new GZIPInputStream(Files.newInputStream(RECORD.resolve(name + ".gz")))) {
            return in.readAllBytes();
        }
    }

    private Path project(String name) throws IOException {
        return name.endsWith("every-kind")
                ? Files.copy(RECORD.resolve(name.replace("/every-kind", ".json")), folder.resolve("old.json"))
                : Files.write(folder.resolve("old.json"), unzipped(name + ".json"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "version-1/every-kind",
                "version-1/handwork",
                "version-1/chart-with-grid",
                "version-1/extended-coast",
                "version-1/imported-heights",
                "version-1/islet",
                "version-2/every-kind"
            })
    void itKeepsItsFeaturesAndItsLookAlsoOnceSavedAgain(String name) throws IOException {
        Path again = folder.resolve("again.json");
        assertExportsAs(name, project(name), "-o", again);
        assertExportsAs(name, again);
    }

    @Test
    void itsPlayersSeeWhatTheySaw() throws IOException {
        assertExportsAs("version-1/handwork-for-players", project("version-1/handwork"), "--player");
    }

    @Test
    void everySheetOfAnAtlasKeepsItsFeaturesAndItsLook() throws IOException {
        Path again = folder.resolve("again.json");
        assertExportsAs("version-2/atlas-main", project("version-2/atlas"), "-o", again);
        assertExportsAs("version-2/atlas-shire", again, "--sheet", "Shire");
        assertExportsAs("version-2/atlas-parish", again, "--sheet", "Parish");
    }

    private void assertExportsAs(String name, Path project, Object... more) throws IOException {
        Path features = folder.resolve("now.geojson");
        Path picture = folder.resolve("now.png");
        Run.of(Stream.concat(
                                Stream.of(
                                        "export",
                                        project,
                                        "--coordinates",
                                        "sheet",
                                        "--width",
                                        360,
                                        "-o",
                                        features,
                                        "-o",
                                        picture),
                                Arrays.stream(more))
                        .toArray())
                .succeeded();

        Map<String, JsonNode> then = byId(unzipped(name + ".geojson"));
        Map<String, JsonNode> now = byId(Files.readAllBytes(features));
        assertThat(now.keySet()).containsExactlyInAnyOrderElementsOf(then.keySet());
        then.forEach((id, feature) -> {
            assertThat(now.get(id).get("properties")).isEqualTo(feature.get("properties"));
            assertThat(now.get(id).get("geometry").equals(feature.get("geometry")))
                    .as("the shape of %s", id)
                    .isTrue();
        });
        BufferedImage old = ImageIO.read(RECORD.resolve(name + ".png").toFile());
        BufferedImage drawn = ImageIO.read(picture.toFile());
        Project whole = Maps.SERVICES.projects().parse(Files.readString(project), name);
        CorrectedAreas.copy(
                whole.sheets().stream()
                        .filter(sheet -> List.of(more).contains(sheet.name()))
                        .findFirst()
                        .map(sheet -> whole.on(sheet.id()))
                        .orElse(whole)
                        .map(),
                old,
                drawn);
        assertThat(Tools.blockDifferences(old, drawn).getMax()).isLessThan(BLOCK_TOLERANCE);
    }

    private static Map<String, JsonNode> byId(byte[] geoJson) throws IOException {
        Map<String, JsonNode> features = new TreeMap<>();
        new ObjectMapper()
                .readTree(geoJson)
                .get("features")
                .forEach(feature -> features.put(feature.at("/properties/id").asText(), feature));
        return features;
    }
}
