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
import strandline.common.Scalars;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.Clip;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Cuts what was worked out on the plane to the sheet, and brings it to the sheet's millimetres and sizes. */
final class DetailClipper implements Clip {
    private static final double TOLERANCE_MM = 0.004;

    private final DetailEnlargement view;
    private final Box inside;
    private final Motion motion;
    private final double unit;

    DetailClipper(DetailEnlargement view) {
        this.view = view;
        inside = view.extent().grown(-2);
        motion = Motion.scaling(view.transform().stretch());
        unit = view.sheet().world().detail();
    }

    Region of(Region region) {
        return region.map(motion::apply);
    }

    List<Item<?>> of(List<Item<?>> items) {
        List<Item<?>> cut = new ArrayList<>();
        items.forEach(item -> cut.addAll(item.clipped(this)));
        Set<ItemId> ends = cut.stream()
                .flatMap(item -> item instanceof PlaceItem.Road road ? road.ends().stream() : Stream.empty())
                .collect(Collectors.toSet());
        // A minor feature that the frame would hide is not worth having.
        Box framed = view.extent()
                .grown(-(Sheet.OVERHANG_MM + view.sheet().sheet().neatline().minX()) / motion.scale());
        cut.removeIf(item -> item.bounds().isEmpty()
                || !(ends.contains(item.id())
                        || ((view.transform().isMinor(item.id())
                                        && !(item instanceof Landform form && form.isShape())
                                        && !(item.shape() instanceof ItemShape.Course))
                                ? item.shape().meets(framed)
                                : item.bounds().meets(inside))));
        // Of a line that leaves the sheet and comes back, the longest piece has the name, and the others are numbered.
        Map<ItemId, List<Item<?>>> byId = cut.stream()
                .collect(Collectors.groupingBy(item -> item.id().whole(), LinkedHashMap::new, Collectors.toList()));
        List<Item<?>> all = new ArrayList<>();
        byId.forEach((id, pieces) -> {
            pieces.sort(Comparator.comparingDouble(piece -> piece.shape() instanceof ItemShape.Course course
                    ? -course.line().length()
                    : 0));
            for (int i = 0; i < pieces.size(); i++)
                all.add(sized((i == 0 ? pieces.get(0) : pieces.get(i).asPiece(id.part(i + 1))).moved(motion)));
        });
        return all;
    }

    @Override
    public List<Line> runsOf(Line line) {
        return Curves.runs(Curves.densified(line, 1), inside::contains).stream()
                .filter(run -> run.length() > 2)
                .map(run -> Curves.simplified(run, TOLERANCE_MM))
                .toList();
    }

    @Override
    public Region partOf(Region region) {
        return region.clipped(view.extent());
    }

    /** What stands off the sheet is dropped later, once it is known where roads lead. */
    @Override
    public boolean keeps(Item<?> item, Point at) {
        return true;
    }

    @Override
    public boolean keepsLinkTo(ItemId place, boolean reached) {
        return true;
    }

    private Item<?> sized(Item<?> item) {
        if (item instanceof Realm realm) return realm.claiming(realm.claim().simplified(0.02));
        if (item instanceof WaterItem.River river) {
            DoubleUnaryOperator width = usual -> Scalars.clamp(
                    usual * unit * view.number(LayerId.RIVERS, "width", 1),
                    WaterItem.River.MIN_WIDTH_MM,
                    WaterItem.River.MAX_WIDTH_MM);
            return new WaterItem.River(
                    river.id(),
                    river.course(),
                    river.sourceWidth() == WaterItem.River.MIN_WIDTH_MM
                            ? river.sourceWidth()
                            : width.applyAsDouble(river.sourceWidth()),
                    width.applyAsDouble(river.mouthWidth()),
                    false);
        }
        return item instanceof PlaceItem.Place place
                ? place.resized(CoverItem.Symbol.allowed(place.size() * unit))
                        .orElseThrow()
                        .withPin(false)
                : item;
    }
}
