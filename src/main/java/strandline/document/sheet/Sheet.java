package strandline.document.sheet;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;

/** The paper, in millimetres, with the scale and any imported projection that tie it to the world. Only a detail sheet has a transform. */
public record Sheet(
        double width,
        double height,
        double kilometresPerMm,
        @Nullable Projection projection,
        @Nullable Underlay underlay,
        @JsonName("lens") @Nullable DetailTransform detailTransform) {
    public static final double MIN_SIDE_MM = 50;
    public static final double MAX_SIDE_MM = 3000;
    /** Layers reach this far past the paper, so that land can run off it without showing an edge. */
    public static final double OVERHANG_MM = 8;

    public static final Sheet A3 = new Sheet(420, 297, 1);

    public Sheet {
        width = Scalars.rounded(Limits.check("the sheet's width in mm", width, MIN_SIDE_MM, MAX_SIDE_MM));
        height = Scalars.rounded(Limits.check("the sheet's height in mm", height, MIN_SIDE_MM, MAX_SIDE_MM));
        Limits.check("the scale in km to the mm", kilometresPerMm, 0.00001, 1000);
    }

    public Sheet(double width, double height, double kilometresPerMm) {
        this(width, height, kilometresPerMm, null, null);
    }

    public Sheet(
            double width,
            double height,
            double kilometresPerMm,
            @Nullable Projection projection,
            @Nullable Underlay underlay) {
        this(width, height, kilometresPerMm, projection, underlay, null);
    }

    public Sheet withUnderlay(@Nullable Underlay picture) {
        return new Sheet(width, height, kilometresPerMm, projection, picture, detailTransform);
    }

    public Sheet withScale(double kilometres) {
        return new Sheet(width, height, kilometres, projection, underlay, detailTransform);
    }

    /** This sheet with another's projection and underlay, shifted along with its content. */
    public Sheet carrying(Sheet old, Point by) {
        return new Sheet(
                width,
                height,
                kilometresPerMm,
                old.projection == null ? null : old.projection.shifted(by),
                old.underlay == null ? null : old.underlay.shifted(by),
                old.detailTransform == null ? null : old.detailTransform.shifted(by));
    }

    /** What GeoJSON is written in: the imported coordinates, or else the sheet centred on 0°, 0°, small enough for the globe. */
    public Projection geography() {
        if (projection != null && projection.kind() != Projection.Kind.PICTURE) return projection;
        double kmPerDegree = Math.toRadians(Projection.EARTH_RADIUS_KM);
        return new Projection(
                Projection.Kind.CYLINDRICAL,
                Point.ZERO,
                bounds().centre(),
                1 / Math.min(kilometresPerMm, kmPerDegree * Math.min(340 / width, 170 / height)));
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }

    public Box extent() {
        return bounds().grown(OVERHANG_MM);
    }

    /** The map inside its frame. */
    public Box neatline() {
        return bounds().grown(-margin(bounds()));
    }

    static double margin(Box paper) {
        return Math.min(9 * Math.sqrt(size(paper)), paper.shortSide() / 12);
    }

    /** The side of a square of the same area, relative to A3's. */
    public double size() {
        return size(bounds());
    }

    static double size(Box paper) {
        return Math.sqrt(paper.width() * paper.height() / (420 * 297));
    }

    /** How much lettering and symbols grow with the sheet: less than the sheet does, so a poster holds more. */
    public double detail() {
        return Math.sqrt(size());
    }

    /** The lattice of the height field. */
    public Lattice lattice() {
        return WorldExtent.of(this).lattice();
    }
}
