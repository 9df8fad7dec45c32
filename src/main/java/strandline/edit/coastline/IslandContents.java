package strandline.edit.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.elevation.ElevationLayer;
import strandline.document.labels.Label;
import strandline.edit.elevation.ElevationStage;
import strandline.geometry.Coverage;
import strandline.geometry.Face;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.RegionIndex;

/** What travels with an island or lake that is moved: its hills, its landforms and their names. */
final class IslandContents {
    private IslandContents() {}

    static MapDocument carried(MapDocument before, MapDocument edited, CoastGesture.TransformShape move) {
        Face shape = before.coastline().shapeAt(move.at()).orElseThrow();
        UnaryOperator<Point> forward = point -> move.moved(point, shape.bounds());
        MapDocument map = before.land().contains(move.at()) ? withHills(edited, shape, move) : edited;
        if (move.copy()) return map;
        RegionIndex outline = new RegionIndex(Face.of(shape.shell()).region());
        List<Landform> forms = new ArrayList<>();
        for (Landform form : map.coastline().landforms()) {
            boolean aboard = switch (form.kind()) {
                case SEA -> false;
                case ISLAND, LAKE ->
                    outline.contains(form.anchor())
                            && (shape.contains(form.anchor()) || form.kind() == Landform.Kind.LAKE);
                case CAPE -> outline.gapToEdge(form.anchor()) < 0.05;
                case BAY ->
                    form.water().rings().stream()
                            .anyMatch(ring -> outline.gapToEdge(ring) < 0.05
                                    && ring.length() < shape.shell().length());
            };
            forms.add(
                    aboard
                            ? form.anchoredAt(forward.apply(form.anchor()))
                                    .withWater(form.water().map(forward))
                            : form);
            Optional<Label> label = map.labelOf(form.id());
            if (aboard && label.isPresent())
                map = map.with(label.get().shifted(forward.apply(form.anchor()).minus(form.anchor())));
        }
        return map.with(map.coastline().withLandforms(forms));
    }

    private static MapDocument withHills(MapDocument map, Face shape, CoastGesture.TransformShape move) {
        ElevationLayer layer = map.elevation();
        Region moved = shape.region().map(point -> move.moved(point, shape.bounds()));
        Lattice window = layer.heights().lattice().window(moved.bounds());
        boolean[] inside = Coverage.of(moved, window);
        Point centre = move.moved(shape.bounds().centre(), shape.bounds());
        double turn = Math.toRadians(Objects.requireNonNullElse(move.turn(), 0.0));
        double scale = Objects.requireNonNullElse(move.scale(), 1.0);
        Grid source = layer.heights().grid();
        Grid draft = layer.unedited().grid(window);
        Grid patch = Grid.of(
                window,
                (i, x, y) -> !inside[i]
                        ? draft.get(i)
                        : Math.max(
                                Math.max(draft.get(i), 1),
                                source.at(new Point(x, y)
                                        .minus(centre)
                                        .turned(-turn)
                                        .times(1 / scale)
                                        .plus(shape.bounds().centre()))));
        MapDocument loaded = map.with(
                new ElevationLayer(layer.recipe(), layer.unedited().with(patch), layer.edits(), layer.heights()));
        return ElevationStage.settled(loaded, moved.bounds());
    }
}
