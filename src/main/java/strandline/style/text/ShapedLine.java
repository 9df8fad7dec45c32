package strandline.style.text;

import java.awt.Shape;
import java.util.List;

/**
 * One line of text as glyphs in visual order, measured in ems from the left end of the baseline, y down.
 *
 * @param joined whether the script joins its letters, which must then not be spaced
 * @param problems what had to be substituted
 */
record ShapedLine(
        String text,
        List<Cluster> clusters,
        double width,
        double top,
        double bottom,
        boolean joined,
        List<FontProblem> problems) {
    List<String> warnings() {
        return problems.stream()
                .map(problem -> "In “" + text + "”, " + problem.detail() + ".")
                .toList();
    }

    /** A letter with its marks. The outline is relative to the cluster's own origin. */
    record Cluster(Shape outline, double x, double advance) {}

    double width(double spacing) {
        return width + gap(spacing) * Math.max(0, clusters.size() - 1);
    }

    double gap(double spacing) {
        return joined ? 0 : spacing;
    }
}
