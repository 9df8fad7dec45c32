package strandline.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import strandline.cli.measure.MapQualityFigures;
import strandline.cli.measure.NameFigures;
import strandline.cli.measure.SliderStabilityMeasurer;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.edits.SheetEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;
import strandline.generate.coastline.CoastTemplate;
import strandline.geometry.Box;
import strandline.geometry.Point;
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
            description = "On how many of the maps to measure the names; 12 by default.")
    private int inked = 12;

    @Option(names = "--names", description = "Measure only the names, on every map.")
    private boolean onlyNames;

    @Option(
            names = "--details",
            description = "Measure the names on a detail sheet of each map, four times larger, about its first town.")
    private boolean details;

    @Option(names = "--list", description = "List each name that is at fault, with its position in millimetres.")
    private boolean list;

    @Option(names = "--style", paramLabel = "S", description = "The style to measure the names in.")
    private @Nullable String styleName;

    @Override
    public void run() {
        String first = recipe.seed().orElse("1");
        if (seeds < 1 || !first.matches("\\d{1,9}"))
            throw misuse("--seeds must be at least 1, and --seed a whole number");
        Style style = styleName == null
                ? services().styles().usual()
                : services().styles().load(styleName);
        List<CoastTemplate> templates = Arrays.stream(CoastTemplate.values())
                .filter(template -> template != CoastTemplate.SKETCH)
                .toList();
        MapQualityFigures mapQualityFigures = new MapQualityFigures(services());
        SliderStabilityMeasurer sliderStabilityMeasurer = new SliderStabilityMeasurer(services());
        NameFigures nameFigures = new NameFigures(services());
        List<String> faults = new ArrayList<>();
        try (ProgressLine progressLine = new ProgressLine(err())) {
            for (int i = 0; i < seeds; i++) {
                progressLine.show("Measuring", (double) i / seeds);
                Map<String, String> settings = recipe.settings();
                if (allTemplates) settings.put("coastline.template", Keyword.of(templates.get(i % templates.size())));
                String seed = String.valueOf(Integer.parseInt(first) + i);
                MapDocument map = services().mapEditor().create(Sheet.A3, style, seed, settings);
                String which = ("seed " + seed + " " + settings.getOrDefault("coastline.template", "")).strip();
                if (onlyNames || i < inked)
                    nameFigures.add(details ? detailOf(map) : map).forEach(fault -> faults.add(which + ": " + fault));
                if (onlyNames) continue;
                mapQualityFigures.add(map);
                if (i < notched) sliderStabilityMeasurer.add(map, i % 2 == 0);
            }
        }
        if (list) faults.forEach(out()::println);
        Map<String, Double> report = new LinkedHashMap<>();
        if (!onlyNames) report.putAll(mapQualityFigures.report());
        if (onlyNames || inked > 0) report.putAll(nameFigures.report());
        if (!onlyNames && notched > 0) report.putAll(sliderStabilityMeasurer.report());
        report.forEach(
                (name, value) -> out().printf(Locale.ROOT, "%-52s %s%n", name, Scalars.plain(Scalars.rounded(value))));
    }

    private MapDocument detailOf(MapDocument map) {
        Box sheet = map.sheet().bounds();
        Point town = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement())
                .findFirst()
                .map(PlaceItem.Place::at)
                .orElse(sheet.centre());
        Point centre = Box.around(sheet.centre(), sheet.width() / 3, sheet.height() / 3)
                .nearest(town);
        Box region = Box.around(centre, sheet.width() / 8, sheet.height() / 8);
        Project project = services()
                .projectEditor()
                .apply(
                        Project.of(map),
                        new SheetEdit.AddDetail("Detail", region.at(0, 0), region.at(1, 1), null, null));
        return services()
                .projectEditor()
                .current(project.on(project.sheets().get(1).id()))
                .map();
    }
}
