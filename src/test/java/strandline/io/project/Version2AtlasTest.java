package strandline.io.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.edits.ItemEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.Exported;

/** An atlas that release 2 saved: Main, its detail Shire with handwork and an inset, and Shire's detail Parish. */
class Version2AtlasTest {
    private static Project opened(String name) throws IOException {
        return Maps.SERVICES
                .projects()
                .parse(
                        new String(
                                ReleasedProjectsTest.unzipped("version-2/" + name + ".json"), StandardCharsets.UTF_8),
                        name);
    }

    private static ItemId named(MapDocument map, String name) {
        return map.places().items().stream()
                .map(Item::id)
                .filter(id -> map.info(id).name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static PlaceItem.Place movedByHand(Project atlas) {
        return atlas.named("Shire").map().places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.pinned()
                        && !atlas.named("Shire").map().info(place.id()).given())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void nothingIsTakenFromAParentThatHasNotChanged() throws IOException {
        Project atlas = opened("atlas");
        Project checked = Maps.SERVICES.projectEditor().settled(atlas.withEach(sheet -> sheet.withBehind(true)));

        assertThat(atlas.map().memory().layouts()).isNotEmpty();
        for (ProjectSheet sheet : atlas.sheets())
            assertThat(checked.sheet(sheet.id()).map().equals(sheet.map()))
                    .as(sheet.name())
                    .isTrue();
    }

    @Test
    void aChangeOfTheParentArrivesAndTheHandworkStays() throws IOException {
        Project atlas = opened("atlas");
        MapDocument before = atlas.named("Shire").map();
        ItemId moved = movedByHand(atlas).id();
        ItemId renamed = named(before, "Gullhaven");

        MapDocument after = Sheets.on(
                        Sheets.apply(atlas, new ItemEdit.Resize(moved, 9), new ItemEdit.Resize(renamed, 3)), "Shire")
                .map();

        assertThat(after.item(moved)).isEqualTo(before.item(moved));
        assertThat(after.item(renamed).orElseThrow().drawnWidth().orElseThrow())
                .isLessThan(before.item(renamed).orElseThrow().drawnWidth().orElseThrow());
        assertThat(after.item(named(after, "The Eel"))).isEqualTo(before.item(named(before, "The Eel")));
        assertThat(after.coastline().edits()).isEqualTo(before.coastline().edits());
        assertThat(Exported.of(before).renamedIn(Exported.of(after))).isEmpty();
    }

    @Test
    void sheetsAndInsetsThatWereSavedBehindCatchUpWithOnlyWhatTheyMissed() throws IOException {
        Project saved = opened("atlas-behind");
        Project settled = Maps.SERVICES.projectEditor().settled(saved);
        MapDocument parish = settled.named("Parish").map();
        ItemId tower = named(parish, "Late Tower");
        Point at = parish.item(tower).orElseThrow().bounds().centre();

        Exported before = Exported.of(saved.named("Parish").map());
        Exported far = before.kind("place", "river", "road")
                .where(id -> !before.bounds(id).meets(Box.around(at, 30)));
        assertThat(far.ids()).isNotEmpty();
        assertThat(far.differences(Exported.of(parish).where(far.ids()::contains)))
                .isEmpty();
        assertThat(settled.map().furniture().items())
                .anyMatch(piece ->
                        piece.inset() != null && piece.inset().map().item(tower).isPresent());
    }
}
