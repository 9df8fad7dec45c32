package strandline.io.export.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.print.DocFlavor;
import javax.print.PrintService;
import javax.print.StreamPrintServiceFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Effort;
import strandline.Maps;
import strandline.Tools;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.geometry.Box;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportOptions;
import strandline.io.export.ExportRig;
import strandline.io.project.StyleFiles;
import strandline.style.LabelRole;

class PrintTest extends ExportRig {
    static List<String> styles() {
        return Effort.of(List.of("parchment"), StyleFiles.BUNDLED);
    }

    @ParameterizedTest
    @MethodSource("styles")
    void pdfAndSvgMatchThePng(String style) throws Exception {
        Path pdf = folder.resolve("map.pdf");
        Path svg = folder.resolve("map.svg");
        BufferedImage png = image(export(SMALL.get(), "map.png", "--style", style, "-o", pdf, "-o", svg));
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(Tools.difference(png, new PDFRenderer(document).renderImageWithDPI(0, 300)))
                    .as("PDFBox")
                    .isLessThan(TOLERANCE);
        }
        BufferedImage rendered = new BufferedImage(png.getWidth(), png.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = rendered.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        new com.github.weisj.jsvg.parser.SVGLoader()
                .load(
                        svg.toUri().toURL(),
                        com.github.weisj.jsvg.parser.LoaderContext.builder()
                                .documentLimits(new com.github.weisj.jsvg.parser.DocumentLimits(30, 15, 1_000_000))
                                .build())
                .render(
                        (Component) null,
                        graphics,
                        new com.github.weisj.jsvg.view.ViewBox(png.getWidth(), png.getHeight()));
        assertThat(Tools.difference(png, rendered)).as("JSVG").isLessThan(TOLERANCE);
        Tools.run("qpdf", "--check", pdf);
        Tools.run("pdftoppm", "-r", 300, "-png", "-singlefile", pdf, folder.resolve("poppler"));
        assertThat(Tools.difference(png, image(folder.resolve("poppler.png"))))
                .as("poppler")
                .isLessThan(TOLERANCE);
        Tools.run("rsvg-convert", "--dpi-x", 300, "--dpi-y", 300, "-o", folder.resolve("rsvg.png"), svg);
        assertThat(Tools.difference(png, image(folder.resolve("rsvg.png"))))
                .as("librsvg")
                .isLessThan(TOLERANCE);
    }

    @Test
    void aMapThatFitsOnePageNeedsNoAssemblySheetAndItsGazetteerBreaksNoWord() throws IOException {
        MapDocument map = Maps.script(
                Maps.slab(), "[{'op':'add-place','type':'lighthouse','at':[200,150],'name':'Mew','secret':true}]");
        Path file = export(map, "one.pdf", "--region", "150,110,100,80", "--tile", "A4", "--gazetteer");
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            var text = new PDFTextStripper();
            text.setStartPage(2);
            assertThat(text.getText(pdf)).contains("Lighthouse");
        }
    }

    @Test
    @Effort.Thorough
    void aPressPdfHasTrueBoxesLayersAndArtworkInItsBleed() throws IOException {
        Path file = export(Maps.island(), "press.pdf", "--bleed", "3mm", "--gazetteer");
        assertThat(Files.size(file)).isLessThan(15_000_000);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDPage page = pdf.getPage(0);
            assertThat(page.getTrimBox().getWidth() / 72 * 25.4).isCloseTo(420, within(0.01));
            assertThat(page.getBleedBox().getHeight() / 72 * 25.4).isCloseTo(303, within(0.01));
            assertThat(pdf.getDocumentInformation().getTitle())
                    .isEqualTo(Maps.island().title());
            assertThat(pdf.getDocumentCatalog().getOCProperties().getGroupNames())
                    .contains("Coastline", "Rivers", "Labels");
            BufferedImage sheet = new PDFRenderer(pdf).renderImageWithDPI(0, 50.8f);
            assertThat(sheet.getRGB(21, 300) & 255).as("bleed").isLessThan(210);
            assertThat(sheet.getRGB(8, 300) & 255).as("slug").isEqualTo(255);
            assertThat(Math.min(sheet.getRGB(8, 23) & 255, sheet.getRGB(8, 24) & 255))
                    .as("crop mark")
                    .isLessThan(240);
            var text = new PDFTextStripper();
            text.setStartPage(2);
            assertThat(text.getText(pdf))
                    .contains(Maps.label(Maps.island(), LabelRole.CAPITAL).text(), "Capital");
        }
    }

    @Test
    @Effort.Thorough
    void posterPagesReassembleIntoTheSheetAndShareTheirArtwork() throws IOException {
        BufferedImage whole =
                image(export(SMALL.get(), "whole.png", "--enlarge", 2, "--dpi", 127, "-o", folder.resolve("one.pdf")));
        Path file = export(SMALL.get(), "poster.pdf", "--enlarge", 2, "--dpi", 127, "--tile", "A5", "--overlap", "1cm");
        assertThat(Files.size(file)).isLessThan(Files.size(folder.resolve("one.pdf")) + 200_000);
        PosterLayout poster = PosterLayout.of(new Box(0, 0, 254, 203.2), "A5", 10);
        BufferedImage joined = new BufferedImage(whole.getWidth(), whole.getHeight(), BufferedImage.TYPE_INT_RGB);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(poster.pages() + 1).isGreaterThan(3);
            assertThat(new PDFTextStripper().getText(pdf)).contains("Assembly", "B2", "100 mm", "4 in");
            for (int i = 0; i < poster.pages(); i++) {
                Box part = poster.part(i);
                joined.createGraphics()
                        .drawImage(
                                new PDFRenderer(pdf)
                                        .renderImageWithDPI(i + 1, 127)
                                        .getSubimage(50, 50, (int) (5 * part.width()), (int) (5 * part.height())),
                                (int) (5 * part.minX()),
                                (int) (5 * part.minY()),
                                null);
            }
        }
        assertThat(Tools.difference(whole, joined)).isLessThan(TOLERANCE);
    }

    @Test
    void anInchHexIs72PointsAcrossOnSingleAndTiledPages() throws IOException {
        for (List<String> paging : List.of(List.<String>of(), List.of("--tile", "Letter"))) {
            Object[] options = Stream.concat(
                            paging.stream(),
                            Stream.of("--grid", "hex-pointy", "--cell", "1in", "--layers", "grid", "--style", "ink"))
                    .toArray();
            try (PDDocument pdf =
                    Loader.loadPDF(export(Maps.slab(), "hex.pdf", options).toFile())) {
                BufferedImage page = new PDFRenderer(pdf).renderImage(paging.size() / 2, 4);
                int row = (int) ((paging.size() * 5 + 25.4 / Math.sqrt(3) + 2 * 22) / 25.4 * 288);
                int[] walls = IntStream.range(200, 2000)
                        .filter(x -> (page.getRGB(x, row) & 255) < 200 && (page.getRGB(x - 1, row) & 255) >= 200)
                        .toArray();
                assertThat((walls[5] - walls[0]) / 5.0 / 4).isCloseTo(72, within(0.1));
            }
        }
    }

    @Test
    @Effort.Thorough
    void printingSendsEveryPosterPage() {
        var postScript = new ByteArrayOutputStream();
        PrintService printer = StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
                DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
                .getPrintService(postScript);
        int pages = Maps.SERVICES
                .exporter()
                .print(
                        Project.of(Maps.slab()),
                        printer,
                        new ExportOptions(
                                new ExportOptions.Pixels(40, null, null),
                                new ExportOptions.Pages("A4", 10, 0, false),
                                ExportExtent.WHOLE,
                                false,
                                false),
                        share -> {});
        assertThat(postScript
                        .toString(StandardCharsets.ISO_8859_1)
                        .lines()
                        .filter(line -> line.startsWith("%%Page:"))
                        .count())
                .isEqualTo(pages)
                .as("four parts and an assembly sheet")
                .isEqualTo(5);
    }
}
