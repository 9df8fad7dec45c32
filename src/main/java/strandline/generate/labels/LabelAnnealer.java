package strandline.generate.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.document.labels.Label;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Footprint;

/** Chooses one candidate for each name, or none, so that no two overlap and the total cost is low. */
final class LabelAnnealer {
    private static final int SWEEPS = 60;

    /** One way to set a name. */
    record Candidate(Label label, Footprint footprint, double cost) {}

    /** A name's candidates, cheapest first, and what it costs to leave it off the map. */
    record Entry(List<Candidate> candidates, double dropCost) {}

    private record Slot(int entry, int candidate) {}

    private final List<Entry> entries;
    private final Map<Slot, List<Slot>> conflicts = new HashMap<>();
    private final BoxIndex<Slot> index;
    private final int[] chosen;

    private LabelAnnealer(List<Entry> entries) {
        this.entries = entries;
        chosen = new int[entries.size()];
        Arrays.fill(chosen, -1);
        List<Slot> slots = new ArrayList<>();
        for (int e = 0; e < entries.size(); e++) {
            for (int c = 0; c < entries.get(e).candidates().size(); c++) slots.add(new Slot(e, c));
        }
        index = new BoxIndex<>(slots, slot -> candidate(slot).footprint().bounds());
    }

    /** The chosen candidate's index for each entry, or -1. */
    static int[] solve(List<Entry> entries, SeededRandom random) {
        LabelAnnealer labelAnnealer = new LabelAnnealer(entries);
        labelAnnealer.descend();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Parallel.stopIfCancelled();
            double temperature = 0.25 * Math.pow(1 - (double) sweep / SWEEPS, 2);
            for (int e = 0; e < entries.size(); e++) {
                int count = entries.get(e).candidates().size();
                if (count > 0 && labelAnnealer.chosen[e] != 0)
                    labelAnnealer.attempt(
                            new Slot(e, random.roll(0, count - 1)), -temperature * Math.log(1 - random.next()));
            }
        }
        labelAnnealer.descend();
        labelAnnealer.descend();
        return labelAnnealer.chosen;
    }

    private void descend() {
        for (int e = 0; e < entries.size(); e++) {
            for (int c = 0; c < entries.get(e).candidates().size() && c != chosen[e]; c++) {
                if (attempt(new Slot(e, c), 0)) break;
            }
        }
    }

    /** Takes a slot and moves whoever is in the way to their best free slot; undone unless it costs less than the allowance. */
    private boolean attempt(Slot slot, double allowance) {
        Map<Integer, Integer> former = new LinkedHashMap<>();
        former.put(slot.entry(), chosen[slot.entry()]);
        blockers(slot).forEach(blocker -> former.put(blocker.entry(), blocker.candidate()));
        double before = former.keySet().stream().mapToDouble(this::cost).sum();
        former.keySet().forEach(entry -> chosen[entry] = -1);
        chosen[slot.entry()] = slot.candidate();
        for (int entry : former.keySet()) {
            for (int c = 0;
                    chosen[entry] < 0 && c < entries.get(entry).candidates().size();
                    c++) {
                if (blockers(new Slot(entry, c)).findAny().isEmpty()) chosen[entry] = c;
            }
        }
        if (former.keySet().stream().mapToDouble(this::cost).sum() - before < allowance) return true;
        former.forEach((entry, candidate) -> chosen[entry] = candidate);
        return false;
    }

    private Stream<Slot> blockers(Slot slot) {
        Footprint footprint = candidate(slot).footprint();
        return conflicts
                .computeIfAbsent(
                        slot,
                        key -> index.meeting(footprint.bounds()).stream()
                                .filter(other -> other.entry() != slot.entry()
                                        && footprint.meets(candidate(other).footprint()))
                                .toList())
                .stream()
                .filter(other -> chosen[other.entry()] == other.candidate());
    }

    private Candidate candidate(Slot slot) {
        return entries.get(slot.entry()).candidates().get(slot.candidate());
    }

    private double cost(int entry) {
        return chosen[entry] < 0
                ? entries.get(entry).dropCost()
                : candidate(new Slot(entry, chosen[entry])).cost();
    }
}
