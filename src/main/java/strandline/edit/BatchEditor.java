package strandline.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import strandline.common.Parallel;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;

/** Makes many edits with no repair between them. Symbols, of which there can be thousands, are moved or deleted in one pass. */
record BatchEditor(Map<Class<?>, BiFunction<MapDocument, Edit, EditResult>> handEdits) {
    EditResult made(MapDocument map, MapEdit.Batch batch) {
        Map<ItemId, CoverItem> symbols = new LinkedHashMap<>();
        map.landCover().items().forEach(item -> symbols.put(item.id(), item));
        Set<ItemId> lettered =
                map.labels().items().stream().map(Label::feature).collect(Collectors.toCollection(HashSet::new));
        List<CoverItem> deleted = new ArrayList<>(map.landCover().deleted());
        List<Edit> others = new ArrayList<>();
        List<ItemId> touched = new ArrayList<>();
        for (Edit edit : batch.edits()) {
            CoverItem symbol = others.isEmpty()
                            && edit instanceof ItemEdit one
                            && !lettered.contains(one.id())
                            && symbols.get(one.id()) instanceof CoverItem.Symbol found
                    ? found
                    : null;
            if (symbol != null && edit instanceof ItemEdit.Delete) deleted.add(symbols.remove(symbol.id()));
            else if (symbol != null && edit instanceof ItemEdit.Move move)
                symbols.put(symbol.id(), symbol.shifted(move.by()).withPin(true));
            else {
                others.add(edit);
                continue;
            }
            touched.add(symbol.id());
        }
        MapDocument result = others.size() == batch.edits().size()
                ? map
                : map.requireUnlocked(LayerId.LAND_COVER)
                        .with(
                                LayerId.LAND_COVER,
                                new ItemLayer<>(map.landCover().recipe(), List.copyOf(symbols.values()), deleted));
        for (Edit edit : others) {
            Parallel.stopIfCancelled();
            EditResult one = EditDispatcher.lookUp(handEdits, edit.getClass())
                    .orElseThrow(() -> new Refusal("'" + edit.op() + "' cannot be part of a batch."))
                    .apply(result, edit);
            result = one.map();
            touched.addAll(one.touched());
        }
        return new EditResult(result, touched);
    }
}
