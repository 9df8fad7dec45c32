package strandline.io.export.pdf;

import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.project.ProjectSheet;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.GridReferences;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.Style;
import strandline.style.text.Typesetter;

/** An atlas's names in alphabetical order, each with the sheets and cells where it is found. */
final class AtlasNameIndex {
    private static final double MARGIN_MM = 16;
    private static final double POINTS = 8.5;
    private static final double LEADING_MM = 3.9;
    private static final double COLUMN_MM = 56;
    private static final double GUTTER_MM = 5;
    private static final Colour GREY = new Colour(0xFF666666);

    private record Mention(ProjectSheet sheet, Point at, String reference) {}

    private record Entry(ItemId id, String name, String kind, List<Mention> mentions) {}

    private final Typesetter typesetter;
    private final Style style;
    private final Map<ItemId, Entry> entries = new HashMap<>();

    AtlasNameIndex(Typesetter typesetter, Style style) {
        this.typesetter = typesetter;
        this.style = style;
    }

    /** A place is cited where it stands, and anything else where its name is lettered. */
    void add(ProjectSheet sheet, String number, GridReferences cells) {
        MapDocument map = sheet.map();
        Map<ItemId, Point> spots = new HashMap<>();
        Map<ItemId, String> kinds = new HashMap<>();
        for (Label label : map.labels().items()) {
            ItemId feature = label.feature();
            if (feature == null
                    || feature.isRoadSign()
                    || map.furniture().find(feature).isPresent()
                    || !LabelPainter.isShown(label, map)) continue;
            label.shown().ifPresent(arc -> spots.put(feature, arc.at()));
            kinds.put(
                    feature,
                    map.item(feature)
                            .filter(PlaceItem.Place.class::isInstance)
                            .map(Item::noun)
                            .orElse(
                                    map.item(feature)
                                                            .filter(CoverItem.Tract.class::isInstance)
                                                            .isPresent()
                                                    && label.role() == LabelRole.SITE
                                            ? "wood"
                                            : Keyword.of(label.role())));
        }
        for (PlaceItem.Place place : map.places().all(PlaceItem.Place.class)) {
            if (!map.shows(LayerId.PLACES) || !map.sheet().neatline().contains(place.at())) continue;
            spots.put(place.id(), place.at());
            kinds.put(place.id(), Keyword.of(place.type()));
        }
        spots.forEach((id, at) -> {
            String name = map.info(id).plainName();
            if (name.isBlank()) return;
            entries.computeIfAbsent(
                            id,
                            key -> new Entry(
                                    id, name, kinds.getOrDefault(id, "").replace('-', ' '), new ArrayList<>()))
                    .mentions()
                    .add(new Mention(sheet, at, number + " " + cells.at(at)));
        });
    }

    /** An article does not count in the order. */
    private static String filed(String name) {
        return name.replaceFirst("(?is)^(the) (.+)", "$2, $1");
    }

    List<AtlasPage> pages(Box page) {
        Collator order = Collator.getInstance(Locale.ROOT);
        Flow flow = new Flow(page.grown(-Math.min(MARGIN_MM, page.shortSide() / 10)));
        String initial = "";
        for (Entry entry : entries.values().stream()
                .sorted(Comparator.comparing((Entry each) -> filed(each.name()), order)
                        .thenComparing(Entry::id))
                .toList()) {
            String letter = Character.toString(Normalizer.normalize(filed(entry.name()), Normalizer.Form.NFD)
                            .codePointAt(0))
                    .toUpperCase(Locale.ROOT);
            if (!letter.equals(initial)) flow.heading(letter);
            initial = letter;
            flow.entry(entry);
        }
        return flow.pages;
    }

    /** Lines running down columns and on over pages. */
    private final class Flow {
        private final List<AtlasPage> pages = new ArrayList<>();
        private final Box body;
        private final int columns;
        private final double width;
        private int column = -1;
        private double y = Double.POSITIVE_INFINITY;

        Flow(Box body) {
            this.body = body;
            columns = (int) Math.max(1, (body.width() + GUTTER_MM) / (COLUMN_MM + GUTTER_MM - 1));
            width = (body.width() + GUTTER_MM) / columns - GUTTER_MM;
        }

        private AtlasPage lastPage() {
            return pages.get(pages.size() - 1);
        }

        /** The start of the next line, in a column with room for some lines. */
        private Point next(int lines) {
            y += LEADING_MM;
            if (y + (lines - 1) * LEADING_MM > body.maxY()) {
                column = (column + 1) % columns;
                y = body.minY() + 16;
                if (column == 0) {
                    pages.add(AtlasPage.blank(typesetter, style));
                    lastPage().marks().text("Index", 16, true, body.at(0, 0).plus(0, 5));
                    lastPage()
                            .marks()
                            .text(
                                    "Each name is followed by its sheet and its cell.",
                                    POINTS,
                                    false,
                                    body.at(0, 0).plus(20, 5),
                                    GREY);
                    lastPage()
                            .marks()
                            .line(body.at(0, 0).plus(0, 8.5), body.at(1, 0).plus(0, 8.5));
                }
            }
            return new Point(body.minX() + column * (width + GUTTER_MM), y);
        }

        void heading(String letter) {
            y += 0.6 * LEADING_MM;
            Point start = next(3);
            lastPage().marks().text(letter, 1.25 * POINTS, true, start, PageMarks.ACCENT);
        }

        void entry(Entry entry) {
            Point start = next(1);
            String name = lastPage().marks().shortened(filed(entry.name()), POINTS, true, 0.75 * width);
            lastPage().marks().text(name, POINTS, true, start);
            double x = lastPage().marks().set(name, POINTS, true).width() + 1.2;
            lastPage().marks().text(entry.kind(), 0.85 * POINTS, false, start.plus(x, 0), GREY);
            x += lastPage().marks().set(entry.kind(), 0.85 * POINTS, false).width() + 1.8;
            for (int i = 0; i < entry.mentions().size(); i++) {
                Mention mention = entry.mentions().get(i);
                String text = mention.reference() + (i < entry.mentions().size() - 1 ? "," : "");
                double length = lastPage().marks().set(text, POINTS, false).width();
                if (x + length > width) {
                    start = next(1);
                    x = 4;
                }
                lastPage().marks().text(text, POINTS, false, start.plus(x, 0));
                lastPage()
                        .links()
                        .add(new AtlasLink(
                                Box.of(List.of(
                                        start.plus(i == 0 && x > 4 ? 0 : x, 0.9 - LEADING_MM),
                                        start.plus(x + length, 0.9))),
                                mention.sheet().id(),
                                mention.at()));
                x += length + 1.2;
            }
        }
    }
}
