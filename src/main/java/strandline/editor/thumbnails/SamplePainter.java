package strandline.editor.thumbnails;

import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawing;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.art.CustomSymbolCache;
import strandline.draw.art.SymbolPen;
import strandline.draw.cover.CoverPainter;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.generate.Parameter;
import strandline.generate.furniture.FurnitureDesigns;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.io.Services;
import strandline.style.Colour;
import strandline.style.ColourStop;
import strandline.style.CoverKind;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.Style;
import strandline.style.text.TextBlock;

/** Paints small samples of a map's art with the map's own painters. It is slow, so call it off the UI thread. */
public final class SamplePainter {
    private static final Sheet SAMPLE_SHEET = Sheet.A3;
    private static final Point MIDDLE = SAMPLE_SHEET.bounds().centre();
    private static final double STYLE_SAMPLE_MM = 85;

    /** A picture's size in screen pixels. It is painted with twice as many, for dense screens. */
    public record Size(int width, int height) {
        /** The smallest box of this shape that holds another. */
        Box around(Box box) {
            double scale = Math.max(box.width() / width, box.height() / height);
            return Box.around(box.centre(), scale * width / 2, scale * height / 2);
        }

        PixelWindow pixels(Box window) {
            return PixelWindow.of(window, 2 * width, 2 * height);
        }
    }

    private final Services services;
    private final MapDocument map;
    private final Style style;
    private final Size size;

    public SamplePainter(Services services, MapDocument map, Size size) {
        this.services = services;
        this.map = map;
        this.size = size;
        style = map.style();
    }

    BufferedImage place(PlaceType type) {
        MapDocument blank = blank(Map.of());
        PlaceItem.Place place = PlaceItem.Place.of(new ItemId("place-1"), type, MIDDLE, blank.world());
        double half = 1.2 * place.size() + 2;
        if (type.isLong())
            place = place.planned(
                    List.of(Line.of(List.of(MIDDLE.plus(-half, half / 3), MIDDLE, MIDDLE.plus(half, -half / 6)))));
        List<Mark> marks =
                marksOf(LayerId.PLACES, blank.with(place), place.bounds().grown(place.size()));
        return fitted(marks, type.standsOn(PlaceGround.SEA) ? ground(style.sea().tints()) : land());
    }

    /** A kind of cover by its keyword, or one of the mapmaker's pictures by its name. */
    BufferedImage symbol(String name) {
        Optional<Mark> own = new CustomSymbolCache().picture(style, name, Box.around(MIDDLE, 5));
        if (own.isPresent() || !Keyword.all(CoverKind.class).contains(name))
            return fitted(own.stream().toList(), land());
        return cover(Keyword.parse(CoverKind.class, "cover", name), List.of(Point.ZERO));
    }

    BufferedImage cover(CoverKind kind) {
        return cover(kind, List.of(new Point(-0.42, -0.2), new Point(0.42, -0.14), new Point(0, 0.2)));
    }

    /** The offsets are in widths of a symbol. */
    private BufferedImage cover(CoverKind kind, List<Point> offsets) {
        List<Mark> marks = new ArrayList<>();
        double width = kind.usualWidth() * (kind.isTree() ? 1.7 : 1);
        for (Point offset : offsets) {
            Point at = MIDDLE.plus(offset.times(width * (kind.isTree() || kind.isRelief() ? 1 : 1.5)));
            new CustomSymbolCache()
                    .sprite(style, Keyword.of(kind), offset.toString(), at, width)
                    .ifPresentOrElse(
                            marks::add,
                            () -> CoverPainter.sample(
                                    kind,
                                    new SymbolPen(
                                            marks,
                                            at,
                                            width,
                                            style.symbols().ink(),
                                            SeededRandom.of(offset.toString())),
                                    style));
        }
        return fitted(marks, new Colour(style.look(kind).wash().over(land().argb(), 1)));
    }

    /** What one of the furniture's settings gives: a corner of the frame, the title, the compass or the grid. */
    BufferedImage design(Parameter.Choice setting, String value) {
        MapDocument sample = blank(Map.of(setting.name(), value, FurnitureGenerator.CELL.name(), "10"));
        if (setting.equals(FurnitureGenerator.GRID)) return whole(sample, size.around(Box.around(MIDDLE, 12)));
        if (setting.equals(FurnitureGenerator.FRAME))
            return whole(sample, new Box(0, 0, 26.0 * size.width() / size.height(), 26));
        FurniturePiece.Kind kind =
                setting.equals(FurnitureDesigns.COMPASS) ? FurniturePiece.Kind.COMPASS : FurniturePiece.Kind.CARTOUCHE;
        FurniturePiece piece = new FurniturePiece(kind.id(), kind, MIDDLE, kind.usualWidth(), true);
        return whole(sample.with(piece), size.around(piece.bounds().grown(0.06 * piece.size())));
    }

    /** A part of this map in a bundled style: around a port, if it has one. */
    public BufferedImage style(String name) {
        Box sheet = map.sheet().neatline();
        Point focus = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().hasHarbour())
                .findFirst()
                .map(PlaceItem.Place::at)
                .orElse(sheet.centre());
        double half = Math.min(STYLE_SAMPLE_MM * map.sheet().detail(), sheet.shortSide()) / 2;
        Point centre = new Point(
                Scalars.clamp(focus.x(), sheet.minX() + half, sheet.maxX() - half),
                Scalars.clamp(focus.y(), sheet.minY() + half, sheet.maxY() - half));
        return whole(
                name.isEmpty() ? map : map.with(services.styles().load(name)),
                Box.around(centre, half, half * size.height() / size.width()));
    }

    public BufferedImage font(String name, String words) {
        LabelStyle lettering = new LabelStyle(
                name, 1.9 * size.height(), style.lettering(LabelRole.TOWN).colour(), false, 0);
        TextBlock text = services.typesetter().set(words, lettering, style);
        Mark line = Mark.Text.of(text, Arc.level(new Point(5 + text.width() / 2, size.height() / 2.0)));
        return paint(List.of(line), new Box(0, 0, size.width(), size.height()), land());
    }

    /** An empty sheet with this map's style and seeds, and with some of the furniture's settings. */
    private MapDocument blank(Map<String, String> furniture) {
        return MapDocument.blank(SAMPLE_SHEET, style, layer -> {
            LayerRecipe own = map.layer(layer).recipe();
            return new LayerRecipe(
                    own.generator(), own.seed(), layer == LayerId.FURNITURE ? furniture : own.settings());
        });
    }

    private List<Mark> marksOf(LayerId layer, MapDocument sample, Box window) {
        return services.drawingBuilder().draw(sample, window).groups().stream()
                .filter(group -> group.name().equals(layer.keyword()))
                .flatMap(group -> group.marks().stream())
                .toList();
    }

    private BufferedImage whole(MapDocument sample, Box window) {
        return Rasteriser.paint(services.drawingBuilder().draw(sample, window), size.pixels(window));
    }

    private BufferedImage fitted(List<Mark> marks, Colour ground) {
        Box all = marks.stream().map(Mark::bounds).reduce(Box::union).orElse(Box.around(MIDDLE, 1));
        return paint(marks, size.around(all.grown(0.05 * all.longSide())), ground);
    }

    private BufferedImage paint(List<Mark> marks, Box window, Colour ground) {
        List<Mark> all = new ArrayList<>(marks);
        all.add(0, Mark.Fill.of(new Path2D.Double(Java2dPaths.rectangle(window.grown(1))), ground));
        return Rasteriser.paint(
                new Drawing(window, List.of(new Drawing.Group("sample", null, all)), List.of()), size.pixels(window));
    }

    private Colour land() {
        return ground(style.land().tints());
    }

    private Colour ground(List<ColourStop> tints) {
        int paper = style.paper().colour().opaque().argb();
        return new Colour(tints.isEmpty() ? paper : tints.get(0).colour().over(paper, 0.6));
    }
}
