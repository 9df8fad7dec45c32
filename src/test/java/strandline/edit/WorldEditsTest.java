package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.apply;
import static strandline.Maps.id;
import static strandline.Maps.island;
import static strandline.Maps.script;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.realms.Realm;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.Sheet;
import strandline.draw.cover.SymbolClearings;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.CoverKind;
import strandline.style.LabelRole;

class WorldEditsTest {
    private static PlaceItem.Place place(MapDocument map, PlaceType type) {
        return map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type() == type)
                .findFirst()
                .orElseThrow();
    }

    static List<CoverItem.Symbol> symbols(MapDocument map, Box box) {
        return map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> box.contains(symbol.at()))
                .toList();
    }

    @Test
    void paintedAndErasedCoverSurvivesANewSeed() {
        MapDocument map = script(
                Maps.slab(),
                "[{'op':'paint-cover','kind':'conifer','path':[[150,150]],'radius':16},{'op':'erase-cover','path':[[260,150]],'radius':16},"
                        + "{'op':'add-symbol','kind':'mountain','at':[260,150]},{'op':'resize','id':'symbol-1','size':20},{'op':'move','id':'symbol-1','by':[1,1]}]");
        for (MapDocument each : List.of(map, Maps.regenerate(map, null, "9"))) {
            assertThat(symbols(each, Box.around(new Point(150, 150), 9)))
                    .hasSizeGreaterThan(30)
                    .allMatch(symbol -> symbol.kind() == CoverKind.CONIFER);
            assertThat(symbols(each, Box.around(new Point(260, 150), 9)))
                    .containsExactly(new CoverItem.Symbol(
                            id("symbol-1"), CoverKind.MOUNTAIN, new Point(261, 151), 20, null, true));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "arid,DESERT,ICE",
        "arctic,ICE,BROADLEAF",
        "cold,CONIFER,PALM",
        "tropical,PALM,ICE",
        "temperate,MARSH,DESERT"
    })
    void theClimateDecidesWhatGrows(String climate, CoverKind present, CoverKind absent) {
        MapDocument map = apply(
                island().withLocked(EnumSet.range(LayerId.PLACES, LayerId.LABELS)),
                new MapEdit.ChangeRecipes(LayerId.LAND_COVER, null, Map.of("land-cover.climate", climate)));
        assertThat(map.landCover().all(CoverItem.Symbol.class).stream()
                        .map(CoverItem.Symbol::kind)
                        .distinct())
                .contains(present, CoverKind.MOUNTAIN)
                .doesNotContain(absent);
    }

    @Test
    void noDrawnSymbolHidesARiverOrATown() {
        var symbolClearings = new SymbolClearings(island(), Sheet.A3.bounds(), Maps.SERVICES.typesetter());
        var drawn = new BoxIndex<>(
                island().landCover().all(CoverItem.Symbol.class).stream()
                        // A small place stands on a mountain, and is drawn over it.
                        .filter(symbol -> symbol.kind() != CoverKind.MOUNTAIN && !symbolClearings.hides(symbol))
                        .toList(),
                CoverItem.Symbol::core);
        assertThat(island().places().all(PlaceItem.Place.class))
                .allMatch(place -> drawn.meeting(place.bounds()).stream()
                        .noneMatch(symbol -> place.ground().meets(Footprint.of(symbol.core()))));
        assertThat(island().rivers().all(WaterItem.River.class).stream()
                        .flatMap(river -> river.course().points().stream())
                        .filter(point -> !drawn.meeting(Box.around(point, 0)).isEmpty()))
                .isEmpty();
    }

    @Test
    void aPlaceIsFoundedJoinedMovedRetypedAndKeptWhenFlooded() {
        Point at = place(island(), PlaceType.CAPITAL).at();
        var land = new RegionIndex(island().dryLand());
        Point site = Line.circle(at, 13, 24).points().stream()
                .max(Comparator.comparingDouble(point -> land.contains(point) ? land.gapToEdge(point) : 0))
                .orElseThrow();
        MapDocument map = apply(
                island(),
                new PlaceEdit.AddPlace(PlaceType.VILLAGE, site, "Gullhaven", "Smugglers", false),
                new ItemEdit.Move(id("place-1"), new Point(1, 0)),
                new PlaceEdit.SetPlace(id("place-1"), PlaceType.TOWN, null, null, null));
        PlaceItem.Place town =
                map.places().find(id("place-1"), PlaceItem.Place.class).orElseThrow();
        assertThat(List.of(
                        town.type(),
                        map.info(town.id()).notes(),
                        map.labelOf(id("place-1")).orElseThrow().text()))
                .containsExactly(PlaceType.TOWN, "Smugglers", "Gullhaven");
        assertThat(map.labelOf(id("place-1")).orElseThrow().arc().at().distance(town.at()))
                .isLessThan(18);
        assertThat(map.places().all(PlaceItem.Road.class))
                .anyMatch(road -> road.path().first().equals(town.at()));
        MapDocument flooded = apply(map, new CoastGesture.PaintWater(Line.of(town.at()), 3, true));
        assertThat(flooded.places().items()).contains(town);
        assertThat(MisplacedItem.of(flooded))
                .anyMatch(misplacedItem -> misplacedItem.problem().equals("Gullhaven is in the water"));
        MapDocument gone = apply(map, new ItemEdit.Delete(id("place-1")));
        assertThat(gone.places().all(PlaceItem.Road.class))
                .noneMatch(road -> road.ends().contains("place-1"));
        assertThat(gone.labelOf(id("place-1"))).isEmpty();
    }

    @Test
    void roadsShareTheirWayAndGoRoundNewWater() {
        List<PlaceItem.Road> roads = island().places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea())
                .toList();
        List<Point> points =
                roads.stream().flatMap(road -> road.path().points().stream()).toList();
        assertThat(new HashSet<>(points).size()).isLessThan(points.size() - 3 * roads.size() / 2);
        PlaceItem.Road longest = roads.stream()
                .max(Comparator.comparingDouble(road -> road.path().length()))
                .orElseThrow();
        MapDocument map = apply(
                island(),
                new CoastGesture.PaintWater(
                        Line.of(new MeasuredLine(longest.path())
                                .at(longest.path().length() / 2)),
                        2,
                        true));
        assertThat(map.places()
                        .find(longest.id(), PlaceItem.Road.class)
                        .orElseThrow()
                        .path())
                .isNotEqualTo(longest.path())
                .matches(path -> map.land().outside(path).isEmpty());
        assertThat(script(
                                Maps.slab(),
                                "[{'op':'add-road','path':[[20,20],[60,30]]},{'op':'add-road','path':[[120,100],[160,130]]}]")
                        .places()
                        .all(PlaceItem.Road.class)
                        .stream()
                        .filter(PlaceItem::pinned)
                        .map(PlaceItem.Road::sea))
                .containsExactly(true, false);
    }

    @Test
    void campsFollowTheirRules() {
        double canvas = 297.0 / 600;
        MapDocument islet =
                Maps.generated("2", "coastline.template=islet").withLocked(Set.of(LayerId.LABELS, LayerId.FURNITURE));
        Set<PlaceType> seen = new HashSet<>();
        for (int seed = 0; seed < 8; seed++) {
            MapDocument map = apply(
                    islet,
                    new MapEdit.ChangeRecipes(
                            LayerId.PLACES,
                            "" + seed,
                            Map.of("places.huts", "1", "places.shrine", "1", "places.castaway", "1")));
            Map<PlaceType, PlaceItem.Place> camps = map.places().all(PlaceItem.Place.class).stream()
                    .filter(place -> !place.plan().isEmpty())
                    .collect(Collectors.toMap(PlaceItem.Place::type, place -> place));
            seen.addAll(camps.keySet());
            PlaceItem.Place village = camps.get(PlaceType.HUTS);
            PlaceItem.Place sign = camps.get(PlaceType.CASTAWAY);
            if (sign != null)
                assertThat(map.elevation().heights().grid().at(sign.at())
                                / map.elevation().heights().grid().max())
                        .isBetween(0.1, 0.2);
            assertThat(camps.containsKey(PlaceType.SHRINE)).isEqualTo(village != null);
            if (village == null) continue;
            assertThat(village.plan())
                    .hasSizeBetween(1, 5)
                    .allMatch(hut -> Math.abs(hut.bounds().centre().distance(village.at()) / canvas - 20.5) < 1.51
                            && hut.points().stream().allMatch(map.land()::contains));
            List<Line> shrine = camps.get(PlaceType.SHRINE).plan();
            assertThat(shrine.size() - 1)
                    .isLessThanOrEqualTo(Math.min(3, village.plan().size()));
            assertThat(shrine)
                    .allMatch(part -> part.corners().size() >= 3
                            && part.size() <= shrine.get(0).size()
                            && part.corners().size() <= 6);
            if (sign != null) assertThat(sign.at().distance(village.at())).isGreaterThan(120 * canvas);
        }
        assertThat(seen).containsExactlyInAnyOrder(PlaceType.HUTS, PlaceType.SHRINE, PlaceType.CASTAWAY);
        assertThat(apply(
                                islet,
                                new MapEdit.ChangeRecipes(
                                        LayerId.PLACES,
                                        null,
                                        Map.of("places.huts", "0", "places.shrine", "1", "places.castaway", "0")))
                        .places()
                        .all(PlaceItem.Place.class))
                .allMatch(place -> place.plan().isEmpty());
    }

    @Test
    void realmsShareOutTheLandArePaintedAndTurnOff() {
        List<Realm> realms = island().realms().items();
        assertThat(realms.stream()
                        .mapToDouble(realm ->
                                realm.claim().intersection(island().land()).area())
                        .sum())
                .isCloseTo(
                        island().land().area(), within(0.002 * island().land().area()));
        Point capital = place(island(), PlaceType.CAPITAL).at();
        Realm other = realms.stream()
                .filter(realm -> !realm.claim().contains(capital))
                .findFirst()
                .orElseThrow();
        MapDocument painted = Maps.regenerate(
                apply(island(), new RealmEdit.PaintRealm(other.id(), Line.of(capital), 9, false, false)),
                LayerId.REALMS,
                "2");
        assertThat(painted.realms().items().stream()
                        .filter(realm -> realm.claim().contains(capital))
                        .map(Realm::id))
                .containsExactly(other.id());
        assertThat(apply(island(), new RealmEdit.EraseRealm(Line.of(capital), 9))
                        .realms()
                        .items())
                .noneMatch(realm -> realm.claim().contains(capital));
        assertThat(apply(island(), new MapEdit.ChangeRecipes(LayerId.REALMS, null, Map.of("realms.realms", "0")))
                        .realms()
                        .items())
                .isEmpty();
    }

    @Test
    void furnitureCoversNoLandAndTheTitleStaysInItsCartouche() {
        assertThat(island().furniture().items())
                .hasSize(6)
                .noneMatch(piece -> Region.of(piece.bounds()).meets(island().land()));
        MapDocument map = script(
                island(),
                "[{'op':'rename','id':'cartouche','name':'A very much longer title than there was before'},{'op':'move','id':'cartouche','by':[30,20]},{'op':'resize','id':'cartouche','size':70}]");
        Label title = map.labelOf(id("cartouche")).orElseThrow();
        assertThat(map.furniture()
                        .find(id("cartouche"))
                        .orElseThrow()
                        .bounds()
                        .contains(title.set(Maps.SERVICES.typesetter(), map.style())
                                .footprint(title.arc())
                                .bounds()))
                .isTrue();
    }

    @Test
    @Effort.Thorough
    void furnitureThatNewLandDisplacesMovesNoFarName() {
        for (String seed : List.of("5", "6", "7")) {
            MapDocument before = Maps.generated(seed);
            for (FurniturePiece piece : before.furniture().items()) {
                Box drawn = Box.around(piece.at(), 6);
                MapDocument after = Maps.apply(before, new CoastGesture.AddLand(drawn.outline(), true));
                assertThat(before.labels().items())
                        .filteredOn(label -> label.role() != LabelRole.TITLE
                                && label.arc() != null
                                && !label.set(Maps.SERVICES.typesetter(), before.style())
                                        .bounds(label.arc())
                                        .meets(drawn.grown(25)))
                        .isSubsetOf(after.labels().items());
            }
        }
    }

    @Test
    void furnitureThatCannotGiveWayToNewLandIsFlaggedUntilItIsPlacedByHand() {
        MapDocument map = Maps.apply(
                Maps.small(),
                new CoastGesture.AddLand(Maps.small().sheet().extent().grown(5).outline(), true));
        FurniturePiece title = map.furniture().items().stream()
                .filter(piece -> piece.kind() == FurniturePiece.Kind.CARTOUCHE)
                .findFirst()
                .orElseThrow();
        assertThat(MisplacedItem.of(map))
                .noneMatch(misplacedItem -> misplacedItem.id().equals(title.id()));
        map = Maps.apply(
                map, new CoastGesture.CarveWater(Box.around(title.at(), 4).outline(), true));
        assertThat(MisplacedItem.of(map))
                .anyMatch(misplacedItem -> misplacedItem.id().equals(title.id())
                        && misplacedItem.problem().endsWith("hides a shore that you drew"));
        assertThat(MisplacedItem.of(Maps.apply(map, new ItemEdit.Move(title.id(), new Point(1, 1)))))
                .noneMatch(misplacedItem -> misplacedItem.id().equals(title.id()));
    }
}
