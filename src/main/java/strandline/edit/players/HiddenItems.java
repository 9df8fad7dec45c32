package strandline.edit.players;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.drawings.DrawingGroup;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.LabelRole;

/** Finds the secret items of a map, and the items that would give them away. */
public final class HiddenItems {
    /** A road that ends this near to a secret place leads to it. */
    private static final double ROAD_END_MM = 2;

    private HiddenItems() {}

    /** The ids of all that players do not see. A secret island or lake keeps only its name from them. */
    public static Set<ItemId> of(MapDocument map) {
        List<Item<?>> secret = map.items()
                .filter(item ->
                        !item.isScattered() && map.isSecret(item) && !(item instanceof Landform form && form.isShape()))
                .toList();
        Set<ItemId> hidden = secret.stream().map(Item::id).collect(Collectors.toCollection(HashSet::new));
        hidden.addAll(DrawingGroup.hiddenDrawings(map));
        for (PlaceItem.Road road : map.places().all(PlaceItem.Road.class)) {
            if (road.ends().stream().anyMatch(hidden::contains)
                    || secret.stream()
                            .anyMatch(item -> item instanceof PlaceItem.Place place
                                    && Math.min(
                                                    place.at()
                                                            .distance(
                                                                    road.path().first()),
                                                    place.at()
                                                            .distance(
                                                                    road.path().last()))
                                            < ROAD_END_MM)) hidden.add(road.id());
        }
        map.places().all(PlaceItem.Trail.class).stream()
                .filter(trail -> trail.stops().stream().anyMatch(hidden::contains))
                .forEach(trail -> hidden.add(trail.id()));
        // So would a track point to the road that it joined.
        List<MeasuredLine> withheld = map.places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea() && hidden.contains(road.id()))
                .map(road -> new MeasuredLine(road.path()))
                .toList();
        for (PlaceItem.Road road : map.places().all(PlaceItem.Road.class))
            if (map.isDetail()
                    && !road.pinned()
                    && road.to() == null
                    && withheld.stream().anyMatch(way -> way.gapTo(road.path().last()) < ROAD_END_MM / 2))
                hidden.add(road.id());
        // A stream that ended on nothing would point to the river that it feeds.
        Deque<WaterItem.River> rivers = new ArrayDeque<>(map.rivers().all(WaterItem.River.class).stream()
                .filter(secret::contains)
                .toList());
        while (!rivers.isEmpty()) {
            WaterItem.River trunk = rivers.remove();
            map.rivers().all(WaterItem.River.class).stream()
                    .filter(river -> (RiverCourses.joins(river, trunk) || RiverCourses.leaves(river, trunk))
                            && hidden.add(river.id()))
                    .forEach(rivers::add);
        }
        SecretNames secretNames = SecretNames.of(map);
        for (Label label : map.labels().items()) {
            // A copy made before the name was secret, or a title or another name that speaks of it.
            if (secretNames.occurIn(label.name())
                    || hidden.contains(label.featureOrNone().withoutRoadSign())) hidden.add(label.id());
            if (hidden.contains(label.id()) && isTitle(label, map)) hidden.add(label.featureOrNone());
        }
        return hidden;
    }

    /** Whether a label is the sheet's title or an inset's caption. Its frame is hidden with it. */
    static boolean isTitle(Label label, MapDocument map) {
        return label.role() == LabelRole.TITLE
                || map.furniture().find(label.featureOrNone()).isPresent();
    }
}
