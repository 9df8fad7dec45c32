package strandline.generate.detail;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.places.PlaceItem;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * Gives the parent's rivers, roads and borders the wiggles that its scale hid. All are moved by one smooth field, so they
 * meet and part as they did. The field dies away at shores and places, so nothing changes sides.
 */
final class DetailLineWiggles {
    private static final double STEP_MM = 0.8;

    private final DetailEnlargement view;
    private final Noise noise;
    private final Grid room;
    private final double broad;
    private final double fine;

    DetailLineWiggles(DetailEnlargement view, Grid shore) {
        this.view = view;
        noise = view.dice(LayerId.RIVERS).noise("bends");
        broad = Math.min(7, 0.4 * view.zoom());
        fine = Math.min(2.2, 0.36 * view.zoom());
        Grid toPlace = DistanceField.toLines(
                view.parent().places().all(PlaceItem.Place.class).stream()
                        .map(place -> Line.of(view.of(place.at())))
                        .toList(),
                view.lattice(2));
        room = Grid.of(
                toPlace.lattice(),
                (i, x, y) ->
                        Scalars.ease(1.5, 2 + 2 * (broad + fine), Math.min(toPlace.get(i), Math.abs(shore.at(x, y)))));
    }

    /** {@code winding} is 1 for a river, and less for what runs straighter. */
    Point of(Point point, double winding) {
        Point at = view.onPlane(point);
        return point.plus(noise.drift(at, 12 + 4 * broad, 1, 0)
                .times(broad)
                .plus(noise.drift(at.plus(500, 0), 10, 1, 0).times(fine * winding))
                .times(room.at(point)));
    }

    /** The runs of one of the parent's lines that matter here. */
    List<Line> of(Line line, double winding) {
        if (!line.bounds().meets(view.source())) return List.of();
        return Curves.runs(Curves.densified(line, 0.5), view.source()::contains).stream()
                .map(run -> Curves.densified(Curves.rounded(run.map(view::of), 2), STEP_MM)
                        .map(point -> of(point, winding)))
                .toList();
    }

    List<Line> ofWay(Line line, boolean bySea) {
        return of(line, bySea ? 0 : 0.35);
    }

    Region of(Region region) {
        return view.of(region).mapRings(ring -> Curves.densified(ring, STEP_MM).map(point -> of(point, 1)));
    }
}
