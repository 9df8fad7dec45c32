package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;

/** Finds the nameable parts of a coast. */
public final class LandformFinder {
    static final double SMALLEST_SEA_RADIUS_MM = 24;
    private static final int MOST_SEAS = 3;
    private static final double SEA_SPACING_SHARE = 0.52;

    private LandformFinder() {}

    /** All the landforms of a coast, beginning with some that are known already. */
    public static List<Landform> survey(
            CoastLayer coast, List<Landform> known, WorldExtent world, SeededRandom random) {
        List<Landform> forms = new ArrayList<>(known);
        seas(coast.land(), world, random).stream()
                .filter(sea -> known.stream()
                        .noneMatch(other -> other.kind() == sea.kind()
                                && other.anchor().distance(sea.anchor())
                                        < SEA_SPACING_SHARE * world.frame().longSide()))
                .forEach(forms::add);
        addUnclaimed(forms, Landform.Kind.ISLAND, coast.land().faces(), random);
        addUnclaimed(forms, Landform.Kind.LAKE, coast.lakes(), random);
        addUncrowded(forms, new BaysAndCapes(coast.land(), world), world.bounds(), box -> true, random);
        Region locked = coast.lockedArea();
        forms.removeIf(
                form -> !form.isShape() && locked.contains(form.anchor()) && !known.isEmpty() && !known.contains(form));
        return forms;
    }

    /** The landforms, with each island or lake that reaches into an area anchored there, where a new coast cannot take it. */
    public static List<Landform> anchoredIn(Region area, CoastLayer coast) {
        if (area.isEmpty()) return coast.landforms();
        return coast.landforms().stream()
                .map(form -> {
                    if (form.kind() == Landform.Kind.SEA
                            || form.kind() == Landform.Kind.CAPE
                            || area.contains(form.anchor())) return form;
                    Region own = form.isShape()
                            ? coast.shapeAt(form.anchor()).map(Face::region).orElse(Region.EMPTY)
                            : form.water();
                    return own.intersection(area)
                            .largest()
                            .filter(part -> form.isShape() || part.area() > own.area() / 3)
                            .map(part -> form.anchoredAt(heart(part)))
                            .orElse(form);
                })
                .toList();
    }

    /** A landform in a locked area, less whatever water a new coast has filled outside it. */
    public static Optional<Landform> onNewCoast(Landform form, CoastLayer coast) {
        if (form.kind() != Landform.Kind.BAY
                || form.water().intersection(coast.land()).area() < 0.5) return Optional.of(form);
        return form.water().minus(coast.land()).faceAt(form.anchor()).map(water -> form.withWater(water.region()));
    }

    static void addUncrowded(
            List<Landform> forms, BaysAndCapes finder, Box area, Predicate<Box> allowed, SeededRandom random) {
        for (Landform form : finder.find(area, allowed, random)) {
            if (forms.stream().noneMatch(other -> finder.crowds(form, other))) forms.add(form);
        }
    }

    /** A point deep inside a face. */
    public static Point heart(Face face) {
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

    static void addUnclaimed(List<Landform> forms, Landform.Kind kind, List<Face> faces, SeededRandom random) {
        BoxIndex<Landform> known = new BoxIndex<>(
                forms.stream().filter(form -> form.kind() == kind).toList(), form -> Box.around(form.anchor(), 0));
        faces.stream()
                .filter(face -> known.meeting(face.bounds()).stream().noneMatch(form -> face.contains(form.anchor())))
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .map(face -> Landform.at(kind, heart(face), Region.EMPTY, random))
                // A sliver thinner than the grid has no point of its own.
                .filter(form -> faces.stream().anyMatch(face -> face.contains(form.anchor())))
                .forEach(forms::add);
    }

    /** The middles of the open waters, widest first. */
    public static List<Landform> seas(Region land, WorldExtent world, SeededRandom random) {
        Lattice lattice = Lattice.covering(world.bounds(), 2 * world.size());
        Grid shore = DistanceField.signed(land.withoutSpecks(12 * world.size()), lattice);
        Box frame = world.neatline();
        List<Landform> seas = new ArrayList<>();
        while (seas.size() < MOST_SEAS) {
            List<Point> taken = seas.stream().map(Landform::anchor).toList();
            Grid room = Grid.of(lattice, (i, x, y) -> {
                for (int k = 0; k < taken.size(); k++)
                    if (taken.get(k).distance(new Point(x, y)) < SEA_SPACING_SHARE * frame.longSide()) return 0;
                return Math.min(-shore.get(i), frame.inset(x, y));
            });
            Point centre = deepest(room);
            if (room.at(centre)
                    < SMALLEST_SEA_RADIUS_MM * world.size() * (seas.isEmpty() ? 0.3 : seas.size() == 1 ? 1.2 : 1.8))
                break;
            seas.add(Landform.at(Landform.Kind.SEA, centre, Region.EMPTY, random));
        }
        return seas;
    }
}
