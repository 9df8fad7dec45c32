package strandline.editor;

import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.controlsfx.control.NotificationPane;

/** Sentences that show over the map for a few seconds. */
final class NoticePopups {
    private static final double LINGER_SECONDS = 7;

    private final StringProperty latest = new SimpleStringProperty("");

    void tell(String sentence) {
        // The same sentence twice is two notices.
        latest.set("");
        latest.set(sentence);
    }

    void showIn(NotificationPane pane) {
        PauseTransition linger = new PauseTransition(javafx.util.Duration.seconds(LINGER_SECONDS));
        linger.setOnFinished(event -> pane.hide());
        latest.subscribe((was, sentence) -> {
            if (sentence.isEmpty()) return;
            pane.setText(sentence);
            pane.show();
            linger.playFromStart();
        });
    }
}
