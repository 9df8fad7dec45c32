package strandline.edit.places;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.PlayEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.TravelMode;
import strandline.edit.EditRegistry;
import strandline.edit.EditResult;
import strandline.generate.furniture.PlayGrid;
import strandline.generate.travel.RouteFinder;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Makes the edits of play. */
final class PlayEditor {
    private PlayEditor() {}

    static void register(EditRegistry edits) {
        edits.on(
                PlayEdit.Explore.class,
                (map, brush) -> explored(map, Region.around(brush.path(), brush.radius()), brush.forget()));
        edits.on(PlayEdit.ExploreCells.class, (map, cells) -> explored(map, cells(map, cells.cells()), cells.forget()));
        edits.on(
                PlayEdit.ExploreAll.class,
                (map, all) ->
                        EditResult.unlisted(map.with(map.campaign().exploring(all.forget() ? Region.EMPTY : null))));
        edits.on(PlayEdit.SetSpeed.class, (map, set) -> {
            if (!set.over().suits(set.by())) throw new Refusal("Only a ship goes by sea, and it goes nowhere else.");
            return EditResult.unlisted(map.with(map.campaign().withSpeed(set.by(), set.over(), set.speed())));
        });
        edits.on(PlayEdit.AddTrail.class, (map, add) -> {
            TravelMode by = Objects.requireNonNullElse(add.by(), TravelMode.FOOT);
            List<PlaceItem.Place> stops = add.stops().stream()
                    .map(id -> map.places().find(id, PlaceItem.Place.class).orElseThrow(() -> Refusal.unknownId(id)))
                    .toList();
            return EditResult.putting(
                    map,
                    new PlaceItem.Trail(
                            map.freshId("trail"),
                            new RouteFinder(map).through(stops, by).path(),
                            by,
                            add.stops()));
        });
    }

    /** The first stroke begins from nothing explored, unless it forgets. */
    private static EditResult explored(MapDocument map, Region ground, boolean forget) {
        Region known = Objects.requireNonNullElse(
                map.campaign().explored(), forget ? Region.of(map.sheet().extent()) : Region.EMPTY);
        return EditResult.unlisted(map.with(
                map.campaign().exploring((forget ? known.minus(ground) : known.union(ground)).withoutSpecks(0.3))));
    }

    private static Region cells(MapDocument map, List<String> numbers) {
        PlayGrid grid = PlayGrid.of(map)
                .orElseThrow(() -> new Refusal(
                        "The map has no grid, so it has no cells to explore; give it one on the Furniture layer."));
        Map<String, PlayGrid.Cell> byNumber = new HashMap<>();
        grid.cellsOn(map.sheet().bounds()).forEach(cell -> byNumber.put(cell.number(), cell));
        // A hair wider than they are, so that neighbours leave no crack.
        return Region.unionOf(numbers.stream()
                .map(number -> Optional.ofNullable(byNumber.get(number.strip().toUpperCase(Locale.ROOT)))
                        .orElseThrow(() -> new Refusal("The grid has no cell '" + number + "'.")))
                .map(cell -> Region.enclosedBy(Line.ring(grid.corners(cell).stream()
                        .map(corner -> corner.plus(
                                corner.minus(grid.centre(cell)).unit().times(0.01)))
                        .toList())))
                .toList());
    }
}
