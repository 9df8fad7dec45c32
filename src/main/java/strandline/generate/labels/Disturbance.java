package strandline.generate.labels;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.cover.Cover;
import strandline.document.labels.Label;
import strandline.document.rivers.Water;
import strandline.generate.Neighbourhood;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Footprint;
import strandline.style.LabelRole;
import strandline.style.text.TextBlock;

/** Decides which labels an edit has unsettled, so that only they are placed again. */
final class Disturbance {
    private final MapDocument before;
    private final MapDocument map;
    private final Neighbourhood near;
    private final Placer placer;
    private final Backdrop old;
    private final Map<String, Label> former = new HashMap<>();
    private final Map<String, Box> wasAt;
    private final Map<String, Box> isAt;
    private final BoxIndex<Footprint> intruders;

    Disturbance(MapDocument before, MapDocument map, Neighbourhood near, Placer placer) {
        this.before = before;
        this.map = map;
        this.near = near;
        this.placer = placer;
        old = new Backdrop(before);
        before.labels().items().forEach(label -> former.put(label.id(), label));
        wasAt = places(before);
        isAt = places(map);
        Set<Box> standing = Placer.obstacles(before).collect(Collectors.toSet());
        intruders = new BoxIndex<>(
                Stream.concat(
                                Placer.obstacles(map)
                                        .filter(box -> !standing.contains(box))
                                        .map(Footprint::of),
                                map.labels().pinnedItems().stream()
                                        .filter(label -> !label.equals(former.get(label.id())))
                                        .flatMap(label -> placer.footprint(label).stream()))
                        .toList(),
                Footprint::bounds);
    }

    /** Where each item that could have a name is. */
    private static Map<String, Box> places(MapDocument map) {
        Map<String, Box> places = new HashMap<>();
        map.items()
                .filter(item -> !(item instanceof Cover.Symbol || item instanceof Landform || item instanceof Label))
                .forEach(item -> places.put(item.id(), item.bounds()));
        return places;
    }

    boolean isItem(String id) {
        return isAt.containsKey(id);
    }

    boolean unsettles(Label label, Subject subject) {
        Label was = former.get(label.id());
        boolean moved = !Objects.equals(wasAt.get(subject.id()), isAt.get(subject.id()));
        // A pinned name stays, unless it has only just been given or is the title of a resized cartouche.
        if (label.pinned())
            return (was == null && label.arc() == null)
                    || (moved && label.role() == LabelRole.TITLE && label.equals(was));
        if (was == null
                || was.pinned()
                || !before.style().labels().equals(map.style().labels())) return true;
        Optional<Footprint> placed = placer.footprint(label);
        if (moved
                && (label.role() != LabelRole.RIVER
                        || placed.filter(this::isBesideItsRiver).isEmpty())) return true;
        if (isItem(subject.id()) && label.role() != subject.role()) return true;
        return subject.role() != LabelRole.TITLE
                && placed.filter(footprint ->
                                intruders.meeting(footprint.bounds()).stream().anyMatch(footprint::meets)
                                        || isSpoiled(footprint, label, subject))
                        .isPresent();
    }

    /** A river that only changed elsewhere along its length keeps its name where it is. */
    private boolean isBesideItsRiver(Footprint footprint) {
        Box box = footprint.bounds().grown(2);
        return map.rivers().all(Water.River.class).stream()
                .anyMatch(river -> river.bounds().meets(box)
                        && river.course().points().stream().anyMatch(box::contains));
    }

    private boolean isSpoiled(Footprint footprint, Label label, Subject subject) {
        Backdrop now = placer.backdrop();
        if (!now.allows(footprint)) return true;
        boolean touched = near.bounds().meets(footprint.bounds())
                && footprint.outlines().stream()
                        .anyMatch(outline -> near.touches(outline, 0) || near.flipped(outline.first()));
        if (!touched && old.sameBarriers(now, footprint.bounds())) return false;
        double em = label.size() * TextBlock.MM_PER_POINT;
        return now.shoreCost(footprint, subject.medium(), em) > old.shoreCost(footprint, subject.medium(), em) + 0.25;
    }
}
