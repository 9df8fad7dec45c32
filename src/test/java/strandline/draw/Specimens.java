package strandline.draw;

import java.util.ArrayList;
import java.util.List;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.style.CoverKind;

/** Small hand-built maps, on which it is known where each thing stands. */
final class Specimens {
    static final Box LAND = new Box(100, 80, 260, 180);
    /** Level land with nothing on it, on A3 so that a style's lengths are not scaled. */
    static final MapDocument BARE = bare();

    private Specimens() {}

    private static MapDocument bare() {
        MapDocument map = Maps.apply(Maps.blank(Sheet.A3), new CoastGesture.AddLand(LAND.outline(), true));
        for (LayerId layer : LayerId.values())
            if (layer != LayerId.COASTLINE && layer != LayerId.ELEVATION) map = map.withItems(layer, List.of());
        return map;
    }

    /** The map with one value of its style changed, as the editor changes it. */
    static MapDocument styled(MapDocument map, String key, Object value) {
        return map.with(Maps.SERVICES.styles().with(map.style(), key, value));
    }

    /** A generated symbol of the usual size. */
    static CoverItem.Symbol symbol(CoverKind kind, Point at) {
        return new CoverItem.Symbol(
                new ItemId(Keyword.of(kind) + "-" + (int) at.x() + "x" + (int) at.y()),
                kind,
                at,
                kind.usualWidth(),
                null,
                false);
    }

    /** Generated symbols in rows and columns, {@code step} millimetres apart. */
    static List<CoverItem.Symbol> patch(CoverKind kind, Box box, double step) {
        List<CoverItem.Symbol> symbols = new ArrayList<>();
        for (double y = box.minY(); y <= box.maxY(); y += step)
            for (double x = box.minX(); x <= box.maxX(); x += step) symbols.add(symbol(kind, new Point(x, y)));
        return symbols;
    }

    static PlaceItem.Place place(PlaceType type, Point at) {
        return PlaceItem.Place.of(new ItemId("place-1"), type, at, BARE.world());
    }

    static FurniturePiece piece(FurniturePiece.Kind kind, Point at, double size) {
        return new FurniturePiece(new ItemId("piece-1"), kind, at, size, true);
    }
}
