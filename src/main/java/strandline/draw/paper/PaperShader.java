package strandline.draw.paper;

import java.util.List;
import strandline.common.Scalars;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.style.Colour;
import strandline.style.Style;

/** Paper that never repeats: broad mottling, darker edges, tide-marked stains, fibres and grain. */
final class PaperShader implements Mark.Shader {
    private static final double MOTTLE_CELL_MM = 1.25;

    private final Style.Paper paper;
    private final Grid age;
    private final double fineness;
    private final int colour;
    private final Noise grain = new Noise(3);

    PaperShader(PaintContext context) {
        paper = context.style().paper();
        Box sheet = context.map().sheet().bounds();
        double unit = context.detail();
        double cell = MOTTLE_CELL_MM * unit * (paper.stains() + paper.folds() > 0 ? 0.6 : 1.4);
        fineness = 0.95 / unit;
        colour = paper.colour().opaque().argb();
        Lattice lattice = Lattice.covering(context.area().grown(cell + PaintContext.symbolReach(context.map())), cell);
        age = context.kept(
                "paper",
                List.of(
                        lattice,
                        paper,
                        sheet,
                        unit,
                        context.map().furniture().recipe().seed()),
                () -> aged(lattice, paper, sheet, unit, context.paperDice()));
    }

    private static Grid aged(Lattice lattice, Style.Paper paper, Box sheet, double unit, SeededRandom random) {
        Noise mottle = random.noise("mottle");
        Noise stains = random.noise("stains");
        return Grid.of(lattice, (i, x, y) -> {
            double cloud = mottle.fractal(x / (75 * unit), y / (75 * unit), 6, 0.62);
            double edge = Math.exp(-Math.max(0, sheet.inset(x, y)) / (unit * (20 + 7 * cloud / (1 + Math.abs(cloud)))));
            double stain = paper.stains() == 0
                    ? 0
                    : stains.fractal(x / (85 * unit), y / (85 * unit), 5, 0.45) - 0.85 + 0.45 * paper.stains();
            double tideMark = stain <= 0 ? 0 : Scalars.ease(0, 0.025, stain) * (0.2 + 0.3 * Math.exp(-stain / 0.06));
            double fold = paper.folds() == 0
                    ? 0
                    : Math.min(
                            Math.abs(Math.IEEEremainder(x + 0.8 * cloud, sheet.width() / 4)),
                            Math.abs(Math.IEEEremainder(y + 0.8 * cloud, sheet.height() / 2)));
            double crease = paper.folds() == 0
                    ? 0
                    : (0.5 * Math.exp(-fold / 0.9) + 0.2 * Math.exp(-fold / 6)) * (1 + 0.6 * cloud);
            return paper.mottle() * (0.3 + 0.36 * cloud)
                    + paper.edges() * edge
                    + paper.stains() * tideMark
                    + paper.folds() * crease;
        });
    }

    @Override
    public int argb(double x, double y) {
        return grained(bare(x, y), x, y);
    }

    int bare(double x, double y) {
        return paper.age().over(colour, age.at(x, y));
    }

    /** How worn the paper is here, from about 0 to 1; washes take unevenly on it. */
    double wear(double x, double y) {
        return age.at(x, y);
    }

    int grained(int smooth, double x, double y) {
        if (paper.grain() == 0) return smooth;
        double speck = paper.grain() * grain.at(x * fineness, y * fineness * 1.3);
        return speck > 0
                ? Colour.blend(smooth, 0xFFFFFFFF, 0.1 * speck)
                : Colour.blend(smooth, 0xFF000000, -0.06 * speck);
    }
}
