package strandline.io.importing;

import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.Grid;
import strandline.io.files.TextFile;
import strandline.io.importing.raster.ColourLandFinder;
import strandline.io.importing.raster.ConnectedComponents;
import strandline.io.importing.raster.OrnamentDetector;
import strandline.io.importing.raster.PictureFile;
import strandline.io.importing.raster.PictureFrameFinder;
import strandline.io.importing.raster.ReducedPalette;
import strandline.io.importing.raster.SketchTracer;
import strandline.io.importing.svg.SvgFile;
import strandline.io.importing.svg.SvgLandFinder;

/** A coast from an SVG or a picture. What was found is offered for the mapmaker to correct. */
record CoastTracer(ImportRequest request, ImportedMapBuilder drafting, ImportNotes notes) {
    MapDocument ofSvg(byte[] bytes) {
        SvgFile svg = new SvgFile(TextFile.decode(bytes), true, request, notes);
        Optional<LandSurvey> survey = SvgLandFinder.of(svg, request, notes);
        BufferedImage picture = svg.picture(LandSurvey.PREVIEW_PX);
        if (survey.isPresent()) return drafted(survey.get(), svg.isSized() ? picture : blank(survey.get()));
        try {
            // Lines that are open, or that run off the page, may still part land from sea.
            if (request.choices().layers().isEmpty()) return ofPicture(new PictureFile(picture, 1, 1));
        } catch (Refusal nothing) {
            throw new Refusal(request.source() + ": no land was found in it.", nothing);
        }
        throw request.refusal("no land was found in those layers");
    }

    private static BufferedImage blank(LandSurvey survey) {
        Box page = survey.land().lattice().bounds();
        double scale = LandSurvey.PREVIEW_PX / page.longSide();
        return new BufferedImage(
                (int) Math.max(2, scale * page.width()),
                (int) Math.max(2, scale * page.height()),
                BufferedImage.TYPE_INT_ARGB);
    }

    MapDocument ofPicture(PictureFile source) {
        Grid light = source.brightness(SketchTracer.WORKING_PX);
        Lattice lattice = light.lattice();
        int[] pixels = source.colours(lattice);
        BufferedImage picture = new BufferedImage(lattice.columns(), lattice.rows(), BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, lattice.columns(), lattice.rows(), pixels, 0, lattice.columns());
        Box frame = PictureFrameFinder.inside(picture);
        boolean framed = frame.minX() > 0;
        Box window = framed
                ? new Box(
                        lattice.x((int) frame.minX()),
                        lattice.y((int) frame.minY()),
                        lattice.x((int) frame.maxX() - 1),
                        lattice.y((int) frame.maxY() - 1))
                : lattice.bounds();
        ReducedPalette reducedPalette = new ReducedPalette(pixels);
        Optional<Grid> coloured = new ColourLandFinder(pixels, reducedPalette, lattice, window).land(notes);
        Optional<Grid> found = coloured.or(() -> SketchTracer.trace(
                        framed ? light.resampled(lattice.window(window.grown(-2 * lattice.cell()))) : light, notes)
                .map(land -> framed ? land.resampled(lattice) : land));
        // What looked like a frame may be all that there is: a plain, square island.
        Box inside = found.isPresent() ? window : lattice.bounds();
        Grid land = found.or(() -> framed ? SketchTracer.trace(light, notes) : Optional.empty())
                .orElseThrow(
                        () -> request.refusal(
                                "no closed outline was found in it; join up the line, or use it as an underlay and trace by hand"));
        if (framed && found.isPresent()) notes.add("The frame around it was left out.");
        OrnamentDetector ornamentDetector = new OrnamentDetector(land, pixels, reducedPalette, inside);
        Set<Integer> dropped = ornamentDetector.found();
        if (!dropped.isEmpty())
            notes.add(ImportNotes.counted(dropped.size(), "shape in the sea was", "shapes in the sea were")
                    + " left out, as lettering or ornament; the editor's import dialog can bring any back.");
        Grid bare = dropped.isEmpty()
                ? land
                : Grid.of(lattice, (i, x, y) -> dropped.contains(ornamentDetector.at(i)) ? -land.get(i) : land.get(i));
        ConnectedComponents waters =
                new ConnectedComponents(ConnectedComponents.where(lattice, i -> land.get(i) <= 0), lattice);
        int chief = IntStream.range(0, waters.count())
                .boxed()
                .max(Comparator.comparingInt(waters::size))
                .orElse(0);
        ConnectedComponents lands =
                new ConnectedComponents(ConnectedComponents.where(lattice, i -> land.get(i) > 0), lattice);
        int main = IntStream.range(0, lands.count())
                .boxed()
                .max(Comparator.comparingInt(lands::size))
                .orElse(0);
        // In the open sea and on the mainland a click means a colour; anywhere else, the one island or lake.
        return drafted(
                new LandSurvey(
                        bare,
                        node -> coloured.isPresent() && (waters.at(node) == chief || lands.at(node) == main)
                                ? (land.get(node) > 0 ? ReducedPalette.COLOURS : 0) + reducedPalette.at(node)
                                : land.get(node) > 0
                                        ? 2 * ReducedPalette.COLOURS + lands.at(node)
                                        : -1 - waters.at(node),
                        inside),
                picture);
    }

    private MapDocument drafted(LandSurvey survey, BufferedImage picture) {
        LandSurvey corrected = survey.corrected(request.choices());
        notes.offer(new ImportChoiceOffer.Sides(corrected.over(picture)));
        if (request.choices().swap()) notes.add("Land and sea were then exchanged, as asked.");
        return drafting.traced(corrected.framed(), 0);
    }
}
