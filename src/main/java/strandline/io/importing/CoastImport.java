package strandline.io.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Projection;
import strandline.document.Sheet;
import strandline.document.World;
import strandline.document.elevation.HeightField;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.elevation.ImportedElevation;
import strandline.geometry.Box;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.DistanceField;
import strandline.geometry.Face;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Limits;
import strandline.geometry.Line;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.io.files.TextFile;
import strandline.io.project.Json;

/** A coast from GeoJSON polygons, from Azgaar's cells, or from the filled shapes of an SVG. */
record CoastImport(ImportRequest request, Drafting drafting, Notes notes) {
    private static final double METRES_PER_FOOT = 0.3048;

    MapDocument run(Json json) {
        // Only shapes are used, so names in a foreign code page are no reason to refuse the file.
        String text = TextFile.decode(TextFile.bytes(request.file(), GeoJson.MAX_BYTES));
        if (text.stripLeading().startsWith("<")) return drafting.traced(SvgPicture.filledShapes(text, request), 0.5);
        if (text.indexOf(0) >= 0)
            throw request.refusal("a coast must be GeoJSON or SVG; import a picture as a sketch or a heightmap");
        GeoJson file = new GeoJson(request, text, json, notes);
        boolean cells = file.features().stream()
                .anyMatch(feature -> feature.properties().keySet().containsAll(List.of("neighbors", "height", "type")));
        List<GeoJson.Feature> shapes = file.features().stream()
                .filter(feature -> !feature.polygons().isEmpty() && isLand(feature, cells))
                .toList();
        if (shapes.isEmpty())
            throw request.refusal("it holds no polygons of land"
                    + (file.features().stream()
                                    .anyMatch(feature -> !feature.points().isEmpty())
                            ? "; import points as places"
                            : ""));
        long others = file.features().stream()
                .filter(feature -> feature.polygons().isEmpty())
                .count();
        if (others > 0)
            notes.add(others
                    + (others == 1 ? " feature that is not a polygon was" : " features that are not polygons were")
                    + " skipped.");
        List<Point> points = shapes.stream()
                .flatMap(feature -> feature.polygons().stream())
                .flatMap(rings -> rings.get(0).stream())
                .toList();
        boolean geographic = file.isGeographic(Box.of(points));
        Optional<Projection> kept = request.fresh()
                ? Optional.empty()
                : Georeference.existing(request.base().sheet(), points, geographic);
        Sheet sheet = kept.isPresent()
                ? request.base().sheet()
                : Georeference.fitted(points, geographic, cuts(shapes, Box.of(points)), drafting);
        if (!geographic && kept.isEmpty())
            notes.add(
                    "The coordinates are not longitude and latitude, so they were taken as projected already, with y pointing north.");
        Projection projection = Objects.requireNonNull(sheet.projection());
        Region land = land(shapes, projection).clipped(sheet.extent());
        if (land.isEmpty()) throw request.refusal("its polygons enclose nothing");
        if (cells) return fromCells(shapes, land, sheet, projection);
        // Lined up with an earlier import, it adds to that coast.
        boolean adding = kept.isPresent()
                && request.base().coastline().recipe().generator().equals(ImportedCoast.NAME);
        return drafting.withCoast(
                sheet, adding ? request.base().coastline().unedited().union(land) : land);
    }

    /** Azgaar's ocean cells can have positive heights, so only the type tells. Our own exports hold much besides land. */
    private static boolean isLand(GeoJson.Feature feature, boolean cells) {
        if (cells) return feature.property("type").equals("island");
        return !Keyword.all(LayerId.class).contains(feature.property("layer"))
                || List.of("land", "barrier-island").contains(feature.property("kind"));
    }

    /** A file clipped to a box has long edges exactly along its bounds. */
    private static Drafting.Cuts cuts(List<GeoJson.Feature> shapes, Box bounds) {
        double[] along = new double[4];
        int vertices = 0;
        for (List<Point> ring : shapes.stream()
                .flatMap(feature -> feature.polygons().stream())
                .map(rings -> rings.get(0))
                .toList()) {
            vertices += ring.size();
            for (int i = 1; i < ring.size(); i++) {
                Box edge = Box.of(ring.subList(i - 1, i + 1));
                if (edge.maxX() == bounds.minX()) along[0] += edge.height() / bounds.height();
                if (edge.minY() == bounds.maxY()) along[1] += edge.width() / bounds.width();
                if (edge.minX() == bounds.maxX()) along[2] += edge.height() / bounds.height();
                if (edge.maxY() == bounds.minY()) along[3] += edge.width() / bounds.width();
            }
        }
        // A plain figure of a few corners is meant as drawn.
        double least = vertices < 100 ? Double.POSITIVE_INFINITY : 0.1;
        return new Drafting.Cuts(along[0] > least, along[1] > least, along[2] > least, along[3] > least);
    }

    private Region land(List<GeoJson.Feature> shapes, Projection projection) {
        List<Region> parts = new ArrayList<>();
        for (GeoJson.Feature feature : shapes) {
            for (List<List<Point>> rings : feature.polygons()) {
                Parallel.stopIfCancelled();
                List<Line> lines = rings.stream()
                        .map(ring ->
                                Line.ring(ring.stream().map(projection::toSheet).toList()))
                        .toList();
                if (!lines.get(0).isRing()) continue;
                Region part = new Face(
                                lines.get(0),
                                lines.stream().skip(1).filter(Line::isRing).toList())
                        .region();
                if (!part.isValid()) {
                    notes.add("Feature " + feature.number()
                            + " has a ring that crosses itself or another, which was repaired.");
                    lines.forEach(line -> Limits.check(
                            "the times that a ring crosses itself", Curves.countCrossings(line, 20_000), 0, 19_999));
                    part = lines.stream()
                            .skip(1)
                            .map(Region::enclosedBy)
                            .reduce(Region.enclosedBy(lines.get(0)), Region::minus);
                }
                parts.add(part);
            }
        }
        Region together =
                new Region(parts.stream().flatMap(part -> part.faces().stream()).toList());
        return together.isValid()
                ? together
                : Region.unionOf(parts).without(ring -> ring.signedArea() < 0 && ring.signedArea() > -0.01);
    }

    private MapDocument fromCells(List<GeoJson.Feature> cells, Region land, Sheet sheet, Projection projection) {
        Dice dice = Dice.of(request.base().coastline().recipe().seed());
        MapDocument coasted = drafting.coasted(
                sheet, ImportedCoast.detailed(land, World.of(sheet), dice).clipped(sheet.extent()));
        Lattice lattice = Lattice.covering(sheet.extent(), 1.2 * sheet.size());
        boolean[] centres = new boolean[lattice.size()];
        Grid heights = new Grid(lattice);
        for (GeoJson.Feature cell : cells) {
            int node = lattice.index(
                    projection.toSheet(Box.of(cell.polygons().get(0).get(0)).centre()));
            centres[node] = true;
            heights.set(
                    node, Scalars.clamp(Numbers.parse(cell.property("height")).orElse(0), 0, 1e6));
        }
        String range = request.heightRange();
        double unit =
                range == null ? METRES_PER_FOOT : Numbers.range(range, request).y() / Math.max(1, heights.max());
        if (range == null)
            notes.add(
                    "Azgaar's file does not say its unit of height, so feet were assumed; a height range sets the highest point instead.");
        int[] nearest = DistanceField.nearestSites(centres, lattice);
        Grid smooth =
                Grid.of(lattice, (i, x, y) -> unit * heights.get(nearest[i])).blurred(2.5 * sheet.size());
        return drafting.withHeights(
                coasted,
                HeightField.of(ImportedElevation.eroded(coasted, smooth, dice), HeightField.USUAL_STEP_METRES));
    }
}
