package strandline.draw.furniture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceItem;
import strandline.document.places.RoadKind;
import strandline.document.places.SettlementRank;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.SymbolPen;
import strandline.draw.cover.CoverPainter;
import strandline.draw.places.PlaceSymbols;
import strandline.draw.places.RoadKindPainter;
import strandline.draw.realms.BorderPainter;
import strandline.generate.names.NameGenerator;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.Pen;
import strandline.style.Style;

/** A key to what is on this map, and to nothing else. */
public final class LegendPainter {
    private LegendPainter() {}

    /** Draws a sample with a pen whose origin is its middle. */
    private record Entry(String name, @Nullable Enum<?> kind, Consumer<SymbolPen> sample) {}

    public static List<String> names(MapDocument map) {
        return entries(map).stream().map(Entry::name).toList();
    }

    private static List<Entry> entries(MapDocument map) {
        // A detail sheet holds the far ends of its roads, and realms whose borders lie beyond it.
        Box frame = map.isDetail() ? map.sheet().neatline() : map.sheet().extent();
        Style style = map.style();
        List<Entry> entries = new ArrayList<>();
        if (map.shows(LayerId.PLACES)) {
            map.places().all(PlaceItem.Place.class).stream()
                    .filter(place -> frame.contains(place.at())
                            && place.plan().isEmpty()
                            && place.art() == null
                            && !place.type().isLandmark())
                    .map(PlaceItem.Place::type)
                    .distinct()
                    .sorted()
                    .forEach(type -> entries.add(new Entry(
                            Keyword.title(type),
                            type,
                            symbolPen -> PlaceSymbols.draw(
                                    type,
                                    symbolPen.part(
                                            0, 0, type.traits().rank().isAtLeast(SettlementRank.TOWN) ? 1.1 : 0.8),
                                    style,
                                    NameGenerator.cultureOf(map)))));
            List<PlaceItem.Road> roads = map.places().all(PlaceItem.Road.class);
            roads.stream()
                    .filter(road -> !road.sea() || road.kind() != null)
                    .map(road -> Objects.requireNonNullElse(road.kind(), RoadKind.ROAD))
                    .distinct()
                    .sorted()
                    .forEach(kind -> entries.add(new Entry(
                            Keyword.title(kind), null, symbolPen -> RoadKindPainter.sample(kind, symbolPen, style))));
            if (roads.stream().anyMatch(road -> road.sea() && road.kind() == null))
                entries.add(new Entry(
                        "Sea lane",
                        null,
                        symbolPen -> dashes(symbolPen, style.ways().seaLane(), 0.01, 0.24)));
            if (!map.places().all(PlaceItem.Trail.class).isEmpty())
                entries.add(new Entry(
                        "Trail",
                        null,
                        symbolPen -> dashes(
                                symbolPen, new Pen(style.symbols().treasure().opaque(), 0.6), 0.01, 0.24)));
        }
        if (map.shows(LayerId.REALMS)
                && map.realms().items().size() > (map.isDetail() ? 1 : 0)
                && style.realms().border().draws())
            entries.add(new Entry("Border", null, symbolPen -> border(symbolPen, style)));
        if (map.shows(LayerId.LAND_COVER)) {
            map.landCover().all(CoverItem.Symbol.class).stream()
                    .map(CoverItem.Symbol::kind)
                    .filter(kind ->
                            !kind.traits().isFiller() && style.look(kind).drawn())
                    .distinct()
                    .sorted()
                    .forEach(kind -> entries.add(new Entry(
                            Keyword.title(kind), kind, symbolPen -> CoverPainter.sample(kind, symbolPen, style))));
        }
        return entries;
    }

    private static void border(SymbolPen symbolPen, Style style) {
        if (style.artOptions().bordersOnTop())
            BorderPainter.sample(symbolPen, style.realms().border());
        else dashes(symbolPen, style.realms().border(), 0.01, 0.2);
    }

    private static void dashes(SymbolPen symbolPen, Pen pen, double on, double period) {
        symbolPen
                .inked(pen)
                .lines(
                        DoubleStream.iterate(-0.46, x -> x < 0.5, x -> x + period)
                                .mapToObj(x -> SymbolPen.points(x, 0, x + on, 0))
                                .toList(),
                        1);
    }

    static void paint(FurniturePiece piece, PaintContext context, List<Mark> marks) {
        Style.Frame style = context.style().frame();
        Box box = piece.bounds();
        double unit = piece.size() / 62;
        SymbolPen sheet = new SymbolPen(marks, piece.at(), 1, style.ink().scaled(Math.sqrt(unit)), new SeededRandom(0));
        sheet.inked(sheet.ink().scaled(1.5))
                .shape(FurniturePainter.plaque(box.width() / 2, box.height() / 2, 2.2 * unit), style.panel());
        sheet.inked(new Pen(style.accent(), 0.6 * sheet.ink().width()))
                .shape(
                        FurniturePainter.plaque(
                                box.width() / 2 - 0.9 * unit, box.height() / 2 - 0.9 * unit, 2.4 * unit),
                        Colour.NONE);
        FurniturePainter.text(
                context,
                marks,
                "Legend",
                LabelRole.TITLE,
                14 * unit,
                new Point(piece.at().x(), box.minY() + 5 * unit),
                0);
        List<Entry> entries = entries(context.map());
        int columns = entries.size() > 12 ? 3 : 2;
        int rows = Math.max(4, (entries.size() + columns - 1) / columns);
        double pitch = (box.height() - 11 * unit) / rows;
        double sample = Math.min(5.4 * unit, 0.95 * pitch);
        double usual = (columns == 3 ? 8 : 11) * unit;
        LabelStyle trial =
                new LabelStyle(context.style().lettering(LabelRole.VILLAGE).font(), 10, Colour.NONE, false, 0.02);
        double[] widest = new double[columns];
        for (int i = 0; i < entries.size(); i++)
            widest[i / rows] = Math.max(
                    widest[i / rows],
                    context.typesetter()
                                    .set(entries.get(i).name(), trial, context.style())
                                    .width()
                            / trial.size());
        double room = box.width() - 4.5 * unit;
        // A column holds a sample, a name and a gap before the next sample.
        double beside = 1.12 * sample + 1.3 * unit;
        double points = Math.min(
                Math.min(
                        usual,
                        (room / columns - 1.05 * sample)
                                / DoubleStream.of(widest).max().orElseThrow()),
                (room + unit - columns * beside) / DoubleStream.of(widest).sum());
        double[] starts = starts(
                DoubleStream.of(widest).map(name -> beside + name * points).toArray(), room, unit);
        for (int i = 0; i < entries.size(); i++) {
            Point at = new Point(
                    box.minX() + 2.8 * unit + sample / 2 + starts[i / rows],
                    box.minY() + 8.3 * unit + (i % rows + 0.5) * pitch);
            Optional<Mark> own = Optional.ofNullable(entries.get(i).kind())
                    .flatMap(kind ->
                            context.style().spritesOf(Keyword.of(kind)).stream().findFirst())
                    .flatMap(picture ->
                            context.gallery().picture(context.style(), picture.art(), Box.around(at, sample / 2)));
            own.ifPresent(marks::add);
            if (own.isEmpty())
                entries.get(i)
                        .sample()
                        .accept(new SymbolPen(
                                marks,
                                at,
                                sample,
                                context.style().symbols().ink().scaled(0.85 * Math.sqrt(unit)),
                                SeededRandom.of(entries.get(i).name())));
            FurniturePainter.text(
                    context,
                    marks,
                    entries.get(i).name(),
                    LabelRole.VILLAGE,
                    points,
                    at.plus(0.62 * sample + 0.3 * unit, 0),
                    -1);
        }
    }

    /** Where columns of these widths start: as evenly spaced as they can be without overlapping. The last needs no gap after it. */
    private static double[] starts(double[] widths, double room, double gap) {
        double[] starts = new double[widths.length + 1];
        for (int i = 1; i < widths.length; i++)
            starts[i] = Math.max(i * room / widths.length, starts[i - 1] + widths[i - 1]);
        starts[widths.length] = room + gap;
        for (int i = widths.length - 1; i > 0; i--) starts[i] = Math.min(starts[i], starts[i + 1] - widths[i]);
        return starts;
    }
}
