package strandline.edit.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.MapDocument;
import strandline.document.edits.SheetEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.PaperSizes;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Projects with detail sheets that tests share, and the way from one sheet's millimetres to another's. */
public final class Sheets {
    private static final Map<Long, Project> MADE = new HashMap<>();

    private Sheets() {}

    /** An island on A4 with a detail, "Cove", four times larger around a port. The island is in focus. */
    public static synchronized Project pair(long seed) {
        return MADE.computeIfAbsent(seed, key -> {
            MapDocument map = Maps.MAP_EDITOR.create(PaperSizes.sheet("A4", false), Maps.STYLE, "" + seed, Map.of());
            Point port = map.places().all(PlaceItem.Place.class).stream()
                    .filter(place -> place.type() == PlaceType.PORT)
                    .map(PlaceItem.Place::at)
                    .min(Comparator.comparingDouble(map.sheet().bounds().centre()::distance))
                    .orElseThrow();
            return detail(
                    Project.of(map),
                    "Cove",
                    Box.around(
                            port.plus(map.sheet()
                                    .bounds()
                                    .centre()
                                    .minus(port)
                                    .unit()
                                    .times(12)),
                            35,
                            24),
                    "A4");
        });
    }

    public static Project detail(Project project, String name, Box box, String paper) {
        return apply(project, new SheetEdit.AddDetail(name, box.at(0, 0), box.at(1, 1), paper, false));
    }

    public static Project apply(Project project, Edit... edits) {
        return Maps.SERVICES.projectEditor().apply(project, List.of(edits), early -> {});
    }

    public static Project on(Project project, String name) {
        return Maps.SERVICES
                .projectEditor()
                .current(project.on(project.named(name).id()));
    }

    public static Point down(ProjectSheet detail, Point onParent) {
        return onParent.minus(detail.parent().region().at(0, 0)).times(detail.zoom());
    }

    public static Point up(ProjectSheet detail, Point point) {
        return point.times(1 / detail.zoom()).plus(detail.parent().region().at(0, 0));
    }

    public static byte[] bytes(Project project) {
        try (var out = new ByteArrayOutputStream()) {
            Maps.SERVICES.projects().write(project, out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Project reopened(Project project) {
        return Maps.SERVICES.projects().parse(new String(bytes(project), StandardCharsets.UTF_8), "test");
    }
}
