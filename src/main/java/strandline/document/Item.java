package strandline.document;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import strandline.document.sheet.Clip;
import strandline.document.sheet.Enlargement;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.style.text.Typesetter;

/** Something on a layer with a stable id. Generators work around an item that the mapmaker has pinned. */
public interface Item<T extends Item<T>> {
    ItemId id();

    boolean pinned();

    /** The layer that it belongs on. */
    LayerId layer();

    /** Where it is, for finding it and for flagging it. */
    Box bounds();

    T shifted(Point by);

    /** Where it is once the land under it has moved. Symbols and lettering stay upright, and keep their size. */
    T moved(Motion motion);

    /** On a map that is scaled about its corner. Its own size goes with the root of the factor, as between maps drafted on those papers. */
    default T scaled(double factor) {
        return moved(Motion.scaling(factor));
    }

    /** What is left of it on some ground. Every piece has its id. */
    default List<? extends Item<?>> clipped(Clip clip) {
        return clip.keeps(this, shape() instanceof ItemShape.Spot spot ? spot.at() : bounds().centre())
                ? List.of(this)
                : List.of();
    }

    /** One of its cut pieces under an id of its own. Unlike a copy, a piece keeps its links to other items. */
    default T asPiece(ItemId id) {
        return withId(id);
    }

    /**
     * What a detail sheet inherits of it, before that is cut to the paper. Landforms, chains, rivers, places and roads
     * give nothing here, because they are enlarged together with the detail's shore.
     */
    default List<? extends Item<?>> enlarged(Enlargement detail) {
        return List.of();
    }

    /** The name of the mapmaker's own picture that it is drawn with, if any. */
    default @Nullable String art() {
        return null;
    }

    /** Whether it is one of the many generated symbols, which are scattered again and never remembered. */
    default boolean isScattered() {
        return false;
    }

    /** Without any words of the referee's that it holds itself. */
    default Item<?> forPlayers() {
        return this;
    }

    T withPin(boolean pinned);

    T withId(ItemId id);

    /** When a click can select an item. */
    enum Reach {
        ALWAYS,
        /** It covers so much ground that it would otherwise take every click. */
        WHEN_ITS_LAYER_IS_CHOSEN,
        NEVER
    }

    default Reach reach() {
        return Reach.ALWAYS;
    }

    /** Its shape, for picking and outlining it. */
    default ItemShape shape() {
        return new ItemShape.Spot(bounds().centre());
    }

    /** What to call it in a sentence when it has no name. */
    default String noun() {
        return Keyword.of(getClass()).replace('-', ' ');
    }

    /** The width in millimetres that {@link #resized} changes, if it has one. */
    default OptionalDouble drawnWidth() {
        return OptionalDouble.empty();
    }

    /** A pinned copy of another width, unless it has none. */
    default Optional<T> resized(double width) {
        return Optional.empty();
    }

    /** What exports list it as. Brush strokes, single symbols and furniture are no features. */
    default List<Feature> features(MapDocument map, Typesetter typesetter) {
        return List.of();
    }
}
