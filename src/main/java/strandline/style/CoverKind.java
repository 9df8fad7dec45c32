package strandline.style;

import java.util.Optional;

/** The kinds of symbol that cover the land. */
public enum CoverKind {
    MOUNTAIN(9),
    HILL(5),
    BROADLEAF(2.3),
    CONIFER(2.2),
    PALM(2.8),
    MARSH(3),
    DESERT(5),
    GRASS(1.9),
    ICE(4),
    FIELD(4.4);

    private final double usualWidth;

    CoverKind(double usualWidth) {
        this.usualWidth = usualWidth;
    }

    /** In millimetres on A3. */
    public double usualWidth() {
        return usualWidth;
    }

    public boolean isTree() {
        return this == BROADLEAF || this == CONIFER || this == PALM;
    }

    public boolean isRelief() {
        return this == MOUNTAIN || this == HILL;
    }

    /** The kind whose look it takes in a style that does not know it. A new kind must name an older one, or none. */
    Optional<CoverKind> standIn() {
        return switch (this) {
            case MOUNTAIN, BROADLEAF, GRASS -> Optional.empty();
            case HILL -> Optional.of(MOUNTAIN);
            case CONIFER, PALM -> Optional.of(BROADLEAF);
            case MARSH, DESERT, ICE, FIELD -> Optional.of(GRASS);
        };
    }
}
