package strandline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.barriers.BarrierChain;
import strandline.document.cover.CoverItem;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.edit.barriers.BarrierStage;
import strandline.generate.places.RoadBuilder;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.Box;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.RegionIndex;

/** An item that was kept, because it is pinned or locked, although the map has changed around it. */
public record MisplacedItem(ItemId id, String problem, Box bounds) {
    public static List<MisplacedItem> of(MapDocument map) {
        List<MisplacedItem> misfits = new ArrayList<>();
        Lazy<RegionIndex> land = new Lazy<>(() -> new RegionIndex(map.land()));
        BiConsumer<Item<?>, String> flag = (item, problem) ->
                misfits.add(new MisplacedItem(item.id(), ListedEdit.nameOf(map, item) + " " + problem, item.bounds()));
        for (BarrierChain chain : map.barrierIslands().items()) {
            if (!chain.pinned() && !map.locked().contains(LayerId.BARRIER_ISLANDS)) continue;
            if (chain.islands().intersection(map.land()).area() > 0.1) {
                flag.accept(chain, "lies on land");
            } else if (land.get().gapToEdge(chain.course()) > BarrierStage.strayLimit(chain)) {
                flag.accept(chain, "is far from any shore");
            }
        }
        Lazy<RegionIndex> dry = new Lazy<>(() -> new RegionIndex(map.dryLand()));
        ProtectedItems protectedItems = new ProtectedItems(map);
        Lazy<RiverCourses> courses = new Lazy<>(() -> new RiverCourses(map));
        for (LayerId layer : List.of(LayerId.RIVERS, LayerId.LAND_COVER, LayerId.PLACES)) {
            ItemLayer<?> items = (ItemLayer<?>) map.layer(layer);
            for (Item<?> item : items.items().stream()
                    .filter(each ->
                            map.locked().contains(layer) || (!each.isScattered() && protectedItems.isTouched(each)))
                    .toList()) problem(item, map, dry, courses).ifPresent(problem -> flag.accept(item, problem));
        }
        for (FurniturePiece piece : map.furniture().items())
            if (!piece.pinned() && piece.isDrawnIn(map.style()) && hidesADrawnShore(piece, map))
                flag.accept(piece, "has no clear water to move to, and hides a shore that you drew");
        for (Label label : map.labels().items()) {
            ItemId feature = label.feature();
            Arc arc = label.arc();
            if (arc != null && !map.sheet().bounds().contains(arc.at())) {
                flag.accept(label, "is off the sheet");
            } else if (feature != null
                    && (label.pinned() || map.locked().contains(LayerId.LABELS))
                    && map.layerOf(feature).isEmpty()) {
                flag.accept(label, "names something that is gone");
            }
        }
        return misfits;
    }

    private static boolean hidesADrawnShore(FurniturePiece piece, MapDocument map) {
        return map.coastline().edits().stream()
                .filter(edit -> edit.bounds().meets(piece.bounds()))
                .flatMap(edit -> Stream.of(edit.land(), edit.water()))
                .map(drawn -> drawn.clipped(piece.bounds()).bounds())
                .filter(hidden -> !hidden.isEmpty())
                .anyMatch(hidden -> map.land().near(hidden).stretchesNear(hidden.grown(0.5)).stream()
                        .flatMap(shore -> shore.points().stream())
                        .anyMatch(hidden.grown(0.5).intersection(piece.bounds())::contains));
    }

    private static Optional<String> problem(
            Item<?> item, MapDocument map, Supplier<RegionIndex> dry, Supplier<RiverCourses> courses) {
        if (!item.bounds().meets(map.world().extent())) return Optional.empty();
        if (item instanceof PlaceItem.Place place
                && !place.type().traits().ground().allowsWater()
                && !dry.get().contains(place.at())
                && map.barrierFaces().stream().noneMatch(sand -> sand.contains(place.at())))
            return Optional.of("is in the water");
        if (item instanceof CoverItem.Symbol symbol
                && symbol.art() == null
                && !dry.get().contains(symbol.at())) return Optional.of("is in the water");
        if (item instanceof PlaceItem.Road road
                && !road.sea()
                && !RoadBuilder.isPassable(road.path(), false, dry.get())) return Optional.of("runs through water");
        if (!(item instanceof WaterItem.River river)) return Optional.empty();
        if (!courses.get().staysAshore(river.course())) return Optional.of("runs through open water");
        return courses.get().endsWell(river, map.rivers().all(WaterItem.River.class))
                ? Optional.empty()
                : Optional.of("ends on dry land");
    }
}
