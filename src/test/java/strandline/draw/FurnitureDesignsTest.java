package strandline.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.draw.Specimens.styled;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.draw.furniture.CompassRose;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.style.Colour;

/** Each frame, cartouche and compass has its own parts in the right places. */
class FurnitureDesignsTest {
    private static final Map<String, Colour> COLOURS = Map.of(
            "panel",
            Colour.parse("#ffff00"),
            "fill",
            Colour.parse("#0000ff"),
            "accent",
            Colour.parse("#ff0000"),
            "none",
            Colour.NONE);
    private static final Point AT = new Point(180, 130);
    private static final MapDocument MAP = withPlainColours();

    private static MapDocument withPlainColours() {
        MapDocument map = Specimens.BARE;
        for (String part : List.of("panel", "fill", "accent")) map = styled(map, "frame." + part, COLOURS.get(part));
        return map;
    }

    /** The colours met along the top of the frame, {@code out} margins outside the map. */
    @ParameterizedTest
    @CsvSource({
        "graduated, 0.09, panel fill",
        "graduated, 0.25, none",
        "ruled, 0.09, none",
        "ornate, 0.23, panel fill accent",
        "ornate, 0.44, panel",
        "braided, 0.17, panel fill",
        "braided, 0.4, none",
        "torn, 0.95, fill",
        "none, 0.09, none"
    })
    void aFrameHasItsPatternInTheMargin(String design, double out, String colours) {
        List<Mark> marks = frame(design);
        double y = (1 - out) * MAP.sheet().neatline().minY();
        assertThat(IntStream.range(0, 400)
                        .mapToObj(i -> Drawn.topFillAt(marks, new Point(60 + 0.1 * i, y)))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(colours.split(" ")).map(COLOURS::get).toList());
        assertThat(Drawn.fillsAt(marks, AT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"graduated, 3", "ruled, 2", "ornate, 3", "braided, 3", "torn, 0", "none, 0"})
    void aFramesRulesRunRoundTheWholeMap(String design, int rules) {
        assertThat(Drawn.strokes(frame(design)))
                .filteredOn(stroke -> stroke.bounds().contains(MAP.sheet().neatline()))
                .hasSize(rules)
                .allMatch(rule -> MAP.sheet().bounds().contains(rule.bounds()));
    }

    private static List<Mark> frame(String design) {
        MapDocument map =
                Maps.apply(MAP, new MapEdit.ChangeRecipes(LayerId.FURNITURE, null, Map.of("furniture.frame", design)));
        return Drawn.marks(map.withItems(LayerId.FURNITURE, List.of()), LayerId.FURNITURE, new Box(55, 0, 105, 20));
    }

    /** Points are in widths from the middle. */
    @ParameterizedTest
    @CsvSource({
        "plaque, a diamond on top, 0, -0.16, accent", "plaque, a hollow corner, -0.435, -0.12, none",
        "scroll, a roll at the end, 0.452, 0.16, panel", "scroll, nothing on top, 0, -0.16, none",
        "banner, a tail, 0.42, 0.14, accent", "banner, the fork in the tail, 0.49, 0.06, none",
        "wreath, a knot below, 0, 0.152, accent", "wreath, no corner, -0.455, -0.135, none",
        "strapwork, a stud, 0.462, 0, accent", "strapwork, a hole in a strap, 0.17, 0.145, fill",
        "panel, a square corner, -0.455, -0.135, panel", "panel, nothing at the side, 0.47, 0, none"
    })
    void aCartoucheHasItsOrnamentAndRoomForATitle(String design, String part, double x, double y, String colour) {
        FurniturePiece piece = Specimens.piece(FurniturePiece.Kind.CARTOUCHE, AT, 100);
        List<Mark> marks =
                Drawn.marks(styled(MAP, "drawing.cartouche", design).with(piece), LayerId.FURNITURE, piece.bounds());
        assertThat(Drawn.topFillAt(marks, AT.plus(100 * x, 100 * y))).as(part).isEqualTo(COLOURS.get(colour));
        assertThat(Box.around(AT, 35, 9).outline().corners())
                .allMatch(corner -> Drawn.topFillAt(marks, corner).equals(COLOURS.get("panel")));
    }

    /** Points are in radii from the middle, with north up. */
    @ParameterizedTest
    @CsvSource({
        "rose, the hub, 0, 0, accent", "rose, the north point, 0.02, -0.6, fill",
        "star, the north point, 0.02, -0.6, accent", "star, the south point, -0.02, 0.6, fill",
        "lily, a petal, 0.15, -0.97, accent", "lily, the card, 0.065, -0.67, panel",
        "sun, the disc, 0.1, 0.1, panel", "sun, a ray, 0.3, 0.3, accent",
        "needle, its dark half, 0.05, 0, fill", "needle, no east point, 0.3, 0.01, none"
    })
    void aCompassHasItsPartsAndMarksNorth(String design, String part, double x, double y, String colour) {
        FurniturePiece piece = Specimens.piece(FurniturePiece.Kind.COMPASS, AT, 50);
        List<Mark> marks =
                Drawn.marks(styled(MAP, "drawing.compass", design).with(piece), LayerId.FURNITURE, piece.bounds());
        Point centre = CompassRose.centre(piece);
        assertThat(Drawn.topFillAt(marks, centre.plus(24 * x, 24 * y))).as(part).isEqualTo(COLOURS.get(colour));
        assertThat(marks)
                .filteredOn(Mark.Text.class::isInstance)
                .hasSize(design.equals("lily") ? 0 : 1)
                .allMatch(letter -> letter.bounds().contains(centre.plus(0, -27)));
    }
}
