package strandline.io.export.tabletop;

import static strandline.io.export.ExportCapability.DRAWING;
import static strandline.io.export.ExportCapability.MAX_SIZE;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.draw.Drawing;
import strandline.edit.players.PlayersView;
import strandline.io.export.ExportFile;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportJob;
import strandline.io.export.ExportOptions;

/** A Foundry VTT module, with a scene for each sheet. */
public final class FoundryFormat extends ExportFormat {
    public FoundryFormat() {
        super("FOUNDRY", "Foundry module", List.of("zip"), Set.of(DRAWING, MAX_SIZE));
    }

    @Override
    public void check(MapDocument map, ExportOptions options) {
        FoundryWriter.plan(map, options);
        if (options.extract().isTransparent())
            throw new Refusal("A Foundry scene cannot be transparent; add the paper layer.");
    }

    @Override
    public String summary(Project project, ExportOptions options) {
        return everySheetSummary(project, options);
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        Project sheets = job.sheets();
        // Players see a scene's picture, so it has no secrets even in the referee's module.
        Function<ProjectSheet, Drawing> scene = sheet -> job.draw(
                job.options().extract().player() ? sheet.map() : PlayersView.fullyExplored(sheets.on(sheet.id())));
        file.write(out -> FoundryWriter.write(sheets, scene, job.options(), file.progress(), out));
    }
}
