package strandline.io.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem.Place;
import strandline.document.places.SettlementRank;
import strandline.document.project.ProjectSheet;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Box;
import strandline.io.export.PrintProblem.Kind;
import strandline.io.export.pdf.PageMarks;
import strandline.io.export.tables.Gazetteer;
import strandline.style.Style;
import strandline.style.text.FontProblem;
import strandline.style.text.TextBlock;

/** Finds what will come out badly on one sheet of an export. It sees the sheet as it is written: cropped, and without secrets for players. */
final class PrintCheck {
    static final double LEAST_POINTS = 6;
    /** The height of 6 pt type on a screen of 96 dots an inch. */
    static final double LEAST_PIXELS = 8;

    static final double TRIM_SAFETY_MM = 6.35;

    private final ExportJob job;
    private final ExportFormat format;
    private final ExportOptions options;
    private final ProjectSheet sheet;
    private final MapDocument map;
    private final boolean oneOfSeveral;
    private final List<PrintProblem> problems = new ArrayList<>();

    /** A text as it is drawn. {@code scale} is less than 1 in an inset. */
    private record DrawnText(ItemId item, Mark.Text mark, Style style, double scale) {
        String text() {
            return mark.text().text();
        }

        double points() {
            return mark.text().lettering().size() * scale;
        }
    }

    private PrintCheck(ExportJob job, ExportFormat format, ProjectSheet sheet, boolean oneOfSeveral) {
        this.job = job;
        this.format = format;
        this.sheet = sheet;
        this.oneOfSeveral = oneOfSeveral;
        options = job.options();
        map = sheet.map();
    }

    /** The problems of every sheet that a format draws. */
    static List<PrintProblem> of(ExportJob job, ExportFormat format) {
        if (!format.can(ExportCapability.DRAWING) || job.options().heightmap()) return List.of();
        List<ProjectSheet> sheets = job.sheetsDrawnBy(format);
        return sheets.stream()
                .flatMap(sheet -> new PrintCheck(job, format, sheet, sheets.size() > 1).run().stream())
                .distinct()
                .toList();
    }

    private List<PrintProblem> run() {
        Parallel.stopIfCancelled();
        List<DrawnText> labels = draws(LayerId.LABELS) ? labelsOf(map) : List.of();
        List<DrawnText> texts = Stream.of(labels, furnitureTexts(), insetLabels())
                .flatMap(List::stream)
                .toList();
        // Real text is drawn by whatever opens the file, with its own fonts.
        if (!(format.can(ExportCapability.EDITABLE_TEXT) && options.finish().editableText()))
            texts.forEach(this::checkFont);
        checkSizes(texts);
        checkCollisions(labels);
        if (draws(LayerId.LABELS)) checkLeftOut();
        if (format.can(ExportCapability.PAGES)) checkLists();
        if (format.can(ExportCapability.PRESS)
                && (options.finish().press() != null || options.finish().noMarks())) checkTrim(labels);
        return problems;
    }

    private boolean draws(LayerId layer) {
        Set<String> only = options.extract().layers();
        return map.shows(layer) && (only.isEmpty() || only.contains(layer.keyword()));
    }

    private List<DrawnText> labelsOf(MapDocument of) {
        return of.labels().items().stream()
                .filter(label -> LabelPainter.isShown(label, of))
                .flatMap(label -> LabelPainter.paint(label, of.style(), job.typesetter()).stream()
                        .map(mark -> new DrawnText(label.id(), mark, of.style(), 1)))
                .filter(text -> text.mark().bounds().meets(of.sheet().bounds()))
                .toList();
    }

    /** The legend, scale bar, compass and numbers of cells. */
    private List<DrawnText> furnitureTexts() {
        return job.textsBesidesLabels(map).stream()
                .map(mark -> new DrawnText(
                        map.furniture().items().stream()
                                .filter(piece -> piece.bounds().meets(mark.bounds()))
                                .map(FurniturePiece::id)
                                .findFirst()
                                .orElse(ItemId.NONE),
                        mark,
                        map.style(),
                        1))
                .toList();
    }

    private List<DrawnText> insetLabels() {
        List<DrawnText> texts = new ArrayList<>();
        for (FurniturePiece piece : map.furniture().items()) {
            Inset inset = piece.inset();
            if (inset == null || !draws(LayerId.FURNITURE)) continue;
            MapDocument small =
                    inset.map().with(inset.map().style().with(map.style().assets()));
            double scale = piece.bounds().width() / small.sheet().neatline().width();
            labelsOf(small).forEach(text -> texts.add(new DrawnText(piece.id(), text.mark(), text.style(), scale)));
        }
        return texts;
    }

    private void checkFont(DrawnText text) {
        job.typesetter().problems(text.mark().text(), text.style()).stream()
                .collect(Collectors.toMap(FontProblem::kind, FontProblem::detail, (first, second) -> first))
                .forEach((kind, detail) -> add(
                        kind == FontProblem.Kind.BOX ? Kind.BOX : Kind.OTHER_FONT, text.item(), text.text(), detail));
    }

    /** A list has a font of its own, so only what cannot be drawn at all matters there. */
    private void checkLists() {
        ExportOptions.Pages pages = options.pages();
        Set<String> listed = new LinkedHashSet<>();
        if (pages.allSheets()) listed.add(sheet.name());
        if (pages.gazetteer())
            new Gazetteer(map, GridReferences.of(map, options), job.typesetter())
                    .table()
                    .rows()
                    .forEach(listed::addAll);
        problems.stream()
                .filter(problem -> problem.kind() == Kind.BOX)
                .forEach(problem -> listed.remove(Label.onOneLine(problem.text())));
        PageMarks page = new PageMarks(job.typesetter(), map.style());
        for (String text : listed)
            job.typesetter().problems(page.set(text, LEAST_POINTS, false), map.style()).stream()
                    .filter(problem -> problem.kind() == FontProblem.Kind.BOX)
                    .findFirst()
                    .ifPresent(problem -> add(Kind.BOX, describedBy(text), text, problem.detail()));
    }

    private ItemId describedBy(String text) {
        return map.featureInfo().entries().stream()
                .filter(info -> Stream.of(info.plainName(), info.notes(), info.playerNotesOrEmpty())
                        .anyMatch(part -> !part.isEmpty() && text.contains(part)))
                .map(FeatureInfo::id)
                .findFirst()
                .orElse(ItemId.NONE);
    }

    private void checkSizes(List<DrawnText> texts) {
        OptionalDouble onPaper = format.printScale(map, options);
        OptionalDouble pixelsPerMm = format.pixelsPerMm(job, map);
        // Names are listed before the legend and the numbers, and the smallest first.
        for (DrawnText text : texts.stream()
                .sorted(Comparator.comparing((DrawnText each) ->
                                map.labels().find(each.item()).isEmpty())
                        .thenComparingDouble(DrawnText::points))
                .toList()) {
            double points = tenths(text.points() * onPaper.orElse(Double.POSITIVE_INFINITY));
            double pixels =
                    tenths(text.points() * TextBlock.MM_PER_POINT * pixelsPerMm.orElse(Double.POSITIVE_INFINITY));
            if (pixels < LEAST_PIXELS) add(Kind.FEW_PIXELS, text.item(), text.text(), Scalars.plain(pixels) + " px");
            else if (points < LEAST_POINTS)
                add(Kind.SMALL_PRINT, text.item(), text.text(), Scalars.plain(points) + " pt");
        }
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }

    private void checkCollisions(List<DrawnText> labels) {
        Set<ItemId> toCheck = map.labels().pinnedItems().stream().map(Label::id).collect(Collectors.toSet());
        Set<ItemId> checked = new HashSet<>();
        for (DrawnText label : labels) {
            if (!toCheck.contains(label.item())) continue;
            checked.add(label.item());
            for (DrawnText other : labels)
                if (!checked.contains(other.item()) && collide(label.mark(), other.mark()))
                    add(Kind.COLLISION, label.item(), label.text(), "over " + PrintProblem.quoted(other.text()));
        }
    }

    private static boolean collide(Mark.Text one, Mark.Text other) {
        return one.bounds().meets(other.bounds())
                && one.text().letters(one.arc(), 0).meets(other.text().letters(other.arc(), 0));
    }

    /** Most maps have a bay or peak too many to name, so only settlements and the mapmaker's own names count. */
    private void checkLeftOut() {
        for (Label label : map.labels().items().stream()
                .sorted(Comparator.comparing(Label::role))
                .toList()) {
            if (label.arc() != null || label.look().hidden()) continue;
            ItemId feature = label.featureOrNone();
            boolean inView = map.item(feature)
                    .map(item -> map.shows(item.layer())
                            && item.bounds().meets(map.sheet().neatline()))
                    .orElse(true);
            boolean settlement = map.places()
                    .find(feature, Place.class)
                    .filter(place -> place.type().traits().rank().isAtLeast(SettlementRank.VILLAGE))
                    .isPresent();
            if (inView && (settlement || label.pinned() || map.info(feature).given()))
                add(Kind.LEFT_OUT, feature, label.name(), "");
        }
    }

    private void checkTrim(List<DrawnText> labels) {
        Box safe =
                map.sheet().bounds().grown(-TRIM_SAFETY_MM / options.extract().enlarge());
        for (DrawnText label : labels)
            if (!safe.contains(Java2dPaths.bounds(label.mark().outline().get())))
                add(Kind.NEAR_TRIM, label.item(), label.text(), "");
    }

    private void add(Kind kind, ItemId item, String text, String detail) {
        String where = !oneOfSeveral ? "" : (detail.isEmpty() ? "on " : ", on ") + sheet.name();
        // Some formats make a region into a project of its own, with a new id.
        String id =
                options.extract().region() == null ? sheet.id() : job.sheet().id();
        problems.add(new PrintProblem(kind, id, item, text, detail + where));
    }
}
