package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.generate.coastline.LandformFinder;
import strandline.generate.rivers.Watershed;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** The parent's islands, lakes, bays, capes and sea on a detail's shore, and its minor coves and points. */
final class DetailLandforms {
    private static final double PITCH_MM = 58;
    private static final double COVE_MM = 8;
    /** How much more or less than half of the ground around a bit of shore must be land for it to be a cove or a point. */
    private static final double BOLD_SHARE = 0.14;

    private final DetailEnlargement view;
    private final Region land;
    private final RegionIndex shore;
    private final List<Landform> forms = new ArrayList<>();

    /** {@code land} reaches over the margin. */
    DetailLandforms(DetailEnlargement view, Region land) {
        this.view = view;
        this.land = land;
        shore = new RegionIndex(land);
    }

    /** The land cut to the sheet. A lake that the cut would open is closed again out of sight, so that it stays a lake. */
    Region onTheSheet() {
        Region rim = Region.of(view.extent()).minus(Region.of(view.extent().grown(-1.5)));
        return land.union(view.of(new Region(Watershed.throughLakes(view.parent())))
                        .buffered(10)
                        .intersection(rim))
                .clipped(view.extent());
    }

    List<Landform> all(Region cut) {
        CoastLayer own = new CoastLayer(view.sheet().coastline().recipe(), null, List.of(), cut, List.of());
        shapes(Landform.Kind.ISLAND, cut.faces(), view.parent().land().faces());
        shapes(Landform.Kind.LAKE, own.lakes(), view.parent().coastline().lakes());
        for (Landform form : view.parent().coastline().landforms()) {
            if (form.kind() == Landform.Kind.CAPE && view.work().contains(view.of(form.anchor())))
                shore.nearestEdge(view.of(form.anchor()))
                        .ifPresent(tip -> forms.add(form.anchoredAt(tip).withPin(false)));
            if (form.kind() == Landform.Kind.BAY)
                view.of(form.water())
                        .minus(land)
                        .clipped(view.extent())
                        .largest()
                        .ifPresent(water -> forms.add(new Landform(
                                form.id(), form.kind(), LandformFinder.heart(water), water.region(), false)));
        }
        sea(cut);
        if (view.generates(LayerId.COASTLINE)) addMinorCovesAndPoints();
        return forms;
    }

    /** Each of the parent's lives on in its largest part. */
    private void shapes(Landform.Kind kind, List<Face> faces, List<Face> parents) {
        Set<ItemId> taken = new HashSet<>();
        List<Face> near = parents.stream()
                .filter(face -> face.bounds().meets(view.source()))
                .toList();
        for (Face face : faces.stream()
                .sorted(Comparator.comparingDouble(each -> -each.area()))
                .toList()) {
            Point heart = LandformFinder.heart(face);
            Point plane = view.onPlane(heart);
            ItemId id = near.stream()
                    .filter(whole -> whole.contains(view.back(heart)))
                    .flatMap(whole -> view.parent().coastline().landforms().stream()
                            .filter(form -> form.kind() == kind && whole.contains(form.anchor())))
                    .map(Landform::id)
                    .filter(each -> !taken.contains(each))
                    .findFirst()
                    .orElse(view.transform()
                            .minorId(
                                    Keyword.of(kind),
                                    view.dice(LayerId.COASTLINE)
                                            .keyed(Math.round(plane.x()))
                                            .keyed(Math.round(plane.y()))));
            if (taken.add(id)) forms.add(new Landform(id, kind, heart, Region.EMPTY, false));
        }
    }

    private void sea(Region cut) {
        Region taken = Region.unionOf(Stream.concat(
                        Stream.of(cut.without(ring -> ring.signedArea() < 0)),
                        forms.stream().map(Landform::water))
                .toList());
        Box paper = view.extent().grown(-Sheet.OVERHANG_MM / view.transform().stretch());
        List<Landform> named = view.parent().coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.SEA
                        && !view.parent().info(form.id()).name().isEmpty())
                .toList();
        LandformFinder.seas(taken, new WorldExtent(paper, paper, null), new SeededRandom(0)).stream()
                .findFirst()
                .map(Landform::anchor)
                .filter(at -> shore.gapToEdge(at) > 28)
                .ifPresent(at -> named.stream()
                        .min(Comparator.comparingDouble(sea -> sea.anchor().distance(view.back(at))))
                        .ifPresent(sea -> forms.add(sea.anchoredAt(at).withPin(false))));
    }

    /** The most hollow and the most pointed bit of shore in each square, if it is bold enough and has no name near. */
    private void addMinorCovesAndPoints() {
        Lattice lattice = view.lattice(1);
        Grid depth = DistanceField.signed(land, lattice);
        Grid around = depth.map(distance -> Scalars.ease(-0.7, 0.7, distance)).blurred(5);
        Region lakes =
                view.of(new Region(Watershed.throughLakes(view.parent()))).buffered(6);
        List<Point> named = view.parent().coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.CAPE)
                .map(form -> view.of(form.anchor()))
                .toList();
        for (DetailEnlargement.Cell cell : view.cells(PITCH_MM, view.dice(LayerId.COASTLINE))) {
            Lattice window = lattice.window(cell.box().grown(-COVE_MM));
            List<Point> edge = IntStream.range(0, window.size())
                    .mapToObj(window::point)
                    .filter(at -> Math.abs(depth.at(at)) < 0.6 && !lakes.contains(at))
                    .toList();
            edge.stream()
                    .filter(at -> around.at(at) > 0.5 + BOLD_SHARE
                            && depth.at(at.minus(around.slope(at).unit().times(4))) < -1.8)
                    .max(Comparator.comparingDouble(around::at))
                    .ifPresent(head -> {
                        Point middle = head.minus(around.slope(head).unit().times(4));
                        Region.enclosedBy(Line.circle(middle, COVE_MM, 12))
                                .minus(land)
                                .faceAt(middle)
                                .ifPresent(water -> forms.add(new Landform(
                                        view.transform().minorId("bay", cell.dice()),
                                        Landform.Kind.BAY,
                                        middle,
                                        water.region(),
                                        false)));
                    });
            if (cell.dice().chance(0.7))
                edge.stream()
                        .filter(at -> around.at(at) < 0.5 - BOLD_SHARE
                                && depth.at(at.plus(around.slope(at).unit().times(7))) > 3
                                && named.stream().allMatch(cape -> cape.distance(at) > 25))
                        .min(Comparator.comparingDouble(around::at))
                        .flatMap(shore::nearestEdge)
                        .ifPresent(tip -> forms.add(new Landform(
                                view.transform().minorId("cape", cell.dice()),
                                Landform.Kind.CAPE,
                                tip,
                                Region.EMPTY,
                                false)));
        }
    }
}
