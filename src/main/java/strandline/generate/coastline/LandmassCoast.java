package strandline.generate.coastline;

import java.util.List;
import java.util.function.UnaryOperator;
import strandline.common.Scalars;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.sheet.WorldExtent;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * A template says roughly where land lies, as a smooth field of depth inland. Broad noise bends and swells that field,
 * and its zero contour becomes a mask. Island templates are then fitted inside
 * the frame, while mainland ones run off the sheet. Last, {@link ShoreDetailer} gives the mask, or a sketch, a shore
 * whose character changes along its length. The amount of land is a tendency and not a measured share of the sheet, and
 * the number of islands is not fixed.
 */
public final class LandmassCoast implements CoastGenerator {
    public static final Parameter.Choice TEMPLATE = new Parameter.Choice(
                    "template",
                    Keyword.all(CoastTemplate.class),
                    "The lie of the land; sketch leaves the sheet empty for your own outline")
            .shownAs("Kind of world");
    private static final Parameter.Amount LAND = Parameter.amount("land", 0, 1, 0.5, "How much of the sheet is land")
            .shownAs("Amount of land", Measure.PERCENT);
    private static final Parameter.Amount RUGGEDNESS = Parameter.amount(
                    "ruggedness", 0, 1, 0.5, "From long beaches to broken rock")
            .shownAs("Ruggedness", Measure.PERCENT);
    private static final Parameter.Amount FJORDS =
            Parameter.amount("fjords", 0, 1, 0.5, "Fjords and drowned valleys").shownAs("Fjords", Measure.PERCENT);
    private static final Parameter.Amount ISLETS = Parameter.amount("islets", 0, 1, 0.5, "Islets and skerries offshore")
            .shownAs("Islets", Measure.PERCENT);
    private static final Parameter.Amount LAKES =
            Parameter.count("lakes", 0, 12, 2, "Inland lakes, where there is room");
    private static final double MASK_CELL = 3;
    private static final double MOST_STRETCH = 1.25;

    /** This and the next: how far the shore moves for a whole unit of the land setting. */
    private static final double FITTED_GROWTH_MM = 44;

    private static final double MAINLAND_GROWTH_MM = 60;
    /** This and the next: finer shapes than this are carried along whole, and not stretched. */
    private static final double FITTED_BLUR_MM = 12;

    private static final double MAINLAND_BLUR_MM = 34;
    private static final int SWELLING_STEPS = 8;
    private static final double SMALLEST_SPECK_MM2 = 0.8;
    private static final double BEND_WAVELENGTH_MM = 120;
    private static final double BEND_MM = 24;
    private static final double SWELL_MM = 6;
    private static final double SWELL_WAVELENGTH_MM = 42;
    private static final double SMALLEST_MASS_MM2 = 25;
    /** Sea around fitted land, as a share of the frame's short side. */
    private static final double WIDEST_MARGIN_SHARE = 0.3;

    private static final double NARROWEST_MARGIN_SHARE = 0.065;
    /** A sketch's boldness is the root of its area over this, so small ones get finer detail. */
    private static final double BOLD_SKETCH_MM = 130;

    private static final double LEAST_BOLDNESS = 0.2;
    private static final double MOST_BOLDNESS = 0.9;

    @Override
    public String name() {
        return "landmass";
    }

    @Override
    public String summary() {
        return "Islands or mainland with fjords, skerries, headlands and beaches";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TEMPLATE, LAND, RUGGEDNESS, FJORDS, ISLETS, LAKES);
    }

    @Override
    public Region generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        return land(map.world(), settings, random);
    }

    @Override
    public Region beyond(WorldExtent world, GeneratorSettings settings, SeededRandom random) {
        return Keyword.parse(CoastTemplate.class, "template", settings.text(TEMPLATE))
                        .isFitted()
                ? Region.EMPTY
                : land(world, settings, random);
    }

    /** The usual amount of land is drafted, and then swollen or shrunk, so that any amount has the same bays and lakes. */
    private static Region land(WorldExtent world, GeneratorSettings settings, SeededRandom random) {
        CoastTemplate template = Keyword.parse(CoastTemplate.class, "template", settings.text(TEMPLATE));
        double amount = settings.number(LAND);
        if (template == CoastTemplate.SKETCH || amount == 0) return Region.EMPTY;
        Region mask = mask(template, world, random);
        ShoreDetailer shore = shore(settings, world, template.pliancy(), random);
        if (amount == LAND.preset() || mask.isEmpty()) return shore.of(mask, 0);
        double growth = (amount - LAND.preset())
                * world.size()
                * (template.isFitted()
                        ? (amount < LAND.preset() ? 0 : FITTED_GROWTH_MM * template.pliancy())
                        : MAINLAND_GROWTH_MM);
        double blur = (template.isFitted() ? FITTED_BLUR_MM : MAINLAND_BLUR_MM) * world.size();
        Grid depth = DistanceField.signed(
                        mask, Lattice.covering(world.extent().grown(3 * blur), MASK_CELL * world.size()))
                .blurred(blur);
        UnaryOperator<Point> swollen = point -> {
            Point at = point;
            for (int step = 0; step < SWELLING_STEPS; step++)
                at = at.minus(depth.slope(at).times(growth / SWELLING_STEPS));
            return at;
        };
        UnaryOperator<Point> fitted =
                template.isFitted() ? fitting(mask.map(swollen).bounds(), world, amount) : point -> point;
        return shore.of(mask, Math.abs(growth))
                .map(point -> fitted.apply(swollen.apply(point)))
                .withoutSpecks(SMALLEST_SPECK_MM2);
    }

    @Override
    public Region detail(Line sketch, WorldExtent world, GeneratorSettings settings, SeededRandom random) {
        Region rough = Region.enclosedBy(sketch);
        return shore(
                        settings,
                        world,
                        Scalars.clamp(
                                Math.sqrt(rough.area()) / (BOLD_SKETCH_MM * world.size()),
                                LEAST_BOLDNESS,
                                MOST_BOLDNESS),
                        random)
                .of(rough, 0);
    }

    private static ShoreDetailer shore(
            GeneratorSettings settings, WorldExtent world, double boldness, SeededRandom random) {
        return new ShoreDetailer(
                world,
                new ShoreDetailer.Manner(
                        settings.number(RUGGEDNESS),
                        settings.number(FJORDS),
                        settings.number(ISLETS),
                        settings.count(LAKES),
                        boldness),
                random.keyed("shore"));
    }

    private static Region mask(CoastTemplate template, WorldExtent world, SeededRandom random) {
        Box frame = Box.around(
                Point.ZERO,
                world.frame().width() / world.size() / 2,
                world.frame().height() / world.size() / 2);
        LandmassShape landmassShape = template.mass(frame, random.keyed("template"));
        Noise bend = random.noise("bend");
        Noise swell = random.noise("swell");
        double pliancy = template.pliancy();

        Box seen = Box.of(world.bounds()
                .outline()
                .map(corner -> corner.minus(world.frame().centre()).times(1 / world.size()))
                .points());
        Box domain = template.isFitted()
                ? frame.union(Box.around(Point.ZERO, 150)).grown(110)
                : (world.isWidened() ? seen : frame).grown(60);
        Region mask = Contours.above(
                        Grid.of(Lattice.covering(domain, MASK_CELL), (i, x, y) -> {
                            Point at = new Point(x, y);
                            return landmassShape.depth(at.plus(bend.drift(at, BEND_WAVELENGTH_MM, 3, 0.42)
                                            .times(BEND_MM * pliancy)))
                                    + SWELL_MM * pliancy * swell.fractal(at, SWELL_WAVELENGTH_MM, 2, 0.55);
                        }),
                        0)
                .withoutSpecks(SMALLEST_MASS_MM2);
        if (!template.isFitted())
            return mask.map(
                    point -> point.times(world.size()).plus(world.frame().centre()));
        return mask.map(fitting(mask.bounds(), world, LAND.preset()));
    }

    private static UnaryOperator<Point> fitting(Box model, WorldExtent world, double amount) {
        Box room = world.neatline()
                .grown(-Scalars.mix(WIDEST_MARGIN_SHARE, NARROWEST_MARGIN_SHARE, Math.min(1, 2 * amount))
                        * world.neatline().shortSide());
        double scale = Math.min(room.width() / model.width(), room.height() / model.height());
        double wide = Math.min(room.width() / model.width(), MOST_STRETCH * scale);
        double tall = Math.min(room.height() / model.height(), MOST_STRETCH * scale);
        return point -> room.centre()
                .plus(
                        (point.x() - model.centre().x()) * wide,
                        (point.y() - model.centre().y()) * tall);
    }
}
