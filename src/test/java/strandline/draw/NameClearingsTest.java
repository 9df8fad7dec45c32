package strandline.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.WaterItem;
import strandline.draw.labels.LabelPainter;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.LabelRole;

/** What a name or a small place takes from the map under it. */
class NameClearingsTest {
    private static final Point MIDDLE = new Point(180, 130);
    private static final Box AROUND = Box.around(MIDDLE, 26, 14);
    private static final int PIXELS_PER_MM = 10;

    private static MapDocument named(MapDocument map, String text, LabelRole role, double points, double spacing) {
        return map.with(new Label(
                new ItemId("label-1"), role, text, null, Arc.level(MIDDLE), points, spacing, Label.Look.PLAIN, true));
    }

    private static InkMask letters(MapDocument map) {
        return new InkMask(LabelPainter.paint(map, Maps.SERVICES.typesetter()).stream()
                .map(name -> name.outline().get())
                .toList());
    }

    /** The middle of each dark pixel of one layer. */
    private static List<Point> ink(MapDocument map, LayerId layer) {
        PixelWindow view =
                PixelWindow.of(AROUND, (int) AROUND.width() * PIXELS_PER_MM, (int) AROUND.height() * PIXELS_PER_MM);
        int[] pixels = Rasteriser.pixels(Rasteriser.paint(
                new Drawing(AROUND, List.of(new Drawing.Group("", null, Drawn.marks(map, layer, AROUND))), List.of()),
                view));
        return IntStream.range(0, pixels.length)
                .filter(i -> pixels[i] >>> 24 > 200 && new Colour(pixels[i]).green() < 100)
                .mapToObj(i -> new Point(view.x(i % view.width() + 0.5), view.y(Math.floorDiv(i, view.width()) + 0.5)))
                .toList();
    }

    private static MapDocument wood() {
        return Specimens.BARE.withAll(Specimens.patch(CoverKind.BROADLEAF, Box.around(MIDDLE, 20, 8), 1.6));
    }

    private static MapDocument range() {
        return Specimens.BARE.withAll(Specimens.patch(CoverKind.MOUNTAIN, Box.around(MIDDLE.plus(0, 2), 18, 0), 6));
    }

    @Test
    void aNamedWoodKeepsItsColourAndItsTrees() {
        MapDocument map = named(wood(), "Whisper Wood", LabelRole.FOREST, 9, 0.05);
        List<Mark> marks = Drawn.marks(map, LayerId.LAND_COVER, AROUND);
        InkMask letters = letters(map);
        assertThat(IntStream.range(-15, 15))
                .allMatch(x -> Drawn.topFillAt(marks, MIDDLE.plus(x, 0)).isVisible());
        assertThat(ink(map, LayerId.LAND_COVER))
                .hasSizeGreaterThan(ink(wood(), LayerId.LAND_COVER).size() * 85 / 100)
                .noneMatch(at -> letters.covers(at, 0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"parchment", "ink", "treasure"})
    void aRangeLosesOnlyTheInkBesideTheLetters(String style) {
        MapDocument bare = range().with(Maps.SERVICES.styles().load(style));
        MapDocument map = named(bare, "Iron Teeth", LabelRole.RANGE, 9, 0.2);
        InkMask letters = letters(map);
        List<Point> ink = ink(map, LayerId.LAND_COVER);
        List<Point> away = ink(bare, LayerId.LAND_COVER).stream()
                .filter(at -> !letters.covers(at, 1.3))
                .toList();
        assertThat(ink).noneMatch(at -> letters.covers(at, 0.5));
        assertThat(away.stream().filter(Set.copyOf(ink)::contains).count()).isGreaterThan(away.size() * 95L / 100);
    }

    @Test
    void anInnLeavesThePeakThatItStandsOn() {
        PlaceItem.Place inn = Specimens.place(PlaceType.INN, MIDDLE.plus(0, 3));
        List<Point> away = ink(range(), LayerId.LAND_COVER).stream()
                .filter(at -> !inn.bounds().grown(0.6).contains(at))
                .toList();
        assertThat(away.stream()
                        .filter(Set.copyOf(ink(range().with(inn), LayerId.LAND_COVER))::contains)
                        .count())
                .isGreaterThan(away.size() * 97L / 100);
    }

    @Test
    void treesBesideARoadAreLeftOutAndNotPaintedOver() {
        List<Mark> marks = Drawn.marks(
                wood().with(new PlaceItem.Road(
                        new ItemId("road-1"), Maps.line(150, 130, 210, 130), false, null, null, true)),
                LayerId.LAND_COVER,
                AROUND);
        assertThat(Drawn.strokes(marks))
                .isNotEmpty()
                .allMatch(stroke -> stroke.pen().width() < 1);
        assertThat(IntStream.range(-15, 15))
                .allMatch(x -> Drawn.topFillAt(marks, MIDDLE.plus(x, 0)).alpha() < 255);
    }

    private static MapDocument crossed(LayerId layer, double x) {
        Line line = Maps.line(x, 110, x, 150);
        return Specimens.BARE.with(
                layer == LayerId.RIVERS
                        ? new WaterItem.River(new ItemId("river-1"), line, 0.2, 0.2, true)
                        : new PlaceItem.Road(new ItemId("road-1"), line, false, null, null, true));
    }

    @ParameterizedTest
    @EnumSource(names = {"RIVERS", "PLACES"})
    void aLineRunsBetweenSpacedCapitals(LayerId layer) {
        MapDocument bare = crossed(layer, MIDDLE.x());
        assertThat(ink(named(bare, "HOOH", LabelRole.REALM, 14, 0.5), layer))
                .isNotEmpty()
                .isEqualTo(ink(bare, layer));
    }

    @ParameterizedTest
    @EnumSource(names = {"RIVERS", "PLACES"})
    void aLineIsBrokenCloseAroundALetterAndGoesOnFaintly(LayerId layer) {
        MapDocument bare = crossed(layer, MIDDLE.x());
        MapDocument map = named(bare, "I", LabelRole.REALM, 18, 0);
        InkMask letters = letters(map);
        List<Point> ink = ink(map, layer);
        assertThat(ink).noneMatch(at -> letters.covers(at, 0.22));
        assertThat(ink)
                .containsAll(ink(bare, layer).stream()
                        .filter(at -> !letters.covers(at, 0.8))
                        .toList());
        assertThat(Drawn.strokes(Drawn.marks(map, layer, AROUND)))
                .anyMatch(faint ->
                        faint.pen().colour().alpha() < 150 && faint.bounds().contains(Box.around(MIDDLE, 0, 1.5)));
    }

    @Test
    void aBridgeUnderANameIsStillBuilt() {
        MapDocument bare = crossed(LayerId.PLACES, MIDDLE.x())
                .with(new WaterItem.River(new ItemId("river-1"), Maps.line(160, 130, 200, 130), 1, 1, true));
        assertThat(Drawn.fills(Drawn.marks(named(bare, "Bridgend", LabelRole.TOWN, 11, 0), LayerId.PLACES, AROUND)))
                .isNotEmpty()
                .hasSameSizeAs(Drawn.fills(Drawn.marks(bare, LayerId.PLACES, AROUND)));
    }
}
