package strandline.io.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverEdit;
import strandline.document.cover.CoverItem;
import strandline.document.labels.Label;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceTraits;
import strandline.document.places.PlaceType;
import strandline.document.sheet.MapScope;
import strandline.document.sheet.Sheet;
import strandline.draw.furniture.LegendPainter;
import strandline.generate.LandscapeType;
import strandline.generate.Parameter;
import strandline.generate.names.Culture;
import strandline.generate.names.NameGenerator;
import strandline.generate.travel.TravelTerrainGrid;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.io.export.Exported;
import strandline.io.importing.tables.PlaceTypeMatcher;
import strandline.style.CoverKind;

/** Takes every row of place types, cover kinds and cultures through the paths that read it, so that a new row needs no test of its own. */
class KindRowsTest {
    private static final ItemId PLACE = Maps.id("place-1");
    private static final Lazy<MapDocument> LAND = new Lazy<>(() -> Maps.script(Maps.blank(new Sheet(100, 80, 1)), """
        [{'op':'add-land','outline':[[12,12],[88,12],[88,68],[12,68]],'exact':true},
         {'op':'regenerate','set':{'labels.generate':'yes'}}]"""));

    @TempDir
    Path folder;

    /** How many pixels of the middle of the land a layer changes. */
    private static long inked(MapDocument map, LayerId layer) {
        int[] with = Maps.pixels(map.withHidden(Set.of(LayerId.LABELS)), 300);
        int[] without = Maps.pixels(map.withHidden(Set.of(LayerId.LABELS, layer)), 300);
        return IntStream.range(0, with.length)
                .filter(i -> Math.abs(i % 300 - 150) < 30
                        && Math.abs(i / 300 - 120) < 30
                        && Maps.difference(with[i], without[i]) > 12)
                .count();
    }

    @ParameterizedTest
    @EnumSource
    void aPlaceIsPlacedNamedExportedAndImported(PlaceType type) throws IOException {
        MapDocument map = Maps.apply(LAND.get(), new PlaceEdit.AddPlace(type, new Point(50, 40), null, null, false));
        assertThat(inked(map, LayerId.PLACES)).isGreaterThan(3);
        Label label = map.labelOf(PLACE).orElseThrow();
        assertThat(label.role()).isEqualTo(type.role());
        assertThat(label.text()).isNotBlank().doesNotContain("{", "}");
        assertThat(label.shown()).isPresent();
        if (!type.isLandmark()
                && map.places()
                        .find(PLACE, PlaceItem.Place.class)
                        .orElseThrow()
                        .plan()
                        .isEmpty()) assertThat(LegendPainter.names(map)).contains(Keyword.title(type));

        String exported = Exported.of(Maps.reopened(map)).get(PLACE, "type");
        Path table = Files.writeString(folder.resolve("places.csv"), "name,type,x,y\nAshby," + exported + ",50,40\n");
        assertThat(Imports.into(LAND.get(), table, ImportKind.PLACES)
                        .map()
                        .places()
                        .all(PlaceItem.Place.class))
                .extracting(PlaceItem.Place::type)
                .containsExactly(type);
    }

    @ParameterizedTest
    @EnumSource
    void aPlaceRowAgreesWithTheOthers(PlaceType type) {
        PlaceTraits row = type.traits();
        assertThat(row.landscapes().keySet()).isSubsetOf(Keyword.all(LandscapeType.class));
        assertThat(row.landscapes().isEmpty() || type.isLandmark())
                .as("only landmarks go by landscape")
                .isTrue();
        assertThat(!type.isLong() || type.isLandmark())
                .as("only landmarks are long")
                .isTrue();
        for (String word : row.importWords().split("\\|"))
            if (word.matches("\\p{L}+"))
                assertThat(PlaceTypeMatcher.of(word)).as(word).contains(type);
        assertNamed(Keyword.of(type), row.namePhrases());
    }

    /** Every phrase has one slot, and every list of words that a slot names exists. */
    private static void assertNamed(String kind, String phrases) {
        assertThat(Parameter.Words.split(phrases))
                .isNotEmpty()
                .allMatch(phrase -> phrase.matches("[^{}]*\\{[a-z]*}[^{}]*"));
        NameGenerator names = NameGenerator.of(LAND.get(), List.of());
        assertThat(IntStream.range(0, 60).mapToObj(i -> names.name(kind, new SeededRandom(i))))
                .doesNotHaveDuplicates();
    }

    @Test
    @Effort.Thorough
    void everyPlaceWithAQuotaIsGeneratedAtTheScalesThatItsRowGives() {
        Map<MapScope, Set<PlaceType>> found = new EnumMap<>(MapScope.class);
        for (double kilometres : List.of(4.0, 40.0, 420.0, 4000.0)) {
            for (String seed : List.of("1", "2")) {
                MapDocument map = Maps.MAP_EDITOR.draftThrough(
                        LayerId.PLACES,
                        Sheet.A3.withScale(kilometres / 420),
                        Maps.STYLE,
                        seed,
                        Maps.settings("places.capitals=4", "places.towns=1"));
                map.places()
                        .all(PlaceItem.Place.class)
                        .forEach(place -> found.computeIfAbsent(MapScope.of(map), scope -> new HashSet<>())
                                .add(place.type()));
            }
        }
        assertThat(found).hasSize(4);
        found.forEach((scope, types) -> {
            for (PlaceType type : PlaceType.values())
                type.traits().quota().ifPresent(quota -> {
                    // A rate this low wants less than one place on an island.
                    if (quota.rate(scope) == 0 || quota.rate(scope) > 0.5)
                        assertThat(types.contains(type))
                                .as("%s at the scale %s", type, scope)
                                .isEqualTo(quota.rate(scope) > 0);
                });
        });
    }

    @ParameterizedTest
    @EnumSource
    void aCoverIsPaintedNamedAndTravelled(CoverKind kind) {
        MapDocument map = Maps.apply(LAND.get(), new CoverEdit.PaintCover(kind, Maps.line(40, 40, 60, 40), 12, false));
        assertThat(map.landCover().all(CoverItem.Symbol.class)).isNotEmpty().allMatch(symbol -> symbol.kind() == kind);
        assertThat(inked(map, LayerId.LAND_COVER)).isGreaterThan(5);
        assertThat(LegendPainter.names(map).contains(Keyword.title(kind)))
                .isEqualTo(!kind.traits().isFiller());
        assertThat(map.landCover().all(CoverItem.Tract.class))
                .hasSizeLessThanOrEqualTo(kind.traits().isFiller() ? 0 : 1)
                .allMatch(tract -> map.labelOf(tract.id()).isPresent());
        TravelTerrainGrid ground = new TravelTerrainGrid(map);
        assertThat(Keyword.of(ground.at(ground.lattice().index(new Point(50, 40)))))
                .isEqualTo(kind.traits().travelTerrain());
        assertNamed(Keyword.of(kind), kind.traits().namePhrases());
    }

    @Test
    void everyCultureHasAHomeAndBuildsInItsOwnWay() {
        assertThat(Culture.ALL).extracting(Culture::buildings).doesNotHaveDuplicates();
        for (Culture culture : Culture.ALL) {
            assertThat(culture.landscapes())
                    .extracting(Culture.Ticket::draw)
                    .isNotEmpty()
                    .isSubsetOf(Keyword.all(LandscapeType.class));
            assertThat(culture.climates())
                    .extracting(Culture.Ticket::draw)
                    .isNotEmpty()
                    .isSubsetOf("cold", "mild", "hot");
        }
    }
}
