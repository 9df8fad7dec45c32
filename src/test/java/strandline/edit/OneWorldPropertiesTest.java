package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Effort;
import strandline.Maps;
import strandline.cli.Run;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.realms.Realm;
import strandline.document.sheet.PaperSizes;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.io.export.Exported;

/** The promises of one world, over seeded sequences of edits, settings and paper, judged from what is exported. */
class OneWorldPropertiesTest {
    private static final int STEPS = 14;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("strandline.sequences", Effort.of(1, 3)));
    }

    /** An island, or a mainland that runs off the paper. */
    private static MapDocument start(long seed) {
        return Maps.MAP_EDITOR.create(
                PaperSizes.sheet("A5", false),
                Maps.STYLE,
                "" + seed,
                Map.of("coastline.template", seed % 2 == 0 ? "island" : "coast"));
    }

    private static MapDocument tried(MapDocument map, Edit edit) {
        try {
            return Maps.apply(map, edit);
        } catch (Refusal refusal) {
            assertThat(refusal.getCause()).as("%s: %s", edit, refusal).isNull();
            return map;
        }
    }

    private static Supplier<Function<MapDocument, Edit>> mixed(long seed) {
        var edits = new RandomEdits(seed);
        var changes = new RandomChanges(seed);
        SeededRandom random = new SeededRandom(seed);
        return () -> random.pick(List.<Function<MapDocument, Edit>>of(
                edits::any, edits::any, changes::slider, changes::slider, changes::paper));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noSurvivingFeatureIsRenamedAndRegeneratingChangesNothing(long seed) {
        var next = mixed(seed);
        MapDocument map = start(seed);
        // Also what has slept and woken since.
        Map<String, JsonNode> everSeen = new TreeMap<>();
        for (int i = 0; i < STEPS; i++) {
            everSeen.putAll(Exported.of(map).where(id -> !id.contains("/")).byId());
            Edit edit = next.get().apply(map);
            map = tried(map, edit);
            Maps.assertSound(map);
            if (edit instanceof LabelEdit.Rename
                    || edit instanceof LabelEdit.NewName
                    || edit instanceof ItemEdit.Reroll
                    || edit instanceof ItemEdit.RemoveEdit) everSeen.clear();
            assertThat(new Exported(everSeen).renamedIn(Exported.of(map)))
                    .as("step %d, %s", i, edit)
                    .isEmpty();
        }
        assertThat(Maps.bytes(Maps.apply(Maps.reopened(map), new MapEdit.ChangeRecipes(null, null, null))))
                .isEqualTo(Maps.bytes(map));
    }

    private static Set<ItemId> handwork(MapDocument map) {
        return Arrays.stream(LayerId.values())
                .flatMap(layer -> ListedEdit.of(map, layer).stream())
                .map(ListedEdit::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anEditAndItsRemovalRestoreEveryFeature(long seed) {
        var next = mixed(seed);
        var edits = new RandomEdits(~seed);
        MapDocument map = start(seed);
        int removals = 0;
        for (int i = 0; i < STEPS; i++) {
            map = tried(map, next.get().apply(map));
            Edit edit = edits.any(map);
            MapDocument edited = tried(map, edit);
            Set<ItemId> listed = handwork(edited);
            listed.removeAll(handwork(map));
            if (listed.isEmpty() || edit instanceof ItemEdit.RemoveEdit || edit instanceof ItemEdit.Release) continue;
            MapDocument restored = Maps.apply(
                    i % 4 == 0 ? Maps.reopened(edited) : edited,
                    new ItemEdit.RemoveEdit(listed.iterator().next()));
            assertThat(Exported.of(restored).differences(Exported.of(map)))
                    .as("step %d, %s", i, edit)
                    .isEmpty();
            Maps.assertSound(restored);
            removals++;
        }
        assertThat(removals).isGreaterThan(STEPS / 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void croppingAndRestoringLosesNothing(long seed) {
        var next = mixed(seed);
        SeededRandom random = new SeededRandom(seed);
        MapDocument map = start(seed);
        for (int i = 0; i < STEPS / 2; i++) map = tried(map, next.get().apply(map));
        double[] sides =
                DoubleStream.generate(() -> random.roll(0, 22)).limit(4).toArray();
        MapDocument back = Maps.apply(
                Maps.reopened(Maps.apply(
                        map,
                        new MapEdit.ExtendSheet(-sides[0], -sides[1], 0.0, 0.0),
                        new MapEdit.ExtendSheet(0.0, 0.0, -sides[2], -sides[3]))),
                new MapEdit.ExtendSheet(sides[0], sides[1], sides[2], sides[3]));
        assertThat(Exported.of(back).differences(Exported.of(map))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Effort.Thorough
    void aLockedAreaIsUnchanged(long seed) {
        var changes = new RandomChanges(seed);
        SeededRandom random = new SeededRandom(seed);
        MapDocument map = start(seed);
        Box lock = Box.around(
                        random.pick(map.places().all(PlaceItem.Place.class)).at(), 32)
                .intersection(map.sheet().neatline());
        map = Maps.apply(map, new CoastGesture.LockArea(lock.outline()));
        MapDocument first = map;
        Exported then = Exported.of(map);
        Box inner = lock.grown(-0.5);
        for (int i = 0; i < STEPS / 2; i++) {
            Edit edit = i == 1
                    ? new MapEdit.ChangeRecipes(null, random.tag(), null)
                    : random.chance(0.5) ? changes.roll() : changes.slider(map);
            map = tried(map, edit);
            Maps.assertSound(map);
            Exported now = Exported.of(map);
            String step = "step " + i + ", " + edit;
            assertThat(first.land().clipped(lock).minus(map.land()).area()
                            + map.land().clipped(lock).minus(first.land()).area())
                    .as(step)
                    .isLessThan(0.5);
            for (Point node : Curves.resampled(
                            Line.of(inner.grown(-1).at(0, 0), inner.grown(-1).at(1, 1)), 2)
                    .points())
                assertThat(map.elevation().heights().at(node))
                        .as(step)
                        .isEqualTo(first.elevation().heights().at(node));
            Exported spots = then.kind("place", "peak", "cape").where(id -> inner.contains(then.bounds(id)));
            assertThat(spots.differences(now.kind("place", "peak", "cape").where(id -> inner.contains(now.bounds(id)))))
                    .as(step)
                    .isEmpty();
            for (String id : then.kind("river", "road", "barrier-island").ids()) {
                List<Point> within =
                        then.points(id).stream().filter(inner::contains).toList();
                if (within.isEmpty()) continue;
                Set<Point> kept = now.where(other -> id(other).whole().equals(id(id).whole())).ids().stream()
                        .flatMap(other -> now.points(other).stream())
                        .collect(Collectors.toSet());
                assertThat(within.stream()
                                .filter(point -> !kept.contains(point))
                                .limit(3))
                        .as("%s at %s", id, step)
                        .isEmpty();
            }
            assertThat(now.kind("river", "road")
                            .where(id -> now.points(id).stream().anyMatch(inner::contains))
                            .ids())
                    .as(step)
                    .isSubsetOf(then.ids());
            assertThat(then.where(id -> !then.get(id, "kind").equals("label")
                                    && !id.contains("/")
                                    && then.points(id).stream().anyMatch(inner::contains))
                            .renamedIn(now))
                    .as(step)
                    .isEmpty();
            for (Realm realm : first.realms().items()) {
                Region ground = realm.claim().intersection(first.land()).clipped(inner);
                assertThat(ground.minus(map.realms()
                                        .find(realm.id())
                                        .map(Realm::claim)
                                        .orElse(Region.EMPTY))
                                .area())
                        .as("%s at %s", realm.id(), step)
                        .isLessThan(0.5);
            }
            assertThat(symbolsIn(map, inner)).as(step).isEqualTo(symbolsIn(first, inner));
        }
    }

    private static Set<CoverItem.Symbol> symbolsIn(MapDocument map, Box box) {
        return map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> box.contains(symbol.at()))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noSecretNameIsInAnyPlayersOutput(long seed) throws IOException {
        var next = mixed(seed);
        var changes = new RandomChanges(seed);
        SeededRandom random = new SeededRandom(seed);
        MapDocument map = start(seed);
        for (int i = 0; i < STEPS / 2; i++) {
            Exported features = Exported.of(map).where(id -> !id.contains("/") && !id.startsWith("label"));
            ItemId id = id(random.pick(List.copyOf(features.ids())));
            map = Maps.apply(map, new LabelEdit.Rename(id, "Hushhush " + i));
            ItemId label = map.labelOf(id).orElseThrow().id();
            map = Maps.apply(
                    map,
                    new ItemEdit.Duplicate(label, new Point(3, 9)),
                    random.chance(0.5)
                            ? new ItemEdit.Describe(id, "Hushhush notes", true)
                            : LabelEdit.RestyleLabel.secret(id, true),
                    new ItemEdit.Duplicate(label, new Point(-3, -9)));
            Edit edit = random.chance(0.3) ? changes.roll() : next.get().apply(map);
            if (!(edit instanceof ItemEdit.RemoveEdit
                    || edit instanceof LabelEdit.Rename
                    || edit instanceof ItemEdit.Reroll)) map = tried(map, edit);
        }
        assertThat(new String(Maps.bytes(map), StandardCharsets.UTF_8)).contains("Hushhush");
        List<Path> files = Stream.of("json", "geojson", "svg", "csv")
                .map(type -> folder.resolve("players." + type))
                .toList();
        Maps.SERVICES.projects().save(Project.of(map), folder.resolve("referee.json"));
        Run.of(Stream.concat(
                                Stream.of("export", folder.resolve("referee.json"), "--player"),
                                files.stream().flatMap(file -> Stream.of("-o", file)))
                        .toArray())
                .succeeded();
        for (Path file : files)
            assertThat(Files.readAllLines(file).stream()
                            .filter(line -> line.toLowerCase(Locale.ROOT).contains("hushhush")))
                    .as(file.toString())
                    .isEmpty();
    }
}
