package strandline.editor.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.WaterItem;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.selection.SelectionActions;
import strandline.editor.session.MapSession;
import strandline.editor.session.SwitcherRig;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.project.StyleFiles;
import strandline.style.LabelRole;

/** The side panels, with no window and no JavaFX toolkit. */
class ViewModelsTest {
    @TempDir
    Path folder;

    private SwitcherRig rig;
    private MapSession session;

    @BeforeEach
    void open() {
        rig = new SwitcherRig(Maps.small(), folder);
        session = rig.session;
    }

    private int steps() {
        return session.historyProperty().get().position();
    }

    @Test
    void typedNotesGoToThePlaceThatWasShownWhenAnotherIsSelected() {
        var model = new SelectionViewModel(session, new SelectionActions(session));
        List<PlaceItem.Place> places = session.map().places().all(PlaceItem.Place.class);
        session.selection().setAll(places.get(0).id());
        model.notes().textProperty().set("Haunted");
        session.apply(new MapEdit.SetLayer(LayerId.REALMS, false, null));
        rig.map();
        assertThat(model.notes().textProperty().get())
                .as("after another edit lands")
                .isEqualTo("Haunted");
        session.selection().setAll(places.get(1).id());
        assertThat(places.subList(0, 2).stream()
                        .map(place -> rig.map().info(place.id()).notes()))
                .containsExactly("Haunted", "");
        assertThat(model.notes().textProperty().get()).isEmpty();
    }

    @Test
    void aSelectionIsOfferedItsOwnControlsAndShowingThemEditsNothing() {
        var model = new SelectionViewModel(session, new SelectionActions(session));
        Label sea = Maps.label(session.map(), LabelRole.SEA);
        session.selection().setAll(session.map().places().items().get(0).id());
        assertThat(model.offers(SelectionViewModel.Part.PLACE).getValue()).isTrue();
        session.selection().setAll(sea.id());
        assertThat(model.offers(SelectionViewModel.Part.PLACE).getValue()).isFalse();
        assertThat(model.numbers())
                .extracting(number -> number.amount().name())
                .containsExactly("size", "spacing", "angle", "bend");
        assertThat(rig.map()).isSameAs(Maps.small());

        model.lettering().font().valueProperty().set("Liberation Serif");
        model.name().textProperty().set("Two | lines");
        model.name().commit();
        assertThat(rig.map().labels().find(sea.id()).orElseThrow())
                .matches(label -> label.text().equals("Two\nlines")
                        && "Liberation Serif".equals(label.look().font()));
    }

    @Test
    void aSliderPreviewsThenCommitsOnceAndABadOrCancelledValueChangesNothing() {
        var model = new RecipeViewModel(session);
        session.layerProperty().set(LayerId.RIVERS);
        NumberViewModel rainfall =
                ((RecipeViewModel.Setting.Amount) model.settings().get(0)).number();
        rainfall.grab();
        rainfall.valueProperty().set(0.803);
        assertThat(rig.map()).isSameAs(Maps.small());
        assertThat(session.shownProperty().get().rivers().recipe().settings()).containsEntry("rainfall", "0.8");
        rainfall.release(true);
        assertThat(rig.map().rivers().recipe().settings()).containsEntry("rainfall", "0.8");

        rainfall.text().textProperty().set("wet");
        rainfall.text().commit();
        assertThat(rainfall.problemProperty().get()).isEqualTo("Rainfall must be a number from 0 to 100 %.");
        rainfall.text().textProperty().set("10 %");
        rainfall.text().commit();
        session.jobs().cancel();
        rig.map();
        assertThat(rainfall.text().textProperty().get()).isEqualTo("80");
        assertThat(steps()).isEqualTo(1);
    }

    @Test
    void aLockedLayerLocksItsRecipe() {
        var layers = new LayersViewModel(session);
        var recipe = new RecipeViewModel(session);
        layers.choose(LayerId.PLACES);
        layers.toggleLocked(LayerId.PLACES);
        layers.toggleShown(LayerId.RIVERS);
        rig.map();
        assertThat(List.of(
                        recipe.lockedProperty().get(),
                        layers.locked(LayerId.PLACES).getValue(),
                        layers.shown(LayerId.RIVERS).getValue()))
                .containsExactly(true, true, false);
    }

    @Test
    void anEditIsListedPointedOutRemovedAndFoundAgainInTheHistory() {
        List<Point> revealed = new ArrayList<>();
        var edits = new EditsViewModel(session, revealed::add);
        var history = new HistoryViewModel(session);
        session.apply(new CoastGesture.AddLand(new Box(12, 60, 22, 70).outline(), true));
        MapDocument drawn = rig.map();
        edits.pointOut(edits.edits().get(0));
        assertThat(revealed).containsExactly(new Point(17, 65));
        edits.remove(edits.edits().get(0));
        assertThat(rig.map().land()).isEqualTo(Maps.small().land());
        assertThat(edits.edits()).isEmpty();
        history.choose(history.rows().get(1));
        assertThat(rig.map()).isSameAs(drawn);
        assertThat(history.rows()).extracting(HistoryViewModel.Row::undone).containsExactly(false, false, true);
    }

    @Test
    void aNameIsFoundWithoutItsAccentsAndAMisfitIsCounted() {
        List<String> found = new ArrayList<>();
        var names = new NamesViewModel(session, id -> found.add(id.text()));
        session.apply(new PlaceEdit.AddPlace(
                PlaceType.TOWN,
                Maps.small().coastline().widestSea().orElseThrow().anchor(),
                "Écluse",
                null,
                false));
        rig.map();
        names.searchProperty().set(" ecl");
        names.chooseFirst();
        assertThat(found).containsExactly("place-1");
        assertThat(names.warning().getValue()).isEqualTo("1 thing no longer fits the map");
    }

    @Test
    void stylesArePreviewedOnlyWhileShowingAndChangedByKey() {
        var style = new StyleViewModel(session);
        style.use("ink");
        style.setNumber("shore.swell", "90,0");
        style.setNumber("shore.swell", "much");
        assertThat(rig.map().style())
                .matches(now -> now.name().equals("ink") && now.shore().swell() == 0.9);
        assertThat(rig.notices).containsExactly("'much' is not a number.");
        assertThat(style.previews()).isEmpty();
        style.showingProperty().set(true);
        rig.map();
        assertThat(style.previews()).containsOnlyKeys(StyleFiles.BUNDLED);
    }

    @Test
    void aLabelOffersItsFeaturesSecretAndThePlayersViewLeavesThatOut() {
        var model = new SelectionViewModel(session, new SelectionActions(session));
        Label bay = Maps.label(session.map(), LabelRole.BAY);
        session.selection().setAll(bay.id());
        model.secret().valueProperty().set(true);
        assertThat(rig.map().info(bay.feature()).secret()).isTrue();
        assertThat(session.shownProperty().get().labelOf(bay.id())).isPresent();

        var names = new NamesViewModel(session, id -> {});
        assertThat(names.entries()).anyMatch(entry -> entry.id().equals(bay.id()));

        session.asPlayersProperty().set(true);

        assertThat(names.entries()).isNotEmpty().noneMatch(entry -> entry.id().equals(bay.id()));
        assertThat(session.shownProperty().get().labelOf(bay.id())).isEmpty();
        assertThat(session.map().labelOf(bay.id())).isPresent();
    }

    @Test
    void theSessionSaysWhatAnEditPutToSleepAndWhatUndoingItWoke() {
        PlaceItem.Place town = session.map().places().all(PlaceItem.Place.class).get(0);
        String name = session.map().info(town.id()).name();
        session.apply(new CoastGesture.CarveWater(Box.around(town.at(), 12).outline(), true));
        rig.map();
        assertThat(session.newsProperty().get()).startsWith("Put to sleep: ").contains(name);
        session.undo();
        rig.map();
        assertThat(session.newsProperty().get()).contains("Woke: ", name);
    }

    @Test
    void labelsOfMixedKindsCanAllBeGivenTheKindOfAnyOne() {
        var model = new SelectionViewModel(session, new SelectionActions(session));
        List<ItemId> ids = List.of(
                Maps.label(session.map(), LabelRole.BAY).id(),
                Maps.label(session.map(), LabelRole.RIVER).id());
        for (LabelRole role : List.of(LabelRole.BAY, LabelRole.RIVER)) {
            session.selection().setAll(ids);
            assertThat(model.lettering().role().valueProperty().get()).isNull();
            model.lettering().role().valueProperty().set(role);
            assertThat(rig.map().labels().items())
                    .filteredOn(label -> ids.contains(label.id()))
                    .hasSize(2)
                    .allMatch(label -> label.role() == role);
            session.undo();
            rig.map();
        }
    }

    @Test
    void aSystemFontKeepsItsPlaceInTheListWhenItIsUsed() {
        FontsViewModel model = new StyleViewModel(session).fonts();
        rig.map();
        List<String> listed = List.copyOf(model.fonts());
        String font = listed.get(listed.size() - 1);
        model.use(font);
        assertThat(rig.map().style().lettering(LabelRole.TOWN).font()).startsWith(font.replaceFirst(" Regular$", ""));
        assertThat(model.fonts()).isEqualTo(listed);
    }

    @Test
    void aHeightIsShownAndTypedInTheUnitsOfTheMapAndStoredInMetres() {
        var model = new RecipeViewModel(session);
        session.layerProperty().set(LayerId.ELEVATION);
        NumberViewModel peak =
                ((RecipeViewModel.Setting.Amount) model.settings().get(0)).number();
        assertThat(peak.unit().getValue()).isEqualTo("ft");
        peak.text().textProperty().set("10,000 ft");
        peak.text().commit();
        assertThat(rig.map().elevation().recipe().settings()).containsEntry("peak", "3048");
        session.apply(new MapEdit.ChangeRecipes(LayerId.FURNITURE, null, Map.of("furniture.units", "kilometres")));
        rig.map();
        assertThat(peak.text().textProperty().get() + " " + peak.unit().getValue())
                .isEqualTo("3048 m");
    }

    @Test
    void theInspectorNamesARiverWithItsLength() {
        var model = new SelectionViewModel(session, new SelectionActions(session));
        WaterItem.River river = rig.map().rivers().all(WaterItem.River.class).get(0);
        session.apply(new LabelEdit.Rename(river.id(), "River Olene"));
        double miles = ((ItemShape.Course) river.shape()).line().length()
                * rig.map().sheet().kilometresPerMm()
                / 1.609344;
        session.selection().setAll(river.id());
        assertThat(model.summary().getValue().heading()).matches("River Olene · [\\d.]+ miles");
        assertThat(Double.parseDouble(model.summary().getValue().heading().replaceAll("[^\\d.]", "")))
                .isCloseTo(miles, within(0.51));
    }
}
