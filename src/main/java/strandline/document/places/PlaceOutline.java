package strandline.document.places;

import java.util.List;
import java.util.stream.Stream;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** The shape that a place's symbol takes up, which names, trees and roads keep clear of. */
public enum PlaceOutline {
    /** A little wider than it is tall. */
    BROAD,
    /** Tall and narrow. */
    SLENDER,
    /** Wide at its foot, and narrow at its top. */
    CONE,
    /** Much wider than it is tall. */
    FLAT,
    /** A band that lies along a line. */
    BAND,
    /** A band whose first part fades into whatever is around it. */
    FADING_BAND,
    /** A band that stands up from its line. */
    UPRIGHT_BAND;

    /** Whether it is drawn along a line, as wide as the place's size. */
    public boolean isLong() {
        return this == BAND || this == FADING_BAND || this == UPRIGHT_BAND;
    }

    /** How far from a long place's line its name must stay, as a share of the place's size. */
    public double labelGap() {
        return this == UPRIGHT_BAND ? 1.25 : 0.62;
    }

    Box bounds(PlaceItem.Place place) {
        double size = place.size();
        if (!place.plan().isEmpty())
            return place.plan().stream()
                    .map(Line::bounds)
                    .reduce(Box.around(place.at(), 0.5), Box::union)
                    .grown(this == UPRIGHT_BAND ? 1.2 * size : isLong() ? 0.9 * size : 0);
        if (place.art() != null) return Box.around(place.at(), 0.5 * size, 0.6 * size);
        return this == SLENDER
                ? Box.around(place.at(), 0.34 * size, 0.6 * size)
                : Box.around(place.at(), 0.5 * size, 0.42 * size);
    }

    Footprint footprint(PlaceItem.Place place) {
        Point at = place.at();
        double size = place.size();
        if (this == CONE && place.art() == null)
            return covering(Stream.of(
                    Box.around(at.plus(0, 0.24 * size), 0.42 * size, 0.14 * size),
                    Box.around(at.plus(0, -0.12 * size), 0.22 * size, 0.28 * size)));
        if (!isLong() || place.plan().isEmpty() || place.art() != null)
            return Footprint.of(this == FLAT ? Box.around(at, size / 2, 0.3 * size) : bounds(place));
        MeasuredLine line = new MeasuredLine(place.plan().get(0));
        Line solid = line.slice(this == FADING_BAND ? 0.3 * line.length() : 0, line.length());
        return covering(Curves.resampled(solid, Math.max(1, size / 3)).points().stream()
                .map(point -> this == UPRIGHT_BAND
                        ? Box.around(point.plus(0, -0.45 * size), 0.4 * size, 0.75 * size)
                        : Box.around(point, 0.55 * size)));
    }

    private static Footprint covering(Stream<Box> boxes) {
        return new Footprint(boxes.map(box -> List.of(box.at(0, 0), box.at(1, 0), box.at(1, 1), box.at(0, 1)))
                .toList());
    }
}
