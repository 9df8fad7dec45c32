package strandline.io.importing.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Effort;
import strandline.Maps;
import strandline.cli.Run;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.cover.CoverEdit;
import strandline.document.project.Project;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Point;
import strandline.io.files.FolderOrZip;
import strandline.io.importing.Imports;

/** Packs that the test draws: magenta mountains, a cyan tree in SVG, and towns in Wonderdraft's three channels. */
public class ArtPackTest {
    private static final int MAGENTA = 0xFFFF00FF;
    private static final String TREE =
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 14'><linearGradient id='g'><stop stop-color='#0ff'/><stop offset='1' stop-color='#088'/></linearGradient><path d='M5 9V14' stroke='#000'/><circle cx='5' cy='5' r='4.5' fill='url(#g)'/></svg>";

    @TempDir
    Path folder;

    private static byte[] block(int width, int height, int argb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Arrays.fill(Rasteriser.pixels(image), argb);
        var out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }

    public static Map<String, byte[]> wonderdraft() throws IOException {
        return Map.of(
                "Pack/sprites/mountains/Slabs/one.png",
                block(100, 60, MAGENTA),
                "Pack/sprites/mountains/Slabs/two.png",
                block(120, 60, MAGENTA),
                "Pack/sprites/trees/Oaks/oak.svg",
                TREE.getBytes(StandardCharsets.UTF_8),
                "Pack/sprites/symbols/Towns/town.png",
                block(100, 100, 0xFF0000FF),
                "Pack/sprites/symbols/Towns/.wonderdraft_symbols",
                "{\"town\":{\"radius\":30,\"offset_x\":10,\"offset_y\":-25,\"draw_mode\":\"custom_colors\"}}"
                        .getBytes(StandardCharsets.UTF_8),
                "Pack/sprites/symbols/Beasts/kraken.png",
                block(64, 64, 0xFF123456),
                "Pack/sprites/mountains/Slabs/broken.png",
                new byte[] {1, 2},
                "../../escape.txt",
                new byte[1]);
    }

    private Path project() {
        Maps.SERVICES.projects().save(Project.of(Maps.small()), folder.resolve("map.json"));
        return folder.resolve("map.json");
    }

    private static long count(MapDocument map, int argb) {
        return Arrays.stream(Maps.pixels(map, 840))
                .filter(pixel -> Maps.difference(pixel, argb) < 12)
                .count();
    }

    @Test
    void aStyleDrawsFromAPackStoresOnlyWhatItUsesAndKeepsSvgAsVectors() throws IOException {
        Path zip = Imports.zip(Files.createDirectories(folder.resolve("a/b")).resolve("pack.zip"), wonderdraft());
        Path map = project();
        Run run = Run.of(
                        "import",
                        zip,
                        "--as",
                        "pack",
                        "--into",
                        map,
                        "--draw",
                        "conifer=Oaks",
                        "-o",
                        map,
                        "--dpi",
                        72,
                        "-o",
                        folder.resolve("map.svg"),
                        "-o",
                        folder.resolve("map.pdf"))
                .succeeded();
        assertThat(run.err())
                .contains("broken.png was left out", "mountain from 'mountains/Slabs'", "not stored: 'symbols/Beasts'");
        assertThat(folder.resolve("escape.txt")).doesNotExist();
        Files.delete(zip);
        Project project = Maps.SERVICES.projects().open(map);
        assertThat(project.store().art()).hasSize(4);
        assertThat(count(project.map(), MAGENTA)).isGreaterThan(2000);
        assertThat(count(project.map(), 0xFF0000FF))
                .as("the blue channel takes the roofs' colour")
                .isZero();
        assertThat(Files.readString(folder.resolve("map.svg")).split("data:image/png", -1))
                .as("each PNG once, and the tree never")
                .hasSizeBetween(3, 4);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("map.pdf").toFile())) {
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 100);
            assertThat(Arrays.stream(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                            .filter(pixel -> Maps.difference(pixel, 0xFF00C4C4) < 40)
                            .count())
                    .isGreaterThan(500);
        }
        Project plain = project.with(project.map().with(project.map().style().drawing("mountain", List.of())));
        assertThat(plain.store().art()).hasSize(2);
        assertThat(count(plain.map(), MAGENTA)).isZero();
    }

    @Test
    void aPictureStandsWhereItsPackSaysAndABrushKeepsItsDistance() throws IOException {
        ArtPack pack = Maps.SERVICES.importer().pack(Imports.zip(folder.resolve("pack.zip"), wonderdraft()));
        List<ArtPack.Stamp> towns = pack.stamps(pack.in("symbols/Towns"), Maps.slab(), Assertions::fail);
        CoverEdit.AddSymbol one = ArtScatterer.stamped(towns.get(0), new Point(200, 150), 1);
        assertThat(one.at().distance(new Point(200 - 0.1 * one.size(), 150 + 0.25 * one.size())))
                .isLessThan(1e-6);
        List<CoverEdit.AddSymbol> many = ArtScatterer.brushed(towns, Maps.line(110, 100, 60, 100), 10, 1, Maps.slab());
        assertThat(many)
                .hasSizeGreaterThan(8)
                .allMatch(symbol -> symbol.at().x() > 98
                        && many.stream()
                                .noneMatch(
                                        other -> other != symbol && other.at().distance(symbol.at()) < 2.3));
    }

    @Test
    void nortantissFoldersAndSizesAreReadAndPicturesCanBeTakenForScripts() throws IOException {
        Path pack = folder.resolve("inks");
        for (String name : List.of(
                "mountains/sharp/peak width=40.png",
                "mountains/sharp/crag_w20.png",
                "hills/sharp/h1.png",
                "trees/pine/a.png",
                "cities/flat/walled town w22.png",
                "decorations/boats/cog w30.png",
                "background textures/paper.png")) {
            Files.createDirectories(pack.resolve(name).getParent());
            Files.write(pack.resolve(name), block(50, 40, MAGENTA));
        }
        ArtPack read = Maps.SERVICES.importer().pack(pack);
        assertThat(read.sets())
                .containsExactly("cities/flat", "decorations/boats", "hills/sharp", "mountains/sharp", "trees/pine");
        assertThat(read.stamps(read.in("mountains/sharp"), Maps.slab(), Assertions::fail).stream()
                        .map(ArtPack.Stamp::width))
                .containsExactly(6.0, 12.0);
        Path map = project();
        Run.of("import", pack, "--take", "boats", "--into", map, "-o", map).succeeded();
        assertThat(count(
                        Maps.script(
                                Maps.SERVICES.projects().open(map).map(),
                                "[{'op':'add-symbol','art':'cog','at':[30,100]}]"),
                        MAGENTA))
                .isPositive();
    }

    @Test
    @Effort.Thorough
    void aZipPastItsLimitsIsRefused() throws IOException {
        Path many = Imports.zip(
                folder.resolve("many.zip"),
                IntStream.rangeClosed(0, FolderOrZip.MOST_ENTRIES)
                        .boxed()
                        .collect(Collectors.toMap(i -> i + ".png", i -> new byte[0])));
        assertThatThrownBy(() -> Maps.SERVICES.importer().pack(many))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("20000 files");
        ByteBuffer zip = ByteBuffer.wrap(
                        Files.readAllBytes(Imports.zip(folder.resolve("large.zip"), Map.of("a.png", block(9, 9, 0)))))
                .order(ByteOrder.LITTLE_ENDIAN);
        // The unpacked size, in the zip's directory.
        Path large = Files.write(
                folder.resolve("large.zip"),
                zip.putInt(zip.getInt(zip.limit() - 6) + 24, Integer.MAX_VALUE).array());
        assertThatThrownBy(() -> Maps.SERVICES.importer().pack(large))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("1024 MB");
    }
}
