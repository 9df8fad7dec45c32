package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.drawings.DrawingColour;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;
import strandline.io.export.Exported;

/** Free drawings by mouse and keys. */
class DrawToolsTest extends EditorRig {
    @Override
    MapDocument first() {
        return Maps.blank(Sheet.A3);
    }

    private FreeDrawing only() {
        assertThat(FreeDrawing.on(map()).items()).hasSize(1);
        return FreeDrawing.on(map()).items().get(0);
    }

    @Test
    void aRedArrowIsDrawnPickedByItsEdgeMovedReshapedAndRecoloured() {
        type(KeyCode.F8);
        tap("#pen-red");
        drag(100, 150, 160, 150, 220, 150);
        assertThat(only().kind()).isEqualTo(DrawingShape.ARROW);
        assertThat(only().look().colour()).isEqualTo(DrawingColour.RED.colour());

        type(KeyCode.V);
        click(new Point(300, 250));
        click(new Point(112, 152.6));
        assertThat(selection()).containsExactly("drawing-1");
        drag(130, 150, 130, 170, 130, 190);
        assertThat(only().path().last().distance(new Point(220, 190))).isLessThan(2);
        drag(220, 190, 220, 160, 220, 130);
        assertThat(only().path().last().y()).isCloseTo(130, within(2.0));
        assertThat(only().path().first().y()).isCloseTo(190, within(2.0));
        tap("#drawing-blue");
        assertThat(only().look().colour()).isEqualTo(DrawingColour.BLUE.colour());
    }

    @Test
    @Effort.Thorough
    void aNewGroupTakesTheNextDrawingAndIsHiddenFromThePanel() {
        type(KeyCode.F9);
        tap("#new-drawing-group");
        enter("War");
        drag(100, 150, 160, 120, 220, 150);
        assertThat(only().group().name()).isEqualTo("War");
        tap("#layer-drawings");
        clickOn((Node node) -> "Hide War".equals(node.getAccessibleText()));
        await(() -> FreeDrawing.on(map()).items().get(0).isHidden());
        assertThat(Exported.of(map()).ids()).doesNotContain("drawing-1");
    }
}
