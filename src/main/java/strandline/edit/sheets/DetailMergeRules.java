package strandline.edit.sheets;

import java.util.Optional;
import java.util.Set;
import strandline.common.Lazy;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.cover.CoverItem;

/**
 * The rules of one detail's merge. The parent's features follow it wherever they are, unless they are locked or deleted here.
 * Minor features change only near the parent's change, and there only if they no longer fit.
 *
 * @param rerolled the layers whose minor features are all made afresh
 */
record DetailMergeRules(
        MapDocument map,
        ProtectedItems protectedItems,
        ChangedArea changed,
        Set<LayerId> rerolled,
        Lazy<MinorFeatureRules> minor)
        implements DetailMerge.Rules {
    @Override
    public boolean isLocked(Item<?> held) {
        // A stand may span the sheet, so a lock does not hold it. The symbols in the locked area still stay.
        return map.locked().contains(held.layer())
                || (protectedItems.isLocked(held) && !(held instanceof CoverItem.Stand));
    }

    @Override
    public boolean wasDeleted(Item<?> offered) {
        return map.layer(offered.layer()) instanceof ItemLayer<?> layer && layer.wasDeleted(offered.id());
    }

    @Override
    public boolean isNearAChange(Item<?> item) {
        return changed.meets(item);
    }

    @Override
    public boolean stays(Item<?> held, Optional<Item<?>> offered) {
        if (!isMinor(held)) return false;
        if (!changed.meets(held) && offered.filter(changed::meets).isEmpty()) return true;
        if (offered.isEmpty() && protectedItems.isTouched(held)) return true;
        return !rerolled.contains(held.layer()) && minor.get().stays(held);
    }

    @Override
    public boolean admits(Item<?> offered) {
        return !isMinor(offered)
                || (changed.meets(offered)
                        && (rerolled.contains(offered.layer()) || minor.get().admits(offered)));
    }

    private boolean isMinor(Item<?> item) {
        return map.detailTransform().orElseThrow().isMinor(item.id());
    }
}
