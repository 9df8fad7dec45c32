package strandline.generate.elevation;

import java.util.List;
import java.util.stream.Stream;
import strandline.generate.Generator;
import strandline.generate.LandscapeType;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.grid.Grid;

/** Drafts heights in metres on the sheet's lattice: above zero on land and below it in water. */
public interface ElevationGenerator extends Generator<Grid> {
    Parameter.Amount PEAK = Parameter.amount("peak", 20, 8000, 2400, "Height of the highest summit")
            .shownAs("Highest peak", Measure.HEIGHT);
    Parameter.Amount DEPTH =
            Parameter.amount("depth", 20, 8000, 1200, "Depth of the open sea").shownAs("Sea depth", Measure.HEIGHT);
    Parameter.Amount CONTOURS = Parameter.amount("contours", 0, 2000, 250, "The rise between contours; 0 for none")
            .shownAs("Printed contours", Measure.HEIGHT);
    Parameter.Amount DEPTH_LINES = Parameter.amount(
                    "depth-lines", 0, 2000, 250, "The drop between depth lines; 0 for none")
            .shownAs("Depth lines every", Measure.HEIGHT);

    /** A generator's own parameters with those that all share. */
    static List<Parameter> sharing(Parameter... own) {
        return Stream.of(
                        List.<Parameter>of(PEAK),
                        List.of(own),
                        List.<Parameter>of(LandscapeType.CHARACTER, DEPTH, CONTOURS, DEPTH_LINES))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    default boolean draftsWith(String parameter) {
        return !parameter.equals(CONTOURS.name()) && !parameter.equals(DEPTH_LINES.name());
    }

    @Override
    default boolean appliesByHand(String parameter) {
        return !rollsWith(parameter)
                && sharing().stream().anyMatch(shared -> shared.name().equals(parameter));
    }

    @Override
    default boolean rollsWith(String parameter) {
        return parameter.equals(LandscapeType.CHARACTER.name());
    }
}
