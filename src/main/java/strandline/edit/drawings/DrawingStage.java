package strandline.edit.drawings;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingGroup;
import strandline.document.drawings.DrawingLook;
import strandline.document.drawings.DrawingPaths;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;
import strandline.document.edits.ItemEdit;
import strandline.document.labels.Label;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.edit.LayerStage;
import strandline.generate.EditNeighbourhood;
import strandline.generate.Generator;
import strandline.geometry.shapes.Line;
import strandline.style.LabelRole;

/** The free drawings. Nothing generates them, and they stay where they are whatever happens to the ground. */
public final class DrawingStage implements LayerStage {
    @Override
    public LayerId layer() {
        return LayerId.DRAWINGS;
    }

    @Override
    public List<Generator<?>> generators() {
        return List.of();
    }

    @Override
    public boolean runsBesideThePrevious() {
        return true;
    }

    @Override
    public void register(EditRegistry edits) {
        edits.on(DrawingEdit.AddDrawing.class, DrawingStage::added);
        edits.on(DrawingEdit.SetDrawing.class, DrawingStage::changed);
        edits.on(DrawingEdit.SetDrawingGroup.class, DrawingGroupEditor::changed);
        edits.on(DrawingEdit.DeleteDrawingGroup.class, DrawingGroupEditor::deleted);
    }

    @Override
    public Optional<EditResult> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        FreeDrawing drawing = (FreeDrawing) item;
        if (edit instanceof ItemEdit.Reshape drag)
            return Optional.of(replaced(map, drawing, DrawingReshaper.dragged(drawing, drag)));
        if (edit instanceof ItemEdit.Resize resize)
            return drawing.resized(resize.size()).map(resized -> replaced(map, drawing, resized));
        if (edit instanceof ItemEdit.Release)
            throw new Refusal("A drawing is never generated, so it cannot be made automatic.");
        return Optional.empty();
    }

    private static EditResult added(MapDocument map, DrawingEdit.AddDrawing add) {
        DrawingShape shape = add.shape();
        DrawingLook look =
                shape.usualLook(map.sheet().detail()).changed(shape, add.colour(), add.width(), add.dash(), add.fill());
        ItemId id = map.freshId("drawing");
        DrawingGroup group = DrawingGroup.named(Objects.requireNonNullElse(add.group(), DrawingGroup.USUAL), map);
        String name = Objects.requireNonNullElse(add.name(), "").strip();
        MapDocument drawn = map.with(new FreeDrawing(
                        id, shape, DrawingPaths.checked(shape, add.path(), look.width()), look, group, null, true))
                .with(FeatureInfo.none(id).named(name, !name.isEmpty()).withSecret(add.secret()));
        boolean lettered = !name.isEmpty() && !map.locked().contains(LayerId.LABELS);
        return EditResult.of(lettered ? drawn.with(Label.unplaced(id, LabelRole.NOTE, name)) : drawn, id);
    }

    private static EditResult changed(MapDocument map, DrawingEdit.SetDrawing set) {
        FreeDrawing old = FreeDrawing.on(map)
                .find(set.id())
                .orElseThrow(() -> map.item(set.id()).isPresent()
                        ? new Refusal("'" + set.id() + "' is not a drawing.")
                        : Refusal.unknownId(set.id()));
        FreeDrawing drawing =
                old.with(old.look().changed(old.kind(), set.colour(), set.width(), set.dash(), set.fill()));
        Line path = set.path();
        String group = set.group();
        if (path != null) drawing = drawing.withPath(path);
        if (group != null) drawing = drawing.with(DrawingGroup.named(group, map));
        return replaced(map, old, drawing);
    }

    /** A name that followed the old shape loses its place, and is lettered again when the labels follow. */
    private static EditResult replaced(MapDocument map, FreeDrawing old, FreeDrawing drawing) {
        if (drawing.equals(old)) return EditResult.unlisted(map);
        boolean reshaped = !drawing.path().equals(old.path())
                || (!old.kind().isClosed()
                        && drawing.look().width() != old.look().width());
        List<Label> unplaced = map
                .labelOf(old.id())
                .filter(label -> reshaped && !map.locked().contains(LayerId.LABELS))
                .map(label -> label.placed(null, label.size(), label.spacing()))
                .stream()
                .toList();
        return EditResult.putting(map, drawing.withPin(true)).alongWith(changed -> changed.withAll(unplaced));
    }

    @Override
    public MapDocument reroll(MapDocument map) {
        return map;
    }

    @Override
    public MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        return map;
    }

    @Override
    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        return map;
    }
}
