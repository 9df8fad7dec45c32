package strandline.editor.thumbnails;

import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.TilePane;
import org.jspecify.annotations.Nullable;
import strandline.editor.controls.ControlFactory;

/** Named pictures to choose one of. The arrow keys move between them. */
public final class ThumbnailGallery<T> extends TilePane {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    public ThumbnailGallery(Thumbnails<T> thumbnails, List<T> options, Consumer<T> chosen) {
        getStyleClass().add("gallery");
        for (T option : options) {
            String title = thumbnails.title(option);
            Button tile =
                    new Button(title, thumbnails.view(option, thumbnails.size().height()));
            tile.getStyleClass().setAll("gallery-tile");
            tile.setMnemonicParsing(false);
            tile.setMaxWidth(thumbnails.size().width() + 40);
            tile.setUserData(option);
            ControlFactory.described(tile, title, title);
            tile.setOnAction(event -> chosen.accept(option));
            getChildren().add(tile);
        }
    }

    /** Marks the current choice. */
    public void mark(@Nullable Object value) {
        getChildren()
                .forEach(tile ->
                        tile.pseudoClassStateChanged(CHOSEN, tile.getUserData().equals(value)));
    }

    void focus(@Nullable T value) {
        getChildren().stream()
                .filter(tile -> tile.getUserData().equals(value))
                .findFirst()
                .ifPresent(Node::requestFocus);
    }
}
