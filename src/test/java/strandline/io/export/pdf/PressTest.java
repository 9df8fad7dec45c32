package strandline.io.export.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.MapDocument;
import strandline.document.labels.LabelEdit;
import strandline.io.export.Evening;
import strandline.io.export.ExportRig;

class PressTest extends ExportRig {
    private static Path profile() {
        return Tools.installed("/usr/share/color/icc/ghostscript/default_cmyk.icc");
    }

    private static double millimetres(float points) {
        return Math.rint(points * 254 / 72) / 10;
    }

    @Test
    void withNoMarksThePageIsTrimPlusBleed() throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(export(Evening.MAP.get(), "plain.pdf", "--bleed", "3mm", "--no-marks", "--dpi", 20)
                        .toFile())) {
            var page = pdf.getPage(0);
            assertThat(Stream.of(
                                    page.getMediaBox().getWidth(),
                                    page.getMediaBox().getHeight(),
                                    page.getTrimBox().getWidth(),
                                    page.getTrimBox().getLowerLeftX())
                            .map(PressTest::millimetres))
                    .containsExactly(206.0, 126.0, 200.0, 3.0);
        }
    }

    @Test
    void aPressFileIsFlatCmykWithItsIntentAndLooksLikeTheProof() throws Exception {
        Path file = export(SMALL.get(), "shop.pdf", "--press", profile(), "--no-marks", "--dpi", 150);
        Tools.run("qpdf", "--qdf", "--stream-data=preserve", file, folder.resolve("open.pdf"));
        String objects = Files.readString(folder.resolve("open.pdf"), StandardCharsets.ISO_8859_1);
        assertThat(Stream.of(
                        "%PDF-1.3", "PDF/X-1a:2001", "/GTS_PDFX", "/Trapped /False", "/TrimBox", "/DeviceCMYK", "/ID"))
                .allMatch(objects::contains);
        assertThat(Stream.of("/SMask", "/Transparency", "/OCProperties", "/DeviceRGB", "/ICCBased", "/ca ", "/Font "))
                .noneMatch(objects::contains);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getDocumentCatalog()
                            .getOutputIntents()
                            .get(0)
                            .getDestOutputIntent()
                            .createInputStream())
                    .hasBinaryContent(Files.readAllBytes(profile()));
            String content = new String(pdf.getPage(0).getContents().readAllBytes(), StandardCharsets.ISO_8859_1);
            assertThat(Pattern.compile("\\s(rg|RG)\\s").matcher(content).find()).isFalse();
            assertThat(Pattern.compile("\\b0 0 0 1 [kK]")
                            .matcher(content)
                            .results()
                            .count())
                    .isGreaterThan(50);
        }
        Tools.run(
                "gs", "-q", "-sDEVICE=png16m", "-r600", "-dDownScaleFactor=4", "-o", folder.resolve("shop.png"), file);
        BufferedImage screen = image(export(SMALL.get(), "screen.png", "--dpi", 150));
        BufferedImage proof = new BufferedImage(screen.getWidth(), screen.getHeight(), BufferedImage.TYPE_INT_ARGB_PRE);
        proof.createGraphics().drawImage(screen, 0, 0, null);
        new CmykProfile(profile()).proof(proof);
        assertThat(Tools.difference(image(folder.resolve("shop.png")), proof)).isLessThan(2 * TOLERANCE);
    }

    @Test
    void blackLetteringIsOnTheBlackPlateAlone() throws Exception {
        MapDocument lettered = Maps.script(
                Evening.MAP.get(),
                "[{'op':'add-label','text':'MMMM','at':[110,105],'size':14},{'op':'restyle-label','id':'label-1','colour':'#111111'}]");
        Tools.run(
                "gs",
                "-q",
                "-sDEVICE=pamcmyk32",
                "-r254",
                "-o",
                folder.resolve("plates.pam"),
                export(lettered, "names.pdf", "--press", profile(), "--layers", "labels", "--dpi", 30));
        byte[] plates = Files.readAllBytes(folder.resolve("plates.pam"));
        int start = plates.length - 4 * 2000 * 1200;
        List<Integer> inked = IntStream.range(1020 * 2000, 1080 * 2000)
                .map(pixel -> start + 4 * pixel)
                .filter(at -> plates[at + 3] == -1)
                .boxed()
                .toList();
        assertThat(inked)
                .hasSizeGreaterThan(500)
                .allMatch(at -> plates[at] == 0 && plates[at + 1] == 0 && plates[at + 2] == 0);
    }

    @Test
    void aWrongProfileIsRefusedAndANameByTheEdgeIsWarnedOf() throws IOException {
        Path project = export(
                Maps.script(Evening.MAP.get(), "[{'op':'add-label','text':'Brinkward','at':[100,5]}]"), "edge.json");
        Path screen = Files.write(
                folder.resolve("screen.icc"),
                java.awt.color.ICC_Profile.getInstance(java.awt.color.ColorSpace.CS_sRGB)
                        .getData());
        Run.of("export", project, "--press", screen, "-o", folder.resolve("a.pdf"))
                .refusedWith(1, "screen.icc", "CMYK");
        Run.of("export", project, "--press", project, "-o", folder.resolve("a.pdf"))
                .refusedWith(1, "not an ICC profile");
        Run warned = Run.of("export", project, "--no-marks", "--dpi", 20, "-o", folder.resolve("a.pdf"))
                .succeeded();
        assertThat(warned.out() + warned.err())
                .contains("of the trim", "Brinkward")
                .doesNotContain("Aster");
    }

    @Test
    void anSvgHasRealTextOnRequestAndGroupsNamedForItsFeatures() throws Exception {
        String name = "A<b> & \"c\"";
        Path file = export(
                Maps.apply(Evening.MAP.get(), new LabelEdit.Rename(id("place-1"), name)),
                "real.svg",
                "--editable-text",
                "--dpi",
                20);
        var svg = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile());
        var path = javax.xml.xpath.XPathFactory.newInstance().newXPath();
        assertThat(path.evaluate("//g[@id='labels']//text[contains(., '<')][@fill-opacity > 0]", svg))
                .isEqualToIgnoringCase(name);
        assertThat(path.evaluate("count(//g[@id='labels']//g[text]/path)", svg)).isEqualTo("0");
        for (String group : List.of("//g[@id='places']/g[@*='Farhold']", "//g[@id='rivers']/g[@*='Unseen Water']"))
            assertThat(path.evaluate("boolean(" + group + "/path)", svg))
                    .as(group)
                    .isEqualTo("true");
    }
}
