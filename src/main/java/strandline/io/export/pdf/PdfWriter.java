package strandline.io.export.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.ExportOptions;
import strandline.io.export.GridReferences;
import strandline.io.export.raster.WashImages;
import strandline.io.export.tables.Gazetteer;
import strandline.io.export.tables.HexKey;
import strandline.style.text.Typesetter;

/**
 * Writes a drawing as a PDF at true size: lines and text as vectors, the wash as images, and each layer as optional
 * content. The artwork is stored once, however many pages show parts of it.
 */
public final class PdfWriter {
    static final double POINTS_PER_MM = 72 / 25.4;
    /** The room outside the bleed for crop marks. */
    static final double SLUG_MM = 9;
    /** PDF's own limit on a page. */
    private static final double MAX_PAGE_MM = 5080;

    private final PDDocument document;
    private final MapDocument map;
    private final Typesetter typesetter;
    private final double enlarge;
    private final Box trim;
    private final Box bleed;
    private final boolean marked;

    PdfWriter(PDDocument document, MapDocument map, Typesetter typesetter, ExportOptions options) {
        this.document = document;
        this.map = map;
        this.typesetter = typesetter;
        enlarge = options.extract().enlarge();
        trim = trim(map.sheet(), options);
        bleed = trim.grown(options.pages().bleed());
        marked = options.pages().bleed() > 0 && !options.finish().noMarks();
    }

    static Box trim(Sheet sheet, ExportOptions options) {
        return new Box(
                0,
                0,
                sheet.width() * options.extract().enlarge(),
                sheet.height() * options.extract().enlarge());
    }

    /** The poster that the options ask for, if any; refuses pages that cannot be made. */
    public static Optional<PosterLayout> poster(Sheet sheet, ExportOptions options) {
        Box artwork = trim(sheet, options).grown(options.pages().bleed());
        String tile = options.pages().tile();
        if (tile == null && artwork.longSide() + 2 * SLUG_MM > MAX_PAGE_MM)
            throw new Refusal("A PDF page can be at most " + Scalars.plain(MAX_PAGE_MM)
                    + " mm long; use --tile for poster pages.");
        return Optional.ofNullable(tile)
                .map(paper -> PosterLayout.of(artwork, paper, options.pages().overlap()));
    }

    public static void write(
            MapDocument map,
            Drawing drawing,
            Typesetter typesetter,
            ExportOptions options,
            DoubleConsumer progress,
            OutputStream out)
            throws IOException {
        try (PDDocument document = new PDDocument()) {
            describe(document, map.title());
            PdfWriter writer = new PdfWriter(document, map, typesetter, options);
            GridReferences cells = GridReferences.of(map, options);
            PageMarks letters = new PageMarks(typesetter, map.style());
            if (options.pages().gazetteer()) cells.mark(letters, typesetter);
            PDFormXObject artwork =
                    writer.artwork(drawing, letters.marks(), options.pixels().dpi(), progress);
            Optional<PosterLayout> poster = poster(map.sheet(), options);
            if (poster.isPresent() && options.pages().fitted()) writer.fittedPage(artwork, poster.get());
            else if (poster.isPresent()) writer.posterPages(artwork, poster.get());
            else writer.wholePage(ink -> writer.place(ink, artwork, writer.bleed, writer.bleed));
            if (options.finish().hexKey())
                for (List<Mark> marks : HexKey.of(map, true).pages(listPage(options), typesetter, map.style()))
                    writer.page(listPage(options), marks, ink -> {});
            if (options.pages().gazetteer()) {
                Box page = listPage(options);
                for (List<Mark> marks : new Gazetteer(map, cells, typesetter).pages(page, typesetter))
                    writer.page(page, marks, ink -> {});
            }
            document.save(out);
        }
    }

    static void describe(PDDocument document, String title) {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Strandline");
        // Otherwise the file's id comes from the clock.
        document.setDocumentId((long) title.hashCode());
        PDViewerPreferences viewing = new PDViewerPreferences();
        viewing.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        document.getDocumentCatalog().setViewerPreferences(viewing);
        document.getDocumentCatalog().setOCProperties(new PDOptionalContentProperties());
    }

    /** The paper of pages that are only text. */
    static Box listPage(ExportOptions options) {
        return PaperSizes.sheet(Objects.requireNonNullElse(options.pages().tile(), "A4"), true)
                .bounds();
    }

    /** The map in its own millimetres. */
    PDFormXObject artwork(Drawing drawing, List<Mark> over, double dpi, DoubleConsumer progress) throws IOException {
        Box area = drawing.sheet().grown(-bleed.minX() / enlarge);
        PDOptionalContentProperties layers = document.getDocumentCatalog().getOCProperties();
        PdfMarkWriter ink = new PdfMarkWriter(document);
        for (Drawing.Group group : drawing.groups()) {
            Parallel.stopIfCancelled();
            // One switch works a layer on every sheet of an atlas.
            if (!layers.hasGroup(Keyword.title(group.name())))
                layers.addGroup(new PDOptionalContentGroup(Keyword.title(group.name())));
            PDOptionalContentGroup layer = layers.getGroup(Keyword.title(group.name()));
            ink.op("/OC /" + ink.resources().add(layer).getName() + " BDC q")
                    .clip(Objects.requireNonNullElse(group.clip(), area));
            for (Mark mark : group.meeting(area)) {
                if (mark instanceof Mark.Wash wash) {
                    for (WashImages.Piece piece :
                            WashImages.of(wash, area.intersection(wash.bounds()), dpi * enlarge, progress))
                        ink.image(JPEGFactory.createFromByteArray(document, piece.jpeg()), piece.box());
                } else {
                    ink.mark(mark);
                }
            }
            ink.op("Q").op("EMC");
        }
        ink.marks(over);
        PDFormXObject form = new PDFormXObject(ink.finish());
        form.setResources(ink.resources());
        form.setBBox(
                new PDRectangle((float) area.minX(), (float) area.minY(), (float) area.width(), (float) area.height()));
        return form;
    }

    /** Shows a part of the enlarged artwork in a box of a page. */
    private void place(PdfMarkWriter ink, PDFormXObject artwork, Box part, Box target) {
        double scale = target.width() / part.width();
        ink.op("q")
                .clip(target)
                .transform(
                        scale * enlarge,
                        0,
                        0,
                        scale * enlarge,
                        target.minX() - scale * part.minX(),
                        target.minY() - scale * part.minY())
                .op("/" + ink.resources().add(artwork).getName() + " Do Q");
    }

    /** The page of {@link #wholePage}, in the sheet's millimetres. */
    Box media() {
        return marked ? bleed.grown(SLUG_MM) : bleed;
    }

    /** A page of the sheet's size with something drawn on it, and crop marks if there is a bleed. */
    PDPage wholePage(Consumer<PdfMarkWriter> under) throws IOException {
        PageMarks marks = new PageMarks(typesetter, map.style());
        if (marked) marks.ticks(trim, bleed, 1.5, SLUG_MM - 1.5);
        Box media = media();
        PDPage page = page(media, marks.marks(), under);
        page.setTrimBox(rectangle(trim, media));
        page.setBleedBox(rectangle(bleed, media));
        return page;
    }

    private void posterPages(PDFormXObject artwork, PosterLayout poster) throws IOException {
        if (poster.hasAssemblySheet()) assemblySheet(artwork, poster);
        Box room = poster.printable();
        for (int i = 0; i < poster.pages(); i++) {
            Box part = poster.part(i);
            Box target = part.shifted(room.at(0, 0).minus(part.at(0, 0)));
            PageMarks marks = new PageMarks(typesetter, map.style());
            // Pages are cut half way through the overlap, so a slip of the knife leaves no gap.
            double left = i % poster.columns() == 0 ? 0 : poster.overlap() / 2;
            double top = i < poster.columns() ? 0 : poster.overlap() / 2;
            double right = i % poster.columns() == poster.columns() - 1 ? 0 : poster.overlap() / 2;
            double bottom = i >= poster.pages() - poster.columns() ? 0 : poster.overlap() / 2;
            marks.ticks(
                    new Box(target.minX() + left, target.minY() + top, target.maxX() - right, target.maxY() - bottom),
                    target,
                    0.5,
                    3.5);
            marks.text(poster.name(i), 14, true, room.at(0, 1).plus(0, 9));
            marks.ruler(room.at(0, 1).plus(14, 7));
            page(poster.page(), marks.marks(), ink -> place(ink, artwork, part, target));
        }
    }

    private void fittedPage(PDFormXObject artwork, PosterLayout poster) throws IOException {
        Box whole = poster.artwork();
        page(
                poster.page(),
                List.of(),
                ink -> place(
                        ink,
                        artwork,
                        whole,
                        whole.shifted(poster.page().centre().minus(whole.centre()))));
    }

    private void assemblySheet(PDFormXObject artwork, PosterLayout poster) throws IOException {
        Box room = poster.printable();
        PageMarks marks = new PageMarks(typesetter, map.style());
        marks.text(
                "Assembly: " + poster.pages() + (poster.pages() == 1 ? " page" : " pages") + ", "
                        + Math.round(trim.width()) + " × " + Math.round(trim.height()) + " mm",
                14,
                true,
                room.at(0, 0).plus(0, 5));
        marks.text(
                "Print at actual size (100%), and check the ruler at the foot of a page.",
                9, false, room.at(0, 0).plus(0, 11));
        marks.text(
                "Cut each page's left and top edges at the marks, and lay it over its neighbours up to theirs.",
                9,
                false,
                room.at(0, 0).plus(0, 15.5));
        marks.ruler(room.at(0, 1).plus(14, 7));
        double scale = Math.min(room.width() / bleed.width(), Math.max(10, room.height() - 21) / bleed.height());
        UnaryOperator<Point> shrink = point ->
                point.minus(bleed.at(0, 0)).times(scale).plus(room.at(0, 0)).plus(0, 21);
        for (int i = 0; i < poster.pages(); i++)
            marks.tile(poster.part(i).outline().map(shrink).bounds(), poster.name(i));
        page(
                poster.page(),
                marks.marks(),
                ink -> place(ink, artwork, bleed, bleed.outline().map(shrink).bounds()));
    }

    PDPage page(Box media, List<Mark> marks, Consumer<PdfMarkWriter> under) throws IOException {
        PdfMarkWriter ink = new PdfMarkWriter(document);
        ink.transform(POINTS_PER_MM, 0, 0, -POINTS_PER_MM, -media.minX() * POINTS_PER_MM, media.maxY() * POINTS_PER_MM);
        under.accept(ink);
        ink.marks(marks);
        PDPage page = new PDPage(rectangle(media, media));
        page.setContents(ink.finish());
        page.setResources(ink.resources());
        document.addPage(page);
        return page;
    }

    static PDRectangle rectangle(Box box, Box media) {
        return new PDRectangle(
                (float) ((box.minX() - media.minX()) * POINTS_PER_MM),
                (float) ((media.maxY() - box.maxY()) * POINTS_PER_MM),
                (float) (box.width() * POINTS_PER_MM),
                (float) (box.height() * POINTS_PER_MM));
    }
}
