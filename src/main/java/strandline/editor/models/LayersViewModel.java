package strandline.editor.models;

import java.util.List;
import javafx.beans.value.ObservableValue;
import strandline.document.LayerId;
import strandline.document.edits.MapEdit;
import strandline.editor.session.MapSession;
import strandline.io.Services;

/** The layer list: which layers are shown, locked and chosen, and their dice. */
public record LayersViewModel(MapSession session) {
    /** Whether the sheet has the layer at all. */
    public ObservableValue<Boolean> present(LayerId layer) {
        return session.mapProperty().map(map -> map.has(layer));
    }

    public ObservableValue<Boolean> shown(LayerId layer) {
        return session.mapProperty().map(map -> map.shows(layer));
    }

    public ObservableValue<Boolean> locked(LayerId layer) {
        return session.mapProperty().map(map -> map.locked().contains(layer));
    }

    public ObservableValue<Boolean> chosen(LayerId layer) {
        return session.layerProperty().map(layer::equals);
    }

    public void choose(LayerId layer) {
        session.layerProperty().set(layer);
    }

    public void toggleShown(LayerId layer) {
        boolean visible = !session.map().shows(layer);
        session.apply(
                (visible ? "Show " : "Hide ") + layer.title(), List.of(new MapEdit.SetLayer(layer, visible, null)));
    }

    public void toggleLocked(LayerId layer) {
        boolean locked = !session.map().locked().contains(layer);
        session.apply(
                (locked ? "Lock " : "Unlock ") + layer.title(), List.of(new MapEdit.SetLayer(layer, null, locked)));
    }

    public void roll(LayerId layer) {
        session.apply(
                "Re-roll " + layer.title(), List.of(new MapEdit.ChangeRecipes(layer, Services.randomSeed(), null)));
    }
}
