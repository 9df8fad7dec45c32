package strandline.io.export;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.Refusal;
import strandline.document.sheet.Sheet;
import strandline.io.export.pdf.PosterLayout;

/** How to write a map. Each format uses the parts that apply to it. */
public record ExportOptions(
        Pixels pixels, Pages pages, ExportExtent extract, boolean heightmap, boolean sheetCoordinates, Finish finish) {
    public ExportOptions(
            Pixels pixels, Pages pages, ExportExtent extract, boolean heightmap, boolean sheetCoordinates) {
        this(pixels, pages, extract, heightmap, sheetCoordinates, Finish.PLAIN);
    }

    /**
     * What a referee, a tabletop or a print shop may ask for besides.
     *
     * @param hexKey a key to the grid's cells: more pages in a PDF, and what a CSV holds
     * @param days a CSV holds the days between the chief towns
     * @param noMarks a PDF's page is exactly trim plus bleed
     * @param press a CMYK profile, which makes a PDF a PDF/X-1a
     * @param mostBytes the size that an image may have, or 0 for any
     */
    public record Finish(
            boolean hexKey,
            boolean days,
            boolean noMarks,
            @Nullable Path press,
            boolean editableText,
            long mostBytes) {
        public static final Finish PLAIN = new Finish(false, false, false, null, false, 0);
    }

    public ExportOptions with(Finish other) {
        return new ExportOptions(pixels, pages, extract, heightmap, sheetCoordinates, other);
    }

    public static final ExportOptions USUAL = new ExportOptions(
            new Pixels(300, null, null), new Pages(null, 10, 0, false), ExportExtent.WHOLE, false, false);

    /**
     * The size of a raster.
     *
     * @param width in pixels, instead of {@code dpi}
     * @param perCell for a virtual tabletop, instead of either: whole pixels to a grid cell, or 0 to choose
     */
    public record Pixels(
            double dpi, @Nullable Integer width, @Nullable Integer perCell) {}

    /**
     * The pages of a PDF; lengths are millimetres.
     *
     * @param tile the paper of a poster's pages; null for one page
     * @param fitted the map has been scaled to fill one such page, which then needs no marks
     * @param allSheets an atlas of the whole project
     */
    public record Pages(
            @Nullable String tile, double overlap, double bleed, boolean gazetteer, boolean fitted, boolean allSheets) {
        public static final double MAX_BLEED_MM = 25;

        public Pages(@Nullable String tile, double overlap, double bleed, boolean gazetteer) {
            this(tile, overlap, bleed, gazetteer, false, false);
        }

        public Pages ofAllSheets(boolean all) {
            return new Pages(tile, overlap, bleed, gazetteer, fitted, all);
        }

        public Pages {
            if (!(bleed >= 0 && bleed <= MAX_BLEED_MM))
                throw new Refusal("The bleed must be from 0 to " + Scalars.plain(MAX_BLEED_MM) + " mm.");
        }
    }

    /** These options, with the map scaled onto one page of a paper. */
    public ExportOptions fittedTo(String paper, Sheet whole) {
        ExportExtent scaled = new ExportExtent(
                extract.player(),
                extract.region(),
                PosterLayout.fitting(extract.sheetOf(whole).bounds(), paper),
                extract.layers(),
                extract.hideGrid());
        return new ExportOptions(
                pixels,
                new Pages(paper, 0, 0, pages.gazetteer(), true, pages.allSheets()),
                scaled,
                heightmap,
                sheetCoordinates,
                finish);
    }

    /** With no pages there are no margin letters, so a list must not cite them. */
    ExportOptions withoutPages() {
        return new ExportOptions(
                pixels,
                new Pages(pages.tile(), pages.overlap(), pages.bleed(), false),
                extract,
                heightmap,
                sheetCoordinates,
                finish);
    }
}
