package strandline.geometry.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** One polygon with its holes. Rings are wound so that {@link Point#outward} points out of the face. */
public record Face(Line shell, List<Line> holes) {
    static final Comparator<Line> BY_START = Comparator.<Line>comparingDouble(ring -> ring.x(0))
            .thenComparingDouble(ring -> ring.y(0))
            .thenComparingDouble(ring -> ring.y(1));

    public Face {
        if (!shell.isRing() || !holes.stream().allMatch(Line::isRing)) {
            throw new IllegalArgumentException("a ring needs three corners and must end where it starts");
        }
        shell = shell.canonical(true);
        holes = holes.stream()
                .map(hole -> hole.canonical(false))
                .sorted(BY_START)
                .toList();
    }

    public static Face of(Line ring) {
        return new Face(ring, List.of());
    }

    public List<Line> rings() {
        return Stream.concat(Stream.of(shell), holes.stream()).toList();
    }

    public Box bounds() {
        return shell.bounds();
    }

    public double area() {
        double area = shell.signedArea();
        for (Line hole : holes) area += hole.signedArea();
        return area;
    }

    public Region region() {
        return new Region(List.of(this));
    }

    public boolean contains(Point point) {
        if (!shell.encloses(point)) return false;
        for (Line hole : holes) if (hole.encloses(point)) return false;
        return true;
    }

    /** Whether a point is inside, or in a hole. */
    public boolean surrounds(Point point) {
        return shell.encloses(point);
    }

    /** Some point inside. */
    public Point interiorPoint() {
        return JtsConversion.point(
                JtsConversion.polygon(this).getInteriorPoint().getCoordinate());
    }
}
