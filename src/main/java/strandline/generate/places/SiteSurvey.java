package strandline.generate.places;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.generate.Terrain;
import strandline.generate.rivers.Watershed;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Lazy;
import strandline.geometry.NodeQueue;
import strandline.geometry.Noise;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;

/** Scores spots for each type of place, and founds places on the best that stand apart. */
final class SiteSurvey {
    private final Terrain terrain;
    private final MapDocument map;
    private final Dice dice;
    private final double unit;
    private final List<Point> spots;
    private final Grid seaRoom;
    private final Lazy<Region> lakes;
    private final List<Site.Place> standing = new ArrayList<>();
    private final List<Site.Place> founded = new ArrayList<>();
    private final double landArea;

    SiteSurvey(Terrain terrain, Dice dice) {
        this.terrain = terrain;
        this.dice = dice;
        MapDocument surveyed = terrain.map();
        map = surveyed;
        unit = map.sheet().detail();
        Lattice lattice = Lattice.covering(map.sheet().neatline(), 1.6 * unit);
        Box frame = map.sheet().neatline().grown(-8 * unit);
        spots = IntStream.range(0, lattice.size())
                .mapToObj(lattice::point)
                .filter(point -> frame.contains(point) && terrain.inland(point) > -12)
                .toList();
        landArea = spots.stream().filter(point -> terrain.inland(point) > 0).count() * lattice.cell() * lattice.cell();
        seaRoom = Grid.of(lattice, (i, x, y) -> terrain.inland(new Point(x, y)) < 0 ? 1 : 0)
                .blurred(5 * unit);
        lakes = new Lazy<>(() ->
                new Region(Stream.concat(Watershed.throughLakes(surveyed).stream(), surveyed.tarns().faces().stream())
                        .toList()));
        // A deleted place keeps its ground, so that no other springs up there.
        Stream.concat(map.places().pinnedItems().stream(), map.places().deleted().stream())
                .filter(Site.Place.class::isInstance)
                .map(Site.Place.class::cast)
                .forEach(standing::add);
    }

    double landArea() {
        return landArea;
    }

    List<Site.Place> founded() {
        return founded;
    }

    void add(Site.Place place) {
        standing.add(place);
        founded.add(place);
    }

    boolean isFree(Point at, double radius) {
        return standing.stream().allMatch(place -> place.at().distance(at) > radius + 9 * unit);
    }

    /** Brings the number of places of a type up to the count, as far as spots allow. */
    void found(PlaceType type, double count, double spacing) {
        long wanted = Math.round(count)
                - standing.stream().filter(place -> place.type() == type).count();
        if (wanted <= 0) return;
        Noise whim = dice.noise(type.name());
        NodeQueue best = new NodeQueue();
        double[] scores = new double[spots.size()];
        Parallel.each(scores.length, i -> scores[i] = score(type, spots.get(i)));
        for (int i = 0; i < scores.length; i++)
            if (!Double.isNaN(scores[i])) best.add(i, (float) -(scores[i] + 0.45 * whim.at(spots.get(i), 23 * unit)));
        double apart = spacing * (type == PlaceType.CAPITAL ? map.sheet().size() : unit);
        while (wanted > 0 && !best.isEmpty()) {
            Point at = spots.get(best.take());
            if (standing.stream()
                            .anyMatch(other -> other.at().distance(at)
                                    < (other.type() == type
                                            ? apart * (type.isSettlement() ? 1 : 3)
                                            : Math.min(apart, 27 * unit)))
                    || !suits(type, at)) continue;
            add(Site.Place.of("place-" + dice.keyed(at).tag(), type, at, map.sheet()));
            wanted--;
        }
    }

    /** Higher is better; NaN where the type cannot stand. */
    private double score(PlaceType type, Point at) {
        double inland = terrain.inland(at);
        if (type == PlaceType.WRECK)
            return inland < -4.5 * unit && inland > -8 * unit && seaRoom.at(at) > 0.75 ? -seaRoom.at(at) : Double.NaN;
        boolean coastal = type == PlaceType.PORT || type == PlaceType.LIGHTHOUSE;
        double half = type.usualWidth() * unit / 2;
        if (inland < (coastal ? Settlers.FOOTING_MM * unit : 1.1 * half) || (coastal && inland > 3.4 * unit))
            return Double.NaN;
        double river = terrain.toRiver(at);
        // Beside a river, never on it.
        if (river < 0.95 * half + 0.3) return Double.NaN;
        double altitude = terrain.altitude(at);
        double flat = -55 * terrain.steepness(at) - 3 * altitude;
        double watered = Math.max(Scalars.ease(half + 6, half + 1, river), 0.6 * Scalars.ease(half + 6, half, inland));
        return switch (type) {
            case CAPITAL -> flat + watered + 0.9 * Scalars.ease(0, 18, inland);
            case TOWN -> altitude > 0.2 ? Double.NaN : flat + watered + 0.3 * Scalars.ease(0, 12, inland);
            case VILLAGE -> altitude > 0.22 ? Double.NaN : flat + 0.8 * watered;
            case PORT -> seaRoom.at(at) < 0.2 ? Double.NaN : flat + 0.5 * watered - 2 * Math.abs(seaRoom.at(at) - 0.3);
            case LIGHTHOUSE -> seaRoom.at(at) < 0.42 ? Double.NaN : 2 * seaRoom.at(at);
            case TOWER -> -8 * Math.abs(altitude - 0.13);
            case CAVE -> -8 * Math.abs(altitude - 0.22);
            default -> altitude > 0.2 ? Double.NaN : 0.3 * Scalars.ease(4, 12, Math.min(river, inland));
        };
    }

    private boolean suits(PlaceType type, Point at) {
        Box near = Box.around(at, 7 * unit);
        if (type == PlaceType.WRECK)
            return lakes.get().near(near).isEmpty()
                    && map.barrierIslands().items().stream()
                            .noneMatch(chain -> new Walk(chain.course()).gapTo(at) < 5 * unit);
        return (type != PlaceType.PORT && type != PlaceType.LIGHTHOUSE)
                || lakes.get().near(near).isEmpty();
    }
}
