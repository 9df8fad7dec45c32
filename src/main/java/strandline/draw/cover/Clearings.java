package strandline.draw.cover;

import java.util.List;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.Cover;
import strandline.document.furniture.Ornament;
import strandline.document.places.Site;
import strandline.document.rivers.Water;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Curves;
import strandline.geometry.Footprint;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.style.CoverKind;
import strandline.style.text.Typesetter;

/** The ground that symbols give up to rivers, roads, places, furniture and names. The document keeps every symbol. */
public final class Clearings {
    private static final double STEP_MM = 0.6;

    private final BoxIndex<Point> lines;
    private final BoxIndex<Box> places;
    private final BoxIndex<Footprint> names;

    /** Good for symbols that meet the area. */
    public Clearings(MapDocument map, Box area, Typesetter typesetter) {
        Box wide = area.grown(2 * CoverKind.MOUNTAIN.usualWidth() * map.sheet().detail());
        Stream<Line> rivers = map.shows(LayerId.RIVERS)
                ? map.rivers().all(Water.River.class).stream().map(Water.River::course)
                : Stream.empty();
        List<Site> sites = map.shows(LayerId.PLACES) ? map.places().items() : List.of();
        lines = new BoxIndex<>(
                Stream.concat(
                                rivers,
                                sites.stream()
                                        .flatMap(site -> site instanceof Site.Road road && !road.sea()
                                                ? Stream.of(road.path())
                                                : Stream.empty()))
                        .filter(line -> line.bounds().meets(wide))
                        .flatMap(line -> Curves.densified(line, STEP_MM).points().stream())
                        .filter(wide::contains)
                        .toList(),
                point -> Box.around(point, 0));
        places = new BoxIndex<>(
                Stream.concat(
                                sites.stream()
                                        .filter(Site.Place.class::isInstance)
                                        .map(Site::bounds),
                                map.shows(LayerId.FURNITURE)
                                        ? map.furniture().items().stream().map(Ornament::bounds)
                                        : Stream.empty())
                        .toList(),
                box -> box);
        names = new BoxIndex<>(
                LabelPainter.paint(map, typesetter).stream()
                        .filter(text -> text.bounds().meets(wide))
                        .map(text -> text.text().footprint(text.arc(), 0.1))
                        .toList(),
                Footprint::bounds);
    }

    /** A symbol placed by hand is always drawn. */
    public boolean hides(Cover.Symbol symbol) {
        if (symbol.pinned()) return false;
        Box core = symbol.core();
        if (!lines.meeting(core.grown(0.25)).isEmpty()
                || !places.meeting(symbol.kind().isRelief() ? core : symbol.bounds())
                        .isEmpty()) return true;
        // A mountain is too large to lose for a grazing letter; the name's halo deals with that.
        Box heart = symbol.kind() == CoverKind.MOUNTAIN
                ? Box.around(core.centre(), 0.1 * symbol.size())
                : symbol.kind().isTree() ? core : symbol.bounds();
        return names.meeting(heart).stream().anyMatch(Footprint.of(heart)::meets);
    }
}
