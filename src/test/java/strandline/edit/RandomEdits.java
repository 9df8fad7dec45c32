package strandline.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.ChainEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverEdit;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.edits.PlayEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.places.RoadKind;
import strandline.document.places.TravelMode;
import strandline.document.places.TravelTerrain;
import strandline.document.project.Project;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.RiverEdit;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.LabelRole;

/** Edits of every op, aimed so that most of them hit something. {@code RandomEditsTest} fails if an op is missing here. */
public final class RandomEdits {
    private final SeededRandom random;
    private final RandomChanges changes;
    private final Deque<String> turns = new ArrayDeque<>();

    public RandomEdits(long seed) {
        random = new SeededRandom(seed);
        changes = new RandomChanges(seed);
    }

    /** A stroke on the coast or the heights. */
    public Edit stroke(MapDocument map) {
        return random.pick(strokes(map));
    }

    /** An edit that a tool makes on one map. */
    public Edit any(MapDocument map) {
        return random.chance(0.5) ? stroke(map) : random.pick(otherHandEdits(map));
    }

    /** Any op at all. Each comes up once, in a random order, before any comes again. */
    public Edit next(Project project) {
        Map<String, List<Edit>> byOp =
                all(project).stream().collect(Collectors.groupingBy(Edit::op, TreeMap::new, Collectors.toList()));
        if (turns.isEmpty()) {
            List<String> ops = new ArrayList<>(byOp.keySet());
            while (!ops.isEmpty()) turns.add(ops.remove(random.roll(0, ops.size() - 1)));
        }
        return random.pick(byOp.get(turns.remove()));
    }

    List<Edit> all(Project project) {
        MapDocument map = project.map();
        return Stream.of(strokes(map), otherHandEdits(map), mapEdits(map), sheetEdits(project))
                .flatMap(List::stream)
                .toList();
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

    /** One of some items; if there are none, an id that the edit must refuse. */
    private ItemId one(List<? extends Item<?>> items) {
        return items.isEmpty() ? Maps.id("nothing") : random.pick(items).id();
    }

    private Point on(MapDocument map, ItemId id) {
        return map.item(id)
                .map(item -> item.shape() instanceof ItemShape.Course course
                        ? random.pick(course.line().points())
                        : item.bounds().centre())
                .orElse(Point.ZERO);
    }

    private List<Edit> strokes(MapDocument map) {
        Point at = spot(map);
        Line path = scribble(at);
        double radius = random.between(1, 9);
        boolean exact = random.chance(0.3);
        return List.of(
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
                new HeightGesture.Flatten(path, radius, null));
    }

    private List<Edit> otherHandEdits(MapDocument map) {
        return Stream.of(groundEdits(map), placeEdits(map), labelEdits(map), drawingEdits(map), editsById(map))
                .flatMap(List::stream)
                .toList();
    }

    private List<Edit> groundEdits(MapDocument map) {
        Point at = spot(map);
        List<Face> islets = map.land().filter(face -> face.area() < 500).faces();
        Point islet =
                islets.isEmpty() ? at : random.pick(islets).interiorPoint().rounded();
        ItemId chain = one(map.barrierIslands().items());
        CoverKind cover = random.pick(List.of(CoverKind.values()));
        return List.of(
                new CoastGesture.RedrawShore(scribble(at), random.chance(0.5)),
                new CoastGesture.LockArea(scribble(at)),
                new CoastGesture.SketchCoast(scribble(at)),
                new CoastGesture.AddLake(scribble(at), false),
                new CoastGesture.PasteShape(Region.of(Box.around(at, 4).rounded()), random.chance(0.5)),
                new CoastGesture.DeleteShape(islet),
                new CoastGesture.TransformShape(
                        islet, near(Point.ZERO, 15), random.spread(180), random.between(0.5, 2), random.chance(0.5)),
                new HeightGesture.Valley(scribble(at), 4, null),
                new HeightGesture.Pass(scribble(at), 6, null),
                new ChainEdit.AddChain(scribble(at), random.between(0.3, 3), null, random.chance(0.3)),
                new ChainEdit.ShapeChain(
                        chain, null, null, random.between(0.5, 3), random.between(1, 4), random.chance(0.3)),
                new ChainEdit.CutInlet(chain, on(map, chain)),
                new ChainEdit.CloseInlet(chain, on(map, chain)),
                new RiverEdit.AddRiver(scribble(at), null, random.chance(0.3)),
                new CoverEdit.PaintCover(cover, scribble(at), 5, false),
                new CoverEdit.LassoCover(cover, scribble(at), false),
                new CoverEdit.EraseCover(scribble(at), 5),
                script("{'op':'add-symbol','kind':'%s','at':%s}", Keyword.of(cover), json(near(at, 6))));
    }

    private List<Edit> placeEdits(MapDocument map) {
        Point at = spot(map);
        List<PlaceItem.Place> places = map.places().all(PlaceItem.Place.class);
        PlaceType type = random.pick(List.of(PlaceType.values()));
        ItemId realm = one(map.realms().items());
        return List.of(
                new PlaceEdit.AddPlace(type, near(at, 6), null, null, random.chance(0.3)),
                new PlaceEdit.AddLandmark(
                        random.pick(Arrays.stream(PlaceType.values())
                                .filter(PlaceType::isLandmark)
                                .toList()),
                        scribble(at)),
                script("{'op':'set-place','id':'%s','type':'%s'}", one(places), Keyword.of(type)),
                new PlaceEdit.AddRoad(scribble(at), random.chance(0.3)),
                new PlaceEdit.JoinPlaces(one(places), one(places)),
                new PlaceEdit.SetRoad(
                        one(map.places().all(PlaceItem.Road.class)), random.pick(List.of(RoadKind.values()))),
                new ItemEdit.SetSymbol(
                        one(random.chance(0.5) ? places : map.landCover().items()),
                        random.chance(0.5),
                        random.spread(180),
                        Colour.parse("#b03020")),
                new PlayEdit.AddTrail(List.of(one(places), one(places)), null),
                new PlayEdit.Explore(scribble(at), 20, false),
                new PlayEdit.ExploreCells(List.of("B" + random.roll(1, 4)), random.chance(0.3)),
                new PlayEdit.ExploreAll(random.chance(0.3)),
                new PlayEdit.SetSpeed(TravelMode.FOOT, TravelTerrain.ROAD, random.roll(5, 50)),
                new RealmEdit.PaintRealm(null, scribble(at), 6, random.chance(0.3), false),
                new RealmEdit.LassoRealm(null, scribble(at), false, false),
                new RealmEdit.FillRealm(null, near(at, 8)),
                new RealmEdit.EraseRealm(scribble(at), 5),
                new RealmEdit.ColourRealm(realm, Colour.parse("#3060a0")));
    }

    private List<Edit> labelEdits(MapDocument map) {
        Point at = spot(map);
        List<Label> free = map.labels().items().stream()
                .filter(label -> label.feature() == null)
                .toList();
        ItemId label = one(free.isEmpty() || random.chance(0.5) ? map.labels().items() : free);
        return List.of(
                new LabelEdit.AddLabel("Note " + random.roll(1, 99), at, null, null, random.chance(0.5)),
                new LabelEdit.PasteLabel(new Label(
                        Maps.id("any"), LabelRole.NOTE, "Copy", null, Arc.level(at), 9, 0, Label.Look.PLAIN, true)),
                new LabelEdit.ShapeLabel(
                        label, null, random.spread(40), random.spread(2), null, random.between(0, 0.3)),
                LabelEdit.RestyleLabel.capitals(label, random.chance(0.5)),
                new LabelEdit.PlaceLabels(),
                new LabelEdit.NewName(label));
    }

    private List<Edit> drawingEdits(MapDocument map) {
        Point at = spot(map);
        DrawingShape shape = random.pick(List.of(DrawingShape.values()));
        Line path = Line.of(near(at, 3), near(at.plus(20, 0), 3), near(at.plus(10, 15), 3));
        String group = random.pick(List.of("Main", "War"));
        return List.of(
                new DrawingEdit.AddDrawing(
                        shape,
                        path,
                        "red",
                        null,
                        null,
                        null,
                        random.chance(0.5) ? "Raid" : null,
                        random.chance(0.3),
                        group),
                new DrawingEdit.SetDrawing(one(FreeDrawing.on(map).items()), null, "blue", 2.0, "dashed", null, group),
                new DrawingEdit.SetDrawingGroup(group, null, random.chance(0.5), 1),
                new DrawingEdit.DeleteDrawingGroup(group));
    }

    private List<Edit> editsById(MapDocument map) {
        LayerId layer = random.pick(Arrays.stream(LayerId.values())
                .filter(each -> map.layer(each) instanceof ItemLayer<?>)
                .toList());
        ItemId id = one(map.layer(layer).items());
        ItemId course = one(map.items()
                .filter(item -> item.shape() instanceof ItemShape.Course)
                .toList());
        Point grip = on(map, course);
        List<ListedEdit> listed = Arrays.stream(LayerId.values())
                .flatMap(each -> ListedEdit.of(map, each).stream())
                .toList();
        return List.of(
                new ItemEdit.Move(id, near(Point.ZERO, 8)),
                new ItemEdit.Delete(id),
                new ItemEdit.Duplicate(id, new Point(6, 6)),
                new ItemEdit.Describe(id, "Noted", random.chance(0.5)),
                new LabelEdit.Rename(id, "Renamed"),
                new ItemEdit.Resize(one(map.places().all(PlaceItem.Place.class)), random.roll(3, 12)),
                new ItemEdit.Reshape(course, grip, near(grip, 4), 10),
                new ItemEdit.Reroll(
                        one(
                                random.chance(0.5)
                                        ? map.labels().items()
                                        : map.barrierIslands().items()),
                        null),
                new ItemEdit.Release(one(map.items().filter(Item::pinned).toList())),
                new ItemEdit.RemoveEdit(
                        listed.isEmpty()
                                ? Maps.id("nothing")
                                : random.pick(listed).id()),
                new MapEdit.Batch(
                        List.of(stroke(map), new ItemEdit.Move(one(map.places().items()), near(Point.ZERO, 3)))));
    }

    private List<Edit> mapEdits(MapDocument map) {
        LayerId layer = random.pick(List.of(LayerId.values()));
        String paper = random.pick(List.of("A5", "200x160mm", "230x150mm"));
        return List.of(
                changes.slider(map),
                new MapEdit.ChangeRecipes(layer, random.tag(), null),
                new MapEdit.ChangeRecipes(
                        null,
                        null,
                        Map.of(
                                "furniture.grid",
                                "hex-flat",
                                "labels.culture",
                                random.pick(List.of("northern", "desert")))),
                new MapEdit.RerollFrom(layer, null),
                changes.paper(map),
                new MapEdit.SetSheet(paper, null, null, true),
                new MapEdit.FitSheet(paper, null),
                new MapEdit.SetLayer(layer, random.chance(0.8), random.chance(0.2)),
                new MapEdit.FlipMap(random.pick(List.of(MapEdit.FlipMap.Axis.values()))),
                new MapEdit.TurnMap(random.pick(List.of(90, 180, -90, 25))),
                new MapEdit.RemoveUnderlay());
    }

    private List<Edit> sheetEdits(Project project) {
        Point at = project.map()
                .sheet()
                .bounds()
                .at(random.between(0.3, 0.6), random.between(0.3, 0.6))
                .rounded();
        String sheet = project.sheets().get(project.sheets().size() - 1).name();
        return List.of(
                new SheetEdit.AddDetail("Detail " + random.tag(), at, at.plus(36, 26), "120x90mm", null),
                new SheetEdit.RenameSheet(sheet, "Sheet " + random.tag()),
                new SheetEdit.ReframeSheet(sheet, at, at.plus(40, 28), null, null),
                new SheetEdit.DeleteSheet(sheet),
                new SheetEdit.AddInset(sheet),
                new SheetEdit.ShowOnParent(one(project.map().places().all(PlaceItem.Place.class))),
                new SheetEdit.CarryUp());
    }

    private static String json(Point at) {
        return "[" + at.x() + "," + at.y() + "]";
    }

    private static Edit script(String edit, Object... values) {
        return Maps.SERVICES
                .scripts()
                .parse(("[" + edit.formatted(values) + "]").replace('\'', '"'), "test")
                .get(0);
    }
}
