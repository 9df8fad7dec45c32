package strandline.editor.models;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.session.MapSession;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.text.FontLibrary;

/** How the selected labels look, and who sees them. */
public final class LetteringViewModel {
    private final MapSession session;
    private final ChoiceViewModel<LabelRole> role = new ChoiceViewModel<>(LabelRole.NOTE);
    private final ChoiceViewModel<String> font = new ChoiceViewModel<>("");
    private final ChoiceViewModel<Colour> colour = new ChoiceViewModel<>(Colour.NONE);
    private final ChoiceViewModel<Boolean> capitals = new ChoiceViewModel<>(false);
    private final ChoiceViewModel<Boolean> hidden = new ChoiceViewModel<>(false);
    private final ChoiceViewModel<Boolean> secret = new ChoiceViewModel<>(false);

    LetteringViewModel(MapSession session) {
        this.session = session;
    }

    public ChoiceViewModel<LabelRole> role() {
        return role;
    }

    public ChoiceViewModel<String> font() {
        return font;
    }

    public ChoiceViewModel<Colour> colour() {
        return colour;
    }

    public ChoiceViewModel<Boolean> capitals() {
        return capitals;
    }

    public ChoiceViewModel<Boolean> hidden() {
        return hidden;
    }

    public ChoiceViewModel<Boolean> secret() {
        return secret;
    }

    /** Shows what they share, or the first one's colour, and changes them all. */
    void show(List<Label> labels) {
        MapDocument map = session.map();
        List<LabelStyle> looks =
                labels.stream().map(label -> label.lettering(map.style())).toList();
        List<String> fonts = looks.stream().map(LabelStyle::font).toList();
        BiConsumer<String, Function<ItemId, Edit>> all = (title, edit) -> session.applyAsOne(
                title, labels.stream().map(Label::id).map(edit).toList());
        role.showShared(
                labels.stream().map(Label::role).toList(),
                List.of(LabelRole.values()),
                other -> all.accept("Restyle label", id -> LabelEdit.RestyleLabel.role(id, other)));
        font.showShared(
                fonts,
                Stream.concat(FontLibrary.namesIn(map.style()).stream(), fonts.stream())
                        .distinct()
                        .toList(),
                other -> all.accept("Restyle label", id -> LabelEdit.RestyleLabel.font(id, other)));
        colour.show(
                looks.get(0).colour(),
                other -> all.accept("Restyle label", id -> LabelEdit.RestyleLabel.colour(id, other)));
        capitals.show(
                looks.stream().allMatch(LabelStyle::capitals),
                on -> all.accept("Restyle label", id -> LabelEdit.RestyleLabel.capitals(id, on)));
        hidden.show(
                labels.stream().allMatch(label -> label.look().hidden()),
                on -> all.accept(on ? "Hide label" : "Show label", id -> LabelEdit.RestyleLabel.hidden(id, on)));
        secret.show(
                labels.stream()
                        .allMatch(label -> label.look().secret()
                                || map.info(label.featureOrNone()).secretName()),
                on -> all.accept("Restyle label", id -> LabelEdit.RestyleLabel.secret(id, on)));
    }
}
