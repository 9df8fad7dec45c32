package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.edits.ItemEdit;
import strandline.document.realms.Realm;
import strandline.document.realms.RealmEdit;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.export.Exported;
import strandline.style.Colour;
import strandline.style.Style;

/** New and moved land should not show that it was edited. */
class NewLandBlendsInTest {
    /** The length of some shores, walked with dividers. */
    private static double walked(List<Line> shores, double step) {
        double length = 0;
        for (Line shore : shores) {
            Point foot = shore.first();
            for (Point next : Curves.resampled(shore, 0.05).points()) {
                if (next.distance(foot) < step) continue;
                length += next.distance(foot);
                foot = next;
            }
            length += foot.distance(shore.last());
        }
        return length;
    }

    private static double dimension(List<Line> shores, double shortStep, double longStep) {
        return 1 + Math.log(walked(shores, shortStep) / walked(shores, longStep)) / Math.log(longStep / shortStep);
    }

    private static List<Line> shores(Region land, Predicate<Point> where) {
        return land.rings().stream()
                .flatMap(ring -> Curves.runs(Curves.densified(ring, 0.2), where).stream())
                .filter(run -> run.length() > 15 && !run.isRing())
                .toList();
    }

    @Test
    @Effort.Thorough
    void cutAndAddedShoresAreAsRoughAndAsIndentedAsTheirNeighbours() {
        List<Line> fresh = new ArrayList<>();
        List<Line> beside = new ArrayList<>();
        for (String seed : List.of("4", "5", "6")) {
            MapDocument map = RiversKeepTheirCourseTest.map(seed);
            Face island = map.land().largest().orElseThrow();
            MeasuredLine shore = new MeasuredLine(island.shell());
            RegionIndex old = new RegionIndex(map.land());
            for (int i = 0; i < 6; i++) {
                Point at = shore.at(shore.length() * i / 6);
                Line outline = Line.circle(at, 18, 24);
                Region land = Maps.apply(
                                map,
                                i % 2 == 0
                                        ? new CoastGesture.AddLand(outline, false)
                                        : new CoastGesture.CarveWater(outline, false))
                        .land();
                fresh.addAll(shores(land, point -> old.gapToEdge(point) > 0.02));
                beside.addAll(shores(island.region(), point -> point.distance(at) < 45));
            }
        }
        assertThat(dimension(fresh, 0.8, 6.4)).as("roughness").isCloseTo(dimension(beside, 0.8, 6.4), within(0.05));
        assertThat(dimension(fresh, 3, 12)).as("indentation").isCloseTo(dimension(beside, 3, 12), within(0.1));
    }

    private static MapDocument twoRealms() {
        return Maps.slab()
                .withItems(
                        LayerId.REALMS,
                        List.of(
                                new Realm(
                                        Maps.id("realm-west"),
                                        Region.of(new Box(0, 0, 200, 297)),
                                        0,
                                        null,
                                        null,
                                        false),
                                new Realm(
                                        Maps.id("realm-east"),
                                        Region.of(new Box(200, 0, 420, 297)),
                                        1,
                                        null,
                                        null,
                                        false)));
    }

    @Test
    void aPeninsulaBelongsToTheRealmThatItGrowsFromAndAWiderShoreKeepsItsBorder() {
        MapDocument map = twoRealms();
        MapDocument longer =
                Maps.apply(map, new CoastGesture.PaintLand(Maps.line(180, 85, 190, 55, 225, 45), 6, false));
        Exported after = Exported.of(longer);
        assertThat(after.bounds("realm-east").minY()).isGreaterThan(79);
        assertThat(after.bounds("realm-west").maxX()).isGreaterThan(228);
        assertThat(Maps.apply(longer, new ItemEdit.RemoveEdit(Maps.id("coast-2")))
                        .realms())
                .isEqualTo(map.realms());
        assertThat(Maps.apply(map, new CoastGesture.PaintLand(Maps.line(150, 80, 240, 80), 5, false))
                        .realms())
                .isEqualTo(map.realms());
    }

    @Test
    void aMovedIslandTakesItsShallowsAlong() {
        MapDocument map = RiversKeepTheirCourseTest.map("1");
        Face main = map.land().largest().orElseThrow();
        Face island = map.land().filter(face -> !face.equals(main)).largest().orElseThrow();
        Point heart = island.interiorPoint();
        MapDocument moved = Maps.apply(
                map, new CoastGesture.TransformShape(heart, main.interiorPoint().minus(heart), null, null, false));
        double out = new RegionIndex(moved.land()).gapToEdge(heart);
        RegionIndex shore = new RegionIndex(map.land());
        Lattice sea = Lattice.covering(map.sheet().bounds(), 5);
        double usual = IntStream.range(0, sea.size())
                .mapToObj(sea::point)
                .filter(at -> !shore.contains(at) && Math.abs(shore.gapToEdge(at) - out) < 1)
                .mapToDouble(map.elevation().heights()::at)
                .average()
                .orElseThrow();
        assertThat(moved.elevation().heights().at(heart)).isCloseTo(usual, withinPercentage(30));
        assertThat(Maps.apply(moved, new ItemEdit.RemoveEdit(Maps.id("coast-1")))
                        .elevation())
                .isEqualTo(map.elevation());
    }

    private static int colourAt(MapDocument map, double x) {
        PixelWindow window = PixelWindow.of(Box.around(new Point(x, 150), 0.1), 1, 1);
        MapDocument bare = map.withHidden(Set.of(LayerId.LAND_COVER, LayerId.RIVERS, LayerId.PLACES, LayerId.LABELS));
        return Rasteriser.pixels(Rasteriser.paint(Maps.SERVICES.drawingBuilder().draw(bare, window.bounds()), window))[
                0];
    }

    @Test
    void aChosenColourIsATintOfItsOwnHueAndNoneInInk() {
        MapDocument plain = twoRealms();
        MapDocument blue = Maps.apply(plain, new RealmEdit.ColourRealm(Maps.id("realm-east"), Colour.parse("#3050c0")));
        assertThat(Maps.difference(colourAt(blue, 260), colourAt(plain, 260)))
                .as("inside the realm")
                .isBetween(1, 12);
        Colour ribbon = new Colour(colourAt(blue, 200.65));
        assertThat(ribbon.blue() - ribbon.red()).as("along its border").isGreaterThan(25);
        Style ink = Maps.SERVICES.styles().load("ink");
        assertThat(colourAt(blue.with(ink), 260)).isEqualTo(colourAt(plain.with(ink), 260));
    }
}
