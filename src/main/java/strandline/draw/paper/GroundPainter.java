package strandline.draw.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.draw.LandWash;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.draw.Scene;
import strandline.draw.art.Crust;
import strandline.draw.elevation.Hillshade;
import strandline.draw.furniture.FramePainter;
import strandline.geometry.Box;
import strandline.geometry.Grid;
import strandline.geometry.Lazy;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.Colour;
import strandline.style.Manner;
import strandline.style.Style;
import strandline.style.Tint;

/** The one raster: paper, with the sea's and the land's washes and the hillshade on it. */
public final class GroundPainter {
    private static final double GRAIN_MM = 0.38;

    private final Scene scene;
    private final Style style;
    private final PaperShader paper;
    private final Lazy<LandWashes> washes;
    private final Lazy<Grid> heights;

    public GroundPainter(Scene scene, Supplier<List<LandWash>> overLand) {
        this.scene = scene;
        style = scene.style();
        paper = new PaperShader(scene);
        washes = new Lazy<>(() -> new LandWashes(overLand.get()));
        heights = new Lazy<>(() -> scene.map().shows(LayerId.ELEVATION)
                ? scene.heights()
                : new Grid(scene.heights().lattice()));
    }

    public Mark paint() {
        MapDocument map = scene.map();
        List<Mark.Coat> coats = new ArrayList<>(List.of(new Mark.Coat(null, sea())));
        if (!scene.land().isEmpty()) coats.add(new Mark.Coat(Outlines.of(scene.land()), land()));
        Box beyond = map.sheet().extent().grown(200);
        coats.add(new Mark.Coat(
                Outlines.of(List.of(
                        beyond.outline(), FramePainter.field(map).outline().reversed())),
                paper));
        return new Mark.Wash(coats, GRAIN_MM * scene.detail(), beyond);
    }

    /** The land's colour without light or grain, for filling symbols that stand on it. */
    public int underfoot(Point at) {
        return flatLand(at.x(), at.y(), heights.get(), washes.get());
    }

    private int flatLand(double x, double y, Grid metres, LandWashes over) {
        return over.laid(washed(paper.bare(x, y), Tint.at(style.land().tints(), metres.at(x, y)), 1), x, y);
    }

    private Mark.Shader sea() {
        Style.Sea sea = style.sea();
        Grid shore = scene.shore();
        boolean relief = scene.map().shows(LayerId.ELEVATION);
        Grid depths = scene.heights()
                .map(height -> relief ? Math.max(0, -height) : 200)
                .blurred(scene.heights().lattice().cell());
        double rim = sea.rimWidth() * scene.detail();
        Crust crust = new Crust(scene.detail(), scene.paperDice().noise("crust"));
        return (x, y) -> {
            double uneven = 0.9 + 0.5 * paper.wear(x, y);
            double offshore = -shore.at(x, y);
            int colour = washed(paper.bare(x, y), Tint.at(sea.tints(), depths.at(x, y)), uneven);
            if (sea.crust().isVisible())
                colour = sea.crust().over(colour, crust.at(x, y) * Scalars.ease(0, rim, offshore));
            return paper.grained(sea.rim().over(colour, falloff(offshore / rim)), x, y);
        };
    }

    private Mark.Shader land() {
        Style.Land land = style.land();
        MapDocument map = scene.map();
        Grid shore = scene.shore();
        Grid metres = heights.get();
        LandWashes over = washes.get();
        Grid shade = style.manner().relief() == Manner.Relief.SOFT
                        && (land.shadow().isVisible() || land.light().isVisible())
                ? Hillshade.of(metres, map.peak(), map.sheet().size())
                : new Grid(metres.lattice());
        double rim = land.rimWidth() * scene.detail();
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

    /** Strongest at the shore and gone, without an edge, at one. */
    private static double falloff(double distance) {
        double left = 1 - Scalars.clamp(distance, 0, 1);
        return left * left * left;
    }
}
