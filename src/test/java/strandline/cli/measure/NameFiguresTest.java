package strandline.cli.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.Sheet;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.style.CoverKind;
import strandline.style.LabelRole;

class NameFiguresTest {
    private static final ItemId TOWN = new ItemId("place-1");
    private static final MapDocument BARE = bare();

    private static MapDocument bare() {
        MapDocument map =
                Maps.apply(Maps.blank(Sheet.A3), new CoastGesture.AddLand(new Box(100, 80, 260, 180).outline(), true));
        for (LayerId layer : LayerId.values())
            if (layer != LayerId.COASTLINE && layer != LayerId.ELEVATION) map = map.withItems(layer, List.of());
        return map.with(PlaceItem.Place.of(TOWN, PlaceType.VILLAGE, new Point(180, 130), map.world()));
    }

    /** With the village's name this far below it. */
    private static MapDocument named(double below) {
        return BARE.with(Label.unplaced(TOWN, LabelRole.VILLAGE, "Mmmmmm")
                .placed(Arc.level(new Point(180, 130 + below)), 10, 0));
    }

    private static List<String> faults(MapDocument map) {
        return new NameFigures(Maps.SERVICES)
                .add(map).stream()
                        .filter(line -> !line.startsWith("names erase"))
                        .toList();
    }

    @Test
    void aNameCloseToItsVillageHasNoFault() {
        assertThat(faults(named(4.5))).isEmpty();
    }

    @Test
    void aNameIsAstrayIfItIsFarOrBesideARivalOrAcrossARiver() {
        assertThat(faults(named(8))).singleElement().asString().contains("180,130", "mm from its town");
        assertThat(faults(named(4.5)
                        .with(PlaceItem.Place.of(
                                new ItemId("place-2"), PlaceType.VILLAGE, new Point(180, 139.5), BARE.world()))))
                .anyMatch(fault -> fault.contains("could belong to"));
        assertThat(faults(named(4.5)
                        .with(new WaterItem.River(
                                new ItemId("river-1"), Maps.line(160, 132, 200, 132), 0.9, 0.9, true))))
                .anyMatch(fault -> fault.contains("across a river"));
    }

    @Test
    void aNameAlongARoadCutsItAndOneBesideItIsCrowded() {
        DoubleFunction<MapDocument> roadAt = y -> named(4.5)
                .with(new PlaceItem.Road(new ItemId("road-1"), Maps.line(160, y, 200, y), false, null, null, true));
        assertThat(faults(roadAt.apply(134.8))).anyMatch(fault -> fault.matches(".*cuts 1\\d\\.\\d mm from a road"));
        double foot = LabelPainter.paint(named(4.5), Maps.SERVICES.typesetter())
                .get(0)
                .outline()
                .get()
                .getBounds2D()
                .getMaxY();
        assertThat(faults(roadAt.apply(foot + 0.47))).singleElement().asString().contains("other ink");
    }

    @Test
    void aTreeUnderANameIsHalfTheInkOfTwo() {
        NameFigures figures = new NameFigures(Maps.SERVICES);
        figures.add(named(4.5)
                .withAll(Stream.of(180, 220)
                        .map(x -> new CoverItem.Symbol(
                                new ItemId("tree-" + x), CoverKind.BROADLEAF, new Point(x, 136), 2.3, null, false))
                        .toList()));
        assertThat(figures.report().get("ink of woods and peaks erased, %")).isBetween(35.0, 65.0);
    }
}
