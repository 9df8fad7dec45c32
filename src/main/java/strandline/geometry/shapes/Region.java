package strandline.geometry.shapes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Point;

/**
 * An immutable set of faces. Every factory and operation gives a valid polygon set; the constructor trusts its
 * caller. Faces that an operation does not reach are shared with its result.
 */
public record Region(List<Face> faces) {
    public static final Region EMPTY = new Region(List.of());

    public Region {
        faces = faces.stream()
                .sorted(Comparator.comparing(Face::shell, Face.BY_START))
                .toList();
    }

    public static Region of(Box box) {
        return box.outline().isRing() ? Face.of(box.outline()).region() : EMPTY;
    }

    /** Everything that the outline encloses, however it crosses itself. */
    public static Region enclosedBy(Line outline) {
        Line ring = outline.closed();
        if (!ring.isRing()) return EMPTY;
        if (Curves.isSimple(ring)) return Face.of(ring).region();
        return new Region(JtsConversion.faces(OverlayNGRobust.union(
                new ArrayList<Geometry>(JtsConversion.cells(List.of(ring))), JtsConversion.FACTORY)));
    }

    /** The places that lie inside an odd number of turns of the rings. */
    public static Region evenOdd(List<Line> outlines) {
        List<Line> rings = outlines.stream().filter(Line::isRing).toList();
        if (rings.isEmpty()) return EMPTY;
        IndexedPointInAreaLocator parity = new IndexedPointInAreaLocator(
                JtsConversion.geometry(rings.stream().map(Face::of).toList()));
        List<Geometry> inside = new ArrayList<>();
        for (Geometry cell : JtsConversion.cells(rings)) {
            if (parity.locate(cell.getInteriorPoint().getCoordinate()) == Location.INTERIOR) inside.add(cell);
        }
        return repaired(JtsConversion.faces(JtsConversion.FACTORY.buildGeometry(inside)));
    }

    /** Nests rings that are wound as in a {@link Face} and should not cross, and repairs them if they do. */
    public static Region ofRings(List<Line> rings) {
        return repaired(nested(rings));
    }

    static List<Face> nested(List<Line> rings) {
        List<Face> shells = rings.stream()
                .filter(ring -> ring.isRing() && ring.signedArea() > 0)
                .map(Face::of)
                .sorted(Comparator.comparingDouble(Face::area))
                .toList();
        List<List<Line>> holes =
                shells.stream().<List<Line>>map(shell -> new ArrayList<>()).toList();
        for (Line ring : rings) {
            if (!ring.isRing() || ring.signedArea() >= 0) continue;
            IntStream.range(0, shells.size())
                    .filter(i -> shells.get(i).bounds().contains(ring.bounds())
                            && shells.get(i).contains(ring.first()))
                    .findFirst()
                    .ifPresent(i -> holes.get(i).add(ring));
        }
        return IntStream.range(0, shells.size())
                .mapToObj(i -> new Face(shells.get(i).shell(), holes.get(i)))
                .toList();
    }

    /** Makes faces valid that may cross themselves or one another. */
    public static Region repaired(List<Face> faces) {
        Geometry geometry = JtsConversion.geometry(faces);
        return new Region(geometry.isValid() ? faces : JtsConversion.faces(GeometryFixer.fix(geometry)));
    }

    /** Everything within {@code radius} of the path, which may be a single point. */
    public static Region around(Line path, double radius) {
        return path.isEmpty()
                ? EMPTY
                : new Region(JtsConversion.faces(JtsConversion.lineString(path)
                        .buffer(radius, Scalars.clamp((int) (6 * Math.sqrt(radius)), 4, 32))));
    }

    public static Region unionOf(List<Region> regions) {
        return new Region(JtsConversion.faces(OverlayNGRobust.union(
                regions.stream()
                        .map(region -> JtsConversion.geometry(region.faces))
                        .toList(),
                JtsConversion.FACTORY)));
    }

    public boolean isEmpty() {
        return faces.isEmpty();
    }

    public boolean isValid() {
        return JtsConversion.geometry(faces).isValid();
    }

    public double area() {
        return faces.stream().mapToDouble(Face::area).sum();
    }

    public Box bounds() {
        return faces.stream().map(Face::bounds).reduce(Box.EMPTY, Box::union);
    }

    public List<Line> rings() {
        return faces.stream().flatMap(face -> face.rings().stream()).toList();
    }

    public Optional<Face> largest() {
        return faces.stream().max(Comparator.comparingDouble(Face::area));
    }

    public Optional<Face> faceAt(Point point) {
        return faces.stream().filter(face -> face.contains(point)).findFirst();
    }

    public boolean contains(Point point) {
        return faceAt(point).isPresent();
    }

    public Region filter(Predicate<Face> keep) {
        return new Region(faces.stream().filter(keep).toList());
    }

    public Region near(Box box) {
        return filter(face -> face.bounds().meets(box));
    }

    /** The runs of whole edges that may meet a box. */
    public List<Line> stretchesNear(Box box) {
        return near(box).rings().stream()
                .flatMap(ring -> ring.stretchesNear(box).stream())
                .toList();
    }

    public Region union(Region other) {
        return other.isEmpty() ? this : spliced(other, OverlayNG.UNION);
    }

    public Region minus(Region other) {
        return other.isEmpty() ? this : spliced(other, OverlayNG.DIFFERENCE);
    }

    public Region intersection(Region other) {
        return overlay(other.near(bounds()), OverlayNG.INTERSECTION);
    }

    public Region clipped(Box box) {
        List<Face> kept = new ArrayList<>(filter(face -> box.contains(face.bounds())).faces);
        kept.addAll(filter(face -> !box.contains(face.bounds())).intersection(of(box)).faces);
        return new Region(kept);
    }

    private Region spliced(Region other, int operation) {
        Box reach = other.bounds().grown(0.01);
        return RegionSplice.of(near(reach), reach, cutting -> cutting.overlay(other, operation))
                .map(changed -> new Region(Stream.concat(
                                faces.stream().filter(face -> !face.bounds().meets(reach)), changed.faces.stream())
                        .toList()))
                .orElseGet(() -> overlay(other, operation));
    }

    Region overlay(Region other, int operation) {
        Box reach = other.bounds().grown(0.01);
        List<Face> result = new ArrayList<>(filter(face ->
                        operation != OverlayNG.INTERSECTION && !face.bounds().meets(reach))
                .faces);
        List<Face> touched = near(reach).faces;
        if (touched.isEmpty() && operation != OverlayNG.UNION) return new Region(result);
        Map<Line, Line> known = new HashMap<>();
        touched.forEach(face -> face.rings().forEach(ring -> known.put(ring, ring)));
        for (Face face : JtsConversion.faces(OverlayNGRobust.overlay(
                JtsConversion.geometry(touched), JtsConversion.geometry(other.faces), operation))) {
            result.add(new Face(
                    known.getOrDefault(face.shell(), face.shell()),
                    face.holes().stream()
                            .map(hole -> known.getOrDefault(hole, hole))
                            .toList()));
        }
        return new Region(result);
    }

    /** Grown by the distance, or shrunk if it is negative. */
    public Region buffered(double distance) {
        return new Region(JtsConversion.faces(JtsConversion.geometry(faces).buffer(distance, 6)));
    }

    public Region simplified(double tolerance) {
        return mapRings(ring -> Curves.simplified(ring, tolerance));
    }

    public Region map(UnaryOperator<Point> change) {
        return mapRings(ring -> ring.map(change));
    }

    /** Every point moves by the same whole steps, so it stays valid. */
    public Region shifted(Point by) {
        Point step = by.rounded();
        return step.length() == 0
                ? this
                : new Region(faces.stream()
                        .map(face -> new Face(
                                face.shell().shifted(step),
                                face.holes().stream()
                                        .map(hole -> hole.shifted(step))
                                        .toList()))
                        .toList());
    }

    /** Reshapes each ring, drops those that collapse, and repairs any crossings that result. */
    public Region mapRings(UnaryOperator<Line> change) {
        List<Face> changed = new ArrayList<>();
        for (Face face : faces) {
            Line shell = change.apply(face.shell());
            if (shell.isRing())
                changed.add(new Face(
                        shell,
                        face.holes().stream().map(change).filter(Line::isRing).toList()));
        }
        return changed.equals(faces) ? this : repaired(changed);
    }

    /** Without the rings that {@code speck} picks: such faces vanish and such holes fill. */
    public Region without(Predicate<Line> speck) {
        List<Face> kept = new ArrayList<>();
        List<Box> filled = new ArrayList<>();
        for (Face face : faces) {
            if (speck.test(face.shell())) continue;
            List<Line> holes = new ArrayList<>();
            for (Line hole : face.holes()) {
                if (speck.test(hole)) filled.add(hole.bounds());
                else holes.add(hole);
            }
            kept.add(holes.size() == face.holes().size() ? face : new Face(face.shell(), holes));
        }
        // Only an island in a hole that has filled can overlap anything.
        BoxIndex<Face> index = new BoxIndex<>(filled.isEmpty() ? List.of() : kept, Face::bounds);
        return filled.stream()
                        .anyMatch(hole -> index.meeting(hole).stream().anyMatch(face -> hole.contains(face.bounds())))
                ? repaired(kept)
                : new Region(kept);
    }

    public Region withoutSpecks(double area) {
        return without(ring -> Math.abs(ring.signedArea()) < area);
    }

    public boolean meets(Region other) {
        return JtsConversion.geometry(near(other.bounds()).faces)
                .intersects(JtsConversion.geometry(other.near(bounds()).faces));
    }

    /** The parts of a line that lie inside. */
    public List<Line> inside(Line line) {
        return cut(line, OverlayNG.INTERSECTION);
    }

    public List<Line> outside(Line line) {
        return cut(line, OverlayNG.DIFFERENCE);
    }

    private List<Line> cut(Line line, int operation) {
        List<Line> parts = new ArrayList<>();
        if (line.size() < 2) return parts;
        for (Object part : LineStringExtracter.getLines(OverlayNGRobust.overlay(
                JtsConversion.lineString(line), JtsConversion.geometry(near(line.bounds()).faces), operation))) {
            Line piece = JtsConversion.line(((Geometry) part).getCoordinates());
            if (piece.size() > 1) parts.add(piece);
        }
        return parts;
    }
}
