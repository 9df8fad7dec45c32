package strandline.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Maps;
import strandline.Tools;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.Site;
import strandline.geometry.Point;
import strandline.geometry.RegionIndex;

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
                .map(Site.Place.class::cast)
                .map(place -> map.labelOf(place.id()).orElseThrow().text() + " " + place.type() + " " + place.at() + " "
                        + map.lore(place.id()).notes())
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
        assertThat(Numbers.parse(text)).hasValue(value);
    }

    @Test
    void irelandsTownsLandOnIrelandFromCsvAndGeoJsonAlike() {
        MapDocument coast = Imports.fresh(Tools.realData("coasts/ireland-with-lakes.geojson"), ImportKind.COAST)
                .map();
        var shore = new RegionIndex(coast.land());
        for (String file : List.of("places/ireland.csv", "places/ireland.geojson")) {
            MapDocument map =
                    Imports.into(coast, Tools.realData(file), ImportKind.PLACES).map();
            assertThat(map.places().pinnedItems().stream().map(site -> ((Site.Place) site).at()))
                    .hasSizeGreaterThan(15)
                    .allMatch(at -> shore.contains(at) || shore.gapToEdge(at) < 1);
            assertThat(places(map)).anyMatch(place -> place.startsWith("Dublin CAPITAL"));
        }
    }
}
