package strandline.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Option;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.edit.MisplacedItem;
import strandline.geometry.Box;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportFormats;
import strandline.io.files.AtomicFileBatch;
import strandline.io.files.FileStamp;
import strandline.io.files.RealPaths;
import strandline.io.files.WriteLock;
import strandline.io.project.InputFiles;
import strandline.io.project.InputFiles.Content;
import strandline.io.project.ProjectFiles;
import strandline.style.Style;

/** A command that ends by writing a map. */
abstract class WritingCommand extends Subcommand {
    private static final int MOST_WARNINGS = 8;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A file to write; repeat for more. The extension picks the format:")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--style", paramLabel = "STYLE", description = "Draw in this style: a name or a JSON file.")
    private @Nullable String style;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description =
                    "The sheet to read or edit; the first by default. A .json output is always the whole project.")
    private @Nullable String sheet;

    @Mixin
    private OutputOptions output = new OutputOptions(ExportFormats.STANDARD);

    private final InputFiles inputs = new InputFiles();

    private final Lazy<Optional<Style>> chosen = new Lazy<>(
            () -> Optional.ofNullable(style).map(name -> services().styles().load(name, inputs)));

    /** The project to write; {@code notes} takes anything that the mapmaker should be told. */
    abstract Project project(Consumer<String> notes);

    /** The project that the command starts from, if any. */
    Optional<Path> projectFile() {
        return Optional.empty();
    }

    Style styleOrUsual() {
        return chosen.get().orElseGet(services().styles()::usual);
    }

    /** For a command to which {@code --region} means something else than a crop. */
    Optional<Box> takeRegion() {
        return output.takeRegion(this::misuse);
    }

    Project onItsSheet(Project project) {
        return services()
                .projectEditor()
                .current(
                        sheet == null
                                ? project
                                : project.on(project.named(sheet).id()));
    }

    /** Call before slow work, so that a hopeless request fails at once. */
    void checkOutputs(MapDocument map) {
        outputs.forEach(file -> services()
                .exporter()
                .check(output.withGrid(map), output.formats().of(file), output.options(map, this::misuse)));
    }

    @Override
    @SuppressWarnings("try") // The lock only has to be held.
    public final void run() {
        output.options(this::misuse);
        output.formats().check(outputs, output.isAtlas(), this::misuse);
        outputs.forEach(AtomicFileBatch::checkWritable);
        // A bad style is refused before the slow work.
        chosen.get();
        listInputs();
        protectInputs(output.options(this::misuse).extract().player());
        try (WriteLock ignored = WriteLock.on(
                outputs.stream().filter(ProjectFiles::hasProjectName).toList(),
                LONGEST_WAIT,
                file -> err().println("Waiting for another Strandline to finish with " + file + "."))) {
            makeAndWrite();
        }
    }

    /** Every path on the command line but the outputs is an input, so a new option cannot be forgotten. */
    private void listInputs() {
        Stream<Path> named = spec().args().stream()
                .filter(argument -> !argument.equals(spec().findOption("--output")))
                .<Object>map(ArgSpec::getValue)
                .flatMap(value -> value instanceof Collection<?> several ? several.stream() : Stream.ofNullable(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .filter(file -> !file.equals(projectFile().orElse(null)));
        Stream<Path> wordLists = spec().mixins().values().stream()
                .flatMap(mixin ->
                        mixin.userObject() instanceof RecipeOptions recipe ? recipe.wordLists() : Stream.empty());
        Stream.concat(named, wordLists).forEach(file -> inputs.add(file, Content.OTHER));
        projectFile().ifPresent(file -> inputs.add(file, Content.WHOLE_PROJECT));
    }

    private void protectInputs(boolean partOnly) {
        Content project = partOnly ? Content.PART_OF_PROJECT : Content.WHOLE_PROJECT;
        outputs.forEach(file -> inputs.checkOutput(file, ProjectFiles.hasProjectName(file) ? project : Content.OTHER));
    }

    /** Other programs take no notice of our lock. */
    private void checkNotOvertaken(FileStamp read) {
        projectFile()
                .filter(file ->
                        read.isOutdatedBy(file) && outputs.stream().anyMatch(out -> RealPaths.isSameFile(out, file)))
                .ifPresent(file -> {
                    throw new Refusal(
                            "Cannot write " + file + ": another program changed it meanwhile; run the command again.");
                });
    }

    private void makeAndWrite() {
        FileStamp read = projectFile().map(FileStamp::of).orElse(FileStamp.NONE);
        List<String> notes = new ArrayList<>();
        try (ProgressLine progressLine = new ProgressLine(err())) {
            progressLine.show("Making the map");
            Project project = project(notes::add);
            ExportExtent extent = output.options(this::misuse).extract();
            // A project of several sheets is written whole, whatever region its pictures show.
            protectInputs(extent.player()
                    || (extent.region() != null && project.sheets().size() == 1));
            checkNotOvertaken(read);
            if (output.isAtlas())
                project = services().projectEditor().settled(project).withEach(each -> each.with(dressed(each.map())));
            MapDocument map = dressed(project.map());
            List<MisplacedItem> misfits = MisplacedItem.of(map);
            misfits.stream()
                    .limit(MOST_WARNINGS)
                    .forEach(misplacedItem ->
                            notes.add("Warning: " + misplacedItem.problem() + "; it is kept as it was."));
            if (misfits.size() > MOST_WARNINGS)
                notes.add("Warning: " + (misfits.size() - MOST_WARNINGS)
                        + " more things do not fit, and are kept; the editor's Edits tab flags them.");
            notes.addAll(services()
                    .exporter()
                    .export(
                            project.with(map),
                            outputs,
                            output.formats().asked(),
                            output.options(map, this::misuse),
                            share -> progressLine.show("Writing", share)));
        }
        notes.forEach(err()::println);
    }

    private MapDocument dressed(MapDocument map) {
        MapDocument ruled = output.withGrid(map);
        return chosen.get()
                .map(look -> services().mapEditor().restyle(ruled, look))
                .orElse(ruled);
    }
}
