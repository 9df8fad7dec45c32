package strandline.generate.places;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import strandline.document.places.PlaceType;
import strandline.document.sheet.MapScope;
import strandline.geometry.SeededRandom;

/** Picks the types of the places that a detail sheet adds, by the odds in their rows. */
public final class MinorPlaceOdds {
    private final MapScope scope;
    /** Each type is here as many times as its odds. */
    private final List<PlaceType> usual;

    private final List<PlaceType> inMountains;

    public MinorPlaceOdds(MapScope scope) {
        this.scope = scope;
        usual = types().flatMap(type -> Collections.nCopies(type.traits().detailOdds(scope), type).stream())
                .toList();
        inMountains = types().flatMap(
                        type -> type.traits().mountainTickets().stream().map(ticket -> Map.entry(ticket, type)))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Stream<PlaceType> types() {
        return Arrays.stream(PlaceType.values());
    }

    public PlaceType pick(SeededRandom random) {
        PlaceType picked = usual.get(random.roll(0, usual.size() - 1));
        return types().filter(type -> scope == MapScope.ISLET && type.traits().replacesOnIslets(picked))
                .findFirst()
                .orElse(picked);
    }

    public PlaceType pickInMountains(SeededRandom random) {
        return random.pick(inMountains);
    }

    /** What a picked type becomes where its site is on a coast. */
    public static PlaceType onCoast(PlaceType picked) {
        return types().filter(type -> type.traits().replacesOnCoasts(picked))
                .findFirst()
                .orElse(picked);
    }

    /** The name of the setting that says how many of a type there are. */
    public static String slider(PlaceType type) {
        boolean withTowns = type.isSettlement()
                || type.traits()
                        .quota()
                        .filter(quota -> quota.rule().followsTownsSlider())
                        .isPresent();
        return (withTowns ? PlaceGenerator.TOWNS : PlaceGenerator.LANDMARKS).name();
    }
}
