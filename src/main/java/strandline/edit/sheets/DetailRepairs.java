package strandline.edit.sheets;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.memory.DormantItem;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.DetailTransform;
import strandline.edit.MapEditor;
import strandline.generate.rivers.RiverCourses;

/** The repairs that a detail needs once it has taken its parent's changes. */
record DetailRepairs(MapEditor mapEditor) {
    /** Leads the minor rivers and tracks that stayed to the new shore and the new rivers. The parent's are left as given. */
    MapDocument withMinorFeaturesJoined(MapDocument before, MapDocument map, Set<ItemId> given) {
        DetailTransform transform = map.detailTransform().orElseThrow();
        List<LayerId> layers = List.of(LayerId.RIVERS, LayerId.PLACES);
        List<Item<?>> inherited = map.items()
                .filter(item ->
                        layers.contains(item.layer()) && given.contains(item.id()) && !transform.isMinor(item.id()))
                .toList();
        Set<ItemId> ids = inherited.stream().map(Item::id).collect(Collectors.toSet());
        // The new heights have valleys for other brooks, which must not turn the old ones aside.
        MapDocument result =
                mapEditor.followed(before.with(map.elevation()), map, layers).withAll(inherited);
        RiverCourses courses = new RiverCourses(result);
        List<WaterItem.River> rivers = result.rivers().all(WaterItem.River.class);
        ProtectedItems protectedItems = new ProtectedItems(result);
        List<WaterItem.River> lost = rivers.stream()
                .filter(river -> transform.isMinor(river.id())
                        && !protectedItems.holds(river)
                        && map.sheet().neatline().contains(river.course().last())
                        && !courses.endsWell(river, rivers))
                .toList();
        result = result.makingDormant(lost, DormantItem.Cause.SURPLUS);
        return result.with(result.memory().forgettingItems(item -> ids.contains(item.id())));
    }

    /** As if the sheet's own strokes had just been made on what it has inherited. */
    MapDocument afterItsOwnStrokes(MapDocument map) {
        if (map.coastline().edits().isEmpty() && map.elevation().edits().isEmpty()) return map;
        CoastLayer coast = map.coastline();
        MapDocument bare = map.with(
                        new CoastLayer(coast.recipe(), null, List.of(), coast.unedited(), coast.landforms()))
                .with(new ElevationLayer(
                        map.elevation().recipe(),
                        null,
                        List.of(),
                        map.elevation().unedited()));
        return mapEditor.followed(
                bare, map, List.of(LayerId.COASTLINE, LayerId.BARRIER_ISLANDS, LayerId.RIVERS, LayerId.PLACES));
    }
}
