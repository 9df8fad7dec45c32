package strandline.io.importing.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import strandline.common.Parallel;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.io.importing.LayerNameMeaning;
import strandline.io.importing.ShapeVerdict;
import strandline.io.importing.ShapeVerdict.Side;
import strandline.io.importing.raster.LandAndSeaColours;

/** Judges an SVG's closed lines. Those of the boldest pen are shores, and one inside another is a lake. Beside filled land, only lines that stand clear of it count. */
final class SvgOutlines {
    private static final int MOST_DOUBTFUL = 5000;

    private final List<SvgPiece> lines;
    private final Box page;
    private final BoxIndex<ShapeVerdict> fills;
    private final double largest;
    private final Optional<SvgPiece> boldest;
    private final List<ShapeVerdict> verdicts = new ArrayList<>();

    /** {@code fills} are empty if none of them is land. */
    SvgOutlines(List<SvgPiece> lines, List<ShapeVerdict> fills, Box page) {
        this.lines = lines;
        this.page = page;
        this.fills = new BoxIndex<>(fills, shapeVerdict -> shapeVerdict.piece().bounds());
        boolean named = lines.stream().anyMatch(piece -> piece.means(LayerNameMeaning.LAND));
        double most = lines.stream().mapToDouble(SvgPiece::area).max().orElse(0);
        largest = most;
        boldest = lines.stream()
                .filter(piece -> named ? piece.means(LayerNameMeaning.LAND) : piece.area() > most / 4)
                .max(Comparator.comparingDouble(piece ->
                        piece.width() * piece.colour().opacity() * (280 - LandAndSeaColours.light(piece.colour()))));
    }

    List<ShapeVerdict> verdicts(boolean filled, boolean landBeneath) {
        for (SvgPiece piece : lines.stream()
                .sorted(Comparator.comparingDouble(each -> -each.area()))
                .toList()) {
            Parallel.stopIfCancelled();
            Point on = piece.rings().get(0).first();
            Optional<ShapeVerdict> outer = verdicts.stream()
                    .filter(other -> other.side() != Side.NONE
                            && other.piece().bounds().grown(3).contains(piece.bounds())
                            && (piece.area() > 0.97 * other.piece().area()
                                    || other.piece().shape().contains(on.x(), on.y())))
                    .reduce((first, second) -> second);
            // One line is often drawn twice, in two pens.
            if (outer.filter(other -> piece.area() > 0.97 * other.piece().area())
                    .isPresent()) continue;
            if (piece.means(LayerNameMeaning.LAKE)) verdicts.add(new ShapeVerdict(piece, Side.WATER));
            if (piece.means(LayerNameMeaning.LAKE, LayerNameMeaning.SEA)
                    || (filled && (landBeneath || isAmongFills(piece)))) continue;
            Side side =
                    side(piece, outer.filter(other -> other.side() == Side.LAND).isPresent());
            if (side != Side.NONE || verdicts.size() < MOST_DOUBTFUL) verdicts.add(new ShapeVerdict(piece, side));
        }
        return verdicts;
    }

    private boolean isAmongFills(SvgPiece piece) {
        return fills.meeting(piece.bounds()).stream()
                        .anyMatch(shapeVerdict -> (shapeVerdict.side() != Side.WATER
                                        && shapeVerdict
                                                .piece()
                                                .bounds()
                                                .grown(3)
                                                .contains(piece.bounds()))
                                || piece.bounds()
                                        .grown(3)
                                        .contains(shapeVerdict.piece().bounds()))
                || (!piece.means(LayerNameMeaning.LAND)
                        && (piece.share(page) < SvgLandFinder.SYMBOL_SHARE
                                || LandAndSeaColours.isWatery(piece.colour())
                                || piece.isRound()));
    }

    private Side side(SvgPiece piece, boolean ashore) {
        if (piece.means(LayerNameMeaning.REALM)) return Side.LAND;
        boolean shore = boldest.filter(pen -> LandAndSeaColours.alike(pen.colour(), piece.colour())
                                && Math.abs(Math.log(pen.width() / piece.width())) < 0.4)
                        .isPresent()
                || (ashore && LandAndSeaColours.isWatery(piece.colour()));
        return piece.means(LayerNameMeaning.LAND) || (shore && !isSymbol(piece, ashore))
                ? (ashore ? Side.WATER : Side.LAND)
                : Side.NONE;
    }

    /** A peak on land; at sea a box or a compass, or anything within one. */
    private boolean isSymbol(SvgPiece piece, boolean ashore) {
        if (ashore)
            return piece.share(page) < SvgLandFinder.SYMBOL_SHARE
                    && piece.rings().get(0).size() <= 5;
        boolean disc = piece.isRound()
                && lines.stream()
                        .anyMatch(other -> !other.equals(piece)
                                && piece.bounds()
                                        .grown(0.3 * piece.bounds().width())
                                        .contains(other.bounds()));
        return (piece.area() < largest / 4 && (SvgPiece.isBoxy(piece.rings().get(0)) || piece.isSpiky(boldest) || disc))
                || verdicts.stream()
                        .anyMatch(other -> other.side() == Side.NONE
                                && other.piece().area() < largest / 4
                                && other.piece().bounds().contains(piece.bounds()));
    }
}
