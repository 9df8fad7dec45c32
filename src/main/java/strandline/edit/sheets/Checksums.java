package strandline.edit.sheets;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.Figure;
import strandline.document.Item;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProjectSheet;
import strandline.document.Recipe;
import strandline.document.cover.Cover;
import strandline.document.elevation.HeightField;
import strandline.document.furniture.Ornament;
import strandline.document.labels.Label;
import strandline.document.places.Site;
import strandline.document.realms.Realm;
import strandline.geometry.Box;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Grid;
import strandline.geometry.Line;
import strandline.geometry.Point;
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
        long common = Dice.mix(
                0, parent.coastline().recipe().seed() + map.lens().orElseThrow().offset());
        for (LayerId layer : EnumSet.range(LayerId.COASTLINE, LayerId.REALMS))
            common = Dice.mix(common, of(map.layer(layer).recipe()));
        recipes = Long.hashCode(common);
        Arrays.fill(sums, Dice.mix(common, Math.round(1000 * zoom)));
        Box source = region.grown(MARGIN_TILES * TILE_MM / zoom);
        parent.land().near(source).rings().forEach(ring -> add(ring, 1));
        HeightField heights = parent.elevation().heights();
        Grid ground = heights.grid(heights.lattice().window(source));
        for (int i = 0; i < ground.lattice().size(); i++)
            add(ground.lattice().point(i), Float.floatToIntBits(ground.get(i)));
        parent.items()
                .filter(item -> item.bounds().meets(source)
                        && !(item instanceof Ornament)
                        && !(item instanceof Label label && label.feature() != null))
                .forEach(item -> {
                    long traits = Dice.mix(traits(item), parent.isSecret(item) ? 1 : 0);
                    lines(item).forEach(line -> add(line, traits));
                });
    }

    private static String of(Recipe recipe) {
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
            sums[row * columns + column] += Dice.mix(value, at);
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
        for (Line line : lines(item)) for (Point point : line.points()) sum = Dice.mix(sum, point);
        return Long.hashCode(sum);
    }

    /** Of all that a small copy of a map would show. */
    static int of(MapDocument map) {
        long sum = Dice.mix(
                map.land().rings().hashCode(),
                map.style().with(AssetStore.EMPTY).toString()
                        + map.canon().entries()
                        + map.hidden()
                        + map.sheet().bounds());
        return Long.hashCode(map.items().mapToLong(Checksums::of).reduce(sum, Dice::mix));
    }

    private static List<Line> lines(Item<?> item) {
        Figure figure = item.figure();
        if (item.bounds().isEmpty()) return List.of();
        if (item instanceof Site.Place place)
            return Stream.concat(Stream.of(Line.of(place.at())), place.plan().stream())
                    .toList();
        return figure instanceof Figure.Spot spot
                ? List.of(Line.of(spot.at()))
                : figure instanceof Figure.Course course
                        ? List.of(course.line())
                        : ((Figure.Area) figure).region().rings();
    }

    private static long traits(Item<?> item) {
        String more = item instanceof Site.Place place
                ? place.type().name() + place.art()
                : item instanceof Realm realm
                        ? realm.colour() + " " + realm.tint() + realm.culture()
                        : item instanceof Label label
                                ? label.text() + label.role() + label.look() + Math.round(1000 * label.size())
                                : item instanceof Cover.Symbol symbol
                                        ? symbol.kind().name() + symbol.art()
                                        : item instanceof Site.Road road
                                                ? road.ends().toString()
                                                : "";
        return Dice.mix(Math.round(1000 * item.drawnWidth().orElse(0)), item.id() + more);
    }
}
