package strandline.io.importing.svg;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.document.Keyword;
import strandline.draw.Java2dPaths;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.LandSurvey;
import strandline.io.importing.LayerNameMeaning;
import strandline.io.importing.ShapeVerdict;
import strandline.io.importing.ShapeVerdict.Side;
import strandline.io.importing.raster.LandAndSeaColours;
import strandline.io.importing.tables.TableRow;
import strandline.style.Colour;

/** Tells an SVG's land from its water and its decoration: by names where it has them, and else by colour, nesting and size. */
public final class SvgLandFinder {
    private static final int SIDE_PX = 2600;
    /** Shares of the page. A shape smaller than the first may be a symbol, and a box larger than the second is a backdrop or frame. */
    static final double SYMBOL_SHARE = 0.006;

    private static final double PAGE_SHARE = 0.55;

    private final Box page;
    private final ImportNotes notes;
    private final List<SvgPiece> fills;
    private final List<SvgPiece> outlines;
    private final List<SvgPiece> frames = new ArrayList<>();
    private final Map<String, Long> copies;
    private final List<ShapeVerdict> verdicts = new ArrayList<>();
    private boolean landBeneath;

    private SvgLandFinder(List<SvgPiece> pieces, Box page, ImportNotes notes) {
        this.page = page;
        this.notes = notes;
        copies = pieces.stream().collect(Collectors.groupingBy(SvgPiece::stamp, Collectors.counting()));
        Predicate<SvgPiece> frame = piece -> isPage(piece.rings().get(0))
                && (!piece.isFill()
                        || (piece.rings().size() > 1
                                && isPage(piece.rings().get(1))
                                && !piece.shape()
                                        .contains(
                                                page.centre().x(), page.centre().y())));
        pieces.stream().filter(frame).forEach(frames::add);
        fills = pieces.stream()
                .filter(piece -> piece.isFill() && !frame.test(piece))
                .toList();
        outlines = pieces.stream()
                .filter(piece -> !piece.isFill())
                .flatMap(piece -> piece.rings().stream().map(piece::only))
                .filter(frame.negate())
                .toList();
    }

    /** Empty if it has no closed shape that could be land. */
    public static Optional<LandSurvey> of(SvgFile svg, ImportRequest request, ImportNotes notes) {
        request.layersOf(svg.layers(), notes);
        List<String> wanted = request.choices().layers();
        List<SvgRecorder.Stroke> strokes = svg.strokes(SIDE_PX).stream()
                .filter(stroke -> wanted.isEmpty()
                        || stroke.names().stream()
                                .anyMatch(name -> wanted.stream().anyMatch(name::equalsIgnoreCase)))
                .toList();
        Box drawn = strokes.stream()
                .map(stroke -> stroke.onPage().getBounds2D())
                .map(box -> new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()))
                .reduce(Box.EMPTY, Box::union);
        boolean loose = !svg.isSized() && drawn.shortSide() > 0 && drawn.longSide() < 1e12;
        Box source = loose ? drawn.grown(0.03 * drawn.longSide()) : svg.page(SIDE_PX);
        double scale = SIDE_PX / source.longSide();
        AffineTransform toPage =
                new AffineTransform(scale, 0, 0, scale, -scale * source.minX(), -scale * source.minY());
        Box page = new Box(
                0, 0, Math.max(2, Math.rint(scale * source.width())), Math.max(2, Math.rint(scale * source.height())));
        List<SvgPiece> pieces = strokes.stream()
                .map(stroke -> SvgPiece.of(stroke, toPage))
                .map(piece -> wanted.isEmpty()
                                || !piece.means(
                                        LayerNameMeaning.DECORATION,
                                        LayerNameMeaning.COVER,
                                        LayerNameMeaning.RIVER,
                                        LayerNameMeaning.ROAD)
                        ? piece
                        : asked(piece, wanted))
                .map(piece -> loose ? piece.unclipped() : piece)
                .filter(piece -> !piece.rings().isEmpty()
                        && piece.colour().alpha() > 25
                        && piece.bounds().meets(page))
                .toList();
        return new SvgLandFinder(pieces, page, notes).survey();
    }

    /** A layer that was asked for by name is no decoration, though what lies in it may be. */
    private static SvgPiece asked(SvgPiece piece, List<String> wanted) {
        return piece.meaning(piece.names().stream()
                .dropWhile(name -> wanted.stream().noneMatch(name::equalsIgnoreCase))
                .skip(1)
                .flatMap(name -> LayerNameMeaning.of(name).stream())
                .reduce((outer, inner) -> inner));
    }

    private boolean isPage(Line ring) {
        Box shown = ring.bounds().intersection(page);
        return SvgPiece.isBoxy(ring)
                && !shown.isEmpty()
                && shown.width() * shown.height() > PAGE_SHARE * page.width() * page.height()
                && shown.contains(page.grown(-0.22 * page.shortSide()));
    }

    private boolean isBackdrop(SvgPiece piece) {
        return piece.isFill()
                && piece.rings().size() == 1
                && isPage(piece.rings().get(0));
    }

    private boolean isStamped(SvgPiece piece) {
        return piece.share(page) < SYMBOL_SHARE && copies.getOrDefault(piece.stamp(), 0L) >= 4;
    }

    private Optional<LandSurvey> survey() {
        List<SvgPiece> shapes =
                fills.stream().filter(piece -> !isBackdrop(piece)).toList();
        Optional<SvgPiece> backdrop = fills.stream()
                .filter(piece ->
                        isBackdrop(piece) && !piece.isAside() && piece.colour().alpha() > 128)
                .reduce((under, over) -> over);
        Colour paper = backdrop.map(SvgPiece::colour).orElse(Colour.WHITE);
        Predicate<SvgPiece> water = piece -> piece.means(LayerNameMeaning.SEA, LayerNameMeaning.LAKE)
                || (piece.meaning().isEmpty()
                        && (LandAndSeaColours.isWatery(piece.colour())
                                || LandAndSeaColours.alike(piece.colour(), paper)));
        // A sea that is drawn as a shape reaches the edge of the page, and what lies under it is land.
        Box inner =
                backdrop.map(SvgPiece::bounds).orElse(page).intersection(page).grown(-0.01 * page.longSide());
        boolean seaDrawn = shapes.stream()
                .anyMatch(piece -> (piece.means(LayerNameMeaning.SEA)
                                || (piece.meaning().isEmpty() && LandAndSeaColours.isWatery(piece.colour())))
                        && piece.share(page) > 0.08
                        && (piece.means(LayerNameMeaning.SEA)
                                || !inner.contains(piece.bounds())
                                || (LandAndSeaColours.chroma(paper) > 25)));
        landBeneath =
                backdrop.filter(piece -> piece.means(LayerNameMeaning.LAND)).isPresent()
                        || (seaDrawn
                                && !LandAndSeaColours.isWatery(paper)
                                && backdrop.filter(piece -> piece.means(LayerNameMeaning.SEA))
                                        .isEmpty()
                                && shapes.stream()
                                        .noneMatch(piece ->
                                                !water.test(piece) && !piece.isAside() && piece.share(page) > 0.08));
        judge(
                shapes,
                landBeneath
                        ? water.and(piece -> piece.meaning().isPresent() || LandAndSeaColours.isWatery(piece.colour()))
                        : water);
        if (!hasLand()) {
            // Two blues, or an island drawn in blue: whatever differs from the paper.
            judge(
                    shapes,
                    piece -> piece.means(LayerNameMeaning.SEA, LayerNameMeaning.LAKE)
                            || LandAndSeaColours.alike(piece.colour(), paper));
        }
        if (!hasLand() && outlines.stream().allMatch(SvgPiece::isAside)) {
            verdicts.clear();
            shapes.stream()
                    .filter(piece ->
                            !piece.means(LayerNameMeaning.DECORATION, LayerNameMeaning.SEA, LayerNameMeaning.LAKE)
                                    && (backdrop.isEmpty() || !LandAndSeaColours.alike(piece.colour(), paper)))
                    .forEach(piece -> verdicts.add(new ShapeVerdict(piece, Side.LAND)));
            if (!hasLand()
                    && backdrop.isPresent()
                    && shapes.stream().allMatch(SvgPiece::isAside)
                    && !backdrop.get().bounds().contains(page.grown(-1)))
                verdicts.add(new ShapeVerdict(backdrop.get(), Side.LAND));
        }
        boolean filled = hasLand();
        if (!filled) verdicts.clear();
        verdicts.addAll(new SvgOutlines(
                        outlines.stream()
                                .filter(piece ->
                                        !piece.isAside() && !(piece.meaning().isEmpty() && isStamped(piece)))
                                .toList(),
                        List.copyOf(verdicts),
                        page)
                .verdicts(filled, landBeneath));
        // Lakes that are filled lie on top of a shore that is only a line.
        if (!filled)
            fills.stream()
                    .filter(piece -> piece.means(LayerNameMeaning.LAKE)
                            || (piece.meaning().isEmpty()
                                    && LandAndSeaColours.isWatery(piece.colour())
                                    && piece.share(page) < 0.1
                                    && !piece.isThin(page)))
                    .forEach(piece -> verdicts.add(new ShapeVerdict(piece, Side.WATER)));
        if (!hasLand()) return Optional.empty();
        report(filled, paper);
        return Optional.of(painted(insideTheFrames(backdrop)));
    }

    private Box insideTheFrames(Optional<SvgPiece> backdrop) {
        List<SvgPiece> bounding = Stream.concat(
                        frames.stream(),
                        backdrop
                                .filter(piece -> verdicts.stream()
                                        .noneMatch(verdict -> verdict.piece().equals(piece)))
                                .stream())
                .toList();
        return bounding.stream()
                .map(piece -> piece.rings()
                        .get(piece.isFill() ? piece.rings().size() - 1 : 0)
                        .bounds()
                        .grown(-2 - piece.width() / 2))
                .reduce(page, Box::intersection);
    }

    private boolean hasLand() {
        return landBeneath || verdicts.stream().anyMatch(verdict -> verdict.side() == Side.LAND);
    }

    private void judge(List<SvgPiece> shapes, Predicate<SvgPiece> water) {
        verdicts.clear();
        List<SvgPiece> dry = shapes.stream()
                .filter(piece -> !water.test(piece) && !piece.isAside())
                .toList();
        boolean named = dry.stream().anyMatch(piece -> piece.means(LayerNameMeaning.LAND));
        Optional<SvgPiece> chief = dry.stream()
                .filter(piece -> (!named || piece.means(LayerNameMeaning.LAND)))
                .max(Comparator.comparing((SvgPiece piece) ->
                                !SvgPiece.isBoxy(piece.rings().get(0)) || piece.share(page) > 0.15)
                        .thenComparingDouble(SvgPiece::area));
        // A legend's panel and a compass's disc are plain figures, in colours of their own.
        List<SvgPiece> panels = dry.stream()
                .filter(piece -> piece.meaning().isEmpty()
                        && piece.share(page) > SYMBOL_SHARE / 4
                        && (SvgPiece.isBoxy(piece.rings().get(0)) || piece.isRound())
                        && chief.filter(land -> !LandAndSeaColours.alike(land.colour(), piece.colour())
                                        && piece.area() < land.area() / 2)
                                .isPresent())
                .toList();
        Set<Colour> landColours = dry.stream()
                .filter(piece -> named
                        ? piece.means(LayerNameMeaning.LAND, LayerNameMeaning.REALM)
                        : !panels.contains(piece)
                                && (piece.share(page) > SYMBOL_SHARE
                                        || chief.filter(piece::equals).isPresent())
                                && !piece.isSpiky(chief))
                .map(SvgPiece::colour)
                .collect(Collectors.toSet());
        for (SvgPiece piece : shapes) {
            boolean spare = piece.meaning().isEmpty()
                    && (isStamped(piece)
                            || panels.stream()
                                    .anyMatch(panel -> panel.bounds().grown(1).contains(piece.bounds())));
            boolean land = piece.means(LayerNameMeaning.LAND, LayerNameMeaning.REALM)
                    || landColours.stream().anyMatch(colour -> LandAndSeaColours.alike(colour, piece.colour()));
            boolean faint = piece.meaning().isEmpty() && piece.colour().alpha() < 110;
            verdicts.add(new ShapeVerdict(
                    piece,
                    piece.isAside() || spare || faint
                            ? Side.NONE
                            : water.test(piece)
                                    ? (piece.isThin(page) ? Side.NONE : Side.WATER)
                                    : land ? Side.LAND : Side.NONE));
        }
    }

    private void report(boolean filled, Colour paper) {
        Function<Side, String> which = side -> {
            List<SvgPiece> pieces = verdicts.stream()
                    .filter(verdict -> verdict.side() == side)
                    .map(ShapeVerdict::piece)
                    .sorted(Comparator.comparingDouble(piece -> -piece.area()))
                    .toList();
            return ImportNotes.counted(pieces.size(), "shape", "shapes")
                    + (pieces.isEmpty()
                            ? ""
                            : pieces.stream()
                                    .map(piece -> piece.names().stream()
                                            .filter(name ->
                                                    LayerNameMeaning.of(name).isPresent())
                                            .reduce((outer, inner) -> inner)
                                            .map(TableRow::quoted)
                                            .orElse(
                                                    piece.isFill()
                                                            ? piece.colour()
                                                                    .opaque()
                                                                    .hex()
                                                            : "outline"))
                                    .distinct()
                                    .limit(4)
                                    .collect(Collectors.joining(", ", " (", ")")));
        };
        notes.add((landBeneath
                        ? "The background was taken as land"
                        : "The background" + (filled ? " (" + paper.opaque().hex() + ")" : "") + " was taken as sea")
                + Stream.of(Side.LAND, Side.WATER)
                        .filter(side -> verdicts.stream().anyMatch(verdict -> verdict.side() == side))
                        .map(side -> ", " + which.apply(side) + " as " + Keyword.of(side))
                        .collect(Collectors.joining())
                + "; --swap exchanges land and sea, and --layer chooses layers.");
        if (!frames.isEmpty() || verdicts.stream().anyMatch(verdict -> verdict.side() == Side.NONE))
            notes.add("Left out as decoration: " + (frames.isEmpty() ? "" : "the frame, and ") + which.apply(Side.NONE)
                    + ".");
    }

    /** Each shape is painted in a number of its own, so that a click finds it. */
    private LandSurvey painted(Box window) {
        BufferedImage numbers = new BufferedImage((int) page.width(), (int) page.height(), BufferedImage.TYPE_INT_RGB);
        BufferedImage sides = new BufferedImage((int) page.width(), (int) page.height(), BufferedImage.TYPE_INT_RGB);
        if (landBeneath) Arrays.fill(Rasteriser.pixels(sides), 0xFFFFFF);
        for (int i = 0; i < verdicts.size(); i++) {
            Parallel.stopIfCancelled();
            ShapeVerdict verdict = verdicts.get(i);
            paint(numbers, verdict.piece(), new Color(i + 1), false);
            if (verdict.side() != Side.NONE)
                paint(sides, verdict.piece(), verdict.side() == Side.LAND ? Color.WHITE : Color.BLACK, true);
        }
        int[] greys = Rasteriser.pixels(sides);
        Lattice lattice = new Lattice(0.5, 0.5, 1, numbers.getWidth(), numbers.getHeight());
        int[] patches = Rasteriser.pixels(numbers);
        return new LandSurvey(
                Grid.of(lattice, (i, x, y) -> (greys[i] & 255) / 127.5 - 1), node -> patches[node], window);
    }

    private static void paint(BufferedImage image, SvgPiece piece, Color colour, boolean smooth) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        piece.clips().forEach(graphics::clip);
        graphics.setColor(colour);
        java.awt.Shape shape = piece.bounds().longSide() > 50 * SIDE_PX ? Java2dPaths.of(piece.rings()) : piece.shape();
        graphics.fill(shape);
        // Neighbours that share an edge would leave a hairline of sea between them.
        if (smooth && colour.equals(Color.WHITE)) graphics.draw(shape);
        graphics.dispose();
    }
}
