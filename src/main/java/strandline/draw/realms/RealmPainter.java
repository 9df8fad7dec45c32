package strandline.draw.realms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.draw.Java2dPaths;
import strandline.draw.LandWash;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.DashedLines;
import strandline.draw.furniture.FramePainter;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Pen;

/** The borders between realms, on land only, and the colours inside them. */
public final class RealmPainter {
    /** A colour that the mapmaker chose should show throughout the realm. */
    private static final double OWN_FILL = 0.55;

    private static final double RIBBON_MM = 1.15;

    private RealmPainter() {}

    public static List<Mark> paint(PaintContext context) {
        Pen pen = context.style().realms().border().scaled(context.detail());
        List<Mark> marks = new ArrayList<>();
        if (!pen.draws()) return marks;
        Grid shore = context.shore();
        Box area = context.area().grown(1);
        List<RegionIndex> earlier = new ArrayList<>();
        List<CoverItem.Symbol> peaks = context.map().landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.kind() == CoverKind.MOUNTAIN
                        && context.map().shows(LayerId.LAND_COVER)
                        && symbol.bounds().meets(area))
                .toList();
        BoxIndex<CoverItem.Symbol> rock = new BoxIndex<>(peaks, CoverItem::bounds);
        BoxIndex<Point> rivers = new BoxIndex<>(
                context.map().rivers().all(WaterItem.River.class).stream()
                        .filter(river -> context.style().artOptions().bordersOnTop()
                                && river.bounds().grown(2).meets(area))
                        .flatMap(river -> Curves.densified(river.course(), 0.6).points().stream())
                        .toList(),
                point -> Box.around(point, 1.7));
        for (Realm realm : context.map().realms().items()) {
            for (Line ring : realm.claim().near(area).rings()) {
                Predicate<Point> shown = point -> area.contains(point)
                        && shore.at(point) > 0.3
                        && !context.isUnderText(point)
                        && earlier.stream().noneMatch(other -> other.gapToEdge(point) < 0.3);
                if (context.style().artOptions().bordersOnTop()) {
                    // A pale band under the border keeps it visible among mountains.
                    Pen band = new Pen(context.style().halos().land().colour(), 1.9 * pen.width());
                    if (context.style().realms().colours().isEmpty())
                        marks.addAll(context.strokes(
                                List.of(Curves.densified(ring, 0.4, area)),
                                band,
                                point -> shown.test(point)
                                        && rivers.meeting(Box.around(point, 0)).isEmpty()));
                    else if (!peaks.isEmpty())
                        marks.add(DashedLines.along(
                                ring,
                                band,
                                0.02,
                                2.1 * pen.width(),
                                point -> shown.test(point)
                                        && !rock.meeting(Box.around(point, 0)).isEmpty()
                                        && rivers.meeting(Box.around(point, 0)).isEmpty()));
                    // Where colours show a border, a river needs no dots down its middle.
                    marks.add(DashedLines.along(
                            ring,
                            pen,
                            0.02,
                            2.1 * pen.width(),
                            point -> shown.test(point)
                                    && (context.style().realms().colours().isEmpty()
                                            || rivers.meeting(Box.around(point, 0))
                                                    .isEmpty())));
                } else {
                    marks.add(DashedLines.along(ring, pen, 0.02, 2.3 * pen.width() + 0.15, shown));
                }
            }
            earlier.add(new RegionIndex(realm.claim()));
        }
        return marks;
    }

    /** A narrow ribbon inside each border, in the realm's colour. It lies with the washes, under all ink. */
    public static List<Mark> ribbons(PaintContext context) {
        if (!context.style().artOptions().borderRibbons() || !context.map().shows(LayerId.REALMS)) return List.of();
        Box field = FramePainter.field(context.map());
        double unit = context.detail();
        Box area = context.area().grown(2).intersection(context.land().bounds());
        Noise bristles = new Noise(93);
        Grid shore = context.shore();
        List<Mark> marks = new ArrayList<>();
        for (Realm realm : context.map().realms().items()) {
            Colour colour = realm.wash(context.style());
            if (!colour.isVisible() || area.isEmpty()) continue;
            Box near = area.grown(2 * RIBBON_MM * unit);
            Box box = realm.claim().near(near).rings().stream()
                    .flatMap(ring -> Curves.runs(
                            Curves.densified(ring, 1, near),
                            point -> near.contains(point) && shore.at(point) > -2 * RIBBON_MM * unit)
                            .stream())
                    .map(Line::bounds)
                    .reduce(Box.EMPTY, Box::union);
            if (box.isEmpty()) continue;
            Grid within = depthIn(realm, Lattice.covering(box.grown(3 * RIBBON_MM * unit), 0.5 * unit), context);
            Grid ribbon = Grid.of(
                    within.lattice(),
                    (i, x, y) -> Math.abs(within.get(i)) > 2 * RIBBON_MM * unit || !near.contains(new Point(x, y))
                            ? -1
                            : Math.min(
                                    Math.min(within.get(i), Math.min(shore.at(x, y), field.inset(x, y))),
                                    RIBBON_MM * unit * (1 + 0.3 * bristles.fractal(x / 6, y / 6, 2, 0.6))
                                            - within.get(i)));
            marks.addAll(Java2dPaths.fills(Contours.ringsAbove(ribbon, 0), colour));
        }
        return marks;
    }

    /** Each realm's colour, strongest along its border. */
    public static List<LandWash> washes(PaintContext context) {
        MapDocument map = context.map();

        if (!map.shows(LayerId.REALMS)) return List.of();
        double reach = LandWash.REACH_MM * context.detail();
        double band = 0.6 * LandWash.REACH_MM * context.detail();
        List<LandWash> washes = new ArrayList<>();
        boolean ribboned = map.style().artOptions().borderRibbons();
        for (Realm realm : map.realms().items()) {
            Box box = realm.bounds()
                    .intersection(LandWash.area(context))
                    .intersection(map.land().bounds().grown(reach));
            if (box.isEmpty() || !realm.wash(map.style()).isVisible()) continue;
            Grid within = depthIn(realm, Lattice.covering(box.grown(1), LandWash.cell(context)), context);
            washes.add(new LandWash(realm.wash(map.style()), Grid.of(within.lattice(), (i, x, y) -> {
                double depth = within.get(i);
                if (depth < -0.5) return 0;
                double edge = ribboned ? 0 : Math.pow(Math.max(0, 1 - depth / band), 2);
                return Scalars.ease(-0.5, 0.5, depth)
                        * Scalars.mix(
                                Math.max(map.style().artOptions().realmFill(), realm.tint() == null ? 0 : OWN_FILL),
                                1,
                                edge);
            })));
        }
        return washes;
    }

    private static Grid depthIn(Realm realm, Lattice lattice, PaintContext context) {
        return context.kept(
                "realm", List.of(lattice, realm.claim()), () -> DistanceField.signed(realm.claim(), lattice));
    }
}
