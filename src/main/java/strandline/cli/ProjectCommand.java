package strandline.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Parameters;
import strandline.document.MapDocument;
import strandline.document.Project;
import strandline.edit.Slumber;

/** A command that reads a project and writes a map. */
abstract class ProjectCommand extends WritingCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The project to read.")
    private Path file = Path.of("");

    /** The project, once its map has been through a change. */
    Project changed(UnaryOperator<MapDocument> change, Consumer<String> notes) {
        Project project = services().projects().open(file);
        checkOutputs(project.map());
        MapDocument map = change.apply(project.map());
        Slumber.told(project.map(), map).ifPresent(notes);
        return project.with(map);
    }
}
