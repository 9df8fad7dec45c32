package strandline.draw.art.vegetation;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.art.CoverSymbols;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Pen;
import strandline.style.Style;

/**
 * Draws many trees as one wood: a mass of colour with a bumpy outline, whole trees with trunks and shadow along its
 * front, and a few crowns within. How a tree is drawn depends only on the trees beside it.
 */
public final class ForestCanopy {
    private static final double CELL_MM = 0.5;
    private static final double INNER_CROWN_SHARE = 0.74;

    /** How near a tree's crown is to the letters of a name. */
    public enum Letters {
        FAR,
        BESIDE,
        OVER
    }

    /** One tree, standing on a point. One that gives way to letters is not drawn, but still makes the wood solid. */
    public record Tree(String id, Point at, double size, boolean conifer, Letters letters) {
        Point heart() {
            return at.plus(0, -0.6 * size);
        }
    }

    private final List<Tree> trees;
    private final Style.Symbols style;
    private final Pen ink;
    private final double unit;
    private final Grid density;
    private final Noise clumps = new Noise(71);

    /** The trees are in order from back to front. */
    public ForestCanopy(List<Tree> trees, Style.Symbols style, double unit) {
        this.trees = trees;
        this.style = style;
        this.unit = unit;
        ink = style.ink().scaled(Math.sqrt(unit));
        density = density(trees, unit);
    }

    /** About 1 within a wood, and a half at its edge. */
    public static Grid density(List<Tree> trees, double unit) {
        Lattice lattice = Lattice.covering(
                trees.isEmpty()
                        ? new Box(0, 0, 1, 1)
                        : Box.of(trees.stream().map(Tree::heart).toList()).grown(6 * unit),
                CELL_MM * unit);
        Grid grid = new Grid(lattice);
        for (Tree tree : trees) {
            Lattice window = lattice.window(Box.around(tree.heart(), 1.5 * unit));
            for (int k = 0; k < window.size(); k++)
                if (window.point(k).distance(tree.heart()) < 1.5 * unit) grid.set(lattice.index(window.point(k)), 1);
        }
        return grid.blurred(0.7 * unit);
    }

    private boolean isOpen(Tree tree, double degrees) {
        return density.at(tree.heart().plus(Point.polar(1.9 * unit, Math.toRadians(degrees)))) < 0.62;
    }

    private boolean isAtTheEdge(Tree tree) {
        return IntStream.range(0, 8).anyMatch(i -> isOpen(tree, 45 * i));
    }

    /** What the letters would leave of a lone tree could be read as an accent. */
    private boolean givesWay(Tree tree) {
        return tree.letters() == Letters.OVER
                || (tree.letters() == Letters.BESIDE
                        && IntStream.range(0, 8)
                                        .filter(i -> isOpen(tree, 45 * i))
                                        .count()
                                > 5);
    }

    private boolean isInFront(Tree tree) {
        return isOpen(tree, 90) || isOpen(tree, 60) || isOpen(tree, 120);
    }

    public List<Mark> marks(Colour broadleaf, Colour conifer) {
        List<Mark> under = new ArrayList<>();
        List<Mark> crowns = new ArrayList<>();
        List<Mark> over = new ArrayList<>();
        for (Tree tree : trees) {
            if (givesWay(tree)) continue;
            Colour body = tree.conifer() ? conifer : broadleaf;
            Function<List<Mark>, SymbolPen> pen =
                    marks -> new SymbolPen(marks, tree.at(), tree.size(), ink, SeededRandom.of(tree.id()));
            boolean edge = isAtTheEdge(tree);
            boolean front = edge && isInFront(tree);
            if (front) foot(pen.apply(under), tree.conifer());
            if (tree.conifer()) {
                spire(pen.apply(over), tree, edge, body);
            } else if (edge) {
                Path2D crown = crown(pen.apply(crowns));
                pen.apply(under).stroke(crown, 2);
                pen.apply(crowns).fill(crown, body);
            }
            if (!tree.conifer()) bough(pen.apply(over), tree, front, body);
        }
        under.addAll(mass(false, 0.05, broadleaf));
        under.addAll(mass(true, 0.4, conifer.towards(broadleaf, 0.3)));
        return Stream.of(under, crowns, over).flatMap(List::stream).toList();
    }

    /** The inside of the wood, wherever one kind of tree is at least so thick. */
    private List<Mark> mass(boolean conifers, double least, Colour colour) {
        List<Tree> kind =
                trees.stream().filter(tree -> tree.conifer() == conifers).toList();
        if (kind.isEmpty()) return List.of();
        Grid own = kind.size() == trees.size() ? density : density(kind, unit);
        return Java2dPaths.fills(
                whole(Contours.ringsAbove(
                        Grid.of(
                                own.lattice(),
                                (i, x, y) -> own.get(i) == 0
                                        ? -least
                                        : Math.min(own.get(i) - least, density.at(x, y) - 0.84)),
                        0)),
                colour);
    }

    /** Without the pinholes that a missing tree or two would leave, or the specks of lone trees. */
    private List<Line> whole(List<Line> rings) {
        return rings.stream()
                .filter(ring -> ring.signedArea() > 2 * unit * unit || ring.signedArea() < -5 * unit * unit)
                .toList();
    }

    private void foot(SymbolPen pen, boolean conifer) {
        pen.fill(SymbolPen.arc(0.2, -0.08, 0.56, 0.2, 0, 360), style.shade());
        if (!style.shade().isVisible())
            pen.lines(List.of(SymbolPen.points(0.1, 0, 0.55, 0), SymbolPen.points(0.25, -0.13, 0.68, -0.13)), 0.7);
        if (!conifer) pen.line(SymbolPen.points(0, 0.02, 0, -0.4), 1.4);
    }

    private static Path2D crown(SymbolPen pen) {
        SeededRandom random = pen.dice();
        double girth = random.between(0.42, 0.56);
        double turn = random.angle();
        return pen.scalloped(
                IntStream.range(0, 6)
                        .mapToObj(i -> Point.polar(
                                girth * random.between(0.88, 1.1), turn + Math.PI * (i + random.spread(0.2)) / 3))
                        .map(way -> new Point(way.x(), 0.85 * way.y() - 0.7))
                        .toList(),
                0.42);
    }

    /** A crown within the wood is only its lit top and a crescent of shade. Such crowns come in patches. */
    private void bough(SymbolPen pen, Tree tree, boolean front, Colour body) {
        SeededRandom random = pen.dice().keyed("bough");
        boolean coloured = !body.equals(Colour.WHITE);
        if (front && coloured)
            pen.fill(
                    SymbolPen.join(
                            SymbolPen.arc(0, -0.7, 0.5, 0.44, -20, 150),
                            SymbolPen.curve(-0.42, -0.48, 0.25, -0.42, 0.47, -0.85)),
                    style.shade().faded(0.8));
        if (front && !coloured)
            pen.lines(
                    List.of(SymbolPen.points(0.05, -0.33, 0.16, -0.5), SymbolPen.points(0.22, -0.38, 0.32, -0.58)),
                    0.7);
        if (!random.chance(front ? 0.75 : INNER_CROWN_SHARE * (1 + 0.55 * clumps.at(tree.at(), 8 * unit)))) return;
        double girth = random.between(0.36, 0.52);
        double from = random.between(165, 205);
        List<Point> knots = IntStream.rangeClosed(0, 3)
                .mapToObj(i -> Point.polar(girth, Math.toRadians(from + 58 * i + random.spread(9))))
                .map(way -> new Point(way.x(), 0.85 * way.y() - 0.68))
                .toList();
        List<Point> top = new ArrayList<>();
        for (int i = 1; i < knots.size(); i++)
            top.addAll(SymbolPen.curve(
                            knots.get(i - 1),
                            knots.get(i - 1)
                                    .towards(knots.get(i), 0.5)
                                    .plus(knots.get(i)
                                            .minus(knots.get(i - 1))
                                            .outward()
                                            .times(0.42)),
                            knots.get(i))
                    .subList(i == 1 ? 0 : 1, 8));
        if (coloured) {
            pen.fill(
                    top.stream().map(point -> point.plus(0.14, -0.1)).toList(),
                    style.shade().faded(0.55));
            pen.fill(SymbolPen.join(top, SymbolPen.points(0, -0.52)), body.towards(style.walls(), 0.16));
        }
        pen.swelling(List.of(top), share -> 0.3 + 0.65 * Math.sin(Math.PI * share));
    }

    private void spire(SymbolPen pen, Tree tree, boolean edge, Colour body) {
        SeededRandom random = pen.dice();

        if (edge) {
            CoverSymbols.draw(CoverKind.CONIFER, pen, style, body, false);
        } else if (random.chance(INNER_CROWN_SHARE * (1 + 0.55 * clumps.at(tree.at(), 8 * unit)))) {
            double top = -random.between(1.1, 1.35);
            List<Point> right = SymbolPen.points(0, top, 0.2, top + 0.38, 0.1, top + 0.36, 0.3, top + 0.74);
            List<Point> left = right.stream()
                    .map(point -> new Point(-point.x(), point.y() - random.next() * 0.04))
                    .toList();
            pen.fill(
                    SymbolPen.join(SymbolPen.reversed(left), right),
                    body.equals(Colour.WHITE) ? body : body.towards(style.walls(), 0.14));
            pen.fill(SymbolPen.join(right, SymbolPen.points(0.02, top + 0.62)), style.shade());
            pen.flicks(List.of(left, right), 1.05);
        }
    }
}
