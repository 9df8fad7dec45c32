package strandline.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import strandline.io.export.ExportCapability;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportFormats;

/** The part of a command line that comes from the export formats: their flags, and the help that names them. */
final class FormatOptions {
    /** Each option's help ends with the formats that can do what it asks. */
    private static final Map<String, ExportCapability> NEEDS = Map.ofEntries(
            Map.entry("--tile", ExportCapability.PAGES),
            Map.entry("--fit", ExportCapability.PAGES),
            Map.entry("--overlap", ExportCapability.PAGES),
            Map.entry("--bleed", ExportCapability.PAGES),
            Map.entry("--gazetteer", ExportCapability.PAGES),
            Map.entry("--no-marks", ExportCapability.PAGES),
            Map.entry("--all-sheets", ExportCapability.ATLAS),
            Map.entry("--press", ExportCapability.PRESS),
            Map.entry("--heightmap", ExportCapability.HEIGHTMAP),
            Map.entry("--coordinates", ExportCapability.SHEET_COORDINATES),
            Map.entry("--hex-key", ExportCapability.HEX_KEY),
            Map.entry("--days", ExportCapability.TRAVEL_DAYS),
            Map.entry("--editable-text", ExportCapability.EDITABLE_TEXT),
            Map.entry("--max-size", ExportCapability.MAX_SIZE));

    private final ExportFormats formats;
    private final Map<ExportFormat, OptionSpec> flags = new LinkedHashMap<>();

    FormatOptions(ExportFormats formats) {
        this.formats = formats;
    }

    /** The command must already have {@code --output} and the options of {@link OutputOptions}. */
    void addTo(CommandSpec command) {
        for (ExportFormat format : formats.all())
            format.flag()
                    .ifPresent(flag -> flags.put(
                            format,
                            OptionSpec.builder(flag)
                                    .type(boolean.class)
                                    .initialValue(false)
                                    .description("Write a " + format.extension() + " file as: " + format.title() + ".")
                                    .build()));
        flags.values().forEach(command::addOption);
        extendHelp(
                command,
                "--output",
                formats.all().stream()
                        .map(format -> withoutDots(ExportFormats.howToAsk(format)) + " (" + format.title() + ")")
                        .collect(Collectors.joining(", ", "", ".")));
        NEEDS.forEach((option, capability) ->
                extendHelp(command, option, "For " + withoutDots(formats.thatCan(capability)) + " files."));
    }

    /** Picocli may break a line of help between an extension and its dot. */
    private static String withoutDots(String extensions) {
        return extensions.replace(".", "");
    }

    private static void extendHelp(CommandSpec command, String name, String more) {
        OptionSpec option = command.findOption(name);
        command.remove(option);
        command.addOption(option.toBuilder()
                .description(String.join(" ", option.description()) + " " + more)
                .build());
    }

    /** The formats whose flags were given. */
    Set<ExportFormat> asked() {
        return flags.entrySet().stream()
                .filter(flag -> flag.getValue().<Boolean>getValue())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    ExportFormat of(Path file) {
        return formats.forFile(file, asked());
    }

    /** Refuses a file of no known format, and a flag or an atlas that none of the files can follow. */
    void check(List<Path> files, boolean atlas, Function<String, RuntimeException> misuse) {
        List<ExportFormat> chosen = files.stream().map(this::of).toList();
        for (ExportFormat format : flags.keySet())
            if (asked().contains(format) && !chosen.contains(format))
                throw misuse.apply(format.flag().orElseThrow() + " needs a ." + format.extension() + " to write");
        if (atlas && chosen.stream().noneMatch(format -> format.can(ExportCapability.ATLAS)))
            throw misuse.apply("--all-sheets needs a " + formats.thatCan(ExportCapability.ATLAS) + " to write");
    }
}
