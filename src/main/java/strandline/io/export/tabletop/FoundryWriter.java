package strandline.io.export.tabletop;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import strandline.common.Scalars;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.draw.Drawing;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportOptions;
import strandline.io.export.raster.JpegFormat;
import strandline.io.export.raster.RasterPlan;
import strandline.io.export.raster.RasterWriter;
import strandline.io.export.web.WebMapWriter;

/**
 * Writes a Foundry VTT module with one adventure: a scene for each sheet, and a pin and a journal entry for each place. Its pack
 * is in the line-by-line form, which Foundry converts when it first opens it. The fields are those of its data types for v12 and v13.
 */
public final class FoundryWriter {
    private static final String CORE = "12.331";
    private static final int GRIDLESS_PIXELS = 5000;
    private static final int GRIDLESS_SIZE = 100;
    private static final int NONE = 0;
    private static final int OBSERVER = 2;
    private static final int INHERIT = -1;

    private final ObjectMapper json = new ObjectMapper();
    private final String module;
    private final ZipOutputStream zip;
    private final ObjectNode adventure = json.createObjectNode();
    private final Map<ItemId, ObjectNode> entries = new LinkedHashMap<>();

    private FoundryWriter(String title, OutputStream out) {
        module = ("strandline-"
                        + Normalizer.normalize(title, Normalizer.Form.NFD)
                                .replaceAll("\\p{M}", "")
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^a-z0-9]+", "-"))
                .replaceFirst("(.{0,50}).*", "$1")
                .replaceAll("-+", "-")
                .replaceFirst("-$", "");
        zip = new ZipOutputStream(out);
    }

    /** The pixels of a sheet's scene. A grid gets at least as many to a cell as Foundry demands. */
    public static RasterPlan plan(MapDocument map, ExportOptions options) {
        ExportOptions.Pixels asked = options.pixels();
        boolean gridded = PlayGrid.of(map).isPresent();
        Function<ExportOptions.Pixels, RasterPlan> planned = pixels -> new JpegFormat()
                .plan(map, new ExportOptions(pixels, ExportOptions.USUAL.pages(), ExportExtent.WHOLE, false, false));
        RasterPlan plan = planned.apply(new ExportOptions.Pixels(
                asked.dpi(),
                gridded || asked.width() != null
                        ? asked.width()
                        : Integer.valueOf((int) (GRIDLESS_PIXELS
                                * map.sheet().width()
                                / map.sheet().bounds().longSide())),
                gridded ? Objects.requireNonNullElse(asked.perCell(), 0) : null));
        return gridded && plan.perCell() < RasterPlan.FOUNDRY_LEAST_PER_CELL
                ? planned.apply(new ExportOptions.Pixels(asked.dpi(), null, RasterPlan.FOUNDRY_LEAST_PER_CELL))
                : plan;
    }

    /** Pins and entries are of {@code project}. {@code draw} gives a sheet's background, which players see. */
    public static void write(
            Project project,
            Function<ProjectSheet, Drawing> draw,
            ExportOptions options,
            DoubleConsumer progress,
            OutputStream out)
            throws IOException {
        String title = Stream.of(project.sheets().get(0).map().title(), "Map")
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElseThrow();
        FoundryWriter writer = new FoundryWriter(title, out);
        ArrayNode scenes = writer.document(writer.adventure, "adventure")
                .put("name", title)
                .putArray("scenes");
        for (ProjectSheet sheet : project.tree()) {
            writer.scene(
                    scenes.addObject(),
                    sheet,
                    sheet.parent() == null ? title : sheet.name(),
                    draw.apply(sheet),
                    options,
                    scenes.size());
            progress.accept((double) scenes.size() / project.sheets().size());
        }
        writer.finish(title);
    }

    private void begin(String name) throws IOException {
        ZipEntry entry = new ZipEntry(module + "/" + name);
        entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
        zip.putNextEntry(entry);
    }

    /** Sixteen letters and digits, the same at every export, so that importing again updates and does not double. */
    private String id(String key) {
        return String.format("%016x", SeededRandom.mix(0, module + key));
    }

    /** Without a version, Foundry would take a hex grid for one of its old, irregular kind. */
    private ObjectNode document(ObjectNode node, String key) {
        node.put("_id", id(key)).putObject("_stats").put("coreVersion", CORE);
        return node;
    }

    private void scene(
            ObjectNode scene, ProjectSheet sheet, String name, Drawing drawing, ExportOptions options, int number)
            throws IOException {
        MapDocument map = sheet.map();
        RasterPlan plan = plan(map, options);
        String picture = "maps/sheet-" + number + ".jpg";
        begin(picture);
        RasterWriter.jpeg(drawing, plan, options.finish().mostBytes(), share -> {}, zip);
        double scale = plan.view().width() / plan.view().bounds().width();
        Units units = Units.of(map);
        int size = plan.perCell() > 0 ? plan.perCell() : GRIDLESS_SIZE;
        int type = plan.perCell() == 0
                ? 0
                : switch (plan.grid().form()) {
                    case SQUARE -> 1;
                    case HEX_POINTY -> 3;
                    case HEX_FLAT -> 5;
                };
        document(scene, sheet.id())
                .put("name", name)
                .put("width", plan.view().width())
                .put("height", plan.view().height())
                .put("padding", 0)
                .put("navigation", true)
                .put("navOrder", number)
                .put("tokenVision", false);
        scene.putObject("background").put("src", "modules/" + module + "/" + picture);
        scene.putObject("fog").put("exploration", false);
        scene.putObject("ownership").put("default", NONE);
        scene.putObject("grid")
                .put("type", type)
                .put("size", size)
                .put(
                        "distance",
                        new BigDecimal(units.fromKilometres(
                                        size / scale * map.sheet().kilometresPerMm()))
                                .round(new MathContext(4))
                                .doubleValue())
                .put("units", units == Units.MILES ? "mi" : units.distanceUnit());
        ArrayNode pins = scene.putArray("notes");
        for (PlaceItem.Place place :
                map.shows(LayerId.PLACES) ? map.places().all(PlaceItem.Place.class) : List.<PlaceItem.Place>of()) {
            if (!map.sheet().neatline().contains(place.at())) continue;
            entries.computeIfAbsent(place.id(), id -> entry(place, map.info(id)));
            Point at = place.at().minus(plan.view().bounds().at(0, 0)).times(scale);
            ObjectNode pin = pins.addObject()
                    .put("_id", id(sheet.id() + place.id()))
                    .put("entryId", id(place.id().text()))
                    .put("pageId", id(place.id() + " page"))
                    .put("x", Math.round(at.x()))
                    .put("y", Math.round(at.y()))
                    .put("iconSize", Math.max(32, Math.round(3 * scale)))
                    .put("fontSize", Scalars.clamp((int) (2.5 * scale), 24, 128));
            pin.putObject("texture")
                    .put(
                            "src",
                            "icons/svg/"
                                    + (map.info(place.id()).hidesName()
                                            ? "hanging-sign"
                                            : place.type().isSettlement() ? "village" : "book")
                                    + ".svg");
        }
    }

    /** A pin shows only to those who may see its entry. */
    private ObjectNode entry(PlaceItem.Place place, FeatureInfo info) {
        String name = info.plainName().isBlank() ? Keyword.title(place.type()) : info.plainName();
        ObjectNode entry = document(json.createObjectNode(), place.id().text())
                .put("name", name)
                .put("folder", id("folder"));
        entry.putObject("ownership").put("default", info.hidesName() ? NONE : OBSERVER);
        ArrayNode pages = entry.putArray("pages");
        page(
                pages,
                place.id() + " page",
                name,
                Keyword.title(place.type()) + ".\n" + info.playerNotesOrEmpty(),
                INHERIT);
        if (!info.notes().isEmpty()) page(pages, place.id() + " referee", "Referee's notes", info.notes(), NONE);
        return entry;
    }

    /** Foundry would run a roll or follow a link that it found in the text, so their marks are parted by a space of no width. */
    private void page(ArrayNode pages, String key, String name, String text, int ownership) {
        ObjectNode page = document(pages.addObject(), key)
                .put("name", name)
                .put("type", "text")
                .put("sort", pages.size());
        page.putObject("ownership").put("default", ownership);
        page.putObject("text")
                .put("format", 1)
                .put(
                        "content",
                        text.lines()
                                .filter(line -> !line.isBlank())
                                .map(line -> "<p>"
                                        + WebMapWriter.escaped(line).replaceAll("(\\[(?=\\[)|@(?=\\w+\\[))", "$1\u200B")
                                        + "</p>")
                                .collect(Collectors.joining()));
    }

    private void finish(String title) throws IOException {
        adventure.putArray("journal").addAll(entries.values());
        document(adventure.putArray("folders").addObject(), "folder")
                .put("name", title)
                .put("type", "JournalEntry")
                .put("sorting", "a");
        begin("packs/world.db");
        zip.write((json.writeValueAsString(adventure) + "\n").getBytes(StandardCharsets.UTF_8));
        ObjectNode manifest = json.createObjectNode()
                .put("id", module)
                .put("title", title)
                .put("description", "Maps and places from Strandline.")
                .put("version", "1.0.0");
        manifest.putObject("compatibility").put("minimum", "12");
        manifest.putArray("packs")
                .addObject()
                .put("name", "world")
                .put("label", title)
                .put("path", "packs/world.db")
                .put("type", "Adventure")
                .putObject("ownership")
                .put("PLAYER", "NONE")
                .put("ASSISTANT", "OWNER");
        begin("module.json");
        zip.write(json.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        zip.finish();
    }
}
