package strandline.document.cover;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.Feature;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.StrokeLimits;
import strandline.document.sheet.Clip;
import strandline.document.sheet.Enlargement;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;
import strandline.style.SymbolLook;
import strandline.style.text.Typesetter;

/** Something on the land cover layer. */
public sealed interface CoverItem extends Item<CoverItem> {
    @Override
    default LayerId layer() {
        return LayerId.LAND_COVER;
    }

    /** Only symbols are drawn, so only they can be clicked. */
    @Override
    default Reach reach() {
        return Reach.NEVER;
    }

    /**
     * One tree, mountain or the like, standing on a point.
     *
     * @param size its width in millimetres
     * @param art the name of a picture in the style to draw instead
     */
    @JsonName("symbol")
    record Symbol(
            ItemId id,
            CoverKind kind,
            Point at,
            double size,
            @Nullable String art,
            boolean pinned,
            @Nullable SymbolLook look)
            implements CoverItem, SymbolItem {
        public static final double MIN_SIZE_MM = 0.5;
        public static final double MAX_SIZE_MM = 200;

        public Symbol {
            at = at.rounded();
            size = Scalars.rounded(Limits.check("size", size, MIN_SIZE_MM, MAX_SIZE_MM));
        }

        public Symbol(ItemId id, CoverKind kind, Point at, double size, @Nullable String art, boolean pinned) {
            this(id, kind, at, size, art, pinned, null);
        }

        @Override
        public Symbol withLook(SymbolLook other) {
            return new Symbol(id, kind, at, size, art, true, other.stored());
        }

        @Override
        public Symbol scaled(double factor) {
            return new Symbol(id, kind, at.times(factor), allowed(size * Math.sqrt(factor)), art, pinned, look);
        }

        @Override
        public List<? extends Item<?>> enlarged(Enlargement detail) {
            // The others are scattered afresh, at the detail's own scale.
            boolean particular = pinned
                    && (art != null
                            || look != null
                            || detail.parent().featureInfo().byId().containsKey(id));
            return particular
                    ? List.of(new Symbol(
                            id, kind, detail.of(at), allowed(1.4 * detail.symbolGrowth() * size), art, true, look))
                    : List.of();
        }

        @Override
        public OptionalDouble drawnWidth() {
            return OptionalDouble.of(size);
        }

        @Override
        public Optional<CoverItem> resized(double width) {
            return Optional.of(new Symbol(id, kind, at, width, art, true, look));
        }

        @Override
        public String noun() {
            return Objects.requireNonNullElse(art, Keyword.of(kind));
        }

        @Override
        public Box bounds() {
            return look == null ? uprightBounds() : look.bounds(uprightBounds());
        }

        @Override
        public Box uprightBounds() {
            double height = size * (art != null ? 1 : kind.traits().heightShare());
            return new Box(at.x() - size / 2, at.y() - height, at.x() + size / 2, at.y());
        }

        /** The nearest width that a symbol may have. */
        public static double allowed(double width) {
            return Scalars.clamp(width, MIN_SIZE_MM, MAX_SIZE_MM);
        }

        /** The solid middle, which must not hide anything. */
        public Box core() {
            return Box.around(bounds().at(0.5, 0.6), 0.3 * size, 0.38 * bounds().height());
        }

        @Override
        public Reach reach() {
            return pinned ? Reach.ALWAYS : Reach.WHEN_ITS_LAYER_IS_CHOSEN;
        }

        @Override
        public Symbol shifted(Point by) {
            return new Symbol(id, kind, at.plus(by), size, art, pinned, look);
        }

        @Override
        public Symbol moved(Motion motion) {
            return new Symbol(id, kind, motion.apply(at), size, art, pinned, look);
        }

        @Override
        public Symbol withPin(boolean pin) {
            return new Symbol(id, kind, at, size, art, pin, look);
        }

        @Override
        public boolean isScattered() {
            return !pinned;
        }

        @Override
        public ItemShape shape() {
            return new ItemShape.Spot(at);
        }

        @Override
        public Symbol withId(ItemId other) {
            return new Symbol(other, kind, at, size, art, pinned, look);
        }
    }

    /**
     * A stroke that decides what grows under it; with no kind, nothing does. Later strokes win.
     *
     * @param filled it is a lasso, and also takes all that the path encloses
     * @param natural its edge wanders, and woods have glades
     */
    @JsonName("sowing")
    record Sowing(ItemId id, @Nullable CoverKind kind, Line path, double radius, boolean filled, boolean natural)
            implements CoverItem {
        /** How far a natural edge strays. */
        public static final double FRAY_MM = 3;

        public Sowing {
            StrokeLimits.check(path, radius);
        }

        @Override
        public boolean pinned() {
            return true;
        }

        @Override
        public Box bounds() {
            return path.bounds().grown(radius + (natural ? FRAY_MM : 0));
        }

        public Region area() {
            return filled ? Region.enclosedBy(path).buffered(radius) : Region.around(path, radius);
        }

        @Override
        public String noun() {
            return kind == null ? "clearing" : Keyword.of(kind);
        }

        @Override
        public Sowing shifted(Point by) {
            return new Sowing(id, kind, path.shifted(by), radius, filled, natural);
        }

        @Override
        public Sowing moved(Motion motion) {
            return new Sowing(id, kind, path.map(motion::apply), StrokeLimits.scaled(radius, motion), filled, natural);
        }

        @Override
        public Sowing withPin(boolean pin) {
            return this;
        }

        @Override
        public Sowing withId(ItemId other) {
            return new Sowing(other, kind, path, radius, filled, natural);
        }
    }

    /** A nameable stretch of one kind of cover: a range, forest, marsh or desert. */
    @JsonName("tract")
    record Tract(ItemId id, CoverKind kind, Region area, boolean pinned) implements CoverItem {
        @Override
        public List<? extends Item<?>> clipped(Clip clip) {
            return List.of(covering(clip.partOf(area)));
        }

        @Override
        public List<? extends Item<?>> enlarged(Enlargement detail) {
            // Its outline is loose, so a sheet can lie inside it and have none of its trees or peaks.
            Region larger = detail.of(area);
            return detail.hasCover(kind, larger) ? List.of(new Tract(id, kind, larger, false)) : List.of();
        }

        @Override
        public Box bounds() {
            return area.bounds();
        }

        @Override
        public ItemShape shape() {
            return new ItemShape.Area(area);
        }

        @Override
        public String noun() {
            return kind == CoverKind.MOUNTAIN ? "range" : kind.isTree() ? "forest" : Keyword.of(kind);
        }

        @Override
        public List<Feature> features(MapDocument map, Typesetter typesetter) {
            return area.isEmpty() ? List.of() : Feature.of(this, map, noun(), shape(), Map.of());
        }

        @Override
        public Reach reach() {
            return Reach.WHEN_ITS_LAYER_IS_CHOSEN;
        }

        @Override
        public Tract shifted(Point by) {
            return new Tract(id, kind, area.shifted(by), pinned);
        }

        @Override
        public Tract moved(Motion motion) {
            return covering(area.map(motion::apply));
        }

        @Override
        public Tract withPin(boolean pin) {
            return new Tract(id, kind, area, pin);
        }

        public Tract covering(Region other) {
            return new Tract(id, kind, other, pinned);
        }

        @Override
        public Tract withId(ItemId other) {
            return new Tract(other, kind, area, pinned);
        }
    }

    /** A nameable summit. */
    @JsonName("peak")
    record Peak(ItemId id, Point at, boolean pinned) implements CoverItem {
        public Peak {
            at = at.rounded();
        }

        @Override
        public List<? extends Item<?>> enlarged(Enlargement detail) {
            return List.of(new Peak(id, detail.of(at), false));
        }

        @Override
        public Box bounds() {
            return Box.around(at, 0);
        }

        @Override
        public List<Feature> features(MapDocument map, Typesetter typesetter) {
            return Feature.of(
                    this,
                    map,
                    "peak",
                    new ItemShape.Spot(at),
                    Map.of("height", map.elevation().heights().at(at)));
        }

        @Override
        public Peak shifted(Point by) {
            return new Peak(id, at.plus(by), pinned);
        }

        @Override
        public Peak moved(Motion motion) {
            return new Peak(id, motion.apply(at), pinned);
        }

        @Override
        public Peak withPin(boolean pin) {
            return new Peak(id, at, pin);
        }

        @Override
        public Peak withId(ItemId other) {
            return new Peak(other, at, pinned);
        }
    }

    /** Where a detail sheet's parent has one kind of cover, or the detail adds some. Symbols are sown in it, and later ones win. */
    @JsonName("stand")
    record Stand(ItemId id, CoverKind kind, Region area) implements CoverItem {
        @Override
        public List<? extends Item<?>> clipped(Clip clip) {
            return List.of(new Stand(id, kind, clip.partOf(area)));
        }

        @Override
        public boolean pinned() {
            return false;
        }

        @Override
        public Box bounds() {
            return area.bounds();
        }

        @Override
        public ItemShape shape() {
            return new ItemShape.Area(area);
        }

        @Override
        public Stand shifted(Point by) {
            return new Stand(id, kind, area.shifted(by));
        }

        @Override
        public Stand moved(Motion motion) {
            return new Stand(id, kind, area.map(motion::apply));
        }

        @Override
        public Stand withPin(boolean pin) {
            return this;
        }

        @Override
        public Stand withId(ItemId other) {
            return new Stand(other, kind, area);
        }
    }
}
