package strandline.edit.rivers;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import strandline.document.Item;
import strandline.document.ItemEdit;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.elevation.HeightField;
import strandline.document.rivers.RiverEdit;
import strandline.document.rivers.Water;
import strandline.edit.Drafter;
import strandline.edit.EditRegistry;
import strandline.edit.LayerStage;
import strandline.generate.Neighbourhood;
import strandline.generate.rivers.Courses;
import strandline.generate.rivers.RainRivers;
import strandline.generate.rivers.RiverRefit;
import strandline.generate.rivers.RiverRepair;
import strandline.geometry.Curves;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Walk;

/** The rivers and tarns, and drawing and reshaping rivers by hand. */
public final class RiverStage implements LayerStage {
    private static final double SHORTEST_MM = 2;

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
    public Optional<MapDocument> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        return item instanceof Water.River river && edit instanceof ItemEdit.Reshape drag
                ? Optional.of(
                        reshape(map, river, Curves.dragged(river.course(), drag.from(), drag.to(), drag.radius())))
                : Optional.empty();
    }

    @Override
    public MapDocument regenerate(MapDocument map) {
        MapDocument given = map.withItems(layer(), RiverRefit.kept(map));
        return given.withItems(layer(), Drafter.draft(GENERATORS, layer(), given));
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, Neighbourhood near) {
        Drafter<RainRivers> run = Drafter.of(GENERATORS, layer(), map);
        return new RiverRefit(run.generator(), run.settings(), run.dice()).refit(before, map, near);
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, Neighbourhood near) {
        return RiverRepair.follow(before, map, near, Drafter.dice(map, layer()));
    }

    private static MapDocument added(MapDocument map, RiverEdit.AddRiver add) {
        if (add.path().length() < SHORTEST_MM) return map;
        HeightField heights = map.elevation().heights();
        Line drawn = Curves.smoothed(add.path(), 0.5, 0.25);
        Line downhill = heights.at(drawn.first()) >= heights.at(drawn.last()) ? drawn : drawn.reversed();
        Line course = settled(map, downhill, map.rivers().all(Water.River.class));
        double width = Objects.requireNonNullElse(add.width(), Math.min(1.1, 0.25 + 0.006 * course.length()));
        return with(
                map,
                map.rivers()
                        .with(new Water.River(map.freshId("river"), course, Water.River.MIN_WIDTH_MM, width, true)));
    }

    private static MapDocument reshape(MapDocument map, Water.River river, Line bent) {
        Point mouth = river.course().last();
        List<Water.River> trunks = map.rivers().all(Water.River.class).stream()
                .filter(other -> !other.equals(river) && new Walk(other.course()).gapTo(mouth) < Courses.TOUCH_MM)
                .toList();
        return with(
                map, map.rivers().with(river.along(settled(map, bent, trunks)).withPin(true)));
    }

    private static Line settled(MapDocument map, Line line, List<Water.River> others) {
        return new Courses(map)
                .settled(line, others)
                .map(course -> Curves.simplified(course, 0.004))
                .filter(course -> course.length() > 0.5)
                .orElseThrow(() -> new Refusal("A river must run over land."));
    }

    private static MapDocument with(MapDocument map, ItemLayer<Water> layer) {
        return map.with(LayerId.RIVERS, layer);
    }
}
