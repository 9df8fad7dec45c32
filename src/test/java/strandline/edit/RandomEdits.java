package strandline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.document.Edit;
import strandline.document.ItemEdit;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.PlayEdit;
import strandline.document.barriers.ChainEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceType;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.RiverEdit;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.style.CoverKind;

/** Edits of every kind, aimed so that most of them hit something. */
public final class RandomEdits {
    private final Dice dice;

    public RandomEdits(long seed) {
        dice = new Dice(seed);
    }

    private Point spot(MapDocument map) {
        if (map.land().isEmpty() || dice.chance(0.2))
            return map.sheet().bounds().grown(15).at(dice.next(), dice.next()).rounded();
        return dice.pick(map.land().largest().orElseThrow().shell().points());
    }

    private Point near(Point at, double reach) {
        return at.plus(dice.spread(reach), dice.spread(reach)).rounded();
    }

    private Line scribble(Point at) {
        return Line.of(
                IntStream.range(0, dice.roll(1, 7)).mapToObj(i -> near(at, 14)).toList());
    }

    /** A stroke on the coast or the heights. */
    public Edit stroke(MapDocument map) {
        Point at = spot(map);
        Line path = scribble(at);
        double radius = dice.between(1, 9);
        boolean exact = dice.chance(0.3);
        return dice.pick(List.of(
                new CoastGesture.AddLand(path, exact),
                new CoastGesture.CarveWater(path, exact),
                new CoastGesture.PaintLand(path, radius, exact),
                new CoastGesture.PaintWater(path, radius, exact),
                new CoastGesture.PushShore(at, near(at, 8), radius),
                new CoastGesture.SmoothShore(path, radius),
                new CoastGesture.RoughenShore(path, radius),
                new CoastGesture.RerollShore(path, dice.tag()),
                new CoastGesture.MovePoint(at, near(at, 4), exact ? null : radius),
                new CoastGesture.InsertPoint(near(at, 1)),
                new CoastGesture.DeletePoint(at),
                new HeightGesture.Raise(path, radius, 700),
                new HeightGesture.Lower(path, radius, 700),
                new HeightGesture.Ridge(path, radius, 900, exact),
                new HeightGesture.SmoothGround(path, radius),
                new HeightGesture.Flatten(path, radius, null)));
    }

    public Edit any(MapDocument map) {
        if (dice.chance(0.5)) return stroke(map);
        Point at = spot(map);
        List<Edit> edits = new ArrayList<>(List.of(
                new CoastGesture.RedrawShore(scribble(at), dice.chance(0.5)),
                new CoastGesture.LockArea(scribble(at)),
                new CoastGesture.SketchCoast(scribble(at)),
                new ChainEdit.AddChain(scribble(at), dice.between(0.3, 3), null, dice.chance(0.3)),
                new RiverEdit.AddRiver(scribble(at), null, dice.chance(0.3)),
                new CoastGesture.AddLake(scribble(at), false),
                new CoverEdit.LassoCover(CoverKind.CONIFER, scribble(at), false),
                new RealmEdit.LassoRealm(null, scribble(at), false, false),
                new RealmEdit.FillRealm(null, near(at, 8)),
                new PlaceEdit.AddRoad(scribble(at), dice.chance(0.3)),
                new PlayEdit.Explore(scribble(at), 20, false),
                new PlaceEdit.AddPlace(
                        dice.pick(List.of(PlaceType.values())), near(at, 6), null, null, dice.chance(0.3)),
                new CoverEdit.PaintCover(dice.pick(List.of(CoverKind.values())), scribble(at), 5, false),
                new RealmEdit.PaintRealm(null, scribble(at), 6, dice.chance(0.3), false),
                new LabelEdit.AddLabel("Note " + dice.roll(1, 99), at, null, null, dice.chance(0.5))));
        map.land().filter(face -> face.area() < 500).faces().stream()
                .skip(dice.roll(0, 9))
                .findFirst()
                .map(face -> face.interiorPoint().rounded())
                .ifPresent(islet -> edits.addAll(List.of(
                        new CoastGesture.DeleteShape(islet),
                        new CoastGesture.TransformShape(
                                islet,
                                near(Point.ZERO, 15),
                                dice.spread(180),
                                dice.between(0.5, 2),
                                dice.chance(0.5)))));
        for (LayerId layer : LayerId.values()) {
            if (map.layer(layer) instanceof ItemLayer<?> items && !items.items().isEmpty()) {
                String id = dice.pick(items.items()).id();
                edits.add(dice.pick(List.of(
                        new ItemEdit.Move(id, near(Point.ZERO, 8)),
                        new ItemEdit.Delete(id),
                        new ItemEdit.Reroll(id, null),
                        new ItemEdit.Release(id),
                        new ItemEdit.Describe(id, "Noted", dice.chance(0.5)),
                        new ItemEdit.Duplicate(id, new Point(6, 6)),
                        new LabelEdit.Rename(id, "Renamed"))));
            }
        }
        List<Handwork> handwork = Handwork.of(map, dice.pick(List.of(LayerId.values())));
        if (!handwork.isEmpty())
            edits.add(new ItemEdit.RemoveEdit(dice.pick(handwork).id()));
        return dice.pick(edits);
    }
}
