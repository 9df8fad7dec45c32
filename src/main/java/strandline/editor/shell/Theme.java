package strandline.editor.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** Gives a window the light or dark look. Dialogs and pop-ups take theirs from the window that owns them. */
public final class Theme {
    /** JavaFX falls back on DejaVu Sans on Linux, which is too wide for panels. The first of these that is installed replaces it. */
    private static final List<String> LINUX_FONTS =
            List.of("Inter", "Noto Sans", "Roboto", "Ubuntu", "Liberation Sans", "Nimbus Sans");

    private Theme() {}

    public static void apply(Scene scene, ObservableValue<Boolean> dark) {
        scene.getStylesheets().addAll(sheet("light.css"), sheet("editor.css"));
        font().ifPresent(scene.getStylesheets()::add);
        int colours = scene.getStylesheets().indexOf(sheet("light.css"));
        dark.subscribe(isDark -> {
            Application.setUserAgentStylesheet(
                    (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            scene.getStylesheets().set(colours, sheet(isDark ? "dark.css" : "light.css"));
        });
    }

    private static String sheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/strandline/editor/" + name), name)
                .toExternalForm();
    }

    private static Optional<String> font() {
        if (!System.getProperty("os.name", "").startsWith("Linux")) return Optional.empty();
        return LINUX_FONTS.stream()
                .filter(Font.getFamilies()::contains)
                .findFirst()
                .map(family -> ".root { -fx-font-family: \"" + family + "\"; }")
                .map(css -> "data:text/css;base64,"
                        + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8)));
    }
}
