package strandline.document.realms;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.document.Feature;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.sheet.Clip;
import strandline.document.sheet.Enlargement;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/**
 * A realm. Its claim runs out over the sea, and the realm is the land within it, so a coast edit never has to
 * redraw a border.
 *
 * @param colour which of the style's realm colours it takes
 * @param tint the mapmaker's own colour, instead
 * @param culture how names sound in it, on a map of several peoples
 */
@JsonName("realm")
public record Realm(
        ItemId id,
        Region claim,
        int colour,
        @Nullable Colour tint,
        @Nullable String culture,
        boolean pinned) implements Item<Realm> {
    /** Its wash in a style; clear if the style colours no realms. */
    public Colour wash(Style style) {
        List<Colour> palette = style.realms().colours();
        if (palette.isEmpty()) return Colour.NONE;
        return tint == null ? palette.get(Math.floorMod(colour, palette.size())) : RealmTint.of(tint, style);
    }

    public Realm tinted(Colour other) {
        return new Realm(id, claim, colour, other, culture, true);
    }

    public Realm claiming(Region other) {
        return new Realm(id, other, colour, tint, culture, pinned);
    }

    @Override
    public List<? extends Item<?>> clipped(Clip clip) {
        return List.of(claiming(clip.partOf(claim)));
    }

    @Override
    public List<? extends Item<?>> enlarged(Enlargement detail) {
        return List.of(claiming(detail.wiggled(claim)).withPin(false));
    }

    @Override
    public Box bounds() {
        return claim.bounds();
    }

    @Override
    public Realm shifted(Point by) {
        return claiming(claim.shifted(by));
    }

    @Override
    public Realm moved(Motion motion) {
        return claiming(claim.map(motion::apply));
    }

    @Override
    public Realm withPin(boolean pin) {
        return new Realm(id, claim, colour, tint, culture, pin);
    }

    @Override
    public Realm withId(ItemId other) {
        return new Realm(other, claim, colour, tint, culture, pinned);
    }

    @Override
    public LayerId layer() {
        return LayerId.REALMS;
    }

    @Override
    public ItemShape shape() {
        return new ItemShape.Area(claim);
    }

    @Override
    public List<Feature> features(MapDocument map, Typesetter typesetter) {
        Region ground = claim.intersection(map.land()).clipped(map.sheet().bounds());
        return ground.isEmpty() ? List.of() : Feature.of(this, map, "realm", new ItemShape.Area(ground), Map.of());
    }

    @Override
    public Reach reach() {
        return Reach.WHEN_ITS_LAYER_IS_CHOSEN;
    }
}
