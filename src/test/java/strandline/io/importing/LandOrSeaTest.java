package strandline.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.cli.Run;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportOptions;
import strandline.io.importing.svg.SvgFile;

/** Drawings and pictures as people make them. Each is 300 by 200, and has an island, a mainland in the east, or both a lake and an island. */
class LandOrSeaTest {
    private static final String ISLE = "M70 70 L140 40 L220 60 L240 120 L180 165 L100 155 L60 120Z";
    private static final String EAST = "M110 0 L125 50 L100 90 L130 130 L105 200";
    private static final String LAKE = "M130 90 L160 85 L175 100 L160 118 L135 115 L124 104Z";
    private static final String FRAME =
            "<rect x='6' y='6' width='288' height='188' fill='none' stroke='#000' stroke-width='2'/>";
    private static final String COMPASS =
            "<path d='M268 142 l4 14 14 4 -14 4 -4 14 -4 -14 -14 -4 14 -4Z' fill='#402010' stroke='#000'/>";
    private static final String PEAKS = IntStream.range(0, 5)
            .mapToObj(i -> "<path d='M" + (90 + 22 * i) + " 75 l6 -10 6 10Z' fill='FILL' stroke='#000'/>")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    private Path svg(String body) throws IOException {
        return Files.writeString(
                folder.resolve("map.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' xmlns:inkscape='urn:x' viewBox='0 0 300 200'>" + body
                        + "</svg>");
    }

    private Path png(String body) throws IOException {
        var request = new ImportRequest(svg(body), ImportKind.COAST, Maps.slab(), false, false, null, null, Map.of());
        ImageIO.write(
                new SvgFile(Files.readString(request.file()), false, request, new ImportNotes(importChoiceOffer -> {}))
                        .picture(900),
                "png",
                folder.resolve("map.png").toFile());
        return folder.resolve("map.png");
    }

    private static String path(String data, String more) {
        return "<path d='" + data + "' " + more + "/>";
    }

    private static String sea(String colour) {
        return "<rect width='300' height='200' fill='" + colour + "'/>";
    }

    /** Its islands and lakes, and whether it is land in the far west, the middle and the far east. */
    private static String reading(MapDocument map, double pixels) {
        return map.land().faces().size() + "/" + map.coastline().lakes().size() + " "
                + Stream.of(new Point(30, 100), new Point(200, 110), new Point(280, 90))
                        .map(at -> Imports.isLand(map, at.x() * pixels, at.y() * pixels) ? "L" : "S")
                        .collect(Collectors.joining());
    }

    static Stream<Arguments> drawings() {
        String line = "fill='none' stroke='#222' stroke-width='1.2'";
        return Stream.of(
                Arguments.of("a mainland", sea("#69c") + path(EAST + "H300V0Z", "fill='#8b5'"), "1/0 SLL"),
                Arguments.of("a sea drawn on the land", sea("#dc9") + path(EAST + "H0V0Z", "fill='#69c'"), "1/0 SLL"),
                Arguments.of(
                        "an inset sea",
                        "<rect x='4' y='4' width='292' height='192' fill='#bde'/>" + path(ISLE, "fill='#fff'"),
                        "1/0 SLS"),
                Arguments.of("a blue lake", path(ISLE, "fill='#8b5'") + path(LAKE, "fill='#69c'"), "1/1 SLS"),
                Arguments.of(
                        "two colours of land",
                        sea("#0ac")
                                + path(ISLE, "fill='#bec'")
                                + path("M140 40 L220 60 L240 120 L180 165Z", "fill='#073'"),
                        "1/0 SLS"),
                Arguments.of(
                        "ornaments",
                        sea("#9bd") + FRAME + path(ISLE, "fill='#cb8'") + path(LAKE, "fill='#9bd'") + COMPASS
                                + PEAKS.replace("FILL", "#fff")
                                + "<rect x='14' y='14' width='50' height='22' fill='#ffe' stroke='#000'/><path d='M20 22 h38 M20 28 h30' stroke='#000'/>",
                        "1/1 SLS"),
                Arguments.of(
                        "outlines",
                        FRAME + path(ISLE, line) + path(LAKE, line) + COMPASS.replace("#402010", "none"),
                        "1/1 SLS"),
                Arguments.of("white fills", sea("#fff") + path(ISLE, line.replace("none", "#fff")), "1/0 SLS"),
                Arguments.of("a line that runs off the page", path(EAST, line), "1/0 OFF"),
                Arguments.of("an island in blue", path(ISLE, "fill='#24c'"), "1/0 SLS"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("drawings")
    @Effort.Thorough
    void anSvgAndItsPictureAreReadAlike(String name, String body, String expected) throws IOException {
        for (Path file : List.of(svg(body), png(body))) {
            Importer.Result result = Imports.coast(file, ImportOverrides.NONE);
            boolean traced = file.toString().endsWith("png") || expected.endsWith("OFF");
            String reading =
                    reading(result.map(), (file.toString().endsWith("png") ? 900 : traced ? 1000 : 2600) / 300.0);
            // Nothing says which side of a bare line is land.
            if (expected.endsWith("OFF")) assertThat(reading).isIn("1/0 SLL", "1/0 LSS");
            else
                assertThat(reading)
                        .as("%s, %s", file.getFileName(), result.notes())
                        .isEqualTo(expected);
            assertThat(result.notes()).anyMatch(note -> note.contains("--swap"));
        }
    }

    @Test
    void namesOutweighColoursAndLayersCanBeChosen() throws IOException {
        Path file = svg(
                "<style>.a{fill:#963}</style><g inkscape:label='Ocean'><rect class='a' width='300' height='200'/></g><g id='g12' inkscape:label='Land masses' transform='translate(1 1)'>"
                        + path(ISLE, "fill='#36c'") + path(LAKE, "id='lake_1' fill='#fa0'") + "</g><g id='seaLabels'>"
                        + path("M10 10 h40 l9 30 h-44Z", "fill='#36c'") + "</g><g id='draft' style='display:none'>"
                        + path(EAST + "H300V0Z", "") + "</g>");
        assertThat(reading(Imports.coast(file, ImportOverrides.NONE).map(), 2600 / 300.0))
                .isEqualTo("1/1 SLS");
        assertThat(reading(
                        Imports.coast(file, Imports.choices(false, List.of("Draft")))
                                .map(),
                        2600 / 300.0))
                .isEqualTo("1/0 SLL");
        assertThatThrownBy(() -> Imports.coast(file, Imports.choices(false, List.of("Hills"))))
                .hasMessageContaining("'Land masses'");
    }

    @Test
    void wavesAndPeaksInOutlineAreNotShores() throws IOException {
        Path file = svg("<g transform='translate(-15 -10) scale(1.1)'>"
                + path(ISLE, "fill='none' stroke='#999' stroke-width='0.4'") + "</g>"
                + path(ISLE, "fill='none' stroke='#000'") + PEAKS.replace("FILL", "none"));
        MapDocument map = Imports.coast(file, ImportOverrides.NONE).map();
        assertThat(reading(map, 2600 / 300.0)).isEqualTo("1/0 SLS");
        assertThat(Imports.isLand(map, 56 * 2600 / 300.0, 120 * 2600 / 300.0)).isFalse();
    }

    @Test
    void aSwapOrAClickChangesSides() throws IOException {
        String body = sea("#69c") + path(ISLE, "fill='#8b5'") + path(LAKE, "fill='#48d'");
        for (Path file : List.of(svg(body), png(body))) {
            double pixels = (file.toString().endsWith("png") ? 900 : 2600) / 300.0;
            assertThat(reading(
                            Imports.coast(file, Imports.choices(true, List.of()))
                                    .map(),
                            pixels))
                    .isEqualTo("2/1 LSL");
            assertThat(reading(
                            Imports.coast(file, Imports.choices(false, List.of(), new Point(0.5, 0.5)))
                                    .map(),
                            pixels))
                    .isEqualTo("1/0 SLS");
        }
    }

    @Test
    @Effort.Thorough
    void aDamagedPathIsOurNoteAndNoLogLine() throws Exception {
        Run run = Run.of(Run.process(
                        List.of(),
                        "import",
                        svg(path(ISLE, "") + path("M10 10 L40 x 7", "")),
                        "--as",
                        "coast",
                        "--paper",
                        "60x50mm",
                        "-o",
                        folder.resolve("out.json")))
                .succeeded();
        assertThat(run.err()).contains("damaged").doesNotContain("jsvg", "INFO", "WARNING");
    }

    @Test
    void ourOwnFinishedMapComesBack() throws IOException {
        Path file = folder.resolve("finished.jpg");
        Maps.SERVICES
                .exporter()
                .export(
                        Project.of(Maps.small()),
                        List.of(file),
                        new ExportOptions(
                                new ExportOptions.Pixels(300, 1200, null),
                                ExportOptions.USUAL.pages(),
                                ExportExtent.WHOLE,
                                false,
                                false),
                        done -> {});
        MapDocument traced = Imports.coast(file, ImportOverrides.NONE).map();
        Region land = traced.land()
                .map(point -> traced.sheet().projection().toSource(point).times(210 / 1200.0));
        assertThat(land.intersection(Maps.small().land()).area()
                        / land.union(Maps.small().land()).area())
                .isGreaterThan(0.9);
    }

    static byte[] tiff(int type, DoubleBinaryOperator metres) throws IOException {
        var model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, type);
        var raster = model.createCompatibleWritableRaster(80, 60);
        for (int i = 0; i < 80 * 60; i++)
            raster.setSample(i % 80, i / 80, 0, metres.applyAsDouble(i % 80, Math.floorDiv(i, 80)));
        var out = new ByteArrayOutputStream();
        var writers = new ArrayList<ImageWriter>();
        ImageIO.getImageWritersByFormatName("tiff").forEachRemaining(writers::add);
        ImageWriter writer = writers.stream()
                .filter(each -> each.getClass().getName().startsWith("com.sun"))
                .findFirst()
                .orElseThrow();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new BufferedImage(model, raster, false, null));
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_SHORT, DataBuffer.TYPE_USHORT})
    void aTiffsHeightsAreMetres(int type) throws IOException {
        Path file = Files.write(
                folder.resolve("dem.tif"),
                tiff(
                        type,
                        (x, y) -> Math.hypot(x - 40, y - 30) < 25
                                ? Math.min(3100, 5000 - 200 * Math.hypot(x - 40, y - 30))
                                : type == DataBuffer.TYPE_USHORT ? 0 : x < 5 ? -32768 : -300));
        MapDocument map = Imports.bare(file, ImportKind.HEIGHTMAP);
        assertThat(map.elevation().heights().grid().max()).isCloseTo(3100, within(25.0));
        assertThat(map.land().rings()).hasSize(1);
    }

    @Test
    void aColouredPictureIsNoHeightmap() throws IOException {
        assertThat(Imports.bare(png(sea("#0ac") + path(ISLE, "fill='#bec'")), ImportKind.HEIGHTMAP, null, null)
                        .notes())
                .anyMatch(note -> note.contains("coloured") && note.contains("sketch"));
    }
}
