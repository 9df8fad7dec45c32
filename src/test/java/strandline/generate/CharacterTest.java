package strandline.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.WaterItem;
import strandline.draw.Drawn;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.io.export.Exported;
import strandline.style.ArtOptions;
import strandline.style.CoverKind;
import strandline.style.LabelRole;

/** What makes one seed unlike another, and all of them like a drawn map. */
class CharacterTest {
    private static MapDocument of(LandscapeType landscape) {
        return Maps.generated("3", "elevation.character=" + Keyword.of(landscape));
    }

    private static long count(MapDocument map, CoverKind kind) {
        return map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.kind() == kind)
                .count();
    }

    @ParameterizedTest
    @CsvSource({"FEN, MARSH", "DESERT_EDGE, DESERT", "HIGHLAND, MOUNTAIN"})
    @Effort.Thorough
    void eachCharacterHasFarMoreOfItsOwnCoverThanAPlain(LandscapeType landscape, CoverKind kind) {
        assertThat(count(of(landscape), kind))
                .isGreaterThan(40)
                .isGreaterThan(count(of(LandscapeType.RIVER_PLAIN), kind) * 5 / 4);
    }

    @Test
    void theNorthIsFrozenAndNamesItsLandmarks() {
        MapDocument map = of(LandscapeType.FROZEN_NORTH);
        assertThat(map.landCover().all(CoverItem.Symbol.class).stream()
                        .filter(symbol -> symbol.kind() == CoverKind.ICE)
                        .mapToDouble(symbol -> symbol.at().y())
                        .average()
                        .orElseThrow())
                .isLessThan(140);
        assertThat(map.places().all(PlaceItem.Place.class))
                .filteredOn(place -> place.type().isLandmark())
                .hasSizeBetween(1, 2)
                .allMatch(place -> Exported.of(map).labelOf(place.id()).isPresent());
    }

    @Test
    void aPlainHasAGreatRiverThatMeanders() {
        Line great = of(LandscapeType.RIVER_PLAIN).rivers().all(WaterItem.River.class).stream()
                .map(WaterItem.River::course)
                .max(Comparator.comparingDouble(Line::length))
                .orElseThrow();
        assertThat(great.length())
                .isGreaterThan(130)
                .isGreaterThan(1.15 * Curves.smoothed(great, 6, 1).length());
    }

    @Test
    void aRecipeOfTheFirstReleaseGetsNoCharacterAndNoShips() {
        MapDocument old = Maps.SERVICES
                .projects()
                .open(Path.of("src/test/resources/formats/version-1.json"))
                .map();
        MapDocument rolled = Maps.apply(old, new MapEdit.RerollFrom(LayerId.ELEVATION, "2"));
        assertThat(LandscapeType.of(rolled)).isEqualTo(LandscapeType.NONE);
        assertThat(rolled.furniture().items()).noneMatch(piece -> piece.kind().swims());
        assertThat(old.style().artOptions()).isEqualTo(ArtOptions.FIRST);
    }

    @ParameterizedTest
    @EnumSource(names = {"VOLCANO", "CRATER_LAKE", "WATERFALL", "CANYON", "GLACIER", "WALL"})
    void aLandmarkIsPlacedByHandDrawnAndNamed(PlaceType type) {
        MapDocument map = Maps.apply(Maps.slab(), new PlaceEdit.AddLandmark(type, Maps.line(180, 140, 230, 160)));
        assertThat(Exported.of(map).get("place-1", "type")).isEqualTo(Keyword.of(type));
        assertThat(Exported.of(map).labelOf("place-1")).isPresent();
        PlaceItem.Place landmark = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type() == type && place.pinned())
                .findFirst()
                .orElseThrow();
        MapDocument alone = map.withItems(LayerId.PLACES, List.of(landmark));
        List<Mark> marks = Drawn.marks(alone, LayerId.PLACES, map.land().bounds());
        Box drawn = Drawn.bounds(marks);
        assertThat(Drawn.fills(marks)).isNotEmpty();
        assertThat(landmark.bounds().grown(0.3 * landmark.size()).contains(drawn))
                .as("%s keeps to its place", drawn)
                .isTrue();
        assertThat(drawn.longSide())
                .as("as long as the stroke, or as large as a symbol")
                .isGreaterThan(type.isLong() ? 45 : 0.6 * landmark.size());
    }

    @Test
    void aGlaciersHeadFadesIntoTheGround() {
        MapDocument map =
                Maps.apply(Maps.slab(), new PlaceEdit.AddLandmark(PlaceType.GLACIER, Maps.line(180, 150, 240, 150)));
        int[] ice = Maps.pixels(map.withHidden(Set.of(LayerId.LABELS)), 420);
        int[] bare = Maps.pixels(map.withHidden(Set.of(LayerId.LABELS, LayerId.PLACES)), 420);
        int head = 150 * 420 + 181;
        int tongue = 150 * 420 + 215;
        assertThat(Maps.difference(ice[head], bare[head]))
                .isPositive()
                .isLessThan(Maps.difference(ice[tongue], bare[tongue]) / 2);
    }

    @Test
    void shipsAndBeastsSwimAndMakeWayForNewLand() {
        List<FurniturePiece> swimmers = Maps.island().furniture().items().stream()
                .filter(piece -> piece.kind().swims())
                .toList();
        assertThat(swimmers).hasSize(2);
        MapDocument map = Maps.apply(
                Maps.island(), new CoastGesture.AddLand(swimmers.get(0).bounds().outline(), true));
        assertThat(map.furniture().items())
                .filteredOn(piece -> piece.kind().swims())
                .noneMatch(piece -> Region.of(piece.bounds()).meets(map.land()));
    }

    @Test
    void theTitleDoesNotRepeatTheIslandAndALagoonIsNoOcean() {
        assertThat(Maps.island().title())
                .doesNotContain(Maps.label(Maps.island(), LabelRole.ISLAND).text());
        MapDocument atoll = Maps.generated("2", "coastline.template=atoll");
        Box lagoon = atoll.land().bounds().grown(-55);
        assertThat(atoll.labels().items())
                .filteredOn(label -> label.role() == LabelRole.SEA && lagoon.contains(label.bounds()))
                .hasSize(1)
                .noneMatch(label -> label.text().matches(".*(Sea|Ocean|Deep|Main).*"));
    }

    @Test
    void furnitureKeepsToTheMarginOfAMapThatIsMostlyLand() {
        MapDocument map = Maps.generated("2", "coastline.template=inland-sea");
        Box middle = map.sheet().neatline().grown(-6);
        assertThat(map.furniture().items())
                .filteredOn(piece -> !piece.kind().swims())
                .isNotEmpty()
                .noneMatch(piece -> middle.contains(piece.bounds()));
    }

    @Test
    void bordersWanderAtSeaTooWhereLandMayBeDrawn() {
        MapDocument map = Maps.island();
        Box frame = map.sheet().neatline();
        List<Line> stretches = map.realms().items().stream()
                .flatMap(realm -> realm.claim().rings().stream())
                .map(MeasuredLine::new)
                .flatMap(border -> IntStream.range(0, (int) (border.length() / 5) - 3)
                        .mapToObj(i -> border.slice(5 * i, 5 * i + 15)))
                .filter(stretch -> frame.contains(stretch.bounds()))
                .toList();
        assertThat(stretches)
                .hasSizeGreaterThan(100)
                .filteredOn(stretch -> stretch.first().distance(stretch.last()) > 14.95)
                .hasSizeLessThan(stretches.size() / 40);
    }
}
