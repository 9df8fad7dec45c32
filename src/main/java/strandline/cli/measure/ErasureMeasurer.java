package strandline.cli.measure;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import strandline.document.Feature;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.furniture.FurniturePiece;
import strandline.draw.Drawing;
import strandline.draw.DrawingBuilder;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.Colour;

/** Measures what names erase, by comparing the pixels of a map with its labels shown and hidden. The letters themselves count as erasing. */
final class ErasureMeasurer {
    private static final double PIXELS_PER_MM = 200 / 25.4;
    private static final double LONG_GAP_MM = 2.5;
    private static final double STEP_MM = 0.1;
    private static final double DASH_SPACE_MM = 0.8;
    /** Out of 255. Two colours differ if any channel does by more than this. */
    private static final int DIFFERENT = 40;
    /** A line has resumed once this much of it is seen. */
    private static final double RESUMED_MM = 0.25;

    private static final Colour WHITE = new Colour(0xffffffff);

    private final Drawing shown;
    private final Drawing hidden;
    private final List<Mark.Text> names;
    private final List<Box> cartouches;
    private final PixelWindow view;

    ErasureMeasurer(MapDocument map, DrawingBuilder drawingBuilder) {
        // Grass, reeds and dunes are neither woods nor peaks.
        MapDocument wooded = map.withItems(
                LayerId.LAND_COVER,
                map.landCover().items().stream()
                        .filter(item -> !(item instanceof CoverItem.Symbol symbol)
                                || symbol.kind().isTree()
                                || symbol.kind().isRelief())
                        .toList());
        shown = drawingBuilder.draw(wooded);
        hidden = drawingBuilder.draw(wooded.withHidden(Set.of(LayerId.LABELS)));
        names = LabelInkMeasurer.names(shown);
        cartouches = map.furniture().items().stream()
                .filter(piece -> piece.kind() == FurniturePiece.Kind.CARTOUCHE)
                .map(FurniturePiece::bounds)
                .toList();
        Box sheet = map.sheet().bounds();
        view = PixelWindow.of(sheet, (int) (sheet.width() * PIXELS_PER_MM), (int) (sheet.height() * PIXELS_PER_MM));
    }

    /** The dark ink of woods and peaks in square millimetres, without names or with them. */
    double coverInk(boolean named) {
        return Arrays.stream(pixels(named ? shown : hidden, LayerId.LAND_COVER))
                        .filter(LabelInkMeasurer::isDark)
                        .count()
                / (PIXELS_PER_MM * PIXELS_PER_MM);
    }

    /** The long gaps in the exported roads and rivers. */
    List<NameFault> gaps(List<Feature> features) {
        List<NameFault> gaps = new ArrayList<>();
        for (LayerId layer : List.of(LayerId.RIVERS, LayerId.PLACES)) {
            int[] with = pixels(shown, layer);
            int[] without = pixels(hidden, layer);
            for (Feature feature : features) {
                if (feature.layer() != layer
                        || !Set.of("road", "river").contains(feature.kind())
                        || !(feature.shape() instanceof ItemShape.Course course)) continue;
                for (Line gap : gaps(new MeasuredLine(course.line()), with, without)) {
                    Point at = new MeasuredLine(gap).at(gap.length() / 2);
                    // A line under the title is hidden by its cartouche anyway.
                    if (cartouches.stream().anyMatch(box -> box.contains(at))) continue;
                    // Roads that share their way share its gaps.
                    if (gaps.stream().noneMatch(other -> other.at().distance(at) < 1))
                        gaps.add(new NameFault(
                                nearestName(at),
                                at,
                                String.format(Locale.ROOT, "cuts %.1f mm from a %s", gap.length(), feature.kind())));
                }
            }
        }
        return gaps;
    }

    /** A gap runs from ink to ink, as a reader sees it, so it includes the spaces beside a road's lost dashes. */
    private List<Line> gaps(MeasuredLine line, int[] with, int[] without) {
        List<Line> gaps = new ArrayList<>();
        double lastSeen = 0;
        double from = -1;
        double to = -1;
        double seen = 0;
        for (double along = 0; along < line.length(); along += STEP_MM) {
            int i = pixelAt(line.at(along));
            if (i < 0 || !differ(without[i], WHITE.argb())) continue;
            if (differ(with[i], without[i])) {
                if (from < 0) from = Math.max(lastSeen, along - DASH_SPACE_MM);
                to = along;
                seen = 0;
                continue;
            }
            if (seen == 0) to = Math.min(along, to + DASH_SPACE_MM);
            lastSeen = along;
            seen += STEP_MM;
            if (seen >= RESUMED_MM) {
                if (from >= 0 && to - from > LONG_GAP_MM) gaps.add(line.slice(from, to));
                from = -1;
            }
        }
        if (from >= 0 && to - from > LONG_GAP_MM) gaps.add(line.slice(from, to));
        return gaps;
    }

    /** The index of a point's pixel, or -1 off the sheet. */
    private int pixelAt(Point at) {
        int column = (int) Math.floor(at.x() * view.pixelsPerMmX());
        int row = (int) Math.floor(at.y() * view.pixelsPerMmY());
        return column < 0 || row < 0 || column >= view.width() || row >= view.height()
                ? -1
                : row * view.width() + column;
    }

    private String nearestName(Point at) {
        return names.stream()
                .min(Comparator.comparingDouble(name ->
                        new ItemShape.Area(name.text().footprint(name.arc()).region()).gapTo(at)))
                .map(name -> name.text().text())
                .orElse("");
    }

    private static boolean differ(int one, int other) {
        for (int shift = 0; shift < 24; shift += 8)
            if (Math.abs((one >> shift & 255) - (other >> shift & 255)) > DIFFERENT) return true;
        return false;
    }

    /** One layer on white, under all that is drawn for the labels. Their letters are white too. */
    private int[] pixels(Drawing drawing, LayerId layer) {
        List<Drawing.Group> groups = new ArrayList<>(List.of(new Drawing.Group(
                "",
                null,
                List.of(Mark.Fill.of(
                        new Path2D.Double(Java2dPaths.rectangle(drawing.sheet().grown(1))), WHITE)))));
        for (Drawing.Group group : drawing.groups()) {
            if (group.name().equals(layer.keyword())) groups.add(group);
            if (group.name().equals(LayerId.LABELS.keyword()))
                groups.add(new Drawing.Group(
                        "",
                        null,
                        group.marks().stream()
                                .map(mark -> mark instanceof Mark.Text text
                                        ? Mark.Fill.of(text.outline().get(), WHITE)
                                        : mark)
                                .toList()));
        }
        return Rasteriser.pixels(Rasteriser.paint(new Drawing(drawing.sheet(), groups, List.of()), view));
    }
}
