package strandline.edit.rivers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.ItemEdit;
import strandline.document.rivers.RiverEdit;
import strandline.document.rivers.WaterItem;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.ItemEditor;
import strandline.edit.LayerStage;
import strandline.edit.coastline.CoastStage;
import strandline.edit.elevation.ElevationStage;
import strandline.generate.EditNeighbourhood;
import strandline.generate.rivers.Meanders;
import strandline.generate.rivers.RainRivers;
import strandline.generate.rivers.RiverCourses;
import strandline.generate.rivers.RiverRefit;
import strandline.generate.rivers.RiverRepair;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;

/** The rivers and tarns, and drawing and reshaping rivers by hand. */
public final class RiverStage implements LayerStage {
    private static final double SHORTEST_MM = 2;
    private static final double REACH_MM = 4;

    private static final List<RainRivers> GENERATORS = List.of(new RainRivers());

    @Override
    public LayerId layer() {
        return LayerId.RIVERS;
    }

    @Override
    public List<RainRivers> generators() {
        return GENERATORS;
    }

    @Override
    public boolean runsBesideThePrevious() {
        return true;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(RiverEdit.AddRiver.class, RiverStage::added);
    }

    @Override
    public Optional<EditResult> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        if (item instanceof WaterItem.Tarn tarn) return CoastStage.asLake(map, tarn, edit);
        WaterItem.River river = (WaterItem.River) item;
        if (edit instanceof ItemEdit.Reshape drag)
            return Optional.of(withItsValley(
                    reshape(map, river, Curves.dragged(river.course(), drag.from(), drag.to(), drag.radius())),
                    river.id()));
        if (edit instanceof ItemEdit.Move move)
            return Optional.of(withItsValley(ItemEditor.moved(map, river, move.by()), river.id()));
        return edit instanceof ItemEdit.Delete
                ? Optional.of(withItsValley(ItemEditor.deleted(map, river), river.id()))
                : Optional.empty();
    }

    /** A river that has a valley of its own takes it along. */
    private static EditResult withItsValley(EditResult result, ItemId id) {
        return result.alongWith(map -> map.elevation().edits().stream()
                        .noneMatch(edit -> edit.id().equals(id.valley()))
                ? map
                : ElevationStage.withValley(
                        map, id, map.rivers().find(id, WaterItem.River.class).map(WaterItem.River::course)));
    }

    @Override
    public MapDocument reroll(MapDocument map) {
        MapDocument given = map.withItems(layer(), RiverRefit.kept(map));
        return given.withItems(layer(), ConfiguredGenerator.draft(GENERATORS, layer(), given));
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        ConfiguredGenerator<RainRivers> run = ConfiguredGenerator.of(GENERATORS, layer(), map);
        return new RiverRefit(run.generator(), run.settings(), run.dice()).refit(before, map, near);
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        return RiverRepair.follow(before, map, near, ConfiguredGenerator.dice(map, layer()));
    }

    private static EditResult added(MapDocument map, RiverEdit.AddRiver add) {
        if (add.path().length() < SHORTEST_MM) return EditResult.unlisted(map);
        List<WaterItem.River> others = map.rivers().all(WaterItem.River.class);
        Line drawn = Curves.smoothed(add.path(), 0.5, 0.25);
        Line downhill = runsDownhill(drawn, map, add.exact()) ? drawn : drawn.reversed();
        Line wound = add.exact()
                ? downhill
                : Meanders.of(
                        reaching(downhill, map),
                        map,
                        ConfiguredGenerator.dice(map, LayerId.RIVERS)
                                .keyed(drawn.last().minus(drawn.first())));
        // A lake on the way parts it into the river that feeds the lake and the one that drains it.
        List<Line> parts = add.exact() ? List.of() : new RiverCourses(map).throughLakes(wound);
        MapDocument result = map;
        List<ItemId> rivers = new ArrayList<>();
        double upstream = 0;
        for (Line part : parts.size() > 1 ? parts : List.of(wound)) {
            Line course = settled(map, part, others);
            double head = upstream == 0 ? WaterItem.River.MIN_WIDTH_MM : width(upstream, add);
            upstream += course.length();
            ItemId id = result.freshId("river");
            rivers.add(id);
            result = result.with(new WaterItem.River(id, course, head, width(upstream, add), true));
            if (!add.exact()) result = ElevationStage.withValley(result, id, Optional.of(course));
        }
        return new EditResult(result, rivers);
    }

    private static double width(double length, RiverEdit.AddRiver add) {
        return Objects.requireNonNullElse(
                add.width(), add.exact() ? Math.min(1.1, 0.25 + 0.006 * length) : Math.min(1.6, 0.3 + 0.008 * length));
    }

    /** What an end of a stroke lies at. Water runs from an earlier one to a later. */
    private enum StrokeEnd {
        GROUND,
        LAKE,
        RIVER,
        SEA
    }

    /** On flat ground the heights say little, and an end at the water's edge or on a river is the mouth. */
    private static boolean runsDownhill(Line stroke, MapDocument map, boolean exact) {
        StrokeEnd first = exact ? StrokeEnd.GROUND : endAt(stroke.first(), map);
        StrokeEnd last = exact ? StrokeEnd.GROUND : endAt(stroke.last(), map);
        if (first != StrokeEnd.GROUND || last != StrokeEnd.GROUND) return first.compareTo(last) <= 0;
        return map.elevation().heights().at(stroke.first())
                >= map.elevation().heights().at(stroke.last());
    }

    private static StrokeEnd endAt(Point end, MapDocument map) {
        if (map.land().contains(end) && new RegionIndex(map.land()).gapToEdge(end) >= REACH_MM)
            return nearestRiver(end, map).isPresent() ? StrokeEnd.RIVER : StrokeEnd.GROUND;
        boolean inland = map.land().faces().stream()
                .anyMatch(face ->
                        Face.of(face.shell()).contains(end) && new MeasuredLine(face.shell()).gapTo(end) > REACH_MM);
        return inland ? StrokeEnd.LAKE : StrokeEnd.SEA;
    }

    private static Optional<Point> nearestRiver(Point at, MapDocument map) {
        return map.rivers().all(WaterItem.River.class).stream()
                .map(river -> new MeasuredLine(river.course()))
                .map(measured -> measured.at(measured.nearest(at)))
                .filter(point -> point.distance(at) < REACH_MM)
                .min(Comparator.comparingDouble(at::distance));
    }

    /** A stroke that stops just short of a river or a shore was meant to reach it. */
    private static Line reaching(Line stroke, MapDocument map) {
        Point end = stroke.last();
        List<Point> points = stroke.points();
        if (map.land().contains(end))
            nearestRiver(end, map)
                    .or(() -> new RegionIndex(map.land())
                            .nearestEdge(end)
                            .filter(shore -> shore.distance(end) < REACH_MM))
                    .ifPresent(goal -> points.add(goal.plus(goal.minus(end).unit())));
        return Line.of(points);
    }

    private static EditResult reshape(MapDocument map, WaterItem.River river, Line bent) {
        Point mouth = river.course().last();
        List<WaterItem.River> trunks = map.rivers().all(WaterItem.River.class).stream()
                .filter(other ->
                        !other.equals(river) && new MeasuredLine(other.course()).gapTo(mouth) < RiverCourses.TOUCH_MM)
                .toList();
        return EditResult.putting(map, river.along(settled(map, bent, trunks)).withPin(true));
    }

    private static Line settled(MapDocument map, Line line, List<WaterItem.River> others) {
        return new RiverCourses(map)
                .settled(line, others)
                .map(course -> Curves.simplified(course, 0.004))
                .filter(course -> course.length() > 0.5)
                .orElseThrow(() -> new Refusal("A river must run over land."));
    }
}
