package strandline.io.project;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.draw.cover.CoverPainter;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Box;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.style.CoverKind;

/** Where a released project is drawn differently on purpose, because its release drew a fault there. */
final class CorrectedAreas {
    private CorrectedAreas() {}

    /** Copies those areas of the old picture into the new one, so that only the rest is compared. */
    static void copy(MapDocument map, BufferedImage then, BufferedImage now) {
        double scale = now.getWidth() / map.sheet().bounds().width();
        Graphics2D graphics = now.createGraphics();
        for (Box box : of(map)) {
            graphics.setClip(
                    (int) (box.minX() * scale),
                    (int) (box.minY() * scale),
                    (int) (box.width() * scale) + 2,
                    (int) (box.height() * scale) + 2);
            graphics.drawImage(then, 0, 0, null);
        }
        graphics.dispose();
    }

    private static List<Box> of(MapDocument map) {
        List<Footprint> names = LabelPainter.paint(map, Maps.SERVICES.typesetter()).stream()
                .map(name -> name.text().footprint(name.arc(), 1.5))
                .toList();
        List<Box> boxes = new ArrayList<>();
        // Roads were lost among trees and peaks.
        BoxIndex<CoverItem.Symbol> standing = new BoxIndex<>(
                map.landCover().all(CoverItem.Symbol.class).stream()
                        .filter(symbol ->
                                symbol.kind().isTree() || symbol.kind().isRelief())
                        .toList(),
                CoverItem.Symbol::bounds);
        along(map.places().all(PlaceItem.Road.class).stream().map(PlaceItem.Road::path), 0.8)
                .filter(box -> !standing.meeting(box).isEmpty())
                .forEach(boxes::add);
        // Names cut long gaps in roads.
        Stream<Line> lines = map.places().all(PlaceItem.Road.class).stream().map(PlaceItem.Road::path);
        boolean cleared = map.style().artOptions().clearance() > 0;
        if (cleared)
            lines = Stream.of(
                            lines,
                            map.rivers().all(WaterItem.River.class).stream().map(WaterItem.River::course),
                            map.land().rings().stream())
                    .flatMap(part -> part);
        along(lines, 0.6).filter(box -> meets(names, box)).forEach(boxes::add);
        if (!cleared) return boxes;
        // Names and small places took away woods and mountains.
        List<Footprint> places = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> !place.type().isLandmark())
                .map(PlaceItem.Place::ground)
                .toList();
        for (CoverItem.Symbol symbol : map.landCover().all(CoverItem.Symbol.class)) {
            Box reach = CoverPainter.reach(symbol);
            boolean mountain = symbol.kind() == CoverKind.MOUNTAIN;
            if ((mountain || symbol.kind().isTree() || symbol.kind().isRelief())
                    && (meets(names, symbol.bounds().grown(1)) || (mountain && meets(places, reach))))
                boxes.add(reach.grown(1));
        }
        // Trees hid roads.
        BoxIndex<Box> roads = new BoxIndex<>(
                along(map.places().all(PlaceItem.Road.class).stream().map(PlaceItem.Road::path), 0.6)
                        .toList(),
                box -> box);
        map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.kind().isTree()
                        && !roads.meeting(symbol.bounds()).isEmpty())
                .forEach(tree -> boxes.add(CoverPainter.reach(tree).grown(1)));
        // Borders ran over symbols and rivers, and looked like roads. Insets show all these too.
        along(map.realms().items().stream().flatMap(realm -> realm.claim().rings().stream()), 2)
                .filter(box -> map.land().contains(box.centre()))
                .forEach(boxes::add);
        map.furniture().items().stream()
                .filter(piece -> piece.inset() != null)
                .forEach(piece -> boxes.add(piece.bounds()));
        return boxes;
    }

    private static Stream<Box> along(Stream<Line> lines, double radius) {
        return lines.flatMap(line -> Curves.densified(line, radius).points().stream())
                .map(at -> Box.around(at, radius));
    }

    private static boolean meets(List<Footprint> footprints, Box box) {
        return footprints.stream().anyMatch(Footprint.of(box)::meets);
    }
}
