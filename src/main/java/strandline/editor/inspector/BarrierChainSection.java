package strandline.editor.inspector;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import strandline.document.Item;
import strandline.document.barriers.BarrierChain;
import strandline.document.barriers.ChainEdit;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.controls.NumberSlider;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.session.MapSession;
import strandline.generate.barriers.ShoreChains;

/** The width, lagoon and spit of a chain of barrier islands. */
final class BarrierChainSection implements InspectorSection {
    private final MapSession session;
    private final NumberViewModel width;
    private final NumberViewModel lagoon;
    private final ChoiceViewModel<Boolean> spit = new ChoiceViewModel<>(false);

    BarrierChainSection(MapSession session) {
        this.session = session;
        width = new NumberViewModel(ShoreChains.WIDTH, session.context().typing());
        lagoon = new NumberViewModel(ShoreChains.LAGOON, session.context().typing());
    }

    @Override
    public Node load() {
        CheckBox joined = ControlFactory.described(
                new CheckBox("Join the shore as a spit"), "Spit", "Tie one end of the chain to the shore");
        joined.setId("spit");
        ControlBindings.check(joined, spit);
        return new VBox(6, NumberSlider.row(width), NumberSlider.row(lagoon), joined);
    }

    @Override
    public boolean show(List<Item<?>> selected) {
        if (selected.size() != 1 || !(selected.get(0) instanceof BarrierChain chain)) return false;
        width.show(chain.plan().width(), session, value -> ChainEdit.ShapeChain.width(chain.id(), value));
        lagoon.show(chain.plan().lagoon(), session, value -> ChainEdit.ShapeChain.lagoon(chain.id(), value));
        spit.show(chain.plan().spit(), on -> session.apply(ChainEdit.ShapeChain.spit(chain.id(), on)));
        return true;
    }
}
