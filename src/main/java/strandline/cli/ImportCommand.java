package strandline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import strandline.document.Keyword;
import strandline.document.project.Project;
import strandline.document.sheet.PaperSizes;
import strandline.io.importing.CoordinateKind;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportOverrides;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.Importer;
import strandline.io.importing.tables.ColumnRole;

/** {@code strandline import}. */
@Command(
        name = "import",
        description = "Bring in a coast, heights, features or art, and generate the rest of the map around them.")
final class ImportCommand extends WritingCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "The file to import. Several make one map, ground first.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description =
                    "coast, heightmap, sketch, lakes, rivers, roads, realms, places, underlay, symbol, pack or font. Without it, the content decides.")
    private @Nullable ImportKind kind;

    @Option(names = "--swap", description = "Exchange land and sea.")
    private boolean swap;

    @Option(
            names = "--layer",
            split = ",",
            paramLabel = "NAME",
            description = "Read only these layers of an SVG, objects of a TopoJSON, shapefiles of a zip or worksheets.")
    private List<String> layers = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description =
                    "The column to read as name, type, x, y, longitude, latitude, notes, player-notes, secret or known.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A text's code page, such as windows-1251 or shift_jis.")
    private @Nullable String encoding;

    @Option(
            names = "--positions",
            paramLabel = "degrees|plane|sheet",
            description = "What the coordinates are; sheet is millimetres with y down.")
    private @Nullable CoordinateKind coordinateKind;

    @Option(
            names = "--draw",
            paramLabel = "KIND=SET",
            description = "Draw a kind of cover or place from this set of a pack, or from none.")
    private Map<String, String> art = new LinkedHashMap<>();

    @Option(
            names = "--take",
            paramLabel = "NAME",
            description = "Store a pack's picture, or a whole set, for edit scripts to stamp.")
    private List<String> taken = new ArrayList<>();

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
                        .mapEditor()
                        .blank(
                                PaperSizes.sheet(Objects.requireNonNullElse(paper, "A3"), portrait),
                                styleOrUsual(),
                                recipe.seed().orElse("1")));
        Map<ColumnRole, String> roles = new EnumMap<>(ColumnRole.class);
        columns.forEach((role, header) -> roles.put(Keyword.parse(ColumnRole.class, "role of a column", role), header));
        ImportOverrides importOverrides =
                new ImportOverrides(swap, layers, List.of(), roles, encoding, coordinateKind, art, taken);
        Importer importer = services().importer();
        List<ImportRequest> requests = new ArrayList<>();
        for (Path input : inputs) {
            ImportRequest request = new ImportRequest(
                    input,
                    ImportKind.COAST,
                    base.map(),
                    into == null,
                    into == null && paper == null && !portrait,
                    seaLevel,
                    heightRange,
                    recipe.settings(),
                    importOverrides);
            ImportKind meant = kind == null ? importer.likelyKind(request) : kind;
            if (kind == null)
                notes.accept(input.getFileName() + " was taken as " + Keyword.of(meant) + "; --as changes that.");
            requests.add(request.as(meant));
        }
        Importer.Result result = importer.run(requests, importChoiceOffer -> {});
        result.notes().forEach(notes);
        return services().projectEditor().with(base, result.map());
    }

    @Override
    Optional<Path> projectFile() {
        return Optional.ofNullable(into);
    }
}
