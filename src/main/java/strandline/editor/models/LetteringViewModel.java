package strandline.editor.models;

import java.util.List;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.editor.controls.Chosen;
import strandline.editor.session.MapSession;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.Lettering;
import strandline.style.text.FontLibrary;

/** How the selected label looks, and who sees it. */
public final class LetteringViewModel {
    private final MapSession session;
    private final Chosen<LabelRole> role = new Chosen<>(LabelRole.NOTE);
    private final Chosen<String> font = new Chosen<>("");
    private final Chosen<Colour> colour = new Chosen<>(Colour.NONE);
    private final Chosen<Boolean> capitals = new Chosen<>(false);
    private final Chosen<Boolean> hidden = new Chosen<>(false);
    private final Chosen<Boolean> secret = new Chosen<>(false);

    LetteringViewModel(MapSession session) {
        this.session = session;
    }

    public Chosen<LabelRole> role() {
        return role;
    }

    public Chosen<String> font() {
        return font;
    }

    public Chosen<Colour> colour() {
        return colour;
    }

    public Chosen<Boolean> capitals() {
        return capitals;
    }

    public Chosen<Boolean> hidden() {
        return hidden;
    }

    public Chosen<Boolean> secret() {
        return secret;
    }

    void show(Label label) {
        MapDocument map = session.map();
        String id = label.id();
        Lettering now = label.lettering(map.style());
        role.show(
                label.role(),
                List.of(LabelRole.values()),
                other -> session.apply(LabelEdit.RestyleLabel.role(id, other)));
        font.show(
                now.font(),
                FontLibrary.namesIn(map.style()),
                other -> session.apply(LabelEdit.RestyleLabel.font(id, other)));
        colour.show(now.colour(), other -> session.apply(LabelEdit.RestyleLabel.colour(id, other)));
        capitals.show(now.capitals(), on -> session.apply(LabelEdit.RestyleLabel.capitals(id, on)));
        hidden.show(
                label.look().hidden(),
                on -> session.apply(on ? "Hide label" : "Show label", List.of(LabelEdit.RestyleLabel.hidden(id, on))));
        secret.show(
                label.look().secret()
                        || map.lore(String.valueOf(label.feature())).secretName(),
                on -> session.apply(LabelEdit.RestyleLabel.secret(id, on)));
    }
}
