package strandline.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.Edit;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.sheet.Sheet;
import strandline.geometry.SeededRandom;
import strandline.io.files.TextFile;
import strandline.io.importing.art.ArtPackTest;

/** Whatever is done to a file, reading it ends in one sentence or in a map that can be drawn. */
class DamagedInputTest {
    private static final List<String> TOKENS = List.of(
            "null", "-1", "0", "1e308", "[]", "{}", "\"\"", "\"x\"", "99999999999", "true", "[[[[", "-0.0001", "5000");
    /** A white disc on black; the JDK cannot write WebP. */
    private static final byte[] WEBP = Base64.getDecoder()
            .decode("UklGRoYAAABXRUJQVlA4THoAAAAvWcAOAA8w//M///MfeHBT27YTPXKJBKQgDaQhBQmUk3fDY3If0f8JiP/4qA4shg"
                    + "MnDtwoMnTJjD5ZMCQrxmTDlJzgJTco9h5QvQt0b5p3+j8RO927HlC96wbF3gkiIp7aMCUrxmTBkMzok0CX3SiyE5Ev"
                    + "hgPxqOJ3Aw==");

    private static final Lazy<MapDocument> TINY = new Lazy<>(() -> Maps.script(
            Maps.MAP_EDITOR.create(new Sheet(70, 55, 1), Maps.STYLE, "4", Map.of()), DamagedInputTest.SCRIPT));
    private static final String SCRIPT =
            "[{\"op\":\"paint-land\",\"path\":[[30,20],[40,30]],\"radius\":5},{\"op\":\"raise\",\"path\":[[35,25]],\"radius\":6,\"amount\":300},"
                    + "{\"op\":\"add-place\",\"type\":\"town\",\"at\":[35,25],\"name\":\"Tor\"},{\"op\":\"add-label\",\"text\":\"Deep\",\"at\":[20,40],\"size\":9}]";

    /** Cuts the file short, flips bytes, drops a stretch, or swaps one value for an awkward one. */
    private static byte[] damaged(byte[] bytes, SeededRandom random) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int at = random.roll(0, bytes.length - 1);
        List<MatchResult> values = Pattern.compile(
                        "(?<=: ?|=\")(-?[\\d.]+|\"[^\"]{0,20}\")|(?<=[\\[,])-?[\\d.]{1,4}(?=[,\\]\\n])")
                .matcher(text)
                .results()
                .toList();
        switch (random.roll(0, values.isEmpty() ? 2 : 6)) {
            case 0 -> text = text.substring(0, at);
            case 1 -> text = text.substring(0, at) + (char) random.roll(0, 255) + text.substring(at + 1);
            case 2 -> text = text.substring(0, at) + text.substring(Math.min(text.length(), at + random.roll(1, 30)));
            default -> {
                MatchResult value = random.pick(values);
                text = text.substring(0, value.start()) + random.pick(TOKENS) + text.substring(value.end());
            }
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void check(byte[] good, long seed, Function<Path, MapDocument> reader) throws IOException {
        Path file = Files.write(Files.createTempFile("damaged", ".json"), damaged(good, new SeededRandom(seed)));
        try {
            MapDocument map = reader.apply(file);
            assertThat(map.land().isValid()).isTrue();
            assertThat(Maps.pixels(map, 60)).isNotEmpty();
        } catch (Refusal refusal) {
            assertThat(refusal.sentence()).endsWith(".").doesNotContain("Exception", "com.fasterxml", "strandline.");
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] image(String format) throws IOException {
        BufferedImage image = new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB);
        image.createGraphics().fillOval(10, 8, 40, 24);
        var out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    @Property(tries = 80, seed = "1")
    void projects(@ForAll long seed) throws IOException {
        check(
                Maps.bytes(TINY.get()),
                seed,
                file -> Maps.SERVICES.projects().open(file).map());
    }

    @Property(tries = 60, seed = "2")
    void styles(@ForAll long seed) throws IOException {
        check(
                Files.readAllBytes(Path.of("styles/parchment.json")),
                seed,
                file -> TINY.get().with(Maps.SERVICES.styles().load(file.toString())));
    }

    @Property(tries = 40, seed = "3")
    void scripts(@ForAll long seed) throws IOException {
        check(
                utf8(SCRIPT),
                seed,
                file -> Maps.apply(
                        TINY.get(), Maps.SERVICES.scripts().read(file).toArray(Edit[]::new)));
    }

    @Property(tries = 30, seed = "4")
    void geoJson(@ForAll long seed) throws IOException {
        check(
                utf8(
                        "{\"type\":\"FeatureCollection\",\"features\":[{\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[10,60],[12,60],[12,61],[10,61],[10,60]]]}}]}"),
                seed,
                file -> Imports.bare(file, ImportKind.COAST));
    }

    @Property(tries = 12, seed = "5")
    void svg(@ForAll long seed) throws IOException {
        check(
                utf8(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"90\" height=\"20\"><circle cx=\"40\" cy=\"10\" r=\"8\"/><path d=\"M5,5,9,5,9,9z\"/></svg>"),
                seed,
                file -> Imports.bare(file, ImportKind.COAST));
    }

    @Property(tries = 20, seed = "6")
    void images(@ForAll long seed) throws IOException {
        check(
                image(seed % 2 == 0 ? "png" : "jpeg"),
                seed,
                file -> Imports.bare(file, seed % 3 == 0 ? ImportKind.SKETCH : ImportKind.HEIGHTMAP));
    }

    @Property(tries = 20, seed = "7")
    void csv(@ForAll long seed) throws IOException {
        check(
                utf8("name,x,y,notes\nTor,35,25,\"a, b\"\nFen,30,30,\n"),
                seed,
                file -> Imports.into(TINY.get(), file, ImportKind.PLACES).map());
    }

    /** One entry is damaged and then packed soundly, or else the zip itself is. */
    private static void checkZipped(Map<String, byte[]> entries, long seed, Function<Path, MapDocument> reader)
            throws IOException {
        Path zip = Files.createTempFile("damaged", ".zip");
        SeededRandom random = new SeededRandom(seed);
        String name = random.pick(entries.keySet().stream().sorted().toList());
        if (random.chance(0.25)) check(Files.readAllBytes(Imports.zip(zip, entries)), seed, reader);
        else
            check(entries.get(name), seed, file -> {
                try {
                    Map<String, byte[]> all = new HashMap<>(entries);
                    all.put(name, Files.readAllBytes(file));
                    return reader.apply(Imports.zip(zip, all));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        Files.delete(zip);
    }

    @Property(tries = 30, seed = "8")
    void topoJson(@ForAll long seed) throws IOException {
        check(utf8(WorldImportTest.TOPOLOGY.replace('\'', '"')), seed, file -> Imports.bare(file, ImportKind.COAST));
    }

    @Property(tries = 40, seed = "9")
    void shapefiles(@ForAll long seed) throws IOException {
        checkZipped(WorldImportTest.island(), seed, file -> Imports.bare(file, ImportKind.COAST));
    }

    @Property(tries = 25, seed = "10")
    void workbooks(@ForAll long seed) throws IOException {
        checkZipped(
                PlaceImportTest.workbook(
                        PlaceImportTest.row(1, "name", "x", "y") + PlaceImportTest.row(2, "Tor", 35, 25)),
                seed,
                file -> Imports.into(TINY.get(), file, ImportKind.PLACES).map());
    }

    @Property(tries = 15, seed = "11")
    void packs(@ForAll long seed) throws IOException {
        checkZipped(
                ArtPackTest.wonderdraft(),
                seed,
                file -> Imports.into(TINY.get(), file, ImportKind.PACK).map());
    }

    @Property(tries = 30, seed = "12")
    void tiffAndWebp(@ForAll long seed) throws IOException {
        check(
                seed % 2 == 0 ? LandOrSeaTest.tiff(DataBuffer.TYPE_FLOAT, (x, y) -> 900 - 30 * x) : WEBP,
                seed,
                file -> Imports.bare(file, ImportKind.HEIGHTMAP));
    }

    @Property(tries = 32, seed = "13")
    void lakesRiversRoadsAndRealms(@ForAll long seed) throws IOException {
        check(
                utf8(
                        "{\"sheet\":{\"width\":70,\"height\":55,\"kilometresPerMm\":1},\"type\":\"Feature\",\"properties\":{\"name\":\"Tor\"},\"geometry\":{\"type\":\"GeometryCollection\",\"geometries\":[{\"type\":\"LineString\",\"coordinates\":[[30,20],[35,26],[50,40]]},{\"type\":\"Polygon\",\"coordinates\":[[[33,22],[38,24],[36,29]]]}]}}"),
                seed,
                file -> Imports.into(
                                TINY.get(),
                                file,
                                new SeededRandom(seed)
                                        .keyed("kind")
                                        .pick(List.of(
                                                ImportKind.LAKES,
                                                ImportKind.RIVERS,
                                                ImportKind.ROADS,
                                                ImportKind.REALMS)))
                        .map());
    }

    @Example
    void theWebpThatIsDamagedAboveIsADisc() throws IOException {
        Path file = Files.write(Files.createTempFile("disc", ".webp"), WEBP);
        assertThat(Imports.bare(file, ImportKind.SKETCH).land().rings()).hasSize(1);
        Files.delete(file);
    }

    @Example
    void sizesPastTheLimitsAreRefusedBeforeMemoryIsTaken() throws IOException {
        ByteBuffer png = ByteBuffer.wrap(image("png")).putInt(16, 90_000).putInt(20, 90_000);
        Path file = Files.write(Files.createTempFile("huge", ".png"), png.array());
        assertThatThrownBy(() -> Imports.bare(file, ImportKind.HEIGHTMAP))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("90000 × 90000");
        Files.writeString(file, "[".repeat(100_000));
        assertThatThrownBy(() -> Imports.bare(file, ImportKind.COAST))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("nested");
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(TextFile.MAX_BYTES + 1);
        }
        assertThatThrownBy(() -> Maps.SERVICES.projects().open(file).map())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("limit");
        Files.delete(file);
    }
}
