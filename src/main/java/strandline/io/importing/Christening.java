package strandline.io.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.document.Edit;
import strandline.document.ItemEdit;
import strandline.document.LayerId;
import strandline.document.Lore;
import strandline.document.MapDocument;
import strandline.document.MapEdit;
import strandline.document.coastline.Landform;
import strandline.document.labels.LabelEdit;
import strandline.document.places.Site;
import strandline.edit.Cartographer;
import strandline.geometry.BoxIndex;
import strandline.geometry.Face;
import strandline.geometry.Point;

/** Gives imported features the names, notes and secrecy that their file has for them. */
record Christening(Cartographer cartographer, Notes notes) {
    private static final double SAME_AREA_SHARE = 0.6;

    /** Islands and lakes are known by their outlines. A polygon that is only a part of an island does not name it. */
    MapDocument ofShapes(MapDocument map, List<Shape> shapes, UnaryOperator<Point> toSheet) {
        List<Shape> told = shapes.stream()
                .filter(shape -> !shape.row().name().isEmpty()
                        || !shape.row().get(Column.NOTES).isEmpty()
                        || !shape.row().get(Column.SECRET).isEmpty())
                .limit(FeatureImport.MOST_FEATURES)
                .toList();
        if (told.isEmpty()) return map;
        BoxIndex<Face> faces = new BoxIndex<>(
                Stream.concat(map.land().faces().stream(), map.coastline().lakes().stream())
                        .toList(),
                Face::bounds);
        Map<String, Row> rows = new LinkedHashMap<>();
        for (Shape shape : told) {
            Optional<Face> own = new Areas(toSheet, new Notes(offer -> {}))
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
                    && (shape.is(Meaning.LAKE)
                            || (shape.meaning().isEmpty()
                                    && !map.land().contains(own.get().interiorPoint()))))
                notes.addLike(
                        "are too small to be named, or open to other water",
                        shape.row().origin(),
                        shape.row().origin() + ", " + Row.quoted(shape.row().name())
                                + ", is too small to be named, or open to other water.");
        }
        return of(map, rows);
    }

    /** {@code rows} are by the ids of features that are on the map. */
    MapDocument of(MapDocument map, Map<String, Row> rows) {
        List<Edit> edits = new ArrayList<>();
        List<Lore> unlettered = new ArrayList<>();
        rows.forEach((id, row) -> {
            Lore lore = row.lore(id, notes);
            if (map.item(id).isEmpty()) return;
            // A name along every road would bury the map; the gazetteer and the Selection tab have them.
            if (map.item(id).filter(Site.Road.class::isInstance).isPresent()
                    || map.locked().contains(LayerId.LABELS)) {
                unlettered.add(lore);
                return;
            }
            if (!lore.name().isEmpty()) edits.add(new LabelEdit.Rename(id, lore.name()));
            if (lore.hasNotes() || lore.secret())
                edits.add(new ItemEdit.Describe(id, lore.notes(), lore.secret(), lore.told()));
        });
        MapDocument told = map.with(map.canon().with(unlettered));
        return edits.isEmpty() ? told : cartographer.apply(told, new MapEdit.Batch(edits));
    }
}
