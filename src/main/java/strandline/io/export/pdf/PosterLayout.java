package strandline.io.export.pdf;

import java.util.Comparator;
import java.util.stream.Stream;
import strandline.document.Refusal;
import strandline.document.sheet.PaperSizes;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** How a sheet is cut into overlapping pages that a home printer can print. All lengths are millimetres on paper. */
public record PosterLayout(Box page, Box artwork, double overlap, int columns, int rows) {
    /** Few printers reach nearer to the edge; the foot also holds the page's name and its ruler. */
    static final double MARGIN_MM = 10;

    private static final double FOOT_MM = 9;
    private static final int MAX_PAGES = 1000;

    /** Turns the paper whichever way takes fewer pages. */
    public static PosterLayout of(Box artwork, String paper, double overlap) {
        PosterLayout best = Stream.of(true, false)
                .map(portrait -> {
                    Box page = PaperSizes.sheet(paper, true).bounds();
                    Box turned = portrait ? page : new Box(0, 0, page.height(), page.width());
                    Box room = printable(turned);
                    if (overlap < 0 || overlap > room.shortSide() / 2)
                        throw new Refusal("On " + paper + " pages the overlap can be at most "
                                + (int) (room.shortSide() / 2) + " mm.");
                    return new PosterLayout(
                            turned,
                            artwork,
                            overlap,
                            count(artwork.width(), room.width(), overlap),
                            count(artwork.height(), room.height(), overlap));
                })
                .min(Comparator.comparingInt(PosterLayout::pages))
                .orElseThrow();
        if (best.pages() > MAX_PAGES)
            throw new Refusal("That poster would have " + best.pages() + " pages, and the limit is " + MAX_PAGES + ".");
        return best;
    }

    /** The enlargement at which a sheet just fills one page. */
    public static double fitting(Box sheet, String paper) {
        Box page = PaperSizes.sheet(paper, true).bounds();
        return Stream.of(page, new Box(0, 0, page.height(), page.width()))
                .map(PosterLayout::printable)
                .mapToDouble(room -> Math.min(room.width() / sheet.width(), room.height() / sheet.height()))
                .max()
                .orElseThrow();
    }

    private static int count(double length, double room, double overlap) {
        return (int) Math.max(1, Math.ceil((length - overlap) / (room - overlap) - 1e-9));
    }

    private static Box printable(Box page) {
        return new Box(MARGIN_MM, MARGIN_MM, page.maxX() - MARGIN_MM, page.maxY() - MARGIN_MM - FOOT_MM);
    }

    public int pages() {
        return columns * rows;
    }

    /** Where artwork goes on a page. */
    public Box printable() {
        return printable(page);
    }

    /** The part of the artwork on a page, counted across and then down. */
    public Box part(int index) {
        Box room = printable();
        Point corner = artwork.at(0, 0)
                .plus(
                        index % columns * (room.width() - overlap),
                        Math.floorDiv(index, columns) * (room.height() - overlap));
        return room.shifted(corner.minus(room.at(0, 0))).intersection(artwork);
    }

    /** Column letter and row number, as in a spreadsheet. */
    public String name(int index) {
        return new PlayGrid.Cell(index % columns, index / columns).number();
    }

    /** One page needs no assembling. */
    public boolean hasAssemblySheet() {
        return pages() > 1;
    }
}
