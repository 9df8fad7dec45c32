package strandline.generate.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.geometry.Box;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.LabelRole;

/** Where a road leaves a detail sheet, it says where it leads. */
public final class RoadDestinationLabels {
    private static final double ALONG_MM = 46;

    /** {@code stretch} is the last of the road inside the frame. */
    private record Waymark(ItemId id, String text, Line stretch, boolean sea) {}

    private RoadDestinationLabels() {}

    private static List<Waymark> all(MapDocument map) {
        List<Waymark> marks = new ArrayList<>();
        if (!map.isDetail()) return marks;
        Box frame = map.sheet().neatline();
        for (PlaceItem.Road road : map.places().all(PlaceItem.Road.class)) {
            for (boolean onward : List.of(false, true)) {
                ItemId end = Objects.requireNonNullElse(onward ? road.to() : road.from(), ItemId.NONE);
                Line path = onward ? road.path().reversed() : road.path();
                String name = map.info(end).plainName();
                if (name.isEmpty()
                        || map.isSecret(road)
                        || frame.contains(path.first())
                        || map.places()
                                .find(end, PlaceItem.Place.class)
                                .filter(place -> !map.sheet().bounds().contains(place.at()))
                                .isEmpty()) continue;
                Curves.runs(Curves.densified(path, 1), frame::contains).stream()
                        .findFirst()
                        .filter(run -> run.length() > ALONG_MM / 3
                                && marks.stream()
                                        .noneMatch(other ->
                                                other.text().equals("to " + name) && other.sea() == road.sea()))
                        .ifPresent(run -> marks.add(new Waymark(
                                road.id().roadSign(onward),
                                "to " + name,
                                new MeasuredLine(run).slice(0, Math.min(run.length(), ALONG_MM)),
                                road.sea())));
            }
        }
        return marks;
    }

    /** The map with each one's text as its name, so that it is lettered like any name. */
    public static MapDocument named(MapDocument map) {
        return map.with(map.featureInfo()
                .with(all(map).stream()
                        .map(mark -> FeatureInfo.none(mark.id())
                                .named(
                                        mark.text()
                                                .substring(
                                                        0, Math.min(mark.text().length(), Label.MAX_CHARACTERS)),
                                        map.labels().recipe().drawnOnly()))
                        .toList()));
    }

    static List<LabelSubject> subjects(MapDocument map) {
        return all(map).stream()
                .map(mark -> new LabelSubject(
                        mark.id(),
                        LabelRole.ROAD,
                        "road",
                        mark.sea() ? LabelSubject.Medium.WATER : LabelSubject.Medium.LAND,
                        LabelCandidates.either(
                                LabelCandidates.beside(mark.stretch(), 1, 0, 0),
                                LabelCandidates.shifted(Arc.level(new MeasuredLine(mark.stretch()).at(12)), 22),
                                0.9)))
                .toList();
    }
}
