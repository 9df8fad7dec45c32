package strandline.editor.thumbnails;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.places.PlaceType;
import strandline.draw.raster.Rasteriser;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.style.CoverKind;

class SamplePainterTest {
    private static void assertAllDifferentAndDrawn(Stream<BufferedImage> samples) {
        List<int[]> pixels = samples.map(Rasteriser::pixels).toList();
        assertThat(pixels).extracting(Arrays::hashCode).doesNotHaveDuplicates();
        assertThat(pixels).allMatch(each -> Arrays.stream(each).distinct().count() > 10);
    }

    @Test
    void everyPlaceCoverAndFrameHasAPictureOfItsOwn() {
        SamplePainter painter = new SamplePainter(Maps.SERVICES, Maps.slab(), new SamplePainter.Size(52, 40));
        assertAllDifferentAndDrawn(Stream.of(PlaceType.values()).map(painter::place));
        assertAllDifferentAndDrawn(Stream.of(CoverKind.values()).map(painter::cover));
        assertAllDifferentAndDrawn(
                Stream.of("ruled", "ornate", "none").map(frame -> painter.design(FurnitureGenerator.FRAME, frame)));
    }
}
