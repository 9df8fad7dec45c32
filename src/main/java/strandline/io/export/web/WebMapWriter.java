package strandline.io.export.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.raster.WashImages;

/** Writes sheets as one page that needs no network: Leaflet, our script, and each sheet's washes, linework and places. */
public final class WebMapWriter {
    /** Washes are soft, and the lines over them are drawn afresh at every zoom. */
    private static final double WASH_DPI = 130;

    private static final double MOST_WASH_PIXELS = 6e6;

    private WebMapWriter() {}

    /** The sheet in focus is shown first. */
    public static void write(
            Project project, Function<MapDocument, Drawing> draw, DoubleConsumer progress, OutputStream out)
            throws IOException {
        List<Map<String, Object>> sheets = new ArrayList<>();
        for (ProjectSheet sheet : project.tree()) {
            sheets.add(described(sheet, draw.apply(sheet.map())));
            progress.accept((double) sheets.size() / project.sheets().size());
        }
        // With no < left in it, no text of the mapmaker's can end the script or begin a comment.
        String data = new ObjectMapper()
                .writeValueAsString(new TreeMap<>(Map.of("first", project.focus(), "sheets", sheets)))
                .replace("<", "\\u003c");
        Map<String, String> parts = Map.of(
                "title",
                escaped(project.map().title().isBlank() ? "Map" : project.map().title()),
                "data",
                data,
                "licence",
                resource("leaflet/LICENSE"),
                "leaflet.css",
                resource("leaflet/dist/leaflet.css").replaceAll("url\\([^)]*\\)", "none"),
                "leaflet.js",
                resource("leaflet/dist/leaflet.js").replaceAll("//# sourceMappingURL=.*", ""),
                "map.css",
                resource("map.css"),
                "linework.js",
                resource("linework.js"),
                "map.js",
                resource("map.js"));
        out.write(Pattern.compile("\\{\\{([\\w.]+)}}")
                .matcher(resource("map.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(parts.getOrDefault(slot.group(1), "")))
                .getBytes(StandardCharsets.UTF_8));
    }

    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(WebMapWriter.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static List<Double> sides(Box box) {
        return Stream.of(box.minX(), box.minY(), box.width(), box.height())
                .map(Scalars::rounded)
                .toList();
    }

    private static Map<String, Object> described(ProjectSheet sheet, Drawing drawing) {
        MapDocument map = sheet.map();
        Box paper = drawing.sheet();
        double dpi = Math.min(WASH_DPI, 25.4 * Math.sqrt(MOST_WASH_PIXELS / (paper.width() * paper.height())));
        List<Object> washes = new ArrayList<>();
        for (int clip = 0; clip < drawing.groups().size(); clip++) {
            for (Mark mark : drawing.groups().get(clip).meeting(paper)) {
                if (!(mark instanceof Mark.Wash wash)) continue;
                for (WashImages.Piece piece : WashImages.of(wash, paper.intersection(wash.bounds()), dpi, share -> {}))
                    washes.add(List.of(
                            clip,
                            sides(piece.box()),
                            "data:image/jpeg;base64," + Base64.getEncoder().encodeToString(piece.jpeg())));
            }
        }
        Map<String, Object> described = new TreeMap<>(new WebMapLinework(drawing).described());
        described.putAll(Map.of(
                "id",
                sheet.id(),
                "name",
                sheet.parent() == null && !map.title().isBlank() ? map.title() : sheet.name(),
                "width",
                paper.width(),
                "height",
                paper.height(),
                "distancePerMm",
                Units.of(map).fromKilometres(map.sheet().kilometresPerMm()),
                "distanceUnit",
                Units.of(map).distanceUnit(),
                "washes",
                washes,
                "places",
                places(map)));
        Optional.ofNullable(sheet.parent())
                .ifPresent(link -> described.putAll(Map.of(
                        "parent", link.sheet(), "outline", sides(sheet.outline().orElseThrow()))));
        return described;
    }

    /** Every place, and whatever else has a name on the sheet. */
    private static List<Object> places(MapDocument map) {
        Map<String, Object> places = new LinkedHashMap<>();
        for (PlaceItem.Place place :
                map.shows(LayerId.PLACES) ? map.places().all(PlaceItem.Place.class) : List.<PlaceItem.Place>of())
            if (map.sheet().neatline().contains(place.at()))
                places.put(
                        place.id().text(), card(map.info(place.id()), Keyword.title(place.type()), place.at(), true));
        for (Label label : map.labels().items()) {
            ItemId id = label.feature();
            if (id == null
                    || !LabelPainter.isShown(label, map)
                    || map.item(id)
                            .filter(item -> !(item instanceof FurniturePiece || item instanceof PlaceItem.Place))
                            .isEmpty()) continue;
            label.shown()
                    .ifPresent(arc -> places.putIfAbsent(
                            id.text(),
                            card(
                                    map.info(id),
                                    Keyword.title(map.item(id).orElseThrow().noun()),
                                    arc.at(),
                                    false)));
        }
        return List.copyOf(places.values());
    }

    private static Object card(FeatureInfo info, String kind, Point at, boolean place) {
        return new TreeMap<>(Map.of(
                "id",
                info.id().text(),
                "name",
                info.plainName(),
                "kind",
                kind + (info.secret() ? ", secret" : ""),
                "x",
                Scalars.rounded(at.x()),
                "y",
                Scalars.rounded(at.y()),
                "place",
                place,
                "told",
                info.playerNotesOrEmpty(),
                "notes",
                info.notes()));
    }
}
