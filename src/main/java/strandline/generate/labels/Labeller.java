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
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.generate.Generator;
import strandline.generate.Neighbourhood;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.generate.names.Namer;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Footprint;
import strandline.geometry.Lazy;
import strandline.geometry.Point;
import strandline.geometry.Walk;
import strandline.style.LabelRole;
import strandline.style.text.Typesetter;

/**
 * Names every feature and places the names together; after an edit, repairs only the names it disturbed. Pinned names
 * are kept, and one whose feature is gone passes to a like feature nearby. {@link Namer} makes up the rest, and
 * {@link Placer} proposes positions for each and anneals towards a cheap set in which none overlap. The result is good,
 * not the best possible: a name that finds no room stays in the document without a position, and a deleted one is not
 * made again.
 */
public final class Labeller implements Generator<List<Label>> {
    private static final Parameter.Amount SIZE = Parameter.amount("size", 0.5, 2.5, 1, "Size of all generated names");
    /** A pinned name passes to a new feature of its kind that lies this close. */
    private static final double ADOPTION_MM = 20;

    /** A sea adopts a name from this many times as far, since its name may lie anywhere on it. */
    private static final double SEA_ADOPTION_FACTOR = 5;
    /** Likewise for an island, measured from its shore, since its name may lie off it. */
    private static final double ISLAND_ADOPTION_FACTOR = 2;

    private final Typesetter typesetter;

    public Labeller(Typesetter typesetter) {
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
        return List.of(Namer.CULTURE, Namer.WORDS, SIZE);
    }

    @Override
    public List<Label> generate(MapDocument map, Settings settings, Dice dice) {
        Placer placer = new Placer(map, typesetter, settings.number(SIZE));
        List<Subject> subjects = Subjects.of(map);
        List<Label> kept = adopted(map.labels().pinnedItems(), subjects, map);
        List<Label> labels = new ArrayList<>(kept);
        List<Placer.Request> requests = new ArrayList<>();
        Map<String, Subject> byId =
                subjects.stream().collect(Collectors.toMap(Subject::id, subject -> subject, (first, second) -> first));
        // A given name that has no place yet is placed along with the rest.
        for (Label label : kept) {
            Subject subject = byId.get(String.valueOf(label.feature()));
            if (label.arc() == null && subject != null && labels.remove(label))
                requests.add(new Placer.Request(label, subject, box -> true));
        }
        requests.addAll(requestsFor(subjects, kept, map, placer, settings, dice, subject -> box -> true));
        labels.addAll(placer.place(requests, List.copyOf(labels), dice));
        return labels;
    }

    /** The labels of an edited map. No name changes, and only one that the edit spoiled moves. */
    public List<Label> follow(MapDocument before, MapDocument map, Neighbourhood near, Settings settings, Dice dice) {
        Placer placer = new Placer(map, typesetter, settings.number(SIZE));
        Map<String, Subject> subjects = new LinkedHashMap<>();
        Subjects.of(map).forEach(subject -> subjects.put(subject.id(), subject));
        Disturbance disturbance = new Disturbance(before, map, near, placer);
        List<Label> fixed = new ArrayList<>();
        List<Placer.Request> requests = new ArrayList<>();
        for (Label label : map.labels().items()) {
            String feature = label.feature();
            Subject subject = feature == null ? null : subjects.get(feature);
            if (subject != null && disturbance.unsettles(label, subject)) {
                // A retyped place's name takes its new role.
                requests.add(new Placer.Request(
                        disturbance.isItem(subject.id()) ? label.styled(subject.role(), label.look()) : label,
                        subject,
                        box -> true));
            } else if (subject != null || feature == null || label.pinned() || disturbance.isItem(feature)) {
                fixed.add(label);
            }
        }
        requests.addAll(requestsFor(
                List.copyOf(subjects.values()),
                map.labels().items(),
                map,
                placer,
                settings,
                dice,
                subject -> near.isEmpty() || disturbance.isItem(subject.id()) ? box -> true : near::holds));
        Map<String, Label> byId = new LinkedHashMap<>();
        Stream.concat(fixed.stream(), placer.place(requests, fixed, dice).stream())
                .forEach(label -> byId.put(label.id(), label));
        List<Label> labels = new ArrayList<>(map.labels().items().stream()
                .flatMap(label -> Stream.ofNullable(byId.remove(label.id())))
                .toList());
        labels.addAll(byId.values());
        return labels;
    }

    /** Another name of the same kind, unlike any on the map. */
    public String newName(MapDocument map, Label label, Settings settings, Dice dice) {
        String kind = Subjects.of(map).stream()
                .filter(subject -> subject.id().equals(label.feature()))
                .map(Subject::kind)
                .filter(found -> !found.equals("title"))
                .findFirst()
                .orElse("island");
        return namer(map.labels().items(), settings, dice)
                .name(kind, dice.keyed(label.id()).keyed(label.text()));
    }

    /** Where a renamed label belongs: where it is if it still fits there, or else at the best free spot. */
    public Label refitted(MapDocument map, Label label, Settings settings, Dice dice) {
        Placer placer = new Placer(map, typesetter, settings.number(SIZE));
        boolean fits = placer.footprint(label)
                .filter(footprint -> placer.backdrop().allows(footprint)
                        && Placer.obstacles(map).map(Footprint::of).noneMatch(footprint::meets))
                .isPresent();
        if (label.role() != LabelRole.TITLE
                && (label.pinned()
                        || (fits
                                && map.places()
                                        .find(String.valueOf(label.feature()))
                                        .isEmpty()))) return label;
        return Subjects.of(map).stream()
                .filter(subject -> subject.id().equals(label.feature()))
                .findFirst()
                .map(subject -> placer.place(
                                List.of(new Placer.Request(label, subject, box -> true)),
                                map.labels().pinnedItems(),
                                dice)
                        .get(0))
                .filter(placed -> placed.arc() != null)
                .orElse(label);
    }

    private static Namer namer(List<Label> labels, Settings settings, Dice dice) {
        return new Namer(settings, dice, labels.stream().map(Label::name).toList());
    }

    /** Names for the subjects that have none, and whose name was not deleted. */
    private static List<Placer.Request> requestsFor(
            List<Subject> subjects,
            List<Label> existing,
            MapDocument map,
            Placer placer,
            Settings settings,
            Dice dice,
            Function<Subject, Predicate<Box>> allowed) {
        Set<String> settled = new HashSet<>();
        for (Label label : Stream.concat(existing.stream(), map.labels().deleted().stream())
                .toList()) {
            settled.add(label.id());
            if (label.feature() != null) settled.add("label-" + label.feature());
        }
        Lazy<Namer> namer = new Lazy<>(() -> namer(existing, settings, dice));
        List<Subject> nameless = subjects.stream()
                .filter(subject -> !settled.contains("label-" + subject.id()))
                .toList();
        Map<String, String> names = new HashMap<>();
        nameless.stream()
                .filter(subject -> subject.role() != LabelRole.TITLE)
                .forEach(subject ->
                        names.put(subject.id(), namer.get().name(subject.kind(), dice.keyed(subject.id()))));
        // The title speaks of the largest island.
        Optional<String> homeland = subjects.stream()
                .filter(subject -> subject.role() == LabelRole.ISLAND)
                .findFirst()
                .flatMap(island -> Optional.ofNullable(names.get(island.id()))
                        .or(() -> existing.stream()
                                .filter(label -> island.id().equals(label.feature()))
                                .map(Label::name)
                                .findFirst()));
        return nameless.stream()
                .map(subject -> new Placer.Request(
                        placer.unplaced(
                                "label-" + subject.id(),
                                subject.role(),
                                names.computeIfAbsent(
                                        subject.id(), id -> namer.get().title(homeland, dice.keyed(id))),
                                subject.id()),
                        subject,
                        allowed.apply(subject)))
                .toList();
    }

    /** Hands each pinned name whose feature is gone to the feature of the same kind that now lies under it. */
    private static List<Label> adopted(List<Label> pinned, List<Subject> subjects, MapDocument map) {
        Set<String> free = subjects.stream().map(Subject::id).collect(Collectors.toCollection(HashSet::new));
        pinned.stream().map(Label::feature).forEach(free::remove);
        List<Label> labels = new ArrayList<>();
        for (Label label : pinned) {
            Arc arc = label.arc();
            String feature = label.feature();
            Optional<Subject> heir =
                    arc == null || feature == null || map.layerOf(feature).isPresent()
                            ? Optional.empty()
                            : subjects.stream()
                                    .filter(subject -> subject.role() == label.role()
                                            && free.contains(subject.id())
                                            && gap(subject, arc.at(), map)
                                                    < ADOPTION_MM * map.sheet().size())
                                    .min(Comparator.comparingDouble(subject -> gap(subject, arc.at(), map)));
            heir.ifPresent(subject -> free.remove(subject.id()));
            labels.add(heir.map(subject -> label.naming(subject.id())).orElse(label));
        }
        return labels;
    }

    private static double gap(Subject subject, Point at, MapDocument map) {
        Optional<Landform> form = map.coastline().landform(subject.id());
        if (form.isEmpty())
            return map.item(subject.id()).orElseThrow().bounds().centre().distance(at);
        Point anchor = form.get().anchor();
        return switch (form.get().kind()) {
            case SEA -> anchor.distance(at) / SEA_ADOPTION_FACTOR;
            case ISLAND ->
                map.land()
                        .faceAt(anchor)
                        .map(face -> face.contains(at) ? 0 : new Walk(face.shell()).gapTo(at) / ISLAND_ADOPTION_FACTOR)
                        .orElse(anchor.distance(at));
            default -> anchor.distance(at);
        };
    }
}
