package strandline.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import strandline.document.Paper;
import strandline.document.Project;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.Importer;

/** {@code strandline import}. */
@Command(
        name = "import",
        description = "Bring in a coast, heights or places, and generate the rest of the map around them.")
final class ImportCommand extends WritingCommand {
    @Parameters(index = "0", paramLabel = "INPUT", description = "The file to import.")
    private Path input = Path.of("");

    @Option(
            names = "--as",
            required = true,
            paramLabel = "KIND",
            description = "coast, heightmap, sketch, places, underlay, symbol or font.")
    private ImportKind kind = ImportKind.COAST;

    @Option(
            names = "--into",
            paramLabel = "FILE",
            description = "A project to import into; without it, a new map is made.")
    private @Nullable Path into;

    @Option(
            names = "--sea-level",
            paramLabel = "GREY",
            description = "A heightmap's grey at the shore: 20%%, 0.2, or a level such as 51.")
    private @Nullable String seaLevel;

    @Option(
            names = "--height-range",
            paramLabel = "LOW,HIGH",
            description = "A heightmap's metres at black and at white; -500,2000 by default.")
    private @Nullable String heightRange;

    @Option(
            names = "--paper",
            paramLabel = "P",
            description = "For a new map; by default A3, turned or trimmed to suit the file.")
    private @Nullable String paper;

    @Option(names = "--portrait", description = "Stand the paper upright.")
    private boolean portrait;

    @Mixin
    private RecipeOptions recipe = new RecipeOptions();

    @Override
    Project project(Consumer<String> notes) {
        if (into != null && (paper != null || portrait || recipe.seed().isPresent()))
            throw misuse("--paper, --portrait and --seed are for a new map, not for --into");
        Project base = into != null
                ? onItsSheet(services().projects().open(into))
                : Project.of(services()
                        .cartographer()
                        .blank(
                                Paper.sheet(Objects.requireNonNullElse(paper, "A3"), portrait),
                                styleOrUsual(),
                                recipe.seed().orElse("1")));
        Importer.Result result = services()
                .importer()
                .run(new ImportRequest(
                        input,
                        kind,
                        base.map(),
                        into == null,
                        into == null && paper == null && !portrait,
                        seaLevel,
                        heightRange,
                        recipe.settings()));
        result.notes().forEach(notes);
        return services().atlas().with(base, result.map());
    }
}
