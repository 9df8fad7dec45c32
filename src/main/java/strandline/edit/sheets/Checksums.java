package strandline.edit.sheets;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightField;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.project.ProjectSheet;
import strandline.document.realms.Realm;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.style.AssetStore;

/** Checksums that are the same in every run, of items and of the ground that a detail draws from. */
final class Checksums {
    /** On the detail's paper. */
    private static final double TILE_MM = 20;

    private static final int MARGIN_TILES = 3;

    private final Point corner;
    private final double zoom;
    private final int columns;
    private final long[] sums;
    private final int recipes;

    /** Of the parent, square by square. Any change of the detail's recipes or paper changes them all. */
    Checksums(MapDocument parent, ProjectSheet detail) {
        Box region = Objects.requireNonNull(detail.parent()).region();
        MapDocument map = detail.map();
        corner = region.at(0, 0);
        zoom = detail.zoom();
        columns = (int) Math.ceil(map.sheet().width() / TILE_MM) + 2 * MARGIN_TILES;
        sums = new long[columns * ((int) Math.ceil(map.sheet().height() / TILE_MM) + 2 * MARGIN_TILES)];
        long common = SeededRandom.mix(
                0,
                parent.coastline().recipe().seed()
                        + map.detailTransform().orElseThrow().offset());
        for (LayerId layer : EnumSet.range(LayerId.COASTLINE, LayerId.REALMS))
            common = SeededRandom.mix(common, of(map.layer(layer).recipe()));
        recipes = Long.hashCode(common);
        Arrays.fill(sums, SeededRandom.mix(common, Math.round(1000 * zoom)));
        Box source = region.grown(MARGIN_TILES * TILE_MM / zoom);
        parent.land().near(source).rings().forEach(ring -> add(ring, 1));
        HeightField heights = parent.elevation().heights();
        Grid ground = heights.grid(heights.lattice().window(source));
        for (int i = 0; i < ground.lattice().size(); i++)
            add(ground.lattice().point(i), Float.floatToIntBits(ground.get(i)));
        parent.items()
                .filter(item -> item.bounds().meets(source)
                        && !(item instanceof FurniturePiece)
                        && !(item instanceof Label label && label.feature() != null))
                .forEach(item -> {
                    long traits = SeededRandom.mix(traits(item), parent.isSecret(item) ? 1 : 0);
                    lines(item).forEach(line -> add(line, traits));
                });
    }

    private static String of(LayerRecipe recipe) {
        return recipe.seed() + recipe.settings() + recipe.drawnOnly();
    }

    private void add(Line line, long traits) {
        Curves.densified(line, TILE_MM / zoom / 2).points().forEach(point -> add(point, traits));
    }

    private void add(Point point, long value) {
        Point at = point.minus(corner).rounded();
        int column = (int) Math.floor(at.x() * zoom / TILE_MM) + MARGIN_TILES;
        int row = (int) Math.floor(at.y() * zoom / TILE_MM) + MARGIN_TILES;
        if (column >= 0 && column < columns && row >= 0 && row < sums.length / columns)
            sums[row * columns + column] += SeededRandom.mix(value, at);
    }

    List<Integer> tiles() {
        return Arrays.stream(sums).mapToObj(Long::hashCode).toList();
    }

    /** Of what decides which lesser features there are. */
    int recipes() {
        return recipes;
    }

    /** The squares, on the detail's paper, that differ from earlier checksums. */
    List<Box> changedSince(List<Integer> earlier) {
        List<Integer> tiles = tiles();
        return IntStream.range(0, sums.length)
                .filter(i -> earlier.size() != sums.length || !earlier.get(i).equals(tiles.get(i)))
                .mapToObj(i -> new Box(0, 0, TILE_MM, TILE_MM)
                        .shifted(new Point(i % columns - MARGIN_TILES, Math.floorDiv(i, columns) - MARGIN_TILES)
                                .times(TILE_MM)))
                .toList();
    }

    /** Of all about an item but whether it is pinned. */
    static int of(Item<?> item) {
        long sum = traits(item);
        for (Line line : lines(item)) for (Point point : line.points()) sum = SeededRandom.mix(sum, point);
        return Long.hashCode(sum);
    }

    /** Of all that a small copy of a map would show. */
    static int of(MapDocument map) {
        long sum = SeededRandom.mix(
                map.land().rings().hashCode(),
                map.style().with(AssetStore.EMPTY).toString()
                        + map.featureInfo().entries()
                        + map.hidden()
                        + map.sheet().bounds());
        return Long.hashCode(map.items().mapToLong(Checksums::of).reduce(sum, SeededRandom::mix));
    }

    private static List<Line> lines(Item<?> item) {
        ItemShape shape = item.shape();
        if (item.bounds().isEmpty()) return List.of();
        if (item instanceof PlaceItem.Place place)
            return Stream.concat(Stream.of(Line.of(place.at())), place.plan().stream())
                    .toList();
        return shape instanceof ItemShape.Spot spot
                ? List.of(Line.of(spot.at()))
                : shape instanceof ItemShape.Course course
                        ? List.of(course.line())
                        : ((ItemShape.Area) shape).region().rings();
    }

    private static long traits(Item<?> item) {
        String more = item instanceof PlaceItem.Place place
                ? place.type().name() + place.art()
                : item instanceof Realm realm
                        ? realm.colour() + " " + realm.tint() + realm.culture()
                        : item instanceof Label label
                                ? label.text() + label.role() + label.look() + Math.round(1000 * label.size())
                                : item instanceof CoverItem.Symbol symbol
                                        ? symbol.kind().name() + symbol.art()
                                        : item instanceof PlaceItem.Road road
                                                ? road.ends().toString()
                                                : "";
        return SeededRandom.mix(Math.round(1000 * item.drawnWidth().orElse(0)), item.id() + more);
    }
}
