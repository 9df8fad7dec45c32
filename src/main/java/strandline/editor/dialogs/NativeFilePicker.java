package strandline.editor.dialogs;

import java.io.File;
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
    private File folder = new File("").getAbsoluteFile();

    public NativeFilePicker(Window owner) {
        this.owner = owner;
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
