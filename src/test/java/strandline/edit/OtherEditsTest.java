package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.apply;
import static strandline.Maps.id;
import static strandline.Maps.island;
import static strandline.Maps.script;
import static strandline.Maps.slab;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastGesture;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.LabelRole;

class OtherEditsTest {
    private static final Point INLAND = new Point(210, 150);

    private static double height(MapDocument map) {
        return map.elevation().heights().at(INLAND);
    }

    private static double relief(MapDocument map) {
        Grid heights = map.elevation().heights().grid();
        return Line.circle(INLAND, 4, 40).points().stream()
                .mapToDouble(point -> heights.slope(point).length())
                .sum();
    }

    private static MapDocument brush(MapDocument map, String op, String more) {
        return script(map, "[{'op':'" + op + "','path':[[190,150],[230,150]],'radius':12" + more + "}]");
    }

    @Test
    void heightBrushesDoWhatTheySay() {
        MapDocument raised = brush(slab(), "raise", ",'amount':800");
        assertThat(height(raised) - height(slab())).isCloseTo(800, within(30.0));
        assertThat(height(brush(raised, "lower", ",'amount':300")) - height(raised))
                .isCloseTo(-300, within(20.0));
        assertThat(height(brush(slab(), "lower", ",'amount':9000"))).isPositive();
        assertThat(height(brush(raised, "flatten", ",'height':120"))).isEqualTo(120);
        MapDocument ridge = brush(slab(), "ridge", ",'amount':1500");
        assertThat(height(ridge) - height(slab())).isGreaterThan(1000);
        assertThat(relief(brush(ridge, "smooth-ground", ""))).isLessThan(0.9 * relief(ridge));
        assertThat(apply(raised, new ItemEdit.RemoveEdit(id("height-1")))
                        .elevation()
                        .heights())
                .isEqualTo(slab().elevation().heights());
    }

    @Test
    void aChainIsGrownReshapedCutClosedRerolledAndDeleted() {
        MapDocument map = script(slab(), "[{'op':'add-chain','path':[[260,74],[160,75]]}]");
        Function<String, BarrierChain> after = edit -> script(map, "[{'id':'chain-1'," + edit + "}]")
                .barrierIslands()
                .find(id("chain-1"))
                .orElseThrow();
        BarrierChain chain = map.barrierIslands().find(id("chain-1")).orElseThrow();
        assertThat(new Box(157, 72, 263, 79.6).contains(chain.islands().bounds()))
                .isTrue();
        assertThat(map.labelOf(id("chain-1")).orElseThrow().shown()).isPresent();
        assertThat(after.apply("'op':'shape-chain','to':[290,75]").bounds().maxX())
                .isCloseTo(290, within(2.0));
        assertThat(after.apply("'op':'shape-chain','lagoon':10").bounds().minY())
                .isLessThan(70);
        assertThat(after.apply("'op':'shape-chain','width':4").islands().area())
                .isGreaterThan(2 * chain.islands().area());
        Point middle = Maps.middle(chain);
        assertThat(after.apply("'op':'cut-inlet','at':[" + middle.x() + ",76]")
                        .islands()
                        .faces())
                .hasSize(chain.islands().faces().size() + 1);
        assertThat(after.apply("'op':'close-inlet','at':[200,76]").islands().faces())
                .hasSize(chain.islands().faces().size() - 1);
        assertThat(after.apply("'op':'reroll'").islands()).isNotEqualTo(chain.islands());
        assertThat(apply(map, new ItemEdit.Delete(id("chain-1"))).labelOf(id("chain-1")))
                .isEmpty();
    }

    @Test
    void whatWasDeletedDoesNotReturnUnasked() {
        BarrierChain chain = island().barrierIslands().items().get(0);
        Label sea = Maps.label(island(), LabelRole.SEA);
        MapDocument map = apply(island(), new ItemEdit.Delete(chain.id()), new ItemEdit.Delete(sea.id()));
        MapDocument again = Maps.regenerate(map, LayerId.BARRIER_ISLANDS, "other");
        assertThat(again.barrierIslands().items())
                .noneMatch(other -> other.islands().meets(chain.islands().buffered(2)));
        assertThat(again.labelOf(sea.feature())).isEmpty();
        assertThat(apply(again, new ItemEdit.RemoveEdit(sea.id())).labels().items())
                .contains(sea);
    }

    @Test
    void labelsTakeEveryEdit() {
        Label old = Maps.label(island(), LabelRole.SEA);
        String id = "'id':'" + old.id() + "'";
        MapDocument map = script(
                island(),
                "[{'op':'rename','id':'" + old.feature() + "','name':'Two\\nLines'},{'op':'shape-label'," + id
                        + ",'at':[60,50],'angle':20,'bend':30,'size':15,'spacing':0.5}," + "{'op':'move'," + id
                        + ",'by':[4,-2]},{'op':'restyle-label'," + id
                        + ",'font':'Liberation Serif','colour':'#102030','hidden':true}]");
        assertThat(map.labels().find(old.id()))
                .contains(new Label(
                        old.id(),
                        LabelRole.SEA,
                        "Two\nLines",
                        old.feature(),
                        new Arc(new Point(64, 48), 20, 30),
                        15,
                        0.5,
                        new Label.Look("Liberation Serif", Colour.parse("#102030"), null, true, false, false),
                        true));
        Label released = script(map, "[{'op':'restyle-label'," + id + ",'hidden':false},{'op':'release'," + id + "}]")
                .labels()
                .find(old.id())
                .orElseThrow();
        assertThat(released.pinned()).isFalse();
        assertThat(released.size()).isNotEqualTo(15);
        assertThat(script(island(), "[{'op':'new-name'," + id + "}]")
                        .labels()
                        .find(old.id())
                        .orElseThrow()
                        .text())
                .isNotIn(island().labels().items().stream().map(Label::text).toList());
    }

    @Test
    void aCrowdedLabelStepsAside() {
        Label sea = Maps.label(island(), LabelRole.SEA);
        MapDocument map = apply(
                island(), new LabelEdit.AddLabel("Here be wyrms", sea.arc().at(), null, null, false));
        assertThat(map.labels().find(sea.id()).orElseThrow())
                .matches(moved -> moved.text().equals(sea.text()) && !sea.arc().equals(moved.arc()));
    }

    @Test
    void theSheetChangesWithTheContentStayingPut() {
        MapDocument edited = brush(
                apply(island(), new CoastGesture.PaintLand(Maps.line(30, 30), 5, false)), "raise", ",'amount':500");
        MapDocument wider = script(edited, "[{'op':'extend-sheet','left':40,'top':25,'right':10}]");
        assertThat(wider.sheet().bounds()).isEqualTo(new Box(0, 0, 470, 322));
        assertThat(wider.land()).isEqualTo(edited.land().shifted(new Point(40, 25)));
        assertThat(wider.elevation().heights().at(INLAND.plus(40, 25))).isCloseTo(height(edited), within(1.0));
        assertThat(wider.labels().items())
                .isEqualTo(edited.labels().shifted(new Point(40, 25)).items());
        Maps.assertSound(wider);
        MapDocument cropped = script(edited, "[{'op':'set-sheet','paper':'A4','portrait':true,'scale':2.5}]");
        assertThat(cropped.sheet()).isEqualTo(new Sheet(210, 297, 2.5));
        assertThat(script(cropped, "[{'op':'set-sheet','paper':'A3'}]").land()).isEqualTo(edited.land());
    }

    @Test
    void aLockedLayerIsLeftAlone() {
        MapDocument locked = apply(island(), new MapEdit.SetLayer(LayerId.LABELS, null, true));
        assertThatThrownBy(() -> apply(
                        locked,
                        new ItemEdit.Delete(locked.labels().items().get(0).id())))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("locked");
        assertThat(Maps.regenerate(locked, null, "9").labels()).isEqualTo(island().labels());
    }
}
