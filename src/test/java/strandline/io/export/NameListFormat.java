package strandline.io.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.Maps;
import strandline.document.FeatureInfo;
import strandline.document.project.Project;
import strandline.io.Services;

/** A format that the product does not have. It shares the Foundry module's extension, and lists the names on a map. */
public final class NameListFormat extends ExportFormat {
    public static final NameListFormat INSTANCE = new NameListFormat();
    public static final ExportFormats REGISTERED =
            new ExportFormats(Stream.concat(ExportFormats.STANDARD.all().stream(), Stream.of(INSTANCE))
                    .toList());

    private NameListFormat() {
        super("NAMES", "List of names", List.of("zip"), Set.of(ExportCapability.TRAVEL_DAYS));
    }

    public static Exporter exporter() {
        Services usual = Maps.SERVICES;
        return new Exporter(
                REGISTERED,
                usual.projects(),
                usual.typesetter(),
                usual.mapEditor(),
                usual.projectEditor(),
                usual.drawingBuilder());
    }

    @Override
    public Optional<String> flag() {
        return Optional.of("--names");
    }

    @Override
    public String summary(Project project, ExportOptions options) {
        return "One name a line.";
    }

    @Override
    public void write(ExportJob job, ExportFile file) {
        String names = job.map().featureInfo().entries().stream()
                .map(FeatureInfo::plainName)
                .collect(Collectors.joining("\n", job.options().finish().days() ? "With days\n" : "", "\n"));
        file.write(out -> out.write(names.getBytes(StandardCharsets.UTF_8)));
    }
}
