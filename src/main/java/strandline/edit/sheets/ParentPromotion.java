package strandline.edit.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.edit.EditResult;
import strandline.edit.MapEditor;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** What a detail can hand to its parent: a place, and corrections of the coast. */
public record ParentPromotion(MapEditor mapEditor) {
    /** The id of the one coast edit that stands for all that has been carried up. It keeps that shore exact on the detail. */
    private static final ItemId CARRIED = new ItemId("carried");

    private static final double VERGE_MM = 3;

    /** Whether the detail has corrections of the coast that its parent lacks. */
    public static boolean hasCorrections(MapDocument detail) {
        return detail.isDetail()
                && detail.coastline().edits().stream()
                        .anyMatch(edit ->
                                !edit.id().equals(CARRIED) && !(edit.gesture() instanceof CoastGesture.LockArea));
    }

    private static ProjectSheet parent(Project project) {
        return project.parentOf(project.sheet())
                .orElseThrow(() -> new Refusal("The sheet '" + project.sheet().name() + "' has no parent."));
    }

    private static Motion toParent(ProjectSheet detail) {
        return new Motion(
                Point.ZERO, Objects.requireNonNull(detail.parent()).region().at(0, 0), 0, 1 / detail.zoom());
    }

    Project shown(Project project, ItemId id) {
        ProjectSheet parent = parent(project);
        MapDocument detail = project.map();
        ItemId feature = detail.labels().find(id).map(Label::feature).orElse(id);
        PlaceItem.Place place = detail.places()
                .find(feature, PlaceItem.Place.class)
                .orElseThrow(() -> new Refusal("The sheet has no place with the id '" + id + "'."));
        MapDocument map = parent.map().requireUnlocked(LayerId.PLACES);
        if (map.item(feature).isPresent()) throw new Refusal("That place is on '" + parent.name() + "' already.");
        Point at = toParent(project.sheet()).apply(place.at());
        // The parent's coarser shore may pass on the other side of it.
        RegionIndex land = new RegionIndex(map.dryLand());
        Point dry = land.contains(at) || !detail.land().contains(place.at())
                ? at
                : land.nearestEdge(at)
                        .map(edge -> edge.plus(edge.minus(at).unit().times(0.2)))
                        .filter(edge -> edge.distance(at) < 1.5)
                        .orElse(at);
        PlaceItem.Place small = PlaceItem.Place.of(feature, place.type(), dry, map.world())
                .planned(
                        place.type().isLong()
                                ? place.moved(toParent(project.sheet())).plan()
                                : List.of())
                .withPin(true);
        MapDocument restored = map.with(LayerId.PLACES, map.places().undeleting(Set.of(feature)));
        return project.with(detail.with(place.withPin(true)))
                .on(parent.id())
                .with(mapEditor.byHand(
                        map,
                        EditResult.of(
                                restored.with(new PlaceItem.Place(
                                                feature,
                                                small.type(),
                                                small.at(),
                                                small.size(),
                                                small.plan(),
                                                place.art(),
                                                true,
                                                place.look()))
                                        .with(detail.info(feature)),
                                feature)))
                .on(project.focus());
    }

    Project carried(Project project) {
        ProjectSheet parent = parent(project);
        MapDocument detail = project.map();
        if (!hasCorrections(detail))
            throw new Refusal("The sheet '" + project.sheet().name() + "' has no coast corrections to carry up.");
        CoastLayer coast = detail.coastline();
        Motion up = toParent(project.sheet());
        double zoom = project.sheet().zoom();
        Region changed = coast.land()
                .minus(coast.unedited())
                .union(coast.unedited().minus(coast.land()))
                .withoutSpecks(0.2)
                .simplified(0.1);
        // A little more than was changed, since the parent's shore is not quite the one that was corrected.
        Region zone = changed.buffered(VERGE_MM + 0.4 * zoom)
                .clipped(detail.sheet().extent().grown(-1));
        Region land = zone.intersection(coast.land());
        Region water = zone.minus(coast.land());
        List<Edit> edits = new ArrayList<>();
        Stream.of(true, false)
                .map(wet -> new CoastGesture.PasteShape(
                        (wet ? water : land)
                                .without(ring -> Math.abs(ring.signedArea()) < 0.3 * zoom * zoom)
                                .map(up::apply),
                        wet))
                .filter(paste -> !paste.shape().isEmpty())
                .forEach(edits::add);
        MapDocument corrected = edits.isEmpty()
                ? parent.map()
                : mapEditor.apply(expecting(parent.map(), detail, zone, up), new MapEdit.Batch(edits));
        List<CoastEdit> kept = new ArrayList<>(coast.edits().stream()
                .filter(edit -> edit.gesture() instanceof CoastGesture.LockArea)
                .toList());
        if (!zone.isEmpty())
            kept.add(
                    0,
                    new CoastEdit(
                            CARRIED,
                            new CoastGesture.PasteShape(land.isEmpty() ? water : land, land.isEmpty()),
                            land,
                            water,
                            null));
        MapDocument own = detail.with(
                        new CoastLayer(coast.recipe(), coast.unedited(), kept, coast.land(), coast.landforms()))
                .with(detail.memory()
                        .withEditRecords(detail.memory().editRecords().stream()
                                .filter(entry -> entry.edits().stream()
                                        .noneMatch(id -> id.kind().equals("coast")))
                                .toList()));
        return project.with(own).on(parent.id()).with(corrected).on(project.focus());
    }

    /**
     * The parent with the detail's own islands and lakes in a zone as dormant items. Each comes to life when its ground arrives, and
     * so is one feature, with one id and one name, on both sheets.
     */
    private static MapDocument expecting(MapDocument parent, MapDocument detail, Region zone, Motion up) {
        Set<ItemId> known = parent.knownIds();
        List<Landform> shapes = detail.coastline().landforms().stream()
                .filter(form -> form.isShape() && !known.contains(form.id()) && zone.contains(form.anchor()))
                .map(form -> form.moved(up))
                .toList();
        return parent.with(parent.memory().makingDormant(shapes, DormantItem.Cause.GROUND))
                .with(parent.featureInfo()
                        .with(shapes.stream()
                                .map(form -> detail.info(form.id()))
                                .toList()));
    }
}
