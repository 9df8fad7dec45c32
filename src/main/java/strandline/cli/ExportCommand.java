package strandline.cli;

import java.util.function.Consumer;
import picocli.CommandLine.Command;
import strandline.document.project.Project;

/** {@code strandline export}. */
@Command(name = "export", description = "Write a project in other formats.")
final class ExportCommand extends ProjectCommand {
    @Override
    Project project(Consumer<String> notes) {
        return changed(project -> project, notes);
    }
}
