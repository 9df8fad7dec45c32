package strandline.style.text;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.style.LabelStyle;

/** Shaped lines, centred on one another, ready to be laid along any arc. Measures are millimetres. */
public final class TextBlock {
    public static final double MM_PER_POINT = 25.4 / 72;
    private static final double LEADING_EMS = 0.95;
    /** Symbols and other names may stand between letters this far apart. */
    private static final double OPEN_GAP_MM = 6;

    private static final double LEAST_OPENING_MM = 0.5;

    private final String text;
    private final List<ShapedLine> lines;
    private final LabelStyle lettering;
    private final double em;
    private final double width;

    TextBlock(String text, List<ShapedLine> lines, LabelStyle lettering) {
        this.text = text;
        this.lines = lines;
        this.lettering = lettering;
        em = lettering.size() * MM_PER_POINT;
        double widest = 0;
        for (ShapedLine line : lines) widest = Math.max(widest, line.width(lettering.spacing()));
        width = em * widest;
    }

    /** A line of text and the straight chord of its baseline, for formats that carry searchable text. */
    public record Baseline(String text, Point from, Point to) {}

    public String text() {
        return text;
    }

    public LabelStyle lettering() {
        return lettering;
    }

    public double em() {
        return em;
    }

    public double width() {
        return width;
    }

    /** From the top of the ink to its bottom. */
    public double height() {
        return lines.isEmpty()
                ? 0
                : em
                        * ((lines.size() - 1) * LEADING_EMS
                                + lines.get(lines.size() - 1).bottom()
                                - lines.get(0).top());
    }

    public List<String> warnings() {
        return lines.stream().flatMap(line -> line.warnings().stream()).toList();
    }

    /** How far a line's baseline lies above the arc, which runs through the middle of the ink. */
    private double lift(int line) {
        return height() / 2 + em * (lines.get(0).top() - line * LEADING_EMS);
    }

    public Path2D outline(Arc arc) {
        Path2D path = new Path2D.Float();
        for (int row = 0; row < lines.size(); row++) {
            ShapedLine line = lines.get(row);
            double start = -line.width(lettering.spacing()) / 2;
            for (ShapedLine.Cluster cluster : line.clusters()) {
                double along = em * (start + cluster.x() + cluster.advance() / 2) * stretch(arc, row);
                Point foot = arc.point(along, lift(row));
                AffineTransform place = AffineTransform.getTranslateInstance(foot.x(), foot.y());
                place.rotate(arc.heading(along));
                place.scale(em, em);
                place.translate(-cluster.advance() / 2, 0);
                path.append(cluster.outline().getPathIterator(place), false);
                start += line.gap(lettering.spacing());
            }
        }
        return path;
    }

    // A line above or below the arc runs on a longer or shorter circle, and must keep its letter spacing.
    private double stretch(Arc arc, int row) {
        return 1 / Math.max(0.3, 1 + Math.toRadians(arc.bend() / 100) * (lift(row) + 0.2 * em));
    }

    /** A box that surely holds the ink; cheap, because every redraw asks it of every label. */
    public Box bounds(Arc arc) {
        double half = width() / 2 * Math.max(stretch(arc, 0), stretch(arc, Math.max(0, lines.size() - 1)));
        double sag = Math.abs(Math.toRadians(arc.bend() / 100)) * half * half / 32;
        return Box.of(List.of(
                        arc.point(-half, 0),
                        arc.point(-half / 2, 0),
                        arc.at(),
                        arc.point(half / 2, 0),
                        arc.point(half, 0)))
                .grown(height() / 2 + 0.3 * em + sag);
    }

    /** One ring around all the text, however widely it is spaced. */
    public Line envelope(Arc arc, double margin) {
        int steps = 16;
        return Line.ring(IntStream.range(0, 2 * (steps + 1))
                .mapToObj(i -> {
                    int side = i <= steps ? 1 : -1;
                    return arc.point(
                            side * (width() + 2 * margin) * ((double) (i % (steps + 1)) / steps - 0.5),
                            side * (height() / 2 + margin));
                })
                .toList());
    }

    public Footprint footprint(Arc arc) {
        return footprint(arc, 0);
    }

    /** Quadrilaterals that cover the ink of each line, or of each letter if they stand far apart, with a margin. */
    public Footprint footprint(Arc arc, double margin) {
        return footprint(arc, margin, OPEN_GAP_MM);
    }

    /** As {@link #footprint}, with the gaps between letters filled however wide they are. */
    public Footprint solid(Arc arc, double margin) {
        return footprint(arc, margin, Double.POSITIVE_INFINITY);
    }

    private Footprint footprint(Arc arc, double margin, double openGap) {
        List<List<Point>> quads = new ArrayList<>();
        // Italics and flourishes overhang their advance a little.
        double overhang = margin + 0.06 * em;
        for (int row = 0; row < lines.size(); row++) {
            ShapedLine line = lines.get(row);
            double half = (em * line.width(lettering.spacing()) / 2 + overhang) * stretch(arc, row);
            double pad = margin + (arc.bend() == 0 ? 0.01 : 0.04) * em;
            double top = lift(row) - em * line.top() + pad;
            double bottom = lift(row) - em * line.bottom() - pad;
            if (line.gap(lettering.spacing()) * em > openGap) {
                double start = -line.width(lettering.spacing()) / 2;
                for (ShapedLine.Cluster letter : line.clusters()) {
                    double from = em * (start + letter.x()) * stretch(arc, row) - overhang - pad;
                    double to = from + em * letter.advance() + 2 * (overhang + pad);
                    quads.add(List.of(
                            arc.point(from, top), arc.point(to, top), arc.point(to, bottom), arc.point(from, bottom)));
                    start += lettering.spacing();
                }
                continue;
            }
            int pieces = (int) Scalars.clamp(
                    Math.ceil(half * Math.sqrt(Math.abs(Math.toRadians(arc.bend() / 100)) / (0.06 * em))), 1, 64);
            for (int k = 0; k < pieces; k++) {
                double from = Scalars.mix(-half, half, (double) k / pieces);
                double to = Scalars.mix(-half, half, (k + 1.0) / pieces);
                quads.add(List.of(
                        arc.point(from, top), arc.point(to, top), arc.point(to, bottom), arc.point(from, bottom)));
            }
        }
        return new Footprint(quads);
    }

    /** As {@link #footprint}, but close around each letter's own ink, for clearing the ground under them. */
    public Footprint letters(Arc arc, double margin) {
        List<List<Point>> quads = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            ShapedLine line = lines.get(row);
            double start = -line.width(lettering.spacing()) / 2;
            // Nothing could be drawn in a narrower gap.
            double gap = em * line.gap(lettering.spacing());
            double aside = gap < 2 * margin + LEAST_OPENING_MM ? Math.max(margin, gap / 2 + 0.1 * em) : margin;
            for (ShapedLine.Cluster letter : line.clusters()) {
                Rectangle2D ink = letter.outline().getBounds2D();
                boolean space = ink.isEmpty();
                double from = em * (start + letter.x() + (space ? 0 : ink.getMinX())) * stretch(arc, row) - aside;
                double to = from + em * (space ? letter.advance() : ink.getWidth()) * stretch(arc, row) + 2 * aside;
                double top = lift(row) - em * (space ? -0.4 : ink.getMinY()) + margin;
                double bottom = lift(row) - em * (space ? 0 : ink.getMaxY()) - margin;
                if (!space || gap < 2 * margin + LEAST_OPENING_MM)
                    quads.add(List.of(
                            arc.point(from, top), arc.point(to, top), arc.point(to, bottom), arc.point(from, bottom)));
                start += line.gap(lettering.spacing());
            }
        }
        return new Footprint(quads);
    }

    /**
     * Upright boxes that roughly cover the ink, for judging many positions quickly: one for each level, close-set line, or
     * else one for each letter. {@code filled} widens them over the gaps between spaced letters.
     */
    public List<Box> boxes(Arc arc, boolean filled) {
        List<Box> boxes = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            ShapedLine line = lines.get(row);
            double tall = em * (line.bottom() - line.top()) / 2;
            double middle = lift(row) - em * line.top() - tall;
            double gap = em * line.gap(lettering.spacing());
            double start = -line.width(lettering.spacing()) / 2;
            if (arc.angle() == 0 && arc.bend() == 0 && (filled || gap < LEAST_OPENING_MM)) {
                boxes.add(Box.around(arc.at().plus(0, -middle), -em * start, tall));
                continue;
            }
            for (ShapedLine.Cluster letter : line.clusters()) {
                double along = em * (start + letter.x() + letter.advance() / 2) * stretch(arc, row);
                double wide = (em * letter.advance() + (filled ? gap : 0)) / 2;
                double turned = Math.min(1, Math.abs(arc.angle() + arc.bend() * along / 100) / 90);
                boxes.add(Box.around(
                        arc.point(along, middle), Scalars.mix(wide, tall, turned), Scalars.mix(tall, wide, turned)));
                start += line.gap(lettering.spacing());
            }
        }
        return boxes;
    }

    /** The lines as they were typed, whatever their case on the map. */
    public List<Baseline> baselines(Arc arc) {
        List<String> typed = text.lines().toList();
        List<Baseline> baselines = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            double half = em * lines.get(row).width(lettering.spacing()) / 2;
            baselines.add(new Baseline(
                    typed.get(row).replaceAll("\\p{Cc}", " ").strip(),
                    arc.point(-half, lift(row)),
                    arc.point(half, lift(row))));
        }
        return baselines;
    }
}
