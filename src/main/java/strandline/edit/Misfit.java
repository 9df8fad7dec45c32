package strandline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.Kept;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.cover.Cover;
import strandline.document.furniture.Ornament;
import strandline.document.labels.Label;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.document.rivers.Water;
import strandline.edit.barriers.BarrierStage;
import strandline.generate.places.RoadBuilder;
import strandline.generate.rivers.Courses;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Lazy;
import strandline.geometry.RegionIndex;

/** An item that was kept, because it is pinned or locked, although the map has changed around it. */
public record Misfit(String id, String problem, Box bounds) {
    public static List<Misfit> of(MapDocument map) {
        List<Misfit> misfits = new ArrayList<>();
        Lazy<RegionIndex> land = new Lazy<>(() -> new RegionIndex(map.land()));
        BiConsumer<Item<?>, String> flag = (item, problem) ->
                misfits.add(new Misfit(item.id(), Handwork.nameOf(map, item) + " " + problem, item.bounds()));
        for (BarrierChain chain : map.barrierIslands().items()) {
            if (!chain.pinned() && !map.locked().contains(LayerId.BARRIER_ISLANDS)) continue;
            if (chain.islands().intersection(map.land()).area() > 0.1) {
                flag.accept(chain, "lies on land");
            } else if (land.get().gapToEdge(chain.course()) > BarrierStage.strayLimit(chain)) {
                flag.accept(chain, "is far from any shore");
            }
        }
        Lazy<RegionIndex> dry = new Lazy<>(() -> new RegionIndex(map.dryLand()));
        Kept kept = new Kept(map);
        Lazy<Courses> courses = new Lazy<>(() -> new Courses(map));
        for (LayerId layer : List.of(LayerId.RIVERS, LayerId.LAND_COVER, LayerId.PLACES)) {
            ItemLayer<?> items = (ItemLayer<?>) map.layer(layer);
            for (Item<?> item : items.items().stream()
                    .filter(each -> map.locked().contains(layer) || (!each.isSown() && kept.isTouched(each)))
                    .toList()) problem(item, map, dry, courses).ifPresent(problem -> flag.accept(item, problem));
        }
        for (Ornament piece : map.furniture().items())
            if (!piece.pinned() && piece.isDrawnIn(map.style()) && hidesADrawnShore(piece, map))
                flag.accept(piece, "has no clear water to move to, and hides a shore that you drew");
        for (Label label : map.labels().items()) {
            String feature = label.feature();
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

    private static boolean hidesADrawnShore(Ornament piece, MapDocument map) {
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
            Item<?> item, MapDocument map, Supplier<RegionIndex> dry, Supplier<Courses> courses) {
        if (!item.bounds().meets(map.world().extent())) return Optional.empty();
        if (item instanceof Site.Place place
                && place.type() != PlaceType.WRECK
                && place.type() != PlaceType.LAIR
                && !dry.get().contains(place.at())
                && map.barrierFaces().stream().noneMatch(sand -> sand.contains(place.at())))
            return Optional.of("is in the water");
        if (item instanceof Cover.Symbol symbol
                && symbol.art() == null
                && !dry.get().contains(symbol.at())) return Optional.of("is in the water");
        if (item instanceof Site.Road road && !road.sea() && !RoadBuilder.isPassable(road.path(), false, dry.get()))
            return Optional.of("runs through water");
        if (!(item instanceof Water.River river)) return Optional.empty();
        if (!courses.get().staysAshore(river.course())) return Optional.of("runs through open water");
        return courses.get().endsWell(river, map.rivers().all(Water.River.class))
                ? Optional.empty()
                : Optional.of("ends on dry land");
    }
}
