package strandline.edit.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.CampaignState;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.DetailTransform;
import strandline.document.sheet.MapScope;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.edit.MapEditor;
import strandline.generate.LandscapeType;
import strandline.generate.TerrainSurvey;
import strandline.generate.names.NameGenerator;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/** Fits a detail's paper to a box of its parent, and ties its scale and its recipes to the parent's. */
public final class DetailFraming {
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

    private DetailFraming() {}

    /** The whole box shows inside the frame, and the spare paper shows more around it. Without a paper, {@code usual} is turned to suit. */
    public static Fit fit(Sheet parent, Box box, Sheet usual, @Nullable String paper, @Nullable Boolean portrait) {
        if (!(box.shortSide() > 0) || !parent.bounds().grown(0.01).contains(box))
            throw new Refusal("A detail's box must lie on its parent, which is " + Scalars.plain(parent.width()) + " × "
                    + Scalars.plain(parent.height()) + " mm.");
        Sheet named = paper == null ? usual : PaperSizes.sheet(paper, false);
        boolean sized = paper != null && PaperSizes.names().stream().noneMatch(paper.strip()::equalsIgnoreCase);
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

    /** Where the sheet lies on the plane that all details of this parent and scale share. */
    static DetailTransform transformFor(int number, MapDocument parent, Fit fit) {
        String grain = SeededRandom.of(
                        parent.detailTransform().map(DetailTransform::grain).orElse(""))
                .keyed(Math.round(100 * fit.zoom()))
                .tag();
        return new DetailTransform(
                number,
                parent.detailTransform().map(DetailTransform::depth).orElse(0) + 1,
                grain,
                fit.region().at(0, 0).minus(parent.origin()).times(fit.zoom()),
                1,
                Math.rint(TerrainSurvey.relief(parent)),
                NameGenerator.cultureOf(parent));
    }

    /** Open sea on the paper, with the parent's seeds, style and switches. */
    static MapDocument blank(MapDocument parent, Fit fit, DetailTransform transform, MapEditor mapEditor) {
        Sheet paper = new Sheet(
                fit.paper().width(),
                fit.paper().height(),
                parent.sheet().kilometresPerMm() / fit.zoom(),
                null,
                null,
                transform);
        MapDocument map =
                mapEditor.blank(paper, parent.style()).with(CampaignState.NONE.withSpeedsOf(parent.campaign()));
        Map<String, String> settings = new TreeMap<>(InheritedSettings.of(parent, fit.zoom()));
        settings.put("land-cover.size", SYMBOL_SIZE);
        return InheritedSettings.applied(map, settings, mapEditor);
    }

    /** The detail's map with its parent's scale, longitude and latitude, summit, character and culture as they are now. */
    static MapDocument tied(ProjectSheet detail, MapDocument parent, MapEditor mapEditor) {
        MapDocument map = detail.map();
        Sheet old = map.sheet();
        DetailTransform transform = map.detailTransform().orElseThrow();
        Projection globe = parent.sheet().geography();
        double zoom = detail.zoom();
        Projection own = new Projection(
                globe.kind(),
                globe.centre(),
                globe.at()
                        .minus(Objects.requireNonNull(detail.parent()).region().at(0, 0))
                        .times(zoom)
                        .rounded(),
                globe.scale() * zoom,
                globe.orientation());
        // The parent's relief drifts with each stroke, which must not resow the whole detail.
        double relief = Math.abs(TerrainSurvey.relief(parent) / transform.relief() - 1) < 0.05
                ? transform.relief()
                : Math.rint(TerrainSurvey.relief(parent));
        Sheet sheet = new Sheet(
                old.width(),
                old.height(),
                parent.sheet().kilometresPerMm() / zoom,
                own,
                old.underlay(),
                transform.under(relief, NameGenerator.cultureOf(parent)));
        Map<String, String> heights =
                new TreeMap<>(Map.of(LandscapeType.CHARACTER.name(), Keyword.of(LandscapeType.of(parent))));
        FROM_THE_HEIGHTS.forEach(key -> heights.put(
                key,
                Scalars.plain(Scalars.clamp(
                        parent.elevation()
                                .recipe()
                                .number(key, map.elevation().recipe().number(key, 0)),
                        20,
                        8000))));
        return map.with(sheet)
                .in(new WorldExtent(
                        sheet.bounds(),
                        sheet.bounds(),
                        MapScope.across(Sheet.A3.width() * sheet.kilometresPerMm() * transform.stretch())))
                .with(map.elevation()
                        .withRecipe(mapEditor.recipe(
                                LayerId.ELEVATION, map.elevation().recipe(), heights)));
    }
}
