package strandline.io.importing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import strandline.geometry.Point;
import strandline.io.importing.tables.ColumnRole;

/**
 * The mapmaker's answers to what an import would otherwise guess.
 *
 * @param swap land and sea change places
 * @param layers the only layers of an SVG, objects of a TopoJSON, or shapefiles of a zip to read; empty for all
 * @param flips points whose shape or colour changes its side, as shares of the picture's width and height
 * @param columns a table's header for each role, or an empty one for none
 * @param encoding the code page of a text
 * @param art for a pack: the set to draw each kind of cover or place from, or an empty name for none
 * @param taken for a pack: sets or pictures to store as symbols
 */
public record ImportOverrides(
        boolean swap,
        List<String> layers,
        List<Point> flips,
        Map<ColumnRole, String> columns,
        @Nullable String encoding,
        @Nullable CoordinateKind positions,
        Map<String, String> art,
        List<String> taken) {
    public static final ImportOverrides NONE =
            new ImportOverrides(false, List.of(), List.of(), Map.of(), null, null, Map.of(), List.of());
}
