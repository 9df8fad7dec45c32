package strandline.draw.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.draw.Java2dPaths;
import strandline.draw.LandWash;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.CrackedPlateTexture;
import strandline.draw.elevation.Hillshade;
import strandline.draw.furniture.FramePainter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.ColourStop;
import strandline.style.Style;

/** The one raster: paper, with the sea's and the land's washes and the hillshade on it. */
public final class BackgroundPainter {
    private static final double GRAIN_MM = 0.38;

    private final PaintContext context;
    private final Style style;
    private final PaperShader paper;
    private final Lazy<LandWashes> washes;
    private final Lazy<Grid> heights;

    public BackgroundPainter(PaintContext context, Supplier<List<LandWash>> overLand) {
        this.context = context;
        style = context.style();
        paper = new PaperShader(context);
        washes = new Lazy<>(() -> new LandWashes(overLand.get()));
        heights = new Lazy<>(() -> context.map().shows(LayerId.ELEVATION)
                ? context.heights()
                : new Grid(context.heights().lattice()));
    }

    public Mark paint() {
        MapDocument map = context.map();
        List<Mark.Coat> coats = new ArrayList<>(List.of(new Mark.Coat(null, sea())));
        if (!context.land().isEmpty()) coats.add(new Mark.Coat(Java2dPaths.of(context.land()), land()));
        Box beyond = map.sheet().extent().grown(200);
        coats.add(new Mark.Coat(
                Java2dPaths.of(List.of(
                        beyond.outline(), FramePainter.field(map).outline().reversed())),
                paper));
        return new Mark.Wash(coats, GRAIN_MM * context.detail(), beyond);
    }

    /** The land's colour without light or grain, for filling symbols that stand on it. */
    public int underfoot(Point at) {
        return flatLand(at.x(), at.y(), heights.get(), washes.get());
    }

    private int flatLand(double x, double y, Grid metres, LandWashes over) {
        return over.laid(washed(paper.bare(x, y), ColourStop.at(style.land().tints(), metres.at(x, y)), 1), x, y);
    }

    private Mark.Shader sea() {
        Style.Sea sea = style.sea();
        Grid shore = context.shore();
        boolean relief = context.map().shows(LayerId.ELEVATION);
        Grid depths = context.heights()
                .map(height -> relief ? Math.max(0, -height) : 200)
                .blurred(context.heights().lattice().cell());
        double rim = sea.rimWidth() * context.detail();
        CrackedPlateTexture crackedPlateTexture =
                new CrackedPlateTexture(context.detail(), context.paperDice().noise("crust"));
        return (x, y) -> {
            double uneven = 0.9 + 0.5 * paper.wear(x, y);
            double offshore = -shore.at(x, y);
            int colour = washed(paper.bare(x, y), ColourStop.at(sea.tints(), depths.at(x, y)), uneven);
            if (sea.crust().isVisible())
                colour = sea.crust().over(colour, crackedPlateTexture.at(x, y) * Scalars.ease(0, rim, offshore));
            return paper.grained(sea.rim().over(colour, falloff(offshore / rim)), x, y);
        };
    }

    private Mark.Shader land() {
        Style.Land land = style.land();
        MapDocument map = context.map();
        Grid shore = context.shore();
        Grid metres = heights.get();
        LandWashes over = washes.get();
        Grid shade = style.artOptions().relief() == ArtOptions.Relief.SOFT
                        && (land.shadow().isVisible() || land.light().isVisible())
                ? Hillshade.of(metres, map.peak(), map.sheet().size())
                : new Grid(metres.lattice());
        double rim = land.rimWidth() * context.detail();
        return (x, y) -> {
            int colour = land.rim().over(flatLand(x, y, metres, over), falloff(shore.at(x, y) / rim));
            double light = shade.at(x, y);
            return paper.grained(
                    light < 0
                            ? land.shadow().over(colour, -light)
                            : land.light().over(colour, 2.2 * light),
                    x,
                    y);
        };
    }

    private static int washed(int paper, int tint, double strength) {
        return Colour.blend(paper, tint | 0xFF000000, (tint >>> 24) / 255.0 * strength);
    }

    /** Falls smoothly from 1 at the shore to 0 at a distance of 1. */
    private static double falloff(double distance) {
        double left = 1 - Scalars.clamp(distance, 0, 1);
        return left * left * left;
    }
}
