package strandline.cli.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.Feature;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.draw.Drawing;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.LabelRole;

/** Judges from the exported features whether each settlement's name points to it. */
final class TownNameChecks {
    private static final double RIVAL_RATIO = 1.5;
    private static final double BROAD_RIVER_MM = 0.7;
    /** How near a leader line must come to the name at one end, and to the symbol at the other. */
    private static final double LEADER_GAP_MM = 1.5;

    private final MapDocument map;
    private final List<PlaceItem.Place> places;
    private final List<Line> leaders;
    private final Map<String, Region> names = new HashMap<>();

    TownNameChecks(MapDocument map, List<Feature> features, Drawing drawing) {
        this.map = map;
        places = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> !place.type().isLandmark())
                .toList();
        leaders = drawing.groups().stream()
                .filter(group -> group.name().equals(LayerId.LABELS.keyword()))
                .flatMap(group -> group.marks().stream())
                .flatMap(mark -> mark instanceof Mark.Stroke stroke
                        ? Java2dPaths.lines(stroke.path(), 0.1).stream().filter(line -> !line.isRing())
                        : Stream.empty())
                .toList();
        for (Feature feature : features)
            if (feature.shape() instanceof ItemShape.Area area
                    && feature.properties().get("feature") instanceof String id) names.put(id, area.region());
    }

    /** The settlements whose names are shown. */
    List<PlaceItem.Place> named() {
        return places.stream()
                .filter(place -> place.type().isSettlement()
                        && names.containsKey(place.id().text()))
                .toList();
    }

    List<NameFault> astray() {
        return named().stream()
                .flatMap(town ->
                        fault(town)
                                .map(what -> new NameFault(map.info(town.id()).name(), town.at(), what))
                                .stream())
                .toList();
    }

    private Optional<String> fault(PlaceItem.Place town) {
        RegionIndex name =
                new RegionIndex(Objects.requireNonNull(names.get(town.id().text())));
        if (leaders.stream().anyMatch(line -> joins(line, name, town) || joins(line.reversed(), name, town)))
            return Optional.empty();
        double gap = name.gapToEdge(town.at());
        if (gap > reach(town)) return Optional.of(String.format(Locale.ROOT, "is %.1f mm from its town", gap));
        for (PlaceItem.Place rival : places)
            if (!rival.equals(town) && name.gapToEdge(rival.at()) < RIVAL_RATIO * gap)
                return Optional.of("could belong to " + map.info(rival.id()).name());
        return name.nearestEdge(town.at())
                .filter(nearest -> crossesABroadRiver(Line.of(town.at(), nearest)))
                .map(nearest -> "is across a river from its town");
    }

    /** A symbol that is larger than usual takes its name further out by as much. */
    private static double reach(PlaceItem.Place town) {
        double usual = town.type().isCapital() ? 7 : town.type().role() == LabelRole.TOWN ? 5.5 : 4;
        return usual + Math.max(0, town.size() - town.type().usualWidth()) / 2;
    }

    private static boolean joins(Line leader, RegionIndex name, PlaceItem.Place town) {
        return name.gapToEdge(leader.first()) <= LEADER_GAP_MM
                && town.bounds().grown(LEADER_GAP_MM).contains(leader.last());
    }

    private boolean crossesABroadRiver(Line way) {
        return map.rivers().all(WaterItem.River.class).stream()
                .filter(river -> river.bounds().meets(way.bounds()))
                .anyMatch(river -> Curves.crossings(way, river.course()).stream()
                        .anyMatch(at -> river.width(new MeasuredLine(river.course()).nearest(at)
                                        / river.course().length())
                                >= BROAD_RIVER_MM));
    }
}
