package strandline.draw.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightField;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceItem;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.CoverSymbols;
import strandline.draw.art.SymbolPen;
import strandline.draw.furniture.CompassRose;
import strandline.generate.elevation.ElevationGenerator;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.style.CoverKind;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.Pen;
import strandline.style.Style;

/** What a style puts on the open water: waves, hatching, rhumb lines, soundings, shoals and reefs. */
public final class SeaPainter {
    private static final double WAVE_PITCH_MM = 17;
    private static final double SOUNDING_PITCH_MM = 13;
    private static final double HATCH_PITCH_MM = 0.8;
    private static final double METRES_PER_FATHOM = 1.8288;

    private final PaintContext context;
    private final Grid shore;
    private final double unit;
    private final List<Box> taken;
    private final List<Mark> marks = new ArrayList<>();

    private SeaPainter(PaintContext context) {
        this.context = context;
        shore = context.shore();
        unit = context.detail();
        MapDocument map = context.map();
        taken = Stream.concat(
                        map.shows(LayerId.FURNITURE)
                                ? map.furniture().items().stream()
                                        .filter(piece -> piece.isDrawnIn(map.style()))
                                        .map(FurniturePiece::bounds)
                                : Stream.empty(),
                        map.shows(LayerId.PLACES)
                                ? map.places().all(PlaceItem.Place.class).stream()
                                        .filter(place -> place.type().standsOn(PlaceGround.SEA))
                                        .map(PlaceItem::bounds)
                                : Stream.empty())
                .toList();
    }

    public static List<Mark> paint(PaintContext context) {
        SeaPainter painter = new SeaPainter(context);
        Style style = context.style();
        painter.rhumbs(style.chart().rhumbs());
        if (style.sea().hatching().draws()) painter.hatch(style.sea().hatching());
        if (style.sea().waves().draws()) painter.waves(style.sea().waves());

        if (context.map().shows(LayerId.ELEVATION)) painter.chart(style.chart());
        return painter.marks;
    }

    /** Visits one jittered point in each cell of a grid, each with its own random numbers. */
    private void scatter(double pitch, long seed, BiConsumer<Point, SeededRandom> visit) {
        Box area = context.area().grown(Math.min(pitch, 4 * unit));
        Noise noise = new Noise(seed);
        for (int row = (int) Math.floor(area.minY() / pitch); row < area.maxY() / pitch; row++) {
            for (int column = (int) Math.floor(area.minX() / pitch); column < area.maxX() / pitch; column++) {
                Point at = new Point(
                        (column + 0.15 + 0.7 * noise.white(column, row)) * pitch,
                        (row + 0.15 + 0.7 * noise.white(~row, column)) * pitch);
                if (area.contains(at) && shore.at(at) < 0) visit.accept(at, new SeededRandom(noise.hash(column, row)));
            }
        }
    }

    private boolean isClear(Box box) {
        return context.map().sheet().neatline().contains(box)
                && taken.stream().noneMatch(box::meets)
                && !context.meetsText(box);
    }

    private void waves(Pen pen) {
        Noise swell = new Noise(51);
        double open = 0.95 - PaintContext.shoreReach(context.map());
        scatter(WAVE_PITCH_MM * unit, 50, (at, random) -> {
            if (shore.at(at) < open
                    && swell.at(at, 60 * unit) + random.spread(0.5) > 0
                    && isClear(Box.around(at, 4 * unit, 2 * unit))) {
                CoverSymbols.wave(new SymbolPen(marks, at, unit * random.between(4.2, 6), pen.scaled(unit), random));
            }
        });
    }

    /** Pack ice off every shore that has ice on it. */
    public static List<Mark> floes(PaintContext context) {
        SeaPainter painter = new SeaPainter(context);
        if (context.style().artOptions().floes()
                && context.style().look(CoverKind.ICE).wash().isVisible()
                && context.map().shows(LayerId.LAND_COVER)) painter.packIce();
        return painter.marks;
    }

    private void packIce() {
        double reach = 13 * unit;
        BoxIndex<Point> ice = new BoxIndex<>(
                context.map().landCover().all(CoverItem.Symbol.class).stream()
                        .filter(symbol -> symbol.kind() == CoverKind.ICE
                                && context.area().grown(2 * reach).contains(symbol.at()))
                        .map(CoverItem.Symbol::at)
                        .toList(),
                at -> Box.around(at, reach));
        Noise pack = new Noise(59);
        scatter(3.3 * unit, 58, (at, random) -> {
            double near = ice.meeting(Box.around(at, 0)).stream()
                            .mapToDouble(at::distance)
                            .min()
                            .orElse(reach)
                    / reach;
            double size = unit * random.between(0.6, 1.7) * (1.15 - 0.7 * near);
            if (near >= 1
                    || shore.at(at) > -1.2 * size - 0.4
                    || pack.at(at, 15 * unit) + random.spread(0.3) < near - 0.75
                    || !isClear(Box.around(at, 1.3 * size))) return;
            int corners = random.roll(4, 6);
            List<Point> floe = IntStream.range(0, corners)
                    .mapToObj(i ->
                            Point.polar(random.between(0.7, 1.2), 2 * Math.PI * (i + random.spread(0.3)) / corners))
                    .map(way -> new Point(way.x(), 0.65 * way.y()))
                    .toList();
            new SymbolPen(marks, at, size, context.style().sea().waterLine().scaled(unit), random)
                    .shape(floe, context.style().look(CoverKind.ICE).wash().opaque());
        });
    }

    /** Level strokes of uneven length off every shore, as engravers cut them. */
    private void hatch(Pen pen) {
        Box area = context.area();
        Noise lengths = new Noise(52);
        double step = 0.25;
        for (int row = (int) (area.minY() / (HATCH_PITCH_MM * unit));
                row * HATCH_PITCH_MM * unit < area.maxY();
                row++) {
            double y = row * HATCH_PITCH_MM * unit;
            List<Line> strokes = new ArrayList<>();
            Point start = null;
            for (int column = (int) (area.minX() / step) - 1; column * step < area.maxX() + step; column++) {
                Point at = new Point(column * step, y);
                double offshore = -shore.at(at);
                boolean inked = at.x() < area.maxX()
                        && offshore > 0.1
                        && offshore < 4.9 * unit
                        && offshore < unit * (3.3 + 1.7 * lengths.at(at.x() / 9, 3.7 * row))
                        && !context.isUnderText(at);
                if (inked && start == null) start = at;
                if (inked || start == null) continue;
                strokes.add(Line.of(start, at.plus(-step / 2, 0)));
                start = null;
            }
            if (!strokes.isEmpty()) marks.add(Mark.Stroke.of(Java2dPaths.of(strokes), pen.scaled(unit)));
        }
    }

    /** Lines to the points of the compass, from the rose and from a few other centres. */
    private void rhumbs(List<Pen> pens) {
        if (pens.isEmpty()) return;
        Box frame = context.map().sheet().neatline();
        Point rose = context.map().furniture().items().stream()
                .filter(piece -> piece.kind() == FurniturePiece.Kind.COMPASS)
                .findFirst()
                .map(CompassRose::centre)
                .orElse(frame.at(0.2, 0.75));
        Point opposite = frame.centre().times(2).minus(rose);
        for (Point centre : List.of(
                rose,
                opposite,
                frame.centre().plus(rose.minus(frame.centre()).outward().times(0.6)))) {
            for (int point = 0; point < 16; point++) {
                Point way = Point.polar(2 * frame.longSide(), point * Math.PI / 16);
                Pen pen = pens.get(Math.min(pens.size() - 1, point % 4 == 0 ? 0 : point % 2 == 0 ? 1 : 2));
                Box area = context.area();
                for (Line run : Curves.runs(
                        Curves.densified(Line.of(centre.minus(way), centre.plus(way)), 0.5),
                        at -> area.contains(at) && shore.at(at) < -0.5 && !context.isUnderText(at))) {
                    marks.add(Mark.Stroke.of(Line.of(run.first(), run.last()), pen.scaled(unit)));
                }
            }
        }
    }

    private void chart(Style.Chart chart) {
        HeightField heights = context.map().elevation().heights();
        double deep = context.map()
                .elevation()
                .recipe()
                .number(ElevationGenerator.DEPTH.name(), ElevationGenerator.DEPTH.preset());
        if (chart.shoals().isVisible()) {
            Grid bed = context.heights();
            List<Point> dots = new ArrayList<>();
            Noise banks = new Noise(54);
            scatter(0.55 * unit, 53, (at, random) -> {
                double share = -bed.at(at) / deep;
                if (share < 0.05
                        && shore.at(at) < -0.3
                        && random.chance(0.8 * Scalars.ease(0.026 + 0.02 * banks.at(at, 16), 0, share))
                        && !context.isUnderText(at)) dots.add(at);
            });
            for (int i = 0; i < dots.size(); i += 400)
                marks.add(Mark.Stroke.of(
                        Java2dPaths.dots(dots.subList(i, Math.min(dots.size(), i + 400))),
                        new Pen(chart.shoals(), 0.15 * unit)));
        }
        if (chart.reefs().draws()) {
            Noise rocks = new Noise(56);
            scatter(2.6 * unit, 55, (at, random) -> {
                if (shore.at(at) > -1.4 * unit
                        || shore.at(at) < -4 * unit
                        || rocks.at(at, 13 * unit) < 0.42
                        || !isClear(Box.around(at, unit))) return;
                new SymbolPen(
                                marks,
                                at,
                                unit * random.between(0.8, 1.2),
                                chart.reefs().scaled(unit),
                                random)
                        .lines(List.of(SymbolPen.points(-0.5, 0, 0.5, 0), SymbolPen.points(0, -0.5, 0, 0.5)), 1);
            });
        }
        if (!chart.soundings().isVisible()) return;
        LabelStyle figures = new LabelStyle(
                context.style().lettering(LabelRole.BAY).font(),
                Math.max(LabelStyle.MIN_POINTS, 6.5 * unit),
                chart.soundings(),
                false,
                0);
        scatter(SOUNDING_PITCH_MM * unit, 57, (at, random) -> {
            double depth = -heights.at(at);
            // Surveyors sound the shallows most.
            if (shore.at(at) > -4.2 * unit
                    || !random.chance(1.1 - 0.9 * depth / deep)
                    || !isClear(Box.around(at, 3 * unit, 1.6 * unit))) return;
            marks.add(Mark.Text.of(
                    context.typesetter()
                            .set(
                                    String.valueOf(Math.max(1, Math.round(depth / METRES_PER_FATHOM))),
                                    figures,
                                    context.style()),
                    Arc.level(at)));
        });
    }
}
