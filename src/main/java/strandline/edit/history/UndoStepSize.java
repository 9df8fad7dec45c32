package strandline.edit.history;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.Underlay;
import strandline.geometry.shapes.Line;
import strandline.style.Asset;

/** Estimates the memory that one version of a project holds and the version before it does not, erring on the high side. */
final class UndoStepSize {
    /** The documents, layers and names that wrap any version. */
    private static final long WRAPPING_BYTES = 12_000;

    /** An item with its id and its position. */
    private static final long ITEM_BYTES = 200;

    /** A line's own fields and bounds, and the face around it. */
    private static final long LINE_BYTES = 160;

    private static final long POINT_BYTES = 8;
    private static final long REFERENCE_BYTES = 4;

    private UndoStepSize() {}

    static long between(Project before, Project after) {
        long bytes = WRAPPING_BYTES
                + added(assets(before), assets(after), asset -> asset.base64().length());
        for (ProjectSheet sheet : after.sheets()) {
            bytes += between(
                    before.sheets().stream()
                            .filter(old -> old.id().equals(sheet.id()))
                            .findFirst()
                            .orElse(before.sheets().get(0))
                            .map(),
                    sheet.map());
        }
        return bytes;
    }

    @SuppressWarnings("ReferenceEquality")
    private static long between(MapDocument before, MapDocument after) {
        if (before == after) return 0;
        long bytes = added(shores(before), shores(after), UndoStepSize::of)
                + after.elevation().heights().bytesNotIn(before.elevation().heights())
                + (after.elevation().draft() == null
                        ? 0
                        : after.elevation()
                                .unedited()
                                .bytesNotIn(before.elevation().unedited()));
        bytes += added(remembered(before), remembered(after), UndoStepSize::of);
        for (LayerId layer : LayerId.values())
            bytes += UndoStepSize.<Item<?>>added(
                    before.layer(layer).items(), after.layer(layer).items(), UndoStepSize::of);
        return bytes;
    }

    /** By identity, since an equal copy takes memory all the same. */
    @SuppressWarnings("ReferenceEquality")
    private static <T> long added(List<? extends T> before, List<? extends T> after, ToLongFunction<T> weight) {
        if (before == after) return 0;
        Set<T> shared = Collections.newSetFromMap(new IdentityHashMap<>(before.size()));
        shared.addAll(before);
        return REFERENCE_BYTES * after.size()
                + after.stream().filter(shared::add).mapToLong(weight).sum();
    }

    private static List<Asset> assets(Project project) {
        return Stream.of(
                        project.store().fonts().values().stream(),
                        project.store().art().values().stream(),
                        project.sheets().stream()
                                .flatMap(sheet ->
                                        Stream.ofNullable(sheet.map().sheet().underlay()))
                                .map(Underlay::jpeg))
                .flatMap(part -> part)
                .toList();
    }

    private static List<Line> shores(MapDocument map) {
        return Stream.concat(
                        Stream.of(map.land(), map.coastline().unedited()),
                        map.coastline().edits().stream().flatMap(edit -> Stream.of(edit.land(), edit.water())))
                .flatMap(region -> region.rings().stream())
                .toList();
    }

    private static List<Item<?>> remembered(MapDocument map) {
        return Stream.concat(
                        map.memory().items(),
                        map.memory().editRecords().stream().flatMap(entry -> entry.was().stream()))
                .toList();
    }

    private static long of(Item<?> item) {
        ItemShape shape = item.shape();
        if (shape instanceof ItemShape.Course course) return ITEM_BYTES + of(course.line());
        return ITEM_BYTES
                + (shape instanceof ItemShape.Area area
                        ? area.region().rings().stream()
                                .mapToLong(UndoStepSize::of)
                                .sum()
                        : 0);
    }

    private static long of(Line line) {
        return LINE_BYTES + POINT_BYTES * line.size();
    }
}
