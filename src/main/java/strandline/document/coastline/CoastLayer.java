package strandline.document.coastline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.Feature;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.Layer;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.text.Typesetter;

/**
 * The land.
 *
 * @param draft the land before any hand edit, kept while there are edits so that one can be removed without
 *     running the generator
 */
public record CoastLayer(
        LayerRecipe recipe, @Nullable Region draft, List<CoastEdit> edits, Region land, List<Landform> landforms)
        implements Layer {
    public CoastLayer {
        edits = List.copyOf(edits);
        landforms = List.copyOf(landforms);
        draft = edits.isEmpty() ? null : draft;
    }

    public Region unedited() {
        return draft == null ? land : draft;
    }

    @Override
    public CoastLayer withRecipe(LayerRecipe other) {
        return new CoastLayer(other, draft, edits, land, landforms);
    }

    public CoastLayer withLandforms(List<Landform> others) {
        return new CoastLayer(recipe, draft, edits, land, others);
    }

    public Optional<Landform> landform(ItemId id) {
        return landforms.stream().filter(form -> form.id().equals(id)).findFirst();
    }

    /** Each hole in the land, with the islands in it as holes of its own. */
    public List<Face> lakes() {
        List<Face> lakes = new ArrayList<>();
        for (Face face : land.faces()) {
            for (Line hole : face.holes()) {
                Face water = Face.of(hole);
                Region islands = land.filter(other -> !other.equals(face)
                        && hole.bounds().contains(other.bounds())
                        && water.contains(other.interiorPoint()));
                lakes.add(
                        islands.isEmpty()
                                ? water
                                : water.region().minus(islands).largest().orElse(water));
            }
        }
        return lakes;
    }

    /** The island or the lake at a point. */
    public Optional<Face> shapeAt(Point point) {
        return land.faceAt(point)
                .or(() -> lakes().stream().filter(lake -> lake.contains(point)).findFirst());
    }

    /** An island with the islets in its lakes, which go wherever it goes. */
    public Region withItsIslets(Face island) {
        Face outline = Face.of(island.shell());
        return land.filter(face -> face.equals(island)
                || (island.bounds().contains(face.bounds()) && outline.contains(face.interiorPoint())));
    }

    public CoastLayer shifted(Point by) {
        return new CoastLayer(
                recipe,
                draft == null ? null : draft.shifted(by),
                edits.stream().map(edit -> edit.shifted(by)).toList(),
                land.shifted(by),
                landforms.stream().map(form -> form.shifted(by)).toList());
    }

    /** The sea with the most open water; seas are surveyed widest first. */
    public Optional<Landform> widestSea() {
        return landforms.stream()
                .filter(form -> form.kind() == Landform.Kind.SEA)
                .findFirst();
    }

    @Override
    public List<Landform> items() {
        return landforms;
    }

    @Override
    public CoastLayer holding(List<? extends Item<?>> items) {
        return withLandforms(items.stream().map(Landform.class::cast).toList());
    }

    @Override
    public List<Feature> features(MapDocument map, Typesetter typesetter) {
        return Stream.of(
                        shapes("land", Landform.Kind.ISLAND, land.faces(), map),
                        shapes("lake", Landform.Kind.LAKE, lakes(), map),
                        Layer.super.features(map, typesetter))
                .flatMap(List::stream)
                .toList();
    }

    /** Islands or lakes, cut to the sheet. The cut may part one into several, which are numbered after the first. */
    private List<Feature> shapes(String kind, Landform.Kind formKind, List<Face> faces, MapDocument map) {
        Comparator<Face> largestFirst = Comparator.comparingDouble(face -> -face.area());
        List<Face> sorted = faces.stream().sorted(largestFirst).toList();
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            Face face = sorted.get(i);
            ItemId id = landforms.stream()
                    .filter(form -> form.kind() == formKind && face.contains(form.anchor()))
                    .map(Landform::id)
                    .findFirst()
                    .orElse(new ItemId(kind).part(i));
            List<Face> parts = face.region().clipped(map.sheet().bounds()).faces().stream()
                    .sorted(largestFirst)
                    .toList();
            for (int part = 0; part < parts.size(); part++) {
                ItemId own = part == 0 ? id : id.part(part + 1);
                features.add(new Feature(
                        LayerId.COASTLINE,
                        kind,
                        own,
                        map.info(own),
                        new ItemShape.Area(parts.get(part).region()),
                        Map.of()));
            }
        }
        return features;
    }

    /** The ground that no dice may change. */
    public Region lockedArea() {
        return Region.unionOf(edits.stream()
                .flatMap(edit -> edit.gesture() instanceof CoastGesture.LockArea lock
                        ? Stream.of(Region.enclosedBy(lock.outline()))
                        : Stream.empty())
                .toList());
    }
}
