package strandline.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import strandline.common.Scalars;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;

/** {@code strandline sheets}. */
@Command(name = "sheets", description = "List a project's sheets, each detail under its parent.")
final class SheetsCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The project to read.")
    private Path file = Path.of("");

    @Override
    public void run() {
        Project project = services().projects().open(file);
        for (ProjectSheet sheet : project.tree()) {
            Sheet paper = sheet.map().sheet();
            String part = sheet.outline()
                    .map(box -> ", " + brief(sheet.zoom()) + " times the region "
                            + String.join(
                                    ",", brief(box.minX()), brief(box.minY()), brief(box.width()), brief(box.height())))
                    .orElse("");
            out().println("  ".repeat(project.depthOf(sheet)) + sheet.name() + " (" + PaperSizes.nameOf(paper) + ", "
                    + brief(paper.width() * paper.kilometresPerMm()) + " km wide" + part + ")");
        }
    }

    private static String brief(double number) {
        return Scalars.plain(Math.round(10 * number) / 10.0);
    }
}
