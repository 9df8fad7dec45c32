package strandline.generate.labels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Lazy;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.generate.EditNeighbourhood;
import strandline.geometry.Box;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Footprint;
import strandline.style.LabelRole;

/** Decides which labels a change has unsettled, so that only they are placed again. Ask of each label once, most important first. */
final class DisturbedLabels {
    /** How much farther from its feature a name may come to lie. The mapmaker's own get more slack. */
    private static final double DRIFT_MM = 1.5;

    private static final double PINNED_DRIFT_MM = 4;

    private final MapDocument map;
    private final EditNeighbourhood near;
    private final LabelPlacer labelPlacer;
    private final LabelPlacer formerPlacer;
    private final boolean relettered;
    private final Map<ItemId, Label> former = new HashMap<>();
    private final Map<ItemId, Item<?>> were;
    private final Map<ItemId, Item<?>> are;
    private final BoxIndex<Footprint> intruders;
    /** What the labels that have yet to prove their room must keep clear of. */
    private final Lazy<List<Footprint>> settled;

    DisturbedLabels(
            MapDocument before,
            MapDocument map,
            List<Label> labels,
            EditNeighbourhood near,
            LabelPlacer formerPlacer,
            LabelPlacer labelPlacer) {

        this.map = map;
        this.near = near;
        this.labelPlacer = labelPlacer;
        this.formerPlacer = formerPlacer;
        relettered = !labelPlacer.lettersLike(formerPlacer);
        before.labels().items().forEach(label -> former.put(label.id(), label));
        were = nameable(before);
        are = nameable(map);
        Set<Box> standing = LabelPlacer.obstacles(before).collect(Collectors.toSet());
        intruders = new BoxIndex<>(
                Stream.concat(
                                LabelPlacer.obstacles(map)
                                        .filter(box -> !standing.contains(box))
                                        .map(Footprint::of),
                                labels.stream()
                                        .filter(label -> label.pinned() && !label.equals(former.get(label.id())))
                                        .flatMap(label -> labelPlacer.footprint(label).stream()))
                        .toList(),
                Footprint::bounds);
        settled = new Lazy<>(() -> Stream.concat(
                        LabelPlacer.obstacles(map).map(Footprint::of),
                        labels.stream()
                                .filter(label -> label.pinned() ? !isOffThePaper(label) : !isSuspect(label))
                                .flatMap(label -> labelPlacer.footprint(label).stream()))
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    private static Map<ItemId, Item<?>> nameable(MapDocument map) {
        Map<ItemId, Item<?>> items = new HashMap<>();
        map.items()
                .filter(item -> !item.isScattered() && !(item instanceof Label))
                .forEach(item -> items.put(item.id(), item));
        return items;
    }

    /** Whether a feature is on the map, and is no part of the coast. */
    boolean isItem(ItemId id) {
        return are.containsKey(id) && !(are.get(id) instanceof Landform);
    }

    boolean exists(ItemId id) {
        return are.containsKey(id);
    }

    /** It has been woken, carried, put back or resized, or the paper has changed around it. */
    private boolean isSuspect(Label label) {
        return relettered || near.paperChanged() || !label.equals(former.get(label.id()));
    }

    /** Whether a change of paper has left one of the mapmaker's own labels over the frame, or under furniture. */
    boolean isOffThePaper(Label label) {
        return near.paperChanged()
                && label.role() != LabelRole.TITLE
                && !map.memory().wasPlacedFor(label, map.sheet().bounds())
                && labelPlacer
                        .footprint(label)
                        .filter(footprint ->
                                !map.sheet().neatline().contains(footprint.bounds()) || isIntruded(footprint))
                        .isPresent();
    }

    private boolean isIntruded(Footprint footprint) {
        return intruders.meeting(footprint.bounds()).stream().anyMatch(footprint::meets);
    }

    private boolean isReleased(Label label) {
        Label was = former.get(label.id());
        return was != null && was.pinned() && label.equals(was.withPin(false));
    }

    /** An unsettled label as it is to be placed. A retyped place's takes its new role, and a released one forgets where it stood. */
    Label toPlace(Label label, LabelSubject subject) {
        Label loose = isReleased(label) ? label.placed(null, label.size(), label.spacing()) : label;
        return isItem(subject.id()) && !label.pinned() ? loose.styled(subject.role(), label.look()) : loose;
    }

    boolean unsettles(Label label, LabelSubject subject) {
        Label was = former.get(label.id());
        boolean moved = label.equals(was) && !Objects.equals(boundsOf(were, subject), boundsOf(are, subject));
        Arc arc = label.arc();
        if (label.pinned())
            return arc == null
                    ? was == null
                            || was.arc() != null
                            || (near.paperChanged()
                                    && !map.memory()
                                            .wasPlacedFor(label, map.sheet().bounds()))
                    : subject.medium() == LabelSubject.Medium.PANEL
                            ? moved || relettered
                            : isOffThePaper(label) || (moved && drift(arc, subject) > PINNED_DRIFT_MM);
        if (isReleased(label)) return true;
        if (arc == null) return was == null || was.arc() != null || moved || relettered;
        if (subject.medium() == LabelSubject.Medium.PANEL) return moved || relettered || was == null;
        if (isItem(subject.id()) && label.role() != subject.role()) return true;
        if (moved && (are.get(subject.id()) instanceof PlaceItem.Place || drift(arc, subject) > DRIFT_MM)) return true;
        Optional<Footprint> placed = labelPlacer.footprint(label);
        if (placed.isEmpty()) return false;
        Footprint footprint = placed.get();
        if (!labelPlacer.backdrop().allows(footprint)
                || isIntruded(footprint)
                || (was != null && isSpoiled(footprint, label, was, subject))) return true;
        if (!isSuspect(label)) return false;
        boolean crowded = settled.get().stream().anyMatch(footprint::meets);
        if (!crowded) settled.get().add(footprint);
        return crowded;
    }

    private static @Nullable Box boundsOf(Map<ItemId, Item<?>> items, LabelSubject subject) {
        Item<?> item = items.get(subject.id());
        return item == null ? null : item.bounds();
    }

    /** How much farther from the name its feature now is. An island's anchor says nothing of where its name belongs. */
    private double drift(Arc arc, LabelSubject subject) {
        Item<?> was = were.get(subject.id());
        Item<?> now = are.get(subject.id());
        return was == null || now == null || (now instanceof Landform form && form.isShape())
                ? 0
                : now.shape().gapTo(arc.at()) - was.shape().gapTo(arc.at());
    }

    private boolean isSpoiled(Footprint footprint, Label label, Label was, LabelSubject subject) {
        LabelBackgroundCost now = labelPlacer.backdrop();
        LabelBackgroundCost old = formerPlacer.backdrop();
        boolean touched = near.bounds().meets(footprint.bounds())
                && footprint.outlines().stream()
                        .anyMatch(outline -> near.touches(outline, 0) || near.flipped(outline.first()));
        if ((!touched && !relettered && old.sameBarriers(now, footprint.bounds()))
                || near.isSealed(footprint.bounds().centre())) return false;
        return labelPlacer.shoreCost(label, subject.medium()) > formerPlacer.shoreCost(was, subject.medium()) + 0.25;
    }
}
