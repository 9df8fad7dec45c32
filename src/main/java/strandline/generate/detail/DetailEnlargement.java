package strandline.generate.detail;

import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.sheet.DetailTransform;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Region;

/**
 * How a part of a parent lies on a detail's plane. Coordinates here are the plane's millimetres, counted from the sheet's
 * corner. Everything is worked out over a margin around the sheet, on lattices and with noise that are fixed to the plane,
 * so what lies on the sheet does not depend on where its edges fall.
 */
final class DetailEnlargement {
    /** Nothing looks farther than this for its neighbours. */
    static final double MARGIN_MM = 42;

    private final MapDocument parent;
    private final MapDocument sheet;
    private final DetailTransform transform;
    private final Point corner;
    private final double zoom;
    private final Box extent;

    DetailEnlargement(MapDocument parent, Box region, MapDocument sheet) {
        this.parent = parent;
        this.sheet = sheet;
        transform = sheet.detailTransform().orElseThrow();
        corner = region.at(0, 0);
        zoom = sheet.sheet().width() / Scalars.rounded(region.width()) / transform.stretch();
        extent = Box.of(sheet.sheet()
                .extent()
                .outline()
                .map(point -> point.times(1 / transform.stretch()))
                .points());
    }

    MapDocument parent() {
        return parent;
    }

    /** The detail, for its recipes and its paper. */
    MapDocument sheet() {
        return sheet;
    }

    DetailTransform transform() {
        return transform;
    }

    double zoom() {
        return zoom;
    }

    /** The sheet with its overhang. */
    Box extent() {
        return extent;
    }

    Box work() {
        return extent.grown(MARGIN_MM);
    }

    /** The part of the parent that matters, with a little to spare. */
    Box source() {
        return Box.of(List.of(back(work().at(0, 0)), back(work().at(1, 1)))).grown(3);
    }

    Point of(Point onParent) {
        return onParent.minus(corner).times(zoom);
    }

    Point back(Point point) {
        return point.times(1 / zoom).plus(corner);
    }

    Region of(Region onParent) {
        return onParent.near(source()).clipped(source()).map(this::of);
    }

    Point onPlane(Point point) {
        return point.plus(transform.offset());
    }

    Lattice lattice(double cell) {
        Lattice plane = Lattice.covering(work().shifted(transform.offset()), cell);
        return new Lattice(
                plane.left() - transform.offset().x(),
                plane.top() - transform.offset().y(),
                cell,
                plane.columns(),
                plane.rows());
    }

    /** A new world on the parent has new minor features too. */
    SeededRandom dice(LayerId layer) {
        return SeededRandom.of(sheet.layer(layer).recipe().seed())
                .keyed(layer.keyword())
                .keyed(transform.grain())
                .keyed(parent.coastline().recipe().seed());
    }

    double number(LayerId layer, String name, double usual) {
        return sheet.layer(layer).recipe().number(name, usual);
    }

    boolean generates(LayerId layer) {
        return !sheet.layer(layer).recipe().drawnOnly();
    }

    /** A square of the plane, with dice of its own. */
    record Cell(Box box, SeededRandom dice) {}

    List<Cell> cells(double pitch, SeededRandom random) {
        Lattice corners = lattice(pitch);
        return IntStream.range(0, corners.size())
                .mapToObj(corners::point)
                .map(at -> new Cell(
                        Box.of(List.of(at, at.plus(pitch, pitch))),
                        random.keyed(Math.round(onPlane(at).x() / pitch))
                                .keyed(Math.round(onPlane(at).y() / pitch))))
                .filter(cell -> work().contains(cell.box()))
                .toList();
    }
}
