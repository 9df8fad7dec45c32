package strandline.io.importing;

import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.style.Colour;

/**
 * Where a picture or a drawing was found to have land.
 *
 * @param land positive on land, in the picture's own pixels
 * @param patch for each node, the number of its shape or colour, all of which changes side together
 * @param window the part inside any frame
 */
public record LandSurvey(Grid land, IntUnaryOperator patch, Box window) {
    static final int PREVIEW_PX = 1000;
    private static final int SEA_TINT = 0xFF1F6FB5;
    private static final int LAND_TINT = 0xFFE8C860;
    private static final int SHORE = 0xFFC4170C;

    /** With the mapmaker's corrections made. */
    LandSurvey corrected(ImportOverrides importOverrides) {
        Lattice lattice = land.lattice();
        Set<Integer> flipped = new HashSet<>();
        for (Point share : importOverrides.flips()) {
            int own = patch.applyAsInt(lattice.index(lattice.bounds().at(share.x(), share.y())));
            if (!flipped.add(own)) flipped.remove(own);
        }
        Grid sides = flipped.isEmpty()
                ? land
                : Grid.of(lattice, (i, x, y) -> (land.get(i) > 0) != flipped.contains(patch.applyAsInt(i)) ? 1 : -1)
                        .blurred(1.3 * lattice.cell());
        return new LandSurvey(importOverrides.swap() ? sides.map(value -> -value) : sides, patch, window);
    }

    Grid framed() {
        return window.isEmpty() || window.contains(land.lattice().bounds())
                ? land
                : land.resampled(
                        land.lattice().window(window.grown(-2 * land.lattice().cell())));
    }

    /** The picture, with sea in blue, land in sand and the shore in red. */
    BufferedImage over(BufferedImage picture) {
        BufferedImage marked =
                new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB_PRE);
        Box whole = land.lattice().bounds();
        for (int y = 0; y < marked.getHeight(); y++) {
            for (int x = 0; x < marked.getWidth(); x++) {
                Point at = whole.at((x + 0.5) / marked.getWidth(), (y + 0.5) / marked.getHeight());
                double step = 1.2 * whole.width() / marked.getWidth();
                boolean dry = land.at(at) > 0;
                boolean shore = land.at(at.plus(step, step)) * land.at(at.plus(-step, -step)) < 0
                        || land.at(at.plus(step, -step)) * land.at(at.plus(-step, step)) < 0;
                int own = new Colour(picture.getRGB(x, y)).over(0xFFFFFFFF, 1);
                marked.setRGB(
                        x,
                        y,
                        !window.contains(at)
                                ? Colour.blend(own, 0xFF808080, 0.7)
                                : shore ? SHORE : Colour.blend(own, dry ? LAND_TINT : SEA_TINT, 0.6));
            }
        }
        return marked;
    }
}
