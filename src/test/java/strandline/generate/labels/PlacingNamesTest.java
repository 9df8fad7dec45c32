package strandline.generate.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.sheet.PaperSizes;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;
import strandline.style.Style;
import strandline.style.text.Typesetter;

class PlacingNamesTest {
    private static final Typesetter TYPESETTER = new Typesetter();

    private static List<Label> shown(MapDocument map, LabelRole role) {
        return map.labels().items().stream()
                .filter(label -> label.role() == role && label.arc() != null)
                .toList();
    }

    private static Region ink(Label label, MapDocument map) {
        return label.set(TYPESETTER, map.style()).footprint(label.arc()).region();
    }

    private static MapDocument placedAgain(MapDocument map) {
        return Maps.apply(map, new LabelEdit.PlaceLabels());
    }

    @Test
    void namesOfAreasLieOnThem() {
        MapDocument map = Maps.island();
        for (LabelRole role : List.of(LabelRole.FOREST, LabelRole.REALM)) {
            assertThat(shown(map, role))
                    .isNotEmpty()
                    .allSatisfy(label -> assertThat(map.item(label.feature())
                                    .orElseThrow()
                                    .shape()
                                    .gapTo(label.arc().at()))
                            .as(label.text())
                            .isLessThan(2));
        }
        Label island = Maps.label(map, LabelRole.ISLAND);
        assertThat(ink(island, map).intersection(map.land()).area())
                .isGreaterThan(0.8 * ink(island, map).area());
        assertThat(shown(map, LabelRole.SEA)).hasSize(1);
    }

    @Test
    void namesHoldStillDuringStrokesElsewhere() {
        MapDocument map = Maps.small();
        SeededRandom random = new SeededRandom(5);
        for (int stroke = 0; stroke < 8; stroke++) {
            MeasuredLine shore =
                    new MeasuredLine(map.land().largest().orElseThrow().shell());
            Point at = shore.at(random.between(0, shore.length()));
            MapDocument after =
                    Maps.apply(map, new CoastGesture.AddLand(Line.circle(at, random.between(3, 7), 12), true));
            for (Label was : map.labels().items()) {
                Arc now = after.labels().find(was.id()).map(Label::arc).orElse(null);
                if (was.arc() == null || now == null) continue;
                double moved = now.at().distance(was.arc().at());
                if (new ItemShape.Area(ink(was, map)).gapTo(at) > 35)
                    assertThat(moved).as(was.text()).isZero();
                if (was.role() == LabelRole.ISLAND || was.role() == LabelRole.REALM)
                    assertThat(moved).as(was.text()).isLessThan(15);
            }
            map = after;
        }
    }

    /** A town in a ring of castles that leaves no room for its name. */
    private static MapDocument crowd() {
        MapDocument map = Maps.apply(
                Maps.blank(PaperSizes.sheet("A5", false)),
                new CoastGesture.AddLand(new Box(30, 30, 180, 120).outline(), true));
        for (int i = 0; i <= 60; i++) {
            ItemId id = Maps.id("place-" + i);
            Point at = new Point(105, 75).plus(Point.polar(2.6 * Math.sqrt(60 - i), i * 2.4));
            PlaceType type = i == 60 ? PlaceType.TOWN : PlaceType.CASTLE;
            map = map.with(PlaceItem.Place.of(id, type, at, map.world()).withPin(true))
                    .with(Label.unplaced(id, type.role(), "Castle Number " + i))
                    .with(map.info(id).named("Castle Number " + i, true));
        }
        return placedAgain(map);
    }

    @Test
    void aChiefPlaceIsNamedInACrowdByALeaderThatFollowsIt() {
        MapDocument map = crowd();
        ItemId town = Maps.id("place-60");
        Label label = map.labelOf(town).orElseThrow();
        assertThat(map.labels().items()).anyMatch(other -> other.arc() == null);
        Leader leader = Leader.of(label, map, TYPESETTER).orElseThrow();
        assertThat(leader.to().distance(new Point(105, 75))).isLessThan(4);
        assertThat(LabelPainter.leaders(map, TYPESETTER))
                .anyMatch(stroke -> stroke.bounds().contains(leader.line().bounds()));

        MapDocument dragged = Maps.reopened(Maps.apply(map, new ItemEdit.Move(label.id(), new Point(0, -9))));
        Leader stretched = Leader.of(dragged.labelOf(town).orElseThrow(), dragged, TYPESETTER)
                .orElseThrow();
        assertThat(stretched.from().distance(leader.from())).isGreaterThan(4);
        assertThat(stretched.to().distance(new Point(105, 75))).isLessThan(4);

        MapDocument moved = Maps.apply(dragged, new ItemEdit.Move(town, new Point(40, 10)));
        assertThat(Leader.of(moved.labelOf(town).orElseThrow(), moved, TYPESETTER)
                        .orElseThrow()
                        .to()
                        .distance(new Point(145, 85)))
                .isLessThan(4);
    }

    @Test
    void aNameOnTwoLinesIsStillOneName() {
        MapDocument map = Maps.island();
        assertThat(map.labels().items())
                .filteredOn(Label::twoLines)
                .isNotEmpty()
                .allSatisfy(label -> {
                    assertThat(label.set(TYPESETTER, map.style()).baselines(label.arc()))
                            .hasSize(2);
                    assertThat(label.features(map, TYPESETTER)).hasSize(1);
                    assertThat(map.info(label.feature()).name())
                            .isEqualTo(label.text())
                            .doesNotContain("\n");
                });
    }

    @Test
    void placingAgainKeepsNamesAndWhatTheMapmakerMoved() {
        Label town = Maps.label(Maps.small(), LabelRole.VILLAGE);
        MapDocument map = Maps.apply(Maps.small(), new ItemEdit.Move(town.id(), new Point(3, 9)));
        MapDocument strayed = map.withAll(map.labels().items().stream()
                .filter(label -> !label.pinned())
                .map(label -> label.shifted(new Point(6, 0)))
                .toList());

        MapDocument again = placedAgain(strayed);

        assertThat(again.labels().items())
                .extracting(Label::text)
                .isEqualTo(map.labels().items().stream().map(Label::text).toList());
        assertThat(again.labels().pinnedItems()).isEqualTo(map.labels().pinnedItems());
        assertThat(again.labels())
                .isNotEqualTo(strayed.labels())
                .isEqualTo(placedAgain(map).labels());
    }

    @Test
    void baysInOneInletShareOneName() {
        MapDocument map = Maps.island();
        Landform bay = map.coastline()
                .landform(Maps.label(map, LabelRole.BAY).feature())
                .orElseThrow();
        Landform inner = bay.withId(Maps.id("bay-inner")).withWater(bay.water().buffered(-0.5));

        List<ItemId> named = LabelSubjects.of(map.with(inner).withItems(LayerId.LABELS, List.of())).stream()
                .map(LabelSubject::id)
                .toList();

        assertThat(named).contains(bay.id()).doesNotContain(inner.id());
    }

    @Test
    void aPartOfTheSheetLettersItsSeaOnWaterOrNotAtAll() {
        MapDocument whole = Maps.small();
        for (Point corner : List.of(new Point(0, 0), new Point(110, 68), new Point(55, 35))) {
            MapDocument part = Maps.apply(
                    whole, new MapEdit.ExtendSheet(-corner.x(), -corner.y(), corner.x() - 110, corner.y() - 68));
            for (Label sea : shown(part, LabelRole.SEA)) {
                assertThat(sea.text())
                        .isEqualTo(Maps.label(whole, LabelRole.SEA).text());
                assertThat(ink(sea, part).intersection(part.land()).area()).isZero();
            }
        }
    }

    @Test
    void onlyCapitalsAndTitlesAreBoldAndEachKindOfNameHasItsOwnLettering() {
        for (String name : List.of("parchment", "ink", "atlas", "chart", "political", "treasure", "volcanic")) {
            Style style = Maps.SERVICES.styles().load(name);
            assertThat(Arrays.stream(LabelRole.values())
                            .filter(role -> style.lettering(role).font().contains("Bold")))
                    .as(name)
                    .containsExactlyInAnyOrder(LabelRole.TITLE, LabelRole.CAPITAL);
            assertThat(Stream.of(LabelRole.TOWN, LabelRole.PEAK, LabelRole.FOREST, LabelRole.REALM, LabelRole.RIVER)
                            .map(style::lettering)
                            .map(lettering -> lettering.font() + lettering.capitals()))
                    .as(name)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aMonsterMakesWayForTheNameOfANewChain() {
        MapDocument map = Maps.island();
        BarrierChain chain = map.barrierIslands().items().get(0);
        MapDocument without = map.without(Set.of(chain.id(), chain.id().label()));
        FurniturePiece monster = without.furniture().items().stream()
                .filter(piece -> piece.kind().swims())
                .findFirst()
                .orElseThrow();
        FurniturePiece inTheWay = monster.shifted(map.labelOf(chain.id())
                        .orElseThrow()
                        .arc()
                        .at()
                        .minus(monster.bounds().centre()))
                .withPin(false);
        MapDocument before = without.with(inTheWay);

        MapDocument after =
                Maps.MAP_EDITOR.followed(before, before.with(chain), List.of(LayerId.FURNITURE, LayerId.LABELS));

        Label name = after.labelOf(chain.id()).orElseThrow();
        assertThat(chain.shape().gapTo(name.arc().at())).isLessThan(8);
        assertThat(after.furniture().items())
                .noneMatch(piece -> ink(name, after).meets(Region.of(piece.bounds())));
    }
}
