package strandline.document.coastline;

import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.Region;

/** A gesture on the coast, with the ground that it made land and the ground that it made water. */
public record CoastEdit(String id, CoastGesture gesture, Region land, Region water) {
    public CoastEdit shifted(Point by) {
        return new CoastEdit(id, gesture.shifted(by), land.shifted(by), water.shifted(by));
    }

    public Box bounds() {
        return gesture.bounds().union(land.bounds()).union(water.bounds());
    }
}
