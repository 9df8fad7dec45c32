package strandline.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.RoadKind;
import strandline.document.places.TravelMode;
import strandline.document.sheet.Sheet;
import strandline.draw.art.CustomSymbol;
import strandline.draw.furniture.LegendPainter;
import strandline.edit.MapEditor;
import strandline.generate.travel.Journey;
import strandline.generate.travel.RouteFinder;
import strandline.style.Asset;
import strandline.style.Colour;
import strandline.style.SymbolLook;

class RoadKindsAndSymbolLooksTest {
    private static final Lazy<MapDocument> SHORES = new Lazy<>(() -> Maps.script(
            Maps.MAP_EDITOR.create(new Sheet(150, 100, 1), Maps.STYLE, "1", MapEditor.drawnOnly(Map.of())), """
        [{'op':'add-land','outline':[[15,15],[85,15],[85,85],[15,85]],'exact':true},
         {'op':'add-land','outline':[[105,15],[138,15],[138,85],[105,85]],'exact':true},
         {'op':'add-place','type':'town','at':[25,50]},{'op':'add-place','type':'town','at':[78,50]},
         {'op':'add-place','type':'town','at':[112,50]},
         {'op':'add-road','path':[[25,50],[78,50]],'exact':true}]"""));

    private static Journey journey(MapDocument map, int from, int to) {
        return new RouteFinder(map)
                .through(
                        Stream.of(from, to)
                                .map(n -> map.places()
                                        .find(Maps.id("place-" + n), PlaceItem.Place.class)
                                        .orElseThrow())
                                .toList(),
                        TravelMode.FOOT);
    }

    private static MapDocument with(RoadKind kind) {
        return Maps.apply(SHORES.get(), new PlaceEdit.SetRoad(Maps.id("road-1"), kind));
    }

    @Test
    void eachKindOfRoadHasItsOwnLookSpeedAndLegendEntry() {
        double usual = journey(SHORES.get(), 1, 2).days();
        assertThat(journey(with(RoadKind.HIGHWAY), 1, 2).days()).isCloseTo(usual / 1.25, within(0.03 * usual));
        assertThat(journey(with(RoadKind.TRACK), 1, 2).days()).isGreaterThan(1.15 * usual);
        assertThat(Stream.of(RoadKind.values()).map(kind -> Arrays.hashCode(Maps.pixels(with(kind), 400))))
                .doesNotHaveDuplicates();
        assertThat(LegendPainter.names(Maps.reopened(with(RoadKind.HIGHWAY))))
                .contains("Highway")
                .doesNotContain("Road");
    }

    @Test
    void aTravellerTakesAFerryAndItCannotBecomeAHighway() {
        MapDocument map = Maps.script(SHORES.get(), "[{'op':'add-road','path':[[78,50],[112,50]],'kind':'ferry'}]");
        assertThat(journey(map, 1, 3).legs())
                .extracting(Journey.Leg::way)
                .contains(Journey.Way.FERRY)
                .doesNotContain(Journey.Way.SEA);
        assertThatThrownBy(() -> Maps.apply(map, new PlaceEdit.SetRoad(Maps.id("road-2"), RoadKind.HIGHWAY)))
                .hasMessageContaining("over water");
    }

    @Test
    void aLookChangesThePictureAndCanBeTakenBack() {
        MapDocument map = Maps.script(SHORES.get(), "[{'op':'add-symbol','kind':'mountain','at':[50,35],'size':16}]");
        int[] plain = Maps.pixels(map, 300);
        for (String look : List.of("'flipped':true", "'turn':70", "'tint':'#c02020'")) {
            MapDocument changed = Maps.reopened(Maps.script(map, "[{'op':'set-symbol','id':'symbol-1'," + look + "}]"));
            assertThat(Maps.pixels(changed, 300)).as(look).isNotEqualTo(plain);
            assertThat(Maps.script(
                                    changed,
                                    "[{'op':'set-symbol','id':'symbol-1','flipped':false,'turn':0,'tint':'#00000000'}]")
                            .landCover())
                    .isEqualTo(map.landCover());
        }
    }

    @Test
    void ownArtIsTurnedAndTintedPixelByPixel() throws IOException {
        BufferedImage image = new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 400; i++) image.setRGB(i % 20, i / 20, 0xFFFFFFFF);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        BufferedImage turned = CustomSymbol.of(Asset.of(png.toByteArray()))
                .orElseThrow()
                .with(new SymbolLook(true, 90, Colour.parse("#ff0000")))
                .image();
        assertThat(List.of(turned.getWidth(), turned.getHeight())).containsExactly(20, 40);
        assertThat(new Colour(turned.getRGB(10, 10)).alpha()).isZero();
        Colour lower = new Colour(turned.getRGB(10, 30));
        assertThat(lower.red() - lower.green()).isGreaterThan(150);
    }
}
