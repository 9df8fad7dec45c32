package strandline.document.rivers;

import java.util.List;
import java.util.stream.IntStream;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.geometry.shapes.Line;

/** How a course lies on the heights. */
public final class RiverProfile {
    private RiverProfile() {}

    /** The height of the water's surface at each point: the ground's, except where the river has cut through a rise. */
    public static double[] of(Line course, MapDocument map) {
        double[] levels = groundUnder(course, map);
        for (int i = 1; i < levels.length; i++) levels[i] = Math.min(levels[i], levels[i - 1]);
        return levels;
    }

    /** The deepest that a river has to cut, in metres, to avoid climbing. */
    public static double deepestCut(Line course, MapDocument map) {
        double[] ground = groundUnder(course, map);
        double[] water = of(course, map);
        return IntStream.range(0, ground.length)
                .mapToDouble(i -> ground[i] - water[i])
                .max()
                .orElse(0);
    }

    /** The valley floor within a cell of each point, or the surface of a tarn. */
    public static double[] groundUnder(Line course, MapDocument map) {
        HeightField heights = map.elevation().heights();
        double cell = heights.lattice().cell();
        List<WaterItem.Tarn> tarns = map.rivers().all(WaterItem.Tarn.class).stream()
                .filter(tarn -> tarn.bounds().meets(course.bounds().grown(2 * cell)))
                .toList();
        return course.points().stream()
                .mapToDouble(point -> IntStream.range(0, 9)
                        .mapToObj(i -> point.plus(cell * (i % 3 - 1), cell * Math.floorDiv(i - 3, 3)))
                        .mapToDouble(node -> {
                            double ground = heights.at(node);
                            return tarns.stream()
                                    .filter(tarn -> tarn.level() > ground
                                            && tarn.bounds().grown(2 * cell).contains(node)
                                            && tarn.water().contains(node))
                                    .mapToDouble(WaterItem.Tarn::level)
                                    .findFirst()
                                    .orElse(ground);
                        })
                        .filter(height -> height > 0)
                        .min()
                        .orElse(0))
                .toArray();
    }
}
