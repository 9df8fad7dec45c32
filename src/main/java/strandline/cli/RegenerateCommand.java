package strandline.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import strandline.document.LayerId;
import strandline.document.edits.MapEdit;
import strandline.document.project.Project;

/** {@code strandline regenerate}. */
@Command(
        name = "regenerate",
        description = "Change seeds or settings. A new seed re-rolls its layer; all else keeps what still fits.")
final class RegenerateCommand extends ProjectCommand {
    @Mixin
    private RecipeOptions recipe = new RecipeOptions();

    @Option(names = "--layer", paramLabel = "LAYER", description = "The layer; all of them by default.")
    private @Nullable String layer;

    @Override
    Project project(Consumer<String> notes) {
        MapEdit.ChangeRecipes request = new MapEdit.ChangeRecipes(
                layer == null ? null : LayerId.parse(layer), recipe.seed().orElse(null), recipe.settings());
        return changed(project -> services().projectEditor().apply(project, request), notes);
    }
}
