package strandline.draw.cover;

import java.util.Comparator;
import java.util.List;
import strandline.common.Lazy;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.style.ArtOptions;
import strandline.style.Style;

/** Which cover is drawn in a window, and where. Borders need this too, since they stop behind peaks and trees. */
public final class CoverLayout {
    private final PaintContext context;

    private final SymbolClearings clearings;
    private final MountainChainPainter chains;
    private final List<CoverItem.Symbol> symbols;
    private final BoxIndex<CoverItem.Peak> peaks;
    private final Lazy<BoxIndex<CoverItem.Symbol>> standing;

    public CoverLayout(PaintContext context) {
        this.context = context;
        MapDocument map = context.map();
        Style style = context.style();
        ArtOptions options = style.artOptions();
        // How a tree in a wood is drawn depends on the trees beside it.
        Box area = context.area().grown(7 * Math.max(context.detail(), PaintContext.symbolScale(map)));
        clearings = new SymbolClearings(map, area, context.typesetter());
        chains = new MountainChainPainter(context);
        symbols = map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> CoverPainter.reach(symbol).meets(area)
                        && (symbol.pinned() || style.look(symbol.kind()).drawn())
                        && !chains.draws(symbol)
                        && (symbol.pinned()
                                || !symbol.kind().isRelief()
                                || options.mountains() != ArtOptions.Mountains.HACHURES
                                || !style.spritesOf(Keyword.of(symbol.kind())).isEmpty()))
                .sorted(Comparator.<CoverItem.Symbol>comparingDouble(
                                symbol -> symbol.at().y())
                        .thenComparing(CoverItem.Symbol::id))
                .toList();
        peaks = new BoxIndex<>(
                map.landCover().all(CoverItem.Peak.class), peak -> Box.around(peak.at(), context.detail()));
        standing = new Lazy<>(() -> new BoxIndex<>(
                symbols.stream()
                        .filter(symbol -> symbol.pinned()
                                || symbol.kind().isRelief()
                                || (symbol.kind().isTree() && options.forests() != ArtOptions.Forests.TINT))
                        .toList(),
                CoverItem::bounds));
    }

    SymbolClearings clearings() {
        return clearings;
    }

    MountainChainPainter chains() {
        return chains;
    }

    /** All but the mountains that are joined into chains, from the back to the front. */
    List<CoverItem.Symbol> symbols() {
        return symbols;
    }

    /** Whether one of the {@link #symbols} gives way to something else. */
    boolean leavesOut(CoverItem.Symbol symbol) {
        return clearings.hides(symbol) || chains.hides(symbol) || overhangsShore(symbol);
    }

    /** The shore here is the inked one, which includes estuaries and lakes that the generator did not avoid. */
    boolean overhangsShore(CoverItem.Symbol symbol) {
        return context.style().artOptions().clearShores()
                && context.map().shows(LayerId.COASTLINE)
                && !symbol.pinned()
                && context.shore().at(symbol.core().centre())
                        < Math.min(symbol.kind().traits().shoreGapShare() * symbol.size(), 3.5);
    }

    /** Whether a chain of mountains is drawn at a point. Its rock is not filled in, so what lies under it would show. */
    public boolean isRock(Point at) {
        return chains.covers(at);
    }

    /** Whether a mountain, hill, tree or named summit is drawn at a point. */
    public boolean standsAt(Point at) {
        return isRock(at)
                || peaks.any(Box.around(at, 0), peak -> true)
                || standing.get().any(Box.around(at, 0), symbol -> isWithin(symbol, at) && !leavesOut(symbol));
    }

    /** False if {@link #standsAt} is false throughout a box. */
    boolean mayStandIn(Box box) {
        return chains.mayCover(box)
                || !peaks.meeting(box).isEmpty()
                || standing.get().any(box, symbol -> !leavesOut(symbol));
    }

    /** Hills and mountains narrow towards their tops. */
    private static boolean isWithin(CoverItem.Symbol symbol, Point at) {
        double up = (symbol.at().y() - at.y()) / symbol.bounds().height();
        return !symbol.kind().isRelief() || Math.abs(at.x() - symbol.at().x()) < symbol.size() * (0.6 - 0.5 * up);
    }
}
