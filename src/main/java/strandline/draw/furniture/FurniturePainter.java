package strandline.draw.furniture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import strandline.document.furniture.Ornament;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Beasts;
import strandline.draw.art.Nib;
import strandline.draw.art.Ships;
import strandline.generate.furniture.Designs;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.LabelRole;
import strandline.style.Lettering;
import strandline.style.Pen;
import strandline.style.Style;
import strandline.style.text.TextBlock;

/** The cartouche and the scale bar, and through their own classes the compass and the legend. */
public final class FurniturePainter {
    private FurniturePainter() {}

    public static List<Mark> paint(Scene scene) {
        List<Mark> marks = new ArrayList<>();
        for (Ornament piece : scene.map().furniture().items()) {
            if (!piece.bounds().grown(Scene.MARGIN_MM).meets(scene.area())) continue;
            switch (piece.kind()) {
                case CARTOUCHE -> cartouche(piece, scene, marks);
                case COMPASS -> CompassRose.paint(piece, scene, marks);
                case SCALE -> scaleBar(piece, scene, marks);
                case LEGEND -> Legend.paint(piece, scene, marks);
                case SHIP, BEAST -> swimmer(piece, scene, marks);
                case INSET -> { // It is drawn apart, since it has paper of its own.
                }
            }
        }
        return marks;
    }

    private static void swimmer(Ornament piece, Scene scene, List<Mark> marks) {
        Style style = scene.style();
        if (!piece.isDrawnIn(style)) return;
        Dice dice = scene.paperDice().keyed(piece.id());
        Nib nib = new Nib(
                        marks,
                        piece.bounds().at(0.5, 0.86),
                        piece.size(),
                        style.symbols()
                                .ink()
                                .scaled(Math.sqrt(piece.size() / piece.kind().usualWidth())),
                        dice)
                .facing(dice.sign());
        if (piece.kind() == Ornament.Kind.SHIP) Ships.draw(nib, style.symbols());
        else
            Beasts.draw(
                    nib,
                    style.symbols(),
                    new Colour(style.look(CoverKind.CONIFER)
                            .fill()
                            .over(style.symbols().walls().opaque().argb(), 0.85)));
    }

    /** Level text in a role's font and the frame's ink; {@code align} is -1, 0 or 1 for its left end, middle or right end at the point. */
    static void text(Scene scene, List<Mark> marks, String text, LabelRole role, double points, Point at, int align) {
        Lettering lettering = new Lettering(
                scene.style().lettering(role).font(),
                Scalars.clamp(points, Lettering.MIN_POINTS, Lettering.MAX_POINTS),
                scene.style().frame().ink().colour(),
                false,
                0.02);
        TextBlock block = scene.typesetter().set(text, lettering, scene.style());
        Mark.Text words = Mark.Text.of(block, Arc.level(at.plus(-align * block.width() / 2, 0)));
        Pen halo = scene.style().halos().water().scaled(scene.detail());
        if (halo.draws()) marks.add(Mark.Stroke.of(words.outline().get(), halo));
        marks.add(words);
    }

    /** A plaque with hollowed corners. */
    static List<Point> plaque(double halfWidth, double halfHeight, double notch) {
        return Nib.join(
                Nib.arc(-halfWidth, -halfHeight, notch, notch, 90, 0),
                Nib.arc(halfWidth, -halfHeight, notch, notch, 180, 90),
                Nib.arc(halfWidth, halfHeight, notch, notch, 270, 180),
                Nib.arc(-halfWidth, halfHeight, notch, notch, 360, 270));
    }

    private static void cartouche(Ornament piece, Scene scene, List<Mark> marks) {
        Style.Frame style = scene.style().frame();
        Nib nib =
                new Nib(marks, piece.at(), piece.size(), style.ink().scaled(Math.sqrt(piece.size() / 92)), new Dice(0));
        Cartouches frames = new Cartouches(nib, scene.style());
        switch (Designs.cartouche(scene.map())) {
            case SCROLL -> frames.scroll();
            case BANNER -> frames.banner();
            case WREATH -> frames.wreath();
            case STRAPWORK -> frames.strapwork();
            case PANEL -> frames.panel();
            case PLAQUE, ANY -> scrolledPlaque(nib, scene);
        }
    }

    private static void scrolledPlaque(Nib nib, Scene scene) {
        Style.Frame style = scene.style().frame();
        nib.part(0.006, 0.008, 1)
                .fill(
                        plaque(0.44, 0.125, 0.035),
                        scene.style().symbols().shade().faded(0.7));
        for (int side = -1; side <= 1; side += 2) {
            for (int up = -1; up <= 1; up += 2) scrollwork(nib, side, up, style);
            nib.shape(
                    Nib.points(0, 0.118 * side, 0.016, 0.148 * side, 0, 0.178 * side, -0.016, 0.148 * side),
                    style.accent());
            nib.shape(
                    Nib.points(0.44 * side, 0, 0.47 * side, 0.013, 0.5 * side, 0, 0.47 * side, -0.013), style.accent());
        }
        nib.inked(nib.ink().scaled(2)).shape(plaque(0.44, 0.125, 0.035), style.panel());
        nib.inked(new Pen(style.accent(), 0.7 * nib.ink().width())).shape(plaque(0.428, 0.113, 0.037), Colour.NONE);
    }

    /** The curls in one quarter of a cartouche. */
    private static void scrollwork(Nib nib, int side, int up, Style.Frame style) {
        UnaryOperator<List<Point>> mirror = line -> line.stream()
                .map(point -> new Point(side * point.x(), up * point.y()))
                .toList();
        List<Point> crest =
                Nib.join(Nib.curve(0.34, 0.127, 0.2, 0.125, 0.11, 0.16), spiral(0.058, 0.151, 0.025, 70, 1));
        List<Point> flank =
                Nib.join(Nib.curve(0.441, 0.088, 0.452, 0.078, 0.474, 0.066), spiral(0.466, 0.042, 0.024, 50, -1));
        nib.fill(mirror.apply(Nib.join(crest.subList(0, 20), Nib.points(0.04, 0.12, 0.34, 0.12))), style.panel());
        nib.fill(mirror.apply(Nib.join(flank.subList(0, 24), Nib.points(0.43, 0.02, 0.43, 0.088))), style.panel());
        nib.swelling(
                List.of(mirror.apply(crest), mirror.apply(flank)),
                share -> 0.7 + 1.7 * Math.sin(Math.PI * Math.sqrt(share)));
        for (int leaf = 0; leaf < 3; leaf++) {
            double x = 0.13 + 0.062 * leaf;
            double y = 0.152 - 0.0105 * leaf;
            double lift = 0.022 - 0.003 * leaf;
            nib.fill(
                    mirror.apply(Nib.join(
                            Nib.curve(x, y, x + 0.015, y + lift, x + 0.058, y + 0.6 * lift),
                            Nib.curve(x + 0.058, y + 0.6 * lift, x + 0.035, y - 0.004, x, y))),
                    style.fill());
        }
    }

    private static List<Point> spiral(double x, double y, double radius, double startDegrees, int direction) {
        return IntStream.rangeClosed(0, 36)
                .mapToObj(i -> Point.polar(radius * (1 - i / 42.0), Math.toRadians(startDegrees + direction * 15.0 * i))
                        .plus(x, y))
                .toList();
    }

    /** The roundest length in the map's unit that fits the piece, drawn exactly to the sheet's scale. */
    private static void scaleBar(Ornament piece, Scene scene, List<Mark> marks) {
        Style.Frame style = scene.style().frame();
        ScaleBar bar = ScaleBar.of(scene.map(), piece);
        double unit = piece.size() / 62;
        double left = piece.at().x() - bar.length() / 2;
        Nib nib = new Nib(
                marks, new Point(left, piece.at().y()), 1, style.ink().scaled(0.8 * Math.sqrt(unit)), new Dice(0));
        double step = bar.length() / bar.parts();
        // Over land it needs a ground of its own.
        if (scene.clearsForText() && scene.map().land().meets(Region.of(piece.bounds())))
            nib.shape(
                    piece.bounds()
                            .shifted(new Point(-left, -piece.at().y()))
                            .outline()
                            .corners(),
                    style.panel());
        for (int i = 0; i <= bar.parts(); i++) {
            if (i < bar.parts())
                nib.shape(
                        new Box(i * step, -0.7 * unit, (i + 1) * step, 0.7 * unit)
                                .outline()
                                .corners(),
                        i % 2 == 0 ? style.fill() : style.panel());
            text(
                    scene,
                    marks,
                    Scalars.plain(Scalars.rounded(bar.count() * i / bar.parts())),
                    LabelRole.VILLAGE,
                    9.5 * unit,
                    nib.onSheet(new Point(i * step, -2.7 * unit)),
                    0);
        }
        text(
                scene,
                marks,
                bar.caption(),
                LabelRole.VILLAGE,
                11 * unit,
                piece.at().plus(0, 3.1 * unit),
                0);
    }
}
