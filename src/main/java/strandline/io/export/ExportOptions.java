package strandline.io.export;

import org.jspecify.annotations.Nullable;
import strandline.document.Refusal;
import strandline.document.Sheet;
import strandline.geometry.Scalars;

/** How to write a map. Each format uses the parts that apply to it. */
public record ExportOptions(Pixels pixels, Pages pages, Extract extract, boolean heightmap, boolean sheetCoordinates) {
    public static final ExportOptions USUAL =
            new ExportOptions(new Pixels(300, null, null), new Pages(null, 10, 0, false), Extract.WHOLE, false, false);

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
        Extract scaled = new Extract(
                extract.player(),
                extract.region(),
                Poster.fitting(extract.sheetOf(whole).bounds(), paper),
                extract.layers(),
                extract.hideGrid());
        return new ExportOptions(
                pixels,
                new Pages(paper, 0, 0, pages.gazetteer(), true, pages.allSheets()),
                scaled,
                heightmap,
                sheetCoordinates);
    }

    /** With no PDF there are no margin letters, so a list must not cite them. */
    ExportOptions withoutPdf() {
        return new ExportOptions(
                pixels,
                new Pages(pages.tile(), pages.overlap(), pages.bleed(), false),
                extract,
                heightmap,
                sheetCoordinates);
    }
}
