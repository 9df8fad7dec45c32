package strandline.io.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Projection;
import strandline.document.Sheet;
import strandline.document.World;
import strandline.document.elevation.HeightField;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.elevation.ImportedElevation;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.DistanceField;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;

/** A coast from polygons or lines, or from Azgaar's cells. */
record CoastImport(ImportRequest request, Drafting drafting, Notes notes) {
    private static final double METRES_PER_FOOT = 0.3048;

    MapDocument run(ShapeFile file) {
        List<Shape> areas = file.shapes().stream()
                .filter(shape -> !shape.polygons().isEmpty() || !shape.lines().isEmpty())
                .toList();
        List<Shape> lakes = areas.stream()
                .filter(shape -> shape.is(Meaning.LAKE) || (shape.is(Meaning.SEA) && !shape.isAzgaars()))
                .toList();
        List<Shape> shapes = land(areas);
        if (shapes.isEmpty() && !request.fresh() && lakes.stream().anyMatch(shape -> shape.is(Meaning.LAKE))) {
            notes.add("It holds lakes and no land, so they were added to the map's coast.");
            return new FeatureImport(request, drafting, notes, file).lakes();
        }
        boolean onlySea = shapes.isEmpty() && lakes.stream().anyMatch(shape -> shape.is(Meaning.SEA));
        if (shapes.isEmpty() && !onlySea)
            throw request.refusal("it holds no polygons of land"
                    + (file.shapes().stream().anyMatch(shape -> !shape.points().isEmpty())
                            ? "; import points as places"
                            : areas.isEmpty() ? "" : "; import it into a map, as lakes, rivers or roads"));
        boolean cells = areas.stream().anyMatch(Shape::isAzgaarsCell);
        int others = file.shapes().size() - shapes.size() - lakes.size();
        if (others > 0 && !cells)
            notes.add(Notes.counted(
                            others,
                            "feature that is neither land nor water was",
                            "features that are neither land nor water were")
                    + " skipped; --as places, rivers, roads or realms reads them.");
        List<Shape> outlines = onlySea ? lakes : shapes;
        List<Point> points = outlines.stream().flatMap(Shape::vertices).toList();
        Positions positions = file.positions();
        Optional<Projection> kept = request.fresh()
                ? Optional.empty()
                : Georeference.existing(request.base().sheet(), points, positions);
        Sheet own = request.freePaper()
                ? file.paper().orElse(request.base().sheet())
                : request.base().sheet();
        boolean asItLay = positions == Positions.SHEET
                && file.paper()
                        .map(paper -> paper.bounds().equals(own.bounds()))
                        .orElse(own.extent().contains(Box.of(points)));
        Sheet sheet = asItLay
                ? own
                : kept.isPresent()
                        ? request.base().sheet()
                        : Georeference.fitted(
                                points,
                                positions,
                                file.isAzgaars(),
                                cuts(outlines, Box.of(points), positions),
                                drafting);
        UnaryOperator<Point> toSheet = asItLay ? point -> point : Objects.requireNonNull(sheet.projection())::toSheet;
        Areas reader = new Areas(toSheet, notes);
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
                : new Christening(drafting.cartographer(), notes)
                        .ofShapes(
                                map,
                                Stream.concat(shapes.stream(), lakes.stream()).toList(),
                                toSheet);
    }

    /** Polygons before lines. Realms and cover are land only in a file that has no other. */
    private static List<Shape> land(List<Shape> areas) {
        Predicate<Shape> plain = shape ->
                shape.meaning().filter(meaning -> meaning != Meaning.LAND).isEmpty();
        Predicate<Shape> filled = shape -> !shape.polygons().isEmpty();
        boolean anyFilled = areas.stream().anyMatch(filled.and(plain));
        return Stream.<Predicate<Shape>>of(
                        shape -> plain.test(shape)
                                && (filled.test(shape)
                                        || shape.is(Meaning.LAND)
                                        || shape.lines().stream()
                                                .allMatch(line -> line.get(0).equals(line.get(line.size() - 1))))
                                && anyFilled,
                        filled.and(shape -> !shape.isOurs() && !shape.is(Meaning.LAKE) && !shape.is(Meaning.SEA)),
                        plain)
                .map(test -> areas.stream().filter(test).toList())
                .filter(shapes -> !shapes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static Region enclosed(List<Shape> shapes, Areas reader, Sheet sheet) {
        Region filled = reader.of(shapes);
        List<Line> lines = reader.joined(shapes).stream()
                .filter(line -> filled.isEmpty() || Areas.isClosed(line))
                .toList();
        return lines.isEmpty() ? filled : filled.union(reader.enclosedBy(lines, sheet.bounds()));
    }

    private MapDocument withStates(MapDocument map, ShapeFile file) {
        return map.locked().contains(LayerId.REALMS)
                        || request.choices().swap()
                        || file.shapes().stream()
                                .allMatch(cell -> cell.row().get("state").matches("0?"))
                ? map
                : new FeatureImport(
                                request.after(map),
                                new Drafting(drafting.cartographer(), request.after(map)),
                                notes,
                                file)
                        .realms();
    }

    private static Drafting.Cuts cuts(List<Shape> shapes, Box bounds, Positions positions) {
        Drafting.Cuts cuts = shapes.stream().allMatch(shape -> shape.polygons().isEmpty())
                ? openEnds(shapes, bounds)
                : boxed(shapes, bounds);
        return positions == Positions.SHEET
                ? new Drafting.Cuts(cuts.left(), /* top= */ cuts.bottom(), cuts.right(), /* bottom= */ cuts.top())
                : cuts;
    }

    /** A coast that runs across the map goes under the frame at both ends. */
    private static Drafting.Cuts openEnds(List<Shape> shapes, Box bounds) {
        Line longest = new Areas(
                        point -> point.minus(bounds.centre()).times(400 / Math.max(1e-9, bounds.longSide())),
                        new Notes(offer -> {}))
                .joined(shapes).stream()
                        .max(Comparator.comparingDouble(Line::length))
                        .orElse(Line.EMPTY);
        boolean open = !longest.isEmpty() && Areas.runsOff(longest);
        boolean across = bounds.width() > bounds.height();
        return new Drafting.Cuts(open && across, open && !across, open && across, open && !across);
    }

    /** A file clipped to a box has long edges exactly along its bounds. */
    private static Drafting.Cuts boxed(List<Shape> shapes, Box bounds) {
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

    private MapDocument fromCells(List<Shape> cells, Region land, Sheet sheet, UnaryOperator<Point> toSheet) {
        Dice dice = Dice.of(request.base().coastline().recipe().seed());
        MapDocument coasted = drafting.coasted(
                sheet, ImportedCoast.detailed(land, World.of(sheet), dice).clipped(sheet.extent()));
        Lattice lattice = Lattice.covering(sheet.extent(), 1.2 * sheet.size());
        boolean[] centres = new boolean[lattice.size()];
        Grid heights = new Grid(lattice);
        for (Shape cell : cells) {
            int node = lattice.index(
                    toSheet.apply(Box.of(cell.polygons().get(0).get(0)).centre()));
            centres[node] = true;
            heights.set(
                    node, Scalars.clamp(Numbers.parse(cell.row().get("height")).orElse(0), 0, 1e6));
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
