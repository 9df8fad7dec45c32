package strandline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import strandline.document.Edit;
import strandline.document.Refusal;
import strandline.document.project.Project;

/** {@code strandline edit}. */
@Command(name = "edit", description = "Apply an edit script: the same edits that the editor's tools make.")
final class EditCommand extends ProjectCommand {
    @Option(names = "--script", required = true, paramLabel = "EDITS.json", description = "A JSON array of edits.")
    private Path script = Path.of("");

    @Override
    Project project(Consumer<String> notes) {
        List<Edit> edits = services().scripts().read(script);
        return changed(project -> applied(edits, project), notes);
    }

    private Project applied(List<Edit> edits, Project opened) {
        Project project = opened;
        for (int i = 0; i < edits.size(); i++) {
            try {
                project = services().projectEditor().apply(project, edits.get(i));
            } catch (Refusal refusal) {
                throw new Refusal(
                        "Edit " + (i + 1) + " (" + edits.get(i).op() + ") of " + script + " failed: "
                                + refusal.sentence(),
                        refusal);
            }
        }
        return project;
    }
}
