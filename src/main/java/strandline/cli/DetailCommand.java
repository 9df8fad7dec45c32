package strandline.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import strandline.document.edits.SheetEdit;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.geometry.Box;

/** {@code strandline detail}. */
@Command(
        name = "detail",
        description =
                "Add a sheet that shows a part of another, 2 to 20 times larger and with more on it. Pictures are of the new sheet.")
final class DetailCommand extends ProjectCommand {
    @Option(
            names = "--name",
            required = true,
            paramLabel = "NAME",
            description = "The new sheet's name, and its title.")
    private String name = "";

    @Option(
            names = "--paper",
            paramLabel = "P",
            description = "By default the parent's paper, turned to suit the region.")
    private @Nullable String paper;

    @Option(names = "--portrait", description = "Stand the paper upright.")
    private boolean portrait;

    @Override
    Project project(Consumer<String> notes) {
        Box box = takeRegion().orElseThrow(() -> misuse("Missing required option: '--region=X,Y,W,H'"));
        if (name.isBlank() || name.length() > Label.MAX_CHARACTERS)
            throw misuse("--name must have from 1 to " + Label.MAX_CHARACTERS + " characters");
        SheetEdit add = new SheetEdit.AddDetail(name, box.at(0, 0), box.at(1, 1), paper, portrait ? true : null);
        return changed(
                project -> {
                    Project added = services().projectEditor().apply(project, add);
                    return added.on(
                            added.sheets().get(added.sheets().size() - 1).id());
                },
                notes);
    }
}
