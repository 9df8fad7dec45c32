package strandline.io.importing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightField;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Sheet;
import strandline.edit.MapEditor;
import strandline.generate.coastline.CoastGenerator;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.elevation.ImportedElevation;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Region;

/** Puts what was imported on a sheet, and has the rest of the map drafted around it. */
public record ImportedMapBuilder(MapEditor mapEditor, ImportRequest request) {
    private static final double SMALLEST_ISLET_MM2 = 1;

    /** Which sides of the data are cuts through land: left, top, right and bottom. */
    public record Cuts(boolean left, boolean top, boolean right, boolean bottom) {
        /** The sides of a picture's lattice that have land along a good part of them. */
        public static Cuts of(Grid land, double level) {
            Lattice lattice = land.lattice();
            IntPredicate column = c -> IntStream.range(0, lattice.rows())
                            .filter(r -> land.get(c, r) > level)
                            .count()
                    > 0.03 * lattice.rows();
            IntPredicate row = r -> IntStream.range(0, lattice.columns())
                            .filter(c -> land.get(c, r) > level)
                            .count()
                    > 0.03 * lattice.columns();
            return new Cuts(
                    column.test(0), row.test(0), column.test(lattice.columns() - 1), row.test(lattice.rows() - 1));
        }
    }

    /** A sheet, and the scale and shift that put the data on it. */
    public record Fit(Sheet sheet, double scale, Point shift) {
        Point onSheet(Point point) {
            return point.times(scale).plus(shift);
        }
    }

    /** Centres a box with sea room around it. A cut side goes under the frame instead, so that the land runs off the map. */
    public Fit fit(Box data, Cuts cuts, double seaRoom) {
        Sheet sheet = request.base().sheet();
        double aspect = data.width() / data.height();
        if (request.freePaper() && aspect < 0.85)
            sheet = new Sheet(sheet.height(), sheet.width(), sheet.kilometresPerMm());
        Box room = room(sheet, cuts, seaRoom);
        boolean across = cuts.left() && cuts.right();
        boolean down = cuts.top() && cuts.bottom();
        boolean wider = aspect > room.width() / room.height();
        if (request.freePaper() && (wider ? down : across)) {
            sheet = wider
                    ? new Sheet(
                            sheet.width(),
                            Math.max(
                                    Sheet.MIN_SIDE_MM,
                                    Math.rint(sheet.height() - room.height() + room.width() / aspect)),
                            sheet.kilometresPerMm())
                    : new Sheet(
                            Math.max(
                                    Sheet.MIN_SIDE_MM,
                                    Math.rint(sheet.width() - room.width() + room.height() * aspect)),
                            sheet.height(),
                            sheet.kilometresPerMm());
            room = room(sheet, cuts, seaRoom);
        }
        double wide = room.width() / data.width();
        double tall = room.height() / data.height();
        double scale = Math.max(Math.min(wide, tall), Math.max(across ? wide : 0, down ? tall : 0));
        double x = cuts.left() == cuts.right() ? 0.5 : cuts.left() ? 0 : 1;
        double y = cuts.top() == cuts.bottom() ? 0.5 : cuts.top() ? 0 : 1;
        return new Fit(sheet, scale, room.at(x, y).minus(data.at(x, y).times(scale)));
    }

    private static Box room(Sheet sheet, Cuts cuts, double seaRoom) {
        Box inner = sheet.neatline().grown(-seaRoom * sheet.neatline().shortSide());
        Box outer = sheet.bounds().grown(-0.2);
        return new Box(
                (cuts.left() ? outer : inner).minX(),
                (cuts.top() ? outer : inner).minY(),
                (cuts.right() ? outer : inner).maxX(),
                (cuts.bottom() ? outer : inner).maxY());
    }

    /** A picture's sheet, remembering where its pixels lie; {@code pixelsPerNode} undoes any shrinking. */
    public static Sheet pictured(Fit fit) {
        Sheet sheet = fit.sheet();
        return new Sheet(
                sheet.width(),
                sheet.height(),
                sheet.kilometresPerMm(),
                new Projection(Projection.Kind.PICTURE, Point.ZERO, fit.shift(), fit.scale()),
                sheet.underlay());
    }

    /** The map whose land is wherever a picture's grid is above a level. */
    MapDocument traced(Grid picture, double level) {
        Region land = Region.ofRings(Contours.ringsAbove(picture, level));
        if (land.isEmpty()) throw request.refusal("no land was found in it");
        Cuts cuts = Cuts.of(picture, level);
        // A mainland's sea is as wide as its picture has it.
        Box page = picture.lattice().bounds();
        boolean mainland = (cuts.left() && cuts.right()) || (cuts.top() && cuts.bottom());
        Fit fit = mainland ? fit(page, cuts, 0) : fit(land.bounds(), cuts, CoastGenerator.SEA_ROOM);
        return withCoast(
                pictured(fit),
                smoothed(land.map(fit::onSheet), 0.7 * picture.lattice().cell() * fit.scale(), fit.sheet()));
    }

    /** A traced shore without its pixel steps and its dirt. */
    public static Region smoothed(Region land, double sigma, Sheet sheet) {
        return land.clipped(sheet.extent())
                .withoutSpecks(SMALLEST_ISLET_MM2)
                .mapRings(
                        ring -> Curves.simplified(Curves.smoothed(ring, Scalars.clamp(sigma, 0.15, 1.5), 0.15), 0.006));
    }

    public MapDocument withCoast(Sheet sheet, Region land) {
        return drafted(coasted(sheet, land), Map.of("coastline.generator", ImportedCoast.NAME));
    }

    /** The base with a new draft of the coast. Its hand edits stay, and are applied when it is drafted. */
    public MapDocument coasted(Sheet sheet, Region land) {
        CoastLayer old = request.base().coastline();
        MapDocument base = request.fresh()
                ? mapEditor.blank(sheet, request.base().style(), old.recipe().seed())
                : request.base().with(sheet);
        return base.with(new CoastLayer(old.recipe().in(null), land, old.edits(), land, old.landforms()));
    }

    public MapDocument withHeights(MapDocument coasted, HeightField heights) {
        ElevationLayer old = coasted.elevation();
        double highest = Scalars.clamp(Math.rint(heights.grid().max()), 20, HeightField.LIMIT_METRES);
        return drafted(
                coasted.with(new ElevationLayer(old.recipe(), heights, old.edits(), heights)),
                Map.of(
                        "coastline.generator",
                        ImportedCoast.NAME,
                        "elevation.generator",
                        ImportedElevation.NAME,
                        "elevation.peak",
                        Scalars.plain(highest)));
    }

    /** The mapmaker's own settings win over those that the import implies. */
    MapDocument drafted(MapDocument map, Map<String, String> implied) {
        Map<String, String> settings = new LinkedHashMap<>(implied);
        // Heights that were imported for another coast mean nothing under this one.
        if (map.elevation().recipe().generator().equals(ImportedElevation.NAME))
            settings.putIfAbsent("elevation.generator", "ranges");
        settings.putAll(request.settings());
        return mapEditor.redraft(map, settings);
    }

    /** A map with more on one of its layers, and all that it had still there. */
    public MapDocument added(MapDocument before, MapDocument map, LayerId layer, Map<String, String> implied) {
        Map<String, String> settings = new LinkedHashMap<>(implied);
        settings.putAll(request.settings());
        return mapEditor.refit(before, map, layer, settings);
    }
}
