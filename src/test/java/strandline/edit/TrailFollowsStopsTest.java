package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.edits.PlayEdit;
import strandline.document.places.PlaceItem;
import strandline.document.sheet.PaperSizes;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

class TrailFollowsStopsTest {
    private static final ItemId TRAIL = Maps.id("trail-1");
    private static final Lazy<MapDocument> KEPT =
            new Lazy<>(() -> Maps.script(Maps.blank(PaperSizes.sheet("A5", false)), """
        [{'op':'add-land','outline':[[20,20],[130,20],[130,120],[20,120]],'exact':true},
         {'op':'add-land','outline':[[150,25],[180,25],[180,55],[150,55]],'exact':true},
         {'op':'add-place','type':'town','at':[35,70]},
         {'op':'add-place','type':'town','at':[80,40]},
         {'op':'add-place','type':'town','at':[115,90]},
         {'op':'add-place','type':'town','at':[165,40]},
         {'op':'add-trail','stops':['place-1','place-2','place-3']}]"""));

    private static Line path(MapDocument map, ItemId id) {
        return map.places().find(id, PlaceItem.Trail.class).orElseThrow().path();
    }

    private static double gap(MapDocument map, double x, double y) {
        return new MeasuredLine(path(map, TRAIL)).gapTo(new Point(x, y));
    }

    @Test
    void aMovedStopTakesItsLegsAlongAndLeavesTheOthers() {
        MapDocument moved = Maps.script(Maps.reopened(KEPT.get()), "[{'op':'move','id':'place-3','by':[-15,15]}]");
        assertThat(path(moved, TRAIL).last()).isEqualTo(new Point(100, 105));
        List<Point> old = path(KEPT.get(), TRAIL).points();
        assertThat(path(moved, TRAIL).points())
                .startsWith(old.subList(0, old.indexOf(new Point(80, 40)) + 1).toArray(Point[]::new));
    }

    @Test
    void aDeletedStopIsPassedByUntilItIsRestored() {
        MapDocument deleted =
                Maps.script(KEPT.get(), "[{'op':'delete','id':'place-2'},{'op':'move','id':'place-1','by':[0,5]}]");
        assertThat(gap(deleted, 80, 40)).isGreaterThan(20);
        assertThat(gap(Maps.script(deleted, "[{'op':'remove-edit','id':'place-2'}]"), 80, 40))
                .isLessThan(0.05);
    }

    @Test
    void withOneStopLeftItIsDormantUntilAnotherIsBack() {
        MapDocument lone = Maps.script(KEPT.get(), "[{'op':'delete','id':'place-2'},{'op':'delete','id':'place-3'}]");
        assertThat(lone.item(TRAIL)).isEmpty();
        MapDocument back = Maps.script(Maps.reopened(lone), "[{'op':'remove-edit','id':'place-2'}]");
        assertThat(path(back, TRAIL).last()).isEqualTo(new Point(80, 40));
        assertThat(back.memory().isDormant(TRAIL)).isFalse();
    }

    @Test
    void itGoesRoundNewWater() {
        MapDocument cut = Maps.script(
                KEPT.get(), "[{'op':'carve-water','outline':[[52,40],[62,40],[62,75],[52,75]],'exact':true}]");
        assertThat(Curves.resampled(path(cut, TRAIL), 0.5).points()).noneMatch(new Box(53, 41, 61, 74)::contains);
        assertThat(gap(cut, 80, 40)).isLessThan(0.05);
    }

    @Test
    void itFollowsAStopOnAMovedIsland() {
        MapDocument moved = Maps.script(KEPT.get(), """
            [{'op':'add-trail','stops':['place-3','place-4']},{'op':'transform-shape','at':[165,40],'by':[5,60]}]""");
        assertThat(path(moved, Maps.id("trail-2")).last()).isEqualTo(new Point(170, 100));
        assertThat(path(moved, TRAIL)).isEqualTo(path(KEPT.get(), TRAIL));
    }

    @Test
    void itFollowsGeneratedStopsThroughSlidersAndRerolls() {
        List<PlaceItem.Place> stops = Maps.small().places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement())
                .toList();
        MapDocument kept = Maps.apply(
                Maps.small(),
                new PlayEdit.AddTrail(
                        List.of(stops.get(0).id(), stops.get(stops.size() - 1).id()), null));
        MapDocument none = Maps.script(kept, "[{'op':'regenerate','set':{'places.towns':'0'}}]");
        assertThat(none.item(TRAIL)).isEmpty();
        for (MapDocument map : List.of(
                Maps.script(none, "[{'op':'regenerate','set':{'places.towns':'1.1'}}]"),
                Maps.regenerate(kept, LayerId.PLACES, "other"))) {
            PlaceItem.Place last = map.places()
                    .find(stops.get(stops.size() - 1).id(), PlaceItem.Place.class)
                    .orElseThrow();
            assertThat(path(map, TRAIL).last()).isEqualTo(last.at());
        }
    }
}
