package strandline.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import strandline.io.Services;

/** What every command can reach. */
abstract class Subcommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    private CommandLine commandLine() {
        return spec().commandLine();
    }

    CommandSpec spec() {
        return Objects.requireNonNull(spec);
    }

    Services services() {
        return commandLine().getParent().<Main>getCommand().services();
    }

    PrintWriter out() {
        return commandLine().getOut();
    }

    PrintWriter err() {
        return commandLine().getErr();
    }

    CommandLine.ParameterException misuse(String problem) {
        return new CommandLine.ParameterException(commandLine(), problem);
    }
}
