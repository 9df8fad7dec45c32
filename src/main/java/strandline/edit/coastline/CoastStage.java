package strandline.edit.coastline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemEdit;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.elevation.HeightEdit;
import strandline.edit.Drafter;
import strandline.edit.EditRegistry;
import strandline.edit.Handwork;
import strandline.edit.LayerStage;
import strandline.edit.elevation.HeightBrush;
import strandline.generate.Neighbourhood;
import strandline.generate.coastline.CoastGenerator;
import strandline.generate.coastline.FractalCoast;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.coastline.Landforms;
import strandline.generate.coastline.LandmassCoast;
import strandline.generate.coastline.MidpointCoast;
import strandline.generate.coastline.RoughCoast;
import strandline.generate.coastline.WarpCoast;
import strandline.geometry.Region;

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
    public List<CoastGenerator> generators() {
        return GENERATORS;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(CoastGesture.class, CoastStage::withGesture);
    }

    @Override
    public Optional<MapDocument> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        return Optional.of(withGesture(map, gestureFor((Landform) item, edit)));
    }

    /** The generator's land, before any hand edit. */
    public static Region draft(MapDocument map) {
        return Drafter.draft(GENERATORS, LayerId.COASTLINE, map);
    }

    /** The landforms are left for {@link #resurveyed}, which can run beside the elevation. */
    @Override
    public MapDocument regenerate(MapDocument map) {
        CoastLayer old = map.coastline();
        Region draft = draft(map).clipped(map.sheet().extent()).union(raisedGround(map));
        List<CoastEdit> edits = old.edits().stream()
                .map(edit -> edit.gesture() instanceof CoastGesture.SketchCoast sketch
                        ? sketched(map, edit.id(), sketch)
                        : edit)
                .toList();
        return map.with(new CoastLayer(
                old.recipe(), draft, edits, CoastReplay.all(draft, edits, map.sheet()), old.landforms()));
    }

    /** Finds the landforms afresh, except in locked areas, where they and so their names stay. */
    public static MapDocument resurveyed(MapDocument map) {
        CoastLayer coast = map.coastline();
        Region locked = map.coastline().lockedArea();
        List<Landform> kept = coast.landforms().stream()
                .filter(form -> form.kind() != Landform.Kind.SEA && locked.contains(form.anchor()))
                .filter(form -> form.water().minus(locked).isEmpty())
                .toList();
        return map.with(
                coast.withLandforms(Landforms.survey(coast, kept, map.sheet(), Drafter.dice(map, LayerId.COASTLINE))));
    }

    /** Hills made by hand are handwork too, so a new coast may not drown them. */
    private static Region raisedGround(MapDocument map) {
        List<Region> strokes = map.elevation().edits().stream()
                .map(HeightEdit::gesture)
                .filter(HeightBrush::lifts)
                .map(gesture -> Region.around(gesture.path(), gesture.radius()))
                .toList();
        if (strokes.isEmpty()) return Region.EMPTY;
        return new ShoreBlend(map.land(), map.sheet())
                .roughened(Region.unionOf(strokes).clipped(map.sheet().extent()))
                .intersection(map.land());
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, Neighbourhood near) {
        if (!near.shoreChanged()) return map;
        return map.with(map.coastline()
                .withLandforms(Landforms.follow(
                        before.coastline(), map.coastline(), near, map.sheet(), Drafter.dice(map, LayerId.COASTLINE))));
    }

    private static MapDocument withGesture(MapDocument map, CoastGesture gesture) {
        CoastLayer coast = map.coastline();
        String id = Handwork.nextId("coast", coast.edits().stream().map(CoastEdit::id));
        CoastEdit edit = gesture instanceof CoastGesture.SketchCoast sketch
                ? sketched(map, id, sketch)
                : new CoastClaims(map).of(id, gesture);
        Region land = CoastReplay.one(coast.land(), edit, coast.edits(), map.sheet());
        // Land drawn on land changes nothing today, but it is still a claim against the next seed.
        if (land.equals(coast.land()) && edit.land().isEmpty() && edit.water().isEmpty()) return map;
        MapDocument edited = map.with(new CoastLayer(
                coast.recipe(),
                coast.unedited(),
                Stream.concat(coast.edits().stream(), Stream.of(edit)).toList(),
                land,
                coast.landforms()));
        return gesture instanceof CoastGesture.TransformShape move ? IslandContents.carried(map, edited, move) : edited;
    }

    @Override
    public MapDocument removeStroke(MapDocument map, String id) {
        CoastLayer coast = map.coastline();
        List<CoastEdit> edits =
                coast.edits().stream().filter(edit -> !edit.id().equals(id)).toList();
        return map.with(new CoastLayer(
                coast.recipe(),
                coast.unedited(),
                edits,
                CoastReplay.all(coast.unedited(), edits, map.sheet()),
                coast.landforms()));
    }

    private static CoastEdit sketched(MapDocument map, String id, CoastGesture.SketchCoast sketch) {
        Drafter<CoastGenerator> run = Drafter.of(GENERATORS, LayerId.COASTLINE, map);
        List<Region> parts =
                Region.enclosedBy(sketch.outline()).clipped(map.sheet().extent().grown(30)).faces().stream()
                        .filter(face -> face.area() > 4)
                        .map(face -> run.generator()
                                .detail(
                                        face.shell(),
                                        map.sheet(),
                                        run.settings(),
                                        run.dice().keyed(id)))
                        .toList();
        return new CoastEdit(
                id, sketch, Region.unionOf(parts).clipped(map.sheet().extent()), Region.EMPTY);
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
