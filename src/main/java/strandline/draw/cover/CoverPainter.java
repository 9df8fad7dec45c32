package strandline.draw.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.draw.Scene;
import strandline.draw.art.Canopy;
import strandline.draw.art.Massif;
import strandline.draw.art.Nib;
import strandline.draw.art.OtherHands;
import strandline.draw.art.Ridges;
import strandline.geometry.Box;
import strandline.geometry.Contours;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Manner;
import strandline.style.Pen;
import strandline.style.Style;

/** The land cover's symbols, from the back to the front so that near ones overlap far ones. */
public final class CoverPainter {
    private static final double SNOW_LINE = 0.62;

    private CoverPainter() {}

    public static List<Mark> paint(Scene scene, ToIntFunction<Point> underfoot) {
        List<Mark> marks = new ArrayList<>(symbols(scene, underfoot));
        boolean hachured = scene.style().manner().mountains() == Manner.Mountains.HACHURES
                && scene.style().spritesOf(Keyword.of(CoverKind.MOUNTAIN)).isEmpty();
        if (scene.style().look(CoverKind.MOUNTAIN).drawn() && !hachured) return marks;
        if (scene.style().look(CoverKind.MOUNTAIN).drawn()) marks.addAll(0, Hachures.paint(scene));
        // With no mountain drawn, a peak's name needs something to point at.
        Pen ink = scene.style().symbols().ink();
        for (Cover.Peak peak : scene.map().landCover().all(Cover.Peak.class))
            new Nib(marks, peak.at(), 1.8 * scene.detail(), ink, new Dice(0))
                    .fill(Nib.points(-0.5, 0.3, 0, -0.57, 0.5, 0.3), ink.colour());
        return marks;
    }

    private static List<Mark> symbols(Scene scene, ToIntFunction<Point> underfoot) {
        MapDocument map = scene.map();
        Style style = scene.style();
        Manner manner = style.manner();
        boolean massed = manner.forests() == Manner.Forests.MASSES || manner.forests() == Manner.Forests.TINT;
        // A tree's part in a wood depends on the trees beside it.
        Box area = scene.area()
                .grown(massed || manner.fields() ? 7 * Math.max(scene.detail(), Scene.symbolScale(map)) : 0);
        Clearings clearings = new Clearings(map, area, scene.typesetter());
        Chains chains = new Chains(scene);
        Map<Boolean, List<Cover.Symbol>> inAWood = map.landCover().all(Cover.Symbol.class).stream()
                .filter(symbol -> reach(symbol).meets(area)
                        && (symbol.pinned() || style.look(symbol.kind()).drawn())
                        && !chains.draws(symbol)
                        && (symbol.pinned()
                                || !symbol.kind().isRelief()
                                || manner.mountains() != Manner.Mountains.HACHURES
                                || !style.spritesOf(Keyword.of(symbol.kind())).isEmpty()))
                .sorted(Comparator.<Cover.Symbol>comparingDouble(
                                symbol -> symbol.at().y())
                        .thenComparing(Cover.Symbol::id))
                .collect(Collectors.partitioningBy(symbol -> massed
                        && symbol.kind().isTree()
                        && !symbol.pinned()
                        && style.spritesOf(Keyword.of(symbol.kind())).isEmpty()
                        && (symbol.kind() != CoverKind.PALM || manner.forests() == Manner.Forests.TINT)));
        List<Mark> all = new ArrayList<>(Farmland.paint(scene, clearings, chains));
        Function<Cover.Symbol, List<Mark>> single = symbol -> {
            List<Mark> marks = new ArrayList<>();
            if (clearings.hides(symbol)
                    || chains.hides(symbol)
                    || isAwash(symbol, scene)
                    || (!symbol.pinned() && OtherHands.isThinnedOut(symbol.kind(), symbol.id(), symbol.at(), manner)))
                return marks;
            scene.gallery()
                    .picture(style, symbol.art(), symbol.bounds())
                    .or(() -> scene.gallery()
                            .sprite(style, Keyword.of(symbol.kind()), symbol.id(), symbol.at(), symbol.size()))
                    .ifPresentOrElse(marks::add, () -> {
                        Pen ink = style.symbols()
                                .ink()
                                .scaled(Math.sqrt(scene.detail()
                                        * symbol.size()
                                        / symbol.kind().usualWidth()));
                        Colour fill = style.look(symbol.kind()).fill();
                        OtherHands.draw(
                                symbol.kind(),
                                new Nib(marks, symbol.at(), symbol.size(), ink, Dice.of(symbol.id())),
                                style,
                                symbol.kind() == CoverKind.FIELD
                                        ? fill
                                        : new Colour(fill.over(underfoot.applyAsInt(symbol.at()), 1)),
                                map.elevation().heights().at(symbol.at()) > SNOW_LINE * map.peak());
                    });
            return marks;
        };
        // What was placed by hand stands in front of woods and chains, and the rest behind.
        Map<Boolean, List<Cover.Symbol>> inFront = inAWood.getOrDefault(false, List.of()).stream()
                .collect(Collectors.partitioningBy(symbol ->
                        symbol.pinned() && (massed || manner.mountains().areJoined())));
        Parallel.map(inFront.getOrDefault(false, List.of()), single).forEach(all::addAll);
        all.addAll(woods(scene, inAWood.getOrDefault(true, List.of()), clearings, chains));
        all.addAll(chains.marks());
        Parallel.map(inFront.getOrDefault(true, List.of()), single).forEach(all::addAll);
        return all;
    }

    /** An estuary is drawn wider than its river is. */
    private static boolean isAwash(Cover.Symbol symbol, Scene scene) {
        return scene.style().manner().oneShore()
                && scene.map().shows(LayerId.COASTLINE)
                && !symbol.pinned()
                && scene.shore().at(symbol.core().centre())
                        < Math.min(
                                (symbol.kind().isTree() ? 0.4 : symbol.kind() == CoverKind.ICE ? 0.9 : 0.5)
                                        * symbol.size(),
                                3.5);
    }

    private static List<Mark> woods(Scene scene, List<Cover.Symbol> symbols, Clearings clearings, Chains chains) {
        if (symbols.isEmpty()) return List.of();
        Style style = scene.style();
        boolean tinted = style.manner().forests() == Manner.Forests.TINT;

        List<Canopy.Tree> trees = Parallel.map(symbols, symbol -> {
                    boolean gone =
                            isAwash(symbol, scene) || (!tinted && (clearings.hides(symbol) || chains.hides(symbol)));
                    return gone
                            ? Optional.<Canopy.Tree>empty()
                            : Optional.of(new Canopy.Tree(
                                    symbol.id(), symbol.at(), symbol.size(), symbol.kind() == CoverKind.CONIFER));
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        double unit = Scene.symbolScale(scene.map());
        if (tinted)
            return Outlines.fills(
                    Contours.ringsAbove(Canopy.density(trees, unit), 0.6).stream()
                            .filter(ring -> Math.abs(ring.signedArea()) > 4)
                            .map(ring -> Curves.rounded(ring, 1))
                            .toList(),
                    style.look(CoverKind.BROADLEAF).fill());
        Function<CoverKind, Colour> body = kind -> new Colour(
                style.look(kind).fill().over(style.paper().colour().opaque().argb(), 1));
        return scene.kept(
                "woods",
                List.of(trees, style, unit),
                () -> new Canopy(trees, style.symbols(), unit)
                        .marks(body.apply(CoverKind.BROADLEAF), body.apply(CoverKind.CONIFER)));
    }

    /** One symbol for a legend, about the nib's origin. */
    public static void sample(CoverKind kind, Nib nib, Style style) {
        Colour body = new Colour(
                style.look(kind).fill().over(style.frame().panel().opaque().argb(), 1));
        Nib foot = nib.part(0, kind.isTree() ? 0.4 : kind == CoverKind.MOUNTAIN ? 0.32 : 0.15, kind.isTree() ? 0.6 : 1);
        Manner manner = style.manner();
        double width =
                nib.onSheet(new Point(1, 0)).x() - nib.onSheet(Point.ZERO).x();
        if (kind.isTree() && manner.forests() == Manner.Forests.TINT) {
            nib.fill(
                    new Box(-0.45, -0.28, 0.45, 0.28).outline().corners(),
                    style.look(CoverKind.BROADLEAF).fill());
        } else if (kind.isRelief() && manner.mountains() == Manner.Mountains.HACHURES) {
            nib.part(0, 0, kind == CoverKind.HILL ? 0.6 : 1)
                    .flicks(
                            IntStream.range(0, 20)
                                    .mapToObj(i -> Point.polar(1, i * Math.PI / 10))
                                    .map(way -> List.of(way.times(0.12), way.times(0.25), way.times(0.42)))
                                    .toList(),
                            1.1);
        } else if (kind == CoverKind.MOUNTAIN && manner.mountains().areJoined()) {
            Ridges.Summit summit = new Ridges.Summit("legend", nib.onSheet(new Point(0, 0.2)), 0.85 * width, true);
            nib.add(new Massif(
                            Massif.Plan.of(
                                    List.of(summit),
                                    new Massif.Look(manner.mountains(), style.symbols(), Colour.NONE, 99),
                                    0.14 * width,
                                    at -> 0),
                            Massif.reach(summit))
                    .marks());
        } else {
            OtherHands.draw(kind, foot, style, body, false);
        }
    }

    /** All that a symbol may ink. */
    public static Box reach(Cover.Symbol symbol) {
        return symbol.bounds()
                .grown((symbol.kind().isRelief() ? 0.8 : symbol.kind().isTree() ? 0.3 : 0.5) * symbol.size());
    }
}
