package strandline.io.export;

import java.util.List;
import java.util.Set;
import strandline.document.project.Project;
import strandline.edit.players.PlayersProjectFile;

/** The project file itself, which is written with a backup of the file that it replaces. */
public final class ProjectFormat extends ExportFormat {
    public ProjectFormat() {
        super("PROJECT", "Strandline project", List.of("json", "strandline"), Set.of());
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        // A crop is saved as such only if it is the project's one sheet.
        Project project = job.hasOneSheet() ? job.uncroppedSheets().with(job.map()) : job.uncroppedSheets();
        job.projectFiles()
                .stage(
                        job.options().extract().player() ? PlayersProjectFile.of(project) : project,
                        file.path(),
                        file.batch());
    }
}
