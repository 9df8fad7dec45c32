package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.style.LabelRole;
import strandline.style.text.LineBreaks;
import strandline.style.text.TextBlock;
import strandline.style.text.Typesetter;

/** Finds the best few ways to set one name, among all that its subject proposes on one line or two. */
final class CandidateSearch {
    private static final int CANDIDATES = 12;

    /** A way that costs this much more than the best is not kept. A name that loses all the others gets a second search. */
    private static final double WORST_EXCESS = 2.5;

    private static final double TWO_LINES_COST = 0.22;

    /** Only a chief place's leader may be longer, or cross a symbol. Any other name is better left out. */
    private static final double LONGEST_LEADER_MM = 9;

    private static final double LEADER_OVER_SYMBOL_COST = 4;
    private static final double LEADER_OVER_LINE_COST = 0.5;

    /** A name that must move stays as near as it can to where it was read. */
    private static final double MOVING_COST_PER_MM = 0.12;

    /** Names that follow a line stay on one. */
    private static final Set<LabelRole> ON_ONE_LINE =
            EnumSet.of(LabelRole.TITLE, LabelRole.RIVER, LabelRole.ROAD, LabelRole.BARRIER, LabelRole.ISLAND);

    /** Names that roam over a wide area, and whose spaced letters may slip between the lines on it. */
    private static final Set<LabelRole> ROAMING = EnumSet.of(LabelRole.ISLAND, LabelRole.REALM, LabelRole.SEA);

    /** What all the names that are placed together must fit among. */
    record Surroundings(
            MapDocument map,
            Typesetter typesetter,
            LabelBackgroundCost background,
            BoxIndex<Footprint> names,
            BoxIndex<Footprint> symbols) {}

    private record Way(LabelSubject.Proposal proposal, boolean twoLines) {}

    private record Found(Way way, LabelAnnealer.Candidate candidate) {
        double cost() {
            return candidate.cost();
        }
    }

    private record Setting(double size, double spacing, boolean twoLines) {}

    private final LabelPlacer.Request request;
    private final Label label;
    private final Label usual;
    private final Surroundings around;
    private final Optional<Item<?>> feature;
    private final Map<Setting, TextBlock> blocks = new HashMap<>();
    private final List<Found> best = new ArrayList<>();
    private double limit;

    /** {@code usual} has the size and spacing to start from. No way that costs {@code limit} or more is kept. */
    CandidateSearch(LabelPlacer.Request request, Label usual, double limit, Surroundings around) {
        this.request = request;
        this.usual = usual;
        this.limit = limit;
        this.around = around;
        Label given = request.label();
        label = given.role() == LabelRole.TITLE
                        && !LineBreaks.evenly(given.text()).equals(given.text())
                ? given.styled(LabelRole.TITLE, given.look().wrapping())
                : given;
        feature = around.map().item(label.featureOrNone());
    }

    /** Cheapest first. */
    List<LabelAnnealer.Candidate> best() {
        search(false);
        boolean breakable = label.feature() != null
                && !ON_ONE_LINE.contains(label.role())
                && !LineBreaks.inTwo(label.text()).equals(label.text());
        if (breakable && (best.size() < CANDIDATES / 4 || best.get(0).cost() > TWO_LINES_COST + 0.1)) search(true);
        if (ROAMING.contains(label.role())) List.copyOf(best).forEach(this::nudge);
        return best.stream().map(Found::candidate).toList();
    }

    private void search(boolean twoLines) {
        for (Way way : ways(twoLines)) {
            double cost = way.proposal().cost();
            // A far worse way than the best is only worth knowing while there are few others without a flaw.
            if (cost >= limit
                    || (best.size() >= CANDIDATES / 2
                            && cost > best.get(0).cost() + 0.1
                            && cost > best.get(CANDIDATES / 2 - 1).cost() - 1.5)) break;
            consider(way);
        }
    }

    private List<Way> ways(boolean twoLines) {
        List<Way> ways = new ArrayList<>();
        LabelSubject.Measure measure = new LabelSubject.Measure(
                (size, spacing) -> block(size, spacing, twoLines), usual.size(), usual.spacing());
        for (LabelSubject.Proposal proposal : request.subject().proposer().propose(measure)) {
            // Two lines read well only when they are nearly level and straight.
            if (twoLines
                    && (Math.abs(proposal.arc().angle()) > 20
                            || (proposal.arc().bend() != 0 && label.role() != LabelRole.SEA))) continue;
            double extra = (twoLines ? TWO_LINES_COST : 0) + movingCost(proposal.arc());
            if (proposal.cost() + extra < limit)
                ways.add(new Way(extra == 0 ? proposal : proposal.dearer(extra), twoLines));
        }
        Arc was = label.arc();
        if (was != null && !twoLines && ROAMING.contains(label.role())) {
            for (int i = 0; i < 200; i++) {
                Arc arc = was.shifted(Point.polar(14 * Math.sqrt(i / 200.0), i * 2.4));
                ways.add(new Way(
                        new LabelSubject.Proposal(arc, label.size(), label.spacing(), movingCost(arc)),
                        label.twoLines()));
            }
        }
        ways.sort((one, other) ->
                Double.compare(one.proposal().cost(), other.proposal().cost()));
        return ways;
    }

    private double movingCost(Arc arc) {
        Arc was = label.arc();
        return was == null
                ? 0
                : Math.min(
                        ROAMING.contains(label.role()) ? 8 : 0.6,
                        MOVING_COST_PER_MM * was.at().distance(arc.at()));
    }

    /** Tries small shifts of a way that has a flaw. */
    private void nudge(Found found) {
        LabelSubject.Proposal way = found.way().proposal();
        if (found.cost() < way.cost() + 0.3 || found.cost() > best.get(0).cost() + 1.5) return;
        for (int i = 1; i <= 24; i++) {
            Arc arc = way.arc().shifted(Point.polar(0.65 * Math.sqrt(i), i * 2.4));
            consider(new Way(
                    new LabelSubject.Proposal(arc, way.size(), way.spacing(), way.cost()),
                    found.way().twoLines()));
        }
    }

    private TextBlock block(double size, double spacing, boolean twoLines) {
        return blocks.computeIfAbsent(
                new Setting(size, spacing, twoLines),
                key -> label.placed(null, size, spacing)
                        .laidOut(twoLines, false)
                        .set(around.typesetter(), around.map().style()));
    }

    private void consider(Way way) {
        LabelSubject.Proposal proposal = way.proposal();
        Arc arc = proposal.arc();
        TextBlock text = block(proposal.size(), proposal.spacing(), way.twoLines());
        if (!isUpright(arc, text.width())) return;
        boolean onPanel = request.subject().medium() == LabelSubject.Medium.PANEL;
        double cost = onPanel ? proposal.cost() : cost(proposal, text);
        if (cost >= limit) return;
        Footprint footprint = LabelPlacer.footprint(label.role(), text, arc, LabelPlacer.ROOM_MM);
        if (!around.background().allows(footprint)
                || !request.allowed().test(footprint.bounds())
                || (!onPanel && (meets(around.symbols(), footprint) || meets(around.names(), footprint)))) return;
        if (proposal.leader()) {
            Optional<Leader> leader =
                    feature.flatMap(item -> Leader.between(text, arc, Leader.target(item, arc.at(), around.map())));
            if (leader.isEmpty() || meets(around.names(), footprint(leader.get()))) return;
            cost += leaderCost(leader.get());
            footprint = new Footprint(Stream.of(footprint, footprint(leader.get()))
                    .flatMap(part -> part.outlines().stream())
                    .map(CandidateSearch::corners)
                    .toList());
        }
        if (cost < limit)
            keep(new Found(
                    way,
                    new LabelAnnealer.Candidate(
                            label.placed(arc, proposal.size(), proposal.spacing())
                                    .laidOut(way.twoLines(), proposal.leader()),
                            footprint,
                            cost)));
    }

    /** The cheapest tests come first, and the rest are skipped once the limit is passed. */
    private double cost(LabelSubject.Proposal proposal, TextBlock text) {
        LabelSubject.Medium medium = request.subject().medium();
        List<Box> letters = text.boxes(proposal.arc(), medium.isWater());
        if (letters.isEmpty()) return proposal.cost();
        double cost = proposal.cost() + around.background().shoreCost(letters, medium);
        if (cost < limit) cost += around.background().lineCost(letters);
        if (cost < limit) cost += around.background().coverCost(letters, medium);
        if (cost < limit) cost += request.subject().doubt().of(letters, proposal.leader());
        return cost;
    }

    private double leaderCost(Leader leader) {
        Footprint line = footprint(leader);
        long crossed = around.symbols().meeting(line.bounds()).stream()
                .filter(symbol -> !symbol.contains(leader.to()) && symbol.meets(line))
                .count();
        Point middle = leader.from().towards(leader.to(), 0.4);
        boolean chief = label.role() == LabelRole.CAPITAL || label.role() == LabelRole.TOWN;
        if (!chief
                && (crossed > 0
                        || leader.from().distance(leader.to())
                                > LONGEST_LEADER_MM
                                        * Math.max(1, around.map().world().detail()))) return Double.POSITIVE_INFINITY;
        return LEADER_OVER_SYMBOL_COST * crossed
                + Math.min(LEADER_OVER_LINE_COST, around.background().lineCost(List.of(Box.around(middle, 0))));
    }

    /** Of two ways at nearly the same spot only the cheaper is kept, so that a name has real choices when another is in its way. */
    private void keep(Found found) {
        Box box = found.candidate().footprint().bounds();
        double near = 0.5 + 0.03 * box.longSide();
        Predicate<Found> alike = other -> {
            Box same = other.candidate().footprint().bounds();
            return same.at(0, 0).distance(box.at(0, 0)) < near && same.at(1, 1).distance(box.at(1, 1)) < near;
        };
        if (best.stream().anyMatch(other -> other.cost() <= found.cost() && alike.test(other))) return;
        best.removeIf(alike);
        best.add(found);
        best.sort(Comparator.comparingDouble(Found::cost));
        limit = Math.min(limit, best.get(0).cost() + WORST_EXCESS);
        if (best.size() > CANDIDATES)
            limit = Math.min(limit, best.remove(CANDIDATES).cost());
    }

    static Footprint footprint(Leader leader) {
        Point side = leader.to().minus(leader.from()).unit().outward().times(0.1);
        return new Footprint(List.of(List.of(
                leader.from().plus(side),
                leader.to().plus(side),
                leader.to().minus(side),
                leader.from().minus(side))));
    }

    private static List<Point> corners(Line quad) {
        return IntStream.range(0, 4)
                .mapToObj(i -> quad.point(Math.min(i, quad.size() - 1)))
                .toList();
    }

    private static boolean meets(BoxIndex<Footprint> index, Footprint footprint) {
        return index.any(footprint.bounds(), footprint::meets);
    }

    private static boolean isUpright(Arc arc, double width) {
        return Math.abs(arc.angle()) <= 90 && Math.abs(arc.angle()) + Math.abs(arc.bend()) * width / 200 < 115;
    }
}
