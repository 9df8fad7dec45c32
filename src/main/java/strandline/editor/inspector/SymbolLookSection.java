package strandline.editor.inspector;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.VBox;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.cover.SymbolItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.controls.NumberSlider;
import strandline.editor.controls.NumberViewModel;
import strandline.editor.session.MapSession;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.style.Colour;
import strandline.style.SymbolLook;

/** Flips, turns and tints the selected symbols, places, ships and monsters. */
final class SymbolLookSection implements InspectorSection {
    private static final Parameter.Amount TURN = Parameter.amount(
                    "symbol-turn", -180, 180, 0, "Turn the symbol clockwise about its middle")
            .shownAs("Symbol angle", Measure.DEGREES);

    private final MapSession session;
    private final NumberViewModel turn;
    private final ChoiceViewModel<Boolean> flipped = new ChoiceViewModel<>(false);
    private final ChoiceViewModel<Colour> tint = new ChoiceViewModel<>(Colour.NONE);

    SymbolLookSection(MapSession session) {
        this.session = session;
        turn = new NumberViewModel(TURN, session.context().typing());
    }

    @Override
    public Node load() {
        CheckBox flip = ControlFactory.described(new CheckBox("Flip left and right"), "Flip", "Mirror the symbol");
        flip.setId("symbol-flipped");
        ControlBindings.check(flip, flipped);
        ColorPicker picker = new ColorPicker();
        picker.setId("symbol-tint");
        picker.setAccessibleText("Tint");
        picker.setStyle("-fx-color-label-visible: false");
        ControlBindings.colour(picker, tint);
        Button clear = ControlFactory.button(
                "No tint",
                "Give the symbol its usual colours",
                () -> tint.valueProperty().set(Colour.NONE));
        clear.setId("symbol-no-tint");
        clear.disableProperty().bind(tint.valueProperty().map(colour -> !colour.isVisible()));
        return new VBox(
                6,
                NumberSlider.row(turn),
                flip,
                ControlFactory.row("Tint", "A colour laid over the symbol", picker, clear));
    }

    @Override
    public boolean show(List<Item<?>> selected) {
        List<Item<?>> symbols = selected.stream()
                .filter(item -> item instanceof SymbolItem symbol && symbol.takesALook())
                .toList();
        if (symbols.isEmpty()) return false;
        List<ItemId> own = symbols.stream().<ItemId>map(Item::id).toList();
        SymbolLook look = ((SymbolItem) symbols.get(0)).lookOrPlain();
        turn.show(look.turn(), session, value -> forEach(own, id -> new ItemEdit.SetSymbol(id, null, value, null)));
        flipped.show(
                look.flipped(),
                on -> session.apply(
                        "Flip symbol", List.of(forEach(own, id -> new ItemEdit.SetSymbol(id, on, null, null)))));
        tint.show(
                Objects.requireNonNullElse(look.tint(), Colour.NONE),
                colour -> session.apply(
                        "Tint symbol", List.of(forEach(own, id -> new ItemEdit.SetSymbol(id, null, null, colour)))));
        return true;
    }

    private static Edit forEach(List<ItemId> ids, Function<ItemId, Edit> edit) {
        return ids.size() == 1
                ? edit.apply(ids.get(0))
                : new MapEdit.Batch(ids.stream().map(edit).toList());
    }
}
