package strandline.editor.controls;

import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import strandline.common.Scalars;
import strandline.editor.session.PendingTextEdits;
import strandline.editor.session.TextFieldViewModel;
import strandline.generate.Parameter;

/** A number with a slider and a field. While it is dragged it previews; when it is let go it commits, once. */
public final class NumberViewModel {
    /** About how many stops the slider has, before they are made round. */
    private static final int STOPS = 60;

    private final Parameter.Amount amount;
    private final DoubleProperty value;
    private final TextFieldViewModel text;
    private final StringProperty problem = new SimpleStringProperty("");
    private Consumer<String> preview = number -> {};
    private Consumer<String> commit = number -> {};
    private String settled;
    private boolean held;

    public NumberViewModel(Parameter.Amount amount, PendingTextEdits pendingTextEdits) {
        this.amount = amount;
        value = new SimpleDoubleProperty(amount.preset());
        text = new TextFieldViewModel(pendingTextEdits);
        settled = amount.usual();
        value.subscribe((was, now) -> dragged(now.doubleValue()));
    }

    public Parameter.Amount amount() {
        return amount;
    }

    public DoubleProperty valueProperty() {
        return value;
    }

    public TextFieldViewModel text() {
        return text;
    }

    /** Why the typed text was not taken; empty if it was. */
    public ReadOnlyStringProperty problemProperty() {
        return problem;
    }

    public double step() {
        return amount.whole() ? 1 : Math.pow(10, Math.floor(Math.log10((amount.max() - amount.min()) / STOPS)));
    }

    /** Shows a value without reporting it, unless the mapmaker is in the middle of changing it. */
    public void show(double now, Consumer<String> previewed, Consumer<String> committed) {
        if (held || text.isUnfinished()) return;
        preview = previewed;
        commit = committed;
        settled = Scalars.plain(now);
        value.set(now);
        text.show(settled, this::settle);
        problem.set("");
    }

    /** The mouse or a key has taken hold of the slider. */
    public void grab() {
        text.commit();
        held = true;
    }

    private void dragged(double to) {
        String number = Scalars.plain(
                Scalars.rounded(Scalars.clamp(Math.rint(to / step()) * step(), amount.min(), amount.max())));
        if (!held || number.equals(text.textProperty().get())) return;
        text.show(number, this::settle);
        preview.accept(number);
    }

    /** A drag commits even where it began, since that is what ends its preview. */
    public void release(boolean byMouse) {
        boolean was = held;
        held = false;
        if (was && (byMouse || !text.textProperty().get().equals(settled)))
            settle(text.textProperty().get());
    }

    private void settle(String typed) {
        try {
            settled = amount.checked(typed);
        } catch (IllegalArgumentException e) {
            problem.set(String.valueOf(e.getMessage()));
            return;
        }
        problem.set("");
        value.set(Double.parseDouble(settled));
        commit.accept(settled);
    }
}
