package strandline.document;

import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverItem;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;

/** The layers, in the order in which each reads the ones before it. */
public enum LayerId {
    COASTLINE("coastline", Landform.class),
    ELEVATION("elevation", Void.class),
    BARRIER_ISLANDS("barrier-islands", BarrierChain.class),
    RIVERS("rivers", WaterItem.class),
    LAND_COVER("land-cover", CoverItem.class),
    PLACES("places", PlaceItem.class),
    REALMS("realms", Realm.class),
    FURNITURE("furniture", FurniturePiece.class),
    LABELS("labels", Label.class);

    private final String keyword;
    private final Class<?> itemType;

    LayerId(String keyword, Class<?> itemType) {
        this.keyword = keyword;
        this.itemType = itemType;
    }

    public static LayerId parse(String word) {
        return Keyword.parse(LayerId.class, "layer", word);
    }

    /** Its key in files and its name on the command line. */
    public String keyword() {
        return keyword;
    }

    public Class<?> itemType() {
        return itemType;
    }

    public String title() {
        return Keyword.title(keyword);
    }
}
