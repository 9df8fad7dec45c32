package strandline.draw.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.common.Parallel;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.SymbolLooks;
import strandline.draw.art.CoverArt;
import strandline.draw.art.SymbolPen;
import strandline.draw.art.relief.MassifPainter;
import strandline.draw.art.relief.RidgeSkeleton;
import strandline.draw.art.vegetation.ForestCanopy;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.shapes.Curves;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Pen;
import strandline.style.Style;

/** The land cover's symbols, from the back to the front so that near ones overlap far ones. */
public final class CoverPainter {
    private static final double SNOW_LINE = 0.62;

    private CoverPainter() {}

    public static List<Mark> paint(PaintContext context, CoverLayout layout, ToIntFunction<Point> underfoot) {
        List<Mark> marks = new ArrayList<>(CoverInkCutter.cut(symbols(context, layout, underfoot), context));
        marks.addAll(CoverInkCutter.glow(context, layout));
        boolean hachured = context.style().artOptions().mountains() == ArtOptions.Mountains.HACHURES
                && context.style().spritesOf(Keyword.of(CoverKind.MOUNTAIN)).isEmpty();
        if (context.style().look(CoverKind.MOUNTAIN).drawn() && !hachured) return marks;
        if (context.style().look(CoverKind.MOUNTAIN).drawn()) marks.addAll(0, HachurePainter.paint(context));
        // With no mountain drawn, a peak's name needs something to point at.
        Pen ink = context.style().symbols().ink();
        for (CoverItem.Peak peak : context.map().landCover().all(CoverItem.Peak.class))
            new SymbolPen(marks, peak.at(), 1.8 * context.detail(), ink, new SeededRandom(0))
                    .fill(SymbolPen.points(-0.5, 0.3, 0, -0.57, 0.5, 0.3), ink.colour());
        return marks;
    }

    private static List<Mark> symbols(PaintContext context, CoverLayout layout, ToIntFunction<Point> underfoot) {
        MapDocument map = context.map();
        Style style = context.style();
        ArtOptions options = style.artOptions();
        boolean massed = options.forests() == ArtOptions.Forests.MASSES || options.forests() == ArtOptions.Forests.TINT;
        Map<Boolean, List<CoverItem.Symbol>> inAWood = layout.symbols().stream()
                .collect(Collectors.partitioningBy(symbol -> massed
                        && symbol.kind().isTree()
                        && !symbol.pinned()
                        && style.spritesOf(Keyword.of(symbol.kind())).isEmpty()
                        && (symbol.kind().traits().joinsCanopy() || options.forests() == ArtOptions.Forests.TINT)));
        List<Mark> all = new ArrayList<>(FarmlandPainter.paint(context, layout.clearings(), layout.chains()));
        Function<CoverItem.Symbol, List<Mark>> single = symbol -> {
            List<Mark> marks = new ArrayList<>();
            if (layout.leavesOut(symbol) || CoverThinning.leavesOut(symbol, options)) return marks;
            context.gallery()
                    .picture(style, symbol.art(), symbol.uprightBounds())
                    .or(() -> context.gallery()
                            .sprite(
                                    style,
                                    Keyword.of(symbol.kind()),
                                    symbol.id().text(),
                                    symbol.at(),
                                    symbol.size()))
                    .ifPresentOrElse(marks::add, () -> {
                        Pen ink = style.symbols()
                                .ink()
                                .scaled(Math.sqrt(context.detail()
                                        * symbol.size()
                                        / symbol.kind().usualWidth()));
                        Colour fill = style.look(symbol.kind()).fill();
                        CoverArt.draw(
                                symbol.kind(),
                                new SymbolPen(
                                        marks,
                                        symbol.at(),
                                        symbol.size(),
                                        ink,
                                        symbol.id().random()),
                                style,
                                symbol.kind().traits().isTranslucent()
                                        ? fill
                                        : new Colour(fill.over(underfoot.applyAsInt(symbol.at()), 1)),
                                map.elevation().heights().at(symbol.at()) > SNOW_LINE * map.peak());
                    });
            SymbolLooks.apply(symbol, marks);
            return marks;
        };
        // What was placed by hand stands in front of woods and chains, and the rest behind.
        Map<Boolean, List<CoverItem.Symbol>> inFront = inAWood.getOrDefault(false, List.of()).stream()
                .collect(Collectors.partitioningBy(symbol ->
                        symbol.pinned() && (massed || options.mountains().areJoined())));
        Parallel.map(inFront.getOrDefault(false, List.of()), single).forEach(all::addAll);
        all.addAll(woods(context, inAWood.getOrDefault(true, List.of()), layout));
        all.addAll(layout.chains().marks());
        Parallel.map(inFront.getOrDefault(true, List.of()), single).forEach(all::addAll);
        return all;
    }

    private static List<Mark> woods(PaintContext context, List<CoverItem.Symbol> symbols, CoverLayout layout) {
        if (symbols.isEmpty()) return List.of();
        Style style = context.style();
        boolean tinted = style.artOptions().forests() == ArtOptions.Forests.TINT;

        List<ForestCanopy.Tree> trees = Parallel.map(symbols, symbol -> {
                    boolean gone = tinted ? layout.overhangsShore(symbol) : layout.leavesOut(symbol);
                    return gone
                            ? Optional.<ForestCanopy.Tree>empty()
                            : Optional.of(new ForestCanopy.Tree(
                                    symbol.id().text(),
                                    symbol.at(),
                                    symbol.size(),
                                    symbol.kind().traits().isPointed(),
                                    letters(symbol, context)));
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        double unit = PaintContext.symbolScale(context.map());
        if (tinted)
            return Java2dPaths.fills(
                    Contours.ringsAbove(ForestCanopy.density(trees, unit), 0.6).stream()
                            .filter(ring -> Math.abs(ring.signedArea()) > 4)
                            .map(ring -> Curves.rounded(ring, 1))
                            .toList(),
                    style.look(CoverKind.BROADLEAF).fill());
        Function<CoverKind, Colour> body = kind -> new Colour(
                style.look(kind).fill().over(style.paper().colour().opaque().argb(), 1));
        return context.kept(
                "woods",
                List.of(trees, style, unit),
                () -> new ForestCanopy(trees, style.symbols(), unit)
                        .marks(body.apply(CoverKind.BROADLEAF), body.apply(CoverKind.CONIFER)));
    }

    private static ForestCanopy.Letters letters(CoverItem.Symbol tree, PaintContext context) {
        Point crown = tree.at().plus(0, -0.65 * tree.size());
        if (!context.clearsForText()
                || !context.letters()
                        .covers(
                                crown,
                                0.55 * tree.size()
                                        + context.style().artOptions().clearance())) return ForestCanopy.Letters.FAR;
        return context.letters().covers(crown, 0.22 * tree.size())
                ? ForestCanopy.Letters.OVER
                : ForestCanopy.Letters.BESIDE;
    }

    /** One symbol for a legend, about the pen's origin. */
    public static void sample(CoverKind kind, SymbolPen pen, Style style) {
        Colour body = new Colour(
                style.look(kind).fill().over(style.frame().panel().opaque().argb(), 1));
        SymbolPen foot =
                pen.part(0, kind.isTree() ? 0.4 : kind == CoverKind.MOUNTAIN ? 0.32 : 0.15, kind.isTree() ? 0.6 : 1);
        ArtOptions options = style.artOptions();
        double width =
                pen.onSheet(new Point(1, 0)).x() - pen.onSheet(Point.ZERO).x();
        if (kind.isTree() && options.forests() == ArtOptions.Forests.TINT) {
            pen.fill(
                    new Box(-0.45, -0.28, 0.45, 0.28).outline().corners(),
                    style.look(CoverKind.BROADLEAF).fill());
        } else if (kind.isRelief() && options.mountains() == ArtOptions.Mountains.HACHURES) {
            pen.part(0, 0, kind == CoverKind.HILL ? 0.6 : 1)
                    .flicks(
                            IntStream.range(0, 20)
                                    .mapToObj(i -> Point.polar(1, i * Math.PI / 10))
                                    .map(way -> List.of(way.times(0.12), way.times(0.25), way.times(0.42)))
                                    .toList(),
                            1.1);
        } else if (kind == CoverKind.MOUNTAIN && options.mountains().areJoined()) {
            RidgeSkeleton.Summit summit =
                    new RidgeSkeleton.Summit("legend", pen.onSheet(new Point(0, 0.2)), 0.85 * width, true);
            pen.add(new MassifPainter(
                            MassifPainter.Plan.of(
                                    List.of(summit),
                                    new MassifPainter.Look(options.mountains(), style.symbols(), Colour.NONE, 99),
                                    0.14 * width,
                                    at -> 0),
                            MassifPainter.reach(summit))
                    .marks());
        } else {
            CoverArt.draw(kind, foot, style, body, false);
        }
    }

    /** A box that holds everything drawn for a symbol. */
    public static Box reach(CoverItem.Symbol symbol) {
        return symbol.bounds()
                .grown((symbol.kind().isRelief() ? 0.8 : symbol.kind().isTree() ? 0.3 : 0.5) * symbol.size());
    }
}
