package strandline.io.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.document.Edit;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.edit.MapEditor;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Face;
import strandline.io.importing.gis.FeatureImport;
import strandline.io.importing.gis.GisFeature;
import strandline.io.importing.gis.PolygonRepair;
import strandline.io.importing.tables.ColumnRole;
import strandline.io.importing.tables.TableRow;

/** Gives imported features the names, notes and secrecy that their file has for them. */
public record ImportedNames(MapEditor mapEditor, ImportNotes notes) {
    private static final double SAME_AREA_SHARE = 0.6;

    /** Islands and lakes are known by their outlines. A polygon that is only a part of an island does not name it. */
    public MapDocument ofShapes(MapDocument map, List<GisFeature> shapes, UnaryOperator<Point> toSheet) {
        List<GisFeature> told = shapes.stream()
                .filter(shape -> !shape.row().name().isEmpty()
                        || !shape.row().get(ColumnRole.NOTES).isEmpty()
                        || !shape.row().get(ColumnRole.SECRET).isEmpty())
                .limit(FeatureImport.MOST_FEATURES)
                .toList();
        if (told.isEmpty()) return map;
        BoxIndex<Face> faces = new BoxIndex<>(
                Stream.concat(map.land().faces().stream(), map.coastline().lakes().stream())
                        .toList(),
                Face::bounds);
        Map<ItemId, TableRow> rows = new LinkedHashMap<>();
        for (GisFeature shape : told) {
            Optional<Face> own = new PolygonRepair(toSheet, new ImportNotes(importChoiceOffer -> {}))
                    .of(List.of(shape))
                    .clipped(map.sheet().extent())
                    .largest();
            Optional<Landform> form = own.flatMap(drawn -> faces.meeting(drawn.bounds()).stream()
                            .filter(face -> Math.min(face.area(), drawn.area())
                                            > SAME_AREA_SHARE * Math.max(face.area(), drawn.area())
                                    && face.contains(drawn.interiorPoint()))
                            .findFirst())
                    .flatMap(face -> map.coastline().landforms().stream()
                            .filter(each -> each.isShape() && face.contains(each.anchor()))
                            .findFirst());
            if (form.isPresent()) rows.putIfAbsent(form.get().id(), shape.row());
            else if (own.isPresent()
                    && (shape.is(LayerNameMeaning.LAKE)
                            || (shape.meaning().isEmpty()
                                    && !map.land().contains(own.get().interiorPoint()))))
                notes.addLike(
                        "are too small to be named, or open to other water",
                        shape.row().origin(),
                        shape.row().origin() + ", "
                                + TableRow.quoted(shape.row().name())
                                + ", is too small to be named, or open to other water.");
        }
        return of(map, rows);
    }

    /** {@code rows} are by the ids of features that are on the map. */
    public MapDocument of(MapDocument map, Map<ItemId, TableRow> rows) {
        List<Edit> edits = new ArrayList<>();
        List<FeatureInfo> unlettered = new ArrayList<>();
        rows.forEach((id, row) -> {
            FeatureInfo info = row.featureInfo(id, notes);
            if (map.item(id).isEmpty()) return;
            // A name along every road would bury the map; the gazetteer and the Selection tab have them.
            if (map.item(id).filter(PlaceItem.Road.class::isInstance).isPresent()
                    || map.locked().contains(LayerId.LABELS)) {
                unlettered.add(info);
                return;
            }
            if (!info.name().isEmpty()) edits.add(new LabelEdit.Rename(id, info.name()));
            if (info.hasNotes() || info.secret())
                edits.add(new ItemEdit.Describe(id, info.notes(), info.secret(), info.playerNotesOrEmpty()));
        });
        MapDocument told = map.with(map.featureInfo().with(unlettered));
        return edits.isEmpty() ? told : mapEditor.apply(told, new MapEdit.Batch(edits));
    }
}
