package strandline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.ChainEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverEdit;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.PlayEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceType;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.RiverEdit;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.style.CoverKind;

/** Edits of every kind, aimed so that most of them hit something. */
public final class RandomEdits {
    private final SeededRandom random;

    public RandomEdits(long seed) {
        random = new SeededRandom(seed);
    }

    private Point spot(MapDocument map) {
        if (map.land().isEmpty() || random.chance(0.2))
            return map.sheet()
                    .bounds()
                    .grown(15)
                    .at(random.next(), random.next())
                    .rounded();
        return random.pick(map.land().largest().orElseThrow().shell().points());
    }

    private Point near(Point at, double reach) {
        return at.plus(random.spread(reach), random.spread(reach)).rounded();
    }

    private Line scribble(Point at) {
        return Line.of(IntStream.range(0, random.roll(1, 7))
                .mapToObj(i -> near(at, 14))
                .toList());
    }

    /** A stroke on the coast or the heights. */
    public Edit stroke(MapDocument map) {
        Point at = spot(map);
        Line path = scribble(at);
        double radius = random.between(1, 9);
        boolean exact = random.chance(0.3);
        return random.pick(List.of(
                new CoastGesture.AddLand(path, exact),
                new CoastGesture.CarveWater(path, exact),
                new CoastGesture.PaintLand(path, radius, exact),
                new CoastGesture.PaintWater(path, radius, exact),
                new CoastGesture.PushShore(at, near(at, 8), radius),
                new CoastGesture.SmoothShore(path, radius),
                new CoastGesture.RoughenShore(path, radius),
                new CoastGesture.RerollShore(path, random.tag()),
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
        if (random.chance(0.5)) return stroke(map);
        Point at = spot(map);
        List<Edit> edits = new ArrayList<>(List.of(
                new CoastGesture.RedrawShore(scribble(at), random.chance(0.5)),
                new CoastGesture.LockArea(scribble(at)),
                new CoastGesture.SketchCoast(scribble(at)),
                new ChainEdit.AddChain(scribble(at), random.between(0.3, 3), null, random.chance(0.3)),
                new RiverEdit.AddRiver(scribble(at), null, random.chance(0.3)),
                new CoastGesture.AddLake(scribble(at), false),
                new CoverEdit.LassoCover(CoverKind.CONIFER, scribble(at), false),
                new RealmEdit.LassoRealm(null, scribble(at), false, false),
                new RealmEdit.FillRealm(null, near(at, 8)),
                new PlaceEdit.AddRoad(scribble(at), random.chance(0.3)),
                new PlayEdit.Explore(scribble(at), 20, false),
                new PlaceEdit.AddPlace(
                        random.pick(List.of(PlaceType.values())), near(at, 6), null, null, random.chance(0.3)),
                new CoverEdit.PaintCover(random.pick(List.of(CoverKind.values())), scribble(at), 5, false),
                new RealmEdit.PaintRealm(null, scribble(at), 6, random.chance(0.3), false),
                new LabelEdit.AddLabel("Note " + random.roll(1, 99), at, null, null, random.chance(0.5))));
        map.land().filter(face -> face.area() < 500).faces().stream()
                .skip(random.roll(0, 9))
                .findFirst()
                .map(face -> face.interiorPoint().rounded())
                .ifPresent(islet -> edits.addAll(List.of(
                        new CoastGesture.DeleteShape(islet),
                        new CoastGesture.TransformShape(
                                islet,
                                near(Point.ZERO, 15),
                                random.spread(180),
                                random.between(0.5, 2),
                                random.chance(0.5)))));
        for (LayerId layer : LayerId.values()) {
            if (map.layer(layer) instanceof ItemLayer<?> items && !items.items().isEmpty()) {
                ItemId id = random.pick(items.items()).id();
                edits.add(random.pick(List.of(
                        new ItemEdit.Move(id, near(Point.ZERO, 8)),
                        new ItemEdit.Delete(id),
                        new ItemEdit.Reroll(id, null),
                        new ItemEdit.Release(id),
                        new ItemEdit.Describe(id, "Noted", random.chance(0.5)),
                        new ItemEdit.Duplicate(id, new Point(6, 6)),
                        new LabelEdit.Rename(id, "Renamed"))));
            }
        }
        List<ListedEdit> handwork = ListedEdit.of(map, random.pick(List.of(LayerId.values())));
        if (!handwork.isEmpty())
            edits.add(new ItemEdit.RemoveEdit(random.pick(handwork).id()));
        return random.pick(edits);
    }
}
