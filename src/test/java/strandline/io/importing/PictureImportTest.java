package strandline.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Effort;
import strandline.Maps;
import strandline.Tools;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.text.FontLibrary;

class PictureImportTest {
    @TempDir
    Path folder;

    private Path write(String name, BufferedImage image) throws IOException {
        ImageIO.write(
                image,
                name.endsWith("png") ? "png" : "jpeg",
                folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    private static BufferedImage picture(Consumer<Graphics2D> painter) {
        BufferedImage image = new BufferedImage(900, 600, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.fillRect(0, 0, 900, 600);
        painter.accept(graphics);
        return image;
    }

    @Test
    void sixteenBitsKeepTheirLevelsWithNoGammaShift() throws IOException {
        BufferedImage ramp = new BufferedImage(200, 160, BufferedImage.TYPE_USHORT_GRAY);
        // The whole ramp lies within one step of eight bits.
        for (int i = 0; i < 200 * 160; i++) ramp.getRaster().setSample(i % 200, i / 200, 0, 16_384 + i % 200);
        HeightField heights = Imports.bare(write("ramp.png", ramp), ImportKind.HEIGHTMAP, null, "0,6553.5")
                .map()
                .elevation()
                .heights();
        for (int x = 10; x < 100; x += 20)
            assertThat(heights.at(new Point(x, 40))).isCloseTo(1638.4 + 0.2 * x, within(0.25));
    }

    @Test
    void seaLevelDecidesTheShoreHoweverItIsGiven() throws IOException {
        Path cone = write("cone.png", picture(graphics -> {
            graphics.setPaint(
                    new RadialGradientPaint(450, 300, 280, new float[] {0, 1}, new Color[] {Color.WHITE, Color.BLACK}));
            graphics.fillRect(0, 0, 900, 600);
        }));
        double wide = Imports.bare(cone, ImportKind.HEIGHTMAP, "20%", null)
                .map()
                .land()
                .bounds()
                .width();
        for (String level : List.of("0.6", "60 %", "153"))
            assertThat(Imports.bare(cone, ImportKind.HEIGHTMAP, level, null)
                                    .map()
                                    .land()
                                    .bounds()
                                    .width()
                            / wide)
                    .isCloseTo(0.5, within(0.02));
    }

    @Test
    void everyPngSuiteFileImports() throws IOException {
        try (Stream<Path> files = Files.list(Tools.realData("pngsuite"))) {
            Map<String, HeightField> plain = new HashMap<>();
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".png")).toList()) {
                HeightField heights =
                        Imports.bare(file, ImportKind.HEIGHTMAP).elevation().heights();
                assertThat(plain.computeIfAbsent(file.getFileName().toString().substring(4), key -> heights))
                        .as("interlaced or not, %s", file)
                        .isEqualTo(heights);
            }
            assertThat(plain).hasSize(15);
        }
    }

    @Test
    void realHeightmapsKeepTheirRange() {
        MapDocument alps = Imports.fresh(
                        Tools.realData("heightmaps/alps-montblanc-16bit.png"), ImportKind.HEIGHTMAP, null, "454,4810")
                .map();
        Maps.assertSound(alps);
        assertThat(alps.land().rings()).hasSize(1);
        assertThat(alps.elevation().heights().grid().max()).isCloseTo(4810, within(60.0));
        MapDocument iceland = Imports.fresh(Tools.realData("heightmaps/iceland.png"), ImportKind.HEIGHTMAP)
                .map();
        Maps.assertSound(iceland);
        assertThat(Maps.regenerate(iceland, null, "2").elevation().heights())
                .isEqualTo(iceland.elevation().heights());
    }

    private static void assertIslandWithLake(MapDocument map, double aspect) {
        assertThat(map.land().faces()).singleElement().satisfies(island -> {
            assertThat(island.holes()).hasSize(1);
            assertThat(island.bounds().width() / island.bounds().height()).isCloseTo(aspect, within(0.06 * aspect));
        });
    }

    @Test
    void aMaskIsTracedWhicheverColourIsLand() throws IOException {
        for (List<Color> colours : List.of(List.of(Color.WHITE, Color.BLACK), List.of(Color.BLUE, Color.GREEN))) {
            assertIslandWithLake(
                    Imports.bare(
                            write("mask.png", picture(graphics -> {
                                graphics.setColor(colours.get(0));
                                graphics.fillRect(0, 0, 900, 600);
                                graphics.setColor(colours.get(1));
                                graphics.fillOval(150, 150, 600, 300);
                                graphics.setColor(colours.get(0));
                                graphics.fillOval(300, 260, 90, 70);
                            })),
                            ImportKind.SKETCH),
                    2);
        }
    }

    @Test
    @Effort.Thorough
    void aPhotoIsTracedDespiteShadowATableAGapAndItsRotation() throws IOException {
        BufferedImage photo = picture(graphics -> {
            graphics.setColor(new Color(70, 50, 30));
            graphics.fillRect(0, 0, 900, 600);
            graphics.setPaint(new GradientPaint(0, 0, new Color(245, 240, 230), 900, 600, new Color(120, 115, 110)));
            graphics.fillPolygon(new int[] {40, 870, 850, 25}, new int[] {25, 45, 575, 560}, 4);
            graphics.setColor(new Color(50, 50, 70));
            graphics.setStroke(new BasicStroke(3));
            graphics.drawArc(150, 150, 600, 300, 2, 356);
            graphics.drawOval(300, 260, 90, 70);
        });
        var random = new SeededRandom(1);
        for (int i = 0; i < 900 * 600; i++)
            photo.setRGB(i % 900, i / 900, Colour.blend(photo.getRGB(i % 900, i / 900), 0, 0.08 * random.next()));
        Path file = write("photo.jpg", photo);
        assertIslandWithLake(Imports.bare(file, ImportKind.SKETCH), 2);
        byte[] jpeg = Files.readAllBytes(file);
        var turned = new ByteArrayOutputStream();
        turned.write(jpeg, 0, 2);
        turned.write(HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000"
                        + "00000000"));
        turned.write(jpeg, 2, jpeg.length - 2);
        MapDocument upright = Imports.bare(Files.write(file, turned.toByteArray()), ImportKind.SKETCH);
        assertIslandWithLake(upright, 0.5);
        assertThat(upright.coastline().lakes().get(0).bounds().centre().y())
                .as("the left end turns to the top")
                .isLessThan(upright.land().bounds().centre().y());
    }

    @Test
    void ownSymbolsFontsAndUnderlaysTravelWithTheProject() throws IOException {
        Path svg = Files.writeString(
                folder.resolve("kraken.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><rect width='9' height='9' fill='#ff00ff'/></svg>");
        Path font = Files.write(
                folder.resolve("own.ttf"),
                FontLibrary.class
                        .getResourceAsStream("bundled-fonts/Liberation/LiberationSerif-Bold.ttf")
                        .readAllBytes());
        MapDocument plain = Imports.into(
                        Imports.into(Maps.slab(), svg, ImportKind.SYMBOL).map(), font, ImportKind.FONT)
                .map();
        MapDocument traced = Imports.into(plain, write("old map.jpg", picture(graphics -> {})), ImportKind.UNDERLAY)
                .map();
        assertThat(Maps.pixels(traced, 200)).isEqualTo(Maps.pixels(plain, 200));
        Files.delete(svg);
        Files.delete(font);
        MapDocument map = Maps.reopened(Maps.MAP_EDITOR.restyle(
                Maps.script(traced, "[{'op':'add-symbol','art':'kraken','at':[50,150]}]"),
                Maps.SERVICES.styles().load("ink")));
        assertThat(Maps.pixels(map.withHidden(Set.of(LayerId.FURNITURE)), 420)[145 * 420 + 50])
                .isEqualTo(0xFFFF00FF);
        assertThat(map.style().fonts()).containsOnlyKeys("Liberation Serif Bold");
        assertThat(map.sheet().underlay()).isEqualTo(traced.sheet().underlay()).isNotNull();
    }
}
