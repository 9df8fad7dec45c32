package strandline.io.importing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.Lore;
import strandline.document.MapDocument;
import strandline.document.Projection;
import strandline.document.Sheet;
import strandline.document.World;
import strandline.document.labels.Label;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.generate.coastline.ImportedCoast;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.RegionIndex;
import strandline.geometry.Scalars;
import strandline.io.files.TextFile;
import strandline.io.project.Json;

/** Places from CSV or GeoJSON points. They are pinned, and roads, realms and labels are fitted around them. */
record PlaceImport(ImportRequest request, Drafting drafting, Notes notes) {
    static final int MAX_PLACES = 5000;
    private static final double LAND_AROUND_MM = 22;
    private static final double ASHORE_WITHIN_MM = 8;

    private record Spot(PlaceTable.Row row, Point at) {}

    MapDocument run(Json json) {
        String text = Normalizer.normalize(TextFile.read(request.file(), GeoJson.MAX_BYTES), Normalizer.Form.NFC);
        boolean geoJson = text.matches("(?s)\\s*(\\{|\\[\\s*\\{).*");
        List<PlaceTable.Row> rows =
                geoJson ? points(new GeoJson(request, text, json, notes)) : PlaceTable.read(text, request, notes);
        Projection own = request.base().sheet().projection();
        boolean burgs = rows.stream().anyMatch(row -> row.values().containsKey("burg"));
        boolean hasDegrees =
                rows.stream().anyMatch(row -> !row.get(PlaceTable.LATITUDE).isEmpty());
        boolean hasPlane = rows.stream().anyMatch(row -> !row.get("x").isEmpty());
        // With both, degrees are used if the map can use them.
        boolean degrees = hasDegrees
                && (!hasPlane || request.fresh() || (own != null && own.isGeographic()) || (own == null && burgs));
        List<Spot> spots =
                rows.stream().flatMap(row -> spot(row, degrees).stream()).toList();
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
                    : Georeference.fitted(points, degrees, new Drafting.Cuts(false, false, false, false), drafting);
            if (!asGiven) toSheet = Objects.requireNonNull(sheet.projection())::toSheet;
            map = landAround(points.stream().map(toSheet).toList(), sheet);
        } else if (degrees) {
            toSheet = Georeference.existing(map.sheet(), points, true)
                            .or(() -> Optional.of(request.base().sheet().geography())
                                    .filter(Projection::isGeographic))
                            .orElseThrow(
                                    () -> request.refusal(
                                            "it has longitudes and latitudes, but the map's coast was imported in other coordinates"))
                    ::toSheet;
        } else if (own != null
                && (own.kind() == Projection.Kind.PLANAR
                        ? Georeference.existing(map.sheet(), points, false).isPresent()
                        : burgs && !own.isGeographic())) {
            toSheet = own::toSheet;
        }
        return withPlaces(map, spots, toSheet, burgs);
    }

    private List<PlaceTable.Row> points(GeoJson file) {
        boolean geographic = file.isGeographic(Box.of(file.features().stream()
                .flatMap(feature -> feature.points().stream())
                .toList()));
        List<PlaceTable.Row> rows = new ArrayList<>();
        for (GeoJson.Feature feature : file.features()) {
            // Our own exports hold much besides places.
            if (Keyword.all(LayerId.class).contains(feature.property("layer"))
                    && !feature.property("kind").equals("place")) continue;
            if (feature.points().isEmpty())
                notes.add("Feature " + feature.number() + " is not a point and was skipped.");
            for (Point point : feature.points()) {
                Map<String, String> values = new HashMap<>(feature.properties());
                Stream.of(PlaceTable.LATITUDE, PlaceTable.LONGITUDE, List.of("x", "y"))
                        .flatMap(List::stream)
                        .forEach(values::remove);
                values.put(geographic ? "longitude" : "x", Scalars.plain(point.x()));
                values.put(geographic ? "latitude" : "y", Scalars.plain(point.y()));
                rows.add(new PlaceTable.Row("Feature " + feature.number(), values));
                if (rows.size() > MAX_PLACES) throw request.refusal("it has more than " + MAX_PLACES + " places");
            }
        }
        return rows;
    }

    private Optional<Spot> spot(PlaceTable.Row row, boolean degrees) {
        String east = row.get(degrees ? PlaceTable.LONGITUDE : List.of("x"));
        String north = row.get(degrees ? PlaceTable.LATITUDE : List.of("y"));
        Point at = new Point(
                Numbers.parse(east).orElse(Double.NaN), Numbers.parse(north).orElse(Double.NaN));
        if (!(at.length() < 1e12) || (degrees && (Math.abs(at.x()) > 360 || Math.abs(at.y()) > 90))) {
            notes.add(row.origin() + " was skipped: '" + shortened(east) + "' and '" + shortened(north) + "' are not "
                    + (degrees ? "a longitude and a latitude." : "an x and a y."));
            return Optional.empty();
        }
        if (!degrees && Stream.of(east, north).anyMatch(value -> value.matches("-?[1-9]\\d{0,2},\\d{3}")))
            notes.add(row.origin() + " is ambiguous: its comma was read as a decimal comma, not as thousands.");
        return Optional.of(new Spot(row, at));
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(30, text.length())).replaceAll("\\s", " ");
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
                                World.of(sheet),
                                Dice.of(request.base().coastline().recipe().seed()))
                        .clipped(sheet.extent()));
    }

    private MapDocument withPlaces(MapDocument map, List<Spot> spots, UnaryOperator<Point> toSheet, boolean invented) {
        double town = Scalars.quantile(
                spots.stream()
                        .flatMapToDouble(spot -> population(spot.row()).stream())
                        .toArray(),
                0.55);
        RegionIndex land = new RegionIndex(map.land());
        List<Site> sites = new ArrayList<>(map.places().items());
        List<Label> labels = new ArrayList<>(map.labels().items());
        List<Lore> lore = new ArrayList<>();
        String stem = map.freshId("place").replaceFirst("\\d+$", "");
        int number = map.knownIds().stream()
                .filter(id -> id.matches(Pattern.quote(stem) + "\\d{1,5}"))
                .mapToInt(id -> Integer.parseInt(id.substring(stem.length())))
                .max()
                .orElse(0);
        int before = sites.size();
        double scale =
                symbolScale(spots.stream().map(spot -> toSheet.apply(spot.at())).toList(), map.sheet());
        for (Spot spot : spots) {
            PlaceTable.Row row = spot.row();
            Point at = toSheet.apply(spot.at());
            if (!map.sheet().bounds().contains(at)) {
                notes.add(row.origin() + " was skipped: it lies off the sheet.");
                continue;
            }
            String text = row.get("notes", "note", "description", "legend");
            PlaceType type = type(row, town);
            Site.Place place = new Site.Place(
                    stem + ++number,
                    type,
                    invented ? ashore(at, land) : at,
                    scale * type.usualWidth(),
                    List.of(),
                    null,
                    true);
            sites.add(place);
            lore.add(Lore.none(place.id())
                    .withNotes(text.substring(0, Math.min(text.length(), Lore.MAX_NOTES)))
                    .withSecret(isYes(row.get("secret"))));
            String name = row.get("name", "burg", "title", "place", "placename", "label", "town", "city");
            if (name.isBlank()) continue;
            Label label = Label.unplaced(
                    place.id(), place.type().role(), name.substring(0, Math.min(name.length(), Label.MAX_CHARACTERS)));
            labels.add(label);
        }
        if (sites.size() == before)
            throw request.refusal(
                    "none of its places lies on the sheet; import their coast first, or give x and y in millimetres");
        boolean real = map.coastline().recipe().generator().equals(ImportedCoast.NAME);
        return drafting.added(
                map,
                map.with(map.canon().with(lore))
                        .with(LayerId.PLACES, map.places().withItems(sites))
                        .with(LayerId.LABELS, map.labels().withItems(labels)),
                LayerId.PLACES,
                real ? Map.of("places.capitals", "0", "places.towns", "0") : Map.of());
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

    private static OptionalDouble population(PlaceTable.Row row) {
        return Numbers.parse(row.get("population", "popmax", "pop_max", "pop").replaceAll("[.,](?=\\d{3}\\b)", ""));
    }

    private static boolean isYes(String value) {
        return value.matches("(?i)y|yes|true|1|1[.,]0+|x|capital|port|secret|wahr|ja|oui|vrai");
    }

    private PlaceType type(PlaceTable.Row row, double townPopulation) {
        String word = row.get("type", "kind").toLowerCase(Locale.ROOT);
        Optional<PlaceType> named = Arrays.stream(PlaceType.values())
                .filter(type -> word.matches("(?s)(.*\\W)?" + Keyword.of(type) + "s?(\\W.*)?"))
                .findFirst();
        if (named.isPresent()) return named.get();
        if (isYes(row.get("capital", "adm0cap")) || row.get("featurecla").equalsIgnoreCase("Admin-0 capital"))
            return PlaceType.CAPITAL;
        PlaceType guess = isYes(row.get("port"))
                ? PlaceType.PORT
                : population(row).orElse(Double.NaN) < townPopulation ? PlaceType.VILLAGE : PlaceType.TOWN;
        if (!word.isEmpty() && !word.equals("city"))
            notes.add(row.origin() + " has the unknown type '" + shortened(word) + "', and became a "
                    + Keyword.of(guess) + ".");
        return guess;
    }
}
