package strandline.cli;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Parameters;
import strandline.document.MapDocument;
import strandline.document.Project;

/** A command that reads a project and writes a map. */
abstract class ProjectCommand extends WritingCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The project to read.")
    private Path file = Path.of("");

    /** The project, once its map has been through a change. */
    Project changed(UnaryOperator<MapDocument> change) {
        Project project = services().projects().open(file);
        checkOutputs(project.map());
        return project.with(change.apply(project.map()));
    }
}
