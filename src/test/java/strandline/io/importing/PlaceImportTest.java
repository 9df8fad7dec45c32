package strandline.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static strandline.Maps.id;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.FeatureInfo;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.geometry.Point;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.importing.tables.NumberParser;

class PlaceImportTest {
    private static final String CLEAN =
            "name,type,x,y,notes\nÉcluse,port,110.5,90.25,\"Tolls, dues\"\nTor,ruin,200,150,\n";

    @TempDir
    Path folder;

    private Importer.Result read(byte[] bytes) throws IOException {
        return Imports.into(
                Maps.slab().withLocked(Set.of(LayerId.REALMS, LayerId.FURNITURE, LayerId.LABELS)),
                Files.write(folder.resolve("places.csv"), bytes),
                ImportKind.PLACES);
    }

    private static List<String> places(MapDocument map) {
        return map.places().pinnedItems().stream()
                .map(PlaceItem.Place.class::cast)
                .map(place -> map.labelOf(place.id()).orElseThrow().text() + " " + place.type() + " " + place.at() + " "
                        + map.info(place.id()).notes())
                .toList();
    }

    @Test
    void aFileAsSpreadsheetsSaveItReadsLikeACleanOne() throws IOException {
        String european =
                "My places;;;;\r\n\r\n Name ;TYPE;X (mm);Y (mm);Notes\r\n;;;;\r\nÉcluse;Port;110,5;90,25;Tolls, dues\r\n\r\nTor;ruin;200;150\r\n";
        for (byte[] bytes : List.of(
                CLEAN.getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_8),
                european.getBytes("windows-1252"),
                ("\uFEFF" + european.replace(';', '\t')).getBytes(StandardCharsets.UTF_16LE),
                ("sep=;\r" + european.replace("\n", "")).getBytes(StandardCharsets.UTF_16BE))) {
            Importer.Result result = read(bytes);
            assertThat(places(result.map()))
                    .containsExactly(
                            "Écluse PORT " + new Point(110.5, 90.25) + " Tolls, dues",
                            "Tor RUIN " + new Point(200, 150) + " ");
            assertThat(result.notes()).isEmpty();
        }
    }

    @Test
    void whatIsSkippedOrAmbiguousIsReportedWithItsRow() throws IOException {
        Importer.Result result =
                read((CLEAN + "\nLost,town,east,3,\nFar,town,900,3,\nOdd,guild,\"120,500\",100,\nSplit,town,1,5,2,5\n")
                        .getBytes(StandardCharsets.UTF_8));
        assertThat(result.notes().stream().map(note -> note.replaceFirst(":.*|, and.*", "")))
                .containsExactlyInAnyOrder(
                        "Row 5 was skipped",
                        "Row 6 was skipped",
                        "Row 7 is ambiguous",
                        "Row 7 has the unknown type 'guild'",
                        "Row 8 was skipped");
        assertThatThrownBy(() -> read("a,b\n1,2".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("latitude and longitude");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"8°15'W|-8.25", "−6,5|-6.5", "1.234,5|1234.5", "1,234,567|1234567", "S 12.5|-12.5", "1e2|100"})
    void numbersAreReadAsPeopleWriteThem(String text, double value) {
        assertThat(NumberParser.parse(text)).hasValue(value);
    }

    @Test
    void irelandsTownsLandOnIrelandFromCsvAndGeoJsonAlike() {
        MapDocument coast = Imports.fresh(Tools.realData("coasts/ireland-with-lakes.geojson"), ImportKind.COAST)
                .map();
        var shore = new RegionIndex(coast.land());
        for (String file : List.of("places/ireland.csv", "places/ireland.geojson")) {
            MapDocument map =
                    Imports.into(coast, Tools.realData(file), ImportKind.PLACES).map();
            assertThat(map.places().pinnedItems().stream().map(item -> ((PlaceItem.Place) item).at()))
                    .hasSizeGreaterThan(15)
                    .allMatch(at -> shore.contains(at) || shore.gapToEdge(at) < 1);
            assertThat(places(map)).anyMatch(place -> place.startsWith("Dublin CAPITAL"));
        }
    }

    static Map<String, byte[]> workbook(String rows) {
        String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String sheet =
                "<Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>";
        return Map.of(
                        "[Content_Types].xml",
                        "<Types>" + sheet + "</Types>",
                        "xl/workbook.xml",
                        "<workbook xmlns:r='" + relation
                                + "'><sheets><sheet name='Towns' sheetId='1' r:id='a'/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='worksheets/one.xml'/></Relationships>",
                        "xl/worksheets/one.xml",
                        "<worksheet><sheetData>" + rows + "</sheetData></worksheet>")
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getBytes(StandardCharsets.UTF_8)));
    }

    static String row(int number, Object... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(i -> cells[i] == null
                        ? ""
                        : "<c r='" + (char) ('A' + i) + number
                                + (cells[i] instanceof Number
                                        ? "'><v>" + cells[i] + "</v></c>"
                                        : "' t='inlineStr'><is><t>" + cells[i] + "</t></is></c>"))
                .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
    }

    @Test
    void aWorkbookReadsLikeACsv() throws IOException {
        Path book = Imports.zip(
                folder.resolve("a.xlsx"),
                workbook(row(1, "My places")
                        + row(3, null, "Settlement", "Category", "X", "Y", "Comments")
                        + row(4, null, "Écluse", "Harbour town", 110.5, 90.25, "Tolls, dues")
                        + row(6, null, "Tor", "Ruined keep", 200, 150)));
        assertThat(places(read(Files.readAllBytes(book)).map()))
                .isEqualTo(places(read(CLEAN.getBytes(StandardCharsets.UTF_8)).map()));
    }

    @Test
    void inDoubtARowIsSecretAndUnusedColumnsAreReported() throws IOException {
        Importer.Result result = read(
                "name,x,y,Secret,Known,Ruler\nA,110,90,GM only,,Ann\nB,130,90,no,yes,\nC,150,90,,no,\nD,170,90,,,\nE,190,90,TRUE,,\n"
                        .getBytes(StandardCharsets.UTF_8));
        assertThat(result.map().places().pinnedItems().stream()
                        .map(place -> result.map().info(place.id()))
                        .filter(FeatureInfo::secret)
                        .map(FeatureInfo::name))
                .containsExactly("A", "C", "E");
        assertThat(result.notes())
                .hasSize(2)
                .anyMatch(note -> note.contains("'Ruler'"))
                .anyMatch(note -> note.contains("Row 2 has 'GM only'"));
    }

    @Test
    void aStrayByteGarblesNoName() throws IOException {
        var bytes = new ByteArrayOutputStream();
        bytes.write("name,x,y\nÉcluse,110,90\n".getBytes(StandardCharsets.UTF_8));
        bytes.write("Saint-Géry’s CAFÉ’,150,90\n".getBytes("windows-1252"));
        assertThat(places(read(bytes.toByteArray()).map()))
                .allMatch(place -> place.startsWith("Écluse T") || place.startsWith("Saint-Géry’s CAFÉ’ T"));
    }

    @Test
    void columnsAndCodePagesCanBeNamedAndLikeWarningsAreSummedUp() throws IOException {
        Path table = Files.writeString(
                folder.resolve("a.csv"),
                "Имя;Восток;Юг;type\n"
                        + IntStream.range(0, 300)
                                .mapToObj(i -> "Город " + i + ";" + (i < 200 ? 900 : 10 + i % 10 * 8) + ";"
                                        + (20 + i % 100 * 2) + ";гильдия\n")
                                .collect(Collectors.joining()),
                Charset.forName("windows-1251"));
        Path map = folder.resolve("a.json");
        Maps.SERVICES.projects().save(Project.of(Maps.slab()), map);
        Run.of("import", table, "--into", map, "-o", map).refusedWith(1, "--encoding");
        Run run = Run.of(
                        "import",
                        table,
                        "--into",
                        map,
                        "--encoding",
                        "cp1251",
                        "--column",
                        "name=Имя",
                        "--column",
                        "x=Восток",
                        "--column",
                        "y=юг",
                        "-o",
                        map)
                .succeeded();
        assertThat(run.err())
                .hasLineCount(18)
                .contains("197 more were skipped for lying off the sheet: row 5,", "92 more things");
        assertThat(map).content().contains("Город 299");
    }

    @Test
    void digitsOfAnyWidthAreReadAndARowOfSumsIsNoPlace() throws IOException {
        Importer.Result result = read("name,type,x,y\nTor,ruin,２００．５,１５０\nSum,inn,120,90\nTotal:,,320.5,240\n"
                .getBytes(StandardCharsets.UTF_8));
        assertThat(places(result.map()))
                .containsExactly("Tor RUIN " + new Point(200.5, 150) + " ", "Sum INN " + new Point(120, 90) + " ");
        assertThat(result.notes()).singleElement().asString().startsWith("Row 4 was skipped as a sum");
    }

    @Test
    void aPointsNameIsCleanedAsATablesIs() throws IOException {
        for (String name :
                List.of("E\\u0301cluse Basse", "Écluse\\u00A0Basse\\u0000", "\\u001b[1mÉcluse Basse\\u001b[0m")) {
            String json = "{'type': 'Feature', 'properties': {'name': '" + name
                    + "'}, 'geometry': {'type': 'Point', 'coordinates': [200, 150]}}";
            MapDocument map = Imports.into(
                            Maps.slab().withLocked(Set.of(LayerId.REALMS, LayerId.FURNITURE, LayerId.LABELS)),
                            Files.writeString(folder.resolve("a.geojson"), json.replace('\'', '"')),
                            ImportKind.PLACES)
                    .map();
            assertThat(map.info(id("place-1")).name()).isEqualTo("Écluse Basse");
        }
    }
}
