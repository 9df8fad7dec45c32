package strandline.document;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.document.barriers.BarrierChain;
import strandline.document.barriers.ChainEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverEdit;
import strandline.document.cover.CoverItem;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.FreeDrawing;
import strandline.document.elevation.HeightGesture;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.RiverEdit;
import strandline.document.rivers.WaterItem;

/** The layers, in the order in which each reads the ones before it. A row gives its keyword, and the types of its items and edits. */
public enum LayerId {
    COASTLINE("coastline", Landform.class, CoastGesture.class),
    ELEVATION("elevation", null, HeightGesture.class),
    BARRIER_ISLANDS("barrier-islands", BarrierChain.class, ChainEdit.class),
    RIVERS("rivers", WaterItem.class, RiverEdit.class),
    LAND_COVER("land-cover", CoverItem.class, CoverEdit.class),
    PLACES("places", PlaceItem.class, PlaceEdit.class),
    REALMS("realms", Realm.class, RealmEdit.class),
    DRAWINGS("drawings", FreeDrawing.class, DrawingEdit.class),
    FURNITURE("furniture", FurniturePiece.class, null),
    LABELS("labels", Label.class, LabelEdit.class);

    private final String keyword;
    private final @Nullable Class<?> itemType;
    private final @Nullable Class<? extends Edit> editType;

    LayerId(String keyword, @Nullable Class<?> itemType, @Nullable Class<? extends Edit> editType) {
        this.keyword = keyword;
        this.itemType = itemType;
        this.editType = editType;
    }

    public static LayerId parse(String word) {
        return Keyword.parse(LayerId.class, "layer", word);
    }

    /** Its key in files and its name on the command line. */
    public String keyword() {
        return keyword;
    }

    public Optional<Class<?>> itemType() {
        return Optional.ofNullable(itemType);
    }

    Optional<Class<? extends Edit>> editType() {
        return Optional.ofNullable(editType);
    }

    /** Whether a detail sheet takes this layer from its parent. Furniture and labels are laid out for each sheet. */
    public boolean isInherited() {
        return compareTo(FURNITURE) < 0;
    }

    /** Whether it has a generator and a recipe. Any other layer holds only handwork, and a sheet lacks it until there is some. */
    public boolean isGenerated() {
        return this != DRAWINGS;
    }

    /** The layers that have generators, in order. */
    public static List<LayerId> generated() {
        return Arrays.stream(values()).filter(LayerId::isGenerated).toList();
    }

    public String title() {
        return Keyword.title(keyword);
    }
}
