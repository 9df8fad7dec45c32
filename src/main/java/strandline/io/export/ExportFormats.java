package strandline.io.export;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.document.Refusal;
import strandline.io.export.pdf.PdfFormat;
import strandline.io.export.raster.JpegFormat;
import strandline.io.export.raster.PngFormat;
import strandline.io.export.tables.CsvFormat;
import strandline.io.export.tables.GeoJsonFormat;
import strandline.io.export.tabletop.FoundryFormat;
import strandline.io.export.tabletop.UniversalVttFormat;
import strandline.io.export.web.SvgFormat;
import strandline.io.export.web.WebMapFormat;

/** The formats that can be written, in the dialog's order, and the choice of one for a file's name. */
public record ExportFormats(List<ExportFormat> all) {
    public static final ExportFormats STANDARD = new ExportFormats(List.of(
            new PdfFormat(),
            new PngFormat(),
            new JpegFormat(),
            new SvgFormat(),
            new WebMapFormat(),
            new FoundryFormat(),
            new UniversalVttFormat(),
            new CsvFormat(),
            new GeoJsonFormat(),
            new ProjectFormat()));

    public ExportFormats {
        all = List.copyOf(all);
        Set<String> ids = new HashSet<>();
        Set<String> selectors = new HashSet<>();
        for (ExportFormat format : all) {
            if (!ids.add(format.id())) throw new IllegalArgumentException("two formats have the id " + format.id());
            String selector = format.flag().orElse("." + format.extension());
            if (!selectors.add(selector))
                throw new IllegalArgumentException(
                        "two formats are picked by " + selector + "; give " + format.id() + " a flag of its own");
        }
    }

    /** The format of a file when none was asked for. */
    public ExportFormat forFile(Path file) {
        return forFile(file, Set.of());
    }

    /** Of the formats with the file's extension, the one that was asked for, or else the one that needs no flag. */
    public ExportFormat forFile(Path file, Set<ExportFormat> asked) {
        List<ExportFormat> suited =
                all.stream().filter(format -> format.suits(file)).toList();
        List<ExportFormat> chosen = suited.stream().filter(asked::contains).toList();
        if (chosen.size() > 1)
            throw new Refusal("Cannot write " + file + " in two formats: "
                    + chosen.stream().map(ExportFormat::title).collect(Collectors.joining(" and ")) + ".");
        return (chosen.isEmpty() ? suited : chosen)
                .stream()
                        .min(Comparator.comparing(format -> format.flag().isPresent()))
                        .orElseThrow(() -> new Refusal("Cannot write " + file + ": its name must end in "
                                + all.stream()
                                        .map(format -> "." + format.extension())
                                        .distinct()
                                        .collect(Collectors.joining(", "))
                                + "."));
    }

    /** How the command line asks for the formats that can do something, as in ".pdf or .csv". */
    public String thatCan(ExportCapability capability) {
        return all.stream()
                .filter(format -> format.can(capability))
                .map(ExportFormats::howToAsk)
                .collect(Collectors.joining(" or "));
    }

    /** A format's extension, with its flag if it has one. */
    public static String howToAsk(ExportFormat format) {
        return "." + format.extension()
                + format.flag().map(flag -> " with " + flag).orElse("");
    }
}
