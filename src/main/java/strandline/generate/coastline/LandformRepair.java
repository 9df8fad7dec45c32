package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.sheet.WorldExtent;
import strandline.generate.EditNeighbourhood;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** The landforms of a changed coast: the old ones where they survive, dormant ones whose ground is back, and new ones only near the change. */
public record LandformRepair(CoastLayer before, CoastLayer after, EditNeighbourhood near) {
    private static final double CAPE_REACH_MM = 4;

    public List<Landform> follow(List<Landform> asleep, WorldExtent world, SeededRandom random) {
        List<Face> lakes = after.lakes();
        List<Face> oldLakes = before.lakes();
        List<Landform> forms = new ArrayList<>();
        for (Landform form : after.landforms()) {
            Optional<Landform> kept = switch (form.kind()) {
                case ISLAND -> shape(form, before.land().faces(), after.land().faces(), forms);
                case LAKE -> shape(form, oldLakes, lakes, forms);
                case BAY ->
                    near.touches(form.water().bounds())
                                    && (near.flipped(form.anchor())
                                            || form.water().rings().stream().anyMatch(ring -> near.touches(ring, 0)))
                            ? bay(form, 0.3)
                            : Optional.of(form);
                case CAPE -> near.touches(Box.around(form.anchor(), 0.1)) ? cape(form) : Optional.of(form);
                case SEA -> sea(form);
            };
            kept.ifPresent(forms::add);
        }
        BaysAndCapes finder = new BaysAndCapes(after.land(), world);
        for (Landform form : asleep) {
            if (!near.reaches(form.anchor())) continue;
            Optional<Landform> woken = switch (form.kind()) {
                case ISLAND, LAKE ->
                    holding(
                                    form.kind() == Landform.Kind.LAKE
                                            ? lakes
                                            : after.land().faces(),
                                    form.anchor())
                            .filter(face -> !isClaimed(face, form, forms))
                            .map(face -> form);
                case BAY -> bay(form, 0.6);
                case CAPE -> cape(form);
                case SEA -> Optional.of(form).filter(sea -> !near.land().contains(sea.anchor()));
            };
            woken.filter(one -> forms.stream().noneMatch(other -> finder.crowds(one, other)))
                    .ifPresent(forms::add);
        }
        SeededRandom fresh = random.keyed(after.edits().size());
        LandformFinder.addUnclaimed(forms, Landform.Kind.ISLAND, after.land().faces(), fresh);
        LandformFinder.addUnclaimed(forms, Landform.Kind.LAKE, lakes, fresh);
        if (near.widened())
            LandformFinder.addUncrowded(forms, finder, world.bounds(), box -> !box.meets(near.known()), fresh);
        else if (after.edits().size() >= before.edits().size())
            LandformFinder.addUncrowded(
                    forms, finder, near.bounds().grown(EditNeighbourhood.REACH_MM), near::holds, fresh);
        // A new one may have drawn the id of one that has moved away.

        Set<ItemId> seen = new HashSet<>();
        return forms.stream()
                .map(form -> seen.add(form.id())
                        ? form
                        : form.withId(ItemId.generated(
                                Keyword.of(form.kind()), fresh.keyed(form.id().text()))))
                .toList();
    }

    private static Optional<Face> holding(List<Face> faces, Point point) {
        return faces.stream().filter(face -> face.contains(point)).findFirst();
    }

    private static boolean isClaimed(Face face, Landform form, List<Landform> forms) {
        return forms.stream()
                .anyMatch(other -> other.kind() == form.kind() && !other.equals(form) && face.contains(other.anchor()));
    }

    private Optional<Landform> shape(Landform form, List<Face> was, List<Face> faces, List<Landform> kept) {
        Optional<Face> now = holding(faces, form.anchor());
        if (now.isPresent() && !near.bounds().meets(now.get().bounds())) return Optional.of(form);
        Optional<Face> old = before.landforms().contains(form) ? holding(was, form.anchor()) : Optional.empty();
        if (now.isPresent() && (old.isEmpty() || now.get().area() > old.get().area() / 2)) {
            // An islet swallowed by the edit loses its name; two real islands joined by it keep theirs.
            boolean swallowed = old.isPresent() && near.holds(old.get().bounds()) && isClaimed(now.get(), form, kept);
            return swallowed ? Optional.empty() : Optional.of(form);
        }
        // Drowned at its heart or cut in two, it lives on in its largest part.
        return old.flatMap(face -> face.region().intersection(new Region(faces)).largest())
                .map(LandformFinder::heart)
                .filter(anchor -> holding(faces, anchor)
                        .filter(face -> !now.equals(Optional.of(face))
                                && !isClaimed(face, form, kept)
                                && !isClaimed(face, form, after.landforms()))
                        .isPresent())
                .map(form::anchoredAt)
                .or(() -> now.map(face -> form));
    }

    /** What is left of a bay, if that is a given share of it and still has shores. */
    private Optional<Landform> bay(Landform bay, double share) {
        long ashore = bay.water().rings().stream()
                .flatMap(ring -> Curves.resampled(ring, 1).points().stream())
                .filter(point -> near.land().gapToEdge(point) < 3)
                .count();
        double perimeter =
                bay.water().rings().stream().mapToDouble(Line::length).sum();
        return bay.water()
                .minus(after.land())
                .largest()
                .filter(face -> face.area() > share * bay.water().area() && ashore > 0.35 * perimeter)
                .map(face -> face.area() > bay.water().area() - 0.05
                        ? bay
                        : bay.anchoredAt(face.contains(bay.anchor()) ? bay.anchor() : LandformFinder.heart(face))
                                .withWater(face.region()));
    }

    private Optional<Landform> cape(Landform cape) {
        return near.land()
                .nearestEdge(cape.anchor())
                .filter(shore -> shore.distance(cape.anchor()) < CAPE_REACH_MM)
                .map(cape::anchoredAt);
    }

    private Optional<Landform> sea(Landform sea) {
        if (!near.flipped(sea.anchor()) || !near.land().contains(sea.anchor())) return Optional.of(sea);
        return Region.of(Box.around(sea.anchor(), 3 * LandformFinder.SMALLEST_SEA_RADIUS_MM))
                .minus(after.land())
                .largest()
                .map(water -> sea.anchoredAt(LandformFinder.heart(water)));
    }
}
