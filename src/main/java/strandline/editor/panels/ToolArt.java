package strandline.editor.panels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import strandline.document.Keyword;
import strandline.document.places.PlaceType;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.MapSession;
import strandline.editor.thumbnails.ThumbnailGallery;
import strandline.editor.thumbnails.ThumbnailPicker;
import strandline.editor.thumbnails.Thumbnails;
import strandline.editor.tools.ActiveTool;
import strandline.editor.tools.Tool;
import strandline.editor.tools.ToolSettings;
import strandline.style.CoverKind;

/** The art that a tool can put on the map. It is offered twice: as a picker in the tool's options, and laid open in the side panel. */
record ToolArt<T>(
        Tool.Option option,
        String caption,
        Thumbnails<T> thumbnails,
        ObservableValue<List<T>> options,
        Property<T> value) {
    static List<ToolArt<?>> all(ToolSettings settings, MapSession session) {
        return List.of(
                new ToolArt<>(
                        Tool.Option.COVER,
                        "Cover",
                        Thumbnails.cover(session),
                        new SimpleObjectProperty<>(List.of(CoverKind.values())),
                        settings.cover()),
                new ToolArt<>(
                        Tool.Option.PLACE,
                        "Type of place",
                        Thumbnails.places(session),
                        places(false),
                        settings.place()),
                new ToolArt<>(
                        Tool.Option.LANDMARK,
                        "Landmark",
                        Thumbnails.places(session),
                        places(true),
                        settings.landmark()),
                new ToolArt<>(
                        Tool.Option.SYMBOL,
                        "Symbol",
                        Thumbnails.symbols(session),
                        session.mapProperty()
                                .map(map -> Stream.concat(
                                                Keyword.all(CoverKind.class).stream(),
                                                map.style().art().keySet().stream())
                                        .toList()),
                        settings.symbol()));
    }

    private static ObservableValue<List<PlaceType>> places(boolean landmarks) {
        return new SimpleObjectProperty<>(Arrays.stream(PlaceType.values())
                .filter(type -> type.isLandmark() == landmarks)
                .sorted(PlaceType.AS_OFFERED)
                .toList());
    }

    ThumbnailPicker<T> picker() {
        ThumbnailPicker<T> picker =
                ControlFactory.described(new ThumbnailPicker<>(thumbnails), caption, "What the tool puts on the map");
        picker.setId("option-" + Keyword.of(option));
        picker.setPrefWidth(160);
        picker.getItems().setAll(options.getValue());
        options.subscribe((was, now) -> {
            // A symbol that has just been imported is the one wanted.
            T wanted = now.stream()
                    .filter(art -> !was.contains(art))
                    .findFirst()
                    .orElse(now.contains(value.getValue()) ? value.getValue() : now.get(0));
            picker.getItems().setAll(now);
            value.setValue(wanted);
            picker.setValue(wanted);
        });
        value.subscribe(picker::setValue);
        picker.valueProperty().subscribe((was, now) -> {
            if (now != null) value.setValue(now);
        });
        return picker;
    }

    /** Shown, and first painted, while a tool that uses this art is in hand. */
    Node gallery(ActiveTool activeTool) {
        Label heading = new Label(caption);
        heading.getStyleClass().add("summary-heading");
        VBox box = new VBox(heading);
        box.setId("gallery-" + Keyword.of(option));
        box.getStyleClass().addAll("panel", "tool-gallery");
        ControlBindings.offered(
                box,
                activeTool.activeProperty().map(tool -> tool.card().options().contains(option)));
        Runnable fill = () -> {
            if (!box.isVisible()) return;
            ThumbnailGallery<T> gallery = new ThumbnailGallery<>(thumbnails, options.getValue(), value::setValue);
            gallery.mark(value.getValue());
            box.getChildren().setAll(heading, gallery);
        };
        box.visibleProperty().subscribe(shown -> fill.run());
        options.subscribe((was, now) -> fill.run());
        value.subscribe(now -> {
            if (box.lookup(".gallery") instanceof ThumbnailGallery<?> gallery) gallery.mark(now);
        });
        return box;
    }
}
