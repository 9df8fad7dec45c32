package strandline.generate.furniture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.document.memory.DormantItem;
import strandline.document.places.PlaceItem;
import strandline.document.sheet.PaperSizes;
import strandline.generate.EditNeighbourhood;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.Box;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Region;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/**
 * Finds room for the cartouche, compass, scale bar and legend, and declares the frame's and the grid's settings. The
 * sheet is scored for clutter: places and pinned names count most, then shores, rivers and roads, then plain land. Each
 * piece in turn tries a grid of positions at a few sizes and takes the cheapest, preferring to cover nothing, stay
 * large and sit near a corner. New pieces keep inside the frame and off each other. One that is insisted on may cover
 * the map, while one wanted only if there is room is left out instead.
 */
public final class FurnitureGenerator implements Generator<List<FurniturePiece>> {
    public static final Parameter.Choice FRAME = new Parameter.Choice(
            "frame",
            Stream.concat(Stream.of("style"), Keyword.all(Style.Border.class).stream())
                    .toList(),
            "The border; style leaves it to the style");
    public static final Parameter.Choice UNITS = new Parameter.Choice(
                    Units.SETTING,
                    List.of("miles", "kilometres", "leagues", "days"),
                    "For the scale bar and every other distance; heights are in metres with kilometres, else in feet. A day's travel is 24 miles")
            .shownAs("Distances in");
    public static final Parameter.Choice GRID = new Parameter.Choice(
                    "grid", List.of("none", "square", "hex-pointy", "hex-flat"), "A grid for play")
            .shownAs("Shape");
    public static final Parameter.Amount CELL = Parameter.amount(
                    "cell", 0.01, 1000, 25.4, "A grid cell's size across its flats")
            .shownAs("Cell size", Measure.CHOSEN);
    public static final Parameter.Choice CELL_UNIT = new Parameter.Choice(
                    "cell-unit",
                    List.of("mm", "inches", "miles", "kilometres", "leagues", "days"),
                    "Millimetres and inches are on the paper; the rest are in the world")
            .shownAs("Measured in");
    public static final Parameter.Choice NUMBERS = new Parameter.Choice(
                    "cell-numbers", List.of("no", "yes"), "Number every cell by column and row")
            .shownAs("Number the cells");
    public static final Parameter.Choice GRATICULE = new Parameter.Choice(
                    "graticule", List.of("no", "yes"), "Lines of longitude and latitude")
            .shownAs("Latitude and longitude");
    /** The heading of the grid's settings. */
    public static final String GRID_GROUP = "Grid";

    private static final Map<FurniturePiece.Kind, Parameter.Choice> PIECES = pieces();
    /** A piece that wider paper has left this much farther from the frame goes back to it. */
    private static final double ADRIFT_MM = 20;

    private final Typesetter typesetter;

    public FurnitureGenerator(Typesetter typesetter) {
        this.typesetter = typesetter;
    }

    private static Map<FurniturePiece.Kind, Parameter.Choice> pieces() {
        Map<FurniturePiece.Kind, Parameter.Choice> pieces = new EnumMap<>(FurniturePiece.Kind.class);
        for (FurniturePiece.Kind kind : EnumSet.complementOf(EnumSet.of(FurniturePiece.Kind.INSET))) {
            List<String> options = kind == FurniturePiece.Kind.LEGEND || kind.swims()
                    ? List.of("if-room", "yes", "no")
                    : List.of("yes", "if-room", "no");
            pieces.put(
                    kind,
                    new Parameter.Choice(
                                    Keyword.of(kind),
                                    options,
                                    kind.swims() ? "no" : options.get(0),
                                    "Whether the map has one; if-room only where it covers nothing")
                            .shownAs(kind.caption()));
        }
        return pieces;
    }

    @Override
    public String name() {
        return "sheet";
    }

    @Override
    public String summary() {
        return "Frame, title, compass, scale bar, legend and grid";
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(
                        List.of(FRAME, FurnitureDesigns.CARTOUCHE, FurnitureDesigns.COMPASS),
                        PIECES.values(),
                        List.of(UNITS, GRID, CELL, CELL_UNIT, NUMBERS, GRATICULE))
                .<Parameter>flatMap(Collection::stream)
                .toList();
    }

    @Override
    public String groupOf(Parameter parameter) {
        if (List.of(GRID, CELL, CELL_UNIT, NUMBERS, GRATICULE).contains(parameter)) return GRID_GROUP;
        return parameter.equals(UNITS) ? "Units" : draftsWith(parameter.name()) ? "On the map" : "Designs";
    }

    @Override
    public boolean hasEffect(Parameter parameter, GeneratorSettings settings) {
        return !List.of(CELL, CELL_UNIT, NUMBERS).contains(parameter) || !settings.is(GRID, "none");
    }

    @Override
    public boolean draftsWith(String parameter) {
        return PIECES.values().stream().anyMatch(piece -> piece.name().equals(parameter));
    }

    @Override
    public List<FurniturePiece> generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        return completed(
                new ProtectedItems(map)
                        .in(map.furniture()).stream()
                                .filter(piece -> piece.pinned()
                                        || piece.kind() != FurniturePiece.Kind.CARTOUCHE
                                        || new ProtectedItems(map).isLocked(piece))
                                .toList(),
                map,
                kind -> true,
                settings,
                random);
    }

    /** The pieces less those that are turned off, and with those of the kinds in question that are wanted and missing. */
    public List<FurniturePiece> completed(
            List<FurniturePiece> pieces,
            MapDocument map,
            Predicate<FurniturePiece.Kind> inQuestion,
            GeneratorSettings settings,
            SeededRandom random) {
        List<FurniturePiece> placed = new ArrayList<>(pieces);
        placed.removeIf(furniturePiece -> is(settings, furniturePiece, "no"));
        Lazy<Grid> clutter = new Lazy<>(
                () -> FurniturePlacer.clutter(typesetter, map, map.labels().pinnedItems()));
        PIECES.forEach((kind, wanted) -> {
            if (!inQuestion.test(kind)
                    || settings.is(wanted, "no")
                    || Stream.concat(placed.stream(), map.furniture().deleted().stream())
                            .anyMatch(other -> other.kind() == kind)) return;
            map.memory().dormant(FurniturePiece.class, DormantItem.Cause.GROUND).stream()
                    .filter(piece -> piece.kind() == kind
                            && piece.pinned()
                            && map.sheet().neatline().contains(piece.bounds()))
                    .findFirst()
                    .or(() -> FurniturePlacer.best(
                            kind, null, map, clutter.get(), placed, settings.is(wanted, "yes"), random))
                    .ifPresent(placed::add);
        });
        return placed;
    }

    /**
     * Moves pieces that a change of paper has left outside the frame, and automatic ones that new land or a new place has
     * come under. Those go only where they cover nothing, so that no name far from the edit has to make way.
     */
    public List<FurniturePiece> follow(
            MapDocument before,
            MapDocument map,
            EditNeighbourhood near,
            GeneratorSettings settings,
            SeededRandom random) {
        List<FurniturePiece> placed = new ArrayList<>(map.furniture().items());
        Predicate<FurniturePiece> outside = piece -> !map.sheet().neatline().contains(piece.bounds())
                && (!piece.pinned()
                        || (near.paperChanged()
                                && !map.memory().wasPlacedFor(piece, map.sheet().bounds())));
        Lazy<Grid> clutter = new Lazy<>(() -> FurniturePlacer.clutter(
                typesetter,
                map,
                map.labels().items().stream()
                        .filter(label -> label.pinned()
                                || map.furniture().items().stream().noneMatch(outside))
                        .toList()));
        for (FurniturePiece furniturePiece : map.furniture().items()) {
            Region under = Region.of(furniturePiece.bounds());
            boolean covered = !furniturePiece.pinned()
                    && ((near.touches(furniturePiece.bounds())
                                    && under.intersection(map.land()).area()
                                            > under.intersection(before.land()).area() + 1)
                            || map.places().all(PlaceItem.Place.class).stream()
                                    .anyMatch(place -> place.bounds().meets(furniturePiece.bounds())
                                            && before.item(place.id()).isEmpty())
                            || (furniturePiece.kind().swims() && isBesideANewChain(furniturePiece, before, map))
                            || map.furniture().pinnedItems().stream()
                                    .anyMatch(other -> other.inset() != null
                                            && other.bounds().meets(furniturePiece.bounds())
                                            && before.item(other.id()).isEmpty()));
            boolean adrift = near.paperChanged()
                    && !furniturePiece.pinned()
                    && !furniturePiece.kind().swims()
                    && !map.memory().wasPlacedFor(furniturePiece, map.sheet().bounds())
                    && toFrame(furniturePiece, map.sheet().neatline())
                            > toFrame(furniturePiece, map.world().frame()) + ADRIFT_MM;
            if (!covered && !adrift && !outside.test(furniturePiece)) continue;
            boolean insist = outside.test(furniturePiece)
                    && (furniturePiece.pinned() || !is(settings, furniturePiece, "if-room"));
            Optional<FurniturePiece> moved = FurniturePlacer.best(
                    furniturePiece.kind(),
                    furniturePiece.inset(),
                    map,
                    clutter.get(),
                    placed.stream()
                            .filter(other -> !other.equals(furniturePiece) && !outside.test(other))
                            .toList(),
                    insist,
                    random);
            moved.ifPresent(piece -> placed.set(
                    placed.indexOf(furniturePiece),
                    piece.withId(furniturePiece.id())
                            .withLook(furniturePiece.lookOrPlain())
                            .withPin(furniturePiece.pinned())));
            if (moved.isEmpty()
                    && ((outside.test(furniturePiece) && near.paperChanged())
                            || (covered && furniturePiece.kind().swims()))) placed.remove(furniturePiece);
        }
        return placed;
    }

    /** A ship or monster leaves the water along a chain for the chain's name. */
    private static boolean isBesideANewChain(FurniturePiece piece, MapDocument before, MapDocument map) {
        Box berth =
                piece.bounds().grown(FurniturePlacer.CHAIN_NAME_MM * map.sheet().detail());
        return map.barrierIslands().items().stream()
                .anyMatch(chain ->
                        before.item(chain.id()).isEmpty() && new ItemShape.Course(chain.course()).meets(berth));
    }

    private static double toFrame(FurniturePiece piece, Box frame) {
        return Math.min(
                frame.inset(piece.bounds().at(0, 0)), frame.inset(piece.bounds().at(1, 1)));
    }

    private static boolean is(GeneratorSettings settings, FurniturePiece piece, String option) {
        return Optional.ofNullable(PIECES.get(piece.kind()))
                .filter(wanted -> settings.is(wanted, option))
                .isPresent();
    }

    /** A piece for an inset, where it covers least. */
    public static Optional<FurniturePiece> placeInset(Inset inset, MapDocument map, Typesetter typesetter) {
        return FurniturePlacer.best(
                FurniturePiece.Kind.INSET,
                inset,
                map,
                FurniturePlacer.clutter(typesetter, map, map.labels().pinnedItems()),
                map.furniture().items().stream()
                        .filter(piece -> piece.pinned() || piece.kind() == FurniturePiece.Kind.CARTOUCHE)
                        .toList(),
                true,
                new SeededRandom(0));
    }

    /** A small box for something that is printed over the finished map, where it covers least. */
    public static Optional<Box> spareRoom(MapDocument map, Typesetter typesetter) {
        return FurniturePlacer.best(
                        FurniturePiece.Kind.COMPASS,
                        null,
                        map,
                        FurniturePlacer.clutter(typesetter, map, map.labels().items()),
                        map.furniture().items().stream()
                                .filter(piece -> piece.isDrawnIn(map.style()))
                                .toList(),
                        true,
                        new SeededRandom(0))
                .map(FurniturePiece::bounds);
    }

    /** The map with its grid changed; {@code cell} is a length on paper (1in, 25mm) or in the world (6mi, 10km). */
    public static MapDocument withGrid(MapDocument map, @Nullable String grid, @Nullable String cell, double enlarge) {
        LayerRecipe recipe = map.furniture().recipe();
        Map<String, String> values = new HashMap<>(recipe.settings());
        try {
            if (grid != null) values.put(GRID.name(), GRID.checked(grid));
            if (cell != null) {
                Matcher world = Pattern.compile("(?i)\\s*([\\d.,]+)\\s*(mi|km|league|day)(?:les?|s)?\\s*")
                        .matcher(cell);
                String unit = !world.matches()
                        ? "mm"
                        : Map.of("mi", "miles", "km", "kilometres", "league", "leagues")
                                .getOrDefault(world.group(2).toLowerCase(Locale.ROOT), "days");
                values.put(CELL_UNIT.name(), unit);
                values.put(
                        CELL.name(),
                        CELL.checked(
                                world.matches() ? world.group(1) : Scalars.plain(PaperSizes.length(cell) / enlarge)));
            }
        } catch (IllegalArgumentException e) {
            throw new Refusal("The " + e.getMessage() + ".", e);
        }
        return PlayGrid.checked(map.with(
                LayerId.FURNITURE,
                map.furniture()
                        .withRecipe(
                                new LayerRecipe(recipe.generator(), recipe.seed(), values, null, recipe.drawnOnly()))));
    }
}
