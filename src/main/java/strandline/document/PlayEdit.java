package strandline.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.document.places.Going;
import strandline.document.places.Travel;
import strandline.geometry.Limits;
import strandline.geometry.Line;

/** An edit that play makes: where the party has been, and how fast it goes. */
public sealed interface PlayEdit extends Edit {
    /** Brushes ground as explored, or with {@code forget} as unexplored again. */
    @Tag("explore")
    record Explore(Line path, double radius, boolean forget) implements PlayEdit {
        public Explore {
            Strokes.check(path, radius);
        }
    }

    /** The same for cells of the grid, by their numbers, such as D4. */
    @Tag("explore-cells")
    record ExploreCells(List<String> cells, boolean forget) implements PlayEdit {
        public ExploreCells {
            Limits.check("the number of cells", cells.size(), 1, 20_000);
            cells = List.copyOf(cells);
        }
    }

    /** Lets the players see everything again, or with {@code forget} nothing. */
    @Tag("explore-all")
    record ExploreAll(boolean forget) implements PlayEdit {}

    /** In kilometres a day; 0 closes that ground. */
    @Tag("set-speed")
    record SetSpeed(Travel by, Going over, double speed) implements PlayEdit {}

    /** Keeps the route through some places, by their ids, as a trail. */
    @Tag("add-trail")
    record AddTrail(List<String> stops, @Nullable Travel by) implements PlayEdit {
        public AddTrail {
            Limits.check("the number of stops", stops.size(), 2, 200);
            stops = List.copyOf(stops);
        }
    }
}
