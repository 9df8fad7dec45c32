package strandline.edit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.Layer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.geometry.Box;

/** One entry in the list of a layer's hand edits; {@code remove-edit} takes it back by its id. */
public record ListedEdit(ItemId id, String title, Box bounds) {
    /** As they are shown: an action on many things is one entry. */
    public static List<ListedEdit> of(MapDocument map, LayerId id) {
        Map<ItemId, ItemId> leaders = new HashMap<>();
        map.memory()
                .editRecords()
                .forEach(entry -> entry.edits()
                        .forEach(edit -> leaders.put(edit, entry.edits().get(0))));
        return each(map, id).stream()
                .collect(Collectors.groupingBy(
                        entry -> leaders.getOrDefault(entry.id(), entry.id()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.size() == 1
                        ? group.get(0)
                        : new ListedEdit(
                                group.get(0).id(),
                                group.get(0).title() + " and " + (group.size() - 1) + " more",
                                group.stream().map(ListedEdit::bounds).reduce(Box.EMPTY, Box::union)))
                .toList();
    }

    public static List<ListedEdit> each(MapDocument map, LayerId id) {
        Layer layer = map.layer(id);
        if (layer instanceof CoastLayer coast)
            return Stream.concat(
                            coast.edits().stream()
                                    .map(edit -> new ListedEdit(
                                            edit.id(), edit.gesture().title(), edit.bounds())),
                            pinned(map, layer))
                    .toList();
        if (layer instanceof ElevationLayer heights)
            return heights.edits().stream()
                    .filter(edit -> !edit.belongsToARiver())
                    .map(edit -> new ListedEdit(
                            edit.id(), edit.gesture().title(), edit.gesture().bounds()))
                    .toList();
        return Stream.concat(
                        pinned(map, layer),
                        ((ItemLayer<?>) layer)
                                .deleted().stream()
                                        .map(item -> new ListedEdit(
                                                item.id(), "Deleted " + nameOf(map, item), item.bounds())))
                .toList();
    }

    private static Stream<ListedEdit> pinned(MapDocument map, Layer layer) {
        return layer.items().stream()
                .filter(Item::pinned)
                .map(item -> new ListedEdit(
                        item.id(), (item.id().isByHand() ? "Added " : "Changed ") + nameOf(map, item), item.bounds()));
    }

    static String nameOf(MapDocument map, Item<?> item) {
        String name = map.info(item.id()).plainName();
        return name.isEmpty() ? item.noun() : name;
    }

    /** The id for a new stroke, which comes after all those given. */
    public static ItemId nextId(String kind, Stream<ItemId> ids) {
        return ItemId.byHand(
                kind,
                0,
                ids.filter(id -> id.kind().equals(kind))
                                .mapToInt(ItemId::handNumber)
                                .max()
                                .orElse(0)
                        + 1);
    }
}
