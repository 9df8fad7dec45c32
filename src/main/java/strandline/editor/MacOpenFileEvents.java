package strandline.editor;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** macOS hands an application its files as events and not as arguments, and only JavaFX's inner toolkit hears them. */
final class MacOpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<Path> open;

    private MacOpenFileEvents(Application.EventHandler toolkit, Consumer<Path> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** Call it on the UI thread. On the module path it needs the export in packaging/macos.args. */
    static void listen(Consumer<Path> open) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new MacOpenFileEvents(glass.getEventHandler(), open));
    }

    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] files) {
        // A launcher's own arguments may come this way too.
        Arrays.stream(files)
                .map(Path::of)
                .filter(Files::isRegularFile)
                .findFirst()
                .ifPresent(open);
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        toolkit.handleQuitAction(glass, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}
