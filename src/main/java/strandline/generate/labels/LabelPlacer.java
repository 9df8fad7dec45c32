package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.text.TextBlock;
import strandline.style.text.Typesetter;

/** Finds room for some names among others that stay where they are. */
final class LabelPlacer {
    /** The clear space that a name is given when it is placed. */
    static final double ROOM_MM = 0.65;

    /** The clear space that it must keep to stay there. It is less, so that a slight change moves nothing. */
    private static final double MARGIN_MM = 0.45;

    /** Names that cost more than this to leave out get a second look at what room is left. */
    private static final double IMPORTANT = 5;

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
        return label.shown().map(arc -> footprint(label.role(), label.set(typesetter, map.style()), arc, MARGIN_MM));
    }

    /** Only an island's name is spread so wide that other things may stand between its letters. */
    static Footprint footprint(LabelRole role, TextBlock text, Arc arc, double margin) {
        return switch (role) {
            case ISLAND -> text.footprint(arc, margin + 0.1 * text.em());
            case SEA -> text.solid(arc, margin + 0.45 * text.em());
            default -> text.solid(arc, margin);
        };
    }

    /** The cost of the shore under a label where it stands. */
    double shoreCost(Label label, LabelSubject.Medium medium) {
        return label.shown()
                .map(arc -> labelBackgroundCost.shoreCost(
                        label.set(typesetter, map.style()).boxes(arc, medium.isWater()), medium))
                .orElse(0.0);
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
                .filter(i ->
                        labels.get(i).arc() == null && dropCost(requests.get(i).label()) > IMPORTANT)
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
        BoxIndex<Footprint> names = new BoxIndex<>(
                fixed.stream()
                        .flatMap(label -> Stream.concat(
                                footprint(label).stream(),
                                Leader.of(label, map, typesetter).map(CandidateSearch::footprint).stream()))
                        .toList(),
                Footprint::bounds);
        BoxIndex<Footprint> symbols =
                new BoxIndex<>(obstacles(map).map(Footprint::of).toList(), Footprint::bounds);
        CandidateSearch.Surroundings surroundings =
                new CandidateSearch.Surroundings(map, typesetter, labelBackgroundCost, names, symbols);
        List<LabelAnnealer.Entry> entries = Parallel.map(requests, request -> {
            Label label = request.label();
            // One that the mapmaker has set keeps its own size.
            Label usual = label.pinned() && label.arc() != null && label.role() != LabelRole.TITLE
                    ? label
                    : unplaced(label.id(), label.role(), label.text(), null);
            return new LabelAnnealer.Entry(
                    new CandidateSearch(request, usual, dropCost(label), surroundings).best(), dropCost(label));
        });
        int[] chosen = LabelAnnealer.solve(entries, random);
        return IntStream.range(0, chosen.length)
                .mapToObj(i -> {
                    Label label = requests.get(i).label();
                    return chosen[i] < 0
                            ? label.placed(null, label.size(), label.spacing()).laidOut(false, false)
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
                                : Stream.of(Leader.symbol(place, map))),
                map.furniture().items().stream().map(FurniturePiece::bounds));
    }

    /** What it costs to leave a name off the map, and so also the most that a position for it may cost. */
    private double dropCost(Label label) {
        double cost = switch (label.role()) {
            case TITLE, CAPITAL -> 120;
            case TOWN -> 50;
            case ISLAND -> 30;
            case BARRIER, REALM, VILLAGE -> 22;
            case SEA, NOTE -> 14;
            case SITE, PEAK -> map.places().find(label.featureOrNone()).isPresent() ? 12 : 3.2;
            case ISLET, LAKE -> 3.2;
            case RANGE, FOREST -> 4.5;
            case ROAD -> label.featureOrNone().isRoadSign() ? 11 : 2.2;
            default -> 2.2;
        };
        // A name that has been given, or even read, is worth more than one that has not.
        return cost + (label.pinned() ? 25 : label.arc() == null ? 0 : label.role() == LabelRole.RIVER ? 9 : 1.5);
    }
}
