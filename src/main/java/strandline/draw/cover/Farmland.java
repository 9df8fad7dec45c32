package strandline.draw.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Scope;
import strandline.document.cover.Cover;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Fields;
import strandline.draw.art.Nib;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Dice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.style.CoverKind;

/** Fields on the open, level ground around each settlement. Any stroke of cover, the eraser's too, keeps them off. */
final class Farmland {
    /** On A3: how far a capital's fields reach. A smaller place's go with the root of its symbol's width. */
    private static final double REACH_MM = 13.5;

    private static final double PARCEL_MM = 2.9;
    private static final double LONGEST_SUBURB_MM = 12;

    private Farmland() {}

    static List<Mark> paint(Scene scene, Clearings clearings, Chains chains) {
        MapDocument map = scene.map();
        List<Mark> marks = new ArrayList<>();
        if (!scene.style().manner().fields()
                || !scene.style().look(CoverKind.FIELD).drawn()
                || !map.shows(LayerId.PLACES)) return marks;
        double unit = scene.detail();
        Box area = scene.area().grown(2.2 * PARCEL_MM * unit);
        List<Site.Place> towns = map.places().all(Site.Place.class).stream()
                .filter(place -> place.type().isSettlement()
                        && area.grown(2 * reach(place, scene)).contains(place.at()))
                .toList();
        if (towns.isEmpty()) return marks;
        BoxIndex<Cover.Symbol> wild = new BoxIndex<>(
                map.landCover().all(Cover.Symbol.class).stream()
                        .filter(symbol -> symbol.kind() != CoverKind.GRASS
                                && area.grown(10 * unit).contains(symbol.at()))
                        .toList(),
                symbol -> symbol.kind().isTree() || symbol.kind().isRelief()
                        ? symbol.bounds()
                        : symbol.bounds().grown(2 * unit));
        List<Region> strokes = map.landCover().all(Cover.Sowing.class).stream()
                .filter(stroke -> stroke.bounds().meets(area))
                .map(Cover.Sowing::area)
                .toList();
        for (Site.Place town : towns) {
            Dice dice = Dice.of(town.id()).keyed("fields");
            double turn = dice.sign() * dice.between(0.2, 0.7);
            double reach = reach(town, scene);
            int columns = 2 * (int) Math.max(5, reach / (PARCEL_MM * unit)) + 1;
            int rows = columns + 2 + 2 * ((columns - 11) / 4);
            Noise patches = dice.noise("patches");
            Map<Integer, Point> parcels = new TreeMap<>();
            for (int i = 0; i < columns * rows; i++) {
                Point offset = new Point(
                                Math.floorDiv(i, rows) - (columns - 1) / 2.0 + 0.4 * (i % rows % 2),
                                0.71 * (i % rows - (rows - 1) / 2.0))
                        .times(PARCEL_MM * unit)
                        .turned(turn);
                Point at = town.at().plus(offset);
                Box parcel = Box.around(at, 0.33 * PARCEL_MM * unit);
                boolean open = area.contains(at)
                        && offset.length() < reach * (0.68 + 0.32 * Math.tanh(2.5 * patches.at(offset, 13 * unit)))
                        && scene.shore().at(at) > 0.75 * PARCEL_MM * unit
                        && wild.meeting(parcel).isEmpty()
                        && !clearings.takes(parcel)
                        && !scene.meetsText(parcel.grown(0.25 * PARCEL_MM * unit))
                        && !chains.covers(at)
                        && strokes.stream().noneMatch(stroke -> stroke.contains(at))
                        && towns.stream()
                                .noneMatch(other -> other.at().distance(at) < offset.length() + 2 * unit
                                        && !other.equals(town)
                                        && other.at().distance(at) < reach);
                if (open) parcels.put(i, at);
            }
            parcels.forEach((i, at) -> {
                // A field alone would look like a stamp.
                if (Stream.of(-rows - 1, -rows, 1 - rows, -1, 1, rows - 1, rows, rows + 1)
                                .filter(step -> parcels.containsKey(i + step))
                                .count()
                        > 1)
                    Fields.parcel(
                            new Nib(
                                    marks,
                                    at,
                                    PARCEL_MM * unit,
                                    scene.style().symbols().ink().scaled(unit),
                                    dice.keyed(i)),
                            turn,
                            scene.style().look(CoverKind.FIELD).fill());
            });
        }
        return marks;
    }

    /** From close by, fields fill more of the paper, and begin beyond a town's suburbs. */
    private static double reach(Site.Place town, Scene scene) {
        double usual = REACH_MM * scene.detail() * Math.sqrt(town.type().usualWidth() / PlaceType.CAPITAL.usualWidth());
        return Scope.of(scene.map()).isClose()
                ? 1.35 * usual
                        + Math.min(
                                LONGEST_SUBURB_MM * scene.detail(),
                                0.6 * Math.max(0, town.size() - town.type().usualWidth() * scene.detail()))
                : usual;
    }
}
