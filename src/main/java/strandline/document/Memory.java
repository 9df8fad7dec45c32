package strandline.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** What a map holds but does not show: items that sleep, and what each hand edit changed. Both are oldest first. */
public record Memory(List<Sleeper> asleep, List<Aftermath> aftermaths) {
    public static final Memory EMPTY = new Memory(List.of(), List.of());

    public Memory {
        asleep = List.copyOf(asleep);
        aftermaths = List.copyOf(aftermaths);
    }

    public boolean isAsleep(String id) {
        return asleep.stream()
                .anyMatch(sleeper -> sleeper.cause() != Sleeper.Cause.PAPER
                        && sleeper.item().id().equals(id));
    }

    /** Whether an item stands just where it was put on this very paper. */
    public boolean wasPlacedFor(Item<?> item, Box paper) {
        return asleep.contains(new Sleeper(item, Sleeper.Cause.PAPER, paper.rounded()));
    }

    /** The sleepers of one type and cause, the last to fall asleep first. */
    public <T> List<T> asleep(Class<T> type, Sleeper.Cause cause) {
        List<T> found = new ArrayList<>();
        for (Sleeper sleeper : asleep)
            if (sleeper.cause() == cause && type.isInstance(sleeper.item())) found.add(0, type.cast(sleeper.item()));
        return found;
    }

    public Memory withAsleep(List<Sleeper> others) {
        return others.equals(asleep) ? this : new Memory(others, aftermaths);
    }

    public Memory withAftermaths(List<Aftermath> others) {
        return others.equals(aftermaths) ? this : new Memory(asleep, others);
    }

    public Memory sleeping(Collection<? extends Item<?>> items, Sleeper.Cause cause) {
        return withAsleep(Stream.concat(asleep.stream(), items.stream().map(item -> new Sleeper(item, cause, null)))
                .toList());
    }

    public Memory forgetting(Predicate<Sleeper> gone) {
        return withAsleep(asleep.stream().filter(gone.negate()).toList());
    }

    public Memory shifted(Point by) {
        return new Memory(
                asleep.stream().map(sleeper -> sleeper.shifted(by)).toList(),
                aftermaths.stream().map(aftermath -> aftermath.shifted(by)).toList());
    }
}
