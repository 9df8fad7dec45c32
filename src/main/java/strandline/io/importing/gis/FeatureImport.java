package strandline.io.importing.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.edit.EditResult;
import strandline.edit.MapEditor;
import strandline.edit.elevation.ElevationStage;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.rivers.Meanders;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportOverrides;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.ImportedMapBuilder;
import strandline.io.importing.ImportedNames;
import strandline.io.importing.LayerNameMeaning;
import strandline.io.importing.tables.ColumnRole;
import strandline.io.importing.tables.NumberParser;
import strandline.io.importing.tables.TableRow;
import strandline.style.Colour;

/** Lakes, rivers, roads and realms from a file of shapes. They are handwork, and on an imported coast they take the place of the generated ones. */
public final class FeatureImport {
    public static final int MOST_FEATURES = 2000;
    /** Each valley is a stroke on the heights, and more would be slow for no gain that shows. */
    private static final int MOST_VALLEYS = 150;

    private static final double SNAP_MM = 2.5;
    private static final double VERGE_MM = 0.7;
    /** A realm's claim runs this far out over the water, so that it reaches a shore that was drawn differently. */
    private static final double CLAIM_MM = 6;

    private final ImportRequest request;
    private final ImportedMapBuilder importedMapBuilder;
    private final MapEditor mapEditor;
    private final ImportNotes notes;
    private final GisFeatureSet file;
    private final UnaryOperator<Point> toSheet;
    private final Map<ItemId, TableRow> rows = new LinkedHashMap<>();

    public FeatureImport(
            ImportRequest request, ImportedMapBuilder importedMapBuilder, ImportNotes notes, GisFeatureSet file) {
        this.request = request;
        this.importedMapBuilder = importedMapBuilder;
        this.notes = notes;
        this.file = file;
        mapEditor = importedMapBuilder.mapEditor();
        toSheet = Georeference.onto(
                request, file.shapes().stream().flatMap(GisFeature::vertices).toList(), file.positions());
    }

    /** Those that say they are of this kind, with those that say nothing; or, failing any, all of the right form. */
    private List<GisFeature> chosen(LayerNameMeaning meant, String what, boolean filled) {
        List<GisFeature> formed = file.shapes().stream()
                .filter(shape -> !(filled ? shape.polygons() : shape.lines()).isEmpty())
                .toList();
        boolean mixed = formed.stream().anyMatch(shape -> shape.is(meant) || shape.isOurs());
        List<GisFeature> shapes = formed.stream()
                .filter(shape -> !mixed
                        || shape.meaning()
                                .filter(other -> other != meant
                                        && !(meant == LayerNameMeaning.LAKE && other == LayerNameMeaning.SEA))
                                .isEmpty())
                .toList();
        if (shapes.isEmpty())
            throw request.refusal("it holds no " + (filled ? "polygons" : "lines") + " that could be " + what);
        if (shapes.size() > MOST_FEATURES && !shapes.get(0).isAzgaarsCell())
            throw request.refusal("it has more than " + MOST_FEATURES + " " + what);
        if (shapes.size() < file.shapes().size())
            notes.add(ImportNotes.counted(file.shapes().size() - shapes.size(), "feature was", "features were")
                    + " skipped, for being something else than " + what + ".");
        return shapes;
    }

    private void skipped(GisFeature shape, String why) {
        notes.addLike(
                "were skipped, each because it " + why,
                shape.row().origin(),
                shape.row().origin() + " was skipped: it " + why + ".");
    }

    /** The map with a generator stood down, if the world is not the generator's own. */
    private MapDocument making(LayerId layer, String key, String value) {
        MapDocument map = request.base().requireUnlocked(layer);
        return map.coastline().recipe().generator().equals(ImportedCoast.NAME)
                ? importedMapBuilder.added(map, map, layer, Map.of(layer.keyword() + "." + key, value))
                : request.settings().isEmpty() ? map : importedMapBuilder.added(map, map, layer, Map.of());
    }

    private MapDocument finished(MapDocument before, MapDocument map, String what) {
        if (rows.isEmpty()) throw request.refusal("none of its " + what + " lies on the map; import their coast first");
        return new ImportedNames(mapEditor, notes)
                .of(mapEditor.byHand(before, new EditResult(map, List.copyOf(rows.keySet()))), rows);
    }

    private ItemId freshId(MapDocument map, String prefix) {
        return map.freshId(prefix, rows.keySet());
    }

    public MapDocument lakes() {
        MapDocument map = request.base();
        List<GisFeature> shapes = chosen(LayerNameMeaning.LAKE, "lakes", true);
        Region water =
                new PolygonRepair(toSheet, notes).of(shapes).clipped(map.sheet().extent());
        if (!water.meets(map.land()))
            throw request.refusal("none of its lakes lies on the map's land; import their coast first");
        return new ImportedNames(mapEditor, notes)
                .ofShapes(mapEditor.apply(map, new CoastGesture.PasteShape(water, true)), shapes, toSheet);
    }

    private List<Line> lines(GisFeature shape, MapDocument map) {
        return new PolygonRepair(toSheet, notes)
                .joined(List.of(shape)).stream()
                        .filter(line -> line.bounds().meets(map.sheet().extent())
                                && line.length() < 100 * map.sheet().bounds().longSide())
                        // Corners that are far apart belong to a coarse grid, and not to the ground.
                        .map(line -> line.length() / line.size() > 2 ? Curves.rounded(line, 2) : line)
                        .flatMap(line ->
                                Curves.runs(
                                        Curves.densified(line, 0.5), map.sheet().extent()::contains)
                                        .stream())
                        .filter(line -> line.length() > 0.5)
                        .toList();
    }

    public MapDocument rivers() {
        List<GisFeature> shapes = chosen(LayerNameMeaning.RIVER, "rivers", false);
        MapDocument before = making(LayerId.RIVERS, LayerRecipe.GENERATE, "no");
        RiverCourses riverCourses = new RiverCourses(before);
        RegionIndex land = new RegionIndex(before.land());
        List<WaterItem.River> all = new ArrayList<>(before.rivers().all(WaterItem.River.class));
        int old = all.size();
        IdentityHashMap<TableRow, List<Line>> drawn = new IdentityHashMap<>();
        shapes.forEach(shape -> drawn.put(shape.row(), lines(shape, before)));
        ToDoubleFunction<GisFeature> length = shape -> drawn.getOrDefault(shape.row(), List.of()).stream()
                .mapToDouble(Line::length)
                .sum();
        // A tributary comes after the river that it joins.
        for (GisFeature shape : shapes.stream()
                .sorted(Comparator.comparingDouble(length).reversed())
                .toList()) {
            int first = all.size();
            for (Line line : drawn.getOrDefault(shape.row(), List.of())) {
                ToDoubleFunction<Point> toWater = end -> !land.contains(end)
                        ? 0
                        : Math.min(
                                land.gapToEdge(end),
                                all.stream()
                                        .filter(river ->
                                                river.bounds().grown(SNAP_MM).contains(end))
                                        .mapToDouble(river -> new MeasuredLine(river.course()).gapTo(end))
                                        .min()
                                        .orElse(1e6));
                boolean backwards = !shape.isAzgaars()
                        && !shape.isOurs()
                        && toWater.applyAsDouble(line.first())
                                < Math.min(2 * SNAP_MM, toWater.applyAsDouble(line.last()) - SNAP_MM);
                // Azgaar's rivers run straight from cell to cell.
                Line wound = shape.isAzgaars()
                        ? Meanders.along(
                                line,
                                before.world().detail(),
                                share -> 5 + 2 * share,
                                at -> 0.45,
                                SeededRandom.of(shape.row().origin()).noise("meanders"))
                        : line;
                for (Line part : riverCourses.ashore(backwards ? wound.reversed() : wound)) {
                    riverCourses
                            .settled(part, all)
                            .filter(course -> part.length() > 1.5 && course.length() > 1)
                            .ifPresent(course -> {
                                double width = NumberParser.parse(
                                                shape.isOurs() ? shape.row().get("width") : "")
                                        .orElse(Math.min(1.2, 0.25 + 0.006 * length.applyAsDouble(shape)));
                                ItemId id = freshId(before, "river");
                                all.add(new WaterItem.River(
                                        id,
                                        Curves.simplified(course, 0.004),
                                        WaterItem.River.MIN_WIDTH_MM,
                                        Scalars.clamp(
                                                width, WaterItem.River.MIN_WIDTH_MM, WaterItem.River.MAX_WIDTH_MM),
                                        true));
                                rows.put(id, unnamed(shape.row()));
                            });
                }
            }
            all.subList(first, all.size()).stream()
                    .max(Comparator.comparingDouble(river -> river.course().length()))
                    .ifPresentOrElse(
                            river -> rows.put(river.id(), shape.row()),
                            () -> skipped(shape, "runs over none of the map's land"));
        }
        MapDocument map = before.withAll(all.subList(old, all.size()));
        for (WaterItem.River river : all.subList(old, Math.min(all.size(), old + MOST_VALLEYS)))
            map = ElevationStage.withValley(map, river.id(), Optional.of(river.course()));
        return finished(before, map, "rivers");
    }

    /** The minor parts of a feature share its secrecy, but not its name. */
    private static TableRow unnamed(TableRow row) {
        Map<String, String> values = new HashMap<>(row.values());
        Stream.of(ColumnRole.NAME, ColumnRole.NOTES)
                .forEach(column -> TableRow.keys(column, row.choices()).forEach(values::remove));
        return new TableRow(row.origin(), values, row.choices());
    }

    public MapDocument roads() {
        List<GisFeature> shapes = chosen(LayerNameMeaning.ROAD, "roads", false);
        MapDocument before = making(LayerId.PLACES, "ways", "none");
        RegionIndex land = new RegionIndex(before.land());
        BoxIndex<PlaceItem.Place> places =
                new BoxIndex<>(before.places().all(PlaceItem.Place.class), PlaceItem.Place::bounds);
        Function<Point, @Nullable ItemId> placeAt = end -> places.meeting(Box.around(end, SNAP_MM)).stream()
                .filter(place -> place.at().distance(end) < SNAP_MM)
                .min(Comparator.comparingDouble(place -> place.at().distance(end)))
                .map(PlaceItem::id)
                .orElse(null);
        List<PlaceItem.Road> roads = new ArrayList<>();
        for (GisFeature shape : shapes) {
            List<Line> lines = lines(shape, before);
            if (lines.isEmpty()) skipped(shape, "lies off the sheet");
            for (Line line : lines) {
                boolean sea = shape.row().get("group", "kind", "type", "route").matches("(?i)sea.*|ferry")
                        || 2 * line.points().stream().filter(land::contains).count() < line.size();
                ItemId id = freshId(before, "road");
                roads.add(new PlaceItem.Road(
                        id,
                        Curves.simplified(shape.isAzgaars() && !sea ? ashore(line, land) : line, 0.01),
                        sea,
                        placeAt.apply(line.first()),
                        placeAt.apply(line.last()),
                        true));
                rows.put(id, line.equals(lines.get(0)) ? shape.row() : unnamed(shape.row()));
            }
        }
        return finished(before, before.withAll(roads), "roads");
    }

    /** The shore that was invented for Azgaar's cells may have passed behind a road. */
    private static Line ashore(Line line, RegionIndex land) {
        UnaryOperator<Point> inland = at -> land.contains(at) && land.gapToEdge(at) > VERGE_MM
                ? at
                : IntStream.range(0, 300)
                        .mapToObj(i -> at.plus(Point.polar(CLAIM_MM * i / 300, 2.4 * i)))
                        .filter(point -> land.contains(point) && land.gapToEdge(point) > VERGE_MM)
                        .findFirst()
                        .orElse(at);
        return Curves.smoothed(Curves.smoothed(line.map(inland), 0.6, 0.4).map(inland), 0.3, 0.3);
    }

    public MapDocument realms() {
        boolean cells = file.shapes().stream().anyMatch(GisFeature::isAzgaarsCell);
        Map<String, List<GisFeature>> states = (cells
                        ? file.shapes().stream()
                                .filter(cell -> !cell.polygons().isEmpty()
                                        && !cell.row().get("state").matches("0?"))
                        : chosen(LayerNameMeaning.REALM, "realms", true).stream())
                .collect(Collectors.groupingBy(
                        shape -> cells
                                ? shape.row().get("state")
                                : named(shape).name().isEmpty()
                                        ? shape.row().origin()
                                        : named(shape).name(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        MapDocument before = making(LayerId.REALMS, LayerRecipe.GENERATE, "no");
        PolygonRepair polygonRepair =
                new PolygonRepair(toSheet, cells ? new ImportNotes(importChoiceOffer -> {}) : notes);
        Map<String, Region> grounds = new LinkedHashMap<>();
        states.forEach((key, shapes) ->
                grounds.put(key, polygonRepair.of(shapes).clipped(before.sheet().extent())));
        if (cells)
            grounds.put(
                    "",
                    polygonRepair.of(file.shapes().stream()
                            .filter(cell -> cell.is(LayerNameMeaning.LAND)
                                    && cell.row().get("state").matches("0?"))
                            .toList()));
        List<Region> claims = ImportedRealmAreas.of(List.copyOf(grounds.values()), before, CLAIM_MM, cells);
        List<Realm> realms = new ArrayList<>();
        int colour =
                before.realms().items().stream().mapToInt(Realm::colour).max().orElse(-1);
        int i = 0;
        for (List<GisFeature> shapes : states.values()) {
            Region claim = claims.get(i++);
            if (!claim.meets(before.land())) {
                skipped(shapes.get(0), "covers none of the map's land");
                continue;
            }
            ItemId id = freshId(before, "realm");
            String tint = shapes.get(0).row().get("colour", "color", "fill");
            realms.add(new Realm(
                    id, claim, ++colour, tint.matches("#\\p{XDigit}{6}") ? Colour.parse(tint) : null, null, true));
            rows.put(id, cells ? new TableRow("", Map.of(), ImportOverrides.NONE) : named(shapes.get(0)));
        }
        Region taken = Region.unionOf(realms.stream().map(Realm::claim).toList());
        return finished(
                before,
                before.withItems(
                        LayerId.REALMS,
                        Stream.concat(
                                        before.realms().items().stream()
                                                .map(realm -> realm.claiming(realm.claim()
                                                        .minus(taken)
                                                        .withoutSpecks(0.5)))
                                                .filter(realm -> realm.claim().meets(before.land())),
                                        realms.stream())
                                .toList()),
                "realms");
    }

    private static TableRow named(GisFeature shape) {
        Map<String, String> values = new HashMap<>(shape.row().values());
        if (shape.row().name().isEmpty())
            values.put("name", shape.row().get("realm", "kingdom", "country", "state", "nation", "admin"));
        return new TableRow(shape.row().origin(), values, shape.row().choices());
    }
}
