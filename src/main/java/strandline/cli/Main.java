package strandline.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import strandline.common.Lazy;
import strandline.document.Refusal;
import strandline.editor.EditorLauncher;
import strandline.io.Services;
import strandline.io.files.Installation;

/** The program's entry: the editor, or with a command, work that needs no display. */
@Command(
        name = "strandline",
        description = "Generate, correct and print fantasy maps. With no command, opens the editor.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT)
public final class Main implements Runnable {
    private static final int FAILED = 1;

    /** Reading a command's annotations takes time, so they are listed here and only those needed are read. */
    private static final List<Class<?>> COMMANDS = List.of(
            NewCommand.class,
            RegenerateCommand.class,
            RerollCommand.class,
            EditCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            DetailCommand.class,
            SheetsCommand.class,
            RouteCommand.class,
            GeneratorsCommand.class,
            StylesCommand.class,
            FiguresCommand.class);

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A project to open; without one, the last, or else a new map.")
    private @Nullable Path file;

    @Option(names = "--debug", scope = CommandLine.ScopeType.INHERIT, description = "Show a stack trace with an error.")
    private boolean debug;

    private final Lazy<Services> services = new Lazy<>(Services::create);

    public static void main(String[] arguments) {
        // Java2D only ever draws into images; JavaFX has the display.
        System.setProperty("java.awt.headless", "true");
        System.exit(run(writer(System.out, "stdout"), writer(System.err, "stderr"), arguments));
    }

    @SuppressWarnings("SystemConsoleNull") // Before JDK 22, null is the only sign that there is none.
    private static PrintWriter writer(OutputStream stream, String name) {
        return new PrintWriter(
                stream, true, ConsoleCharset.charset(name, System.getProperties(), () -> System.console() != null));
    }

    /** Runs a command line and gives its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        // Wiring up and reading the first style take as long as parsing the command line, so they run beside it.
        ForkJoinPool.commonPool().execute(() -> main.services().styles().usual());
        CommandLine commands = new CommandLine(main);
        needed(arguments).forEach(commands::addSubcommand);
        commands.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, err))
                .setParameterExceptionHandler((fault, given) -> {
                    err.println(String.valueOf(fault.getMessage()).replaceFirst("\\.?$", ".") + " See '"
                            + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return CommandLine.ExitCode.USAGE;
                });
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError e) {
            return main.report(
                    new Refusal("There is not enough memory; allow more " + Installation.moreMemory() + ".", e), err);
        } catch (LinkageError | StackOverflowError e) {
            return main.report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static List<Class<?>> needed(String... arguments) {
        if (arguments.length == 0) return List.of();
        return COMMANDS.stream()
                .filter(command -> command.getSimpleName().equalsIgnoreCase(arguments[0] + "Command"))
                .findFirst()
                .map(List::<Class<?>>of)
                .orElse(COMMANDS);
    }

    private int report(Throwable failure, PrintWriter err) {
        err.println(
                failure instanceof Refusal
                        ? failure.getMessage()
                        : "Strandline failed unexpectedly (" + failure + "); run again with --debug and report it.");
        if (debug) failure.printStackTrace(err);
        return FAILED;
    }

    Services services() {
        return services.get();
    }

    @Override
    public void run() {
        if (file != null && !Files.exists(file) && file.toString().matches("[a-z-]+")) {
            throw new CommandLine.ParameterException(
                    new CommandLine(this), "There is no command or file called '" + file + "'");
        }
        EditorLauncher.launch(services(), file);
    }

    /** Reads the version that the build recorded. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Optional.ofNullable(Main.class.getModule().getDescriptor())
                    .flatMap(module -> module.rawVersion())
                    .orElse(Main.class.getPackage().getImplementationVersion());
            return new String[] {"Strandline " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
