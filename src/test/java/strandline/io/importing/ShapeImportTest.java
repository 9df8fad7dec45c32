package strandline.io.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.Tools;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.FractalDimension;
import strandline.geometry.shapes.Region;
import strandline.io.export.ExportOptions;

class ShapeImportTest {
    private static final String RING = "[[10,60],[12,60],[12,61],[10,61],[10,60]]";
    private static final String HOLE = "[[10.5,60.2],[11,60.2],[11,60.5],[10.5,60.2]]";
    private static final String POLYGON = "{'type':'Polygon','coordinates':[" + RING + "," + HOLE + "]}";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private MapDocument coast(String text) throws IOException {
        return Imports.bare(file("in.txt", text), ImportKind.COAST);
    }

    private List<Point> exportedLand(MapDocument map) throws IOException {
        Maps.SERVICES
                .exporter()
                .export(Project.of(map), List.of(folder.resolve("out.geojson")), ExportOptions.USUAL, share -> {});
        List<Point> points = new ArrayList<>();
        for (JsonNode feature : new ObjectMapper()
                .readTree(folder.resolve("out.geojson").toFile())
                .get("features")) {
            if (!feature.at("/properties/kind").asText().equals("land")) continue;
            Matcher position = Pattern.compile("\\[([-\\d.E]+),([-\\d.E]+)]")
                    .matcher(feature.get("geometry").toString());
            position.results()
                    .forEach(found -> points.add(
                            new Point(Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2)))));
        }
        return points;
    }

    @Test
    void everyFormOfGeoJsonGivesTheSameCoast() throws IOException {
        Region plain = coast(POLYGON).land();
        assertThat(plain.faces()).singleElement().matches(face -> face.holes().size() == 1);
        for (String form : List.of(
                "{'type':'Feature','properties':null,'geometry':" + POLYGON + "}",
                "{'type':'FeatureCollection','features':[null,{'type':'Feature','geometry':null},{'type':'Feature','geometry':{'type':'GeometryCollection','geometries':["
                        + POLYGON + "]}}]}",
                "{'type':'MultiPolygon','coordinates':[[[[10,60,5],[10,61,5],[12,61,5],[12,60,5]]," + HOLE + "]]}")) {
            assertThat(coast(form).land()).isEqualTo(plain);
        }
        assertThat(coast("{'type':'Polygon','coordinates':[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}")
                        .land())
                .matches(Region::isValid)
                .matches(land -> land.faces().size() == 2);
    }

    @Test
    void shapesLookRightTheScaleIsTrueAndTheCoordinatesComeBack() throws IOException {
        MapDocument map = coast(POLYGON);
        Box box = map.land().bounds();
        assertThat(box.height() * map.sheet().kilometresPerMm()).isCloseTo(111.2, within(0.5));
        assertThat(box.width() * map.sheet().kilometresPerMm()).isCloseTo(111.2, within(0.5));
        MapDocument extended = Maps.apply(Maps.reopened(map), new MapEdit.ExtendSheet(20.0, 10.0, null, null));
        for (Point corner : List.of(new Point(10, 60), new Point(12, 61), new Point(11, 60.5)))
            assertThat(exportedLand(extended)).anyMatch(point -> point.distance(corner) < 1e-4);
    }

    @Test
    void landAcrossTheAntimeridianStaysTogetherAndIsCutAgainOnExport() throws IOException {
        MapDocument map =
                coast("{'type':'Polygon','coordinates':[[[178,-17],[-179,-17],[-179,-15],[178,-15],[178,-17]]]}");
        assertThat(map.land().bounds().width() * map.sheet().kilometresPerMm()).isCloseTo(322, within(3.0));
        assertThat(exportedLand(map))
                .allMatch(point -> Math.abs(point.x()) >= 177.99 && Math.abs(point.x()) <= 180)
                .anyMatch(point -> Math.abs(point.x() + 179) < 1e-3);
    }

    @Test
    void projectedMetresKeepTheirScaleAndALaterImportLinesUp() throws IOException {
        MapDocument map =
                coast("{'type':'Polygon','coordinates':[[[500000,6000000],[580000,6000000],[500000,6050000]]]}");
        assertThat(map.land().bounds().width() * map.sheet().kilometresPerMm()).isCloseTo(80, within(0.01));
        MapDocument more = Imports.into(
                        map,
                        file(
                                "more.json",
                                "{'type':'Polygon','coordinates':[[[570000,6040000],[575000,6040000],[575000,6045000]]]}"),
                        ImportKind.COAST)
                .map();
        assertThat(more.land().faces()).hasSize(2);
        assertThat(exportedLand(more)).anyMatch(point -> point.distance(new Point(575_000, 6_045_000)) < 2);
    }

    @Test
    void anSvgGivesItsFilledShapesOnly() throws IOException {
        MapDocument map = coast(
                "<?xml version='1.0'?><!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd'><svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 100'><rect width='200' height='100' fill='#cdf'/>"
                        + "<g transform='translate(50 50)'><circle r='40' fill='green'/><circle r='10' fill='#cdf'/></g><path d='M120 10 L190 90' stroke='black' stroke-width='6' fill='none'/><text x='120' y='90' font-size='30'>Sea</text></svg>");
        Face island = map.land().faces().get(0);
        assertThat(map.land().rings()).hasSize(2);
        assertThat(island.area() / Math.pow(island.bounds().width(), 2)).isCloseTo(Math.PI / 4 * 15 / 16, within(0.01));
    }

    @Test
    void anSvgReachesNothingOutsideItself() throws IOException {
        Path other = file(
                "other.svg", "<svg xmlns='http://www.w3.org/2000/svg'><rect id='r' width='50' height='50'/></svg>");
        assertThatThrownBy(() -> coast("<!DOCTYPE svg [<!ENTITY x SYSTEM '" + other.toUri()
                        + "'>]><svg xmlns='http://www.w3.org/2000/svg'>&x;</svg>"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("entit");
        assertThatThrownBy(() -> coast("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 99 99'><use href='"
                        + other.toUri() + "#r'/><image width='50' height='50' href='" + other.toUri() + "'/></svg>"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no land");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ireland-with-lakes", "iceland", "outer-banks"})
    void realCoastsGetEveryLayerAndBarrierIslands(String name) {
        MapDocument map = Imports.fresh(Tools.realData("coasts/" + name + ".geojson"), ImportKind.COAST)
                .map();
        Maps.assertSound(map);
        assertThat(map.barrierIslands().items())
                .isNotEmpty()
                .noneMatch(chain -> chain.islands().meets(map.land()));
        assertThat(map.labels().items()).hasSizeGreaterThan(20);
        assertThat(Maps.regenerate(map, null, "other").land()).isEqualTo(map.land());
    }

    @Test
    void ourDividersAgreeWithThePublishedIreland() {
        assertThat(FractalDimension.of(Imports.bare(Tools.realData("coasts/ireland.geojson"), ImportKind.COAST)
                                .land()
                                .largest()
                                .orElseThrow())
                        .dimension())
                .isCloseTo(1.25, within(0.03));
    }

    @Test
    void azgaarsCellsBecomeADetailedCoastWithItsBurgsAshore() {
        MapDocument coast = Imports.fresh(Tools.realData("azgaar/cells.geojson"), ImportKind.COAST)
                .map();
        Maps.assertSound(coast);
        assertThat(coast.land().largest().orElseThrow().shell().size()).isGreaterThan(400);
        assertThat(coast.elevation().heights().grid().max()).isGreaterThan(100);
        MapDocument map = Imports.into(coast, Tools.realData("azgaar/burgs.csv"), ImportKind.PLACES)
                .map();
        assertThat(map.places().pinnedItems())
                .hasSizeGreaterThan(50)
                .allMatch(burg -> map.land().contains(((PlaceItem.Place) burg).at()));
    }
}
