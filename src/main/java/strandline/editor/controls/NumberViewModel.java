package strandline.editor.controls;

import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import strandline.common.Scalars;
import strandline.document.Edit;
import strandline.document.Units;
import strandline.editor.session.MapSession;
import strandline.editor.session.PendingTextEdits;
import strandline.editor.session.TextFieldViewModel;
import strandline.generate.Measure;
import strandline.generate.Parameter;

/** A number with a slider and a field. While it is dragged it previews; when it is let go it commits, once. The field is in the unit that people read; everything else is the stored number. */
public final class NumberViewModel {
    /** About how many stops the slider has, before they are made round. */
    private static final int STOPS = 60;

    private final Parameter.Amount amount;
    private final DoubleProperty value;
    private final TextFieldViewModel text;
    private final StringProperty problem = new SimpleStringProperty("");
    private final ObjectProperty<Units> units = new SimpleObjectProperty<>(Units.KILOMETRES);
    private Consumer<String> preview = number -> {};
    private Consumer<String> commit = number -> {};
    private String settled;
    private String dragged;
    private boolean held;

    public NumberViewModel(Parameter.Amount amount, PendingTextEdits pendingTextEdits) {
        this.amount = amount;
        value = new SimpleDoubleProperty(amount.preset());
        text = new TextFieldViewModel(pendingTextEdits);
        settled = amount.usual();
        dragged = settled;
        value.subscribe((was, now) -> drag(now.doubleValue()));
        units.subscribe((was, now) -> showText(settled));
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

    /** The units of the map, which decide how a height is shown. */
    public ObjectProperty<Units> unitsProperty() {
        return units;
    }

    public ObservableValue<String> unit() {
        return units.map(amount.measure()::unit);
    }

    /** What may be typed, with its unit. */
    public String range() {
        Measure measure = amount.measure();
        return (measure.shown(amount.min(), units.get()) + " to " + measure.shown(amount.max(), units.get()) + " "
                        + measure.unit(units.get()))
                .strip();
    }

    /** Between the slider's stops, which are round numbers as they are shown. */
    public double step() {
        double factor = amount.measure().factor(units.get());
        return amount.whole()
                ? 1
                : Math.pow(10, Math.floor(Math.log10(factor * (amount.max() - amount.min()) / STOPS))) / factor;
    }

    /** Shows a value of the map, which a drag previews and then changes by an edit. */
    public void show(double now, MapSession session, DoubleFunction<Edit> edit) {
        units.set(Units.of(session.map()));
        show(
                now,
                number -> session.preview(edit.apply(Double.parseDouble(number))),
                number -> session.apply(edit.apply(Double.parseDouble(number))));
    }

    /** Shows a value without reporting it, unless the mapmaker is in the middle of changing it. */
    public void show(double now, Consumer<String> previewed, Consumer<String> committed) {
        if (held || text.isUnfinished()) return;
        preview = previewed;
        commit = committed;
        settled = Scalars.plain(now);
        value.set(now);
        showText(settled);
        problem.set("");
    }

    private void showText(String number) {
        dragged = number;
        text.show(amount.measure().shown(Double.parseDouble(number), units.get()), this::typed);
    }

    /** The mouse or a key has taken hold of the slider. */
    public void grab() {
        text.commit();
        held = true;
    }

    private void drag(double to) {
        String number = Scalars.plain(
                Scalars.rounded(Scalars.clamp(Math.rint(to / step()) * step(), amount.min(), amount.max())));
        if (!held || number.equals(dragged)) return;
        showText(number);
        preview.accept(number);
    }

    /** A drag commits even where it began, since that is what ends its preview. */
    public void release(boolean byMouse) {
        boolean was = held;
        held = false;
        if (was && (byMouse || !dragged.equals(settled))) settle(dragged);
    }

    private void typed(String typed) {
        Measure measure = amount.measure();
        String digits = typed.replace(measure.unit(units.get()), "").strip();
        // A height has no decimals, so its comma parts the thousands.
        String number = digits.replace(",", measure == Measure.HEIGHT ? "" : ".");
        try {
            double stored = Double.parseDouble(number) / measure.factor(units.get());
            // The ends of the range are shown rounded, and must be accepted as they are shown.
            double inRange = Scalars.clamp(stored, amount.min(), amount.max());
            boolean atAnEnd = measure.shown(inRange, units.get()).equals(number);
            number = amount.checked(Scalars.plain(atAnEnd ? inRange : stored));
        } catch (IllegalArgumentException e) {
            problem.set(amount.caption() + " must be a " + (amount.whole() ? "whole " : "") + "number from " + range()
                    + ".");
            return;
        }
        settle(number);
    }

    private void settle(String number) {
        settled = number;
        problem.set("");
        value.set(Double.parseDouble(number));
        showText(number);
        commit.accept(number);
    }
}
