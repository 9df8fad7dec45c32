package strandline.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.MapEdit;
import strandline.document.project.Project;
import strandline.geometry.Box;
import strandline.geometry.shapes.Region;
import strandline.io.export.Exported;

/** Shapes in every format, and the lakes, rivers, roads and realms that go on them. Results are read from our own GeoJSON. */
class WorldImportTest {
    private static final double[] ISLAND = {0, 0, 2, 6, 7, 5, 8, 1, 4, -1, 0, 0};
    private static final double[] HOLE = {3, 2, 5, 2, 5, 3, 3, 3, 3, 2};
    private static final String POLYGON =
            "{'type':'Polygon','coordinates':[[[0,0],[4,-1],[8,1],[7,5],[2,6],[0,0]],[[3,2],[5,2],[5,3],[3,3],[3,2]]]}";
    static final String TOPOLOGY =
            "{'type':'Topology','transform':{'scale':[0.5,1],'translate':[0,-1]},'arcs':[[[0,1],[8,-1],[8,2]],[[0,1],[4,6],[10,-1],[2,-4]],[[6,3],[4,0],[0,1],[-4,0],[0,-1]]],'objects':{'isle':{'type':'GeometryCollection','geometries':[{'type':'Polygon','arcs':[[0,-2],[2]]}]}}}";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'" + type + "','coordinates':"
                + coordinates + "}}";
    }

    private Path features(String name, String... features) throws IOException {
        return file(name, "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}");
    }

    static Map<String, byte[]> shapefile(String stem, String name, double[]... rings) {
        int points = Arrays.stream(rings).mapToInt(ring -> ring.length / 2).sum();
        int length = 44 + 4 * rings.length + 16 * points;
        ByteBuffer shapes = ByteBuffer.allocate(108 + length)
                .putInt(0, 9994)
                .putInt(24, (108 + length) / 2)
                .putInt(100, 1)
                .putInt(104, length / 2);
        shapes.order(ByteOrder.LITTLE_ENDIAN)
                .putInt(108, 5)
                .position(144)
                .putInt(rings.length)
                .putInt(points);
        for (int i = 0, start = 0; i < rings.length; start += rings[i++].length / 2) shapes.putInt(start);
        Arrays.stream(rings).flatMapToDouble(Arrays::stream).forEach(shapes::putDouble);
        ByteBuffer table = ByteBuffer.allocate(86)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(4, 1)
                .putShort(8, (short) 65)
                .putShort(10, (short) 21)
                .put(32, "NAME".getBytes(StandardCharsets.US_ASCII))
                .put(48, (byte) 20)
                .put(64, (byte) 13)
                .put(66, name.getBytes(Charset.forName("windows-1251")));
        return Map.of(
                stem + ".shp",
                shapes.array(),
                stem + ".DBF",
                table.array(),
                stem + ".cpg",
                "1251".getBytes(StandardCharsets.US_ASCII),
                stem + ".prj",
                "GEOGCS[]".getBytes(StandardCharsets.US_ASCII));
    }

    static Map<String, byte[]> island() {
        return shapefile("maps/isle", "Остров", ISLAND, HOLE);
    }

    @Test
    void everyFormatGivesTheSameIsland() throws IOException {
        Region plain = Imports.bare(file("a.json", POLYGON), ImportKind.COAST).land();
        Path lines = features(
                "b.json",
                feature("", "LineString", "[[0,0],[4,-1],[8,1]]"),
                feature("", "MultiLineString", "[[[2,6],[7,5],[8,1]],[[3,2],[5,2],[5,3],[3,3],[3,2]]]"));
        for (Path other :
                List.of(file("c.topojson", TOPOLOGY), Imports.zip(folder.resolve("d.zip"), island()), lines)) {
            Region land = Imports.bare(other, ImportKind.COAST).land();
            assertThat(land.minus(plain).area() + plain.minus(land).area())
                    .as("%s", other)
                    .isLessThan(0.1);
        }
        assertThat(Imports.bare(lines, ImportKind.COAST, null, null).notes())
                .singleElement()
                .asString()
                .contains("closed");
        assertThat(Imports.bare(folder.resolve("d.zip"), ImportKind.COAST)
                        .featureInfo()
                        .entries())
                .anyMatch(info -> info.name().equals("Остров"));
    }

    @Test
    void aCoastThatRunsOffTheMapHasItsLandOnTheLeft() throws IOException {
        Path line = features("a.json", feature("", "LineString", "[[0,0],[3,1],[6,-1],[9,0]]"));
        assertThat(Stream.of(false, true)
                        .map(swap -> Imports.coast(line, Imports.choices(swap, List.of()))
                                .map())
                        .map(map -> Imports.isLand(map, 4, 2) + " " + Imports.isLand(map, 4, -2)))
                .containsExactly("true false", "false true");
    }

    @Test
    void degreesAreKnownByTheirNumbersAndAzgaarsAreLinear() throws IOException {
        String square = "[[[0,52],[4,52],[4,56],[0,56],[0,52]]]";
        ToDoubleFunction<Path> aspect = file -> {
            Box box = Imports.bare(file, ImportKind.COAST)
                    .land()
                    .largest()
                    .orElseThrow()
                    .bounds();
            return box.width() / box.height();
        };
        assertThat(aspect.applyAsDouble(file(
                        "a.json",
                        "{'type':'Polygon','crs':{'properties':{'name':'urn:ogc:def:crs:EPSG::7844'}},'coordinates':"
                                + square + "}")))
                .isLessThan(0.65);
        assertThat(aspect.applyAsDouble(
                        features("b.json", feature("'type':'island','height':9,'neighbors':[]", "Polygon", square))))
                .isCloseTo(1, within(0.12));
    }

    @Test
    void ourOwnSheetCoordinatesComeBackWhereTheyWere() throws IOException {
        Path project = folder.resolve("a.json");
        Path shapes = folder.resolve("a.geojson");
        Maps.SERVICES.projects().save(Project.of(Maps.small()), project);
        Run.of("export", project, "--coordinates", "sheet", "-o", shapes).succeeded();
        assertThat(new ObjectMapper().readTree(shapes.toFile()).get("features"))
                .allMatch(feature -> feature.get("id").equals(feature.at("/properties/id")));
        Path unmarked = Files.writeString(
                folder.resolve("old.geojson"), Files.readString(shapes).replaceFirst("\"sheet\":\\{.*?},", ""));
        for (Path file : List.of(shapes, unmarked))
            assertThat(Maps.small()
                            .land()
                            .minus(Imports.fresh(file, ImportKind.COAST).map().land())
                            .area())
                    .isLessThan(1);
    }

    @Test
    void aWorldsLakesRiversRoadsAndRealmsComeInUnderTheirNames() throws IOException {
        Path out = folder.resolve("world.json");
        Run.of(
                        "import",
                        features(
                                "streams.geojson",
                                feature("'name':'Sable'", "LineString", "[[176.1,0.1],[178,1],[182,1.2]]")),
                        features(
                                "b.geojson",
                                feature(
                                        "'type':'road','name':'Salt Way','secret':true",
                                        "LineString",
                                        "[[178,4],[182,4]]")),
                        features(
                                "c.geojson",
                                feature(
                                        "'type':'kingdom','name':'Westmark','color':'#aa3322'",
                                        "Polygon",
                                        "[[[170,-5],[179,-5],[179,9],[170,9]]]")),
                        features(
                                "d.geojson",
                                feature(
                                        "'natural':'water','type':'lake','name':'Mirror','description':'<p>Deep &amp; cold</p><p>Very</p>'",
                                        "Polygon",
                                        "[[[179.2,2],[179.9,2],[179.9,3],[179.2,3]]]")),
                        features("e.geojson", feature("", "Polygon", "[[[176,0],[180,-1],[184,1],[183,5],[178,6]]]")),
                        "--paper",
                        "A5",
                        "-o",
                        out,
                        "-o",
                        folder.resolve("out.geojson"))
                .succeeded();
        MapDocument map = Maps.apply(
                Maps.SERVICES.projects().open(out).map(), new MapEdit.ChangeRecipes(LayerId.RIVERS, "2", null));
        Maps.assertSound(map);
        Exported all = Exported.of(map);
        Function<String, String> id = name -> all.where(
                        each -> !each.startsWith("label") && all.name(each).equals(name))
                .ids()
                .iterator()
                .next();
        assertThat(Stream.of("Sable", "Salt Way", "Westmark", "Mirror").map(id).map(each -> all.get(each, "kind")))
                .containsExactly("river", "road", "realm", "lake");
        assertThat(all.kind("river").ids()).hasSize(1);
        assertThat(all.points(id.apply("Sable")).get(0).x())
                .as("it was drawn from its mouth")
                .isGreaterThan(105);
        assertThat(List.of(all.get(id.apply("Mirror"), "notes"), all.get(id.apply("Salt Way"), "secret")))
                .containsExactly("Deep & cold\nVery", "true");
        for (JsonNode feature : new ObjectMapper()
                .readTree(folder.resolve("out.geojson").toFile())
                .get("features")) {
            if (!feature.at("/properties/kind").asText().equals("road")
                    || !feature.at("/properties/name").asText().equals("Salt Way")) continue;
            assertThat(feature.at("/geometry/coordinates").toString())
                    .matches("\\[\\[\\[17.*\\[180,[\\d.]+]],\\[\\[-180,.*");
        }
    }

    @Test
    void lakesGivenAsACoastAreLakesAndSaySo() throws IOException {
        MapDocument map = Imports.fresh(
                        features("a.json", feature("", "Polygon", "[[[0,0],[4,-1],[8,1],[7,5],[2,6]]]")),
                        ImportKind.COAST)
                .map();
        for (String type : List.of("lake", "")) {
            Importer.Result result = Imports.into(
                    map,
                    features(
                            "b.json",
                            feature("'name':'Mirror','type':'" + type + "'", "Polygon", "[[[3,2],[5,2],[5,4],[3,4]]]")),
                    ImportKind.COAST);
            Exported lakes = Exported.of(result.map()).kind("lake");
            assertThat(lakes.ids().stream().map(lakes::name)).contains("Mirror");
            assertThat(result.notes()).anyMatch(note -> note.contains("lakes"));
        }
    }

    @Test
    void azgaarsFilesMakeOneMap() {
        Path out = folder.resolve("world.json");
        Run run = Run.of(Stream.concat(
                                Stream.of("import", "-o", out),
                                Stream.of(
                                                "routes.geojson",
                                                "markers.geojson",
                                                "burgs.csv",
                                                "rivers.geojson",
                                                "cells.geojson")
                                        .map(name -> Tools.realData("azgaar/" + name)))
                        .toArray())
                .succeeded();
        assertThat(run.err().lines().count()).isLessThan(20);
        Exported all = Exported.of(Maps.SERVICES.projects().open(out).map());
        Function<String, List<String>> names =
                kind -> all.kind(kind).ids().stream().map(all::name).toList();
        assertThat(names.apply("realm")).hasSize(10).contains("Wafordia", "Vileuxy", "Disis");
        assertThat(names.apply("river")).hasSizeGreaterThan(21).contains("Bunter");
        assertThat(names.apply("road")).hasSizeGreaterThan(50).contains("Cursed road");
        Map<String, String> types = all.kind("place").ids().stream()
                .collect(Collectors.toMap(all::name, id -> all.get(id, "type"), (one, other) -> one));
        assertThat(types)
                .containsEntry("Manchbrid", "capital")
                .containsEntry("Dudenese Lighthouse", "lighthouse")
                .containsEntry("Garabing Monument", "shrine")
                .containsValues("castle", "hamlet");
        assertThat(all.ids()).noneMatch(id -> all.get(id, "notes").contains("<"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "world.map;1.99|File can be loaded in azgaar;GeoJSON",
                "a.nort;{};Nortantis",
                "a.wonderdraft_map;GCPF;Wonderdraft",
                "a.xls;ÐÏ\u0011à¡±;.xlsx",
                "a.csv;%PDF-1.4;PDF"
            })
    void anotherProgramsFileIsRefusedByWhatItIs(String name, String head, String word) throws IOException {
        Path file = Files.writeString(folder.resolve(name), head, StandardCharsets.ISO_8859_1);
        Run.of("import", file, "--as", "places", "-o", folder.resolve("out.json"))
                .refusedWith(1, word);
        Run.of("export", file, "-o", folder.resolve("out.png")).refusedWith(1, word);
    }
}
