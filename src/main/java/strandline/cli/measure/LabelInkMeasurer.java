package strandline.cli.measure;

import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Parallel;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.draw.Drawing;
import strandline.draw.DrawingBuilder;
import strandline.draw.Mark;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.style.Colour;

/** Measures from pixels which labels overlap, and which have other dark ink close to their letters. Halos are left out, since a glow only veils ink. */
final class LabelInkMeasurer {
    private static final double NEAR_MM = 0.6;
    private static final double PIXELS_PER_MM = 300 / 25.4;
    /** Out of 255, in luma. */
    private static final int DARK = 110;
    /** Less than this, in square millimetres, is a speck. */
    private static final double LEAST_INK_MM2 = 0.03;

    private LabelInkMeasurer() {}

    /** For each label, whether it is crowded. */
    static List<Boolean> crowded(MapDocument map, DrawingBuilder drawingBuilder) {
        Drawing drawing = drawingBuilder.draw(map);
        String lettering = LayerId.LABELS.keyword();
        List<Mark> names = drawing.groups().stream()
                .filter(group -> group.name().equals(lettering))
                .flatMap(group -> group.marks().stream())
                .filter(Mark.Text.class::isInstance)
                .toList();
        return Parallel.map(names, name -> {
            Box box = name.bounds().grown(1);
            PixelWindow view =
                    PixelWindow.of(box, (int) (box.width() * PIXELS_PER_MM), (int) (box.height() * PIXELS_PER_MM));
            Drawing.Group others = new Drawing.Group(
                    lettering,
                    null,
                    names.stream().filter(other -> !other.equals(name)).toList());
            int[] rest = Rasteriser.pixels(Rasteriser.paint(
                    new Drawing(
                            box,
                            drawing.groups().stream()
                                    .map(group -> group.name().equals(lettering) ? others : group)
                                    .toList(),
                            List.of()),
                    view));
            int[] own = alone(name, view);
            boolean[] letters = new boolean[own.length];
            for (int i = 0; i < own.length; i++) letters[i] = own[i] >>> 24 > 127;
            Grid distance =
                    DistanceField.toNodes(letters, new Lattice(0, 0, 1 / PIXELS_PER_MM, view.width(), view.height()));
            return IntStream.range(0, rest.length)
                            .filter(i -> distance.get(i) <= NEAR_MM && luma(new Colour(rest[i])) < DARK)
                            .count()
                    > LEAST_INK_MM2 * PIXELS_PER_MM * PIXELS_PER_MM;
        });
    }

    /** How many pairs of labels ink the same pixel at 300 dpi. */
    static long overlapping(List<Mark.Text> names) {
        return IntStream.range(0, names.size())
                .mapToLong(i -> names.subList(0, i).stream()
                        .filter(other -> touch(names.get(i), other))
                        .count())
                .sum();
    }

    private static boolean touch(Mark one, Mark other) {
        Box box = one.bounds().intersection(other.bounds());
        if (box.isEmpty()) return false;
        PixelWindow view = PixelWindow.of(
                box.grown(0.5), (int) ((box.width() + 1) * PIXELS_PER_MM), (int) ((box.height() + 1) * PIXELS_PER_MM));
        int[] first = alone(one, view);
        int[] second = alone(other, view);
        return IntStream.range(0, first.length).anyMatch(i -> first[i] != 0 && second[i] != 0);
    }

    private static int[] alone(Mark name, PixelWindow view) {
        return Rasteriser.pixels(Rasteriser.paint(
                new Drawing(view.bounds(), List.of(new Drawing.Group("", null, List.of(name))), List.of()), view));
    }

    private static double luma(Colour colour) {
        return 0.299 * colour.red() + 0.587 * colour.green() + 0.114 * colour.blue();
    }
}
