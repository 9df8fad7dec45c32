package strandline.draw.furniture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.furniture.FurniturePiece;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.SymbolLooks;
import strandline.draw.art.SeaMonsterSymbols;
import strandline.draw.art.ShipSymbols;
import strandline.draw.art.SymbolPen;
import strandline.generate.furniture.FurnitureDesigns;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.Pen;
import strandline.style.Style;
import strandline.style.text.TextBlock;

/** The cartouche and the scale bar, and through their own classes the compass and the legend. */
public final class FurniturePainter {
    private FurniturePainter() {}

    public static List<Mark> paint(PaintContext context) {
        List<Mark> marks = new ArrayList<>();
        for (FurniturePiece piece : context.map().furniture().items()) {
            if (!piece.bounds().grown(PaintContext.MARGIN_MM).meets(context.area())) continue;
            switch (piece.kind()) {
                case CARTOUCHE -> cartouche(piece, context, marks);
                case COMPASS -> CompassRose.paint(piece, context, marks);
                case SCALE -> scaleBar(piece, context, marks);
                case LEGEND -> LegendPainter.paint(piece, context, marks);
                case SHIP, BEAST -> {
                    int first = marks.size();
                    swimmer(piece, context, marks);
                    SymbolLooks.apply(piece, marks.subList(first, marks.size()));
                }
                case INSET -> { // It is drawn apart, since it has paper of its own.
                }
            }
        }
        return marks;
    }

    private static void swimmer(FurniturePiece piece, PaintContext context, List<Mark> marks) {
        Style style = context.style();
        if (!piece.isDrawnIn(style)) return;
        SeededRandom random = context.paperDice().keyed(piece.id().text());
        SymbolPen pen = new SymbolPen(
                        marks,
                        piece.uprightBounds().at(0.5, 0.86),
                        piece.size(),
                        style.symbols()
                                .ink()
                                .scaled(Math.sqrt(piece.size() / piece.kind().usualWidth())),
                        random)
                .facing(random.sign());
        if (piece.kind() == FurniturePiece.Kind.SHIP) ShipSymbols.draw(pen, style.symbols());
        else
            SeaMonsterSymbols.draw(
                    pen,
                    style.symbols(),
                    new Colour(style.look(CoverKind.CONIFER)
                            .fill()
                            .over(style.symbols().walls().opaque().argb(), 0.85)));
    }

    /** Level text in a role's font and the frame's ink; {@code align} is -1, 0 or 1 for its left end, middle or right end at the point. */
    static void text(
            PaintContext context, List<Mark> marks, String text, LabelRole role, double points, Point at, int align) {
        LabelStyle lettering = new LabelStyle(
                context.style().lettering(role).font(),
                Scalars.clamp(points, LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS),
                context.style().frame().ink().colour(),
                false,
                0.02);
        TextBlock block = context.typesetter().set(text, lettering, context.style());
        Mark.Text words = Mark.Text.of(block, Arc.level(at.plus(-align * block.width() / 2, 0)));
        Pen halo = context.style().halos().water().scaled(context.detail());
        if (halo.draws()) marks.add(Mark.Stroke.of(words.outline().get(), halo));
        marks.add(words);
    }

    /** A plaque with hollowed corners. */
    static List<Point> plaque(double halfWidth, double halfHeight, double notch) {
        return SymbolPen.join(
                SymbolPen.arc(-halfWidth, -halfHeight, notch, notch, 90, 0),
                SymbolPen.arc(halfWidth, -halfHeight, notch, notch, 180, 90),
                SymbolPen.arc(halfWidth, halfHeight, notch, notch, 270, 180),
                SymbolPen.arc(-halfWidth, halfHeight, notch, notch, 360, 270));
    }

    private static void cartouche(FurniturePiece piece, PaintContext context, List<Mark> marks) {
        Style.Frame style = context.style().frame();
        SymbolPen pen = new SymbolPen(
                marks, piece.at(), piece.size(), style.ink().scaled(Math.sqrt(piece.size() / 92)), new SeededRandom(0));
        Cartouches frames = new Cartouches(pen, context.style());
        switch (FurnitureDesigns.cartouche(context.map())) {
            case SCROLL -> frames.scroll();
            case BANNER -> frames.banner();
            case WREATH -> frames.wreath();
            case STRAPWORK -> frames.strapwork();
            case PANEL -> frames.panel();
            case PLAQUE, ANY -> scrolledPlaque(pen, context);
        }
    }

    private static void scrolledPlaque(SymbolPen pen, PaintContext context) {
        Style.Frame style = context.style().frame();
        pen.part(0.006, 0.008, 1)
                .fill(
                        plaque(0.44, 0.125, 0.035),
                        context.style().symbols().shade().faded(0.7));
        for (int side = -1; side <= 1; side += 2) {
            for (int up = -1; up <= 1; up += 2) scrollwork(pen, side, up, style);
            pen.shape(
                    SymbolPen.points(0, 0.118 * side, 0.016, 0.148 * side, 0, 0.178 * side, -0.016, 0.148 * side),
                    style.accent());
            pen.shape(
                    SymbolPen.points(0.44 * side, 0, 0.47 * side, 0.013, 0.5 * side, 0, 0.47 * side, -0.013),
                    style.accent());
        }
        pen.inked(pen.ink().scaled(2)).shape(plaque(0.44, 0.125, 0.035), style.panel());
        pen.inked(new Pen(style.accent(), 0.7 * pen.ink().width())).shape(plaque(0.428, 0.113, 0.037), Colour.NONE);
    }

    /** The curls in one quarter of a cartouche. */
    private static void scrollwork(SymbolPen pen, int side, int up, Style.Frame style) {
        UnaryOperator<List<Point>> mirror = line -> line.stream()
                .map(point -> new Point(side * point.x(), up * point.y()))
                .toList();
        List<Point> crest = SymbolPen.join(
                SymbolPen.curve(0.34, 0.127, 0.2, 0.125, 0.11, 0.16), spiral(0.058, 0.151, 0.025, 70, 1));
        List<Point> flank = SymbolPen.join(
                SymbolPen.curve(0.441, 0.088, 0.452, 0.078, 0.474, 0.066), spiral(0.466, 0.042, 0.024, 50, -1));
        pen.fill(
                mirror.apply(SymbolPen.join(crest.subList(0, 20), SymbolPen.points(0.04, 0.12, 0.34, 0.12))),
                style.panel());
        pen.fill(
                mirror.apply(SymbolPen.join(flank.subList(0, 24), SymbolPen.points(0.43, 0.02, 0.43, 0.088))),
                style.panel());
        pen.swelling(
                List.of(mirror.apply(crest), mirror.apply(flank)),
                share -> 0.7 + 1.7 * Math.sin(Math.PI * Math.sqrt(share)));
        for (int leaf = 0; leaf < 3; leaf++) {
            double x = 0.13 + 0.062 * leaf;
            double y = 0.152 - 0.0105 * leaf;
            double lift = 0.022 - 0.003 * leaf;
            pen.fill(
                    mirror.apply(SymbolPen.join(
                            SymbolPen.curve(x, y, x + 0.015, y + lift, x + 0.058, y + 0.6 * lift),
                            SymbolPen.curve(x + 0.058, y + 0.6 * lift, x + 0.035, y - 0.004, x, y))),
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
    private static void scaleBar(FurniturePiece piece, PaintContext context, List<Mark> marks) {
        Style.Frame style = context.style().frame();
        ScaleBar bar = ScaleBar.of(context.map(), piece);
        double unit = piece.size() / 62;
        double left = piece.at().x() - bar.length() / 2;
        SymbolPen pen = new SymbolPen(
                marks,
                new Point(left, piece.at().y()),
                1,
                style.ink().scaled(0.8 * Math.sqrt(unit)),
                new SeededRandom(0));
        double step = bar.length() / bar.parts();
        // Symbols and borders would make it hard to read.
        if (context.style().artOptions().scaleBarPanel() && context.map().land().meets(Region.of(piece.bounds())))
            pen.shape(
                    piece.bounds()
                            .shifted(new Point(-left, -piece.at().y()))
                            .outline()
                            .corners(),
                    style.panel());
        for (int i = 0; i <= bar.parts(); i++) {
            if (i < bar.parts())
                pen.shape(
                        new Box(i * step, -0.7 * unit, (i + 1) * step, 0.7 * unit)
                                .outline()
                                .corners(),
                        i % 2 == 0 ? style.fill() : style.panel());
            text(
                    context,
                    marks,
                    Scalars.plain(Scalars.rounded(bar.count() * i / bar.parts())),
                    LabelRole.VILLAGE,
                    9.5 * unit,
                    pen.onSheet(new Point(i * step, -2.7 * unit)),
                    0);
        }
        text(
                context,
                marks,
                bar.caption(),
                LabelRole.VILLAGE,
                11 * unit,
                piece.at().plus(0, 3.1 * unit),
                0);
    }
}
