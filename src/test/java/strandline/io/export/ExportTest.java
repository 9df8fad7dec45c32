package strandline.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static strandline.Maps.id;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.document.sheet.PaperSizes;
import strandline.editor.session.FilePicker;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.io.export.raster.PngFormat;
import strandline.io.export.tabletop.UniversalVttFormat;
import strandline.style.LabelRole;

class ExportTest extends ExportRig {
    private static final String AWKWARD = "Salt & <Iron> \"Co\"";

    @Test
    void rastersHaveExactPixelsAndTheirDpi() throws IOException {
        assertThat(new PngFormat()
                        .plan(Maps.slab().with(PaperSizes.sheet("A2", false)), ExportOptions.USUAL)
                        .description("use --hide-grid"))
                .startsWith("7016 × 4961");
        Path png = export(SMALL.get(), "map.png", "--dpi", 150, "-o", folder.resolve("map.jpg"));
        assertThat(List.of(
                        image(png).getWidth(), image(folder.resolve("map.jpg")).getHeight()))
                .containsExactly(750, 600);
        assertThat(ByteBuffer.wrap(Files.readAllBytes(png)).getInt(41))
                .as("pixels a metre")
                .isEqualTo(5906);
        assertThat(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("map.jpg")))
                        .getShort(14))
                .isEqualTo((short) 150);
        assertThat(Tools.difference(image(png), image(folder.resolve("map.jpg"))))
                .isLessThan(TOLERANCE);
        Run.of("export", folder.resolve("source.json"), "--width", 70_000, "-o", folder.resolve("huge.jpg"))
                .refusedWith(1, "65500");
    }

    @Test
    @Effort.Thorough
    void aPngFarLargerThanTheHeapIsWritten() throws Exception {
        export(SMALL.get(), "copy.json");
        Run.of(Run.process(
                        List.of("-Xmx128m"),
                        "export",
                        folder.resolve("copy.json"),
                        "--width",
                        9000,
                        "-o",
                        folder.resolve("big.png")))
                .succeeded();
        assertThat(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("big.png")))
                        .getInt(20))
                .isEqualTo(7200);
    }

    @Test
    void layersComeOnTransparencyAndHeightsAsSixteenBits() throws IOException {
        BufferedImage lines = image(export(Maps.slab(), "coast.png", "--layers", "coastline", "--width", 2100));
        assertThat(List.of(lines.getRGB(1000, 750) >>> 24, lines.getRGB(1000, 400) >>> 24 > 100))
                .containsExactly(0, true);
        Raster heights = image(export(Maps.slab(), "heights.png", "--heightmap", "--width", 840))
                .getRaster();
        assertThat(heights.getSampleModel().getSampleSize(0)).isEqualTo(16);
        assertThat(List.of(heights.getSample(200, 300, 0) > 32_768, heights.getSample(199, 300, 0) < 32_768))
                .containsExactly(true, true);
    }

    @Test
    void aUniversalVttFileHasWholeCells() throws IOException {
        JsonNode file = new ObjectMapper()
                .readTree(export(Maps.slab(), "map.uvtt", "--grid", "square", "--pixels-per-cell", 70)
                        .toFile());
        assertThat(file.get("format").asDouble()).isEqualTo(0.3);
        assertThat(file.get("resolution").toString())
                .isEqualTo(
                        "{\"map_origin\":{\"x\":0,\"y\":0},\"map_size\":{\"x\":17,\"y\":12},\"pixels_per_grid\":70}");
        assertThat(List.of("line_of_sight", "objects_line_of_sight", "portals", "lights"))
                .allMatch(key -> file.get(key).isArray());
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(file.get("image").asText())));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(17 * 70, 12 * 70);
        assertThat(new UniversalVttFormat()
                        .plan(Maps.slab().with(PaperSizes.sheet("A0", false)), ExportOptions.USUAL)
                        .view()
                        .width())
                .isBetween(8000, 8192);
        Run.of("export", folder.resolve("source.json"), "--grid", "hex-flat", "-o", folder.resolve("hex.uvtt"))
                .refusedWith(1, "square");
    }

    @Test
    void aPlayersMapIsExactlyTheMapThatNeverHadTheSecrets() throws IOException {
        MapDocument open = Maps.island().withLocked(Set.of(LayerId.LABELS));
        Point forest = open.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.kind().isTree())
                .skip(200)
                .findFirst()
                .orElseThrow()
                .at();
        MapDocument secret = Maps.apply(
                        open,
                        new PlaceEdit.AddPlace(PlaceType.TOWN, forest, "Thieves Den", "Whispered note", true),
                        new PlaceEdit.AddRoad(Line.of(forest, forest.plus(9, 0)), true))
                .with(new Label(
                        id("label-9"),
                        LabelRole.NOTE,
                        "Hidden wyrm",
                        null,
                        Arc.level(forest.plus(0, 9)),
                        12,
                        0,
                        new Label.Look(null, null, null, false, true, false),
                        true));
        assertThat(Files.mismatch(
                        export(open, "open.png", "--player", "--width", 900),
                        export(secret, "player.png", "--player", "--width", 900)))
                .isEqualTo(-1);
        for (String name : List.of("player.json", "player.geojson", "player.csv"))
            assertThat(Files.readString(export(secret, name, "--player")))
                    .doesNotContain("Thieves", "Whispered", "wyrm")
                    .doesNotContainPattern("\"type\": ?\"treasure\"");
        assertThat(Files.readString(export(secret, "keeper.csv"))).contains("Thieves Den", "Whispered note");
    }

    @Test
    void awkwardTextStaysText() throws Exception {
        MapDocument map = Maps.apply(
                SMALL.get(),
                new LabelEdit.AddLabel(AWKWARD, new Point(60, 50), null, null, false),
                new LabelEdit.AddLabel("Море Θάλασσα", new Point(60, 70), null, null, false),
                new PlaceEdit.AddPlace(PlaceType.RUIN, new Point(60, 30), "=SUM(A1:A9)", "@note, \"quoted\"", false));
        export(
                map,
                "map.svg",
                "--dpi",
                50,
                "-o",
                folder.resolve("map.pdf"),
                "-o",
                folder.resolve("map.geojson"),
                "-o",
                folder.resolve("map.csv"));
        assertThat(javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("map.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(AWKWARD);
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("map.geojson").toFile())
                        .findValuesAsText("name"))
                .contains(AWKWARD);
        assertThat(Files.readString(folder.resolve("map.csv")))
                .contains("\n'=SUM(A1:A9),ruin,,60,30,no,\"'@note, \"\"quoted\"\"\"");
        assertThat(FilePicker.fileName("../" + AWKWARD)).isEqualTo("_Salt & _Iron_ _Co_");
        assertThat(Tools.run("pdftotext", "-raw", folder.resolve("map.pdf"), "-"))
                .contains(AWKWARD, "Море Θάλασσα");
    }

    @Test
    void aCancelledExportKeepsTheOldFileAndLeavesNothingElse() throws IOException {
        Path old = Files.writeString(folder.resolve("map.png"), "old");
        assertThatThrownBy(() -> Maps.SERVICES
                        .exporter()
                        .export(
                                Project.of(SMALL.get()),
                                List.of(folder.resolve("map.json"), old),
                                ExportOptions.USUAL,
                                share -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.toFile().list()).containsExactly("map.png");
        assertThat(old).hasContent("old");
    }

    @Test
    void aWebMapGivesEachPlacesIdAsTextForItsScriptToCompare() throws IOException {
        assertThat(Files.readString(export(Evening.MAP.get(), "map.html")).contains("{\"id\":\"place-1\","))
                .isTrue();
    }
}
