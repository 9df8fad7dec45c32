package strandline.io.importing.gis;

import java.util.ArrayList;
import java.util.List;
import strandline.document.MapDocument;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Region;

/** Turns the ground of imported realms into claims, which run out over the water and never overlap. */
final class ImportedRealmAreas {
    private static final double SWAY_MM = 1.6;

    private ImportedRealmAreas() {}

    /** Borders between {@code coarse} cells are rounded and made to wander; true ones stay as they are. */
    static List<Region> of(List<Region> grounds, MapDocument map, double reach, boolean coarse) {
        Lattice lattice =
                Lattice.covering(map.sheet().extent(), 0.7 * map.world().size());
        int[] owner = new int[lattice.size()];
        boolean[] owned = new boolean[lattice.size()];
        for (int realm = 0; realm < grounds.size(); realm++) {
            if (grounds.get(realm).isEmpty()) continue;
            Lattice window = lattice.window(grounds.get(realm).bounds());
            boolean[] inside = RegionRasteriser.of(grounds.get(realm), window);
            for (int i = 0; i < inside.length; i++) {
                if (!inside[i]) continue;
                owner[lattice.index(window.point(i))] = realm;
                owned[lattice.index(window.point(i))] = true;
            }
        }
        int[] nearest = DistanceField.nearestSites(owned, lattice);
        boolean[] land = RegionRasteriser.of(map.land(), lattice);
        Noise wander = new Noise(0);
        List<Region> claims = new ArrayList<>();
        Region all = coarse ? Region.EMPTY : Region.unionOf(grounds);
        for (int realm = 0; realm < grounds.size(); realm++) {
            int own = realm;
            Region ground = grounds.get(realm);
            if (ground.isEmpty()) {
                claims.add(ground);
                continue;
            }
            Grid near = Grid.of(lattice.window(ground.bounds().grown(2 * reach)), (i, x, y) -> {
                        Point at = coarse
                                ? new Point(x, y)
                                        .plus(wander.drift(new Point(x, y), 9, 3, 0.5)
                                                .times(SWAY_MM))
                                : new Point(x, y);
                        int node = lattice.index(at);
                        // On land a realm reaches only as far as a shore that was drawn a little differently.
                        return nearest[node] >= 0
                                        && owner[nearest[node]] == own
                                        && lattice.point(nearest[node]).distance(at)
                                                < (coarse ? 1.6 * reach : land[node] ? 0 : reach)
                                ? 1
                                : 0;
                    })
                    .blurred((coarse ? 1.4 : 0.6) * lattice.cell());
            Region spread = Contours.above(near, 0.5).simplified(0.05).withoutSpecks(0.5);
            Region claim = coarse ? spread : ground.union(spread.minus(all));
            claims.add(claims.stream()
                    .filter(other -> !coarse && other.bounds().meets(claim.bounds()))
                    .reduce(claim, Region::minus)
                    .withoutSpecks(0.05));
        }
        return claims;
    }
}
