package strandline.cli.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import strandline.document.Feature;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.draw.Drawing;
import strandline.io.Services;

/** Four figures that pull against one another: whether names point to their things, spare lines, spare woods and peaks, and can be read. */
public final class NameFigures {
    /** A sheet with less ink of woods and peaks than this, in square millimetres, has too few to be the worst. */
    private static final double LEAST_COVER_MM2 = 100;

    private final Services services;
    private int maps;
    private int towns;
    private int astray;
    private int gaps;
    private int names;
    private int crowded;
    private double cover;
    private double erased;
    private double worstErased;

    public NameFigures(Services services) {
        this.services = services;
    }

    /** Measures a map, and returns a line for each fault, with its position in millimetres. */
    public List<String> add(MapDocument map) {
        List<Feature> features = map.features(services.typesetter());
        Drawing drawing = services.drawingBuilder().draw(map);
        TownNameChecks townNames = new TownNameChecks(map, features, drawing);
        ErasureMeasurer erasure = new ErasureMeasurer(map, services.drawingBuilder());
        List<NameFault> strays = townNames.astray();
        List<NameFault> cuts = erasure.gaps(features);
        List<NameFault> inked = LabelInkMeasurer.crowded(map, drawing);
        double whole = erasure.coverInk(false);
        double lost = whole - erasure.coverInk(true);
        maps++;
        towns += townNames.named().size();
        astray += strays.size();
        gaps += cuts.size();
        names += LabelInkMeasurer.names(drawing).size();
        crowded += inked.size();
        cover += whole;
        erased += lost;
        if (whole >= LEAST_COVER_MM2) worstErased = Math.max(worstErased, percent(lost, whole));
        return Stream.concat(
                        Stream.of(strays, cuts, inked)
                                .flatMap(List::stream)
                                .map(fault -> String.format(
                                        Locale.ROOT,
                                        "%.0f,%.0f “%s” %s",
                                        fault.at().x(),
                                        fault.at().y(),
                                        Label.onOneLine(fault.name()),
                                        fault.what())),
                        Stream.of(String.format(
                                Locale.ROOT,
                                "names erase %.1f%% of %.0f mm² of woods and peaks",
                                percent(lost, whole),
                                whole)))
                .toList();
    }

    public Map<String, Double> report() {
        Map<String, Double> report = new LinkedHashMap<>();
        report.put("town names", (double) towns);
        report.put("town names astray, %", percent(astray, towns));
        report.put("gaps over 2.5 mm in roads and rivers, a map", (double) gaps / Math.max(1, maps));
        report.put("ink of woods and peaks erased, %", percent(erased, cover));
        report.put("ink of woods and peaks erased on the worst map, %", worstErased);
        report.put("names with other ink within 0.6 mm, %", percent(crowded, names));
        return report;
    }

    private static double percent(double part, double whole) {
        return whole == 0 ? 0 : 100 * part / whole;
    }
}
