package strandline.io.importing.art;

import java.util.ArrayList;
import java.util.List;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.cover.CoverEdit;
import strandline.document.cover.CoverItem;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;

/** Where a click or a stroke of the Art tool stands its pictures. */
public final class ArtScatterer {
    private static final int MOST = 600;

    private ArtScatterer() {}

    /** One picture, standing on a point as its pack says that it should. */
    public static CoverEdit.AddSymbol stamped(ArtPack.Stamp stamp, Point at, double scale) {
        double width = stamp.width() * scale;
        double height = width * stamp.art().aspect();
        return new CoverEdit.AddSymbol(
                null,
                stamp.name(),
                at.plus((0.5 - stamp.foot().x()) * width, (1 - stamp.foot().y()) * height),
                Scalars.clamp(Math.max(width, height), CoverItem.Symbol.MIN_SIZE_MM, CoverItem.Symbol.MAX_SIZE_MM));
    }

    /** As many as have room under a stroke, on the side of the shore that it began on. */
    public static List<CoverEdit.AddSymbol> brushed(
            List<ArtPack.Stamp> stamps, Line path, double radius, double scale, MapDocument map) {
        MeasuredLine measured = new MeasuredLine(path);
        RegionIndex land = new RegionIndex(map.dryLand());
        boolean ashore = land.contains(path.first());
        SeededRandom random = new SeededRandom(0).keyed(path.first()).keyed(path.last());
        List<Point> taken = new ArrayList<>(map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.art() != null
                        && path.bounds().grown(radius + symbol.size()).contains(symbol.at()))
                .map(CoverItem.Symbol::at)
                .toList());
        List<CoverEdit.AddSymbol> symbols = new ArrayList<>();
        double least = stamps.stream()
                .mapToDouble(stamp -> scale * stamp.width() * stamp.spacing())
                .min()
                .orElse(1);
        double tries = Math.min(
                20.0 * MOST,
                12 * (2 * radius * measured.length() + Math.PI * radius * radius) / (least * least)
                        + 6 * measured.length() / least);
        for (int i = 0; i < tries && symbols.size() < MOST; i++) {
            ArtPack.Stamp stamp = random.pick(stamps);
            Point at = measured.at(random.next() * measured.length())
                    .plus(Point.polar(radius * Math.sqrt(random.next()), random.angle()));
            CoverEdit.AddSymbol symbol = stamped(stamp, at, scale * random.between(0.88, 1.12));
            double room = scale * stamp.width() * stamp.spacing();
            // Things that stand upright may be nearer behind each other than beside.
            if (land.contains(at) != ashore
                    || taken.stream()
                            .anyMatch(other -> Math.hypot(
                                            other.x() - symbol.at().x(),
                                            1.5 * (other.y() - symbol.at().y()))
                                    < room)) continue;
            taken.add(symbol.at());
            symbols.add(symbol);
        }
        return symbols;
    }
}
