package strandline.document.sheet;

import java.util.Arrays;
import java.util.Objects;
import strandline.document.MapDocument;

/** How much of a world a sheet shows, which decides what is worth drawing on it. */
public enum MapScope {
    /** Single huts, and a spring. */
    ISLET(0),
    /** A day's walk: hamlets, mills, brooks and tracks. */
    DISTRICT(8),
    /** Realms, towns and villages. */
    COUNTRY(160),
    /** Belts of climate, many peoples, and only their cities. */
    CONTINENT(1600),
    /** Both hemispheres. */
    WORLD(14_000);

    private final double leastKilometres;

    MapScope(double leastKilometres) {
        this.leastKilometres = leastKilometres;
    }

    /** What the world was drafted for, whatever its scale bar has been set to since. */
    public static MapScope of(MapDocument map) {
        WorldExtent world = map.world();
        return Objects.requireNonNullElseGet(
                world.scope(),
                () -> across(Sheet.A3.width() * world.size() * map.sheet().kilometresPerMm()));
    }

    /** For the long side of a sheet of A3's shape. */
    public static MapScope across(double kilometres) {
        return Arrays.stream(values())
                .filter(scope -> scope.leastKilometres <= kilometres)
                .reduce(ISLET, (first, second) -> second);
    }

    public boolean isVast() {
        return this == CONTINENT || this == WORLD;
    }

    public boolean isClose() {
        return this == ISLET || this == DISTRICT;
    }
}
