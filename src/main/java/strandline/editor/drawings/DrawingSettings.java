package strandline.editor.drawings;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.drawings.DrawingColour;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingGroup;
import strandline.document.drawings.DrawingLook;
import strandline.document.drawings.DrawingShape;
import strandline.geometry.shapes.Line;

/** How the next drawing will look, and the group that it will join. All shapes share one colour. */
public final class DrawingSettings {
    private final ObservableMap<DrawingShape, DrawingLook> chosen = FXCollections.observableHashMap();
    private final StringProperty colour = new SimpleStringProperty(DrawingColour.AUTO);
    private final StringProperty group = new SimpleStringProperty(DrawingGroup.USUAL);

    public DrawingLook look(DrawingShape shape, MapDocument map) {
        return chosen.getOrDefault(shape, shape.usualLook(map.sheet().detail()))
                .changed(shape, colour.get(), null, null, null);
    }

    void change(DrawingShape shape, MapDocument map, LookChange change) {
        if (change.colour() != null) colour.set(change.colour());
        else chosen.put(shape, look(shape, map).changed(shape, null, change.width(), change.dash(), change.fill()));
    }

    void onChange(Runnable listener) {
        chosen.subscribe(listener);
        colour.subscribe(now -> listener.run());
    }

    StringProperty groupProperty() {
        return group;
    }

    public DrawingEdit.AddDrawing adding(DrawingShape shape, Line path, MapDocument map) {
        DrawingLook look = look(shape, map);
        return new DrawingEdit.AddDrawing(
                shape,
                path,
                colour.get(),
                look.width(),
                Keyword.of(look.dash()),
                Keyword.of(look.fill()),
                null,
                false,
                group.get());
    }
}
