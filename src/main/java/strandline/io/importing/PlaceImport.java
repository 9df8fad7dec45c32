package strandline.io.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.realms.Realm;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.generate.coastline.ImportedCoast;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.files.FolderOrZip;
import strandline.io.files.TextFile;
import strandline.io.importing.gis.Georeference;
import strandline.io.importing.gis.GisFeature;
import strandline.io.importing.gis.GisFeatureSet;
import strandline.io.importing.tables.ColumnRole;
import strandline.io.importing.tables.NumberParser;
import strandline.io.importing.tables.PlaceTable;
import strandline.io.importing.tables.PlaceTypeMatcher;
import strandline.io.importing.tables.TableRow;
import strandline.io.project.Json;

/** Places from a table or from points. They are pinned, and roads, realms and labels are fitted around them. */
public record PlaceImport(ImportRequest request, ImportedMapBuilder drafting, ImportNotes notes) {
    public static final int MAX_PLACES = 5000;
    private static final double LAND_AROUND_MM = 22;
    private static final double ASHORE_WITHIN_MM = 8;

    private record Spot(TableRow row, Point at) {}

    MapDocument run(Json json) {
        byte[] bytes = TextFile.bytes(request.file(), GisFeatureSet.MAX_BYTES);
        Optional<GisFeatureSet> shapes = GisFeatureSet.isOne(bytes)
                        || (FolderOrZip.isZip(bytes) && ImportKindDetector.holdsShapes(request.file()))
                ? Optional.of(GisFeatureSet.read(request, bytes, json, notes))
                : Optional.empty();
        CoordinateKind declared =
                shapes.map(GisFeatureSet::positions).orElse(request.choices().positions());
        List<TableRow> rows = shapes.map(file -> points(file, declared == CoordinateKind.DEGREES))
                .orElseGet(() -> new PlaceTable(request, notes).read(bytes));
        Projection own = request.base().sheet().projection();
        boolean azgaars = rows.stream().anyMatch(row -> row.values().containsKey("burg") || isMarker(row));
        boolean hasDegrees =
                rows.stream().anyMatch(row -> !row.get(ColumnRole.LATITUDE).isEmpty());
        boolean hasPlane = rows.stream().anyMatch(row -> !row.get(ColumnRole.X).isEmpty());
        // With both, degrees are used if the map can use them.
        boolean degrees = declared != null
                ? declared == CoordinateKind.DEGREES
                : hasDegrees
                        && (!hasPlane
                                || request.fresh()
                                || (own != null && own.isGeographic())
                                || (own == null && azgaars));
        List<Spot> spots = rows.stream()
                .flatMap(row -> spot(row, degrees && hasDegrees).stream())
                .toList();
        if (spots.isEmpty())
            throw request.refusal("it holds no place with a position"
                    + notes.all().stream()
                            .limit(1)
                            .map(first -> " (" + first.replaceFirst("\\.$", "") + ")")
                            .collect(Collectors.joining()));
        List<Point> points = spots.stream().map(Spot::at).toList();
        MapDocument map = request.base();
        UnaryOperator<Point> toSheet = point -> point;
        if (request.fresh()) {
            boolean asGiven = !degrees && map.sheet().bounds().contains(Box.of(points));
            Sheet sheet = asGiven
                    ? map.sheet()
                    : Georeference.fitted(
                            points,
                            degrees
                                    ? CoordinateKind.DEGREES
                                    : Objects.requireNonNullElse(declared, CoordinateKind.PLANE),
                            azgaars,
                            new ImportedMapBuilder.Cuts(false, false, false, false),
                            drafting);
            if (!asGiven) toSheet = Objects.requireNonNull(sheet.projection())::toSheet;
            map = landAround(points.stream().map(toSheet).toList(), sheet);
        } else if (degrees) {
            toSheet = Georeference.onto(request, points, CoordinateKind.DEGREES);
        } else if (own != null
                && declared != CoordinateKind.SHEET
                && (own.kind() == Projection.Kind.PLANAR
                        ? Georeference.existing(map.sheet(), points, CoordinateKind.PLANE)
                                .isPresent()
                        : azgaars && !own.isGeographic())) {
            toSheet = own::toSheet;
        }
        MapDocument placed = withPlaces(map, spots, toSheet, azgaars);
        return azgaars ? withStatesNamed(placed, spots, toSheet) : placed;
    }

    private static boolean isMarker(TableRow row) {
        return row.get("id").matches("marker\\d+");
    }

    /** Azgaar's cells have only a number for their state, and its burgs have the name. */
    private MapDocument withStatesNamed(MapDocument map, List<Spot> spots, UnaryOperator<Point> toSheet) {
        Map<ItemId, TableRow> names = new LinkedHashMap<>();
        for (Realm realm : map.realms().pinnedItems()) {
            if (map.info(realm.id()).given()) continue;
            RegionIndex claim = new RegionIndex(realm.claim());
            spots.stream()
                    .filter(spot -> claim.contains(toSheet.apply(spot.at())))
                    .map(spot -> spot.row().get("state"))
                    .filter(state -> !state.matches("|Neutrals"))
                    .collect(Collectors.groupingBy(state -> state, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .ifPresent(state -> names.put(
                            realm.id(), new TableRow("", Map.of("name", state.getKey()), ImportOverrides.NONE)));
        }
        return new ImportedNames(drafting.mapEditor(), notes).of(map, names);
    }

    private List<TableRow> points(GisFeatureSet file, boolean geographic) {
        List<TableRow> rows = new ArrayList<>();
        for (GisFeature shape : file.shapes()) {
            String origin = shape.row().origin();
            // Our own exports hold much besides places.
            if (shape.isOurs() && !shape.row().get("kind").equals("place")) continue;
            if (shape.points().isEmpty())
                notes.addLike("are not points", origin, origin + " is not a point and was skipped.");
            for (Point point : shape.points()) {
                Map<String, String> values = new HashMap<>(shape.row().values());
                Stream.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE, ColumnRole.X, ColumnRole.Y)
                        .flatMap(column -> column.headers().stream())
                        .forEach(values::remove);
                values.put(geographic ? "longitude" : "x", Scalars.plain(point.x()));
                values.put(geographic ? "latitude" : "y", Scalars.plain(point.y()));
                rows.add(new TableRow(origin, values, request.choices()));
                if (rows.size() > MAX_PLACES) throw request.refusal("it has more than " + MAX_PLACES + " places");
            }
        }
        return rows;
    }

    private Optional<Spot> spot(TableRow row, boolean degrees) {
        String east = row.get(degrees ? ColumnRole.LONGITUDE : ColumnRole.X);
        String north = row.get(degrees ? ColumnRole.LATITUDE : ColumnRole.Y);
        Point at = new Point(
                NumberParser.parse(east).orElse(Double.NaN),
                NumberParser.parse(north).orElse(Double.NaN));
        if (!(at.length() < 1e12) || (degrees && (Math.abs(at.x()) > 360 || Math.abs(at.y()) > 90))) {
            notes.addLike(
                    "were skipped for having no position",
                    row.origin(),
                    row.origin() + " was skipped: " + TableRow.quoted(east) + " and " + TableRow.quoted(north)
                            + " are not " + (degrees ? "a longitude and a latitude." : "an x and a y."));
            return Optional.empty();
        }
        if (!degrees && Stream.of(east, north).anyMatch(value -> value.matches("-?[1-9]\\d{0,2},\\d{3}")))
            notes.addLike(
                    "have a comma that was read as a decimal one",
                    row.origin(),
                    row.origin() + " is ambiguous: its comma was read as a decimal comma, not as thousands.");
        return Optional.of(new Spot(row, at));
    }

    /** With no map to go into, the places get an island of their own. */
    private MapDocument landAround(List<Point> points, Sheet sheet) {
        Region ground = Region.unionOf(points.stream()
                        .map(point -> Region.around(Line.of(point), 2 * LAND_AROUND_MM))
                        .toList())
                .without(ring -> ring.signedArea() < 0)
                .buffered(-1.4 * LAND_AROUND_MM);
        return drafting.withCoast(
                sheet,
                ImportedCoast.detailed(
                                ground,
                                WorldExtent.of(sheet),
                                SeededRandom.of(
                                        request.base().coastline().recipe().seed()))
                        .clipped(sheet.extent()));
    }

    private MapDocument withPlaces(MapDocument map, List<Spot> spots, UnaryOperator<Point> toSheet, boolean invented) {
        double town = Scalars.quantile(
                spots.stream()
                        .flatMapToDouble(spot -> population(spot.row()).stream())
                        .toArray(),
                0.55);
        RegionIndex land = new RegionIndex(map.land());
        List<PlaceItem> sites = new ArrayList<>(map.places().items());
        List<Label> labels = new ArrayList<>(map.labels().items());
        List<FeatureInfo> infos = new ArrayList<>();
        ItemId first = map.freshId("place");
        int number = map.knownIds().stream()
                .filter(id -> id.kind().equals(first.kind()) && id.handSheet() == first.handSheet())
                .mapToInt(ItemId::handNumber)
                .max()
                .orElse(0);
        int before = sites.size();
        double scale =
                symbolScale(spots.stream().map(spot -> toSheet.apply(spot.at())).toList(), map.sheet());
        for (Spot spot : spots) {
            TableRow row = spot.row();
            Point at = toSheet.apply(spot.at());
            if (!map.sheet().bounds().contains(at)) {
                notes.addLike(
                        "were skipped for lying off the sheet",
                        row.origin(),
                        row.origin() + " was skipped: it lies off the sheet.");
                continue;
            }

            PlaceType type = type(row, town);
            PlaceItem.Place place = new PlaceItem.Place(
                    ItemId.byHand(first.kind(), first.handSheet(), ++number),
                    type,
                    invented
                                    && !type.standsOn(PlaceGround.SEA)
                                    && !row.get("type").equals("sea-monsters")
                            ? ashore(at, land)
                            : at,
                    scale * type.usualWidth(),
                    List.of(),
                    null,
                    true);
            sites.add(place);
            infos.add(row.featureInfo(place.id(), notes));
            if (!row.name().isBlank()) labels.add(Label.unplaced(place.id(), type.role(), row.name()));
        }
        if (sites.size() == before)
            throw request.refusal(
                    "none of its places lies on the sheet; import their coast first, or give x and y in millimetres");
        boolean real = map.coastline().recipe().generator().equals(ImportedCoast.NAME);
        return drafting.added(
                map,
                map.with(map.featureInfo().with(infos))
                        .with(LayerId.PLACES, map.places().withItems(sites))
                        .with(LayerId.LABELS, map.labels().withItems(labels)),
                LayerId.PLACES,
                !real
                        ? Map.of()
                        : invented
                                ? Map.of("places.capitals", "0", "places.towns", "0", "places.landmarks", "0")
                                : Map.of("places.capitals", "0", "places.towns", "0"));
    }

    /** Crowded places get smaller symbols. */
    private static double symbolScale(List<Point> points, Sheet sheet) {
        double[] gaps = points.stream()
                .limit(300)
                .mapToDouble(point -> points.stream()
                        .mapToDouble(point::distance)
                        .filter(gap -> gap > 0)
                        .min()
                        .orElse(100))
                .toArray();
        return sheet.detail() * Scalars.clamp(Scalars.quantile(gaps, 0.5) / (11 * sheet.detail()), 0.5, 1);
    }

    /** The shore that was invented for Azgaar's cells may have passed behind a port. */
    private static Point ashore(Point at, RegionIndex land) {
        return IntStream.range(0, 200)
                .mapToObj(i -> at.plus(Point.polar(ASHORE_WITHIN_MM * Math.sqrt(i / 200.0), 2.4 * i)))
                .filter(point -> land.contains(point) && land.gapToEdge(point) > 1.2)
                .findFirst()
                .orElse(at);
    }

    private static OptionalDouble population(TableRow row) {
        return NumberParser.parse(row.get("population", "popmax", "pop").replaceAll("[.,](?=\\d{3}\\b)", ""));
    }

    private PlaceType type(TableRow row, double townPopulation) {
        String word = row.get(ColumnRole.TYPE);
        Optional<PlaceType> named = PlaceTypeMatcher.of(word);
        if (named.filter(type -> type != PlaceType.TOWN).isPresent()) return named.get();
        if (row.isYes("capital", "adm0cap") || row.get("featurecla").equalsIgnoreCase("Admin-0 capital"))
            return PlaceType.CAPITAL;
        PlaceType guess = isMarker(row)
                ? PlaceType.SHRINE
                : row.isYes("port")
                        ? PlaceType.PORT
                        : named.isEmpty() && population(row).orElse(Double.NaN) < townPopulation
                                ? PlaceType.VILLAGE
                                : PlaceType.TOWN;
        if (!word.isEmpty() && named.isEmpty())
            notes.addLike(
                    "have an unknown type",
                    row.origin(),
                    row.origin() + " has the unknown type " + TableRow.quoted(word) + ", and became a "
                            + Keyword.of(guess) + ".");
        return guess;
    }
}
