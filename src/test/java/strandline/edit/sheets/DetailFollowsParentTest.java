package strandline.edit.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.edits.PlayEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.Inheritance;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.PaperSizes;
import strandline.edit.RandomEdits;
import strandline.generate.names.NameGenerator;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.export.Exported;

/** Whatever is done to a parent, an untouched detail shows what one made afresh would. */
class DetailFollowsParentTest {
    private static final Lazy<Project> NESTED = new Lazy<>(() -> {
        Project one = Sheets.detail(Project.of(Maps.small()), "Shire", new Box(65, 45, 145, 100), "A5");
        return Sheets.on(Sheets.detail(Sheets.on(one, "Shire"), "Parish", new Box(70, 45, 140, 95), "A5"), "Main");
    });

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("strandline.sequences", Effort.of(1, 4)));
    }

    private static Project script(Project project, String json, Object... values) {
        return Sheets.apply(
                project,
                Maps.SERVICES
                        .scripts()
                        .parse(String.format(Locale.ROOT, json, values).replace('\'', '"'), "test")
                        .toArray(Edit[]::new));
    }

    /** A sheet with the same frame and plane as a detail, and no past. */
    private static MapDocument afresh(Project project, String name) {
        Project ready = Sheets.on(project, name);
        ProjectSheet old = ready.sheet();
        MapDocument parent = ready.parentOf(old).orElseThrow().map();
        MapDocument blank = DetailFraming.blank(
                parent,
                new DetailFraming.Fit(old.map().sheet(), old.parent().region()),
                old.map().detailTransform().orElseThrow(),
                Maps.MAP_EDITOR);
        return Sheets.on(
                        ready.replacing(
                                new ProjectSheet(old.id(), name, old.parent().with(Inheritance.NOTHING), blank, true)),
                        name)
                .map();
    }

    private static void assertInheritsAsIfAfresh(Project project, String name, String story) {
        Project ready = Sheets.on(project, name);
        MapDocument parent = ready.parentOf(ready.sheet()).orElseThrow().map();
        Predicate<String> inherited = text -> parent.item(Maps.id(text).whole())
                .filter(item -> item.layer().isInherited() || (item instanceof Label label && label.feature() == null))
                .isPresent();
        Exported now = Exported.of(ready.map()).where(inherited);
        Exported fresh = Exported.of(afresh(project, name)).where(inherited);

        assertThat(now.ids()).as(story).isEqualTo(fresh.ids());
        for (String id : now.ids()) {
            if (!parent.info(Maps.id(id)).name().isEmpty())
                assertThat(now.name(id)).as("%s after %s", id, story).isEqualTo(fresh.name(id));
            assertThat(List.of(now.get(id, "type"), now.get(id, "notes"), now.get(id, "secret")))
                    .as("%s after %s", id, story)
                    .isEqualTo(List.of(fresh.get(id, "type"), fresh.get(id, "notes"), fresh.get(id, "secret")));
            // Each sheet moves a note clear of its own frame and furniture.
            if (now.get(id, "kind").equals("label")) continue;
            assertThat(Math.max(farthest(now.points(id), fresh.points(id)), farthest(fresh.points(id), now.points(id))))
                    .as("%s after %s", id, story)
                    .isLessThan(1);
        }
    }

    private static double farthest(List<Point> points, List<Point> others) {
        var line = new MeasuredLine(Line.of(others));
        return points.stream().mapToDouble(line::gapTo).max().orElse(0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterAnyEditsOfItsParentADetailInheritsWhatAFreshOneWould(long seed) {
        var edits = new RandomEdits(seed);
        MapDocument map = Maps.MAP_EDITOR.create(PaperSizes.sheet("A5", false), Maps.STYLE, "" + seed, Map.of());
        Project project = Sheets.detail(Project.of(map), "Shire", new Box(60, 40, 150, 104), "A5");
        List<String> story = new ArrayList<>();
        for (int i = 1; i <= Effort.of(16, 40); i++) {
            Edit edit = edits.next(project);
            if (edit instanceof SheetEdit) continue;
            try {
                project = Sheets.apply(project, edit);
                story.add(edit.op());
            } catch (Refusal refusal) {
                continue;
            }
            if (i % 8 != 0) continue;
            assertInheritsAsIfAfresh(project, "Shire", story.toString());
            project = Sheets.on(Sheets.on(project, "Shire"), "Main");
            story.clear();
        }
    }

    @Test
    @Effort.Thorough
    void aNoteThatIsTurnedBentOrSpacedChangesOnEveryDetail() {
        Project project = script(NESTED.get(), "[{'op':'add-label','text':'Wyrms','at':[105,72]}]");
        for (String change : List.of("'angle':25", "'bend':1.5", "'spacing':0.4")) {
            project = Sheets.on(Sheets.on(project, "Parish"), "Main");
            project = script(project, "[{'op':'shape-label','id':'label-1',%s}]", change);
            Label above = project.map().labels().find(Maps.id("label-1")).orElseThrow();
            Label below =
                    Sheets.on(project, "Parish").map().labels().find(above.id()).orElseThrow();

            assertThat(List.of(below.arc().angle(), below.arc().bend(), below.spacing()))
                    .isEqualTo(List.of(above.arc().angle(), above.arc().bend(), above.spacing()));
        }
    }

    private static Set<String> placeNames(Project project, String sheet) {
        Exported places = Exported.of(Sheets.on(project, sheet).map()).kind("place");
        return places.ids().stream()
                .map(places::name)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"'layer':'coastline','seed':'99'", "'set':{'coastline.template':'continent'}"})
    @Effort.Thorough
    void aNewCoastIsANewWorldOnEverySheet(String change) {
        Project project = script(NESTED.get(), "[{'op':'regenerate',%s}]", change);
        Exported places = Exported.of(Sheets.on(project, "Parish").map()).kind("place");

        assertThat(places.ids()).isNotEmpty();
        assertThat(places.differences(Exported.of(afresh(project, "Parish")).kind("place")).stream()
                        .filter(difference -> !difference.contains("name")))
                .isEmpty();
        if (change.contains("seed"))
            assertThat(placeNames(project, "Parish")).doesNotContainAnyElementsOf(placeNames(NESTED.get(), "Parish"));
    }

    @Test
    void aNewCultureRenamesTheDetailsOwnPlacesUnlessTheyWereTouched() {
        Project parish = Sheets.on(NESTED.get(), "Parish");
        List<ItemId> own = parish.map().places().all(PlaceItem.Place.class).stream()
                .map(Item::id)
                .filter(id -> id.isMinorAt(2) && !parish.map().info(id).name().isEmpty())
                .toList();
        Project noted = Sheets.on(Sheets.apply(parish, new ItemEdit.Describe(own.get(0), "Haunted", null)), "Main");
        String culture = NameGenerator.cultureOf(noted.map()).equals("desert") ? "northern" : "desert";

        Project changed = script(noted, "[{'op':'regenerate','set':{'labels.culture':'%s'}}]", culture);

        MapDocument after = Sheets.on(changed, "Parish").map();
        assertThat(NameGenerator.cultureOf(after)).isEqualTo(culture);
        assertThat(after.info(own.get(0)).name())
                .isEqualTo(parish.map().info(own.get(0)).name());
        assertThat(own.subList(1, own.size())).isNotEmpty().allSatisfy(id -> {
            assertThat(after.info(id).name())
                    .isNotEmpty()
                    .isNotEqualTo(parish.map().info(id).name());
            assertThat(after.labelOf(id).orElseThrow().text())
                    .isEqualTo(after.info(id).name());
            assertThat(after.item(id)).isEqualTo(parish.map().item(id));
        });
    }

    @Test
    @Effort.Thorough
    void noUntouchedNameOfTheOldCultureIsLeftOnAnySheet() {
        Project changed = script(NESTED.get(), "[{'op':'regenerate','set':{'labels.culture':'ocean'}}]");

        for (String sheet : List.of("Shire", "Parish")) {
            Exported before = Exported.of(NESTED.get().named(sheet).map()).kind("place", "river");
            Exported after = Exported.of(Sheets.on(changed, sheet).map());
            // A name made of stock words, such as Otter Brook, may be drawn again.
            assertThat(before.ids().stream()
                            .filter(id -> !before.name(id).isEmpty()
                                    && before.name(id).equals(after.name(id))))
                    .hasSizeLessThan(3);
        }
    }

    @Test
    void aLayerThatWasLockedTakesItsParentsSettingsOnceUnlocked() {
        Project locked =
                Sheets.apply(Sheets.on(NESTED.get(), "Shire"), new MapEdit.SetLayer(LayerId.LABELS, null, true));
        Project changed = Sheets.on(
                script(Sheets.on(locked, "Main"), "[{'op':'regenerate','set':{'labels.culture':'ocean'}}]"), "Shire");
        assertThat(changed.map().labels().items())
                .isEqualTo(locked.map().labels().items());

        MapDocument unlocked = Sheets.apply(changed, new MapEdit.SetLayer(LayerId.LABELS, null, false))
                .map();

        assertThat(unlocked.labels().recipe().settings()).containsEntry("culture", "ocean");
    }

    @Test
    @Effort.Thorough
    void brooksThatMadeWayForTheParentsRiversComeBackWhenThoseGo() {
        Project wet = Sheets.on(
                Sheets.on(script(NESTED.get(), "[{'op':'regenerate','set':{'rivers.rainfall':'1'}}]"), "Shire"),
                "Main");
        Project back = Sheets.on(script(wet, "[{'op':'regenerate','set':{'rivers.rainfall':'0.5'}}]"), "Shire");

        assertThat(Exported.of(back.map()).ids())
                .containsAll(Exported.of(NESTED.get().named("Shire").map())
                        .kind("river")
                        .ids());
    }

    @Test
    void aSettingChangedOnADetailNoLongerFollowsTheParent() {
        Project own =
                script(Sheets.on(NESTED.get(), "Shire"), "[{'op':'regenerate','set':{'labels.culture':'ocean'}}]");
        Project changed = script(Sheets.on(own, "Main"), "[{'op':'regenerate','set':{'labels.culture':'steppe'}}]");

        assertThat(NameGenerator.cultureOf(Sheets.on(changed, "Parish").map())).isEqualTo("ocean");
    }

    @Test
    void aTrailIsOnEachSheetThatItCrossesAndReachesItsStops() {
        Project project = NESTED.get();
        Box shire = project.named("Shire").outline().orElseThrow();
        List<ItemId> stops = project.map().places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement() && shire.contains(place.at()))
                .map(Item::id)
                .limit(2)
                .toList();

        Project walked = Sheets.on(Sheets.apply(project, new PlayEdit.AddTrail(stops, null)), "Shire");

        Exported detail = Exported.of(walked.map());
        List<Point> path = detail.kind("trail").ids().stream()
                .flatMap(id -> detail.points(id).stream())
                .toList();
        assertThat(stops)
                .allSatisfy(stop -> assertThat(path)
                        .anyMatch(point -> point.distance(detail.points(stop).get(0)) < 1));
        assertThat(Exported.of(Sheets.on(
                                        Sheets.apply(
                                                Sheets.on(walked, "Main"), new ItemEdit.Delete(Maps.id("trail-1"))),
                                        "Shire")
                                .map())
                        .kind("trail")
                        .ids())
                .isEmpty();
    }

    @Test
    @Effort.Thorough
    void anIslandThatIsCarriedUpIsOneFeature() {
        Project cove = Sheets.on(Sheets.pair(1), "Cove");
        var land = new RegionIndex(cove.map().land());
        Lattice lattice = Lattice.covering(cove.map().sheet().neatline().grown(-20), 10);
        Point sea = IntStream.range(0, lattice.size())
                .mapToObj(lattice::point)
                .filter(at -> !land.contains(at))
                .max(Comparator.comparingDouble(land::gapToEdge))
                .orElseThrow();
        Project painted = Sheets.apply(cove, new CoastGesture.PaintLand(Line.of(sea), 7, true));
        ItemId island = painted.map().coastline().landforms().stream()
                .filter(form ->
                        form.kind() == Landform.Kind.ISLAND && form.anchor().distance(sea) < 7)
                .findFirst()
                .orElseThrow()
                .id();

        Project carried = Sheets.apply(painted, new LabelEdit.Rename(island, "Newholm"), new SheetEdit.CarryUp());

        for (String sheet : List.of("Main", "Cove")) {
            Exported lands = Exported.of(Sheets.on(carried, sheet).map()).kind("land");
            assertThat(lands.ids().stream().filter(id -> lands.name(id).equals("Newholm")))
                    .containsExactly(island.text());
        }
    }
}
