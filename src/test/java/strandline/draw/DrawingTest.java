package strandline.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.id;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.draw.furniture.LegendPainter;
import strandline.draw.furniture.ScaleBar;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.project.StyleFiles;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.Pen;

class DrawingTest {
    static List<String> styles() {
        return StyleFiles.BUNDLED;
    }

    @ParameterizedTest
    @MethodSource("styles")
    void tilesDrawnOnTheirOwnMeetWithoutASeam(String style) {
        MapDocument map = FurnitureGenerator.withGrid(
                Maps.island().with(Maps.SERVICES.styles().load(style)), "hex-flat", "15mm", 1);
        Point shore = map.land().largest().orElseThrow().shell().first();
        PixelWindow whole =
                new PixelWindow(Point.ZERO, 6, 6, (int) (6 * shore.x()) - 150, (int) (6 * shore.y()) - 200, 501, 400);
        int[] expected = Rasteriser.pixels(Rasteriser.paint(
                Maps.SERVICES.drawingBuilder().draw(map, whole.bounds().grown(60)), whole));
        for (int left = 0; left < 501; left += 167) {
            PixelWindow tile = whole.part(whole.left() + left, whole.top(), 167, 400);
            int[] pixels = Rasteriser.pixels(
                    Rasteriser.paint(Maps.SERVICES.drawingBuilder().draw(map, tile.bounds()), tile));
            int offset = left;
            assertThat(IntStream.range(0, pixels.length)
                            .filter(i -> Maps.difference(pixels[i], expected[i / 167 * 501 + offset + i % 167]) > 24)
                            .count())
                    .isLessThan(5);
        }
    }

    @ParameterizedTest
    @MethodSource("styles")
    void everyNameStandsOutFromWhatIsUnderIt(String style) {
        MapDocument map =
                Maps.MAP_EDITOR.restyle(Maps.island(), Maps.SERVICES.styles().load(style));
        int[] bare = Maps.pixels(map.withHidden(Set.of(LayerId.LABELS, LayerId.LAND_COVER)), 420);
        for (Label label : map.labels().items()) {
            label.shown().ifPresent(arc -> {
                Pen halo = label.role() == LabelRole.TITLE
                        ? new Pen(Colour.NONE, 0)
                        : map.land().contains(arc.at())
                                ? map.style().halos().land()
                                : map.style().halos().water();
                double ground = label.set(Maps.SERVICES.typesetter(), map.style())
                        .footprint(arc)
                        .mean(1, (x, y) -> luminance(halo.colour().over(bare[(int) y * 420 + (int) x], 1)));
                double ink = luminance(label.lettering(map.style()).colour().argb());
                assertThat((Math.max(ink, ground) + 0.05) / (Math.min(ink, ground) + 0.05))
                        .as("contrast of %s", label)
                        .isGreaterThan(3);
            });
        }
    }

    private static double luminance(int argb) {
        var colour = new Colour(argb);
        return 0.2126 * Math.pow(colour.red() / 255.0, 2.2)
                + 0.7152 * Math.pow(colour.green() / 255.0, 2.2)
                + 0.0722 * Math.pow(colour.blue() / 255.0, 2.2);
    }

    @Test
    void inkIsBlackOnWhiteAndSparesToner() {
        int[] pixels = Maps.pixels(Maps.island().with(Maps.SERVICES.styles().load("ink")), 1200);
        assertThat(Arrays.stream(pixels)
                        .filter(argb -> (argb & 255) != (argb >> 16 & 255))
                        .count())
                .isZero();
        assertThat(Arrays.stream(pixels)
                                .map(argb -> 255 - (argb & 255))
                                .average()
                                .orElseThrow()
                        / 255)
                .isLessThan(0.12);
    }

    @ParameterizedTest
    @CsvSource({"miles,1.609344", "kilometres,1", "leagues,4.828032", "days,38.624256"})
    void theScaleBarIsTrueAndAgreesWithTheGrid(String unit, double kilometres) {
        MapDocument map = Maps.apply(
                Maps.island(),
                new MapEdit.SetSheet(null, null, 1.7, false),
                new MapEdit.ChangeRecipes(
                        LayerId.FURNITURE,
                        null,
                        Map.of(
                                "furniture.units",
                                unit,
                                "furniture.grid",
                                "hex-pointy",
                                "furniture.cell",
                                "6",
                                "furniture.cell-unit",
                                unit)));
        ScaleBar bar = ScaleBar.of(map, map.furniture().find(id("scale")).orElseThrow());
        assertThat(bar.length() * 1.7).isCloseTo(bar.count() * kilometres, within(1e-6));
        assertThat(PlayGrid.of(map).orElseThrow().size() / 6).isCloseTo(bar.length() / bar.count(), within(1e-9));
    }

    @Test
    void theLegendListsWhatIsOnThisMap() {
        assertThat(LegendPainter.names(Maps.island()))
                .contains("Capital", "Road", "Mountain")
                .doesNotContain("Ice", "Field");
        assertThat(LegendPainter.names(Maps.island().withHidden(Set.of(LayerId.PLACES))))
                .doesNotContain("Capital", "Road");
    }

    @ParameterizedTest
    @MethodSource("styles")
    void noNameInTheLegendTouchesTheNextColumn(String style) {
        MapDocument map = Maps.island().with(Maps.SERVICES.styles().load(style));
        Box legend = map.furniture().find(id("legend")).orElseThrow().bounds().grown(-2);
        List<Mark> marks = Maps.SERVICES.drawingBuilder().draw(map, legend).groups().stream()
                .filter(group -> group.name().contains("furniture"))
                .flatMap(group -> group.marks().stream())
                .filter(mark -> legend.contains(mark.bounds()))
                .toList();
        assertThat(marks)
                .filteredOn(Mark.Text.class::isInstance)
                .hasSizeGreaterThan(10)
                .map(name -> ((Mark.Text) name).outline().get().getBounds2D())
                .map(ink -> new Box(ink.getMaxX(), ink.getMinY(), ink.getMaxX() + 0.5, ink.getMaxY()))
                .allSatisfy(gap -> assertThat(marks)
                        .filteredOn(other -> other.bounds().centre().x() > gap.minX())
                        .noneMatch(other -> other.bounds().meets(gap)));
    }
}
