package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.realms.RealmEdit;
import strandline.edit.MisplacedItem;
import strandline.geometry.Point;
import strandline.io.export.Exported;
import strandline.style.Colour;

/** The manual's second tutorial, and the habits of the editor that it leans on. */
class DrawingTutorialTest extends EditorRig {
    private int gestures;

    private void stroke(double... xy) {
        drag(xy);
        map();
        gestures++;
    }

    private void press(double x, double y) {
        click(new Point(x, y));
        gestures++;
    }

    private void tool(KeyCode key) {
        type(key);
        gestures++;
    }

    private void name(String name) {
        map();
        type(KeyCode.F2);
        enter(name);
        gestures++;
    }

    @Test
    @Effort.Thorough
    void aContinentIsDrawnInUnderSixtyGestures() {
        tap("#new");
        await(() -> lookup("#way-draw").tryQuery().isPresent());
        fill("#new-seed", "1");
        tap("#way-draw");
        type(KeyCode.ENTER);
        await(() -> window.session().map().land().isEmpty());
        gestures += 3;
        stroke(
                50, 120, 70, 70, 130, 45, 240, 42, 310, 50, 350, 90, 372, 170, 350, 235, 290, 250, 150, 255, 95, 230,
                60, 165);
        assertThat(Exported.of(map()).kind("land").ids())
                .isEqualTo(Exported.of(map()).ids())
                .isNotEmpty();
        tool(KeyCode.I);
        stroke(90, 105, 130, 80, 185, 92);
        name("Teeth");
        stroke(255, 75, 275, 115, 300, 190);
        tool(KeyCode.J);
        stroke(215, 100, 230, 92, 240, 105, 225, 115);
        name("Mere");
        tool(KeyCode.Y);
        stroke(150, 102, 185, 142, 215, 265);
        stroke(255, 130, 199, 190);
        stroke(290, 110, 385, 150);
        tool(KeyCode.DIGIT8);
        stroke(110, 190, 140, 175, 170, 195, 165, 225, 125, 222);
        name("Wold");
        stroke(285, 66, 320, 72, 330, 95, 295, 95);
        tool(KeyCode.DIGIT4);
        List<Point> towns = Maps.line(110, 140, 165, 160, 230, 205, 300, 215, 325, 160, 205, 75)
                .points();
        for (Point town : towns) {
            press(town.x(), town.y());
            if (towns.indexOf(town) % 2 == 0) map();
            enter("Ton " + towns.indexOf(town));
        }
        map();
        tool(KeyCode.DIGIT5);
        towns.subList(0, 5).forEach(town -> press(town.x(), town.y()));
        tool(KeyCode.DIGIT0);
        press(130, 150);
        name("West");
        press(320, 185);
        name("East");
        map();
        interact(() -> window.session().apply(new RealmEdit.ColourRealm(id("realm-2"), Colour.parse("#3050c0"))));
        gestures += 2;

        Exported drawn = Exported.of(map());
        assertThat(Stream.of("range", "river", "lake", "forest", "place", "road", "realm")
                        .map(kind -> drawn.kind(kind).ids().size()))
                .containsExactly(2, 3, 1, 2, 6, 4, 2);
        assertThat(drawn.kind("label").ids().stream().map(drawn::name))
                .containsExactlyInAnyOrder(
                        "Teeth", "Mere", "Wold", "West", "East", "Ton 0", "Ton 1", "Ton 2", "Ton 3", "Ton 4", "Ton 5");
        assertThat(MisplacedItem.of(map())).isEmpty();
        assertThat(gestures).isLessThan(60);
    }

    @Test
    void noShortcutChangesTheMapWhileANameIsTypedAndAllWorkAgainAfterwards() {
        type(KeyCode.DIGIT4);
        click(new Point(200, 150));
        MapDocument founded = map();
        shortcut(KeyCode.D);
        shortcut(KeyCode.R);
        type(KeyCode.BACK_SPACE);
        assertThat(map()).isSameAs(founded);
        enter("Oren");
        assertThat(map().info(id("place-1")).name()).isEqualTo("Oren");
        type(KeyCode.BACK_SPACE);
        assertThat(map().item(id("place-1"))).isEmpty();
        shortcut(KeyCode.Z);
        assertThat(map().item(id("place-1"))).isPresent();
    }
}
