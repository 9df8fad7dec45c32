package strandline.document.edits;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.StrokeLimits;
import strandline.document.places.TravelMode;
import strandline.document.places.TravelTerrain;
import strandline.geometry.shapes.Line;

/** An edit that play makes: where the party has been, and how fast it goes. */
public sealed interface PlayEdit extends Edit {
    /** Brushes ground as explored, or with {@code forget} as unexplored again. */
    @JsonName("explore")
    record Explore(Line path, double radius, boolean forget) implements PlayEdit {
        public Explore {
            StrokeLimits.check(path, radius);
        }
    }

    /** The same for cells of the grid, by their numbers, such as D4. */
    @JsonName("explore-cells")
    record ExploreCells(List<String> cells, boolean forget) implements PlayEdit {
        public ExploreCells {
            Limits.check("the number of cells", cells.size(), 1, 20_000);
            cells = List.copyOf(cells);
        }
    }

    /** Lets the players see everything again, or with {@code forget} nothing. */
    @JsonName("explore-all")
    record ExploreAll(boolean forget) implements PlayEdit {}

    /** In kilometres a day; 0 closes that ground. */
    @JsonName("set-speed")
    record SetSpeed(TravelMode by, TravelTerrain over, double speed) implements PlayEdit {}

    /** Keeps the route through some places, by their ids, as a trail. */
    @JsonName("add-trail")
    record AddTrail(List<ItemId> stops, @Nullable TravelMode by) implements PlayEdit {
        public AddTrail {
            Limits.check("the number of stops", stops.size(), 2, 200);
            stops = List.copyOf(stops);
        }
    }
}
