package strandline.edit.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import strandline.document.Campaign;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.Lens;
import strandline.document.MapDocument;
import strandline.document.Paper;
import strandline.document.ProjectSheet;
import strandline.document.Projection;
import strandline.document.Recipe;
import strandline.document.Refusal;
import strandline.document.Scope;
import strandline.document.Sheet;
import strandline.document.World;
import strandline.edit.Cartographer;
import strandline.generate.Landscape;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.generate.furniture.Furnisher;
import strandline.generate.names.Namer;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.geometry.Scalars;

/** Fits a detail's paper to a box of its parent, and ties its scale and its recipes to the parent's. */
public final class Framing {
    public static final double LEAST_ZOOM = 2;
    public static final double MOST_ZOOM = 20;
    /** A box is drawn by hand, and the frame takes a little of the paper. */
    private static final double LENIENCE = 1.1;
    /** Symbols are a little larger than the parent's, since the ground is. */
    private static final String SYMBOL_SIZE = "1.12";

    private static final List<String> FROM_THE_HEIGHTS = List.of("peak", "depth");

    /** A paper, and the part of the parent that it covers. */
    public record Fit(Sheet paper, Box region) {
        public double zoom() {
            return paper.width() / Scalars.rounded(region.width());
        }
    }

    private Framing() {}

    /** The whole box shows inside the frame, and the spare paper shows more around it. Without a paper, {@code usual} is turned to suit. */
    public static Fit fit(Sheet parent, Box box, Sheet usual, @Nullable String paper, @Nullable Boolean portrait) {
        if (!(box.shortSide() > 0) || !parent.bounds().grown(0.01).contains(box))
            throw new Refusal("A detail's box must lie on its parent, which is " + Scalars.plain(parent.width()) + " × "
                    + Scalars.plain(parent.height()) + " mm.");
        Sheet named = paper == null ? usual : Paper.sheet(paper, false);
        boolean sized = paper != null && Paper.names().stream().noneMatch(paper.strip()::equalsIgnoreCase);
        boolean upright = portrait != null
                ? portrait
                : sized ? named.height() > named.width() : box.height() > 1.05 * box.width();
        Sheet sheet = upright == named.height() > named.width()
                ? new Sheet(named.width(), named.height(), 1)
                : new Sheet(named.height(), named.width(), 1);
        double zoom = Math.min(
                sheet.neatline().width() / Scalars.rounded(box.width()),
                sheet.neatline().height() / Scalars.rounded(box.height()));
        return around(parent, box.centre(), sheet, zoom);
    }

    /** The region moves as little as keeps it on the parent, overhang and all. */
    static Fit around(Sheet parent, Point centre, Sheet paper, double zoom) {
        if (zoom < LEAST_ZOOM / LENIENCE || zoom > MOST_ZOOM * 1.001)
            throw new Refusal("A detail must be " + Scalars.plain(LEAST_ZOOM) + " to " + Scalars.plain(MOST_ZOOM)
                    + " times larger than its parent, and that would be "
                    + Scalars.plain(Math.round(100 * zoom) / 100.0) + " times; choose a "
                    + (zoom < LEAST_ZOOM ? "smaller box or larger paper." : "larger box or smaller paper."));
        Point size = new Point(paper.width(), paper.height()).times(1 / zoom).rounded();
        Box room = parent.bounds().grown(paper.neatline().minX() / zoom);
        if (size.x() > room.width() + 0.01 || size.y() > room.height() + 0.01)
            throw new Refusal(
                    "On that paper the detail would show more than its parent has; choose smaller paper, or turn it.");
        Point corner = new Point(
                        Scalars.clamp(
                                centre.x() - size.x() / 2, room.minX(), Math.max(room.minX(), room.maxX() - size.x())),
                        Scalars.clamp(
                                centre.y() - size.y() / 2, room.minY(), Math.max(room.minY(), room.maxY() - size.y())))
                .rounded();
        return new Fit(paper, Box.of(List.of(corner, corner.plus(size))));
    }

    /** A lens onto the plane that all details of this parent and scale share. */
    static Lens lens(int number, MapDocument parent, Fit fit) {
        String grain = Dice.of(parent.lens().map(Lens::grain).orElse(""))
                .keyed(Math.round(100 * fit.zoom()))
                .tag();
        return new Lens(
                number,
                parent.lens().map(Lens::depth).orElse(0) + 1,
                grain,
                fit.region().at(0, 0).minus(parent.origin()).times(fit.zoom()),
                1,
                Math.rint(Terrain.relief(parent)),
                Namer.cultureOf(parent));
    }

    /** Open sea on the paper, with the parent's seeds, style and switches. */
    static MapDocument blank(MapDocument parent, Fit fit, Lens lens, Cartographer cartographer) {
        Sheet paper = new Sheet(
                fit.paper().width(),
                fit.paper().height(),
                parent.sheet().kilometresPerMm() / fit.zoom(),
                null,
                null,
                lens);
        MapDocument map = cartographer.blank(paper, parent.style()).with(Campaign.NONE.withSpeedsOf(parent.campaign()));
        for (LayerId layer : LayerId.values()) {
            Recipe theirs = parent.layer(layer).recipe();
            Map<String, String> settings = new TreeMap<>(
                    switch (layer) {
                        case LAND_COVER -> Map.of("size", SYMBOL_SIZE);
                        case LABELS ->
                            Map.of(
                                    Namer.WORDS.name(),
                                    theirs.settings().getOrDefault(Namer.WORDS.name(), ""),
                                    Namer.CULTURE.name(),
                                    theirs.settings().getOrDefault(Namer.CULTURE.name(), "any"));
                        case FURNITURE ->
                            Map.of(
                                    Furnisher.UNITS.name(),
                                    new Settings(theirs.settings()).text(Furnisher.UNITS),
                                    Furnisher.GRATICULE.name(),
                                    new Settings(theirs.settings()).text(Furnisher.GRATICULE));
                        case ELEVATION ->
                            Map.of(
                                    "contours",
                                    Scalars.plain(Math.min(2000, theirs.number("contours", 250))
                                            / (fit.zoom() < 4.5 ? 2 : 5)));
                        default -> Map.<String, String>of();
                    });
            if (theirs.drawnOnly() && layer.compareTo(LayerId.ELEVATION) > 0 && layer != LayerId.FURNITURE)
                settings.put(Recipe.GENERATE, "no");
            map = map.with(
                    layer,
                    map.layer(layer)
                            .withRecipe(cartographer.recipe(
                                    layer, map.layer(layer).recipe().withSeed(theirs.seed()), settings)));
        }
        return map;
    }

    /** The detail's map with its parent's scale, longitude and latitude, summit, character and culture as they are now. */
    static MapDocument tied(ProjectSheet detail, MapDocument parent, Cartographer cartographer) {
        MapDocument map = detail.map();
        Sheet old = map.sheet();
        Lens lens = map.lens().orElseThrow();
        Projection globe = parent.sheet().geography();
        double zoom = detail.zoom();
        Projection own = new Projection(
                globe.kind(),
                globe.centre(),
                globe.at()
                        .minus(Objects.requireNonNull(detail.parent()).region().at(0, 0))
                        .times(zoom)
                        .rounded(),
                globe.scale() * zoom);
        // The parent's relief drifts with each stroke, which must not resow the whole detail.
        double relief = Math.abs(Terrain.relief(parent) / lens.relief() - 1) < 0.05
                ? lens.relief()
                : Math.rint(Terrain.relief(parent));
        Sheet sheet = new Sheet(
                old.width(),
                old.height(),
                parent.sheet().kilometresPerMm() / zoom,
                own,
                old.underlay(),
                lens.under(relief, Namer.cultureOf(parent)));
        Map<String, String> heights =
                new TreeMap<>(Map.of(Landscape.CHARACTER.name(), Keyword.of(Landscape.of(parent))));
        FROM_THE_HEIGHTS.forEach(key -> heights.put(
                key,
                Scalars.plain(Scalars.clamp(
                        parent.elevation()
                                .recipe()
                                .number(key, map.elevation().recipe().number(key, 0)),
                        20,
                        8000))));
        return map.with(sheet)
                .in(new World(
                        sheet.bounds(),
                        sheet.bounds(),
                        Scope.across(Sheet.A3.width() * sheet.kilometresPerMm() * lens.stretch())))
                .with(map.elevation()
                        .withRecipe(cartographer.recipe(
                                LayerId.ELEVATION, map.elevation().recipe(), heights)));
    }
}
