package strandline.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Parameters;
import strandline.document.project.Project;
import strandline.edit.memory.DormantItems;

/** A command that reads a project and writes a map. */
abstract class ProjectCommand extends WritingCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The project to read.")
    private Path file = Path.of("");

    /** The project, once the chosen sheet has been through a change. */
    Project changed(UnaryOperator<Project> change, Consumer<String> notes) {
        Project project = onItsSheet(services().projects().open(file));
        checkOutputs(project.map());
        Project changed = change.apply(project);
        if (changed.focus().equals(project.focus()))
            DormantItems.told(project.map(), changed.map()).ifPresent(notes);
        return changed;
    }

    @Override
    Optional<Path> projectFile() {
        return Optional.of(file);
    }
}
