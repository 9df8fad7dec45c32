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
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import strandline.Effort;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastGesture;
import strandline.document.elevation.HeightGesture;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.edit.history.UndoHistory;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.RegionDifference;

class RandomEditsTest {
    private static final int TRIES = 1;

    @Property(tries = TRIES, seed = "11")
    void manyEditsLeaveASoundMapThatUndoesAndRedrawsExactly(@ForAll long seed) {
        var edits = new RandomEdits(seed);
        UndoHistory history = UndoHistory.startingAt("Start", Project.of(Maps.island()));
        // What each version was when it was made, as bytes that no later edit can reach.
        Map<Integer, byte[]> written = new HashMap<>(Map.of(0, Maps.bytes(Maps.island())));
        int count = Effort.of(30, 100);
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
        assertThat(last).isGreaterThan(count * 7 / 10);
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
        Box damage = Maps.SERVICES.drawingBuilder().damage(before, after).stream()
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

    @Property(tries = TRIES, seed = "12")
    void aStrokeChangesNothingFarAwayAndRenamesNothing(@ForAll long seed) {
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
