package strandline.edit.drawings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import strandline.common.Limits;
import strandline.document.ItemLayer;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingGroup;
import strandline.document.drawings.FreeDrawing;
import strandline.edit.EditResult;
import strandline.edit.ItemEditor;

/** The edits of a whole group of drawings. */
final class DrawingGroupEditor {
    private DrawingGroupEditor() {}

    /** No drawing is pinned by it, so those that a detail inherited go on following its parent. */
    static EditResult changed(MapDocument map, DrawingEdit.SetDrawingGroup set) {
        DrawingGroup old = find(map, set.group());
        List<DrawingGroup> groups = new ArrayList<>(DrawingGroup.allOn(map));
        String name = DrawingGroup.checkedName(Objects.requireNonNullElse(set.name(), old.name()));
        int index = groups.indexOf(old);
        groups.remove(index);
        DrawingGroup target = groups.stream()
                .filter(other -> other.name().equals(name))
                .findFirst()
                .orElse(old);
        if (groups.contains(target)) {
            index = groups.indexOf(target);
            groups.remove(index);
        }
        Integer position = set.position();
        Boolean visible = set.visible();
        if (position != null) index = (int) Limits.check("position", position, 1, groups.size() + 1) - 1;
        groups.add(index, new DrawingGroup(name, 0, visible == null ? target.hidden() : !visible));

        Map<String, DrawingGroup> byName = new HashMap<>();
        for (int i = 0; i < groups.size(); i++)
            byName.put(
                    groups.get(i).name(),
                    new DrawingGroup(groups.get(i).name(), i + 1, groups.get(i).hidden()));
        byName.put(old.name(), Objects.requireNonNull(byName.get(name)));
        UnaryOperator<List<FreeDrawing>> regrouped = drawings -> drawings.stream()
                .map(drawing -> drawing.with(byName.getOrDefault(drawing.group().name(), drawing.group())))
                .toList();
        ItemLayer<FreeDrawing> layer = FreeDrawing.on(map);
        return EditResult.unlisted(map.with(
                LayerId.DRAWINGS,
                new ItemLayer<>(layer.recipe(), regrouped.apply(layer.items()), regrouped.apply(layer.deleted()))));
    }

    static EditResult deleted(MapDocument map, DrawingEdit.DeleteDrawingGroup delete) {
        String name = find(map, delete.group()).name();
        EditResult result = EditResult.unlisted(map);
        for (FreeDrawing drawing : FreeDrawing.on(map).items())
            if (drawing.group().name().equals(name)) result = result.then(rest -> ItemEditor.deleted(rest, drawing));
        return result;
    }

    private static DrawingGroup find(MapDocument map, String name) {
        List<DrawingGroup> groups = DrawingGroup.allOn(map);
        if (groups.isEmpty()) throw new Refusal("This sheet has no drawings, and so no group called '" + name + "'.");
        return groups.stream()
                .filter(group -> group.name().equals(name.strip()))
                .findFirst()
                .orElseThrow(() -> Keyword.unknown(
                        "group of drawings",
                        name,
                        groups.stream().map(DrawingGroup::name).toList()));
    }
}
