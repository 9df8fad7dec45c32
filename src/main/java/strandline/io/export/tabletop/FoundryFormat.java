package strandline.io.export.tabletop;

import static strandline.io.export.ExportCapability.DRAWING;
import static strandline.io.export.ExportCapability.MAX_SIZE;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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

    /** Players see a scene's picture, so it has no secrets even in the referee's module. */
    @Override
    protected List<ProjectSheet> sheetsDrawn(ExportJob job) {
        Project sheets = job.sheets();
        return sheets.tree().stream()
                .map(sheet -> job.options().extract().player()
                        ? sheet
                        : sheet.with(PlayersView.fullyExplored(sheets.on(sheet.id()))))
                .toList();
    }

    @Override
    protected OptionalDouble pixelsPerMm(ExportJob job, MapDocument sheet) {
        return OptionalDouble.of(FoundryWriter.plan(sheet, job.options()).dpi() / 25.4);
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        Map<String, ProjectSheet> pictured =
                job.sheetsDrawnBy(this).stream().collect(Collectors.toMap(ProjectSheet::id, sheet -> sheet));
        Function<ProjectSheet, Drawing> scene = sheet ->
                job.draw(Objects.requireNonNull(pictured.get(sheet.id())).map());
        file.write(out -> FoundryWriter.write(job.sheets(), scene, job.options(), file.progress(), out));
    }
}
