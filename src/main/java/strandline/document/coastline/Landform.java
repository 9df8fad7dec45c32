package strandline.document.coastline;

import java.util.List;
import java.util.Map;
import strandline.common.JsonName;
import strandline.document.Feature;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.sheet.Clip;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Region;
import strandline.style.text.Typesetter;

/**
 * A nameable part of the coast. An island or lake is whichever polygon holds its anchor.
 *
 * @param water the water of a bay; empty for other kinds
 */
@JsonName("landform")
public record Landform(ItemId id, Kind kind, Point anchor, Region water, boolean pinned) implements Item<Landform> {
    /** What the landform is. */
    public enum Kind {
        SEA,
        ISLAND,
        LAKE,
        BAY,
        CAPE
    }

    public Landform {
        anchor = anchor.rounded();
    }

    public static Landform at(Kind kind, Point anchor, Region water, SeededRandom random) {
        return new Landform(ItemId.generated(Keyword.of(kind), random.keyed(anchor)), kind, anchor, water, false);
    }

    public Landform anchoredAt(Point other) {
        return new Landform(id, kind, other, water, pinned);
    }

    public Landform withWater(Region other) {
        return new Landform(id, kind, anchor, other, pinned);
    }

    /** Whether it is a whole polygon of the coast, which can be selected and moved. */
    public boolean isShape() {
        return kind == Kind.ISLAND || kind == Kind.LAKE;
    }

    @Override
    public List<? extends Item<?>> clipped(Clip clip) {
        return clip.keeps(this, anchor) ? List.of(withWater(clip.partOf(water))) : List.of();
    }

    @Override
    public LayerId layer() {
        return LayerId.COASTLINE;
    }

    @Override
    public Box bounds() {
        return Box.around(anchor, 0).union(water.bounds());
    }

    @Override
    public Landform shifted(Point by) {
        return new Landform(id, kind, anchor.plus(by), water.shifted(by), pinned);
    }

    @Override
    public Landform moved(Motion motion) {
        return new Landform(id, kind, motion.apply(anchor), water.map(motion::apply), pinned);
    }

    @Override
    public Landform withPin(boolean pin) {
        return new Landform(id, kind, anchor, water, pin);
    }

    @Override
    public Landform withId(ItemId other) {
        return new Landform(other, kind, anchor, water, pinned);
    }

    @Override
    public ItemShape shape() {
        return kind == Kind.BAY ? new ItemShape.Area(water) : new ItemShape.Spot(anchor);
    }

    @Override
    public String noun() {
        return Keyword.of(kind);
    }

    /** Islands and lakes are listed by the layer, which has their polygons. */
    @Override
    public List<Feature> features(MapDocument map, Typesetter typesetter) {
        // Nothing on a map without made-up names shows a bay, cape or sea until it is named.
        return isShape()
                        || (map.labels().recipe().drawnOnly()
                                && map.info(id).name().isEmpty())
                ? List.of()
                : Feature.of(this, map, noun(), shape(), Map.of());
    }

    @Override
    public Reach reach() {
        return isShape() ? Reach.ALWAYS : Reach.NEVER;
    }
}
