package strandline.edit.realms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.realms.Realm;
import strandline.document.realms.RealmEdit;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.LayerStage;
import strandline.generate.EditNeighbourhood;
import strandline.generate.TerrainSurveyCache;
import strandline.generate.realms.CapitalRealms;
import strandline.generate.realms.NaturalBorders;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Region;

/** The realms, and painting ground from one to another. */
public final class RealmStage implements LayerStage {
    private static final double SWAY_MM = 2.4;
    private static final double SLIVER_MM = 9;

    private final List<CapitalRealms> generators;

    public RealmStage(TerrainSurveyCache terrainSurveyCache) {
        generators = List.of(new CapitalRealms(terrainSurveyCache));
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
        edits.on(RealmEdit.LassoRealm.class, RealmStage::lassoed);
        edits.on(RealmEdit.FillRealm.class, RealmStage::filled);
        edits.on(
                RealmEdit.ColourRealm.class,
                (map, paint) -> EditResult.putting(map, realm(map, paint.id()).tinted(paint.colour())));
        edits.on(
                RealmEdit.EraseRealm.class,
                (map, erase) -> ceding(map, Region.around(erase.path(), erase.radius()), true));
    }

    @Override
    public MapDocument reroll(MapDocument map) {
        return map.with(
                LayerId.REALMS, map.realms().withItems(ConfiguredGenerator.draft(generators, LayerId.REALMS, map)));
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        return near.shoreChanged() ? NewLandOwners.assigned(before, map) : map;
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        ConfiguredGenerator<CapitalRealms> run = ConfiguredGenerator.of(generators, layer(), map);
        return run.generator().refit(before, map, near, run.settings(), run.dice());
    }

    private static EditResult painted(MapDocument map, RealmEdit.PaintRealm paint) {
        Region drawn = Region.around(paint.path(), paint.radius());
        return given(
                map,
                chosen(
                        map,
                        paint.id(),
                        other -> !paint.found()
                                && other.claim().contains(paint.path().first())),
                paint.exact() ? drawn : natural(drawn, Math.min(SWAY_MM, paint.radius() / 4), map));
    }

    private static EditResult lassoed(MapDocument map, RealmEdit.LassoRealm lasso) {
        Region drawn = Region.enclosedBy(lasso.outline());
        if (drawn.isEmpty()) return EditResult.unlisted(map);
        Realm realm = chosen(
                map,
                lasso.id(),
                other -> !lasso.found()
                        && other.claim().intersection(drawn).area() > drawn.area() / 2
                        && other.claim().contains(lasso.outline().first()));
        return given(
                map,
                realm,
                lasso.exact()
                        ? drawn
                        : withSlivers(
                                natural(drawn, Math.min(SWAY_MM, drawn.bounds().shortSide() / 10), map), map));
    }

    private static EditResult filled(MapDocument map, RealmEdit.FillRealm fill) {
        Realm realm = chosen(map, fill.id(), other -> other.claim().contains(fill.at()));
        Region ground = NaturalBorders.around(
                fill.at(),
                map,
                Region.unionOf(map.realms().items().stream()
                        .filter(other -> !other.equals(realm) && !other.claim().contains(fill.at()))
                        .map(Realm::claim)
                        .toList()));
        if (ground.isEmpty()) throw new Refusal("A realm is filled from a point on land.");
        return given(map, realm, ground);
    }

    /** An edge that wanders outward, so that all that was drawn is kept. */
    private static Region natural(Region drawn, double sway, MapDocument map) {
        Noise noise = ConfiguredGenerator.dice(map, LayerId.REALMS).noise("edge");
        Point origin = drawn.bounds().at(0, 0);
        Grid inside = DistanceField.signed(
                drawn,
                Lattice.covering(
                        drawn.bounds().grown(2 * sway + 2),
                        Math.max(0.5, drawn.bounds().longSide() / 900)));
        return Contours.above(
                        Grid.of(
                                inside.lattice(),
                                (i, x, y) -> inside.get(i)
                                        + sway
                                                * (1
                                                        + Math.tanh(1.4
                                                                * noise.fractal(
                                                                        new Point(x, y).minus(origin),
                                                                        7 * sway,
                                                                        4,
                                                                        0.55)))),
                        0)
                .withoutSpecks(4 * sway * sway)
                .mapRings(ring -> Curves.simplified(Curves.rounded(ring, 1), 0.02));
    }

    /** A lasso that runs roughly along a shore or a border was meant to reach it. */
    private static Region withSlivers(Region ground, MapDocument map) {
        Region reach = ground.simplified(0.5).buffered(SLIVER_MM);
        Region free = map.realms().items().stream()
                .map(Realm::claim)
                .reduce(map.land().near(reach.bounds()), Region::minus)
                .minus(ground);
        return ground.union(free.filter(face -> reach.bounds().contains(face.bounds())
                        && face.region().minus(reach).isEmpty())
                .buffered(0.3));
    }

    private static Realm realm(MapDocument map, ItemId id) {
        return map.realms().find(id).orElseThrow(() -> new Refusal("The map has no realm with the id '" + id + "'."));
    }

    /** The realm with the id, else the first that is meant, else a new one. */
    private static Realm chosen(MapDocument map, @Nullable ItemId id, Predicate<Realm> meant) {
        return id != null
                ? realm(map, id)
                : map.realms().items().stream()
                        .filter(meant)
                        .findFirst()
                        .orElseGet(() -> new Realm(
                                map.freshId("realm"),
                                Region.EMPTY,
                                map.realms().items().stream()
                                                .mapToInt(Realm::colour)
                                                .max()
                                                .orElse(-1)
                                        + 1,
                                null,
                                null,
                                true));
    }

    private static EditResult given(MapDocument map, Realm realm, Region ground) {
        Realm grown = realm.claiming(realm.claim().union(ground)).withPin(true);
        EditResult ceded = ceding(map.with(grown.claiming(Region.EMPTY)), ground, false);
        // Removing a new realm gives its ground back, so the neighbours need no entries of their own.
        return EditResult.of(ceded.map().with(grown), realm.id())
                .then(given -> new EditResult(given, map.item(realm.id()).isPresent() ? ceded.touched() : List.of()));
    }

    /** Takes ground from every realm. Only those that are pinned afterwards count as touched. */
    static EditResult ceding(MapDocument map, Region ground, boolean pin) {
        ItemLayer<Realm> layer = map.realms();
        ItemLayer<Realm> result = layer;
        List<ItemId> touched = new ArrayList<>();
        for (Realm realm : layer.items()) {
            if (!realm.claim().meets(ground)) continue;
            Region rest = realm.claim().minus(ground).withoutSpecks(0.5);
            if (!rest.isEmpty() && (pin || realm.pinned())) touched.add(realm.id());
            result = rest.isEmpty()
                    ? result.without(realm.id())
                    : result.with(realm.claiming(rest).withPin(pin || realm.pinned()));
        }
        return new EditResult(map.with(LayerId.REALMS, result), touched);
    }
}
