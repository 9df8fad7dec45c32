package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.geometry.Box;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.style.ArtOptions;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.text.LineBreaks;
import strandline.style.text.TextBlock;
import strandline.style.text.Typesetter;

/** Finds room for some names among others that stay where they are. */
final class LabelPlacer {
    /** The clear space kept around each name. */
    static final double MARGIN_MM = 0.45;

    private static final int CANDIDATES = 24;
    private static final double WORST_COST = 1.9;
    /** The cost of leaving out a name that a map must have. */
    private static final double VITAL = 30;

    /** A name to place, and where it may go. */
    record Request(Label label, LabelSubject subject, Predicate<Box> allowed) {}

    private final MapDocument map;
    private final Typesetter typesetter;
    private final LabelBackgroundCost labelBackgroundCost;
    private final double scale;

    LabelPlacer(MapDocument map, Typesetter typesetter, double textSize) {
        this.map = map;
        this.typesetter = typesetter;
        labelBackgroundCost = new LabelBackgroundCost(map);
        scale = textSize * map.world().detail();
    }

    LabelBackgroundCost backdrop() {
        return labelBackgroundCost;
    }

    Optional<Footprint> footprint(Label label) {
        return label.shown().map(arc -> footprint(label.role(), label.set(typesetter, map.style()), arc));
    }

    /** Nothing may stand between the letters of a spaced-out name, where the style keeps names clear. */
    private Footprint footprint(LabelRole role, TextBlock text, Arc arc) {
        double clearance = map.style().artOptions().clearance();
        return clearance == 0
                ? text.footprint(arc, MARGIN_MM)
                : text.solid(
                        arc,
                        Math.max(MARGIN_MM, 0.85 * clearance)
                                + (role == LabelRole.SEA
                                                ? 0.45
                                                : role == LabelRole.ISLAND ? 0.3 : role == LabelRole.REALM ? 0.1 : 0)
                                        * text.em());
    }

    /** A label that has no place yet, at its role's usual size. */
    Label unplaced(ItemId id, LabelRole role, String text, @Nullable ItemId feature) {
        LabelStyle usual = map.style().lettering(role);
        return new Label(
                id,
                role,
                text,
                feature,
                null,
                Scalars.clamp(usual.size() * scale, LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS),
                usual.spacing(),
                Label.Look.PLAIN,
                false);
    }

    /** Whether another would give every label the same letters and size. */
    boolean lettersLike(LabelPlacer other) {
        return scale == other.scale
                && Arrays.stream(LabelRole.values())
                        .allMatch(role -> shape(map.style().lettering(role))
                                .equals(shape(other.map.style().lettering(role))));
    }

    private static List<Object> shape(LabelStyle lettering) {
        return List.of(lettering.font(), lettering.size(), lettering.capitals(), lettering.spacing());
    }

    /** An automatic label where it is, grown or shrunk as its role's lettering has since another placer's. */
    Label resized(Label label, LabelPlacer former) {
        Label was = former.unplaced(label.id(), label.role(), label.text(), null);
        Label now = unplaced(label.id(), label.role(), label.text(), null);
        return label.pinned()
                ? label
                : label.placed(
                        label.arc(),
                        Scalars.clamp(
                                label.size() * now.size() / was.size(), LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS),
                        label.spacing() == was.spacing() ? now.spacing() : Math.max(now.spacing(), label.spacing()));
    }

    /** The requested labels in order, each placed or left without an arc. */
    List<Label> place(List<Request> requests, List<Label> fixed, SeededRandom random) {
        List<Label> labels = new ArrayList<>(together(requests, fixed, random));
        // Two names can each have all their best spots in the other's way; the loser then looks at what is left.
        List<Integer> losers = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).arc() == null && dropCost(labels.get(i)) >= VITAL)
                .boxed()
                .toList();
        List<Label> again = together(
                losers.stream().map(requests::get).toList(),
                Stream.concat(fixed.stream(), labels.stream()).toList(),
                random);
        for (int i = 0; i < losers.size(); i++) labels.set(losers.get(i), again.get(i));
        return labels;
    }

    private List<Label> together(List<Request> requests, List<Label> fixed, SeededRandom random) {
        if (requests.isEmpty()) return List.of();
        BoxIndex<Footprint> taken = new BoxIndex<>(
                Stream.concat(
                                fixed.stream().flatMap(label -> footprint(label).stream()),
                                obstacles(map).map(Footprint::of))
                        .toList(),
                Footprint::bounds);
        List<LabelAnnealer.Entry> entries = Parallel.map(
                requests, request -> new LabelAnnealer.Entry(candidates(request, taken), dropCost(request.label())));
        int[] chosen = LabelAnnealer.solve(entries, random);
        return IntStream.range(0, chosen.length)
                .mapToObj(i -> {
                    Label label = requests.get(i).label();
                    return chosen[i] < 0
                            ? label.placed(null, label.size(), label.spacing())
                            : entries.get(i).candidates().get(chosen[i]).label();
                })
                .toList();
    }

    /** What no name may cover. */
    static Stream<Box> obstacles(MapDocument map) {
        return Stream.concat(
                map.places().all(PlaceItem.Place.class).stream()
                        .flatMap(place -> place.type().isLandmark()
                                ? place.ground().outlines().stream().map(Line::bounds)
                                : Stream.of(standing(place, map))),
                map.furniture().items().stream().map(FurniturePiece::bounds));
    }

    /** What a place's symbol fills. An atlas's ring is far smaller than a picture, and its name stands close. */
    static Box standing(PlaceItem.Place place, MapDocument map) {
        if (place.type().isLandmark()) return place.ground().bounds();
        return place.type().isSettlement()
                        && place.art() == null
                        && map.style().artOptions().settlements() == ArtOptions.Settlements.RINGS
                ? Box.around(place.at(), 0.24 * place.size())
                : place.bounds();
    }

    private double dropCost(Label label) {
        // A name that has been read is worth more than one that has not.
        if (label.role() == LabelRole.RIVER && label.arc() != null && !label.pinned()) return 11;
        if (label.role() == LabelRole.PEAK
                && !label.pinned()
                && map.places().find(label.featureOrNone()).isEmpty()) return 2.5;
        if (label.role() == LabelRole.ROAD && label.featureOrNone().isRoadSign()) return 11;
        return label.pinned()
                ? VITAL
                : switch (label.role()) {
                    case TITLE, BARRIER, CAPITAL, TOWN, VILLAGE -> VITAL;
                    case SEA, ISLAND, REALM, SITE, PEAK -> 14;
                    case RANGE -> 11;
                    default -> 2.5;
                };
    }

    private List<LabelAnnealer.Candidate> candidates(Request request, BoxIndex<Footprint> taken) {
        Label label = request.label().role() == LabelRole.TITLE
                        && !LineBreaks.evenly(request.label().text())
                                .equals(request.label().text())
                ? request.label().styled(LabelRole.TITLE, request.label().look().wrapping())
                : request.label();
        // One that the mapmaker has set keeps its own size.
        Label usual = label.pinned() && label.arc() != null && label.role() != LabelRole.TITLE
                ? label
                : unplaced(label.id(), label.role(), label.text(), null);
        Map<List<Double>, TextBlock> blocks = new HashMap<>();
        LabelSubject.Measure measure = new LabelSubject.Measure(
                (size, spacing) -> blocks.computeIfAbsent(
                        List.of(size, spacing),
                        key -> label.placed(null, size, spacing).set(typesetter, map.style())),
                usual.size(),
                usual.spacing());
        List<LabelSubject.Proposal> proposals =
                new ArrayList<>(request.subject().proposer().propose(measure));
        proposals.sort(Comparator.comparingDouble(LabelSubject.Proposal::cost));
        Comparator<LabelAnnealer.Candidate> cheapest = Comparator.comparingDouble(LabelAnnealer.Candidate::cost);
        LabelSubject.Medium medium = request.subject().medium();
        List<LabelAnnealer.Candidate> best = new ArrayList<>();
        double limit = dropCost(label) > 10 ? dropCost(label) : WORST_COST;
        for (LabelSubject.Proposal proposal : proposals) {
            // A far worse way than the best is only worth knowing while there are few others without a flaw.
            if (proposal.cost() >= limit
                    || (best.size() >= CANDIDATES / 2
                            && proposal.cost() > best.get(0).cost() + 0.25
                            && proposal.cost() > best.get(CANDIDATES / 2 - 1).cost() - 1)) break;
            TextBlock text = measure.at(proposal.size(), proposal.spacing());
            if (!isUpright(proposal.arc(), text.width())) continue;
            Footprint footprint = footprint(label.role(), text, proposal.arc());
            if (!labelBackgroundCost.allows(footprint)
                    || !request.allowed().test(footprint.bounds())
                    || (medium != LabelSubject.Medium.PANEL && taken.any(footprint.bounds(), footprint::meets)))
                continue;
            double cost = proposal.cost() + labelBackgroundCost.shoreCost(footprint, medium, text.em());
            if (cost < limit) cost += labelBackgroundCost.clutterCost(footprint, medium);
            if (cost >= limit) continue;
            best.add(new LabelAnnealer.Candidate(
                    label.placed(proposal.arc(), proposal.size(), proposal.spacing()), footprint, cost));
            best.sort(cheapest);
            if (best.size() > CANDIDATES) limit = best.remove(CANDIDATES).cost();
        }
        return best;
    }

    private static boolean isUpright(Arc arc, double width) {
        return Math.abs(arc.angle()) <= 90 && Math.abs(arc.angle()) + Math.abs(arc.bend()) * width / 200 < 115;
    }
}
