package strandline.io.importing.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.geometry.Point;
import strandline.io.importing.LayerNameMeaning;
import strandline.io.importing.tables.TableRow;

/** One feature of a file of shapes. A polygon is a list of rings, the first its shell. {@code layer} is the file's own name if it has but one. */
public record GisFeature(
        TableRow row, String layer, List<List<List<Point>>> polygons, List<List<Point>> lines, List<Point> points) {
    GisFeature(TableRow row, String layer) {
        this(row, layer, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    Stream<Point> vertices() {
        return Stream.of(polygons.stream().map(rings -> rings.get(0)), lines.stream(), Stream.of(points))
                .flatMap(part -> part)
                .flatMap(List::stream);
    }

    /** Whether one of our own exports wrote it. */
    public boolean isOurs() {
        return Keyword.all(LayerId.class).contains(row.get("layer"))
                && !row.get("kind").isEmpty();
    }

    boolean isAzgaarsCell() {
        return row.values().keySet().containsAll(List.of("neighbors", "height", "type"));
    }

    boolean isAzgaarsMarker() {
        return row.get("id").matches("marker\\d+");
    }

    boolean isAzgaars() {
        return isAzgaarsCell()
                || isAzgaarsMarker()
                || row.values().keySet().containsAll(List.of("widthfactor", "discharge"))
                || row.get("group").matches("roads|trails|searoutes");
    }

    /** What its properties or its layer say that it is. Its name says nothing, for an island may be called Lake End. */
    public Optional<LayerNameMeaning> meaning() {
        if (isAzgaarsCell())
            return Optional.of(row.get("type").equals("island") ? LayerNameMeaning.LAND : LayerNameMeaning.SEA);
        if (isOurs()) return Optional.of(LayerNameMeaning.ofOurKind(row.get("kind")));
        if (!row.get("waterway").isEmpty()) return Optional.of(LayerNameMeaning.RIVER);
        if (!row.get("highway").isEmpty()) return Optional.of(LayerNameMeaning.ROAD);
        return Stream.concat(
                        Stream.of(
                                        "type",
                                        "kind",
                                        "featurecla",
                                        "natural",
                                        "water",
                                        "class",
                                        "fclass",
                                        "category",
                                        "group",
                                        "layer")
                                .map(row::get),
                        Stream.of(layer.matches("(?i)(ne_\\d+m_)?[\\p{L}]+(_\\w+)?") ? layer : ""))
                .flatMap(words -> LayerNameMeaning.of(words).stream())
                .filter(layerNameMeaning -> layerNameMeaning != LayerNameMeaning.DECORATION)
                .findFirst();
    }

    public boolean is(LayerNameMeaning meant) {
        return meaning().filter(meant::equals).isPresent();
    }
}
