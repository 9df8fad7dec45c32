package strandline.draw.realms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.realms.Realm;
import strandline.draw.Java2dPaths;
import strandline.draw.LandWash;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;

/** The colours of realms. */
public final class RealmPainter {

    private static final double RIBBON_MM = 1.15;

    private RealmPainter() {}

    /** A narrow ribbon inside each border, in the realm's colour. It lies with the washes, under all ink, and stops where there is {@code rock}. Along a river it keeps to its own bank. */
    public static List<Mark> ribbons(PaintContext context, RiverBorders rivers, Predicate<Point> rock) {
        if (!context.style().artOptions().borderRibbons() || !context.map().shows(LayerId.REALMS)) return List.of();
        Box field = context.insideTheFrame();
        double unit = context.detail();
        Box area = context.area().grown(2).intersection(context.land().bounds());
        Noise bristles = new Noise(93);

        Grid shore = context.shore();
        List<Mark> marks = new ArrayList<>();
        for (Realm realm : context.map().realms().items()) {
            Colour colour = realm.wash(context.style());
            if (!colour.isVisible() || area.isEmpty()) continue;
            Box near = area.grown(2 * RIBBON_MM * unit);
            Region claim = realm.claim().near(near.grown(10 * unit)).mapRings(rivers::onRivers);
            Box box = claim.rings().stream()
                    .flatMap(ring -> Curves.runs(
                            Curves.densified(ring, 1, near),
                            point -> near.contains(point) && shore.at(point) > -2 * RIBBON_MM * unit)
                            .stream())
                    .map(Line::bounds)
                    .reduce(Box.EMPTY, Box::union);
            if (box.isEmpty()) continue;
            Grid within = depthIn(claim, Lattice.covering(box.grown(3 * RIBBON_MM * unit), 0.5 * unit), context);
            Grid ribbon = Grid.of(within.lattice(), (i, x, y) -> {
                double depth = within.get(i);
                if (Math.abs(depth) > 2.5 * RIBBON_MM * unit || !near.contains(new Point(x, y))) return -1;
                Point at = new Point(x, y);
                double inside = Math.min(depth, Math.min(shore.at(x, y), field.inset(x, y)));
                if (inside < 0) return inside;
                double spare = RIBBON_MM * unit * (1 + 0.3 * bristles.fractal(x / 6, y / 6, 2, 0.6)) - depth;
                // A broad river covers the ribbon's first part, so it is wider by as much.
                if (spare < 0.5 * unit)
                    spare += Math.min(
                            RIBBON_MM * unit,
                            -rivers.toBank(at.minus(within.slope(at).unit().times(depth)), 0));
                double strength = Math.min(inside, spare);
                return strength > 0 && rock.test(at) ? -0.25 * unit : strength;
            });
            marks.addAll(Java2dPaths.fills(Contours.ringsAbove(ribbon, 0), colour));
        }
        return marks;
    }

    /** Each realm's colour, strongest along its border. */
    public static List<LandWash> washes(PaintContext context, RiverBorders rivers) {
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
            Grid within = depthIn(
                    ribboned ? realm.claim().mapRings(rivers::onRivers) : realm.claim(),
                    Lattice.covering(box.grown(1), LandWash.cell(context)),
                    context);
            washes.add(new LandWash(realm.wash(map.style()), Grid.of(within.lattice(), (i, x, y) -> {
                double depth = within.get(i);
                if (depth < -0.5) return 0;
                double edge = ribboned ? 0 : Math.pow(Math.max(0, 1 - depth / band), 2);
                return Scalars.ease(-0.5, 0.5, depth)
                        * Scalars.mix(map.style().artOptions().realmFill(), 1, edge);
            })));
        }
        return washes;
    }

    private static Grid depthIn(Region claim, Lattice lattice, PaintContext context) {
        return context.kept("realm", List.of(lattice, claim), () -> DistanceField.signed(claim, lattice));
    }
}
