package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.TaggedRecords;
import strandline.document.coastline.CoastGesture;
import strandline.document.elevation.HeightGesture;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.document.sheet.PaperSizes;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.edit.history.UndoHistory;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.RegionDifference;

class RandomEditsTest {
    static LongStream seeds() {
        return LongStream.range(11, 11 + Integer.getInteger("strandline.sequences", Effort.of(1, 2)));
    }

    static LongStream manySeeds() {
        return LongStream.range(0, Integer.getInteger("strandline.sequences", 6));
    }

    @Test
    void theRandomEditsDrawFromEveryOp() {
        assertThat(new RandomEdits(1)
                        .all(Project.of(Maps.small())).stream().map(Edit::op).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        TaggedRecords.edits().stream().map(Keyword::of).toList());
    }

    @ParameterizedTest
    @MethodSource("manySeeds")
    @Effort.Thorough
    void everyOpOnAnySheetLeavesAProjectThatIsSoundAndOpensAgain(long seed) {
        var edits = new RandomEdits(seed);
        var random = new SeededRandom(seed);
        Project project = Sheets.detail(
                Project.of(Maps.MAP_EDITOR.create(PaperSizes.sheet("A5", false), Maps.STYLE, "" + seed, Map.of())),
                "Middle",
                new Box(80, 55, 125, 88),
                "120x90mm");
        int ops = TaggedRecords.edits().size();
        int made = 0;
        for (int i = 0; i < ops; i++) {
            if (random.chance(0.15))
                project = Sheets.on(project, random.pick(project.sheets()).name());
            Edit edit = edits.next(project);
            try {
                project = Sheets.apply(project, edit);
                made++;
            } catch (Refusal refusal) {
                assertThat(refusal.getCause()).as("%s: %s", edit, refusal).isNull();
            }
            Maps.assertSound(project.map());
        }
        assertThat(made).isGreaterThan(ops / 2);
        Project settled = Maps.SERVICES.projectEditor().settled(project);
        settled.sheets().forEach(sheet -> Maps.assertSound(sheet.map()));
        assertThat(Sheets.bytes(Sheets.reopened(settled))).isEqualTo(Sheets.bytes(settled));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void manyEditsLeaveASoundMapThatUndoesAndRedrawsExactly(long seed) {
        var edits = new RandomEdits(seed);
        UndoHistory history = UndoHistory.startingAt("Start", Project.of(Maps.island()));
        // What each version was when it was made, as bytes that no later edit can reach.
        Map<Integer, byte[]> written = new HashMap<>(Map.of(0, Maps.bytes(Maps.island())));
        int count = Effort.of(20, 30);
        for (int i = 0; i < count; i++) {
            MapDocument before = history.current().map();
            Edit edit = edits.any(before);
            MapDocument after = before;
            try {
                after = Maps.apply(before, edit);
            } catch (Refusal refusal) {
                assertThat(refusal.getCause()).as("%s: %s", edit, refusal).isNull();
            }
            history = history.then(edit.title(), Project.of(after));
            Maps.assertSound(after);
            if (i % 20 == 0) assertPartialRedrawIsFull(before, after, edit);
            if (i % 10 == 9) written.put(history.position(), Maps.bytes(after));
        }
        int last = history.position();
        assertThat(last).isGreaterThan(count / 2);
        assertThat(written.values().stream().map(Arrays::hashCode)).doesNotHaveDuplicates();
        assertThat(Maps.bytes(Maps.reopened(history.current().map()))).isEqualTo(written.get(last));
        for (int step = last - 1; step >= 0; step--) {
            history = history.undo();
            if (written.containsKey(step))
                assertThat(Maps.bytes(history.current().map()))
                        .as("undone to %d", step)
                        .isEqualTo(written.get(step));
        }
        for (int step = 0; step < last; step++) history = history.redo();
        assertThat(Maps.bytes(history.current().map())).isEqualTo(written.get(last));
    }

    /** Keeps the old pixels, repaints the damage from a drawing of that window alone, and compares. */
    private static void assertPartialRedrawIsFull(MapDocument before, MapDocument after, Edit edit) {
        int width = 840;
        int[] patched = Maps.pixels(before, width);
        Box damage = Maps.SERVICES.drawingBuilder().redrawAreas(before, after).stream()
                .reduce(Box.EMPTY, Box::union)
                .intersection(after.sheet().bounds());
        if (!damage.isEmpty()) {
            int left = (int) (2 * damage.minX());
            int top = (int) (2 * damage.minY());
            PixelWindow tile = new PixelWindow(
                    Point.ZERO,
                    2,
                    2,
                    left,
                    top,
                    (int) Math.ceil(2 * damage.maxX()) - left,
                    (int) Math.ceil(2 * damage.maxY()) - top);
            int[] fresh = Rasteriser.pixels(
                    Rasteriser.paint(Maps.SERVICES.drawingBuilder().draw(after, tile.bounds()), tile));
            for (int row = 0; row < tile.height(); row++)
                System.arraycopy(fresh, row * tile.width(), patched, (top + row) * width + left, tile.width());
        }
        int[] full = Maps.pixels(after, width);
        // Java2D rounds a clipped edge's coverage a little differently; a stale mark would be far larger.
        assertThat(IntStream.range(0, full.length)
                        .filter(i -> Maps.difference(full[i], patched[i]) > 12)
                        .mapToObj(i -> new Point(i % width / 2.0, i / width / 2.0))
                        .limit(5))
                .as("stale after %s", edit)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aStrokeChangesNothingFarAwayAndRenamesNothing(long seed) {
        var edits = new RandomEdits(seed);
        MapDocument before = Maps.island();
        for (int i = 0; i < 20; i++) {
            Edit edit = edits.stroke(before);
            MapDocument after = Maps.apply(before, edit);
            Box zone =
                    (edit instanceof CoastGesture coast ? coast.bounds() : ((HeightGesture) edit).bounds()).grown(25);
            assertThat(RegionDifference.between(before.land(), after.land()))
                    .as("shore after %s", edit)
                    .allMatch(zone::contains);
            assertThat(before.elevation()
                            .heights()
                            .differences(after.elevation().heights()))
                    .as("heights after %s", edit)
                    .allMatch(zone::contains);
            for (LayerId layer : LayerId.values()) {
                if (before.layer(layer) instanceof ItemLayer<?>)
                    assertOnlyNearItemsChanged(before, after, layer, zone, edit);
            }
            for (Label label : before.labels().items())
                after.labels()
                        .find(label.id())
                        .ifPresent(now -> assertThat(now.text()).isEqualTo(label.text()));
            before = after;
        }
    }

    private static void assertOnlyNearItemsChanged(
            MapDocument before, MapDocument after, LayerId layer, Box zone, Edit edit) {
        Set<ItemId> ids = new TreeSet<>();
        Stream.of(before, after)
                .forEach(map -> ((ItemLayer<?>) map.layer(layer)).items().forEach(item -> ids.add(item.id())));
        ids.removeIf(id -> before.item(id).equals(after.item(id)));
        for (ItemId id : ids) {
            List<Box> places = Stream.of(before, after)
                    .flatMap(map -> map.item(id).stream().flatMap(item -> reach(map, item)))
                    .filter(box -> !box.isEmpty())
                    .toList();
            if (!places.isEmpty())
                assertThat(places).as("%s after %s", id, edit).anyMatch(zone::meets);
        }
    }

    /** A label passes through the area if its text or the feature that it names does. */
    private static Stream<Box> reach(MapDocument map, Item<?> item) {
        if (!(item instanceof Label label)) return Stream.of(item.bounds());
        ItemId feature = label.featureOrNone();
        return Stream.of(
                        label.shown()
                                .map(arc -> label.set(Maps.SERVICES.typesetter(), map.style())
                                        .footprint(arc)
                                        .bounds()),
                        map.item(feature).map(Item::bounds))
                .flatMap(Optional::stream);
    }
}
