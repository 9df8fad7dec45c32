package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.Feature;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingGroup;
import strandline.document.drawings.FreeDrawing;
import strandline.document.edits.PlayEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;
import strandline.edit.players.PlayersView;
import strandline.edit.sheets.ProjectEditor;
import strandline.geometry.Point;
import strandline.style.Colour;

class DrawingsTest {
    private static final ItemId FIRST = Maps.id("drawing-1");
    private static final String ARROW =
            "{'op':'add-drawing','shape':'arrow','path':[[30,100],[90,70],[160,80]],'colour':'#d01010'%s}";

    private static MapDocument edit(MapDocument map, String... edits) {
        return Maps.script(map, ("[" + String.join(",", edits) + "]").replace('\'', '"'));
    }

    private static MapDocument withArrow(String more) {
        return edit(Maps.small(), ARROW.formatted(more));
    }

    private static FreeDrawing first(MapDocument map) {
        return FreeDrawing.on(map).find(FIRST).orElseThrow();
    }

    private static List<Feature> drawings(MapDocument map) {
        return map.features(Maps.SERVICES.typesetter()).stream()
                .filter(feature -> feature.kind().equals("drawing"))
                .toList();
    }

    /** At two pixels to the millimetre. */
    private static Colour pixel(MapDocument map, double x, double y) {
        int width = (int) (2 * map.sheet().width());
        return new Colour(Maps.pixels(map, width)[(int) (2 * y) * width + (int) (2 * x)]);
    }

    @Test
    void aSheetGainsTheLayerWithItsFirstDrawingAndNoOtherLayerChanges() {
        MapDocument drawn = withArrow("");
        assertThat(Maps.small().has(LayerId.DRAWINGS)).isFalse();
        for (LayerId layer : LayerId.generated())
            assertThat(drawn.layer(layer)).isEqualTo(Maps.small().layer(layer));
        assertThat(FreeDrawing.on(Maps.reopened(drawn))).isEqualTo(FreeDrawing.on(drawn));
        assertThat(edit(drawn, "{'op':'remove-edit','id':'drawing-1'}").has(LayerId.DRAWINGS))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"line,Course", "arrow,Course", "area,Area", "ellipse,Area", "wash,Area"})
    void everyShapeIsExportedAndLettered(String shape, String geometry) {
        MapDocument map = edit(
                Maps.blank(new Sheet(210, 148, 1)),
                "{'op':'add-drawing','shape':'%s','path':[[50,40],[150,40],[150,100],[50,100]],'name':'The Blight'}"
                        .formatted(shape));
        assertThat(drawings(map)).singleElement().satisfies(feature -> {
            assertThat(feature.properties()).containsEntry("shape", shape);
            assertThat(feature.info().name()).isEqualTo("The Blight");
            assertThat(feature.shape().getClass().getSimpleName()).isEqualTo(geometry);
            assertThat(feature.shape()
                            .gapTo(map.labelOf(FIRST)
                                    .flatMap(Label::shown)
                                    .orElseThrow()
                                    .at()))
                    .isLessThanOrEqualTo(geometry.equals("Area") ? 0 : 12);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'shape':'star','path':[[1,1],[9,9]]|one of line, arrow, area, ellipse, wash",
                "'shape':'line','path':[[1,1]]|two points",
                "'shape':'area','path':[[1,1],[5,5],[9,9]]|enclose",
                "'shape':'ellipse','path':[[1,1],[9,1]]|flat",
                "'shape':'line','path':[[1,1],[9,9]],'colour':'reddish'|'reddish' is not a colour",
                "'shape':'line','path':[[1,1],[9,9]],'colour':'#ff000000'|transparent",
                "'shape':'line','path':[[1,1],[9,9]],'width':0|width must be from",
                "'shape':'arrow','path':[[1,1],[9,9]],'width':500|width must be from",
                "'shape':'line','path':[[1,1],[9,9]],'dash':'wavy'|dash must be",
                "'shape':'line','path':[[1,1],[9,9]],'fill':true|cannot be filled",
                "'shape':'wash','path':[[1,1],[9,9]],'group':' '|needs a name"
            })
    void badInputIsRefusedByName(String fields, String cause) {
        assertThatThrownBy(() -> edit(Maps.small(), "{'op':'add-drawing'," + fields + "}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void groupsArePaintedInOrderAndAHiddenOneIsInNoOutput() {
        String square =
                "{'op':'add-drawing','shape':'area','path':[[5,5],[95,5],[95,65],[5,65]],'fill':'solid','colour':'%s','group':'%s'%s}";
        MapDocument map = edit(
                Maps.blank(new Sheet(100, 70, 1)),
                square.formatted("#0000ff", "Blue", ""),
                square.formatted("#ff0000", "Plot", ",'name':'Ambush'"));
        assertThat(pixel(map, 20, 20).hex()).isEqualTo("#ff0000");
        assertThat(pixel(edit(map, "{'op':'set-drawing-group','group':'Plot','position':1}"), 20, 20)
                        .hex())
                .isEqualTo("#0000ff");
        assertThat(new String(Maps.bytes(PlayersView.view(map)), StandardCharsets.UTF_8))
                .contains("Ambush")
                .doesNotContain("Plot");

        MapDocument hidden = edit(map, "{'op':'set-drawing-group','group':'Plot','visible':false}");
        assertThat(Maps.pixels(hidden, 200))
                .isEqualTo(Maps.pixels(edit(map, "{'op':'delete-drawing-group','group':'Plot'}"), 200));
        assertThat(hidden.features(Maps.SERVICES.typesetter()))
                .noneMatch(feature -> feature.info().name().equals("Ambush"));
        assertThat(new String(Maps.bytes(PlayersView.view(hidden)), StandardCharsets.UTF_8))
                .doesNotContain("Ambush", "#ff0000");
        assertThat(DrawingGroup.allOn(edit(hidden, "{'op':'set-drawing-group','group':'Plot','name':'Blue'}")))
                .containsExactly(new DrawingGroup("Blue", 1, false));
    }

    @Test
    void theInkStyleHatchesUnlessAColourIsChosen() {
        MapDocument blank =
                Maps.blank(new Sheet(100, 70, 1)).with(Maps.SERVICES.styles().load("ink"));
        MapDocument plain = edit(blank, "{'op':'add-drawing','shape':'wash','path':[[20,20],[80,20],[80,50],[20,50]]}");
        IntPredicate coloured = argb -> new Colour(argb).red() - new Colour(argb).green() > 20;
        assertThat(Maps.pixels(plain, 200)).isNotEqualTo(Maps.pixels(blank, 200));
        assertThat(Arrays.stream(Maps.pixels(plain, 200)).noneMatch(coloured)).isTrue();
        assertThat(coloured.test(pixel(edit(plain, "{'op':'set-drawing','id':'drawing-1','colour':'red'}"), 50, 35)
                        .argb()))
                .isTrue();
    }

    @Test
    void playersSeeNoSecretDrawingAndOnlyTheExploredPartOfAnother() {
        assertThat(drawings(PlayersView.view(withArrow(",'secret':true")))).isEmpty();
        MapDocument explored = Maps.apply(withArrow(""), new PlayEdit.Explore(Maps.line(35, 95), 20, false));
        FreeDrawing seen = first(PlayersView.view(explored));
        assertThat(seen.path().bounds().maxX()).isLessThan(80);
        assertThat(seen.pieceOrWhole().to()).as("it has no head").isLessThan(0.5);
    }

    @Test
    void aNameFollowsItsDrawingWhenThatIsReshaped() {
        MapDocument map = edit(
                withArrow(",'name':'The Long March'"),
                "{'op':'reshape','id':'drawing-1','from':[90,70],'to':[90,40],'radius':20}");
        assertThat(first(map).path()).isEqualTo(Maps.line(30, 100, 90, 40, 160, 80));
        assertThat(first(map)
                        .shape()
                        .gapTo(map.labelOf(FIRST)
                                .flatMap(Label::shown)
                                .orElseThrow()
                                .at()))
                .isBetween(0.5, 10.0);
    }

    @Test
    @Effort.Thorough
    void aDrawingOutlastsSlidersANewWorldAndOtherPaper() {
        MapDocument map = withArrow(",'name':'The Long March'");
        MapDocument later = edit(
                map,
                "{'op':'regenerate','set':{'places.towns':'2'}}",
                "{'op':'regenerate','seed':'77'}",
                "{'op':'extend-sheet','right':-100}",
                "{'op':'extend-sheet','right':100}");
        assertThat(FreeDrawing.on(later)).isEqualTo(FreeDrawing.on(map));
        assertThat(later.labelOf(FIRST).orElseThrow().text()).isEqualTo("The Long March");
        assertThatThrownBy(() -> Maps.regenerate(later, LayerId.DRAWINGS, "3"))
                .hasMessageContaining("only what you draw");
    }

    @Test
    void aDetailInheritsItAndNothingElseThereChanges() {
        ProjectEditor editor = Maps.SERVICES.projectEditor();
        Project linked = editor.apply(
                Project.of(Maps.small()),
                new SheetEdit.AddDetail("Front", new Point(70, 55), new Point(110, 85), "120x90mm", null),
                early -> {});
        String top = linked.sheets().get(0).id();
        MapDocument before = editor.settled(linked).named("Front").map();
        Project drawn =
                editor.settled(editor.with(linked.on(top), edit(linked.on(top).map(), ARROW.formatted(""))));
        MapDocument detail = drawn.named("Front").map();
        assertThat(first(detail).shape().gapTo(new Point(60, 45))).isLessThan(0.1);
        for (LayerId layer : LayerId.generated())
            assertThat(detail.layer(layer)).isEqualTo(before.layer(layer));

        Project hidden = editor.settled(
                editor.apply(drawn, new DrawingEdit.SetDrawingGroup("Main", null, false, null), early -> {}));
        assertThat(drawings(hidden.named("Front").map())).isEmpty();
    }
}
