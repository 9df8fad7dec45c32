package strandline.editor.thumbnails;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.jspecify.annotations.Nullable;
import strandline.editor.controls.ChoiceViewModel;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.MapSession;

/** A list box that shows its value with a picture, and opens a gallery where another would open a list. */
public final class ThumbnailPicker<T> extends ComboBox<T> {
    private static final double PICTURE_HEIGHT = 22;
    private static final double GALLERY_WIDTH = 420;
    private static final double GALLERY_HEIGHT = 440;

    private final Thumbnails<T> thumbnails;
    private final Popup popup = new Popup();

    public ThumbnailPicker(Thumbnails<T> thumbnails) {
        this.thumbnails = thumbnails;
        getStyleClass().add("picker");
        ControlFactory.fill(this, List.of(), null, thumbnails::title);
        setMaxWidth(Double.MAX_VALUE);
        setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                boolean narrow =
                        thumbnails.size().width() < 2 * thumbnails.size().height();
                setText(item == null ? null : thumbnails.title(item));
                setGraphic(item != null && narrow ? thumbnails.view(item, PICTURE_HEIGHT) : null);
            }
        });
        popup.setAutoHide(true);
        // Or a letter would choose a tool behind the gallery.
        popup.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) popup.hide();
            event.consume();
        });
    }

    /** A picker of bundled styles that starts at the first. */
    public static ThumbnailPicker<String> ofStyles(MapSession session, List<String> names) {
        ThumbnailPicker<String> picker = ControlFactory.described(
                new ThumbnailPicker<>(Thumbnails.styles(session)),
                "Style",
                "The look of the map, which can be changed at any time");
        picker.setId("style");
        picker.getItems().setAll(names);
        picker.setValue(names.get(0));
        return picker;
    }

    /** A picker over a view model. */
    public static <T> ThumbnailPicker<T> of(Thumbnails<T> thumbnails, ChoiceViewModel<T> model) {
        ThumbnailPicker<T> picker = new ThumbnailPicker<>(thumbnails);
        ControlBindings.choice(picker, model, thumbnails::title);
        return picker;
    }

    @Override
    public void show() {
        if (popup.isShowing()) {
            popup.hide();
            return;
        }
        ThumbnailGallery<T> gallery = new ThumbnailGallery<>(thumbnails, List.copyOf(getItems()), option -> {
            popup.hide();
            setValue(option);
        });
        int across = (int) Math.ceil(GALLERY_WIDTH / (thumbnails.size().width() + 24));
        gallery.setPrefColumns(Math.max(1, Math.min(across, getItems().size())));
        gallery.mark(getValue());
        ScrollPane frame = ControlFactory.styled(ControlFactory.scrolling(gallery));
        frame.getStyleClass().add("floating");
        frame.setFitToWidth(false);
        frame.setMaxHeight(GALLERY_HEIGHT);
        popup.getContent().setAll(frame);
        Bounds box = localToScreen(getLayoutBounds());
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
        popup.show(this, box.getMinX(), box.getMaxY() + 3);
        gallery.focus(getValue());
    }
}
