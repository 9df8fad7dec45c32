package strandline.cli;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import strandline.document.project.Project;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.edit.MapEditor;
import strandline.edit.WorldSize;
import strandline.style.Style;

/** {@code strandline new}. */
@Command(name = "new", description = "Generate a map. Without --seed, the seed is 1.")
final class NewCommand extends WritingCommand {
    @Mixin
    private RecipeOptions recipe = new RecipeOptions();

    @Option(
            names = "--paper",
            paramLabel = "P",
            description = "A0 to A5, Letter, Legal, Tabloid, or a size such as 36x24in or 420x297mm; A3 by default.")
    private String paper = "A3";

    @Option(names = "--portrait", description = "Stand the paper upright.")
    private boolean portrait;

    @Option(names = "--blank", description = "Open sea, and layers that hold only what you draw.")
    private boolean blank;

    @Option(
            names = "--across",
            paramLabel = "DISTANCE",
            description =
                    "The sheet's longer side in the world, such as 4000km or 250mi; by default, as the template says.")
    private @Nullable String across;

    @Override
    Project project(Consumer<String> notes) {
        Sheet sheet = PaperSizes.sheet(paper, portrait);
        Style style = styleOrUsual();
        Map<String, String> settings = recipe.settings();
        if (across != null) settings.put(WorldSize.ACROSS, across);
        return onItsSheet(Project.of(services()
                .mapEditor()
                .create(sheet, style, recipe.seed().orElse("1"), blank ? MapEditor.drawnOnly(settings) : settings)));
    }
}
