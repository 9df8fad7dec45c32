package strandline.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import strandline.document.LayerId;
import strandline.document.edits.MapEdit;
import strandline.document.project.Project;

/** {@code strandline reroll}. */
@Command(name = "reroll", description = "Draft a layer and all after it afresh. Hand edits and locked areas are kept.")
final class RerollCommand extends ProjectCommand {
    @Option(names = "--layer", required = true, paramLabel = "LAYER", description = "The first layer to re-roll.")
    private String layer = "";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Any number or word; by default, one drawn from the layer's own.")
    private @Nullable String seed;

    @Override
    Project project(Consumer<String> notes) {
        return changed(
                project ->
                        services().projectEditor().apply(project, new MapEdit.RerollFrom(LayerId.parse(layer), seed)),
                notes);
    }
}
