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
import strandline.document.Kept;
import strandline.document.Lore;
import strandline.document.MapDocument;
import strandline.document.Sleeper;
import strandline.document.labels.Label;
import strandline.generate.Generator;
import strandline.generate.Neighbourhood;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.generate.names.Namer;
import strandline.generate.names.Peoples;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Footprint;
import strandline.geometry.Lazy;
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
    public boolean appliesByHand(String parameter) {
        return true;
    }

    @Override
    public boolean rollsWith(String parameter) {
        return !parameter.equals(SIZE.name());
    }

    @Override
    public List<Label> generate(MapDocument map, Settings settings, Dice dice) {
        Placer placer = new Placer(map, typesetter, settings.number(SIZE));
        List<Subject> subjects = Subjects.of(map);
        List<Label> kept = Adoption.adopted(map.labels().items(), subjects, map);
        List<Label> labels = new ArrayList<>(kept);
        List<Placer.Request> requests = new ArrayList<>();
        Map<String, Subject> byId =
                subjects.stream().collect(Collectors.toMap(Subject::id, subject -> subject, (first, second) -> first));
        // A given name that has no place yet is placed along with the rest.
        for (Label label : kept) {
            Subject subject = byId.get(String.valueOf(label.feature()));
            if (label.pinned() && label.arc() == null && subject != null && labels.remove(label))
                requests.add(new Placer.Request(label, subject, box -> true));
        }
        requests.addAll(requestsFor(subjects, kept, map, placer, dice, subject -> box -> true));
        labels.addAll(placer.place(requests, List.copyOf(labels), dice));
        return labels;
    }

    /** The labels of a changed map. No name changes, and only one that the change spoiled moves. */
    public List<Label> follow(MapDocument before, MapDocument map, Neighbourhood near, Settings settings, Dice dice) {
        Placer placer = new Placer(map, typesetter, settings.number(SIZE));
        Placer former = new Placer(
                before, typesetter, new Settings(before.labels().recipe().settings()).number(SIZE));
        Map<String, Subject> subjects = new LinkedHashMap<>();
        Subjects.of(map).forEach(subject -> subjects.put(subject.id(), subject));
        List<Label> present = Stream.concat(map.labels().items().stream(), woken(map, subjects.keySet()))
                .map(label -> spelled(label, map))
                .map(label -> placer.lettersLike(former) ? label : placer.resized(label, former))
                .toList();
        Disturbance disturbance = new Disturbance(before, map, present, near, former, placer);
        List<Label> fixed = new ArrayList<>();
        List<Placer.Request> requests = new ArrayList<>();
        for (Label label :
                present.stream().sorted(Comparator.comparing(Label::role)).toList()) {
            String feature = label.feature();
            Subject subject = feature == null ? null : subjects.get(feature);
            Arc arc = label.arc();
            if (!label.pinned()
                    && map.labels().recipe().drawnOnly()
                    && !map.lore(String.valueOf(feature)).given()) continue;
            // Left out, it falls asleep with its feature. Only the mapmaker's own outlives one that is gone for good.
            if (subject == null
                    && feature != null
                    && (!label.pinned()
                            || disturbance.exists(feature)
                            || map.memory().isAsleep(feature))) continue;
            if (subject != null) {
                // A retyped place's name takes its new role.
                if (disturbance.unsettles(label, subject))
                    requests.add(new Placer.Request(
                            disturbance.isItem(subject.id()) && !label.pinned()
                                    ? label.styled(subject.role(), label.look())
                                    : label,
                            subject,
                            box -> true));
                else fixed.add(label);

            } else if (arc == null || !disturbance.isOffThePaper(label)) {
                fixed.add(label);
            } else if (map.sheet().bounds().contains(arc.at())) {
                requests.add(new Placer.Request(
                        label,
                        new Subject(
                                label.id(),
                                label.role(),
                                "island",
                                Subject.Medium.EITHER,
                                Proposers.shifted(
                                        arc,
                                        10 + label.set(typesetter, map.style()).width())),
                        box -> true));
            }
        }
        requests.addAll(requestsFor(
                List.copyOf(subjects.values()),
                present,
                map,
                placer,
                dice,
                subject -> near.isEmpty()
                                || near.paperChanged()
                                || disturbance.isItem(subject.id())
                                || !map.lore(subject.id()).name().isEmpty()
                        ? box -> true
                        : near::holds));
        Map<String, Label> byId = new LinkedHashMap<>();
        Stream.concat(fixed.stream(), placer.place(requests, fixed, dice).stream())
                .forEach(label -> byId.put(label.id(), label));
        List<Label> labels = new ArrayList<>(present.stream()
                .flatMap(label -> Stream.ofNullable(byId.remove(label.id())))
                .toList());
        labels.addAll(byId.values());
        return labels;
    }

    /** The sleeping labels whose features are back. */
    private static Stream<Label> woken(MapDocument map, Set<String> subjects) {
        return map.memory().asleep(Label.class, Sleeper.Cause.GROUND).stream()
                .filter(label -> (label.pinned() || !map.labels().recipe().drawnOnly())
                        && label.feature() != null
                        && subjects.contains(label.feature())
                        && map.labelOf(label.feature()).isEmpty()
                        && map.labels().find(label.id()).isEmpty());
    }

    /** A label says what its feature is called. */
    private static Label spelled(Label label, MapDocument map) {
        String name = map.lore(String.valueOf(label.feature())).name();
        return name.isEmpty() || name.equals(label.text()) ? label : label.withText(name);
    }

    /** A first label for a feature, in the lettering of its kind. */
    public Label firstLabel(MapDocument map, String feature, String name) {
        return Label.unplaced(
                feature,
                Subjects.of(map.with(map.lore(feature).named(name, true))).stream()
                        .filter(subject -> subject.id().equals(feature))
                        .map(Subject::role)
                        .findFirst()
                        .orElse(LabelRole.NOTE),
                name);
    }

    /** Another name of the same kind, unlike any on the map. */
    public String newName(MapDocument map, Label label, Dice dice) {
        String kind = Subjects.of(map).stream()
                .filter(subject -> subject.id().equals(label.feature()))
                .map(Subject::kind)
                .filter(found -> !found.equals("title"))
                .findFirst()
                .orElse("island");
        return namer(map)
                .name(
                        kind,
                        people(String.valueOf(label.feature()), map),
                        dice.keyed(label.id()).keyed(label.text()));
    }

    /** Where a renamed label belongs: where it is if it still fits there, or else at the best free spot. */
    public Label refitted(MapDocument map, Label label, Settings settings, Dice dice) {
        Placer placer = new Placer(map, typesetter, settings.number(SIZE));
        boolean fits = placer.footprint(label)
                .filter(footprint -> placer.backdrop().allows(footprint)
                        && Placer.obstacles(map).map(Footprint::of).noneMatch(footprint::meets))
                .isPresent();
        // A longer name must not grow over the frame, though the mapmaker may have put it there.
        boolean overgrown =
                placer.footprint(label).filter(placer.backdrop()::allows).isEmpty()
                        && map.labels()
                                .find(label.id())
                                .flatMap(placer::footprint)
                                .filter(placer.backdrop()::allows)
                                .isPresent();
        if (label.role() != LabelRole.TITLE
                && ((label.pinned() && !overgrown)
                        || (fits
                                && map.places()
                                        .find(String.valueOf(label.feature()))
                                        .isEmpty()))) return label;
        return Subjects.of(map).stream()
                .filter(subject -> subject.id().equals(label.feature()))
                .findFirst()
                .map(subject -> placer.place(
                                List.of(new Placer.Request(label, subject, box -> true)),
                                map.labels().pinnedItems().stream()
                                        .filter(other -> !other.id().equals(label.id()))
                                        .toList(),
                                dice)
                        .get(0))
                .filter(placed -> placed.arc() != null)
                .orElse(label);
    }

    /** No name is given twice, be it a sleeper's. */
    private static Namer namer(MapDocument map) {
        return Namer.of(
                map,
                Stream.concat(
                                map.labels().items().stream().map(Label::name),
                                map.canon().entries().stream().map(Lore::plainName))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList());
    }

    private static Optional<String> people(String feature, MapDocument map) {
        return map.item(feature).flatMap(item -> Peoples.of(item, map));
    }

    /** Names for the subjects that have none, and whose name was not deleted. */
    private static List<Placer.Request> requestsFor(
            List<Subject> subjects,
            List<Label> existing,
            MapDocument map,
            Placer placer,
            Dice dice,
            Function<Subject, Predicate<Box>> allowed) {
        Set<String> settled = new HashSet<>();
        for (Label label : Stream.concat(existing.stream(), map.labels().deleted().stream())
                .toList()) {
            settled.add(label.id());
            if (label.feature() != null) settled.add("label-" + label.feature());
        }
        Lazy<Kept> kept = new Lazy<>(() -> new Kept(map));
        Lazy<Namer> namer = new Lazy<>(() -> namer(map));
        List<Subject> nameless = subjects.stream()
                .filter(subject -> !settled.contains("label-" + subject.id())
                        && (!map.labels().recipe().drawnOnly()
                                || map.lore(subject.id()).given()))
                .toList();
        Map<String, String> names = new HashMap<>();
        nameless.stream()
                .map(subject -> map.lore(subject.id()))
                .filter(lore -> !lore.name().isEmpty())
                .forEach(lore -> names.put(lore.id(), lore.name()));
        nameless.stream()
                .filter(subject -> subject.role() != LabelRole.TITLE && !names.containsKey(subject.id()))
                .forEach(subject -> names.put(
                        subject.id(),
                        namer.get().name(subject.kind(), people(subject.id(), map), dice.keyed(subject.id()))));

        // The island has its own label, so the title speaks of the first realm.
        Optional<String> homeland = map.realms().items().stream()
                .filter(realm -> !map.lore(realm.id()).hidesName())
                .map(realm ->
                        names.getOrDefault(realm.id(), map.lore(realm.id()).plainName()))
                .filter(name -> !name.isEmpty())
                .findFirst();
        return nameless.stream()
                .map(subject -> new Placer.Request(
                        placer.unplaced(
                                "label-" + subject.id(),
                                subject.role(),
                                names.computeIfAbsent(
                                        subject.id(), id -> namer.get().title(map, homeland, dice.keyed(id))),
                                subject.id()),
                        subject,
                        allowed.apply(subject).and(outsideTheLock(subject, map, kept.get()))))
                .toList();
    }

    private static Predicate<Box> outsideTheLock(Subject subject, MapDocument map, Kept kept) {
        return kept.lockedArea().isEmpty()
                        || map.item(subject.id()).filter(kept::isLocked).isPresent()
                ? box -> true
                : box -> !kept.isLocked(box.outline());
    }
}
