package strandline.document.furniture;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.cover.SymbolItem;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.style.Style;
import strandline.style.SymbolLook;

/** A piece of map furniture, centred on a point; {@code size} is its width in millimetres. */
@JsonName("ornament")
public record FurniturePiece(
        ItemId id,
        Kind kind,
        Point at,
        double size,
        @Nullable Inset inset,
        boolean pinned,
        @Nullable SymbolLook look) implements Item<FurniturePiece>, SymbolItem {
    public static final double MIN_SIZE_MM = 8;
    public static final double MAX_SIZE_MM = 1000;

    /** The pieces, with their usual width on A3 and their height as a share of it. */
    public enum Kind {
        CARTOUCHE(92, 0.36),
        COMPASS(44, 1.1),
        SCALE(62, 0.16),
        LEGEND(62, 0.8),
        SHIP(21, 0.95),
        BEAST(34, 0.55),
        INSET(124, 0.7);

        private final double usualWidth;
        private final double aspect;

        Kind(double usualWidth, double aspect) {
            this.usualWidth = usualWidth;
            this.aspect = aspect;
        }

        public double usualWidth() {
            return usualWidth;
        }

        /** The id of a sheet's own piece of this kind. */
        public ItemId id() {
            return new ItemId(Keyword.of(this));
        }

        /** What the editor calls it. */
        public String caption() {
            return switch (this) {
                case CARTOUCHE -> "Title";
                case SCALE -> "Scale bar";
                case BEAST -> "Sea monster";
                default -> Keyword.title(this);
            };
        }

        public boolean swims() {
            return this == SHIP || this == BEAST;
        }
    }

    public FurniturePiece {
        at = at.rounded();
        size = Scalars.rounded(Limits.check("size", size, MIN_SIZE_MM, MAX_SIZE_MM));
    }

    public FurniturePiece(ItemId id, Kind kind, Point at, double size, boolean pinned) {
        this(id, kind, at, size, null, pinned);
    }

    public FurniturePiece(ItemId id, Kind kind, Point at, double size, @Nullable Inset inset, boolean pinned) {
        this(id, kind, at, size, inset, pinned, null);
    }

    @Override
    public FurniturePiece withLook(SymbolLook other) {
        return new FurniturePiece(id, kind, at, size, inset, true, other.stored());
    }

    @Override
    public boolean takesALook() {
        return kind.swims();
    }

    public FurniturePiece showing(Inset other) {
        return new FurniturePiece(id, kind, at, size, other, pinned, look);
    }

    @Override
    public FurniturePiece scaled(double factor) {
        // Furniture is laid out on the paper, so it keeps its proportions.
        return new FurniturePiece(
                id,
                kind,
                at.times(factor),
                Scalars.clamp(size * factor, MIN_SIZE_MM, MAX_SIZE_MM),
                inset,
                pinned,
                look);
    }

    @Override
    public LayerId layer() {
        return LayerId.FURNITURE;
    }

    @Override
    public OptionalDouble drawnWidth() {
        return OptionalDouble.of(size);
    }

    @Override
    public Optional<FurniturePiece> resized(double width) {
        return Optional.of(new FurniturePiece(id, kind, at, width, inset, true, look));
    }

    @Override
    public String noun() {
        return Keyword.of(kind);
    }

    @Override
    public Box bounds() {
        return look == null ? uprightBounds() : look.bounds(uprightBounds());
    }

    @Override
    public Box uprightBounds() {
        Box shown = inset == null ? null : inset.map().sheet().neatline();
        return Box.around(at, size / 2, size * (shown == null ? kind.aspect : shown.height() / shown.width()) / 2);
    }

    /** Moved as little as puts it inside a box. */
    public FurniturePiece inside(Box frame) {
        Box own = bounds();
        return shifted(new Point(
                Math.max(frame.minX() - own.minX(), Math.min(0, frame.maxX() - own.maxX())),
                Math.max(frame.minY() - own.minY(), Math.min(0, frame.maxY() - own.maxY()))));
    }

    /** A sober style leaves out the ships and beasts that nobody asked for. */
    public boolean isDrawnIn(Style style) {
        return pinned || !kind.swims() || style.artOptions().seaLife();
    }

    @Override
    public FurniturePiece shifted(Point by) {
        return new FurniturePiece(id, kind, at.plus(by), size, inset, pinned, look);
    }

    @Override
    public FurniturePiece moved(Motion motion) {
        return shifted(motion.apply(at).minus(at));
    }

    @Override
    public FurniturePiece withPin(boolean pin) {
        return new FurniturePiece(id, kind, at, size, inset, pin, look);
    }

    @Override
    public FurniturePiece withId(ItemId other) {
        return new FurniturePiece(other, kind, at, size, inset, pinned, look);
    }
}
