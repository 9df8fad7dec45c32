package strandline.io.export.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.places.PlaceItem;
import strandline.document.places.TravelTerrain;
import strandline.document.rivers.WaterItem;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.generate.furniture.PlayGrid;
import strandline.generate.travel.TravelTerrainGrid;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.export.TextTable;

/** Each numbered cell of the grid, with its terrain, rivers, roads and places. */
public final class HexKey {
    private static final int MOST_CELLS = 10_000;
    /** A kind of ground is named if it takes this share of a cell. */
    private static final double NAMED_SHARE = 0.25;

    private final MapDocument map;
    private final PlayGrid grid;

    private HexKey(MapDocument map) {
        this.map = map;
        grid = PlayGrid.orSquare(map);
    }

    public static void check(MapDocument map) {
        PlayGrid grid = PlayGrid.of(map)
                .orElseThrow(
                        () -> new Refusal("A hex key needs a grid; give one, as in --grid hex-pointy --cell 6mi."));
        if (map.sheet().width()
                        * map.sheet().height()
                        / (grid.pitch().x() * grid.pitch().y())
                > MOST_CELLS)
            throw new Refusal("A hex key can have at most " + MOST_CELLS + " cells; make them larger.");
    }

    /** The map with a number in each cell, since the key is no use without them. */
    public static MapDocument numbered(MapDocument map) {
        LayerRecipe recipe = map.furniture().recipe();
        Map<String, String> settings = new TreeMap<>(recipe.settings());
        settings.put(FurnitureGenerator.NUMBERS.name(), "yes");
        return map.with(
                LayerId.FURNITURE,
                map.furniture()
                        .withRecipe(new LayerRecipe(
                                recipe.generator(), recipe.seed(), settings, recipe.world(), recipe.drawnOnly())));
    }

    /** On {@code paper}, a cell of nothing but sea is left out. */
    public static TextTable of(MapDocument map, boolean paper) {
        return new HexKey(map).table(paper);
    }

    private TextTable table(boolean paper) {
        TravelTerrainGrid travelTerrainGrid = new TravelTerrainGrid(map);
        Map<PlayGrid.Cell, Set<String>> rivers = crossed(map.rivers().all(WaterItem.River.class), river -> "river");
        Map<PlayGrid.Cell, Set<String>> roads =
                crossed(map.places().all(PlaceItem.Road.class), road -> road.kindName(map));
        Map<PlayGrid.Cell, List<PlaceItem.Place>> places = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> map.sheet().neatline().contains(place.at()))
                .collect(Collectors.groupingBy(place -> grid.cellAt(place.at())));
        RegionIndex known = new RegionIndex(
                map.campaign().veiled()
                        ? Objects.requireNonNullElse(map.campaign().explored(), Region.EMPTY)
                        : Region.of(map.sheet().extent()));
        List<List<String>> rows = new ArrayList<>();
        for (PlayGrid.Cell cell : grid.cellsOn(map.sheet().neatline()).stream()
                .sorted(Comparator.comparingInt(PlayGrid.Cell::column))
                .toList()) {
            Lattice window = travelTerrainGrid.lattice().window(Box.of(grid.corners(cell)));
            boolean[] inside = RegionRasteriser.of(
                    Region.enclosedBy(Line.ring(grid.corners(cell)))
                            .clipped(map.sheet().neatline()),
                    window);
            List<TravelTerrain> nodes = IntStream.range(0, inside.length)
                    .filter(i -> inside[i] && known.contains(window.point(i)))
                    .mapToObj(i ->
                            travelTerrainGrid.at(travelTerrainGrid.lattice().index(window.point(i))))
                    .toList();
            List<PlaceItem.Place> here = places.getOrDefault(cell, List.of());
            if (here.isEmpty()
                    && nodes.size()
                            <= 0.1
                                    * IntStream.range(0, inside.length)
                                            .filter(i -> inside[i])
                                            .count()) continue;
            String terrain = terrain(nodes, grid.centre(cell));
            if (paper && terrain.equals("sea") && here.isEmpty() && !roads.containsKey(cell)) continue;
            rows.add(List.of(
                    cell.number(),
                    terrain,
                    String.join("; ", rivers.getOrDefault(cell, Set.of())),
                    String.join("; ", roads.getOrDefault(cell, Set.of())),
                    here.stream().map(this::described).collect(Collectors.joining("; ")),
                    here.stream()
                            .map(place -> Gazetteer.notes(map.info(place.id())))
                            .filter(notes -> !notes.isEmpty())
                            .collect(Collectors.joining("\n"))));
        }
        return new TextTable(
                "Hex key: " + map.title() + " (cells not listed are sea"
                        + (map.campaign().veiled() ? ", or unexplored)" : ")"),
                paper
                        ? List.of("Hex", "Terrain", "River", "Road", "Places", "Notes")
                        : List.of("hex", "terrain", "river", "road", "places", "notes"),
                List.of(7.5, 18.0, 17.0, 12.0, 22.0, 23.5),
                rows);
    }

    private String described(PlaceItem.Place place) {
        FeatureInfo info = map.info(place.id());
        return (info.plainName() + " (" + Keyword.of(place.type()) + (info.secret() ? ", secret)" : ")")).strip();
    }

    /** Its commonest kinds of ground, and whether it has a shore. */
    private String terrain(List<TravelTerrain> nodes, Point centre) {
        Map<TravelTerrain, Long> dry = nodes.stream()
                .filter(kind -> kind != TravelTerrain.SEA)
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
        long land = dry.values().stream().mapToLong(Long::longValue).sum();
        boolean lake = map.tarns().contains(centre)
                || map.land().near(Box.around(centre, 0)).faces().stream()
                        .anyMatch(face -> !map.campaign().veiled()
                                && Face.of(face.shell()).contains(centre)
                                && face.holes().stream()
                                        .anyMatch(hole -> hole.bounds().meets(Box.around(centre, grid.size() / 2))));
        if (land == 0) return lake ? "lake" : "sea";
        long most = Collections.max(dry.values());
        return dry.entrySet().stream()
                        .filter(kind -> kind.getValue() >= Math.min((double) most, NAMED_SHARE * land))
                        .sorted(Comparator.comparingLong(kind -> -kind.getValue()))
                        .map(kind -> kind.getKey() == TravelTerrain.OPEN ? "plain" : Keyword.of(kind.getKey()))
                        .collect(Collectors.joining(", "))
                + (land < nodes.size() ? (lake ? ", lake" : ", coast") : "");
    }

    /** By name, or else by kind. */
    private <T extends Item<?>> Map<PlayGrid.Cell, Set<String>> crossed(List<T> items, Function<T, String> kind) {
        Map<PlayGrid.Cell, Set<String>> named = new HashMap<>();
        Map<PlayGrid.Cell, Set<String>> cells = new HashMap<>();
        for (T item : items) {
            String name = map.info(item.id().whole()).plainName();
            for (Point point : Curves.resampled(
                            ((ItemShape.Course) item.shape()).line(), Math.min(0.5, grid.size() / 8))
                    .points())
                (name.isEmpty() ? cells : named)
                        .computeIfAbsent(grid.cellAt(point), cell -> new TreeSet<>())
                        .add(name.isEmpty() ? kind.apply(item) : name);
        }
        cells.putAll(named);
        return cells;
    }
}
