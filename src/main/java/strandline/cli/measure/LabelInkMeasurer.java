package strandline.cli.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Parallel;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;

/** Measures from pixels which labels overlap, and which have other dark ink close to their letters. Halos are left out, since a glow only veils ink. */
final class LabelInkMeasurer {
    private static final double NEAR_MM = 0.6;
    private static final double PIXELS_PER_MM = 300 / 25.4;
    /** Out of 255, in luma. */
    private static final int DARK = 110;
    /** Less than this, in square millimetres, is a speck. */
    private static final double LEAST_INK_MM2 = 0.03;

    private static final List<LayerId> LINES =
            List.of(LayerId.COASTLINE, LayerId.ELEVATION, LayerId.RIVERS, LayerId.REALMS);

    private LabelInkMeasurer() {}

    static List<Mark.Text> names(Drawing drawing) {
        return drawing.groups().stream()
                .filter(group -> group.name().equals(LayerId.LABELS.keyword()))
                .flatMap(group -> group.marks().stream())
                .filter(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .toList();
    }

    /** The names that have other dark ink close to their letters. */
    static List<NameFault> crowded(MapDocument map, Drawing drawing) {
        List<Mark.Text> names = names(drawing);
        List<Drawing.Group> ground = drawing.groups().stream()
                .filter(group -> !group.name().equals(LayerId.LABELS.keyword()))
                .toList();
        List<Drawing.Group> withoutLines = ground.stream()
                .filter(group ->
                        LINES.stream().noneMatch(layer -> layer.keyword().equals(group.name())))
                .map(group -> new Drawing.Group(
                        group.name(),
                        group.clip(),
                        group.marks().stream()
                                .filter(mark -> map.places()
                                        .find(drawing.owners().getOrDefault(mark, ItemId.NONE), PlaceItem.Road.class)
                                        .isEmpty())
                                .toList()))
                .toList();
        List<Boolean> crowded =
                Parallel.map(names, name -> isCrowded(name, names, isInSpacedCapitals(name) ? withoutLines : ground));
        return IntStream.range(0, names.size())
                .filter(crowded::get)
                .mapToObj(names::get)
                .map(name -> new NameFault(name.text().text(), name.arc().at(), "has other ink within 0.6 mm"))
                .toList();
    }

    /** A line may pass between such letters. */
    private static boolean isInSpacedCapitals(Mark.Text name) {
        return name.text().lettering().capitals()
                && name.text().lettering().spacing() * name.text().em() >= NEAR_MM;
    }

    private static boolean isCrowded(Mark.Text name, List<Mark.Text> names, List<Drawing.Group> ground) {
        Box box = name.bounds().grown(1);
        PixelWindow view =
                PixelWindow.of(box, (int) (box.width() * PIXELS_PER_MM), (int) (box.height() * PIXELS_PER_MM));
        List<Drawing.Group> others = new ArrayList<>(ground);
        others.add(new Drawing.Group(
                "", null, names.stream().filter(other -> !other.equals(name)).toList()));
        int[] rest = Rasteriser.pixels(Rasteriser.paint(new Drawing(box, others, List.of()), view));
        int[] own = alone(name, view);
        boolean[] letters = new boolean[own.length];
        for (int i = 0; i < own.length; i++) letters[i] = own[i] >>> 24 > 127;
        Grid distance =
                DistanceField.toNodes(letters, new Lattice(0, 0, 1 / PIXELS_PER_MM, view.width(), view.height()));
        return IntStream.range(0, rest.length)
                        .filter(i -> distance.get(i) <= NEAR_MM && isDark(rest[i]))
                        .count()
                > LEAST_INK_MM2 * PIXELS_PER_MM * PIXELS_PER_MM;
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

    static boolean isDark(int argb) {
        return 0.299 * (argb >> 16 & 255) + 0.587 * (argb >> 8 & 255) + 0.114 * (argb & 255) < DARK;
    }
}
