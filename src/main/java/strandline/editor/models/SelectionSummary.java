package strandline.editor.models;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.document.drawings.FreeDrawing;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;

/**
 * What is selected, in words.
 *
 * @param heading its name and size, such as "River Olene · 84 miles"
 * @param kind what sort of thing it is, and whether generators may still change it
 */
public record SelectionSummary(String heading, String kind) {
    static final SelectionSummary NOTHING = new SelectionSummary("Nothing is selected", "");

    static SelectionSummary of(List<Item<?>> items, MapDocument map) {
        if (items.isEmpty()) return NOTHING;
        if (items.size() > 1)
            return new SelectionSummary(
                    items.size() + " things",
                    items.stream()
                            .collect(Collectors.groupingBy(
                                    SelectionSummary::kindOf, TreeMap::new, Collectors.counting()))
                            .entrySet()
                            .stream()
                            .map(kind -> kind.getKey() + " × " + kind.getValue())
                            .collect(Collectors.joining(", ")));
        Item<?> item = items.get(0);
        Optional<Item<?>> feature = item instanceof Label label ? map.item(label.featureOrNone()) : Optional.of(item);
        String name = Label.onOneLine(map.labelOf(item.id())
                .map(Label::text)
                .orElse(map.info(item.id()).name()));
        String kind = feature.map(SelectionSummary::kindOf).orElse(kindOf(item));
        return new SelectionSummary(
                (name.isEmpty() ? kind : name)
                        + feature.flatMap(own -> size(own, map))
                                .map(" · "::concat)
                                .orElse(""),
                (name.isEmpty()
                                ? item.layer().title()
                                : item instanceof Label && feature.isPresent() ? kind + " name" : kind)
                        + (item.pinned() ? " · placed or changed by hand" : " · generated"));
    }

    public static String kindOf(Item<?> item) {
        if (item instanceof PlaceItem.Place place) return Keyword.title(place.type());

        if (item instanceof FurniturePiece piece) return piece.kind().caption();
        return Keyword.title(item.noun());
    }

    private static Optional<String> size(Item<?> item, MapDocument map) {
        double scale = map.sheet().kilometresPerMm();
        Units units = Units.of(map);
        if (item instanceof FurniturePiece) return Optional.empty();
        if (item instanceof FreeDrawing drawing && !drawing.kind().isClosed())
            return Optional.of(units.distance(drawing.course().length() * scale));
        if (item.shape() instanceof ItemShape.Course course)
            return Optional.of(units.distance(course.line().length() * scale));
        return item.shape() instanceof ItemShape.Area area
                ? Optional.of(units.area(area.region().area() * scale * scale))
                : Optional.empty();
    }
}
