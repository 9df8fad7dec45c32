package strandline.edit.realms;

import java.util.List;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.realms.Realm;
import strandline.document.realms.RealmEdit;
import strandline.edit.Drafter;
import strandline.edit.EditRegistry;
import strandline.edit.LayerStage;
import strandline.generate.Neighbourhood;
import strandline.generate.Terrains;
import strandline.generate.realms.CapitalRealms;
import strandline.geometry.Region;

/** The realms, and painting ground from one to another. */
public final class RealmStage implements LayerStage {
    private final List<CapitalRealms> generators;

    public RealmStage(Terrains terrains) {
        generators = List.of(new CapitalRealms(terrains));
    }

    @Override
    public LayerId layer() {
        return LayerId.REALMS;
    }

    @Override
    public List<CapitalRealms> generators() {
        return generators;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(RealmEdit.PaintRealm.class, RealmStage::painted);
        edits.on(
                RealmEdit.EraseRealm.class,
                (map, erase) ->
                        map.with(layer(), ceding(map.realms(), Region.around(erase.path(), erase.radius()), true)));
    }

    @Override
    public MapDocument regenerate(MapDocument map) {
        return map.with(LayerId.REALMS, map.realms().withItems(Drafter.draft(generators, LayerId.REALMS, map)));
    }

    /** Claims cover the sea too, so new land already has its realm. */
    @Override
    public MapDocument follow(MapDocument before, MapDocument map, Neighbourhood near) {
        return map;
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, Neighbourhood near) {
        Drafter<CapitalRealms> run = Drafter.of(generators, layer(), map);
        return run.generator().refit(before, map, near, run.settings(), run.dice());
    }

    private static MapDocument painted(MapDocument map, RealmEdit.PaintRealm paint) {
        ItemLayer<Realm> layer = map.realms();
        Region ground = Region.around(paint.path(), paint.radius());
        String id = paint.id();
        Realm realm = id != null
                ? layer.find(id).orElseThrow(() -> new Refusal("The map has no realm with the id '" + id + "'."))
                : layer.items().stream()
                        .filter(other -> !paint.found()
                                && other.claim().contains(paint.path().first()))
                        .findFirst()
                        .orElseGet(() -> new Realm(
                                map.freshId("realm"),
                                Region.EMPTY,
                                layer.items().stream()
                                                .mapToInt(Realm::colour)
                                                .max()
                                                .orElse(-1)
                                        + 1,
                                true));
        Realm grown = realm.claiming(realm.claim().union(ground)).withPin(true);
        ItemLayer<Realm> ceded = ceding(layer.with(grown.claiming(Region.EMPTY)), ground, false);
        return map.with(LayerId.REALMS, ceded.with(grown));
    }

    private static ItemLayer<Realm> ceding(ItemLayer<Realm> layer, Region ground, boolean pin) {
        ItemLayer<Realm> result = layer;
        for (Realm realm : layer.items()) {
            if (!realm.claim().meets(ground)) continue;
            Region rest = realm.claim().minus(ground).withoutSpecks(0.5);
            result = rest.isEmpty()
                    ? result.without(realm.id())
                    : result.with(realm.claiming(rest).withPin(pin || realm.pinned()));
        }
        return result;
    }
}
