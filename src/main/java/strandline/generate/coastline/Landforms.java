package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import strandline.document.Sheet;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.generate.Neighbourhood;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.DistanceField;
import strandline.geometry.Face;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Region;

/** Finds the nameable parts of a coast, and keeps their ids as the coast is edited. */
public final class Landforms {
    private static final double SMALLEST_SEA_RADIUS_MM = 24;
    private static final int MOST_SEAS = 3;

    private Landforms() {}

    /** All the landforms of a coast, beginning with some that are known already. */
    public static List<Landform> survey(CoastLayer coast, List<Landform> known, Sheet sheet, Dice dice) {
        List<Landform> forms = new ArrayList<>(known);
        forms.addAll(seas(coast.land(), sheet, dice));
        addUnclaimed(forms, Landform.Kind.ISLAND, coast.land().faces(), dice);
        addUnclaimed(forms, Landform.Kind.LAKE, coast.lakes(), dice);
        addUncrowded(forms, new BaysAndCapes(coast.land(), sheet), sheet.bounds(), box -> true, dice);
        return forms;
    }

    /** The landforms of the edited coast: the old ones where they survive, and new ones only near the edit. */
    public static List<Landform> follow(
            CoastLayer before, CoastLayer after, Neighbourhood near, Sheet sheet, Dice dice) {
        List<Face> lakes = after.lakes();
        List<Face> oldLakes = before.lakes();
        List<Landform> forms = new ArrayList<>();
        for (Landform form : after.landforms()) {
            Optional<Landform> kept = switch (form.kind()) {
                case ISLAND ->
                    followShape(form, before.land().faces(), after.land().faces(), forms, near);
                case LAKE -> followShape(form, oldLakes, lakes, forms, near);
                case BAY -> followBay(form, after.land(), near);
                case CAPE -> followCape(form, near);
                case SEA -> followSea(form, after.land(), near);
            };
            kept.ifPresent(forms::add);
        }
        Dice fresh = dice.keyed(after.edits().size());
        addUnclaimed(forms, Landform.Kind.ISLAND, after.land().faces(), fresh);
        addUnclaimed(forms, Landform.Kind.LAKE, lakes, fresh);
        addUncrowded(
                forms,
                new BaysAndCapes(after.land(), sheet),
                near.bounds().grown(Neighbourhood.REACH_MM),
                near::holds,
                fresh);
        return forms;
    }

    private static void addUncrowded(
            List<Landform> forms, BaysAndCapes finder, Box area, Predicate<Box> allowed, Dice dice) {
        for (Landform form : finder.find(area, allowed, dice)) {
            if (forms.stream().noneMatch(other -> finder.crowds(form, other))) forms.add(form);
        }
    }

    /** A point deep inside a face. */
    static Point heart(Face face) {
        Grid depth = DistanceField.signed(
                face.region(),
                Lattice.covering(
                        face.bounds(), Math.max(0.01, face.bounds().longSide() / (face.area() < 20 ? 6 : 40))));
        Point deepest = deepest(depth).rounded();
        return face.contains(deepest) ? deepest : face.interiorPoint();
    }

    private static Point deepest(Grid depth) {
        int best = 0;
        for (int i = 1; i < depth.values().length; i++) if (depth.get(i) > depth.get(best)) best = i;
        return depth.lattice().point(best);
    }

    private static void addUnclaimed(List<Landform> forms, Landform.Kind kind, List<Face> faces, Dice dice) {
        BoxIndex<Landform> known = new BoxIndex<>(
                forms.stream().filter(form -> form.kind() == kind).toList(), form -> Box.around(form.anchor(), 0));
        faces.stream()
                .filter(face -> known.meeting(face.bounds()).stream().noneMatch(form -> face.contains(form.anchor())))
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .map(face -> Landform.at(kind, heart(face), Region.EMPTY, dice))
                // A sliver thinner than the grid has no point of its own.
                .filter(form -> faces.stream().anyMatch(face -> face.contains(form.anchor())))
                .forEach(forms::add);
    }

    private static List<Landform> seas(Region land, Sheet sheet, Dice dice) {
        Lattice lattice = Lattice.covering(sheet.bounds(), 2 * sheet.size());
        Grid shore = DistanceField.signed(land.withoutSpecks(12 * sheet.size()), lattice);
        Box frame = sheet.neatline();
        List<Landform> seas = new ArrayList<>();
        while (seas.size() < MOST_SEAS) {
            List<Point> taken = seas.stream().map(Landform::anchor).toList();
            Grid room = Grid.of(lattice, (i, x, y) -> {
                for (int k = 0; k < taken.size(); k++)
                    if (taken.get(k).distance(new Point(x, y)) < 0.52 * frame.longSide()) return 0;
                return Math.min(-shore.get(i), frame.inset(x, y));
            });
            Point centre = deepest(room);
            if (room.at(centre)
                    < SMALLEST_SEA_RADIUS_MM * sheet.size() * (seas.isEmpty() ? 0.3 : seas.size() == 1 ? 1.2 : 1.8))
                break;
            seas.add(Landform.at(Landform.Kind.SEA, centre, Region.EMPTY, dice));
        }
        return seas;
    }

    private static Optional<Face> holding(List<Face> faces, Point point) {
        return faces.stream().filter(face -> face.contains(point)).findFirst();
    }

    private static Optional<Landform> followShape(
            Landform form, List<Face> before, List<Face> after, List<Landform> kept, Neighbourhood near) {
        Optional<Face> now = holding(after, form.anchor());
        if (now.isPresent() && !near.bounds().meets(now.get().bounds())) return Optional.of(form);
        Optional<Face> old = holding(before, form.anchor());
        Predicate<Face> claimed =
                face -> kept.stream().anyMatch(other -> other.kind() == form.kind() && face.contains(other.anchor()));
        if (now.isPresent()) {
            // An islet swallowed by the edit loses its name; two real islands joined by it keep theirs.
            boolean swallowed = old.isPresent() && near.holds(old.get().bounds()) && claimed.test(now.get());
            return swallowed ? Optional.empty() : Optional.of(form);
        }
        return old.flatMap(face -> face.region().intersection(new Region(after)).largest())
                .map(Landforms::heart)
                .filter(anchor ->
                        holding(after, anchor).filter(claimed.negate()).isPresent())
                .map(form::anchoredAt);
    }

    private static Optional<Landform> followBay(Landform bay, Region land, Neighbourhood near) {
        if (!near.touches(bay.water().bounds())) return Optional.of(bay);
        if (bay.water().rings().stream().noneMatch(ring -> near.touches(ring, 0)) && !near.flipped(bay.anchor()))
            return Optional.of(bay);
        Region water = bay.water().minus(land);
        // A bay whose shores were carved away is open sea.
        long ashore = bay.water().rings().stream()
                .flatMap(ring -> Curves.resampled(ring, 1).points().stream())
                .filter(point -> near.land().gapToEdge(point) < 3)
                .count();
        double perimeter =
                bay.water().rings().stream().mapToDouble(Line::length).sum();
        return water.largest()
                .filter(face -> face.area() > 0.3 * bay.water().area() && ashore > 0.35 * perimeter)
                .map(face -> bay.anchoredAt(face.contains(bay.anchor()) ? bay.anchor() : heart(face))
                        .withWater(face.region()));
    }

    private static Optional<Landform> followCape(Landform cape, Neighbourhood near) {
        if (!near.touches(Box.around(cape.anchor(), 0.1))) return Optional.of(cape);
        return near.land()
                .nearestEdge(cape.anchor())
                .filter(shore -> shore.distance(cape.anchor()) < 4)
                .map(cape::anchoredAt);
    }

    private static Optional<Landform> followSea(Landform sea, Region land, Neighbourhood near) {
        if (!near.flipped(sea.anchor())) return Optional.of(sea);
        return Region.of(Box.around(sea.anchor(), 3 * SMALLEST_SEA_RADIUS_MM))
                .minus(land)
                .largest()
                .map(water -> sea.anchoredAt(heart(water)));
    }
}
