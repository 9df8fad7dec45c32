package strandline.edit.places;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.ItemEdit;
import strandline.document.labels.Label;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.LayerStage;
import strandline.edit.cover.CoverStage;
import strandline.generate.EditNeighbourhood;
import strandline.generate.TerrainSurvey;
import strandline.generate.TerrainSurveyCache;
import strandline.generate.places.IsletCamps;
import strandline.generate.places.LandmarkPlacer;
import strandline.generate.places.PlaceGenerator;
import strandline.generate.places.PlaceRepair;
import strandline.generate.travel.TrailRepair;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.MeasuredLine;

/** The places and roads, and placing, describing and drawing them by hand. */
public final class PlaceStage implements LayerStage {

    private final List<PlaceGenerator> generators;

    public PlaceStage(TerrainSurveyCache terrainSurveyCache) {
        generators = List.of(new PlaceGenerator(terrainSurveyCache));
    }

    @Override
    public LayerId layer() {
        return LayerId.PLACES;
    }

    @Override
    public List<PlaceGenerator> generators() {
        return generators;
    }

    @Override
    public boolean runsBesideThePrevious() {
        return true;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(PlaceEdit.AddPlace.class, PlaceStage::founded);
        edits.on(PlaceEdit.AddLandmark.class, PlaceStage::drawn);
        edits.on(PlaceEdit.SetPlace.class, PlaceStage::changed);
        edits.on(PlaceEdit.AddRoad.class, DrawnRoads::withRoad);
        edits.on(PlaceEdit.SetRoad.class, DrawnRoads::withKind);
        edits.on(PlaceEdit.JoinPlaces.class, DrawnRoads::joined);
        PlayEditor.register(edits);
    }

    @Override
    public Optional<EditResult> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        return item instanceof PlaceItem.Road road && edit instanceof ItemEdit.Reshape drag
                ? Optional.of(EditResult.putting(
                        map,
                        road.along(Curves.dragged(road.path(), drag.from(), drag.to(), drag.radius()))
                                .withPin(true)))
                : Optional.empty();
    }

    @Override
    public MapDocument reroll(MapDocument map) {
        MapDocument drafted =
                withSecretsHidden(map, map.withItems(layer(), ConfiguredGenerator.draft(generators, layer(), map)));
        return TrailRepair.follow(map, drafted, new EditNeighbourhood(map, drafted));
    }

    /** Marks as secret each place of a secret type, such as a treasure, that the generator has just added. */
    private static MapDocument withSecretsHidden(MapDocument before, MapDocument map) {
        return map.with(map.featureInfo()
                .with(map.places().all(PlaceItem.Place.class).stream()
                        .filter(place -> place.type().traits().isSecret()
                                && !place.pinned()
                                && before.item(place.id()).isEmpty()
                                && !before.memory().isDormant(place.id()))
                        .map(place -> map.info(place.id()).withSecret(true))
                        .toList()));
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        return TrailRepair.follow(
                before, with(map, map.places().withItems(PlaceRepair.follow(before, map, near, road -> false))), near);
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        ConfiguredGenerator<PlaceGenerator> run = ConfiguredGenerator.of(generators, layer(), map);
        return TrailRepair.follow(
                before,
                withSecretsHidden(map, run.generator().refit(before, map, near, run.settings(), run.dice())),
                near);
    }

    private static EditResult founded(MapDocument map, PlaceEdit.AddPlace add) {
        PlaceItem.Place place = typed(map, map.freshId("place"), add.type(), add.at());
        MapDocument placed = map.with(place)
                .with(FeatureInfo.none(place.id())
                        .named(Objects.requireNonNullElse(add.name(), ""), add.name() != null)
                        .withNotes(Objects.requireNonNullElse(add.notes(), ""))
                        .withSecret(add.secret()));
        MapDocument linked = PlaceRepair.link(place, placed).map(placed::with).orElse(placed);
        return EditResult.of(
                add.name() == null
                        ? linked
                        : linked.with(Label.unplaced(place.id(), place.type().role(), add.name())),
                place.id());
    }

    private static EditResult drawn(MapDocument map, PlaceEdit.AddLandmark add) {
        MeasuredLine path = new MeasuredLine(Curves.smoothed(add.path(), 1.5, 0.7));
        PlaceItem.Place place = typed(map, map.freshId("place"), add.type(), path.at(path.length() / 2));
        return EditResult.putting(
                map, add.type().isLong() && path.length() > place.size() ? place.planned(List.of(path.line())) : place);
    }

    private static PlaceItem.Place typed(MapDocument map, ItemId id, PlaceType type, Point at) {
        TerrainSurvey terrain = new TerrainSurvey(
                map, Box.around(at, type.isLong() ? 80 * map.world().detail() : 20));
        SeededRandom random = id.random().keyed(at);
        return PlaceItem.Place.of(id, type, at, map.world())
                .planned(
                        type.isLong()
                                ? new LandmarkPlacer(terrain).plan(type, at, random)
                                : new IsletCamps(terrain, ConfiguredGenerator.settings(map, LayerId.PLACES))
                                        .plan(type, at, random))
                .withPin(true);
    }

    private static EditResult changed(MapDocument map, PlaceEdit.SetPlace set) {
        PlaceItem.Place old = place(map, set.id());
        PlaceType type = Objects.requireNonNullElse(set.type(), old.type());
        PlaceItem.Place base = type == old.type() ? old : typed(map, old.id(), type, old.at());
        String art = set.art() == null ? old.art() : set.art().isEmpty() ? null : set.art();
        if (art != null) CoverStage.checkArt(map, art);
        FeatureInfo info = map.info(old.id());
        // A name of the mapmaker's own takes the new type's lettering too, and is placed again for the new symbol.
        MapDocument relettered = map.labelOf(old.id())
                .filter(label ->
                        label.pinned() && type != old.type() && !map.locked().contains(LayerId.LABELS))
                .map(label ->
                        map.with(label.styled(type.role(), label.look()).placed(null, label.size(), label.spacing())))
                .orElse(map);
        return EditResult.of(
                relettered
                        .with(new PlaceItem.Place(
                                old.id(), type, old.at(), base.size(), base.plan(), art, true, old.look()))
                        .with(info.withNotes(Objects.requireNonNullElse(set.notes(), info.notes()))
                                .withSecret(Objects.requireNonNullElse(set.secret(), info.secret()))),
                old.id());
    }

    static PlaceItem.Place place(MapDocument map, ItemId id) {
        return map.places()
                .find(id, PlaceItem.Place.class)
                .orElseThrow(() -> new Refusal("The map has no place with the id '" + id + "'."));
    }

    private static MapDocument with(MapDocument map, ItemLayer<PlaceItem> layer) {
        return map.with(LayerId.PLACES, layer);
    }
}
