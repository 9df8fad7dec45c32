package strandline.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import strandline.cli.measure.MapQualityFigures;
import strandline.cli.measure.SliderStabilityMeasurer;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.sheet.Sheet;
import strandline.generate.coastline.CoastTemplate;
import strandline.style.Style;

/** {@code strandline figures}. */
@Command(name = "figures", description = "Generate many maps and print how well they keep the generators' promises.")
final class FiguresCommand extends Subcommand {
    @Mixin
    private RecipeOptions recipe = new RecipeOptions();

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "How many maps; 100 by default, counting up from --seed or from 1.")
    private int seeds = 100;

    @Option(names = "--all-templates", description = "Take the templates in turn.")
    private boolean allTemplates;

    @Option(
            names = "--notches",
            paramLabel = "N",
            description = "On how many of the maps to move every slider one notch; 30 by default.")
    private int notched = 30;

    @Option(
            names = "--inked",
            paramLabel = "N",
            description = "On how many of the maps to look for ink near the labels; 12 by default.")
    private int inked = 12;

    @Override
    public void run() {
        String first = recipe.seed().orElse("1");
        if (seeds < 1 || !first.matches("\\d{1,9}"))
            throw misuse("--seeds must be at least 1, and --seed a whole number");
        Style style = services().styles().usual();
        List<CoastTemplate> templates = Arrays.stream(CoastTemplate.values())
                .filter(template -> template != CoastTemplate.SKETCH)
                .toList();
        MapQualityFigures mapQualityFigures = new MapQualityFigures(services());
        SliderStabilityMeasurer sliderStabilityMeasurer = new SliderStabilityMeasurer(services());
        try (ProgressLine progressLine = new ProgressLine(err())) {
            for (int i = 0; i < seeds; i++) {
                progressLine.show("Measuring", (double) i / seeds);
                Map<String, String> settings = recipe.settings();
                if (allTemplates) settings.put("coastline.template", Keyword.of(templates.get(i % templates.size())));
                MapDocument map = services()
                        .mapEditor()
                        .create(Sheet.A3, style, String.valueOf(Integer.parseInt(first) + i), settings);
                mapQualityFigures.add(map);
                if (i < inked)
                    for (String name : List.of("parchment", "ink"))
                        mapQualityFigures.addInk(
                                services()
                                        .mapEditor()
                                        .restyle(map, services().styles().load(name)),
                                services().drawingBuilder());
                if (i < notched) sliderStabilityMeasurer.add(map, i % 2 == 0);
            }
        }
        Map<String, Double> report = new LinkedHashMap<>(mapQualityFigures.report());
        if (notched > 0) report.putAll(sliderStabilityMeasurer.report());
        report.forEach(
                (name, value) -> out().printf(Locale.ROOT, "%-52s %s%n", name, Scalars.plain(Scalars.rounded(value))));
    }
}
