package strandline.edit.coastline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.Refusal;
import strandline.document.coastline.CoastEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.elevation.HeightEdit;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.WorldExtent;
import strandline.edit.ConfiguredGenerator;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.LayerStage;
import strandline.edit.ListedEdit;
import strandline.edit.elevation.HeightBrush;
import strandline.generate.EditNeighbourhood;
import strandline.generate.coastline.CoastGenerator;
import strandline.generate.coastline.FractalCoast;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.coastline.LandformFinder;
import strandline.generate.coastline.LandformRepair;
import strandline.generate.coastline.LandmassCoast;
import strandline.generate.coastline.MidpointCoast;
import strandline.generate.coastline.RoughCoast;
import strandline.generate.coastline.WarpCoast;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;

/** The coastline: the generator's draft with every gesture applied in order. */
public final class CoastStage implements LayerStage {
    private static final List<CoastGenerator> GENERATORS = List.of(
            new LandmassCoast(),
            new MidpointCoast(),
            new RoughCoast(),
            new FractalCoast(),
            new WarpCoast(),
            new ImportedCoast());

    @Override
    public LayerId layer() {
        return LayerId.COASTLINE;
    }

    @Override
    public boolean handlesDrawnOnly() {
        return true;
    }

    @Override
    public List<CoastGenerator> generators() {
        return GENERATORS;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(
                CoastGesture.class,
                (map, gesture) -> withTarnsAsLakes(map, gesture).then(dug -> withGesture(dug, gesture)));
    }

    @Override
    public Optional<EditResult> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        return edit instanceof ItemEdit.Describe || edit instanceof ItemEdit.Release
                ? Optional.empty()
                : Optional.of(withGesture(map, gestureFor((Landform) item, edit)));
    }

    /** The generator's land, before any hand edit. */
    public static Region draft(MapDocument map) {
        if (map.coastline().recipe().generator().equals(ImportedCoast.NAME))
            return map.coastline().unedited();
        if (map.coastline().recipe().drawnOnly()) return Region.EMPTY;
        WorldExtent world = map.world();
        if (world.orientation() != null)
            return draft(map.in(world.asDrafted())).map(world.toDrafted().inverse()::apply);
        WorldExtent first = WorldExtent.of(world.firstSheet());
        Region framed = ConfiguredGenerator.draft(GENERATORS, LayerId.COASTLINE, map.in(first))
                .clipped(first.extent());
        Region placed = world.origin().length() == 0 ? framed : framed.shifted(world.origin());
        return world.isWidened() ? onward(map, world.frame()).draft(placed) : placed;
    }

    private static CoastExtension onward(MapDocument map, Box known) {
        return new CoastExtension(map.world(), known, ConfiguredGenerator.of(GENERATORS, LayerId.COASTLINE, map));
    }

    /** The landforms are left for {@link #resurveyed}, which can run beside the elevation. */
    @Override
    public MapDocument reroll(MapDocument map) {
        CoastLayer old = map.coastline();
        return drafted(map.with(old.withLandforms(LandformFinder.anchoredIn(old.lockedArea(), old))), false);
    }

    private static MapDocument drafted(MapDocument map, boolean sameWorld) {
        CoastLayer old = map.coastline();
        Region draft = draft(map)
                .clipped(map.world().extent())
                .union(map.coastline().recipe().drawnOnly() ? Region.EMPTY : raisedGround(map));
        List<CoastEdit> edits = old.edits().stream()
                .map(edit -> edit.gesture() instanceof CoastGesture.SketchCoast sketch
                        ? sketched(map, edit.id(), sketch)
                        : edit)
                .toList();
        if (sameWorld) edits = CoastReplay.relifted(draft, edits, map.world());
        return map.with(new CoastLayer(
                old.recipe(), draft, edits, CoastReplay.all(draft, edits, map.world()), old.landforms()));
    }

    /** The map with its draft replaced within a zone, and its edits made again. */
    public static MapDocument redrafted(MapDocument map, Region land, Optional<Region> zone) {
        CoastLayer old = map.coastline();
        Region draft = zone.map(
                        within -> LandAndWaterAreas.matching(land, within).appliedTo(old.unedited()))
                .orElse(land);
        if (draft.equals(old.unedited())) return map;
        List<CoastEdit> edits = CoastReplay.relifted(draft, old.edits(), map.world());
        return map.with(new CoastLayer(
                old.recipe(), draft, edits, CoastReplay.all(draft, edits, map.world()), old.landforms()));
    }

    /** Finds the landforms afresh, except in locked areas, where they and so their names stay. */
    public static MapDocument resurveyed(MapDocument map) {
        CoastLayer coast = map.coastline();
        List<Landform> locked = coast.landforms().stream()
                .filter(form -> coast.lockedArea().contains(form.anchor()))
                .flatMap(form -> LandformFinder.onNewCoast(form, coast).stream())
                .toList();
        List<Landform> forms =
                LandformFinder.survey(coast, locked, map.world(), ConfiguredGenerator.dice(map, LayerId.COASTLINE));
        // One with notes but no name of the mapmaker's own has no label to be remembered by.
        ProtectedItems protectedItems = new ProtectedItems(map);
        return map.makingDormant(
                        coast.landforms().stream()
                                .filter(form -> protectedItems.isTouched(form)
                                        && map.labelOf(form.id())
                                                .filter(Label::pinned)
                                                .isEmpty()
                                        && forms.stream()
                                                .noneMatch(other -> other.id().equals(form.id())))
                                .toList(),
                        DormantItem.Cause.SURPLUS)
                .with(coast.withLandforms(forms));
    }

    /** The same island under other settings, or more of it on wider paper. */
    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        if (near.paperChanged() && !near.widened()) return map;
        MapDocument redrawn =
                near.widened() ? map.with(onward(map, near.known()).coast(map.coastline())) : drafted(map, true);
        return follow(before, redrawn, new EditNeighbourhood(before, redrawn, near.paperChanged()));
    }

    /** Hills made by hand are handwork too, so a new coast may not drown them. */
    private static Region raisedGround(MapDocument map) {
        List<Region> strokes = map.elevation().edits().stream()
                .map(HeightEdit::gesture)
                .filter(HeightBrush::lifts)
                .map(gesture -> Region.around(gesture.path(), gesture.radius()))
                .toList();
        if (strokes.isEmpty()) return Region.EMPTY;
        return new NewShoreRoughener(map.land(), map.world())
                .roughened(Region.unionOf(strokes).clipped(map.world().extent()))
                .intersection(map.land());
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        if (!near.shoreChanged()) return map;
        return map.with(map.coastline()
                .withLandforms(new LandformRepair(before.coastline(), map.coastline(), near)
                        .follow(
                                map.memory().dormant(Landform.class, DormantItem.Cause.GROUND),
                                map.world(),
                                ConfiguredGenerator.dice(map, LayerId.COASTLINE))));
    }

    private static EditResult withGesture(MapDocument map, CoastGesture gesture) {
        CoastLayer coast = map.coastline();
        ItemId id = ListedEdit.nextId("coast", coast.edits().stream().map(CoastEdit::id));
        CoastEdit edit = gesture instanceof CoastGesture.SketchCoast sketch
                ? sketched(map, id, sketch)
                : new CoastGestureAreas(map).of(id, gesture);
        Region land = CoastReplay.one(coast.land(), edit, coast.edits(), map.world());
        // Land drawn on land changes nothing today, but it is still a claim against the next seed.
        if (land.equals(coast.land()) && edit.land().isEmpty() && edit.water().isEmpty())
            return EditResult.unlisted(map);
        MapDocument edited = map.with(new CoastLayer(
                coast.recipe(),
                coast.unedited(),
                Stream.concat(coast.edits().stream(), Stream.of(edit)).toList(),
                land,
                coast.landforms()));
        if (!(gesture instanceof CoastGesture.TransformShape move)) return EditResult.of(edited, id);
        Face shape = coast.shapeAt(move.at()).orElseThrow();
        IslandContents contents = new IslandContents(map, shape, move.motion(shape.bounds()));
        return EditResult.of(move.copy() ? contents.copied(edited, id) : contents.moved(edited), id);
    }

    /** A tarn becomes a lake of the coast as soon as a tool touches it, so that all lakes are edited alike. */
    private static EditResult withTarnsAsLakes(MapDocument map, CoastGesture gesture) {
        if (gesture instanceof CoastGesture.LockArea
                || gesture instanceof CoastGesture.SketchCoast
                || map.locked().contains(LayerId.RIVERS)) return EditResult.unlisted(map);
        return map.rivers().all(WaterItem.Tarn.class).stream()
                .filter(tarn ->
                        new ItemShape.Area(tarn.water()).meets(gesture.bounds().grown(0.01)))
                .reduce(
                        EditResult.unlisted(map),
                        (sofar, tarn) -> sofar.then(dug -> asLake(dug, tarn)),
                        (first, second) -> second);
    }

    private static EditResult asLake(MapDocument map, WaterItem.Tarn tarn) {
        Face water = tarn.water().largest().orElseThrow();
        // A lake that is drawn keeps back from the sea, but a tarn stays where it lies.
        CoastGesture digging = new CoastGestureAreas(map).isNearSea(water.region())
                ? new CoastGesture.PasteShape(water.region(), true)
                : new CoastGesture.AddLake(water.shell(), true);
        return withGesture(map.without(Set.of(tarn.id())), digging)
                .alongWith(dug -> dug.with(
                        new Landform(tarn.id(), Landform.Kind.LAKE, water.interiorPoint(), Region.EMPTY, false)));
    }

    /** Moves or copies a tarn as the lake that it then is. */
    public static Optional<EditResult> asLake(MapDocument map, WaterItem.Tarn tarn, ItemEdit edit) {
        if (!(edit instanceof ItemEdit.Move || edit instanceof ItemEdit.Duplicate)) return Optional.empty();
        return Optional.of(asLake(map.requireUnlocked(LayerId.COASTLINE), tarn)
                .then(lake -> withGesture(
                        lake, gestureFor(lake.coastline().landform(tarn.id()).orElseThrow(), edit))));
    }

    @Override
    public MapDocument removeStroke(MapDocument map, ItemId id, boolean recorded) {
        CoastLayer coast = map.coastline();
        List<CoastEdit> edits =
                coast.edits().stream().filter(edit -> !edit.id().equals(id)).toList();
        MapDocument replayed = map.with(new CoastLayer(
                coast.recipe(),
                coast.unedited(),
                edits,
                CoastReplay.all(coast.unedited(), edits, map.world()),
                coast.landforms()));
        CoastEdit removed = coast.edits().stream()
                .filter(edit -> edit.id().equals(id))
                .findFirst()
                .orElseThrow();
        Motion motion = removed.motion();
        if (recorded || motion == null || removed.water().isEmpty()) return replayed;
        // What has been built on a moved island since goes home with it.
        return removed.land()
                .largest()
                .map(island -> new IslandContents(map, island, motion.inverse()).moved(replayed))
                .orElse(replayed);
    }

    /** An island that was moved and then moved again, or sunk, would otherwise be there twice. */
    @Override
    public List<ItemId> dependents(MapDocument map, ItemId id) {
        List<CoastEdit> onward = map.coastline().edits().stream()
                .dropWhile(edit -> !edit.id().equals(id))
                .toList();
        if (onward.isEmpty() || onward.get(0).motion() == null) return List.of();
        Region landed = onward.get(0).land();
        return onward.stream()
                .skip(1)
                .filter(later -> CoastReplay.lifts(later)
                        && later.water().intersection(landed).area() > landed.area() / 2)
                .map(CoastEdit::id)
                .limit(1)
                .toList();
    }

    private static CoastEdit sketched(MapDocument map, ItemId id, CoastGesture.SketchCoast sketch) {
        ConfiguredGenerator<CoastGenerator> run = ConfiguredGenerator.of(GENERATORS, LayerId.COASTLINE, map);
        Motion toDrafted = map.world().toDrafted();
        List<Region> parts =
                Region.enclosedBy(sketch.outline()).clipped(map.world().extent().grown(30)).faces().stream()
                        .filter(face -> face.area() > 4)
                        .map(face -> run.generator()
                                .detail(
                                        Face.of(face.shell().map(toDrafted::apply))
                                                .shell(),
                                        map.world().asDrafted(),
                                        run.settings(),
                                        run.dice().keyed(id.text()))
                                .map(toDrafted.inverse()::apply))
                        .toList();
        return new CoastEdit(
                id, sketch, Region.unionOf(parts).clipped(map.world().extent()), Region.EMPTY, null);
    }

    /** What an edit by id means for an island or a lake. */
    private static CoastGesture gestureFor(Landform form, ItemEdit edit) {
        if (form.isShape()) {
            if (edit instanceof ItemEdit.Move move)
                return new CoastGesture.TransformShape(form.anchor(), move.by(), null, null, false);
            if (edit instanceof ItemEdit.Duplicate copy)
                return new CoastGesture.TransformShape(form.anchor(), copy.by(), null, null, true);
            if (edit instanceof ItemEdit.Delete) return new CoastGesture.DeleteShape(form.anchor());
        }
        throw new Refusal("'" + edit.op() + "' does not work on a " + Keyword.of(form.kind())
                + "; edit the shore, or use the id of its label.");
    }
}
