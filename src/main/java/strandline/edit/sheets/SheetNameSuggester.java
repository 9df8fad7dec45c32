package strandline.edit.sheets;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.realms.Realm;
import strandline.geometry.Box;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;

/** Suggests what to call a detail. */
public final class SheetNameSuggester {
    private SheetNameSuggester() {}

    /** A realm that about fills the box, or else the chief place in it, or else any name there. No secret is suggested. */
    public static String suggested(Project project, Box box) {
        MapDocument map = project.map();
        Region land = map.land().clipped(box);
        Stream<ItemId> realms = map.realms().items().stream()
                .filter(realm -> {
                    double inside = realm.claim().intersection(land).area();
                    return inside > 0.5 * land.area()
                            && inside
                                    > 0.5
                                            * realm.claim()
                                                    .intersection(map.land())
                                                    .area();
                })
                .map(Realm::id);
        Stream<ItemId> places = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement() && box.contains(place.at()))
                .sorted(Comparator.comparingDouble((PlaceItem.Place place) -> -place.size())
                        .thenComparingDouble(place -> place.at().distance(box.centre())))
                .map(PlaceItem::id);
        Stream<ItemId> others = map.labels().items().stream()
                .filter(label -> label.role() != LabelRole.TITLE
                        && label.role() != LabelRole.ROAD
                        && label.bounds().meets(box))
                .flatMap(label -> Stream.ofNullable(label.feature()));
        return Stream.concat(
                        Stream.of(realms, places, others)
                                .flatMap(ids -> ids)
                                .map(map::info)
                                .filter(info -> !info.hidesName())
                                .map(FeatureInfo::plainName),
                        IntStream.iterate(1, n -> n + 1).mapToObj(n -> "Detail " + n))
                .filter(name -> !name.isBlank()
                        && project.sheets().stream()
                                .noneMatch(sheet -> sheet.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow();
    }
}
