package strandline.io.export.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitRectangleDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.project.SheetCoordinates;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportOptions;
import strandline.io.export.GridReferences;
import strandline.io.export.tables.Gazetteer;
import strandline.io.export.tables.HexKey;
import strandline.style.Colour;
import strandline.style.text.Typesetter;

/** Writes a project as one PDF: a key map with the contents, every sheet on its own paper, and an index. */
public final class AtlasWriter {
    private static final double MARGIN_MM = 14;
    private static final double ROW_MM = 6;
    private static final double CONTENTS_COLUMN_MM = 88;

    /** A page, with the way from the coordinates of its marks to those of its paper. */
    private record Printed(PDPage page, Box media, Motion placed, AtlasPage content) {
        PDRectangle rectangle(Box box) {
            return PdfWriter.rectangle(SheetCoordinates.moved(box, placed), media);
        }
    }

    private final PDDocument document;
    private final Project project;
    private final Typesetter typesetter;
    private final ExportOptions options;
    private final AtlasLocators atlasLocators;
    private final Map<String, Printed> sheets = new HashMap<>();
    private final Map<String, PDFormXObject> artworks = new HashMap<>();
    private final List<Printed> printed = new ArrayList<>();

    private AtlasWriter(PDDocument document, Project project, Typesetter typesetter, ExportOptions options) {
        this.document = document;
        this.project = project;
        this.typesetter = typesetter;
        this.options = options;
        atlasLocators = new AtlasLocators(project, typesetter);
    }

    public static void check(ExportOptions options) {
        if (options.extract().region() != null
                || (!options.pages().fitted()
                        && (options.pages().tile() != null || options.extract().enlarge() != 1)))
            throw new Refusal(
                    "An atlas has each sheet whole on one page, so it cannot be cropped, enlarged or tiled; it can be fitted to a paper.");
    }

    public static void write(
            Project project,
            Function<MapDocument, Drawing> draw,
            Typesetter typesetter,
            ExportOptions options,
            DoubleConsumer progress,
            OutputStream out)
            throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfWriter.describe(document, project.map().title());
            new AtlasWriter(document, project, typesetter, options).bind(draw, progress);
            document.save(out);
        }
    }

    private void bind(Function<MapDocument, Drawing> draw, DoubleConsumer progress) throws IOException {
        List<ProjectSheet> all = project.tree();
        AtlasNameIndex index = new AtlasNameIndex(typesetter, project.map().style());
        for (ProjectSheet sheet : all) {
            int done = sheets.size();
            MapDocument map = sheet.map();
            GridReferences cells = GridReferences.of(map, options);
            artworks.put(
                    sheet.id(),
                    writer(map)
                            .artwork(
                                    draw.apply(map),
                                    List.of(),
                                    options.pixels().dpi(),
                                    share -> progress.accept((done + share) / all.size())));
            sheets.put(sheet.id(), sheetPage(sheet, atlasLocators.around(sheet, cells)));
            index.add(sheet, atlasLocators.number(sheet), cells);
        }
        PDDocumentOutline bookmarks = new PDDocumentOutline();
        // The key needs the first sheet's artwork, so it is made after the sheets and moved before them.
        for (Printed page : keyPages(all)) {
            document.removePage(page.page());
            document.getPages().insertBefore(page.page(), document.getPage(document.getNumberOfPages() - all.size()));
        }
        bookmark(bookmarks, "Key map", document.getPage(0));
        all.stream().filter(sheet -> sheet.parent() == null).forEach(sheet -> bookmark(bookmarks, sheet));
        Box page = PdfWriter.listPage(options);
        list(bookmarks, "Index", index.pages(page), page);
        for (ProjectSheet sheet : all) {
            MapDocument map = sheet.map();
            if (options.finish().hexKey() && PlayGrid.of(map).isPresent())
                list(
                        bookmarks,
                        "Hex key of " + sheet.name(),
                        textPages(HexKey.of(map, true).pages(page, typesetter, map.style()), map),
                        page);
            if (options.pages().gazetteer())
                list(
                        bookmarks,
                        "Gazetteer of " + sheet.name(),
                        textPages(
                                new Gazetteer(map, GridReferences.of(map, options), typesetter).pages(page, typesetter),
                                map),
                        page);
        }
        bookmarks.openNode();
        document.getDocumentCatalog().setDocumentOutline(bookmarks);
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        for (Printed each : printed) link(each);
    }

    private List<AtlasPage> textPages(List<List<Mark>> pages, MapDocument map) {
        List<AtlasPage> atlasPages = pages.stream()
                .map(marks -> AtlasPage.blank(typesetter, map.style()))
                .toList();
        for (int i = 0; i < atlasPages.size(); i++)
            atlasPages.get(i).marks().marks().addAll(pages.get(i));
        return atlasPages;
    }

    private PdfWriter writer(MapDocument map) {
        ExportExtent exportExtent = options.extract();
        return new PdfWriter(
                document,
                map,
                typesetter,
                new ExportOptions(
                                options.pixels(),
                                options.pages(),
                                new ExportExtent(
                                        exportExtent.player(), null, 1, exportExtent.layers(), exportExtent.hideGrid()),
                                false,
                                false)
                        .with(options.finish()));
    }

    private static Motion fitting(Box content, Box room) {
        double scale = Math.min(room.width() / content.width(), room.height() / content.height());
        return new Motion(Point.ZERO, room.centre().minus(content.centre().times(scale)), 0, scale);
    }

    /** The paper that pages are fitted to, turned as a sheet is. */
    private static Optional<Box> fittedPaper(Sheet sheet, ExportOptions options) {
        return Optional.ofNullable(options.pages().tile()).map(paper -> {
            Box upright = PaperSizes.sheet(paper, true).bounds();
            return sheet.height() > sheet.width() ? upright : new Box(0, 0, upright.height(), upright.width());
        });
    }

    /** From a sheet to its page. */
    static Motion placing(Sheet sheet, ExportOptions options) {
        return fitting(
                sheet.bounds(),
                fittedPaper(sheet, options)
                        .map(page -> page.grown(-PosterLayout.MARGIN_MM))
                        .orElse(sheet.bounds()));
    }

    private Printed sheetPage(ProjectSheet sheet, AtlasPage atlasPage) throws IOException {
        PdfWriter writer = writer(sheet.map());
        Optional<Box> paper = fittedPaper(sheet.map().sheet(), options);
        Motion placed = placing(sheet.map().sheet(), options);
        Consumer<PdfMarkWriter> content = ink -> {
            show(ink, sheet, placed);
            ink.op("q")
                    .transform(
                            placed.scale(),
                            0,
                            0,
                            placed.scale(),
                            placed.by().x(),
                            placed.by().y())
                    .marks(atlasPage.marks().marks())
                    .op("Q");
        };
        return kept(new Printed(
                paper.isPresent() ? writer.page(paper.get(), List.of(), content) : writer.wholePage(content),
                paper.orElse(writer.media()),
                placed,
                atlasPage));
    }

    private void show(PdfMarkWriter ink, ProjectSheet sheet, Motion placed) {
        ink.op("q")
                .transform(
                        placed.scale(),
                        0,
                        0,
                        placed.scale(),
                        placed.by().x(),
                        placed.by().y())
                .op("/"
                        + ink.resources()
                                .add(Objects.requireNonNull(artworks.get(sheet.id())))
                                .getName() + " Do Q");
    }

    private Printed kept(Printed page) {
        printed.add(page);
        return page;
    }

    private Printed plainPage(Box page, AtlasPage atlasPage, Consumer<PdfMarkWriter> under) throws IOException {
        return kept(new Printed(
                writer(project.map()).page(page, atlasPage.marks().marks(), under),
                page,
                fitting(page, page),
                atlasPage));
    }

    /** The contents stand under the key map, or on pages of their own if they are long. */
    private List<Printed> keyPages(List<ProjectSheet> all) throws IOException {
        ProjectSheet first = all.get(0);
        Sheet sheet = first.map().sheet();
        Box page = fittedPaper(sheet, options)
                .orElse(sheet.bounds().shortSide() < 140 ? PdfWriter.listPage(options) : sheet.bounds());
        Box body = page.grown(-MARGIN_MM);
        int columns = (int) Math.max(1, body.width() / CONTENTS_COLUMN_MM);
        int rows = (all.size() + columns - 1) / columns;
        boolean together = rows * ROW_MM < 0.3 * body.height();
        AtlasPage key = AtlasPage.blank(typesetter, first.map().style());
        key.marks()
                .text(
                        key.marks().shortened("Key map: " + first.map().title(), 18, true, body.width()),
                        18,
                        true,
                        body.at(0, 0).plus(0, 5));
        Box room =
                new Box(body.minX(), body.minY() + 10, body.maxX(), body.maxY() - (together ? rows * ROW_MM + 4 : 0));
        Motion placed = fitting(sheet.bounds(), room);
        key.marks().fill(List.of(SheetCoordinates.moved(sheet.bounds(), placed).outline()), Colour.WHITE.faded(0.35));
        atlasLocators.outlines(key, first, project.branch(first).toList(), placed, true);
        if (together)
            contents(key, all, new Box(body.minX(), room.maxY() + 4, body.maxX(), body.maxY()), columns, rows);
        List<Printed> pages = new ArrayList<>(List.of(plainPage(page, key, ink -> {
            show(ink.op("q").clip(SheetCoordinates.moved(sheet.bounds(), placed)), first, placed);
            ink.op("Q");
        })));
        int deep = (int) (body.height() / ROW_MM);
        for (int from = 0; !together && from < all.size(); from += columns * deep) {
            AtlasPage atlasPage = AtlasPage.blank(typesetter, first.map().style());
            contents(atlasPage, all.subList(from, Math.min(all.size(), from + columns * deep)), body, columns, deep);
            pages.add(plainPage(page, atlasPage, ink -> {}));
        }
        return pages;
    }

    private void contents(AtlasPage atlasPage, List<ProjectSheet> listed, Box room, int columns, int rows) {
        double width = room.width() / columns;
        for (int i = 0; i < listed.size(); i++) {
            ProjectSheet sheet = listed.get(i);
            Sheet paper = sheet.map().sheet();
            Point start = room.at(0, 0).plus(Math.floorDiv(i, rows) * width, (i % rows + 0.5) * ROW_MM);
            Box plate = atlasPage.marks().tablet(atlasLocators.number(sheet), 9, start.plus(2.5, 0), true);
            String name = atlasPage.marks().shortened(sheet.name(), 11, true, width - 42);
            atlasPage.marks().text(name, 11, true, start.plus(7, 1.2));
            double kilometres = paper.width() * paper.kilometresPerMm();
            String across = Units.of(sheet.map()).distance(kilometres) + " across";
            atlasPage
                    .marks()
                    .text(
                            across,
                            9,
                            false,
                            start.plus(9 + atlasPage.marks().set(name, 11, true).width(), 1.2));
            atlasPage.link(plate.union(Box.around(start.plus(width - 4, 0), 0)), sheet);
        }
    }

    private void list(PDDocumentOutline bookmarks, String title, List<AtlasPage> atlasPages, Box page)
            throws IOException {
        for (int i = 0; i < atlasPages.size(); i++) {
            PDPage made = plainPage(page, atlasPages.get(i), ink -> {}).page();
            if (i == 0) bookmark(bookmarks, title, made);
        }
    }

    private void bookmark(PDOutlineNode parent, ProjectSheet sheet) {
        PDOutlineItem item = bookmark(
                parent,
                atlasLocators.number(sheet) + " " + sheet.name(),
                Objects.requireNonNull(sheets.get(sheet.id())).page());
        project.detailsOf(sheet.id()).forEach(detail -> bookmark(item, detail));
        item.openNode();
    }

    private static PDOutlineItem bookmark(PDOutlineNode parent, String title, PDPage page) {
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(page);
        parent.addLast(item);
        return item;
    }

    private void link(Printed from) {
        List<PDAnnotation> annotations = new ArrayList<>();
        // The last wins a click, so a small box inside a large one comes after it.
        for (AtlasLink link : from.content().links().stream()
                .sorted(Comparator.comparingDouble(
                        each -> -each.box().width() * each.box().height()))
                .toList()) {
            PDAnnotationLink annotation = new PDAnnotationLink();
            annotation.setRectangle(from.rectangle(link.box()));
            PDBorderStyleDictionary none = new PDBorderStyleDictionary();
            none.setWidth(0);
            annotation.setBorderStyle(none);
            annotation.setDestination(destination(link));
            annotations.add(annotation);
        }
        if (!annotations.isEmpty()) from.page().setAnnotations(annotations);
    }

    private PDPageDestination destination(AtlasLink link) {
        Printed to = Objects.requireNonNull(sheets.get(link.sheet()));
        PDPageDestination destination = new PDPageFitDestination();
        if (link.spot() != null) {
            PDRectangle view = to.rectangle(Box.around(link.spot(), 70, 50)
                    .intersection(project.sheet(link.sheet()).map().sheet().bounds()));
            PDPageFitRectangleDestination near = new PDPageFitRectangleDestination();
            near.setLeft(Math.round(view.getLowerLeftX()));
            near.setBottom(Math.round(view.getLowerLeftY()));
            near.setRight(Math.round(view.getUpperRightX()));
            near.setTop(Math.round(view.getUpperRightY()));
            destination = near;
        }
        destination.setPage(to.page());
        return destination;
    }
}
