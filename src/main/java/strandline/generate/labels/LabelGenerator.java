package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.generate.EditNeighbourhood;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.generate.names.CultureRegions;
import strandline.generate.names.NameGenerator;
import strandline.geometry.Box;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Footprint;
import strandline.style.LabelRole;
import strandline.style.text.Typesetter;

/**
 * Names every feature and places the names together; after an edit, repairs only the names it disturbed. Pinned names
 * are kept, and one whose feature is gone passes to a like feature nearby. {@link NameGenerator} makes up the rest, and
 * {@link LabelPlacer} proposes positions for each and anneals towards a cheap set in which none overlap. The result is good,
 * not the best possible: a name that finds no room stays in the document without a position, and a deleted one is not
 * made again.
 */
public final class LabelGenerator implements Generator<List<Label>> {
    private static final Parameter.Amount SIZE =
            Parameter.amount("size", 0.5, 2.5, 1, "Size of all generated names").shownAs("Text size", Measure.PERCENT);

    private final Typesetter typesetter;

    public LabelGenerator(Typesetter typesetter) {
        this.typesetter = typesetter;
    }

    @Override
    public String name() {
        return "names";
    }

    @Override
    public String summary() {
        return "Names for every feature, placed so that none overlap";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(NameGenerator.CULTURE, NameGenerator.WORDS, SIZE);
    }

    @Override
    public boolean appliesByHand(String parameter) {
        return true;
    }

    @Override
    public boolean rollsWith(String parameter) {
        return !parameter.equals(SIZE.name());
    }

    @Override
    public List<Label> generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        LabelPlacer labelPlacer = new LabelPlacer(map, typesetter, settings.number(SIZE));
        List<LabelSubject> subjects = LabelSubjects.of(map);
        List<Label> kept = NameTransfer.adopted(map.labels().items(), subjects, map);
        List<Label> labels = new ArrayList<>(kept);
        List<LabelPlacer.Request> requests = new ArrayList<>();
        Map<ItemId, LabelSubject> byId = subjects.stream()
                .collect(Collectors.toMap(LabelSubject::id, subject -> subject, (first, second) -> first));
        // A given name that has no place yet is placed along with the rest.
        for (Label label : kept) {
            LabelSubject subject = byId.get(label.featureOrNone());
            if (label.pinned() && label.arc() == null && subject != null && labels.remove(label))
                requests.add(new LabelPlacer.Request(label, subject, box -> true));
        }
        requests.addAll(requestsFor(subjects, kept, map, labelPlacer, random, subject -> box -> true));
        labels.addAll(labelPlacer.place(requests, List.copyOf(labels), random));
        return labels;
    }

    /** The labels of a changed map. No name changes, and only one that the change spoiled moves. */
    public List<Label> follow(
            MapDocument before,
            MapDocument map,
            EditNeighbourhood near,
            GeneratorSettings settings,
            SeededRandom random) {
        LabelPlacer labelPlacer = new LabelPlacer(map, typesetter, settings.number(SIZE));
        LabelPlacer former = new LabelPlacer(
                before,
                typesetter,
                new GeneratorSettings(before.labels().recipe().settings()).number(SIZE));
        Map<ItemId, LabelSubject> subjects = new LinkedHashMap<>();
        LabelSubjects.of(map).forEach(subject -> subjects.put(subject.id(), subject));
        List<Label> present = Stream.concat(map.labels().items().stream(), woken(map, subjects.keySet()))
                .map(label -> spelled(label, map))
                .map(label -> labelPlacer.lettersLike(former) ? label : labelPlacer.resized(label, former))
                .toList();
        DisturbedLabels disturbedLabels = new DisturbedLabels(before, map, present, near, former, labelPlacer);
        List<Label> fixed = new ArrayList<>();
        List<LabelPlacer.Request> requests = new ArrayList<>();
        for (Label label :
                present.stream().sorted(Comparator.comparing(Label::role)).toList()) {
            ItemId feature = label.feature();
            LabelSubject subject = feature == null ? null : subjects.get(feature);
            Arc arc = label.arc();
            if (!label.pinned()
                    && map.labels().recipe().drawnOnly()
                    && !map.info(label.featureOrNone()).given()) continue;
            // Left out, it falls asleep with its feature. Only the mapmaker's own outlives one that is gone for good.
            if (subject == null
                    && feature != null
                    && (!label.pinned()
                            || disturbedLabels.exists(feature)
                            || map.memory().isDormant(feature))) continue;
            if (subject != null) {
                if (disturbedLabels.unsettles(label, subject))
                    requests.add(
                            new LabelPlacer.Request(disturbedLabels.toPlace(label, subject), subject, box -> true));
                else fixed.add(label);

            } else if (arc == null || !disturbedLabels.isOffThePaper(label)) {
                fixed.add(label);
            } else if (map.sheet().bounds().contains(arc.at())) {
                requests.add(new LabelPlacer.Request(
                        label,
                        new LabelSubject(
                                label.id(),
                                label.role(),
                                "island",
                                LabelSubject.Medium.EITHER,
                                LabelCandidates.shifted(
                                        arc,
                                        10 + label.set(typesetter, map.style()).width())),
                        box -> true));
            }
        }
        requests.addAll(requestsFor(
                List.copyOf(subjects.values()),
                present,
                map,
                labelPlacer,
                random,
                subject -> near.isEmpty()
                                || near.paperChanged()
                                || disturbedLabels.isItem(subject.id())
                                || !map.info(subject.id()).name().isEmpty()
                        ? box -> true
                        : near::holds));
        Map<ItemId, Label> byId = new LinkedHashMap<>();
        Stream.concat(fixed.stream(), labelPlacer.place(requests, fixed, random).stream())
                .forEach(label -> byId.put(label.id(), label));
        List<Label> labels = new ArrayList<>(present.stream()
                .flatMap(label -> Stream.ofNullable(byId.remove(label.id())))
                .toList());
        labels.addAll(byId.values());
        return labels;
    }

    /** The same names, with all that the mapmaker has neither set nor locked placed together, as on a new map. */
    public List<Label> placedAgain(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        Map<Boolean, List<Label>> byStaying = map.labels().items().stream()
                .collect(Collectors.partitioningBy(label -> label.feature() == null
                        || (label.arc() != null && (label.pinned() || protectedItems.isLocked(label)))));
        List<Label> staying = byStaying.getOrDefault(true, List.of());
        Map<ItemId, Label> loose = new HashMap<>();
        byStaying
                .getOrDefault(false, List.of())
                .forEach(label -> loose.put(label.featureOrNone(), label.placed(null, label.size(), label.spacing())));
        MapDocument bare = map.withItems(LayerId.LABELS, staying);
        List<LabelPlacer.Request> requests = LabelSubjects.of(bare).stream()
                .flatMap(subject -> Stream.ofNullable(loose.get(subject.id()))
                        .map(label ->
                                new LabelPlacer.Request(label, subject, outsideTheLock(subject, map, protectedItems))))
                .toList();
        Map<ItemId, Label> placed = new HashMap<>();
        new LabelPlacer(map, typesetter, settings.number(SIZE))
                .place(requests, staying, random)
                .forEach(label -> placed.put(label.id(), label));
        return map.labels().items().stream()
                .flatMap(label -> label.pinned() || staying.contains(label)
                        ? Stream.of(placed.getOrDefault(label.id(), label))
                        : Stream.ofNullable(placed.get(label.id())))
                .toList();
    }

    /** The sleeping labels whose features are back. */
    private static Stream<Label> woken(MapDocument map, Set<ItemId> subjects) {
        return map.memory().dormant(Label.class, DormantItem.Cause.GROUND).stream()
                .filter(label -> (label.pinned() || !map.labels().recipe().drawnOnly())
                        && label.feature() != null
                        && subjects.contains(label.feature())
                        && map.labelOf(label.feature()).isEmpty()
                        && map.labels().find(label.id()).isEmpty());
    }

    /** A label says what its feature is called. */
    private static Label spelled(Label label, MapDocument map) {
        String name = map.info(label.featureOrNone()).name();
        return name.isEmpty() || name.equals(label.text()) ? label : label.withText(name);
    }

    /** A first label for a feature, in the lettering of its kind. */
    public Label firstLabel(MapDocument map, ItemId feature, String name) {
        return Label.unplaced(
                feature,
                LabelSubjects.of(map.with(map.info(feature).named(name, true))).stream()
                        .filter(subject -> subject.id().equals(feature))
                        .map(LabelSubject::role)
                        .findFirst()
                        .orElse(LabelRole.NOTE),
                name);
    }

    /** Another name of the same kind, unlike any on the map. */
    public String newName(MapDocument map, Label label, SeededRandom random) {
        String kind = LabelSubjects.of(map).stream()
                .filter(subject -> subject.id().equals(label.feature()))
                .map(LabelSubject::kind)
                .filter(found -> !found.equals("title"))
                .findFirst()
                .orElse("island");
        return namer(map)
                .name(
                        kind,
                        people(label.featureOrNone(), map),
                        random.keyed(label.id().text()).keyed(label.text()));
    }

    /** Where a renamed label belongs: where it is if it still fits there, or else at the best free spot. */
    public Label refitted(MapDocument map, Label label, GeneratorSettings settings, SeededRandom random) {
        LabelPlacer labelPlacer = new LabelPlacer(map, typesetter, settings.number(SIZE));
        boolean fits = labelPlacer
                .footprint(label)
                .filter(footprint -> labelPlacer.backdrop().allows(footprint)
                        && LabelPlacer.obstacles(map).map(Footprint::of).noneMatch(footprint::meets))
                .isPresent();
        // A longer name must not grow over the frame, though the mapmaker may have put it there.
        boolean overgrown = labelPlacer
                        .footprint(label)
                        .filter(labelPlacer.backdrop()::allows)
                        .isEmpty()
                && map.labels()
                        .find(label.id())
                        .flatMap(labelPlacer::footprint)
                        .filter(labelPlacer.backdrop()::allows)
                        .isPresent();
        if (label.role() != LabelRole.TITLE
                && ((label.pinned() && !overgrown)
                        || (fits && map.places().find(label.featureOrNone()).isEmpty()))) return label;
        return LabelSubjects.of(map).stream()
                .filter(subject -> subject.id().equals(label.feature()))
                .findFirst()
                .map(subject -> labelPlacer
                        .place(
                                List.of(new LabelPlacer.Request(label, subject, box -> true)),
                                map.labels().pinnedItems().stream()
                                        .filter(other -> !other.id().equals(label.id()))
                                        .toList(),
                                random)
                        .get(0))
                .filter(placed -> placed.arc() != null)
                .orElse(label);
    }

    /** No name is given twice, not even that of a dormant item. */
    private static NameGenerator namer(MapDocument map) {
        return NameGenerator.of(
                map,
                Stream.concat(
                                map.labels().items().stream().map(Label::name),
                                map.featureInfo().entries().stream().map(FeatureInfo::plainName))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList());
    }

    private static Optional<String> people(ItemId feature, MapDocument map) {
        return map.item(feature).flatMap(item -> CultureRegions.of(item, map));
    }

    /** Names for the subjects that have none, and whose name was not deleted. */
    private static List<LabelPlacer.Request> requestsFor(
            List<LabelSubject> subjects,
            List<Label> existing,
            MapDocument map,
            LabelPlacer labelPlacer,
            SeededRandom random,
            Function<LabelSubject, Predicate<Box>> allowed) {
        Set<ItemId> settled = new HashSet<>();
        for (Label label : Stream.concat(existing.stream(), map.labels().deleted().stream())
                .toList()) {
            settled.add(label.id());
            if (label.feature() != null) settled.add(label.feature().label());
        }
        Lazy<ProtectedItems> kept = new Lazy<>(() -> new ProtectedItems(map));
        Lazy<NameGenerator> namer = new Lazy<>(() -> namer(map));
        List<LabelSubject> nameless = subjects.stream()
                .filter(subject -> !settled.contains(subject.id().label())
                        && (!map.labels().recipe().drawnOnly()
                                || map.info(subject.id()).given()))
                .toList();
        Map<ItemId, String> names = new HashMap<>();
        nameless.stream()
                .map(subject -> map.info(subject.id()))
                .filter(info -> !info.name().isEmpty())
                .forEach(info -> names.put(info.id(), info.name()));
        nameless.stream()
                .filter(subject -> subject.role() != LabelRole.TITLE && !names.containsKey(subject.id()))
                .forEach(subject -> names.put(
                        subject.id(),
                        namer.get()
                                .name(
                                        subject.kind(),
                                        people(subject.id(), map),
                                        random.keyed(subject.id().text()))));

        // The island has its own label, so the title speaks of the first realm.
        Optional<String> homeland = map.realms().items().stream()
                .filter(realm -> !map.info(realm.id()).hidesName())
                .map(realm ->
                        names.getOrDefault(realm.id(), map.info(realm.id()).plainName()))
                .filter(name -> !name.isEmpty())
                .findFirst();
        return nameless.stream()
                .map(subject -> new LabelPlacer.Request(
                        labelPlacer.unplaced(
                                subject.id().label(),
                                subject.role(),
                                names.computeIfAbsent(
                                        subject.id(), id -> namer.get().title(map, homeland, random.keyed(id.text()))),
                                subject.id()),
                        subject,
                        allowed.apply(subject).and(outsideTheLock(subject, map, kept.get()))))
                .toList();
    }

    private static Predicate<Box> outsideTheLock(LabelSubject subject, MapDocument map, ProtectedItems protectedItems) {
        return protectedItems.lockedArea().isEmpty()
                        || map.item(subject.id())
                                .filter(protectedItems::isLocked)
                                .isPresent()
                ? box -> true
                : box -> !protectedItems.isLocked(box.outline());
    }
}
