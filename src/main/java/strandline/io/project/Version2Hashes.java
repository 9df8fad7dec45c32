package strandline.io.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.project.ContentHasher;
import strandline.document.project.Inheritance;
import strandline.document.project.ParentHashes;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.project.TileHashes;
import strandline.document.realms.Realm;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.style.AssetStore;

/**
 * Replaces the checksums that version 2 kept for details and insets by today's hashes, so that nothing is taken from a parent
 * again, and handwork is still told apart. Those checksums were made from Java's {@code toString()}; the same text is
 * spelt out here, and must never change.
 */
record Version2Hashes(ContentHasher hasher) {
    private static final ItemId RECIPES = new ItemId(" recipes");
    private static final List<String> INHERITED_LAYERS =
            List.of("coastline", "elevation", "barrier-islands", "rivers", "land-cover", "places", "realms");
    private static final Map<String, List<String>> COPIED_SETTINGS =
            Map.of("labels", List.of("words", "culture"), "furniture", List.of("units", "graticule"));

    Project replacedIn(Project project) {
        return project.withEach(sheet -> withInsets(withInheritance(sheet, project), project));
    }

    private ProjectSheet withInheritance(ProjectSheet sheet, Project project) {
        ProjectSheet.Parent link = sheet.parent();
        if (link == null || link.inheritance().isNothing() || !sheet.map().isDetail()) return sheet;
        MapDocument parent = project.sheet(link.sheet()).map();
        Inheritance old = link.inheritance();
        ParentHashes now = new ParentHashes(parent, sheet, hasher);
        long common = recipesChecksum(parent, sheet.map());
        List<Integer> tiles = new ArrayList<>(now.tiles());
        if (sheet.behind()) {
            // Where the parent had changed already, the new hash must differ too.
            List<Integer> checksums = tileChecksums(parent, sheet, common);
            for (int i = 0; i < tiles.size(); i++)
                if (old.tiles().size() != tiles.size() || !old.tiles().get(i).equals(checksums.get(i)))
                    tiles.set(i, ~tiles.get(i));
        }
        Map<ItemId, Integer> items = new TreeMap<>();
        old.items().keySet().forEach(id -> items.put(id, Inheritance.UNKNOWN));
        items.remove(RECIPES);
        sheet.map()
                .items()
                .filter(item -> old.items().containsKey(item.id())
                        && Objects.equals(old.items().get(item.id()), checksum(item)))
                .forEach(item -> items.put(item.id(), hasher.ofItem(item)));
        boolean sameRecipes = !sheet.behind() || Objects.equals(old.items().get(RECIPES), Long.hashCode(common));
        Map<String, String> settings = settingsOf(parent);
        settings.put(Inheritance.WORLD, Inheritance.worldOf(project, sheet));
        return sheet.with(link.with(
                new Inheritance(tiles, now.source(), items, sameRecipes ? now.recipes() : Map.of(), settings)));
    }

    /** Version 2 copied these once. Those that the detail still shares with its parent follow it from now on. */
    private static Map<String, String> settingsOf(MapDocument parent) {
        Map<String, String> settings = new TreeMap<>();
        parent.layers().byId().forEach((id, layer) -> {
            LayerRecipe recipe = layer.recipe();
            settings.put(id.keyword() + ".seed", recipe.seed());
            settings.put(id.keyword() + ".generate", recipe.drawnOnly() ? "no" : "yes");
            for (String key : COPIED_SETTINGS.getOrDefault(id.keyword(), List.of()))
                settings.put(id.keyword() + "." + key, recipe.settings().getOrDefault(key, ""));
        });
        return settings;
    }

    /** An inset's checksum held a whole style's text, and cannot be made again. One that still shows its detail is kept. */
    private ProjectSheet withInsets(ProjectSheet sheet, Project project) {
        List<FurniturePiece> kept = new ArrayList<>();
        for (FurniturePiece piece : sheet.map().furniture().items()) {
            Inset inset = piece.inset();
            if (inset == null) continue;
            project.detailsOf(sheet.id()).stream()
                    .filter(detail -> detail.id().equals(inset.sheet()) && shows(inset.map(), detail.map()))
                    .forEach(detail -> kept.add(piece.showing(
                            new Inset(inset.sheet(), inset.region(), hasher.ofMap(detail.map()), inset.map()))));
        }
        return sheet.with(sheet.map().withAll(kept));
    }

    private static boolean shows(MapDocument copy, MapDocument detail) {
        double factor = copy.sheet().width() / detail.sheet().width();
        Predicate<Item<?>> copied = item -> copy.item(item.id())
                .filter(small -> small.bounds()
                                        .centre()
                                        .distance(item.scaled(factor).bounds().centre())
                                < 0.1
                        && copy.info(item.id())
                                .name()
                                .equals(detail.info(item.id()).name()))
                .isPresent();
        return copy.style().with(AssetStore.EMPTY).equals(detail.style().with(AssetStore.EMPTY))
                && copy.hidden().equals(detail.hidden())
                && Math.abs(copy.land().area() - detail.land().area() * factor * factor) < 1
                && detail.items()
                        .filter(item -> item.pinned() && item.layer().isInherited())
                        .allMatch(copied)
                && copy.places().items().stream()
                        .allMatch(
                                place -> detail.item(place.id()).filter(copied).isPresent());
    }

    private static long recipesChecksum(MapDocument parent, MapDocument detail) {
        Point offset = detail.detailTransform().orElseThrow().offset();
        long sum = SeededRandom.mix(
                0, parent.coastline().recipe().seed() + "Point[x=" + offset.x() + ", y=" + offset.y() + "]");
        for (String layer : INHERITED_LAYERS) {
            LayerRecipe recipe = detail.layer(LayerId.parse(layer)).recipe();
            String settings = recipe.settings().entrySet().stream()
                    .map(setting -> setting.getKey() + "=" + setting.getValue())
                    .collect(Collectors.joining(", ", "{", "}"));
            sum = SeededRandom.mix(sum, recipe.seed() + settings + recipe.drawnOnly());
        }
        return sum;
    }

    private static List<Integer> tileChecksums(MapDocument parent, ProjectSheet detail, long common) {
        TileHashes tiles = new TileHashes(detail, common);
        tiles.addShoreAndHeights(parent);
        parent.items()
                .filter(item -> item.bounds().meets(tiles.source())
                        && !(item instanceof FurniturePiece)
                        && !(item instanceof Label label && label.feature() != null))
                .forEach(item -> lines(item)
                        .forEach(line ->
                                tiles.add(line, SeededRandom.mix(traits(item), parent.isSecret(item) ? 1 : 0))));
        return tiles.values();
    }

    private static int checksum(Item<?> item) {
        long sum = traits(item);
        for (Line line : lines(item)) for (Point point : line.points()) sum = SeededRandom.mix(sum, point);
        return Long.hashCode(sum);
    }

    private static List<Line> lines(Item<?> item) {
        if (item.bounds().isEmpty()) return List.of();
        if (item instanceof PlaceItem.Place place)
            return Stream.concat(Stream.of(Line.of(place.at())), place.plan().stream())
                    .toList();
        if (item.shape() instanceof ItemShape.Spot spot) return List.of(Line.of(spot.at()));
        return item.shape() instanceof ItemShape.Course course
                ? List.of(course.line())
                : ((ItemShape.Area) item.shape()).region().rings();
    }

    private static long traits(Item<?> item) {
        return SeededRandom.mix(
                Math.round(1000 * item.drawnWidth().orElse(0)), item.id().text() + text(item));
    }

    private static String text(Item<?> item) {
        if (item instanceof PlaceItem.Place place) return place.type().name() + place.art();
        if (item instanceof Realm realm) return realm.colour() + " " + realm.tint() + realm.culture();
        if (item instanceof CoverItem.Symbol symbol) return symbol.kind().name() + symbol.art();
        if (item instanceof PlaceItem.Road road)
            return road.ends().stream().map(ItemId::text).collect(Collectors.joining(", ", "[", "]"));
        if (!(item instanceof Label label)) return "";
        Label.Look look = label.look();
        return label.text() + label.role().name() + "Look[font=" + look.font() + ", colour=" + look.colour()
                + ", capitals=" + look.capitals() + ", hidden=" + look.hidden() + ", secret=" + look.secret()
                + ", wrapped=" + look.wrapped() + "]" + Math.round(1000 * label.size());
    }
}
