package strandline.io.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.io.importing.Verdict.Side;

/** Judges an SVG's closed lines. Those of the boldest pen are shores, and one inside another is a lake. Beside filled land, only lines that stand clear of it count. */
final class SvgOutlines {
    private static final int MOST_DOUBTFUL = 5000;

    private final List<SvgPiece> lines;
    private final Box page;
    private final BoxIndex<Verdict> fills;
    private final double largest;
    private final Optional<SvgPiece> boldest;
    private final List<Verdict> verdicts = new ArrayList<>();

    /** {@code fills} are empty if none of them is land. */
    SvgOutlines(List<SvgPiece> lines, List<Verdict> fills, Box page) {
        this.lines = lines;
        this.page = page;
        this.fills = new BoxIndex<>(fills, verdict -> verdict.piece().bounds());
        boolean named = lines.stream().anyMatch(piece -> piece.means(Meaning.LAND));
        double most = lines.stream().mapToDouble(SvgPiece::area).max().orElse(0);
        largest = most;
        boldest = lines.stream()
                .filter(piece -> named ? piece.means(Meaning.LAND) : piece.area() > most / 4)
                .max(Comparator.comparingDouble(
                        piece -> piece.width() * piece.colour().opacity() * (280 - Hues.light(piece.colour()))));
    }

    List<Verdict> verdicts(boolean filled, boolean landBeneath) {
        for (SvgPiece piece : lines.stream()
                .sorted(Comparator.comparingDouble(each -> -each.area()))
                .toList()) {
            Parallel.stopIfCancelled();
            Point on = piece.rings().get(0).first();
            Optional<Verdict> outer = verdicts.stream()
                    .filter(other -> other.side() != Side.NONE
                            && other.piece().bounds().grown(3).contains(piece.bounds())
                            && (piece.area() > 0.97 * other.piece().area()
                                    || other.piece().shape().contains(on.x(), on.y())))
                    .reduce((first, second) -> second);
            // One line is often drawn twice, in two pens.
            if (outer.filter(other -> piece.area() > 0.97 * other.piece().area())
                    .isPresent()) continue;
            if (piece.means(Meaning.LAKE)) verdicts.add(new Verdict(piece, Side.WATER));
            if (piece.means(Meaning.LAKE, Meaning.SEA) || (filled && (landBeneath || isAmongFills(piece)))) continue;
            Side side =
                    side(piece, outer.filter(other -> other.side() == Side.LAND).isPresent());
            if (side != Side.NONE || verdicts.size() < MOST_DOUBTFUL) verdicts.add(new Verdict(piece, side));
        }
        return verdicts;
    }

    private boolean isAmongFills(SvgPiece piece) {
        return fills.meeting(piece.bounds()).stream()
                        .anyMatch(verdict -> (verdict.side() != Side.WATER
                                        && verdict.piece().bounds().grown(3).contains(piece.bounds()))
                                || piece.bounds()
                                        .grown(3)
                                        .contains(verdict.piece().bounds()))
                || (!piece.means(Meaning.LAND)
                        && (piece.share(page) < SvgSurvey.SYMBOL_SHARE
                                || Hues.isWatery(piece.colour())
                                || piece.isRound()));
    }

    private Side side(SvgPiece piece, boolean ashore) {
        if (piece.means(Meaning.REALM)) return Side.LAND;
        boolean shore = boldest.filter(pen -> Hues.alike(pen.colour(), piece.colour())
                                && Math.abs(Math.log(pen.width() / piece.width())) < 0.4)
                        .isPresent()
                || (ashore && Hues.isWatery(piece.colour()));
        return piece.means(Meaning.LAND) || (shore && !isSymbol(piece, ashore))
                ? (ashore ? Side.WATER : Side.LAND)
                : Side.NONE;
    }

    /** A peak on land; at sea a box or a compass, or anything within one. */
    private boolean isSymbol(SvgPiece piece, boolean ashore) {
        if (ashore)
            return piece.share(page) < SvgSurvey.SYMBOL_SHARE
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
