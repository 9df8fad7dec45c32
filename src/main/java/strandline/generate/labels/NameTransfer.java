package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.MeasuredLine;

/** What becomes of the mapmaker's own names when a re-roll takes their features away. */
final class NameTransfer {
    /** A pinned name passes to a new feature of its kind that lies this close. */
    private static final double ADOPTION_MM = 20;
    /** A sea adopts a name from this many times as far, since its name may lie anywhere on it. */
    private static final double SEA_ADOPTION_FACTOR = 5;
    /** Likewise for an island, measured from its shore, since its name may lie off it. */
    private static final double ISLAND_ADOPTION_FACTOR = 4;

    private NameTransfer() {}

    /** Hands each pinned name whose feature is gone to the feature of the same kind that now lies under it. */
    static List<Label> adopted(List<Label> pinned, List<LabelSubject> subjects, MapDocument map) {
        Set<ItemId> free = subjects.stream().map(LabelSubject::id).collect(Collectors.toCollection(HashSet::new));
        pinned.stream().map(Label::feature).forEach(free::remove);
        free.removeIf(id -> !map.info(id).name().isEmpty());
        List<Label> labels = new ArrayList<>();
        for (Label label : pinned) {
            Arc arc = label.arc();
            ItemId feature = label.feature();
            Optional<LabelSubject> heir = !label.pinned()
                            || arc == null
                            || feature == null
                            || map.layerOf(feature).isPresent()
                    ? Optional.empty()
                    : subjects.stream()
                            .filter(subject -> subject.role() == label.role()
                                    && free.contains(subject.id())
                                    && gap(subject, arc.at(), map)
                                            < ADOPTION_MM * map.world().size())
                            .min(Comparator.comparingDouble(
                                    subject -> gap(subject, arc.at(), map) - largeness(subject, map)));
            heir.ifPresent(subject -> free.remove(subject.id()));
            labels.add(heir.map(subject -> label.naming(subject.id())).orElse(label));
        }
        return labels;
    }

    private static double gap(LabelSubject subject, Point at, MapDocument map) {
        Optional<Landform> form = map.coastline().landform(subject.id());
        if (form.isEmpty())
            return map.item(subject.id()).orElseThrow().bounds().centre().distance(at);
        Point anchor = form.get().anchor();
        return switch (form.get().kind()) {
            case SEA -> anchor.distance(at) / SEA_ADOPTION_FACTOR;
            case ISLAND ->
                map.land()
                        .faceAt(anchor)
                        .map(face -> face.contains(at)
                                ? 0
                                : new MeasuredLine(face.shell()).gapTo(at) / ISLAND_ADOPTION_FACTOR)
                        .orElse(anchor.distance(at));
            default -> anchor.distance(at);
        };
    }

    /** A name that lies off a shore is more likely the great island's than that of a small one beside it. */
    private static double largeness(LabelSubject subject, MapDocument map) {
        return map.coastline()
                .landform(subject.id())
                .filter(form -> form.kind() == Landform.Kind.ISLAND)
                .flatMap(form -> map.land().faceAt(form.anchor()))
                .map(island -> Math.sqrt(island.area()) / 12)
                .orElse(0.0);
    }
}
