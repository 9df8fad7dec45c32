package strandline.editor.dialogs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import strandline.editor.session.FilePicker;

/** The platform's own file dialogs, starting in the folder last used. */
public final class NativeFilePicker implements FilePicker {
    private final Window owner;
    private File folder;

    /** {@code project} is the file that the editor opens on, if any. */
    public NativeFilePicker(Window owner, @Nullable Path project) {
        this.owner = owner;
        folder = firstFolder(project, Path.of("").toAbsolutePath(), Path.of(System.getProperty("user.home", "")))
                .toFile();
    }

    /** Never the program's own folder, which an upgrade replaces. */
    static Path firstFolder(@Nullable Path project, Path working, Path home) {
        if (project != null)
            return Objects.requireNonNullElse(project.toAbsolutePath().getParent(), home);
        boolean installed = Stream.of("strandline.jar", "app/strandline.jar")
                .map(working::resolve)
                .anyMatch(Files::exists);
        return installed || working.getParent() == null ? home : working;
    }

    @Override
    public Optional<Path> open(String title, Kind kind) {
        return chosen(chooser(title, kind).showOpenDialog(owner));
    }

    @Override
    public List<Path> openSeveral(String title, Kind kind) {
        return Objects.requireNonNullElse(chooser(title, kind).showOpenMultipleDialog(owner), List.<File>of()).stream()
                .flatMap(file -> chosen(file).stream())
                .toList();
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        if (folder.isDirectory()) chooser.setInitialDirectory(folder);
        return chosen(chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, Kind kind) {
        FileChooser chooser = chooser(title, kind);
        chooser.setInitialFileName(suggestedName);
        return chosen(chooser.showSaveDialog(owner));
    }

    private FileChooser chooser(String title, Kind kind) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (folder.isDirectory()) chooser.setInitialDirectory(folder);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                kind.description(),
                                kind.extensions().stream()
                                        .flatMap(extension ->
                                                Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                                        .toList()),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        if (file != null) folder = Objects.requireNonNullElse(file.getParentFile(), folder);
        return Optional.ofNullable(file).map(File::toPath);
    }
}
