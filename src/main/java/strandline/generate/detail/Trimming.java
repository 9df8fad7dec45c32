package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Feature;
import strandline.document.Figure;
import strandline.document.Item;
import strandline.document.LayerId;
import strandline.document.Sheet;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.cover.Cover;
import strandline.document.places.Site;
import strandline.document.realms.Realm;
import strandline.document.rivers.Water;
import strandline.geometry.Box;
import strandline.geometry.Curves;
import strandline.geometry.Line;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;

/** Cuts what was worked out on the plane to the sheet, and brings it to the sheet's millimetres and sizes. */
final class Trimming {
    private static final double TOLERANCE_MM = 0.004;

    private final Enlargement view;
    private final Box inside;
    private final Motion motion;
    private final double unit;

    Trimming(Enlargement view) {
        this.view = view;
        inside = view.extent().grown(-2);
        motion = new Motion(Point.ZERO, Point.ZERO, 0, view.lens().stretch());
        unit = view.sheet().world().detail();
    }

    Region of(Region region) {
        return region.map(motion::apply);
    }

    List<Item<?>> of(List<Item<?>> items) {
        List<Item<?>> cut = new ArrayList<>();
        items.forEach(item -> cut.addAll(pieces(item)));
        Set<String> ends = cut.stream()
                .flatMap(item -> item instanceof Site.Road road ? road.ends().stream() : Stream.empty())
                .collect(Collectors.toSet());
        // A lesser feature that the frame would hide is not worth having.
        Box framed = view.extent()
                .grown(-(Sheet.OVERHANG_MM + view.sheet().sheet().neatline().minX()) / motion.scale());
        cut.removeIf(item -> item.bounds().isEmpty()
                || !(ends.contains(item.id())
                        || ((view.lens().isLesser(item.id())
                                        && !(item instanceof Landform form && form.isShape())
                                        && !(item.figure() instanceof Figure.Course))
                                ? item.figure().meets(framed)
                                : item.bounds().meets(inside))));
        // Of a line that leaves the sheet and comes back, the longest piece has the name, and the others are numbered.
        Map<String, List<Item<?>>> byId = cut.stream()
                .collect(Collectors.groupingBy(
                        item -> Feature.wholeOf(item.id()), LinkedHashMap::new, Collectors.toList()));
        List<Item<?>> all = new ArrayList<>();
        byId.forEach((id, pieces) -> {
            pieces.sort(Comparator.comparingDouble(piece -> piece.figure() instanceof Figure.Course course
                    ? -course.line().length()
                    : 0));
            for (int i = 0; i < pieces.size(); i++)
                all.add(sized(
                        renamed(pieces.get(i), i == 0 ? id : id + "/" + (i + 1)).moved(motion)));
        });
        return all;
    }

    private static Item<?> renamed(Item<?> item, String id) {
        return item.id().equals(id)
                ? item
                : item instanceof Site.Road road
                        ? new Site.Road(id, road.path(), road.sea(), road.from(), road.to(), false)
                        : item.withId(id);
    }

    private List<Line> runs(Line line) {
        return Curves.runs(Curves.densified(line, 1), inside::contains).stream()
                .filter(run -> run.length() > 2)
                .map(run -> Curves.simplified(run, TOLERANCE_MM))
                .toList();
    }

    private List<? extends Item<?>> pieces(Item<?> item) {
        Box extent = view.extent();
        if (item instanceof Water.River river) {
            Walk whole = new Walk(river.course());
            return runs(river.course()).stream()
                    .map(run -> new Water.River(
                            river.id(),
                            run,
                            river.width(whole.nearest(run.first()) / whole.length()),
                            river.width(whole.nearest(run.last()) / whole.length()),
                            false))
                    .toList();
        }
        if (item instanceof Site.Road road)
            return runs(road.path()).stream().map(road::along).toList();
        if (item instanceof Water.Tarn tarn)
            return List.of(new Water.Tarn(tarn.id(), tarn.water().clipped(extent), tarn.level(), false));
        if (item instanceof Cover.Stand stand)
            return List.of(
                    new Cover.Stand(stand.id(), stand.kind(), stand.area().clipped(extent)));
        if (item instanceof Cover.Tract tract)
            return List.of(tract.covering(tract.area().clipped(extent)));
        if (item instanceof Realm realm)
            return List.of(realm.claiming(realm.claim().clipped(extent).simplified(0.02)));
        if (item instanceof BarrierChain chain)
            return chain.islands().meets(Region.of(inside))
                    ? List.of(chain.withIslands(chain.islands().clipped(extent)))
                    : List.of();
        return List.of(item);
    }

    private Item<?> sized(Item<?> item) {
        if (item instanceof Water.River river) {
            DoubleUnaryOperator width = usual -> Scalars.clamp(
                    usual * unit * view.number(LayerId.RIVERS, "width", 1),
                    Water.River.MIN_WIDTH_MM,
                    Water.River.MAX_WIDTH_MM);
            return new Water.River(
                    river.id(),
                    river.course(),
                    river.sourceWidth() == Water.River.MIN_WIDTH_MM
                            ? river.sourceWidth()
                            : width.applyAsDouble(river.sourceWidth()),
                    width.applyAsDouble(river.mouthWidth()),
                    false);
        }
        return item instanceof Site.Place place
                ? place.resized(Scalars.clamp(place.size() * unit, Cover.Symbol.MIN_SIZE_MM, Cover.Symbol.MAX_SIZE_MM))
                        .orElseThrow()
                        .withPin(false)
                : item;
    }
}
