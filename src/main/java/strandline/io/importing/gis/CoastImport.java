package strandline.io.importing.gis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.elevation.ImportedElevation;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.io.importing.CoordinateKind;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.ImportedMapBuilder;
import strandline.io.importing.ImportedNames;
import strandline.io.importing.LayerNameMeaning;
import strandline.io.importing.tables.NumberParser;

/** A coast from polygons or lines, or from Azgaar's cells. */
public record CoastImport(ImportRequest request, ImportedMapBuilder drafting, ImportNotes notes) {
    private static final double METRES_PER_FOOT = 0.3048;

    public MapDocument run(GisFeatureSet file) {
        List<GisFeature> areas = file.shapes().stream()
                .filter(shape -> !shape.polygons().isEmpty() || !shape.lines().isEmpty())
                .toList();
        List<GisFeature> lakes = areas.stream()
                .filter(shape ->
                        shape.is(LayerNameMeaning.LAKE) || (shape.is(LayerNameMeaning.SEA) && !shape.isAzgaars()))
                .toList();
        List<GisFeature> shapes = land(areas);
        if (shapes.isEmpty() && !request.fresh() && lakes.stream().anyMatch(shape -> shape.is(LayerNameMeaning.LAKE))) {
            notes.add("It holds lakes and no land, so they were added to the map's coast.");
            return new FeatureImport(request, drafting, notes, file).lakes();
        }
        boolean onlySea = shapes.isEmpty() && lakes.stream().anyMatch(shape -> shape.is(LayerNameMeaning.SEA));
        if (shapes.isEmpty() && !onlySea)
            throw request.refusal("it holds no polygons of land"
                    + (file.shapes().stream().anyMatch(shape -> !shape.points().isEmpty())
                            ? "; import points as places"
                            : areas.isEmpty() ? "" : "; import it into a map, as lakes, rivers or roads"));
        boolean cells = areas.stream().anyMatch(GisFeature::isAzgaarsCell);
        int others = file.shapes().size() - shapes.size() - lakes.size();
        if (others > 0 && !cells)
            notes.add(ImportNotes.counted(
                            others,
                            "feature that is neither land nor water was",
                            "features that are neither land nor water were")
                    + " skipped; --as places, rivers, roads or realms reads them.");
        List<GisFeature> outlines = onlySea ? lakes : shapes;
        List<Point> points = outlines.stream().flatMap(GisFeature::vertices).toList();
        CoordinateKind coordinateKind = file.positions();
        Optional<Projection> kept = request.fresh()
                ? Optional.empty()
                : Georeference.existing(request.base().sheet(), points, coordinateKind);
        Sheet own = request.freePaper()
                ? file.paper().orElse(request.base().sheet())
                : request.base().sheet();
        boolean asItLay = coordinateKind == CoordinateKind.SHEET
                && file.paper()
                        .map(paper -> paper.bounds().equals(own.bounds()))
                        .orElse(own.extent().contains(Box.of(points)));
        Sheet sheet = asItLay
                ? own
                : kept.isPresent()
                        ? request.base().sheet()
                        : Georeference.fitted(
                                points,
                                coordinateKind,
                                file.isAzgaars(),
                                cuts(outlines, Box.of(points), coordinateKind),
                                drafting);
        UnaryOperator<Point> toSheet = asItLay ? point -> point : Objects.requireNonNull(sheet.projection())::toSheet;
        PolygonRepair reader = new PolygonRepair(toSheet, notes);
        Region water = reader.of(lakes.stream().filter(shape -> !shape.isOurs()).toList());
        if (onlySea) notes.add("It holds only water, so all else was taken as land; --swap exchanges them.");
        Region land = (onlySea ? Region.of(sheet.extent()) : enclosed(shapes, reader, sheet))
                .minus(water)
                .clipped(sheet.extent());
        if (request.choices().swap()) land = Region.of(sheet.extent()).minus(land);
        if (land.isEmpty()) throw request.refusal("its polygons enclose nothing");
        if (cells) return withStates(fromCells(shapes, land, sheet, toSheet), file);
        // Lined up with an earlier import, it adds to that coast.
        Region before = request.base().coastline().unedited();
        boolean adding = kept.isPresent()
                && !asItLay
                && request.base().coastline().recipe().generator().equals(ImportedCoast.NAME);
        if (adding && land.minus(before).area() < 0.01 * land.area()) {
            notes.add(
                    "Its polygons lie on what is land already, so they were taken as lakes; --as realms takes them as realms.");
            return new FeatureImport(request, drafting, notes, file).lakes();
        }
        MapDocument map = drafting.withCoast(sheet, adding ? before.union(land) : land);
        return request.choices().swap()
                ? map
                : new ImportedNames(drafting.mapEditor(), notes)
                        .ofShapes(
                                map,
                                Stream.concat(shapes.stream(), lakes.stream()).toList(),
                                toSheet);
    }

    /** Polygons before lines. Realms and cover are land only in a file that has no other. */
    private static List<GisFeature> land(List<GisFeature> areas) {
        Predicate<GisFeature> plain = shape -> shape.meaning()
                .filter(layerNameMeaning -> layerNameMeaning != LayerNameMeaning.LAND)
                .isEmpty();
        Predicate<GisFeature> filled = shape -> !shape.polygons().isEmpty();
        boolean anyFilled = areas.stream().anyMatch(filled.and(plain));
        return Stream.<Predicate<GisFeature>>of(
                        shape -> plain.test(shape)
                                && (filled.test(shape)
                                        || shape.is(LayerNameMeaning.LAND)
                                        || shape.lines().stream()
                                                .allMatch(line -> line.get(0).equals(line.get(line.size() - 1))))
                                && anyFilled,
                        filled.and(shape ->
                                !shape.isOurs() && !shape.is(LayerNameMeaning.LAKE) && !shape.is(LayerNameMeaning.SEA)),
                        plain)
                .map(test -> areas.stream().filter(test).toList())
                .filter(shapes -> !shapes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static Region enclosed(List<GisFeature> shapes, PolygonRepair reader, Sheet sheet) {
        Region filled = reader.of(shapes);
        List<Line> lines = reader.joined(shapes).stream()
                .filter(line -> filled.isEmpty() || PolygonRepair.isClosed(line))
                .toList();
        return lines.isEmpty() ? filled : filled.union(reader.enclosedBy(lines, sheet.bounds()));
    }

    private MapDocument withStates(MapDocument map, GisFeatureSet file) {
        return map.locked().contains(LayerId.REALMS)
                        || request.choices().swap()
                        || file.shapes().stream()
                                .allMatch(cell -> cell.row().get("state").matches("0?"))
                ? map
                : new FeatureImport(
                                request.after(map),
                                new ImportedMapBuilder(drafting.mapEditor(), request.after(map)),
                                notes,
                                file)
                        .realms();
    }

    private static ImportedMapBuilder.Cuts cuts(List<GisFeature> shapes, Box bounds, CoordinateKind coordinateKind) {
        ImportedMapBuilder.Cuts cuts =
                shapes.stream().allMatch(shape -> shape.polygons().isEmpty())
                        ? openEnds(shapes, bounds)
                        : boxed(shapes, bounds);
        return coordinateKind == CoordinateKind.SHEET
                ? new ImportedMapBuilder.Cuts(
                        cuts.left(), /* top= */ cuts.bottom(), cuts.right(), /* bottom= */ cuts.top())
                : cuts;
    }

    /** A coast that runs across the map goes under the frame at both ends. */
    private static ImportedMapBuilder.Cuts openEnds(List<GisFeature> shapes, Box bounds) {
        Line longest = new PolygonRepair(
                        point -> point.minus(bounds.centre()).times(400 / Math.max(1e-9, bounds.longSide())),
                        new ImportNotes(importChoiceOffer -> {}))
                .joined(shapes).stream()
                        .max(Comparator.comparingDouble(Line::length))
                        .orElse(Line.EMPTY);
        boolean open = !longest.isEmpty() && PolygonRepair.runsOff(longest);
        boolean across = bounds.width() > bounds.height();
        return new ImportedMapBuilder.Cuts(open && across, open && !across, open && across, open && !across);
    }

    /** A file clipped to a box has long edges exactly along its bounds. */
    private static ImportedMapBuilder.Cuts boxed(List<GisFeature> shapes, Box bounds) {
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
        return new ImportedMapBuilder.Cuts(along[0] > least, along[1] > least, along[2] > least, along[3] > least);
    }

    private MapDocument fromCells(List<GisFeature> cells, Region land, Sheet sheet, UnaryOperator<Point> toSheet) {
        SeededRandom random =
                SeededRandom.of(request.base().coastline().recipe().seed());
        MapDocument coasted = drafting.coasted(
                sheet,
                ImportedCoast.detailed(land, WorldExtent.of(sheet), random).clipped(sheet.extent()));
        Lattice lattice = Lattice.covering(sheet.extent(), 1.2 * sheet.size());
        boolean[] centres = new boolean[lattice.size()];
        Grid heights = new Grid(lattice);
        for (GisFeature cell : cells) {
            int node = lattice.index(
                    toSheet.apply(Box.of(cell.polygons().get(0).get(0)).centre()));
            centres[node] = true;
            heights.set(
                    node,
                    Scalars.clamp(NumberParser.parse(cell.row().get("height")).orElse(0), 0, 1e6));
        }
        String range = request.heightRange();
        double unit = range == null
                ? METRES_PER_FOOT
                : NumberParser.range(range, request).y() / Math.max(1, heights.max());
        if (range == null)
            notes.add(
                    "Azgaar's file does not say its unit of height, so feet were assumed; a height range sets the highest point instead.");
        int[] nearest = DistanceField.nearestSites(centres, lattice);
        Grid smooth =
                Grid.of(lattice, (i, x, y) -> unit * heights.get(nearest[i])).blurred(2.5 * sheet.size());
        return drafting.withHeights(
                coasted,
                HeightField.of(ImportedElevation.eroded(coasted, smooth, random), HeightField.USUAL_STEP_METRES));
    }
}
