package strandline.draw;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.style.Colour;

/** Reads what a map's drawing holds, from its marks and its pixels. */
public final class Drawn {
    private static final int PIXELS_PER_MM = 2;

    private Drawn() {}

    /** The marks of one layer that meet a box, from the bottom up. */
    public static List<Mark> marks(MapDocument map, LayerId layer, Box box) {
        return Maps.SERVICES.drawingBuilder().draw(map, box).groups().stream()
                .filter(group -> group.name().equals(layer.keyword()))
                .flatMap(group -> group.marks().stream())
                .filter(mark -> mark.bounds().meets(box))
                .toList();
    }

    public static List<Mark.Fill> fills(List<Mark> marks) {
        return marks.stream()
                .filter(Mark.Fill.class::isInstance)
                .map(Mark.Fill.class::cast)
                .toList();
    }

    public static List<Mark.Fill> fills(List<Mark> marks, Colour colour) {
        return fills(marks).stream()
                .filter(fill -> fill.colour().equals(colour))
                .toList();
    }

    public static List<Mark.Stroke> strokes(List<Mark> marks) {
        return marks.stream()
                .filter(Mark.Stroke.class::isInstance)
                .map(Mark.Stroke.class::cast)
                .toList();
    }

    /** The colours of the fills that cover a point, from the bottom up. */
    public static List<Colour> fillsAt(List<Mark> marks, Point at) {
        return fills(marks).stream()
                .filter(fill -> fill.path().contains(at.x(), at.y()))
                .map(Mark.Fill::colour)
                .toList();
    }

    /** The colour of the top fill at a point, or none. */
    public static Colour topFillAt(List<Mark> marks, Point at) {
        return fillsAt(marks, at).stream().reduce(Colour.NONE, (under, over) -> over);
    }

    /** Where each separate line, dash or dot of a path starts. */
    public static List<Point> starts(Path2D path) {
        List<Point> starts = new ArrayList<>();
        double[] xy = new double[6];
        for (PathIterator step = path.getPathIterator(null); !step.isDone(); step.next())
            if (step.currentSegment(xy) == PathIterator.SEG_MOVETO) starts.add(new Point(xy[0], xy[1]));
        return starts;
    }

    public static Box bounds(List<? extends Mark> marks) {
        return marks.stream().map(Mark::bounds).reduce(Box.EMPTY, Box::union);
    }

    /** Row by row, at two pixels to the millimetre. */
    public static int[] pixels(MapDocument map, Box box) {
        return Rasteriser.pixels(Rasteriser.paint(Maps.SERVICES.drawingBuilder().draw(map, box), window(box)));
    }

    /** The finished picture's colour at a point. */
    public static int colourAt(MapDocument map, Point at) {
        Box box = Box.around(at, 0.05);
        return Rasteriser.pixels(
                Rasteriser.paint(Maps.SERVICES.drawingBuilder().draw(map, box), PixelWindow.of(box, 1, 1)))[0];
    }

    /** The middle of each pixel in a box that two maps colour visibly differently. */
    public static List<Point> changes(MapDocument one, MapDocument other, Box box) {
        return changes(pixels(one, box), pixels(other, box), box);
    }

    static List<Point> changes(int[] one, int[] other, Box box) {
        PixelWindow window = window(box);
        return IntStream.range(0, one.length)
                .filter(i -> Maps.difference(one[i], other[i]) > 3)
                .mapToObj(i ->
                        new Point(window.x(i % window.width() + 0.5), window.y(Math.floorDiv(i, window.width()) + 0.5)))
                .toList();
    }

    private static PixelWindow window(Box box) {
        return PixelWindow.of(box, (int) (PIXELS_PER_MM * box.width()), (int) (PIXELS_PER_MM * box.height()));
    }
}
