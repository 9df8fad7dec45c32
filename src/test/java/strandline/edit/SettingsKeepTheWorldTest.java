package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.id;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceType;
import strandline.document.realms.Realm;
import strandline.edit.memory.DormantItems;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;
import strandline.io.export.Exported;

/** What a change of settings or dice keeps. */
class SettingsKeepTheWorldTest {
    private static final Lazy<Exported> FIRST = new Lazy<>(() -> Exported.of(Maps.island()));

    private static MapDocument set(MapDocument map, String... settings) {
        return Maps.apply(map, new MapEdit.ChangeRecipes(null, null, Maps.settings(settings)));
    }

    @Test
    void moreRainMakesMoreRiversAmongTheSamePlacesAndLessTakesThemBack() {
        MapDocument wet = set(Maps.island(), "rivers.rainfall=0.6");
        Exported now = Exported.of(wet);
        assertThat(now.kind("river").ids())
                .containsAll(FIRST.get().kind("river").ids())
                .hasSizeGreaterThan(FIRST.get().kind("river").ids().size());
        assertThat(now.kind("place", "road", "realm").differences(FIRST.get().kind("place", "road", "realm")))
                .isEmpty();
        assertThat(FIRST.get().renamedIn(now)).isEmpty();
        Exported back = Exported.of(set(wet, "rivers.rainfall=0.5")).kind("river");
        assertThat(back.ids().stream().map(back::points))
                .containsExactlyInAnyOrderElementsOf(FIRST.get().kind("river").ids().stream()
                        .map(FIRST.get()::points)
                        .toList());
        assertThat(FIRST.get().kind("river").ids())
                .filteredOn(id -> !FIRST.get().name(id).isEmpty())
                .allMatch(id -> back.name(id).equals(FIRST.get().name(id)));
    }

    @Test
    void moreTownsAddsTownsAndFewerPutsSomeToSleep() {
        Exported places = FIRST.get().kind("place");
        Exported more = Exported.of(set(Maps.island(), "places.towns=1.6"));
        assertThat(more.kind("place").ids().size()).isGreaterThan(places.ids().size() + 3);
        assertThat(more.where(places.ids()::contains).differences(places)).isEmpty();
        assertThat(more.kind("road").ids().size())
                .isGreaterThan(FIRST.get().kind("road").ids().size());

        MapDocument thinned = set(Maps.island(), "places.towns=0.4");
        Exported fewer = Exported.of(thinned).kind("place");
        assertThat(fewer.ids().size()).isLessThan(places.ids().size() - 3);
        assertThat(places.where(fewer.ids()::contains).differences(fewer)).isEmpty();
        assertThat(places.ids().stream().filter(id -> !fewer.ids().contains(id)).map(id -> places.get(id, "type")))
                .isSubsetOf("town", "port", "village");
        assertThat(DormantItems.told(Maps.island(), thinned))
                .hasValueSatisfying(told -> assertThat(told).startsWith("Put to sleep: "));
        assertThat(Exported.of(set(Maps.reopened(thinned), "places.towns=1"))
                        .kind("place")
                        .differences(places))
                .isEmpty();
    }

    @Test
    void aRealmSleepsWithItsCapitalAndWakesUnderItsName() {
        MapDocument fewer = set(Maps.island(), "places.capitals=3");
        assertThat(Exported.of(fewer).kind("realm").ids()).hasSize(3);
        assertThat(Region.unionOf(fewer.realms().items().stream()
                                .map(Realm::claim)
                                .toList())
                        .intersection(fewer.land())
                        .area())
                .isCloseTo(fewer.land().area(), within(5.0));
        Exported back = Exported.of(set(fewer, "places.capitals=4")).kind("realm");
        assertThat(back.ids()).isEqualTo(FIRST.get().kind("realm").ids());
        assertThat(FIRST.get().renamedIn(back)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ruggedness=0.6", "ruggedness=0.4", "fjords=0.6", "fjords=0.4", "islets=0.6"})
    @Effort.Thorough
    void aNotchOfACoastSliderKeepsTheIsland(String setting) {
        MapDocument map = set(Maps.island(), "coastline." + setting);
        Region land = Maps.island().land();
        assertThat(map.land().minus(land).area() + land.minus(map.land()).area())
                .isBetween(5.0, 0.05 * land.area());
        assertThat(Exported.of(map).kind("lake").ids())
                .containsAll(FIRST.get().kind("lake").ids());
        assertThat(FIRST.get().renamedIn(Exported.of(map))).isEmpty();
    }

    @Test
    void diceRollOneLayerAndRerollingRollsAllAfterIt() {
        Exported heights = Exported.of(Maps.regenerate(Maps.island(), LayerId.ELEVATION, "9"));
        assertThat(heights.kind("place").differences(FIRST.get().kind("place"))).isEmpty();
        assertThat(heights.kind("river").differences(FIRST.get().kind("river"))).hasSizeGreaterThan(10);
        assertThat(FIRST.get().renamedIn(heights)).isEmpty();

        Exported onward = Exported.of(Maps.apply(Maps.island(), new MapEdit.RerollFrom(LayerId.RIVERS, null)));
        assertThat(onward.kind("place").ids())
                .doesNotContainAnyElementsOf(FIRST.get().kind("place").ids());
        assertThat(onward.kind("land").ids()).isEqualTo(FIRST.get().kind("land").ids());
    }

    @Test
    void whatWasTouchedKeepsItsPlaceAndItsNameThroughEveryRoll() {
        List<String> towns = List.copyOf(FIRST.get()
                .where(id -> FIRST.get().get(id, "type").equals("town"))
                .ids());
        String forest = FIRST.get().kind("forest").ids().iterator().next();
        MapDocument touched = Maps.apply(
                Maps.island(),
                new PlaceEdit.AddPlace(PlaceType.TOWN, new Point(240, 150), null, null, false),
                PlaceEdit.SetPlace.notes(id(towns.get(0)), "Haunted"),
                new ItemEdit.Move(id(towns.get(1)).label(), new Point(0, -2)),
                LabelEdit.RestyleLabel.capitals(id(forest), true));
        Predicate<String> mine = List.of("place-1", towns.get(0), towns.get(1), forest)::contains;

        MapDocument rolled = Maps.apply(touched, new MapEdit.RerollFrom(LayerId.LAND_COVER, "9"));

        assertThat(Exported.of(touched).where(mine).ids()).hasSize(4);
        assertThat(Exported.of(rolled)
                        .where(mine)
                        .differences(Exported.of(touched).where(mine)))
                .isEmpty();
        Region woods = rolled.landCover()
                .find(id(forest), CoverItem.Tract.class)
                .orElseThrow()
                .area();
        assertThat(rolled.landCover().all(CoverItem.Symbol.class).stream()
                        .filter(symbol -> symbol.kind().isTree() && woods.contains(symbol.at()))
                        .count())
                .isGreaterThan(50);
    }

    @Test
    void largerNamesAreTheSameNamesButAnotherCultureHasOthers() {
        assertThat(FIRST.get().renamedIn(Exported.of(set(Maps.island(), "labels.size=1.2"))))
                .isEmpty();
        assertThat(FIRST.get().renamedIn(Exported.of(set(Maps.island(), "labels.culture=shire"))))
                .hasSizeGreaterThan(50);
    }

    @Test
    void aChainIsTheSameChainAtAnotherWidth() {
        MapDocument wide = set(Maps.island(), "barrier-islands.width=2.4");
        for (BarrierChain chain : Maps.island().barrierIslands().items())
            assertThat(wide.barrierIslands()
                            .find(chain.id())
                            .orElseThrow()
                            .islands()
                            .area())
                    .isGreaterThan(1.2 * chain.islands().area());
    }
}
