package strandline.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import strandline.document.LayerId;
import strandline.generate.Generator;
import strandline.generate.Parameter;

/** {@code strandline generators}. */
@Command(name = "generators", description = "List each layer's generators and their parameters.")
final class GeneratorsCommand extends Subcommand {
    @Override
    public void run() {
        out().println("Every layer takes " + Generator.GENERATE.name() + "=yes|no. " + Generator.GENERATE.help() + ".");
        for (LayerId layer : LayerId.generated()) {
            out().println(layer.keyword());
            List<? extends Generator<?>> generators =
                    services().mapEditor().catalogue().generators(layer);
            for (int i = 0; i < generators.size(); i++) {
                out().println("  " + generators.get(i).name() + (i == 0 ? " (default)" : "") + ": "
                        + generators.get(i).summary());
                for (Parameter parameter : generators.get(i).parameters()) {
                    out().printf(
                                    Locale.ROOT,
                                    "    %-24s %s (%s)%n",
                                    parameter.name() + "=" + parameter.usual(),
                                    parameter.help(),
                                    parameter.range());
                }
            }
        }
    }
}
